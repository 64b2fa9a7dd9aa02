"""The first and last day of each record."""

import re
from collections.abc import Sequence
from datetime import date
from itertools import pairwise

from cdmrules.common.problems import Faults, Refusal
from cdmrules.inputs.case import Case, Period
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.dates import month_number, parse_span, parse_years, whole_month
from cdmrules.inputs.parsing.fiscal import find_fiscal, fiscal_year, is_own_year
from cdmrules.inputs.parsing.written import Written, single, wording
from cdmrules.inputs.questions import Question, choice
from cdmrules.inputs.records.bills import crosses_a_year
from cdmrules.inputs.records.distinct import read_distinct
from cdmrules.language.days import DAY
from cdmrules.language.definitions import Table

# The columns that can date a record, with their other names.
DATING = {
    "date": ("day", "period", "timestamp", "date time", "datetime", "time"),
    "month": (),
    "hour": ("hour ending", "hour beginning", "hour of day", "time of day"),
    "from": ("start", "first day", "period start"),
    "to": ("end", "last day", "period end"),
}
_REFUSED = (date.min, date.min)
_LONGEST_SHARED = 400  # days: a yearly bill that was read late. The threshold is ours.


def is_dated(sheet: Sheet) -> bool:
    """`from` may also hold the first of a range of years."""
    starts = map(wording, sheet.cells.get("from", ())[:5])
    if "date" in sheet.cells or "month" in sheet.cells or any(len(start.removesuffix(".0")) > 4 for start in starts):
        return True
    if is_own_year(sheet.conventions):
        return False
    return any(fiscal_year(text, sheet.conventions) for text in set(map(wording, sheet.cells.get("year", ()))))


def read_spans(table: Table, sheet: Sheet, case: Case, faults: Faults, has_times: bool = False) -> list[Period]:
    name = next(name for name in ("date", "month", "from", "year") if name in sheet.cells)
    if name == "month" and "year" in sheet.cells:
        spans = _months_of_years(table, sheet, case, faults)
    else:
        spans = _column(table, sheet, name, case, faults)
    ends = _column(table, sheet, "to", case, faults) if name == "from" else []
    faults.stop_if_any()
    if ends:
        spans = [(first[0], last[1]) for first, last in zip(spans, ends, strict=True)]
    distinct = set(spans)
    for first, last in distinct:
        if first > last:
            cause, remedy = "runs backwards", "Put the earlier date first."
        elif crosses_a_year((first, last), case.year_start) and table.spec.records == "events":
            cause, remedy = "is not the date of an event", "Give each event its day."
        elif crosses_a_year((first, last), case.year_start) and (last - first).days > _LONGEST_SHARED:
            cause, remedy = "is too long to share among years by days", "Check both dates, or split the record."
        else:
            continue
        faults.add(sheet.place_of(spans.index((first, last))), f"{table.name}: {first} to {last} {cause}.", remedy)
    faults.stop_if_any()
    monthly = name == "month" or (is_one_a_month(distinct) and not (has_times and len(distinct) < len(spans)))
    if table.spec.records == "periods" and not ends and monthly:
        spans = list(map({span: as_month(span) for span in distinct}.__getitem__, spans))
    return spans


def is_one_a_month(distinct: set[Period]) -> bool:
    return len(distinct) > 1 and len({(first.year, first.month) for first, _ in distinct}) == len(distinct)


def as_month(span: Period) -> Period:
    """In monthly records, a day stands for its month."""
    first, last = span
    return whole_month(first.year, first.month) if first == last else span


def _column(table: Table, sheet: Sheet, name: str, case: Case, faults: Faults) -> list[Period]:
    def read(raw: Written) -> Period:
        text = str(single(raw) or "")
        if not text.strip():
            raise Refusal("this record has no date.", "Give it one; keep yearly rows in a file of their own.")
        if holds_years and (fiscal := find_fiscal(text)):
            period = fiscal.period(sheet.conventions)
            if not fiscal.has_both:
                case.note("note", "reading", f"{table.name}: {fiscal.text} is read as {period[0]} to {period[1]}.")
            return period
        if name == "year" and len(parse_years(text)) > 1:
            raise Refusal(f"'{text}' is a range, among fiscal years.", "Give each year a row of its own.")
        if re.fullmatch(r"\d{4}(\.0)?", text.strip()):
            days = case.year_start.days_of(parse_years(text)[0])
            return days.start, days.end - DAY
        return parse_span(text, sheet.styles[name].day_first)

    cells = sheet.cells.get(name) or [None] * len(sheet.lines)
    holds_years = name == "year" or (name == "date" and _all_fiscal(cells, sheet))
    return read_distinct(cells, read, _REFUSED, sheet, f"{table.name}, {name}", faults)


def _all_fiscal(cells: Sequence[Written], sheet: Sheet) -> bool:
    """Among dates, 2008-09 is September beside any other month, or alone in a case with no fiscal year."""
    if sheet.conventions.get("fiscal_year") == 0 or not all(find_fiscal(wording(cell)) for cell in cells):
        return False
    texts = set(map(wording, cells))
    return "fiscal_year" in sheet.conventions or len(texts) > 1 or not re.fullmatch(r"\d{4}.(0\d|1[0-2])", min(texts))


def _months_of_years(table: Table, sheet: Sheet, case: Case, faults: Faults) -> list[Period]:
    def read(pair: tuple[Written, Written]) -> Period:
        month, year = (str(part or "") for part in pair)
        if not (number := month_number(month)):
            return parse_span(month, sheet.styles["month"].day_first)
        if fiscal := find_fiscal(year):
            first = fiscal.period(sheet.conventions)[0]
            if month.strip().isdecimal() and first.month > 1:
                cause = f"month {month} of '{year}' may count from January, or from the fiscal year's start."
                raise Refusal(cause, "Write the month's name, such as Apr.")
            return whole_month(first.year + (number < first.month), number)
        if len(years := parse_years(year)) > 1:
            raise Refusal(f"'{year}' is a range, and a month lies in one year.", "Give the month's own year.")
        return whole_month(years[0] + shift + (number < first_month), number)

    pairs = list(zip(sheet.cells["month"], sheet.cells["year"], strict=True))
    first_month, shift = _year_of_the_months(table, sheet, pairs, case) if _january_follows_december(pairs) else (1, 0)
    return read_distinct(pairs, read, _REFUSED, sheet, f"{table.name}, month", faults)


def _year_of_the_months(
    table: Table, sheet: Sheet, pairs: Sequence[tuple[Written, Written]], case: Case
) -> tuple[int, int]:
    """The month with which the file's years start, and what to add to a year's name for the year of that month."""
    said, origin = "January follows December under one year", sheet.origin
    if case.year_start.month > 1:
        message = f"{said}, so each month is taken to lie in the year that starts on {case.year_start.in_words}."
        case.note("note", "reading", f"{table.name}: {message}")
        return case.year_start.month, 0
    if sheet.conventions.get("fiscal_year") == 0:
        return 1, 0
    if "fiscal_label" not in sheet.conventions:
        choices = (
            choice("The year in which its first month lies", origin, "fiscal_label", "start"),
            choice("The year in which its last month lies", origin, "fiscal_label", "end"),
            choice("The year of each of its months", origin, "fiscal_year", "none"),
        )
        case.ask(Question(f"{origin}.fiscal_label", sheet.place, f"{said}. Which year is that?", choices))
    first_month = sheet.conventions.get("fiscal_year") or month_number(wording(pairs[0][0]))
    return first_month, -(sheet.conventions.get("fiscal_label") == "end")


def _january_follows_december(pairs: Sequence[tuple[Written, Written]]) -> bool:
    """A file that does so counts its months within the case's years, and not the calendar's."""
    months = dict.fromkeys((month_number(wording(month)), wording(year)) for month, year in pairs)
    return any(one == (12, other[1]) and other[0] == 1 and not find_fiscal(other[1]) for one, other in pairwise(months))
