"""A grid with years across its columns is turned into one with a row for each year."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from cdmrules.common.problems import Place, fault
from cdmrules.common.text import excerpt, fold
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.cells import EMPTY, GridCell, is_filled
from cdmrules.inputs.files.grids import HEAD, Grid
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.layout.headers import Header, has_numbers
from cdmrules.inputs.layout.vocabulary import Heading, Vocabulary
from cdmrules.inputs.writing.numerals import without_footnote

_YEAR = re.compile(r"\s*(18[5-9]\d|19\d\d|2[01]\d\d)\s*")


class YearRow(NamedTuple):
    top: int  # the row that holds years as headings
    years: dict[int, str]  # by column


class _Side(NamedTuple):
    """The columns that say what a row holds."""

    labels: dict[int, str]  # such as the potline
    unit: int | None
    names: list[int]  # any of these may name the parameter


class _Parameter(NamedTuple):
    """One row of the grid as it was written."""

    heading: Heading
    labels: list[GridCell]
    by_year: list[tuple[str, GridCell]]
    place: Place


@dataclass
class _Turned:
    """One row of the grid as it will be."""

    line: int
    labels: list[GridCell]
    cells: dict[str, GridCell] = field(default_factory=dict)


def find_years(rows: list[list[str]]) -> YearRow | None:
    for index, row in enumerate(rows[:HEAD]):
        years = {at: cell.strip() for at, cell in enumerate(row) if _YEAR.fullmatch(without_footnote(cell.strip()))}
        if years and min(years) > 0 and not has_numbers([cell for at, cell in enumerate(row) if at not in years]):
            return YearRow(index, years)
        if has_numbers(row):
            break
    return None


def turn(
    grid: Grid, vocabulary: Vocabulary, labels: list[str], case: Case, account: Account
) -> tuple[Grid, Header] | None:
    """None where no row holds years, or none under it names a parameter."""
    across = find_years(grid.head)
    if across is None:
        return None
    side = _side(grid.head[across.top], min(across.years), vocabulary, labels)
    found, turned = _by_year(_parameters(grid, across, side, vocabulary, case, account))
    if not found:
        return None
    account.header_line, account.years_across = grid.lines[across.top], True
    kept = [row for row in turned if any(map(is_filled, row.cells.values()))]
    result = Grid(grid.place, [[*row.labels, *(row.cells.get(h.column, EMPTY) for h in found)] for row in kept])
    result.lines, result.delimiter = [row.line for row in kept], grid.delimiter
    headings = [Heading("year"), *map(Heading, side.labels.values()), *found]
    return result, Header(0, dict(enumerate(headings)), [heading.text for heading in headings])


def _side(titles: list[str], width: int, vocabulary: Vocabulary, labels: list[str]) -> _Side:
    columns = {at: heading.column for at, text in enumerate(titles[:width]) if (heading := vocabulary.match(text))}
    own = {at: column for at, column in columns.items() if column in labels and column != "year"}
    unit = next((at for at, text in enumerate(titles) if fold(text) in ("unit", "units")), None)
    return _Side(own, unit, [at for at in range(width) if at not in own and at != unit])


def _parameters(
    grid: Grid, across: YearRow, side: _Side, vocabulary: Vocabulary, case: Case, account: Account
) -> Iterator[_Parameter]:
    for row, line in zip(grid.rows[across.top + 1 :], grid.lines[across.top + 1 :], strict=False):
        names = [str(row[at]) for at in side.names if is_filled(row[at])]
        heading = next(filter(None, map(vocabulary.match, names)), None)
        if heading is None:
            if names and any(is_filled(row[at]) for at in across.years):
                case.note("note", "reading", f"{grid.place.short}: the row '{excerpt(names[0])}' was skipped.")
                account.leave_row(line, names[0], f"not a column of '{account.table}'")
            continue
        unit = "" if side.unit is None else str(row[side.unit]).strip()
        if unit and heading.column in vocabulary.numeric:
            heading = heading._replace(unit=unit)
        by_year = [(year, row[at]) for at, year in across.years.items()]
        yield _Parameter(heading, [row[at] for at in side.labels], by_year, grid.place._replace(line=line))


def _by_year(parameters: Iterator[_Parameter]) -> tuple[list[Heading], list[_Turned]]:
    found: dict[str, Heading] = {}
    turned: dict[tuple[str, ...], _Turned] = {}
    for heading, labels, by_year, place in parameters:
        for year, cell in by_year:
            # The number 1 and the text "1" are one label.
            row = turned.setdefault((year, *map(str, labels)), _Turned(place.line, [year, *labels]))
            if heading.column in row.cells or found.setdefault(heading.column, heading).unit != heading.unit:
                cause = f"'{heading.text}' is given twice, or in two units."
                raise fault(place, cause, "Keep one row for each parameter, in one unit.")
            row.cells[heading.column] = cell
    return list(found.values()), list(turned.values())
