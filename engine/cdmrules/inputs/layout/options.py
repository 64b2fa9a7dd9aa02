"""What a case says beside `file:` about how to read a table."""

from datetime import date
from pathlib import Path
from typing import NamedTuple

from cdmrules.common.problems import Faults, Place, Refusal, fault, suggest
from cdmrules.common.text import Number, excerpt, fold, fold_label
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml
from cdmrules.inputs.case import Case, Conventions
from cdmrules.inputs.layout.sheets import Signs
from cdmrules.inputs.parsing.conventions import READING, laid_over, read_conventions
from cdmrules.inputs.parsing.dates import parse_span, parse_years
from cdmrules.inputs.parsing.numerals import Style, parse_numeral

STATEMENT_KEYS = ("costs", "payments", "receipts", "year_zero")  # for a table of cash flows
_ANSWER_WORDS = {
    "cumulative": ("no", "total", "meter_at_end", "meter_at_start"),
    "carry_down": ("yes", "no"),
    "same_figures": ("once", "each"),
    "identical_rows": ("once",),
    "dates_mark": ("month", "start"),
}
ANSWER_KEYS = ("absent", "times", "remarks", "last_day", *_ANSWER_WORDS)  # settings that mostly answer a question
FILE_KEYS = (
    "file",
    "sheet",
    "columns",
    "units",
    "fill",
    "values",
    "where",
    "wholes",
    "source",
    *ANSWER_KEYS,
    *READING,
    *STATEMENT_KEYS,
)

Condition = dict[Text, list[str]]  # by heading, the tests of its cell


class Wholes(NamedTuple):
    """Rows that include others."""

    where: Condition
    same: list[Text]  # the headings under which a whole and its parts agree


class Answers(NamedTuple):
    absent: list[str]  # columns that no heading gives
    unfilled: list[str]  # columns that stand under `fill` with no value yet
    times: dict[str, Number]
    cumulative: dict[str, str]
    carry_down: dict[str, str]
    same_figures: dict[str, str]  # by a row's name, folded
    identical_rows: str
    remarks: frozenset[str]  # the first words of rows that are no data, folded
    dates_mark: str
    last_day: date | None  # of the last bill


class FileOptions(NamedTuple):
    origin: str  # its path in the case, such as `supply.file`; empty for a file that no setting can reach
    place: Place
    path: Path
    sheet: str
    source: str
    conventions: Conventions
    # These three are by column.
    headings: dict[str, Text]
    units: dict[str, Text]
    fill: dict[str, Text]
    joined: dict[str, list[Text]]  # the further headings of a name that is made of several
    values: dict[str, dict[Text, str]]
    where: list[Condition]  # a row must meet one, if there are any
    wholes: Wholes | None
    signs: Signs
    year_zero: int | None  # the calendar year from which years are counted
    answers: Answers


def read_options(table: str, entry: Map, columns: list[str], case: Case, origin: str = "") -> FileOptions:
    faults = Faults()
    for key in entry:
        if key not in FILE_KEYS:
            faults.add(key.place, f"{table}: '{key}' is not a setting of a file.", suggest(key, FILE_KEYS))
    conventions = laid_over(case.conventions, read_conventions({key: entry.get(key) for key in READING}, faults))
    entry, joined = _without_joins(entry)
    headings, units, fill = (_by_column(table, entry, part, columns, faults) for part in ("columns", "units", "fill"))
    values = _values(table, entry, columns, faults)
    where = [_condition(one, entry.place) for one in _listed(entry.get("where"))]
    answers = _answers(table, entry, columns, faults)
    faults.stop_if_any()
    path = case.file_named(entry["file"], entry.place)
    sheet, source = (str(entry.get(key) or "") for key in ("sheet", "source"))
    return FileOptions(
        origin,
        entry.place,
        path,
        sheet,
        source,
        conventions,
        headings,
        units,
        fill,
        joined,
        values,
        where,
        _wholes(entry),
        _signs(entry),
        _year_zero(entry),
        answers,
    )


def _answers(table: str, entry: Map, columns: list[str], faults: Faults) -> Answers:
    def word(key: str, raw: Yaml) -> str:
        said = {"true": "yes", "false": "no"}.get(str(raw).casefold(), str(raw).casefold())
        if raw is not None and said not in _ANSWER_WORDS[key]:
            faults.add(
                raw.place, f"{table}: '{excerpt(raw)}' is not a setting of '{key}'.", suggest("", _ANSWER_WORDS[key])
            )
        return "" if raw is None else said

    def by_column(key: str) -> dict[str, str]:
        return {column: word(key, raw) for column, raw in _by_column(table, entry, key, columns, faults).items()}

    times, last_day, twins, fill = {}, None, entry.get("same_figures") or Map(), entry.get("fill")
    for column, raw in _by_column(table, entry, "times", columns, faults).items():
        with faults.at(raw.place, f"{table}, times"):
            times[column] = _factor(raw)
    with faults.at(entry.place, f"{table}, last_day"):
        last_day = parse_span(str(entry["last_day"]), None)[1] if entry.get("last_day") else None
    if not isinstance(twins, Map):
        raise fault(entry.place, f"{table}: 'same_figures' has the wrong form.", "Write it like {NAME: once}.")
    return Answers(
        list(map(str, _listed(entry.get("absent")))),
        [str(name) for name, raw in fill.items() if raw is None and name in columns] if isinstance(fill, Map) else [],
        times,
        by_column("cumulative"),
        by_column("carry_down"),
        {fold_label(name): word("same_figures", raw) for name, raw in twins.items() if raw},
        word("identical_rows", entry.get("identical_rows")),
        frozenset(map(fold_label, _listed(entry.get("remarks")))),
        word("dates_mark", entry.get("dates_mark")),
        last_day,
    )


def _factor(raw: Text) -> Number:
    value, _, unit = parse_numeral(raw, Style())
    if unit or value <= 0:
        raise Refusal(f"'{excerpt(raw)}' is not a factor.", "Write a number above 0, like 0.95.")
    return value


def _signs(entry: Map) -> Signs:
    if (costs := fold(str(entry.get("costs") or "negative"))) not in ("positive", "negative"):
        raise fault(entry.place, f"'costs' cannot be '{entry['costs']}'.", "Write costs: positive, or leave it out.")
    payments, receipts = (frozenset(map(fold_label, _listed(entry.get(key)))) for key in ("payments", "receipts"))
    return Signs(costs == "positive", payments, receipts)


def _year_zero(entry: Map) -> int | None:
    with Faults().raising(entry.place):
        return None if (year := entry.get("year_zero")) is None else parse_years(str(year))[0]


def _listed(raw: Yaml) -> list[Yaml]:
    return list(raw) if isinstance(raw, Seq) else [] if raw is None else [raw]


def _without_joins(entry: Map) -> tuple[Map, dict[str, list[Text]]]:
    """`columns: {name: [Station, Unit]}` maps the first heading, and the others are joined to it."""
    given, joined = entry.get("columns"), {}
    if not isinstance(given, Map):
        return entry, {}
    first, plain = Map(given), Map(entry)
    first.place, plain.place = given.place, entry.place
    for column, raw in given.items():
        if isinstance(raw, Seq) and len(texts := [item for item in raw if isinstance(item, Text)]) == len(raw) > 0:
            first[column], joined[str(column)] = texts[0], texts[1:]
    plain[next(key for key in entry if key == "columns")] = first
    return plain, joined


def _values(table: str, entry: Map, columns: list[str], faults: Faults) -> dict[str, dict[Text, str]]:
    given, result = entry.get("values") or Map(), {}
    wrong = fault(
        entry.place, f"{table}: 'values' has the wrong form.", "Write it like values: {COLUMN: {WORD: VALUE}}."
    )
    if not isinstance(given, Map):
        raise wrong
    for column, words in ((column, words) for column, words in given.items() if words is not None):
        if not isinstance(words, Map) or any(isinstance(value, Map | Seq) for value in words.values()):
            raise wrong
        if column not in columns:
            faults.add(column.place, f"{table}: '{column}' is not a known column.", suggest(column, columns))
        result[str(column)] = {word: str(value or "") for word, value in words.items()}
    return result


def _condition(raw: Yaml, place: Place) -> Condition:
    tests = {heading: _listed(value) for heading, value in raw.items()} if isinstance(raw, Map) else {}
    if not tests or not all(each and all(isinstance(test, Text) for test in each) for each in tests.values()):
        remedy = 'Write it like where: {Type: [Coal, Gas], State: not Goa, Output: "> 0", Closed: empty}.'
        raise fault(place, "'where' has the wrong form.", remedy)
    return {heading: [str(test).strip() for test in each] for heading, each in tests.items()}


def _wholes(entry: Map) -> Wholes | None:
    if (raw := entry.get("wholes")) is None:
        return None
    same = [item for item in _listed(raw.get("same")) if isinstance(item, Text)] if isinstance(raw, Map) else []
    if not isinstance(raw, Map) or set(raw) != {"where", "same"} or not same:
        raise fault(
            entry.place, "'wholes' has the wrong form.", "Write it like wholes: {where: {Unit: 0}, same: Station}."
        )
    return Wholes(_condition(raw["where"], raw.place), same)


def _by_column(table: str, entry: Map, part: str, columns: list[str], faults: Faults) -> dict[str, Text]:
    given = entry.get(part) or Map()
    pairs = [(key, value) for key, value in given.items() if isinstance(value, Text)] if isinstance(given, Map) else []
    if not isinstance(given, Map) or len(pairs) != sum(value is not None for value in given.values()):
        remedy = f"Write it like {part}: {{{columns[0]}: ...}}."
        faults.add(entry.place, f"{table}: '{part}' has the wrong form.", remedy)
        return {}
    result = {}
    for column, value in pairs:
        if part == "columns" and column not in columns and value in columns:  # written the other way round
            column, value = value, column
        if column not in columns:
            faults.add(column.place, f"{table}: '{column}' is not a known column.", suggest(column, columns))
        result[str(column)] = value
    return result
