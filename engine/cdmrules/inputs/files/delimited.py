"""CSV and other delimited text, as a grid."""

import csv
import io
import re
from collections.abc import Callable
from contextlib import suppress
from itertools import islice, pairwise
from pathlib import Path
from typing import Protocol, Self

from cdmrules.common import limits
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.problems import Place, fault
from cdmrules.common.progress import progress
from cdmrules.inputs.files.grids import HEAD, Grid, check_extent

DELIMITERS = ",;\t|"
_CHUNK = 500  # few enough rows to stay in the processor's cache
_LONG = 150_000  # rows whose reading is worth a progress bar

Score = Callable[[list[list[str]]], int]  # how well some first rows read as a header


class _Reader(Protocol):
    """The csv module does not name the type of its readers."""

    @property
    def line_num(self) -> int: ...
    def __iter__(self) -> Self: ...
    def __next__(self) -> list[str]: ...


def read_delimited(path: Path, asked_at: Place | None, encoding: str, score: Score) -> Grid:
    place = Place(str(path))
    text, assumed = decode(read_bytes(path, limits.TABLE_BYTES, asked_at), place, encoding)
    line_count = max(text.count("\n"), text.count("\r"))
    check_extent(line_count, 1, place)
    check_extent(1, max(text.count(mark) for mark in DELIMITERS) // (line_count + 1), place)
    delimiter = find_delimiter(text[:100_000], score)
    grid, reader = Grid(place, delimiter=delimiter), _reader(text, delimiter)
    grid.assumed_encoding = assumed
    try:
        with progress(f"Reading {path.name}", line_count, line_count > _LONG) as advance:
            while chunk := list(islice(reader, _CHUNK)):
                grid.extend(chunk)
                advance(len(chunk))
        if '"' in text and not text.count('"') % 2:
            _refuse_ditto_marks(grid, text)
        if reader.line_num != len(grid.lines):  # some cells hold line breaks
            grid.lines = first_lines(text, delimiter, place)
    except csv.Error as error:
        cause = f"this is not a table ({error})."
        raise fault(place._replace(line=reader.line_num), cause, "Check its quotes.") from None
    return grid


def find_delimiter(head: str, score: Score) -> str:
    """The mark that the file states, else the commonest that gives a header of several columns, else of any."""
    if stated := re.match(r'"?sep=([^\r\n"])"?\s', head):
        return stated[1]
    scores = {}
    for mark in sorted((mark for mark in DELIMITERS if mark in head), key=head.count, reverse=True):
        with suppress(csv.Error):
            scores[mark] = score(list(islice(_reader(head, mark), HEAD)))
            if scores[mark] > 1:
                break
    return max(scores, key=scores.__getitem__, default=",")


def first_lines(text: str, delimiter: str, place: Place) -> list[int]:
    """The line on which each row starts."""
    reader = _reader(text, delimiter)
    starts = [1, *(reader.line_num + 1 for _ in reader)]
    if text.count('"') % 2:
        line = max(pairwise(starts), key=lambda pair: pair[1] - pair[0])[0]  # the row that swallowed the most lines
        raise fault(place._replace(line=line), "a quotation mark opened here is never closed.", "Close it.")
    return starts[:-1]


def _refuse_ditto_marks(grid: Grid, text: str) -> None:
    """Two lone quotation marks make one cell of all that lies between them, be it cells or whole rows."""
    mark, width = grid.delimiter, len(grid.columns)
    edges = (mark, "\r", "\n")

    def swallows(cell: str) -> bool:
        between_marks = cell.strip(" ").startswith(edges) and cell.strip(" ").endswith(edges)
        later_lines = cell.splitlines()[1:]
        # Prose has a space after its commas, and a row has none.
        return between_marks or any(
            line.count(mark) - line.count(f"{mark} ") >= max(width - 1, 2) for line in later_lines
        )

    if found := {cell for cell in grid.distinct if isinstance(cell, str) and mark in cell and swallows(cell)}:
        reader, line = _reader(text, mark), 1
        for row in reader:
            if found.intersection(row):
                cause = "a quotation mark here, perhaps a ditto mark, makes one cell of all up to the next such mark."
                raise fault(
                    grid.place._replace(line=line), cause, "Write out what the marks stand for, or remove them."
                )
            line = reader.line_num + 1


def _reader(text: str, delimiter: str) -> _Reader:
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != " ")
