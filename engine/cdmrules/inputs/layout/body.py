"""The rows under a header: which are data, which are totals, and which are neither."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from cdmrules.common.problems import Faults, Place
from cdmrules.inputs.case import Conventions
from cdmrules.inputs.files.cells import ErrorCell, GridCell, is_filled
from cdmrules.inputs.files.grids import Grid
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.layout.headers import Header
from cdmrules.inputs.layout.sheets import TotalRow
from cdmrules.inputs.layout.totals import Hint, hint_of

_REMARK = re.compile(r"[*†‡#¹²³]|\(?\w\)|(source|note|notes|exported|generated|printed|page|end of)\b", re.I)

Columns = list[list[GridCell]]


@dataclass
class Body:
    lines: Sequence[int]
    columns: dict[str, list[GridCell]]
    totals: list[TotalRow]
    indexes: Sequence[int] = ()  # of its rows among those under the header


def read_body(
    grid: Grid, header: Header, labels: list[str], naming: list[str], conventions: Conventions, account: Account
) -> Body:
    """Drops empty rows, remarks and repeated headers, and sets apart the totals that cannot be data.

    A total in a column of `naming` may be a name, so it stays for the arithmetic to decide.
    """
    width, faults = len(header.texts), Faults()
    columns = [column[header.start :] for column in grid.columns] or [[] for _ in range(width)]
    lines = grid.lines[header.start :]
    if grid.delimiter:
        _check_overflow(columns, width, lines, grid.place, faults)
    named = _positions(header, header.place_in(grid), faults)
    faults.stop_if_any()

    watched = sorted({0, *(at for column, at in named.items() if column in labels)})
    above = [[cell.strip() for cell in row] for row in grid.head[: header.start]]
    totals, dropped, hinted = [], set(), set()
    names = [at for column, at in named.items() if column in naming]
    for index in _odd_rows(columns, watched, above, conventions):
        row = [str(column[index]).strip() for column in columns[:width]]
        hint, label = _caption(row, [at for at in watched if at not in names], names, conventions)
        if hint and hint is not Hint.AVERAGE:
            totals.append(TotalRow(lines[index], {column: columns[at][index] for column, at in named.items()}, label))
        if hint or is_clutter(row, above):
            dropped.add(index)
            _account_for(row, lines[index], hint, label, account)
        elif any(hint_of(row[at], conventions) >= Hint.QUALIFIED for at in names):
            hinted.add(lines[index])
    body = without(
        Body(lines, {column: columns[at] for column, at in named.items()}, totals, range(len(lines))), dropped
    )
    if not grid.delimiter:
        _refuse_errors(body, grid.place, hinted)
    return body


def _account_for(row: list[str], line: int, hint: Hint, label: str, account: Account) -> None:
    """Totals are listed by the step that checks them."""
    if hint is Hint.AVERAGE:
        account.leave_row(line, label, "an average")
    elif not hint and (filled := [cell for cell in row if cell]):
        account.leave_row(line, filled[0], "a remark" if len(filled) == 1 else "the header again")


def _caption(row: list[str], others: list[int], names: list[int], conventions: Conventions) -> tuple[Hint, str]:
    """A row's caption, from its date cell or an unread one. A named row is a total only by a plain word."""
    least = Hint.PLAIN if names and all(row[at] for at in names) else Hint.QUALIFIED
    hint, label = max(((hint_of(row[at], conventions), row[at]) for at in others), default=(Hint.NONE, ""))
    return (hint, label) if hint >= least else (Hint.NONE, "")


def is_clutter(row: list[str], above: list[list[str]]) -> bool:
    """An empty row, a remark, or a row of the header again."""
    filled = [cell for cell in row if cell]
    if not filled or (len(filled) == 1 and _REMARK.match(filled[0])):
        return True
    return any(row == (other + [""] * len(row))[: len(row)] for other in above)


def _check_overflow(columns: Columns, width: int, lines: Sequence[int], place: Place, faults: Faults) -> None:
    remedy = "If a number holds a comma, put it in quotes, or separate the columns with semicolons."
    for column in columns[width:]:
        for line in (line for line, cell in zip(lines, column, strict=True) if is_filled(cell)):
            faults.add(place._replace(line=line), f"this row has more cells than the header's {width}.", remedy)


def _positions(header: Header, place: Place, faults: Faults) -> dict[str, int]:
    """Where each named column stands in the grid."""
    named: dict[str, int] = {}
    for at, heading in header.headings.items():
        if named.setdefault(heading.column, at) != at:
            cause = f"'{header.texts[named[heading.column]]}' and '{heading.text}' both mean '{heading.column}'."
            remedy = f"Remove one, or choose with 'columns: {{{heading.column}: HEADING}}' beside 'file:'."
            faults.add(place, cause, remedy)
    return named


def _odd_rows(columns: Columns, watched: list[int], above: list[list[str]], conventions: Conventions) -> list[int]:
    """The rows worth a closer look. Each different label is judged once, so a long table costs little."""
    odd: set[int] = set()
    for at in watched:
        repeats = {row[at] for row in above if at < len(row)} | {""}
        if suspects := {cell for cell in set(columns[at]) if _is_odd(str(cell), repeats, conventions)}:
            odd.update(index for index, cell in enumerate(columns[at]) if cell in suspects)
    return sorted(odd)


def _is_odd(label: str, repeats: set[str], conventions: Conventions) -> bool:
    return label.strip() in repeats or hint_of(label, conventions) >= Hint.QUALIFIED or bool(_REMARK.match(label))


def without(body: Body, dropped: set[int]) -> Body:
    if not dropped:
        return body
    kept = [index for index in range(len(body.lines)) if index not in dropped]
    columns = {name: list(map(cells.__getitem__, kept)) for name, cells in body.columns.items()}
    return Body([body.lines[index] for index in kept], columns, body.totals, [body.indexes[index] for index in kept])


def _refuse_errors(body: Body, place: Place, spared: set[int]) -> None:
    """A total's mean of nothing is often an error. Should its row be data after all, the cell is no number."""
    faults = Faults()
    for cells in body.columns.values():
        for line, cell in zip(body.lines, cells, strict=True):
            if isinstance(cell, ErrorCell) and line not in spared:
                faults.append(cell.at(place._replace(line=line)))
    faults.stop_if_any()
