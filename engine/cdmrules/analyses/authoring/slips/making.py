"""Every single slip that can be made in a case's files, each as the file would then read."""

import csv
import io
import json
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import NamedTuple

from cdmrules.common import limits, yamlfile
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.problems import Place, Refusal
from cdmrules.common.text import fold
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.reader import CASE_FILES
from cdmrules.inputs.files.delimited import find_delimiter
from cdmrules.inputs.files.grids import HEAD, WORKBOOKS
from cdmrules.inputs.parsing.numerals import Style, marks_in, parse_numeral
from cdmrules.language.definitions import Table
from cdmrules.language.loader import load_pack
from cdmrules.language.pack import Pack

LEFT_OUT = "left_out"
FACTORS = {f"x{factor}": Fraction(factor) for factor in ("0", "0.001", "0.1", "10", "1000")}
CHANGES = (LEFT_OUT, *FACTORS)
_NO_EVIDENCE = ("format", "methodology", "name", "scenarios", "claimed", "uncertainties", "exact", "responses", "texts")

Route = tuple[str | int, ...]  # keys and positions, from the top of a YAML file


class Slip(NamedTuple):
    input: str  # like history.2006.aef
    change: str
    place: Place
    written: str  # empty for a row
    file: Path
    text: Callable[[], str]  # of the whole file, with the slip in it


def slips_in(case: Case) -> list[Slip]:
    return [] if is_workbook(case.path) else list(_YamlFile(case, case.path, "").slips())


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in WORKBOOKS


def changes_of(text: str, mark: str) -> Iterator[tuple[str, str | None]]:
    """Each change with the text that it leaves, which is None for a value left out."""
    yield LEFT_OUT, None
    try:
        value, _, unit = parse_numeral(text, Style(mark))
    except Refusal:
        return
    if value and not unit.startswith(("/", ":")):  # not a date or a time
        for change, factor in FACTORS.items():
            scaled = value * factor
            digits = format(Decimal(scaled.numerator) / scaled.denominator, "f")
            yield change, f"{digits.replace('.', mark)} {unit}".strip()


class _YamlFile:
    """The case's own file, or that of a case which it names."""

    def __init__(self, case: Case, path: Path, prefix: str) -> None:
        data = yamlfile.load(path)
        assert isinstance(data, Map), "the case has been read"
        self.case, self.path, self.prefix, self.data = case, path, prefix, data
        self.pack: Pack = load_pack(str(data["methodology"]).strip().casefold(), case.pack.search)
        self.mark = case.conventions.get("decimal", ".")

    def slips(self) -> Iterator[Slip]:
        own = {definition.name.partition(".")[0] for definition in self.pack.inputs}
        for key, node in self.data.items():
            if key in own or key not in _NO_EVIDENCE:
                yield from self._under(node, (key,), key, Map())

    def _under(self, node: Yaml, route: Route, name: str, holder: Map) -> Iterator[Slip]:
        if node is None:
            return
        written = str(node) if isinstance(node, Text) else ""
        for change, new in changes_of(written, self.mark):
            text = partial(self._text_with, route, new)
            yield Slip(self.prefix + name, change, node.place, written, self.path, text)
        if isinstance(node, Text):
            yield from self._in_named_file(node, name, holder)
        elif isinstance(node, Map):
            for key, item in node.items():
                yield from self._under(item, (*route, key), f"{name}.{key}", node)
        else:
            for index, item in enumerate(node):
                yield from self._under(item, (*route, index), f"{name}.{self._label(name, item, index)}", Map())

    def _table_at(self, name: str) -> Table | None:
        tables = (d for d in self.pack.inputs if isinstance(d, Table))
        return next((table for table in tables if f"{name}.".startswith(f"{table.name}.")), None)

    def _label(self, name: str, row: Yaml, index: int) -> str:
        table = self._table_at(name)
        if not table or not isinstance(row, Map):
            return str(index + 1)
        return _row_label(table, list(row), [str(cell or "") for cell in row.values()]) or str(index + 1)

    def _in_named_file(self, node: Text, name: str, entry: Map) -> Iterator[Slip]:
        path, table = self.path.parent / node.replace("\\", "/"), self._table_at(name)
        if path not in self.case.files or path == self.path or is_workbook(path):
            return
        if path.suffix.lower() in CASE_FILES:
            yield from _YamlFile(self.case, path, f"{path.name}: ").slips()
        elif table:
            encoding = str(entry.get("encoding") or self.case.conventions.get("encoding", ""))
            yield from _DelimitedFile(path, encoding).slips(self.prefix, table)

    def _text_with(self, route: Route, new: str | None) -> str:
        return json.dumps(_edited(self.data, route, new), ensure_ascii=False, indent=1)


def _edited(node: Yaml, route: Route, new: str | None) -> object:
    """A copy with `new` at the end of the route, or without that entry."""
    if not route:
        return new
    step, rest = route[0], route[1:]
    is_removed = not rest and new is None
    if isinstance(node, Map):
        kept = (key for key in node if key != step or not is_removed)
        return {key: _edited(node[key], rest, new) if key == step else node[key] for key in kept}
    assert isinstance(node, Seq) and isinstance(step, int)
    return [*node[:step], *([] if is_removed else [_edited(node[step], rest, new)]), *node[step + 1 :]]


def _row_label(table: Table, headings: Sequence[str], cells: Sequence[str]) -> str:
    by_heading = {fold(heading): cell.strip() for heading, cell in zip(headings, cells, strict=False)}
    axes = dict.fromkeys(("date", "month", *table.axes))
    return ".".join(filter(None, (by_heading.get(fold(axis)) for axis in axes)))


class _DelimitedFile:
    def __init__(self, path: Path, encoding: str) -> None:
        self.path = path
        text = decode(read_bytes(path, limits.TABLE_BYTES), Place(str(path)), encoding)[0]
        self.delimiter = find_delimiter(text[:100_000], lambda rows: max(map(len, rows), default=0))
        self.rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=self.delimiter, skipinitialspace=True))
        self.mark = "," if marks_in(cell for row in self.rows for cell in row) == {","} else "."

    def slips(self, prefix: str, table: Table) -> Iterator[Slip]:
        widths = [sum(map(bool, row)) for row in self.rows[:HEAD]]
        top = widths.index(max(widths))  # a title above the headings fills fewer cells
        headings = self.rows[top]
        for at, row in enumerate(self.rows[top + 1 :], top + 1):
            name = f"{prefix}{table.name}.{_row_label(table, headings, row) or at - top}"
            place = Place(str(self.path), at + 1)
            if any(row):
                yield Slip(name, LEFT_OUT, place, "", self.path, partial(self._text_with, at, None))
            for column, (heading, cell) in enumerate(zip(headings, row, strict=False)):
                for change, new in changes_of(cell, self.mark) if cell else ():
                    text = partial(self._text_with, at, [*row[:column], new or "", *row[column + 1 :]])
                    yield Slip(f"{name}.{heading.strip()}", change, place, cell, self.path, text)

    def _text_with(self, at: int, row: list[str] | None) -> str:
        out = io.StringIO()
        csv.writer(out, delimiter=self.delimiter).writerows(
            [*self.rows[:at], *([row] if row else []), *self.rows[at + 1 :]]
        )
        return out.getvalue()
