"""A column that only rises may be a running total or a meter's readings, which must not be added up."""

import re
from dataclasses import replace
from itertools import pairwise

from cdmrules.common.problems import Refusal, fault
from cdmrules.common.text import Number, excerpt
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.cells import EMPTY, MeasuredCell, NumberCell
from cdmrules.inputs.layout.options import FileOptions
from cdmrules.inputs.layout.row_units import measured
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.numerals import parse_numeral
from cdmrules.inputs.parsing.written import Written, single
from cdmrules.inputs.questions import Question, choice
from cdmrules.inputs.records.spans import is_dated
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.doubts.series import series_in

_SAYS_SO = re.compile(
    r"\b(cum(ul\w*)?|accumulated|progressive|running|[ym]td|to date|up ?to|so far|readings?|totali[sz]er)\b", re.I
)
_FEWEST = 6  # records that must rise where the heading gives no sign. The threshold is ours.
_LOOKED_AT = 2000  # rows
_MEANINGS = {
    "no": "Each figure is its own row's amount",
    "total": "A running total, which starts from 0 and may start again",
    "meter_at_end": "A meter, read at the end of each row's time; the first row only opens it",
    "meter_at_start": "A meter, read at the start of each row's time; the last row only closes it",
}


def without_running_totals(sheet: Sheet, columns: Columns, options: FileOptions, case: Case) -> Sheet:
    stated, bare = options.answers.cumulative, set()
    if columns.table.spec.records != "periods" and not stated:
        return sheet
    for name in (name for name in columns.amounts if name in sheet.headings):
        if stated.get(name, "no") != "no":
            sheet, without_amount = _as_amounts(sheet, name, stated[name], series_in(sheet, columns))
            bare |= without_amount
        elif name not in stated and _only_rises(sheet, name, columns):
            sheet = _ask(sheet, name, case)
    return sheet.keeping([at for at in range(len(sheet.lines)) if at not in bare]) if bare else sheet


def _figure(sheet: Sheet, name: str, at: int) -> Number | None:
    cell = single(sheet.cells[name][at])
    try:
        return parse_numeral(cell.figure if isinstance(cell, MeasuredCell) else cell or "", sheet.styles[name]).value
    except Refusal:
        return None


def _only_rises(sheet: Sheet, name: str, columns: Columns) -> bool:
    """It may stand still, and start again once in twelve records, as a total for the year to date does."""
    says_so = _SAYS_SO.search(sheet.headings[name])
    if not (says_so or is_dated(sheet)):
        return False
    most_rises = 0
    for rows in series_in(sheet, columns, _LOOKED_AT):
        rises = falls = 0
        known = (figure for at in rows if (figure := _figure(sheet, name, at)) is not None)
        for earlier, later in pairwise(known):
            rises, falls = rises + (later > earlier), falls + (later < earlier)
            if (later < earlier and 2 * later > earlier) or falls > 1 + rises // 11:
                return False
        most_rises = max(most_rises, rises if says_so or rises >= 0.8 * (len(rows) - 1) else 0)
    return most_rises >= (1 if says_so else _FEWEST - 1)


def _ask(sheet: Sheet, name: str, case: Case) -> Sheet:
    """Where the heading says so too, the column is unknown until the answer."""
    heading, key = sheet.headings[name], f"cumulative.{name}"
    choices = [choice(label, sheet.origin, key, word) for word, label in _MEANINGS.items()]
    question = Question(
        f"{sheet.origin}.{key}", sheet.place, f"'{excerpt(heading)}' only rises. What does it hold?", tuple(choices)
    )
    if not _SAYS_SO.search(heading):
        case.ask(question)
        return sheet
    case.ask(question._replace(choices=(*choices[1:], choices[0]), meanwhile=f"'{name}' is unknown"))
    return sheet.without(name)


def _as_amounts(sheet: Sheet, name: str, kind: str, series: list[list[int]]) -> tuple[Sheet, set[int]]:
    """The sheet with each row's own amount, and the rows that only open or close a meter."""
    cells: list[Written] = [EMPTY] * len(sheet.lines)
    bare = set()
    for rows in series:
        figures = [_figure(sheet, name, at) for at in rows]
        if kind == "total":
            figures.insert(0, 0)
        else:
            bare.add(rows.pop(0 if kind == "meter_at_end" else -1))
        for at, (earlier, later) in zip(rows, pairwise(figures), strict=True):
            if earlier is None or later is None:
                continue
            if later < earlier and kind != "total":
                cause = f"'{sheet.headings[name]}' is read as a meter, and goes backwards here."
                raise fault(
                    sheet.place_of(at), cause, "Check the reading. If the meter was replaced, give each a file."
                )
            written = sheet.cells[name][at]
            amount = NumberCell(float(later - earlier if later >= earlier else later))
            cells[at] = measured(amount, written.unit if isinstance(written, MeasuredCell) else "")
    totals = [total._replace(cells=total.cells | {name: EMPTY}) for total in sheet.totals]
    return replace(sheet, cells=sheet.cells | {name: cells}, totals=totals), bare
