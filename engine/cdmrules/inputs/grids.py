"""Delimited text and workbook sheets as grids of text."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from cdmrules.common import limits
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.problems import Place, fault
from cdmrules.common.progress import progress

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
HEAD = 30  # rows in which the header is looked for
_CHUNK = 50_000


@dataclass
class Grid:
    place: Place
    rows: list[list[str]]
    lines: Sequence[int]
    delimiter: str = ""
    assumed_encoding: bool = False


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
    stated = re.match(r'"?sep=([^\r\n"])"?\s', text)
    try:
        head = text[:100_000]
        delimiter = (
            stated[1]
            if stated
            else max(
                [d for d in ",;\t|" if d in head] or ",", key=lambda d: score(list(islice(_reader(head, d), HEAD)))
            )
        )
    except csv.Error:
        delimiter = ","
    check_extent(line_count, text.count(delimiter) // (line_count + 1), place)
    reader = _reader(text, delimiter)
    rows: list[list[str]] = []
    lines: list[int] = []
    try:
        with progress(f"Reading {path.name}", line_count, line_count > 3 * _CHUNK) as advance:
            while chunk := list(islice(reader, _CHUNK)):
                rows += chunk
                advance(len(chunk))
        if reader.line_num != len(rows):  # some cells hold line breaks
            again = _reader(text, delimiter)
            lines = [1, *(again.line_num + 1 for _ in again)]
    except csv.Error as error:
        raise fault(
            place._replace(line=reader.line_num), f"this is not a table ({error}).", "Check its quotes."
        ) from None
    check_extent(len(rows), max(map(len, rows), default=0), place)
    if text.count('"') % 2 and lines:
        line = max(zip(lines, lines[1:], strict=False), key=lambda pair: pair[1] - pair[0])[0]
        raise fault(place._replace(line=line), "a quotation mark opened here is never closed.", "Close or remove it.")
    return Grid(place, rows, lines or range(1, len(rows) + 1), delimiter, assumed)


def _reader(text: str, delimiter: str) -> "csv._reader":
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != " ")
