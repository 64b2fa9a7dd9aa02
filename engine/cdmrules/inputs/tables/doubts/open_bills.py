"""Bills that give only their start. Each runs until the next."""

from dataclasses import replace
from datetime import date, timedelta
from itertools import pairwise
from statistics import median_low

from cdmrules.common.problems import Refusal
from cdmrules.inputs.case import Case
from cdmrules.inputs.layout.options import FileOptions
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.dates import parse_span
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.parsing.written import BLANKS, Written, wording
from cdmrules.inputs.questions import Question, choice
from cdmrules.inputs.records.spans import is_dated
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.doubts.series import series_in
from cdmrules.language.days import DAY, month_length

_LONG = 1.6  # times the usual bill, beyond which one may be missing. The threshold is ours.
_FEW = 400  # rows; a longer file is no run of bills


def with_ends(sheet: Sheet, columns: Columns, options: FileOptions, case: Case) -> Sheet:
    name = next((name for name in ("date", "month", "from") if name in sheet.cells), "")
    if columns.table.spec.records != "periods" or name in ("", "month") or "to" in sheet.cells or not is_dated(sheet):
        return sheet
    mark = options.answers.dates_mark or ("start" if name == "from" else "")
    if mark == "month" or (not mark and len(sheet.lines) > _FEW):
        return sheet
    try:
        starts = [parse_span(wording(cell), sheet.styles[name].day_first)[0] for cell in sheet.cells[name]]
    except Refusal:
        return _renamed(sheet, name, "date")  # whose reader reports the fault
    series = [sorted(rows, key=starts.__getitem__) for rows in series_in(sheet, columns)]
    steps = [(starts[later] - starts[at]).days for rows in series for at, later in pairwise(rows)]
    if not steps or median_low(steps) <= 1:
        return _renamed(sheet, name, "date")
    if mark:
        return _until_the_next(_renamed(sheet, name, "from"), starts, series, columns, options, case)
    if min(steps) > 45 and len(steps) > 1:
        choices = (
            choice("For its own month", sheet.origin, "dates_mark", "month"),
            choice("From its date until the next row's", sheet.origin, "dates_mark", "start"),
        )
        text = f"The dates are about {median_low(steps)} days apart. For what time does each row stand?"
        case.ask(Question(f"{sheet.origin}.dates_mark", sheet.place, text, choices))
    return sheet


def _renamed(sheet: Sheet, old: str, new: str) -> Sheet:
    cells = {new if name == old else name: own for name, own in sheet.cells.items()}
    return replace(sheet, cells=cells, styles=sheet.styles | {new: sheet.styles[old]})


def _until_the_next(
    sheet: Sheet, starts: list[date], series: list[list[int]], columns: Columns, options: FileOptions, case: Case
) -> Sheet:
    """A last row with no amounts only closes the bill before it."""
    amounts = [sheet.cells[name] for name in columns.amounts if name in sheet.headings]
    ends: dict[int, date] = {}
    for rows in series:
        days = [starts[at] for at in rows]
        ends |= {at: max(day, following - DAY) for at, (day, following) in zip(rows, pairwise(days), strict=False)}
        if any(wording(cells[rows[-1]]).casefold() not in BLANKS for cells in amounts) or not amounts:
            ends[rows[-1]] = options.answers.last_day or _last_end(sheet, rows[-1], days, case)
        _note_long_bills(sheet, rows, days, case)
    case.note("note", "records", f"{sheet.place.short}: each record runs until the start of the next.")
    written: list[Written] = [str(ends.get(at, "")) for at in range(len(starts))]
    return replace(sheet, cells=sheet.cells | {"to": written}, styles=sheet.styles | {"to": Style()}).keeping(
        sorted(ends)
    )


def _last_end(sheet: Sheet, at: int, days: list[date], case: Case) -> date:
    """Bills that start on one day of the month, at even steps, settle it."""
    months = {12 * (later.year - day.year) + later.month - day.month for day, later in pairwise(days)}
    if len(months) == 1 and len({day.day for day in days}) == 1:
        year, month = divmod(12 * days[-1].year + days[-1].month - 1 + months.pop(), 12)
        return date(year, month + 1, min(days[-1].day, month_length(year, month + 1))) - DAY
    lengths = [(later - day).days for day, later in pairwise(days)] or [30]
    ways = {"the usual bill": median_low(lengths), "the shortest": min(lengths), "the longest": max(lengths)}
    ends = {days[-1] + timedelta(max(length, 1) - 1): like for like, length in reversed(ways.items())}
    usual = next(end for end, like in ends.items() if like == "the usual bill")
    choices = (
        choice(f"On {end}, like {ends[end]}", sheet.origin, "last_day", str(end))
        for end in sorted(ends, key=usual.__ne__)
    )
    path, text = f"{sheet.origin}.last_day", f"The last record starts on {days[-1]}. When does it end?"
    case.ask(Question(path, sheet.place_of(at), text, tuple(choices), own_answer=path))
    return usual


def _note_long_bills(sheet: Sheet, rows: list[int], days: list[date], case: Case) -> None:
    lengths = [(later - day).days for day, later in pairwise(days)]
    for at, length in zip(rows, lengths, strict=False):
        if length > _LONG * (usual := median_low(lengths)):
            message = f"this record runs for {length} days until the next, and others for {usual}."
            case.note("CL", "records", f"{sheet.place_of(at).short}: {message} Look for one that is missing.")
