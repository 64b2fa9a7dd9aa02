"""The first and last day of each record."""

from datetime import date

from cdmrules.common.problems import Faults, Refusal
from cdmrules.inputs.case import Period
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.records.distinct import read_distinct
from cdmrules.inputs.writing.dates import month_number, parse_span, parse_years, whole_month
from cdmrules.inputs.writing.written import Written, single, wording
from cdmrules.language.definitions import Table

# The columns that can date a record, with their other names.
DATING = {
    "date": ("day", "period", "timestamp", "date time", "datetime", "time"),
    "month": (),
    "from": ("start", "first day", "period start"),
    "to": ("end", "last day", "period end"),
}
_REFUSED = (date.min, date.min)


def is_dated(sheet: Sheet) -> bool:
    """`from` may also hold the first of a range of years."""
    starts = sheet.cells.get("from", ())[:5]
    return "date" in sheet.cells or "month" in sheet.cells or any(len(wording(cell)) > 4 for cell in starts)


def read_spans(table: Table, sheet: Sheet, faults: Faults) -> list[Period]:
    name = next(name for name in ("date", "month", "from") if name in sheet.cells)
    if name == "month" and "year" in sheet.cells:
        spans = _months_of_years(table, sheet, faults)
    else:
        spans = _column(table, sheet, name, faults)
    ends = _column(table, sheet, "to", faults) if name == "from" else []
    faults.stop_if_any()
    if ends:
        spans = [(first[0], last[1]) for first, last in zip(spans, ends, strict=True)]
    distinct = set(spans)
    for first, last in distinct:
        if first > last or first.year != last.year:
            cause = f"{table.name}: {first} to {last} runs backwards or past the end of a year."
            faults.add(sheet.place_of(spans.index((first, last))), cause, "Split the record at the year's end.")
    if table.spec.records == "periods" and not ends and (name == "month" or is_one_a_month(distinct)):
        spans = list(map({span: as_month(span) for span in distinct}.__getitem__, spans))
    return spans


def is_one_a_month(distinct: set[Period]) -> bool:
    return len(distinct) > 1 and len({(first.year, first.month) for first, _ in distinct}) == len(distinct)


def as_month(span: Period) -> Period:
    """In monthly records, a day stands for its month."""
    first, last = span
    return whole_month(first.year, first.month) if first == last else span


def _column(table: Table, sheet: Sheet, name: str, faults: Faults) -> list[Period]:
    def read(raw: Written) -> Period:
        text = str(single(raw) or "")
        if not text.strip():
            raise Refusal("this record has no date.", "Give it one; keep yearly rows in a file of their own.")
        return parse_span(text, sheet.styles[name].day_first)

    cells = sheet.cells.get(name) or [None] * len(sheet.lines)
    return read_distinct(cells, read, _REFUSED, sheet, f"{table.name}, {name}", faults)


def _months_of_years(table: Table, sheet: Sheet, faults: Faults) -> list[Period]:
    def read(pair: tuple[Written, Written]) -> Period:
        month, year = (str(part or "") for part in pair)
        if not month_number(month):
            return parse_span(month, sheet.styles["month"].day_first)
        return whole_month(parse_years(year)[0], month_number(month))

    pairs = list(zip(sheet.cells["month"], sheet.cells["year"], strict=True))
    return read_distinct(pairs, read, _REFUSED, sheet, f"{table.name}, month", faults)
