"""How a case says that its numbers, dates and files are written: the keys under `reading:`."""

from collections.abc import Collection, Mapping

from cdmrules.common.problems import Faults, suggest
from cdmrules.common.text import excerpt, fold_label
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml, parse
from cdmrules.inputs.case import Conventions
from cdmrules.inputs.parsing.dates import month_number
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.language.days import MONTHS

_DECIMAL = {"point": ".", "comma": ","}
_DATES = {"day_first": True, "month_first": False}
_MONTHS = ("none", *MONTHS)
_WORDS: dict[str, Mapping[str, object] | None] = {
    "decimal": _DECIMAL,
    "dates": _DATES,
    "encoding": None,
    "fiscal_year": dict.fromkeys(_MONTHS),
    "fiscal_label": dict.fromkeys(("start", "end")),
}
LABEL_LISTS = ("totals", "not_totals")
UNIT_WORDS = "unit_words"
READING = _WORDS | dict.fromkeys((*LABEL_LISTS, UNIT_WORDS))


def read_conventions(entries: Mapping[str, Yaml], faults: Faults) -> Conventions:
    words = {key: _word(key, entries.get(key), choices, faults) for key, choices in _WORDS.items()}
    conventions = Conventions()
    if words["decimal"] is not None:
        conventions["decimal"] = _DECIMAL[words["decimal"]]
    if words["dates"] is not None:
        conventions["dates"] = _DATES[words["dates"]]
    if words["encoding"] is not None:
        conventions["encoding"] = words["encoding"]
    if words["fiscal_year"] is not None:
        conventions["fiscal_year"] = _MONTHS.index(words["fiscal_year"])
    if words["fiscal_label"] is not None:
        conventions["fiscal_label"] = words["fiscal_label"]
    if totals := _labels("totals", entries.get("totals"), faults):
        conventions["totals"] = totals
    if not_totals := _labels("not_totals", entries.get("not_totals"), faults):
        conventions["not_totals"] = not_totals
    if (raw := entries.get("not_totals")) and (both := totals & not_totals):
        faults.add(raw.place, f"'{excerpt(min(both))}' is under both 'totals' and 'not_totals'.", "Keep one.")
    if meanings := _unit_words(entries.get(UNIT_WORDS), faults):
        conventions["unit_words"] = meanings
    return conventions


def laid_over(general: Conventions, own: Conventions) -> Conventions:
    """A file's own settings come first. Its lists add to the case's, and take a label out of the opposite list."""
    both = general | own
    totals, rows = own.get("totals", frozenset()), own.get("not_totals", frozenset())
    if totals or rows:
        both["totals"] = general.get("totals", frozenset()) - rows | totals
        both["not_totals"] = general.get("not_totals", frozenset()) - totals | rows
    if "unit_words" in own:
        both["unit_words"] = general.get("unit_words", {}) | own["unit_words"]
    return both


def _unit_words(raw: Yaml, faults: Faults) -> dict[str, str]:
    if isinstance(raw, Text) and raw.startswith("{"):  # as a workbook's cell holds it
        with faults.at():
            raw = parse(raw, raw.place.file, numbered=False)
    if isinstance(raw, Map) and not any(isinstance(unit, Map | Seq) for unit in raw.values()):
        return {word.casefold(): str(unit) for word, unit in raw.items() if unit}
    if raw is not None:
        faults.add(raw.place, f"'{UNIT_WORDS}' has the wrong form.", f"Write it like {UNIT_WORDS}: {{MT: t}}.")
    return {}


def _labels(key: str, raw: Yaml, faults: Faults) -> frozenset[str]:
    """A list, or one cell of a workbook with commas in it."""
    if isinstance(raw, Text):
        return frozenset(map(fold_label, (raw, *raw.strip("[]").split(",")))) - {""}
    if isinstance(raw, Seq) and all(isinstance(item, Text) for item in raw):
        return frozenset(map(fold_label, raw)) - {""}
    if raw is not None:
        faults.add(raw.place, f"'{key}' has the wrong form.", f"List the rows' labels, like {key}: [North, South].")
    return frozenset()


def _word(key: str, raw: Yaml, choices: Collection[str] | None, faults: Faults) -> str | None:
    if raw is None:
        return None
    word = {".": "point", ",": "comma"}.get(str(raw), str(raw))
    if key == "fiscal_year" and month_number(word):
        word = _MONTHS[month_number(word)]
    if isinstance(raw, Text) and (choices is None or word in choices):
        return word
    remedy = suggest(word, choices) if choices else "Use a name such as cp1251."
    faults.add(raw.place, f"'{excerpt(word)}' is not a setting of '{key}'.", remedy)
    return None


def typed_style(conventions: Conventions) -> Style:
    """The style of values typed into a case, where 1.234 is a number by YAML's own rules."""
    return Style(conventions.get("decimal", ""), False, conventions.get("dates"))
