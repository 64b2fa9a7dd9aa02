"""What a sheet offers, whatever table it may hold: its headings, each with some of its cells."""

from typing import NamedTuple

from cdmrules.inputs.files.cells import GridCell, is_filled
from cdmrules.inputs.files.grids import HEAD, Grid
from cdmrules.inputs.layout.headers import Header, find_header, has_numbers, read_header
from cdmrules.inputs.layout.heading_units import unit_in
from cdmrules.inputs.layout.naming_columns import with_unheaded
from cdmrules.inputs.layout.row_units import is_unit_heading
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.layout.year_headings import find_stacked, unstack
from cdmrules.inputs.layout.years_across import YearRow, find_years
from cdmrules.inputs.parsing.fiscal import is_a_time

_SAMPLE = 60  # cells of each heading


class Offer(NamedTuple):
    heading: str
    unit: str
    cells: list[GridCell]


class Outline(NamedTuple):
    titles: list[str]  # what stands above the header
    offers: list[Offer]
    years: list[str]  # where they run across, and each offer is a row


def outline_of(grid: Grid, vocabulary: Vocabulary) -> Outline:
    across = find_years(grid.head, vocabulary)
    if across and len(set(across.years.values())) == len(across.years) > 1:
        return Outline(_above(grid, across.top), _rows(grid, across, vocabulary), list(across.years.values()))
    known, plain = find_header(grid.head, vocabulary), _plain_header(grid, vocabulary)
    header = with_unheaded(grid, known if known.score > 1 or not plain.texts else plain, vocabulary)
    titles = _above(grid, header.start - 1)
    if (stacked := find_stacked(grid.head, vocabulary)) and stacked.header.score > known.score:
        titles, grid, header = _above(grid, stacked.start - 2), unstack(grid, stacked, vocabulary), stacked.header
    offers = []
    for text, column in zip(header.texts, grid.columns, strict=False):
        cells = column[header.start :]
        if text and (sample := list(filter(is_filled, cells[: _SAMPLE - 10] + cells[_SAMPLE - 10 :][-10:]))):
            offers.append(Offer(" ".join(text.split()), unit_in(text, vocabulary.units), sample))
    return Outline(titles, offers, [])


def _above(grid: Grid, top: int) -> list[str]:
    return [cell for row in grid.head[: max(top, 0)] for cell in row if cell.strip()]


def _rows(grid: Grid, across: YearRow, vocabulary: Vocabulary) -> list[Offer]:
    side = grid.head[across.top][: min(across.years)]
    units = [at for at, title in enumerate(side) if is_unit_heading(title)]
    offers = []
    for row in grid.rows[across.top + 1 : across.top + 200]:
        names = [
            text for at in range(len(side)) if at not in units and any(map(str.isalpha, text := str(row[at]).strip()))
        ]
        if names and (cells := [row[at] for at in across.years if is_filled(row[at])]):
            unit = str(row[units[0]]).strip() if units else ""
            offers.append(Offer(names[-1], unit or unit_in(names[-1], vocabulary.units), cells))
    return offers


def _plain_header(grid: Grid, vocabulary: Vocabulary) -> Header:
    """The first row of words that is about as wide as the table. A second such row above the figures belongs to it."""
    rows = grid.head[:HEAD]
    width = max((sum(map(is_filled, row)) for row in rows), default=0)

    def is_of_words(row: list[str]) -> bool:
        return any(row) and not has_numbers(row) and not any(map(is_a_time, filter(None, row)))

    for index, row in enumerate(rows):
        if is_of_words(row) and sum(map(is_filled, row)) >= max(2, width / 2):
            has_two = index + 2 < len(rows) and is_of_words(rows[index + 1]) and has_numbers(rows[index + 2])
            return read_header(row, rows[index + 1] if has_two else [], index + 1 + has_two, vocabulary)
    return Header(0, {}, [])
