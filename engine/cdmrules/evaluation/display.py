"""Values as text and as JSON."""

from datetime import date
from fractions import Fraction

from cdmrules.common import limits
from cdmrules.common.jsontypes import Json
from cdmrules.common.text import show_number
from cdmrules.language.pack import Pack
from cdmrules.language.titles import choice_title, in_sentence, label_titles
from cdmrules.language.values import Key, Row, Series, Unknown, Value, is_list


def labels_of(key: Key) -> str:
    return " ".join(str(label) for label in key if label not in ("", None))


def show(value: "Value | float | None", spec: str = "") -> str:
    if type(value) is Unknown:
        return "n/a" if value.not_applicable else "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | Fraction | float):
        return show_number(value, spec)
    if isinstance(value, Row):
        return labels_of(value.key)
    if type(value) is Series:
        years = value.values
        return show(years, spec) if len(years) < 7 else f"{show(years[:4], spec)} ... {show(years[-1], spec)}"
    if is_list(value):
        return ", ".join(show(item, spec) for item in value[:1000])[: limits.TEXT_LENGTH] or "none"
    return f"{len(value)} entries" if isinstance(value, dict) else str(value)


def show_titled(pack: Pack, value: "Value | None", inputs: tuple[str, ...] = (), is_phrase: bool = False) -> str:
    """A value as text, with choices under their titles. A phrase can stand inside a sentence."""
    if isinstance(value, Row):
        return " ".join(label_titles(pack, (value.table, value.key)))
    if is_list(value):
        items = [show_titled(pack, item, inputs, is_phrase) for item in value[:1000]]
        return ("; " if any(" " in item for item in items) else ", ").join(items)[: limits.TEXT_LENGTH] or "none"
    if not isinstance(value, str):
        return show(value)
    title = choice_title(pack, value, inputs)
    return in_sentence(title) if is_phrase and title != value else title


def as_json(value: "Value | float | None") -> Json:
    if type(value) is Unknown:
        return None
    if type(value) is Fraction:
        return float(value)
    if isinstance(value, date | Row):
        return show(value)
    if type(value) is Series:
        return as_json(value.values)
    if isinstance(value, dict):
        return {show(label): as_json(item) for label, item in value.items()}
    if is_list(value):
        return [as_json(item) for item in value]
    assert value is None or isinstance(value, int | float | str), "a term must be made plain first"
    return value
