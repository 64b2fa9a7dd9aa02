"""Values as text and as JSON."""

from datetime import date
from fractions import Fraction
from typing import Any

from cdmrules.common import limits
from cdmrules.common.text import show_number
from cdmrules.language.pack import Key
from cdmrules.language.values import Row, Unknown


def labels_of(key: Key) -> str:
    return " ".join(str(label) for label in key if label not in ("", None))


def show(value: Any, spec: str = "") -> str:
    if type(value) is Unknown:
        return "n/a" if value.not_applicable else "unknown"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | Fraction | float):
        return show_number(value, spec)
    if type(value) is Row:
        return labels_of(value.key)
    if isinstance(value, tuple):
        return ", ".join(show(item, spec) for item in value[:1000])[: limits.TEXT_LENGTH] or "none"
    return f"{len(value)} entries" if isinstance(value, dict) else str(value)


def as_json(value: Any) -> Any:
    if type(value) is Unknown:
        return None
    if type(value) is Fraction:
        return float(value)
    if isinstance(value, date) or type(value) is Row:
        return show(value)
    if isinstance(value, dict):
        return {show(label): as_json(item) for label, item in value.items()}
    return [as_json(item) for item in value] if isinstance(value, tuple) else value
