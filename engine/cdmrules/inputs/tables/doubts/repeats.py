"""Rows that are given twice: under the same labels, or under two names, as a joint plant is for each owner."""

from collections import defaultdict

from cdmrules.common.text import counted, excerpt, fold_label, listed
from cdmrules.inputs.case import Case
from cdmrules.inputs.layout.options import FileOptions
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.written import wording
from cdmrules.inputs.questions import REFUSED, Question, choice
from cdmrules.inputs.tables.columns import Columns

_TELLING_DIGITS = 5  # among a row's amounts; round figures are equal by chance. The threshold is ours.
_MOST_QUESTIONS = 20
_ALL = "*"


def without_repeats(sheet: Sheet, columns: Columns, options: FileOptions, case: Case) -> Sheet:
    """Events may repeat, and a statement's own arithmetic says which of its rows count."""
    if columns.table.spec.records == "events" or columns.table.statement or not sheet.cells:
        return sheet
    if any(axis in sheet.cells for axis in columns.labels):
        sheet = _without_identical(sheet, options, case)
    names = [name for name in columns.naming if columns.inputs[name].spec.proper_name and name in sheet.cells]
    return _without_twins(sheet, names[-1], columns, options, case) if names else sheet


def _without_identical(sheet: Sheet, options: FileOptions, case: Case) -> Sheet:
    rows = list(zip(*sheet.cells.values(), strict=True))
    if len(set(rows)) == len(rows):
        return sheet
    firsts: dict[object, int] = {}
    again = {at: first for at, row in enumerate(rows) if (first := firsts.setdefault(row, at)) != at}
    if options.answers.identical_rows:
        return _leaving_out(sheet, again, "", case)
    at, origin = min(again), sheet.origin
    text = f"This row repeats line {sheet.lines[again[at]]} exactly. The file has {counted(len(again), 'such row')}."
    choices = (choice("Count each of them once", origin, "identical_rows", "once"),)
    case.ask(Question(f"{origin}.identical_rows", sheet.place_of(at), text, choices, REFUSED))
    return sheet


def _without_twins(sheet: Sheet, naming: str, columns: Columns, options: FileOptions, case: Case) -> Sheet:
    amounts = [sheet.cells[name] for name in columns.amounts if name in sheet.headings]
    others = [cells for name, cells in sheet.cells.items() if name not in (naming, "source")]
    names, answers = list(map(wording, sheet.cells[naming])), options.answers.same_figures
    alike: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for at in range(len(names)) if amounts else ():
        if sum(_digits(wording(cells[at])) for cells in amounts) >= _TELLING_DIGITS:
            alike[tuple(wording(cells[at]) for cells in others)].append(at)
    again: dict[int, int] = {}
    asked = 0
    for first, *later in (rows for rows in alike.values() if len({names[at] for at in rows}) == len(rows) > 1):
        answer = answers.get(fold_label(names[first])) or answers.get(_ALL)
        if answer == "once":
            again |= dict.fromkeys(later, first)
        elif not answer and (asked := asked + 1) <= _MOST_QUESTIONS:
            case.ask(_about_twins(sheet, names[first], [names[at] for at in later], later[0]))
    return _leaving_out(sheet, again, naming, case) if again else sheet


def _digits(text: str) -> int:
    return len("".join(filter(str.isdecimal, text)).strip("0"))


def _about_twins(sheet: Sheet, name: str, others: list[str], at: int) -> Question:
    origin, also = sheet.origin, listed(f"'{excerpt(other)}'" for other in others)
    choices = (
        choice("They are different things, and each counts", origin, "same_figures", {name: "each"}),
        choice("They are one thing, which counts once", origin, "same_figures", {name: "once"}),
        choice("Each counts, as do all such rows in this file", origin, "same_figures", {_ALL: "each"}),
    )
    text = f"'{excerpt(name)}' and {also} have the same figures. Is one thing listed more than once?"
    return Question(f"{origin}.same_figures.{name}", sheet.place_of(at), text, choices)


def _leaving_out(sheet: Sheet, again: dict[int, int], naming: str, case: Case) -> Sheet:
    assert sheet.account is not None  # a file has one
    for at, first in again.items():
        label = wording(sheet.cells[naming][at]) if naming else ""
        sheet.account.leave_row(sheet.lines[at], label, f"the same as line {sheet.lines[first]}")
    case.note("note", "reading", f"{sheet.place.short}: left out as given before: {counted(len(again), 'row')}.")
    return sheet.keeping([at for at in range(len(sheet.lines)) if at not in again])
