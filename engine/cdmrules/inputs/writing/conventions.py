"""How a case says that its numbers, dates and files are written: the keys under `reading:`."""

from collections.abc import Collection, Mapping

from cdmrules.common.problems import Faults, suggest
from cdmrules.common.text import excerpt
from cdmrules.common.yamlfile import Text, Yaml
from cdmrules.inputs.case import Conventions
from cdmrules.inputs.writing.numerals import Style

_DECIMAL = {"point": ".", "comma": ","}
_DATES = {"day_first": True, "month_first": False}
READING: dict[str, Mapping[str, object] | None] = {"decimal": _DECIMAL, "dates": _DATES, "encoding": None}


def read_conventions(entries: Mapping[str, Yaml], faults: Faults) -> Conventions:
    words = {key: _word(key, entries.get(key), choices, faults) for key, choices in READING.items()}
    conventions = Conventions()
    if words["decimal"] is not None:
        conventions["decimal"] = _DECIMAL[words["decimal"]]
    if words["dates"] is not None:
        conventions["dates"] = _DATES[words["dates"]]
    if words["encoding"] is not None:
        conventions["encoding"] = words["encoding"]
    return conventions


def _word(key: str, raw: Yaml, choices: Collection[str] | None, faults: Faults) -> str | None:
    if raw is None:
        return None
    word = {".": "point", ",": "comma"}.get(str(raw), str(raw))
    if isinstance(raw, Text) and (choices is None or word in choices):
        return word
    remedy = suggest(word, choices) if choices else "Use a name such as cp1251."
    faults.add(raw.place, f"'{excerpt(word)}' is not a setting of '{key}'.", remedy)
    return None


def typed_style(conventions: Conventions) -> Style:
    """For values typed into a case, where 1.234 is a number by YAML's own rules."""
    return Style(conventions.get("decimal", ""), False, conventions.get("dates"))
