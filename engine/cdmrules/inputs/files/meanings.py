"""What a workbook's cells mean, once their formats and merges are known."""

import re
from collections.abc import Iterable, Iterator
from datetime import date, time, timedelta
from functools import lru_cache

from cdmrules.inputs.files.cells import (
    EMPTY,
    DateCell,
    DurationCell,
    GridCell,
    MergedCell,
    NumberCell,
    is_filled,
)
from cdmrules.inputs.files.markup import Area, CellRows, Markup, Spot
from cdmrules.inputs.files.number_formats import decimals_printed, shown_by, shows_seconds, unit_printed, unit_shown_by

_FIGURE = re.compile(r"[\s(+\-−$€£₹¥'.,]*\d")
_YEAR = re.compile(r"(19|20)\d\d")
_DAY_ZERO = date(1899, 12, 30)  # from which spreadsheets count their days
_TYPED_YEARS = range(1886, 2101)


def apply_formats(rows: CellRows, markup: Markup) -> None:
    for (row, column), code in markup.codes.items():
        if 0 <= row < len(rows) and column < len(rows[row]):
            cell = rows[row][column]
            if isinstance(cell, NumberCell):
                rows[row][column] = _formatted(cell.value, code)
            elif (length := _length(cell)) is not None:
                rows[row][column] = _timed(length, shows_seconds(code))
    for (row, column), (text, percent) in markup.printed.items():
        if row < len(rows) and column < len(rows[row]):
            cell = rows[row][column]
            if isinstance(cell, NumberCell):
                decimals = decimals_printed(text, cell.value)
                unit = unit_printed(text) if decimals is None or decimals >= 0 else ""
                rows[row][column] = NumberCell(cell.value, percent, decimals, unit)
            elif (length := _length(cell)) is not None:
                parts = [int(part) for part in re.findall(r"\d{1,9}", text)]
                in_hours = len(parts) == 2 and length == timedelta(hours=parts[0], minutes=parts[1])
                rows[row][column] = _timed(length, not in_hours)


@lru_cache(maxsize=4096)
def _formatted(value: float, code: str) -> NumberCell:
    return NumberCell(value, *shown_by(code, value), unit_shown_by(code))


def _length(cell: GridCell) -> timedelta | None:
    if isinstance(cell, DateCell) and isinstance(clock := cell.value, time):
        return timedelta(hours=clock.hour, minutes=clock.minute, seconds=clock.second, microseconds=clock.microsecond)
    return cell.value if isinstance(cell, DurationCell) else None


def _timed(length: timedelta, has_seconds: bool) -> DurationCell:
    return DurationCell(timedelta(seconds=round(length.total_seconds(), 3)), has_seconds or not length)


def years_as_dates(rows: CellRows) -> Iterator[tuple[Spot, int]]:
    """2007, typed into a cell that is formatted as a date, is day 2007, in 1905."""
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            day = cell.value if isinstance(cell, DateCell) else None
            if isinstance(day, date) and (number := day.toordinal() - _DAY_ZERO.toordinal()) in _TYPED_YEARS:
                yield (row, column), number


def repeat_merged_labels(rows: CellRows, merged: Iterable[Area]) -> None:
    """A merged label belongs to each of its rows. Only its column tells a number from a label, so it is marked."""
    areas = [area for area in merged if area[0][0] < len(rows) and area[0][1] < len(rows[area[0][0]])]
    for area in areas:
        for row, column in _covered(rows, area):
            rows[row][column] = EMPTY  # a merge may hide what the cell held
    in_use = [any(map(is_filled, row)) for row in rows] if areas else []
    for area in areas:
        top, left = area[0]
        first = rows[top][left]
        is_figure = not isinstance(first, DateCell) and bool(_FIGURE.match(str(first)))
        spreads_across = is_figure and not _YEAR.match(str(first))  # a year above two columns is a heading
        for row, column in _covered(rows, area):
            if in_use[row] and (column == left or spreads_across):
                rows[row][column] = MergedCell(str(first)) if is_figure else first


def _covered(rows: CellRows, area: Area) -> Iterator[Spot]:
    (top, left), (bottom, right) = area
    for row in range(top, min(bottom + 1, len(rows))):
        yield from ((row, column) for column in range(left + (row == top), min(right + 1, len(rows[row]))))
