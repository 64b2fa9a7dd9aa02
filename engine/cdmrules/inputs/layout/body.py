"""The rows under a header: which are data, which are totals, and which are neither."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from cdmrules.common.problems import Faults, Place
from cdmrules.common.text import fold_label
from cdmrules.inputs.case import Conventions
from cdmrules.inputs.files.cells import EMPTY, ErrorCell, GridCell, is_filled
from cdmrules.inputs.files.grids import HEAD, Grid
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.layout.headers import Header, has_numbers
from cdmrules.inputs.layout.sheets import TotalRow
from cdmrules.inputs.layout.totals import Hint, hint_of
from cdmrules.inputs.parsing.fiscal import is_a_time

_REMARK = re.compile(r"[*†‡#¹²³]|\(?\w\)|(source|note|notes|exported|generated|printed|page|end of)\b", re.I)
_SIGNED = re.compile(r"(prepar|check|approv|verifi|review|compil|sign|submitt|authori[sz])ed (by|on)\b", re.I)

Columns = list[list[GridCell]]


@dataclass
class Body:
    lines: Sequence[int]
    columns: dict[str, list[GridCell]]
    totals: list[TotalRow]
    indexes: Sequence[int] = ()  # of its rows among those under the header


def read_body(
    grid: Grid,
    header: Header,
    labels: list[str],
    naming: list[str],
    conventions: Conventions,
    account: Account,
    remarks: frozenset[str] = frozenset(),
) -> Body:
    """Drops empty rows, remarks and repeated headers, and sets apart the totals that cannot be data.

    A total in a column of `naming` may be a name, so it stays for the arithmetic to decide. `remarks` are the first
    cells of rows that the case declares to be such.
    """
    width, faults = len(header.texts), Faults()
    columns = [column[header.start :] for column in grid.columns] or [[] for _ in range(width)]
    lines = grid.lines[header.start :]
    if grid.delimiter:
        _check_overflow(columns, width, lines, grid.place, faults)
    named = {heading.column: at for at, heading in header.headings.items()}
    faults.stop_if_any()

    watched = sorted({0, *(at for column, at in named.items() if column in labels)})
    above = [[cell.strip() for cell in row] for row in grid.head[: header.start]]
    totals, dropped = [], set()
    names = [at for column, at in named.items() if column in naming]
    foot = _foot(columns[:width], named, remarks)
    for index in sorted({*_odd_rows(columns, watched, above, conventions), *foot}):
        row = [str(column[index]).strip() for column in columns[:width]]
        hint, label = _caption(row, [at for at in watched if at not in names], names, conventions)
        if hint and hint is not Hint.AVERAGE:
            totals.append(TotalRow(lines[index], {column: columns[at][index] for column, at in named.items()}, label))
        if hint or index in foot or is_clutter(row, above):
            dropped.add(index)
            _account_for(row, lines[index], hint, label, _repeats_header(row, above), account)
    return without(
        Body(lines, {column: columns[at] for column, at in named.items()}, totals, range(len(lines))), dropped
    )


def _foot(columns: Columns, named: dict[str, int], declared: frozenset[str]) -> set[int]:
    """The last rows that cannot be data: where each row needs a time, they have none, and no figure either."""
    times = [columns[named[name]] for name in ("date", "month", "year", "from") if name in named]
    foot, count = set(), len(columns[0]) if columns else 0
    for index in reversed(range(max(count - HEAD, 0), count)):
        cells = [str(column[index]).strip() for column in columns if is_filled(column[index])]
        is_timeless = times and not any(is_a_time(str(column[index])) for column in times)
        if cells and fold_label(cells[0]) in declared or is_timeless and not any(map(_holds_a_figure, cells)):
            foot.add(index)
        elif cells and not declared and not _SIGNED.match(cells[0]):
            break
    return foot


def _holds_a_figure(cell: str) -> bool:
    """A date beside a signature is none."""
    return bool(re.match(r"[-+(]?[.,]?\d", cell)) and not (is_a_time(cell) and not has_numbers([cell]))


def _account_for(row: list[str], line: int, hint: Hint, label: str, is_header: bool, account: Account) -> None:
    """Totals are listed by the step that checks them."""
    if hint is Hint.AVERAGE:
        account.leave_row(line, label, "an average")
    elif not hint and (filled := [cell for cell in row if cell]):
        account.leave_row(line, filled[0], "the header again" if is_header else "a remark")


def _caption(row: list[str], others: list[int], names: list[int], conventions: Conventions) -> tuple[Hint, str]:
    """A row's caption, from its date cell or an unread one. A named row is a total only by a plain word."""
    least = Hint.PLAIN if names and all(row[at] for at in names) else Hint.QUALIFIED
    hint, label = max(((hint_of(row[at], conventions), row[at]) for at in others), default=(Hint.NONE, ""))
    return (hint, label) if hint >= least else (Hint.NONE, "")


def is_clutter(row: list[str], above: list[list[str]]) -> bool:
    """An empty row, a remark, or a row of the header again."""
    filled = [cell for cell in row if cell]
    if not filled or _SIGNED.match(filled[0]) or (len(filled) == 1 and _REMARK.match(filled[0])):
        return True
    return _repeats_header(row, above)


def _repeats_header(row: list[str], above: list[list[str]]) -> bool:
    return any(row == (other + [""] * len(row))[: len(row)] for other in above)


def _check_overflow(columns: Columns, width: int, lines: Sequence[int], place: Place, faults: Faults) -> None:
    remedy = "If a number holds a comma, put it in quotes, or separate the columns with semicolons."
    for column in columns[width:]:
        for line in (line for line, cell in zip(lines, column, strict=True) if is_filled(cell)):
            faults.add(place._replace(line=line), f"this row has more cells than the header's {width}.", remedy)


def _odd_rows(columns: Columns, watched: list[int], above: list[list[str]], conventions: Conventions) -> list[int]:
    """The rows worth a closer look. Each different label is judged once, so a long table costs little."""
    odd: set[int] = set()
    for at in watched:
        repeats = {row[at] for row in above if at < len(row)} | {""}
        if suspects := {cell for cell in set(columns[at]) if _is_odd(str(cell), repeats, conventions)}:
            odd.update(index for index, cell in enumerate(columns[at]) if cell in suspects)
    return sorted(odd)


def _is_odd(label: str, repeats: set[str], conventions: Conventions) -> bool:
    is_remark = _REMARK.match(label) or _SIGNED.match(label)
    return label.strip() in repeats or hint_of(label, conventions) >= Hint.QUALIFIED or bool(is_remark)


def without(body: Body, dropped: set[int]) -> Body:
    if not dropped:
        return body
    kept = [index for index in range(len(body.lines)) if index not in dropped]
    columns = {name: list(map(cells.__getitem__, kept)) for name, cells in body.columns.items()}
    return Body([body.lines[index] for index in kept], columns, body.totals, [body.indexes[index] for index in kept])


def refuse_errors(body: Body, place: Place, naming: list[str], conventions: Conventions, faults: Faults) -> None:
    """Each is a fault, and is then emptied, so that the rest can be checked.

    A total's mean of nothing is often an error, and is spared. Should its row be data after all, the cell is no number.
    """
    names = [body.columns[name] for name in naming if name in body.columns]
    for cells in body.columns.values():
        for index, cell in enumerate(cells):
            if isinstance(cell, ErrorCell) and all(hint_of(str(n[index]), conventions) < Hint.QUALIFIED for n in names):
                faults.append(cell.at(place._replace(line=body.lines[index])))
                cells[index] = EMPTY
