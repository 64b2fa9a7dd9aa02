"""Delimited text and workbook sheets as grids of text."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import islice, pairwise, zip_longest
from pathlib import Path
from typing import Any

from cdmrules.common import limits
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.problems import Place, fault
from cdmrules.common.progress import progress

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
DELIMITERS = ",;\t|"
HEAD = 30  # rows in which the header is looked for
_CHUNK = 500  # few enough rows to stay in the processor's cache
_LONG = 150_000  # rows whose reading is worth a progress bar


class Grid:
    """Kept by column, with equal cells sharing one string, which makes a long table small and quick."""

    def __init__(self, place: Place, rows: Sequence[list[str]] = (), delimiter: str = "") -> None:
        self.place, self.delimiter = place, delimiter
        self.assumed_encoding = False
        self.head: list[list[str]] = []  # the first rows, as they were written
        self.columns: list[list[str]] = []
        self.lines: Sequence[int] = range(0)
        self._seen: dict[str, str] = {}
        self.extend(rows)

    def extend(self, rows: Sequence[list[str]]) -> None:
        height = len(self.lines)
        self.head += rows[: HEAD + 1 - len(self.head)]
        width = max(len(self.columns), *map(len, rows), 0)
        check_extent(height + len(rows), width, self.place)
        self.columns += [[""] * height for _ in range(width - len(self.columns))]
        for column, cells in zip_longest(self.columns, zip_longest(*rows, fillvalue="")):
            cells = cells or [""] * len(rows)
            # A workbook's cells are not all plain strings, so they stay as they are.
            column.extend(map(self._seen.setdefault, cells, cells) if self.delimiter else cells)
        self.lines = range(1, height + len(rows) + 1)

    @property
    def rows(self) -> list[list[str]]:
        return list(map(list, zip(*self.columns, strict=True)))


def check_extent(rows: int, columns: int, place: Place) -> None:
    if rows > limits.TABLE_ROWS or columns > limits.TABLE_COLUMNS or rows * columns > limits.TABLE_CELLS:
        raise fault(
            place,
            f"this table passes the limit of {limits.TABLE_ROWS:,} rows, {limits.TABLE_COLUMNS} columns "
            f"or {limits.TABLE_CELLS:,} cells.",
            "Delete stray cells far from the data, or split the file by year.",
        )


def read_delimited(path: Path, asked_at: Place | None, encoding: str, score: Callable[[list[list[str]]], int]) -> Grid:
    """`score` says how well some first rows read as a header, which settles the delimiter."""
    place = Place(str(path))
    text, assumed = decode(read_bytes(path, limits.TABLE_BYTES, asked_at), place, encoding)
    line_count = max(text.count("\n"), text.count("\r"))
    check_extent(line_count, 1, place)
    check_extent(1, max(text.count(mark) for mark in DELIMITERS) // (line_count + 1), place)
    stated = re.match(r'"?sep=([^\r\n"])"?\s', text)
    delimiter = stated[1] if stated else _delimiter(text[:100_000], score)
    grid, reader = Grid(place, delimiter=delimiter), _reader(text, delimiter)
    grid.assumed_encoding = assumed
    try:
        with progress(f"Reading {path.name}", line_count, line_count > _LONG) as advance:
            while chunk := list(islice(reader, _CHUNK)):
                grid.extend(chunk)
                advance(len(chunk))
        if reader.line_num != len(grid.lines):  # some cells hold line breaks
            again = _reader(text, delimiter)
            grid.lines = starts = [1, *(again.line_num + 1 for _ in again)]
            if text.count('"') % 2:
                line = max(pairwise(starts), key=lambda pair: pair[1] - pair[0])[0]
                raise fault(place._replace(line=line), "a quotation mark opened here is never closed.", "Close it.")
            starts.pop()
    except csv.Error as error:
        cause = f"this is not a table ({error})."
        raise fault(place._replace(line=reader.line_num), cause, "Check its quotes.") from None
    return grid


def _delimiter(head: str, score: Callable[[list[list[str]]], int]) -> str:
    """The commonest mark that gives a header of several columns, or else the one that gives any."""
    scores = {}
    for mark in sorted((mark for mark in DELIMITERS if mark in head), key=head.count, reverse=True):
        with suppress(csv.Error):
            scores[mark] = score(list(islice(_reader(head, mark), HEAD)))
            if scores[mark] > 1:
                break
    return max(scores, key=scores.__getitem__, default=",")


def _reader(text: str, delimiter: str) -> Any:
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != " ")
