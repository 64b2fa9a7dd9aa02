"""Counts the blue cells that have lost their number, which a spreadsheet would take for zero without a word."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby

from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from cdmrules.reports.workbook.addresses import quoted
from cdmrules.reports.workbook.book import ALARM, Book

WARNING = "NOT VALID: a blue cell has lost its number, and counts as 0."
_MOST_RANGES = 10  # in one formula, so that it can be read

Block = tuple[int, int, int, int]  # top, left, bottom, right


def watch_live_numbers(book: Book) -> Iterator[tuple[str, str]]:
    """Makes each such cell turn red. Gives formulas that count them, each after the name of its sheet."""
    red = book.xlsx.add_format(ALARM)
    for name, cells in book.live_numbers.items():
        sheet, blocks = book.xlsx.get_worksheet_by_name(name), _blocks(cells)
        for block in blocks:
            test = f"=NOT(ISNUMBER({xl_rowcol_to_cell(*block[:2])}))"
            sheet.conditional_format(*block, {"type": "formula", "criteria": test, "format": red})
        for own in (blocks[start : start + _MOST_RANGES] for start in range(0, len(blocks), _MOST_RANGES)):
            size = sum((bottom - top + 1) * (right - left + 1) for top, left, bottom, right in own)
            yield name, f"{size}-COUNT({','.join(f'{quoted(name)}!{xl_range(*block)}' for block in own)})"


def _blocks(cells: list[tuple[int, int]]) -> list[Block]:
    """Rectangles that hold these cells and no others."""
    rows_in, columns_with = defaultdict(list), defaultdict(list)
    for row, column in cells:
        rows_in[column].append(row)
    for column, rows in rows_in.items():
        for run in _runs(rows):
            columns_with[run].append(column)
    return sorted(
        (top, left, bottom, right) for (top, bottom), own in columns_with.items() for left, right in _runs(own)
    )


def _runs(numbers: Iterable[int]) -> Iterator[tuple[int, int]]:
    """The first and the last of each unbroken run."""
    for _, run in groupby(enumerate(sorted(set(numbers))), key=lambda pair: pair[1] - pair[0]):
        own = [number for _, number in run]
        yield own[0], own[-1]
