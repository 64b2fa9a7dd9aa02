"""Carries out `where`, `values`, `wholes` and names made of several headings, and says what they did."""

from cdmrules.common.problems import fault
from cdmrules.common.text import counted, fold_label, listed
from cdmrules.common.yamlfile import Text
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.grids import Grid
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.layout.body import Body
from cdmrules.inputs.layout.filters import cells_under, choose, position, rows_meeting, translated, unmatched
from cdmrules.inputs.layout.headers import Header
from cdmrules.inputs.layout.options import FileOptions, Wholes
from cdmrules.inputs.layout.parent_rows import Remainders


def chosen(grid: Grid, header: Header, options: FileOptions, account: Account, case: Case) -> Grid:
    if not options.where:
        return grid
    for value in unmatched(options.where, grid, header):
        message = (
            f"{grid.place.short}: no row has '{value}', which 'where' lists. Write it as the file does, or remove it."
        )
        case.note("CL", "reading", message)
    grid, gone = choose(grid, header, options.where, options.conventions.get("decimal", ""), account)
    if gone:
        case.note("note", "reading", f"{grid.place.short}: 'where' left out {counted(len(gone), 'row')}.")
    return grid


def reword(body: Body, grid: Grid, header: Header, options: FileOptions) -> None:
    for column, headings in options.joined.items():
        more = [texts_under(heading, body, grid, header) for heading in headings]
        parts = zip((str(cell).strip() for cell in body.columns[column]), *more, strict=True)
        body.columns[column] = [" ".join(filter(None, words)) for words in parts]
    for column, meanings in options.values.items():
        if column not in body.columns:
            cause = f"'values' names '{column}', which no heading of {options.path.name} gives."
            raise fault(options.place, cause, f"Name its heading with 'columns: {{{column}: HEADING}}'.")
        body.columns[column] = translated(body.columns[column], meanings)


def remainders(step: Remainders, grid: Grid, header: Header, wholes: Wholes, options: FileOptions, case: Case) -> Body:
    body = step.body
    met = rows_meeting(wholes.where, grid, header, options.conventions.get("decimal", ""))
    if not any(met) or not step.amounts:
        cause = f"'wholes' finds no whole with an amount in {options.path.name}."
        raise fault(options.place, cause, "Write the values under its 'where' as the file does.")
    shared = [texts_under(heading, body, grid, header) for heading in wholes.same]
    shared += [list(map(str, body.columns[name])) for name in ("year", "month", "date", "from") if name in body.columns]
    families = [tuple(map(fold_label, words)) for words in zip(*shared, strict=True)]
    body, short = step.take([met[index] for index in body.indexes], families)
    case.note("note", "reading", f"{grid.place.short}: each whole counts for what its parts leave of it.")
    if short:
        lines = listed(map(str, dict.fromkeys(short)))
        message = (
            f"{grid.place.short}: the parts add up to more than their whole, which is read alone, at line {lines}."
        )
        case.note("CL", "total_row", f"{message} Check those figures.")
    return body


def without_used(header: Header, options: FileOptions) -> Header:
    """A heading that the case puts to use is not one that was skipped."""
    named = [heading for each in (*options.joined.values(), *options.where) for heading in each]
    named += [*options.wholes.where, *options.wholes.same] if options.wholes else []
    used = {position(heading, header) for heading in named}
    return header._replace(texts=["" if at in used else " ".join(text.split()) for at, text in enumerate(header.texts)])


def texts_under(heading: Text, body: Body, grid: Grid, header: Header) -> list[str]:
    cells = cells_under(heading, grid, header)
    return [str(cells[index]).strip() for index in body.indexes]
