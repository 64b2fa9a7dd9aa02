"""Years in headings, and the grid whose headings each hold one: it gets a row for each year of each of its rows."""

import re
from typing import NamedTuple

from cdmrules.common.problems import fault
from cdmrules.common.text import fold
from cdmrules.inputs.files.cells import EMPTY, GridCell, is_filled
from cdmrules.inputs.files.grids import HEAD, Grid
from cdmrules.inputs.layout.headers import Header, has_numbers, read_header
from cdmrules.inputs.layout.heading_units import plain_heading
from cdmrules.inputs.layout.vocabulary import Heading, Vocabulary

_FULL = r"(?:18[5-9]\d|19\d\d|2[01]\d\d)"
_YEAR = re.compile(rf"(?<![\d/.,-])(?:FY ?)?{_FULL}(?: ?[-–/] ?(?:{_FULL}|\d\d))?(?![\d/-]|[.,]\d)|\bFY ?\d\d\b")


class Dated(NamedTuple):
    year: str  # as written, and empty where there is none
    rest: str


def split_year(heading: str) -> Dated:
    text = " ".join(re.sub(r"^(\d{4})[.,]0$", r"\1", heading[:400].strip()).split())
    found = list(_YEAR.finditer(text))
    if len(found) != 1:
        return Dated("", text)
    rest = re.sub(r"[(\[] *[)\]]", "", f"{text[: found[0].start()]} {text[found[0].end() :]}")
    return Dated(found[0][0], " ".join(rest.split()).strip(" ,:_-"))


class Stacked(NamedTuple):
    """A header with years in it."""

    start: int
    columns: list[Dated]
    header: Header  # of the grid as it will be


def find_stacked(rows: list[list[str]], vocabulary: Vocabulary) -> Stacked | None:
    """The row, or pair of rows, that names the most columns once its years are taken out."""
    options = []
    for index, row in enumerate(rows[:HEAD]):
        if _has_figures(row):
            break
        below = rows[index + 1] if index + 1 < len(rows) else []
        options.append(_stacked(index + 1, list(map(split_year, row)), vocabulary))
        if any(below) and not _has_figures(below):
            options.append(_stacked(index + 2, _of_two_rows(row, below), vocabulary))
    return max(filter(None, options), key=lambda option: option.header.score, default=None)


def _has_figures(row: list[str]) -> bool:
    return has_numbers([split_year(cell).rest for cell in row])


def _of_two_rows(upper: list[str], lower: list[str]) -> list[Dated]:
    """Years above names, or names above years. An upper cell spans the empty ones to its right."""
    columns, spanning = [], ""
    for at in range(max(len(upper), len(lower))):
        top, bottom = (row[at].strip() if at < len(row) else "" for row in (upper, lower))
        spanning = top or (spanning if bottom else "")
        dated = split_year(spanning if spanning == bottom else f"{spanning} {bottom}")
        if not top and not dated.year:
            dated = Dated("", bottom)
        columns.append(dated)
    return columns


def _stacked(start: int, columns: list[Dated], vocabulary: Vocabulary) -> Stacked | None:
    """None unless a heading with a year names a figure."""
    if not any(year and rest for year, rest in columns):
        return None
    yearly = _yearly(columns)
    fixed = [rest for year, rest in columns if not year]
    header = read_header(["", *fixed, *yearly.values()], [], 0, vocabulary)
    if not any(at > len(fixed) and h.column in vocabulary.numeric for at, h in header.headings.items()):
        return None
    if not columns[0].year and columns[0].rest.startswith(next(filter(None, yearly.values())) + " "):
        return None  # a title above the first column, and not a heading
    header.headings[0], header.texts[0] = Heading("year", text="year"), "year"
    return Stacked(start, columns, header)


def _yearly(columns: list[Dated]) -> dict[str, str]:
    """The headings that come with a year, each as it is first written."""
    yearly: dict[str, str] = {}
    for year, rest in columns:
        if year:
            yearly.setdefault(_key(rest), rest)
    return yearly


def _key(rest: str) -> str:
    """Keeps the case of short words, as mWh is not MWh."""
    return " ".join(word if len(word) < 4 else fold(word) for word in re.findall(r"[\w%]+", rest))


def unstack(grid: Grid, stacked: Stacked, vocabulary: Vocabulary) -> Grid:
    """A row has no part in a year for which it gives no figure."""
    by_year = _columns_by_year(grid, stacked, vocabulary)
    fixed = [at for at, column in enumerate(stacked.columns) if not column.year]
    figures = [at for at, h in stacked.header.headings.items() if at > len(fixed) and h.column in vocabulary.numeric]
    keys, written = list(_yearly(stacked.columns)), list(zip(grid.rows, grid.lines, strict=True))[stacked.start :]
    rows, lines = [], []
    for year, places in by_year.items():
        for row, line in written:
            cells: list[GridCell] = [year, *(row[at] for at in fixed)]
            cells += [row[places[key]] if key in places else EMPTY for key in keys]
            if any(is_filled(cells[at]) for at in figures):
                rows.append(cells)
                lines.append(line)
    return derived(grid, rows, lines)


def _columns_by_year(grid: Grid, stacked: Stacked, vocabulary: Vocabulary) -> dict[str, dict[str, int]]:
    by_year: dict[str, dict[str, int]] = {}
    for at, (year, rest) in enumerate(stacked.columns):
        if year and by_year.setdefault(year, {}).setdefault(_key(rest), at) != at and vocabulary.match(rest):
            place = grid.place._replace(line=grid.lines[stacked.start - 1])
            raise fault(place, f"'{plain_heading(rest, vocabulary.units)}' is given twice for {year}.", "Keep one.")
    return by_year


def derived(grid: Grid, rows: list[list[GridCell]], lines: list[int]) -> Grid:
    """Other rows from the same file."""
    result = Grid(grid.place, rows)
    result.lines, result.delimiter, result.assumed_encoding = lines, grid.delimiter, grid.assumed_encoding
    return result
