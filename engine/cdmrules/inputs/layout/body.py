"""The rows under a header: which are data, which are totals, and which are neither."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from cdmrules.common.problems import Faults, Place
from cdmrules.inputs.files.cells import ErrorCell, GridCell, is_filled
from cdmrules.inputs.files.grids import Grid
from cdmrules.inputs.layout.headers import Header
from cdmrules.inputs.layout.sheets import TotalRow
from cdmrules.inputs.layout.totals import is_summary, is_total

_REMARK = re.compile(r"[*†‡#¹²³]|\(?\w\)|(source|note|notes|exported|generated|printed|page|end of)\b", re.I)

Columns = list[list[GridCell]]


@dataclass
class Body:
    lines: Sequence[int]
    columns: dict[str, list[GridCell]]
    totals: list[TotalRow]


def read_body(grid: Grid, header: Header, labels: list[str]) -> Body:
    """Sets total rows apart, and drops empty rows, remarks and repeated headers."""
    width, faults = len(header.texts), Faults()
    columns = [column[header.start :] for column in grid.columns] or [[] for _ in range(width)]
    lines = grid.lines[header.start :]
    if grid.delimiter:
        _check_overflow(columns, width, lines, grid.place, faults)
    named = _positions(header, header.place_in(grid), faults)
    faults.stop_if_any()

    watched = sorted({0, *(at for column, at in named.items() if column in labels)})
    above = [[cell.strip() for cell in row] for row in grid.head[: header.start]]
    totals, dropped = [], set()
    for index in _odd_rows(columns, watched, above):
        row = [str(column[index]).strip() for column in columns[:width]]
        summary = next((row[at] for at in watched if is_summary(row[at])), "")
        if is_total(summary):
            totals.append(TotalRow(lines[index], {column: columns[at][index] for column, at in named.items()}))
        if summary or is_clutter(row, above):
            dropped.add(index)
    body = _without(Body(lines, {column: columns[at] for column, at in named.items()}, totals), dropped)
    if not grid.delimiter:
        _refuse_errors(body, grid.place)
    return body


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


def _odd_rows(columns: Columns, watched: list[int], above: list[list[str]]) -> list[int]:
    """The rows worth a closer look. Each different label is judged once, so a long table costs little."""
    odd: set[int] = set()
    for at in watched:
        repeats = {row[at] for row in above if at < len(row)} | {""}
        if suspects := {cell for cell in set(columns[at]) if _is_odd(str(cell), repeats)}:
            odd.update(index for index, cell in enumerate(columns[at]) if cell in suspects)
    return sorted(odd)


def _is_odd(label: str, repeats: set[str]) -> bool:
    return label.strip() in repeats or is_summary(label.strip()) or bool(_REMARK.match(label))


def _without(body: Body, dropped: set[int]) -> Body:
    if not dropped:
        return body
    kept = [index for index in range(len(body.lines)) if index not in dropped]
    columns = {name: list(map(cells.__getitem__, kept)) for name, cells in body.columns.items()}
    return Body([body.lines[index] for index in kept], columns, body.totals)


def _refuse_errors(body: Body, place: Place) -> None:
    faults = Faults()
    for cells in body.columns.values():
        for line, cell in zip(body.lines, cells, strict=True):
            if isinstance(cell, ErrorCell):
                faults.append(cell.at(place._replace(line=line)))
    faults.stop_if_any()
