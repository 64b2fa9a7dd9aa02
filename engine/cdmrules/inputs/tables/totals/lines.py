"""The written rows of a table, seen only as far as their sums need: labels, years and amounts."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from cdmrules.common.problems import Place, Refusal
from cdmrules.common.text import fold_label
from cdmrules.common.yamlfile import Map
from cdmrules.inputs.layout.sheets import Sheet, TotalRow
from cdmrules.inputs.layout.totals import Hint, hint_of
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.parsing.quantities import Quantity, read_quantity
from cdmrules.inputs.parsing.written import BLANKS, Written, single, wording
from cdmrules.inputs.tables.columns import Columns
from cdmrules.language.pack import Pack

_YEAR = re.compile(r"(?<!\d)(?:18|19|20|21)\d\d(?!\d)")


class Caption(NamedTuple):
    """The label that marks a row as a possible total."""

    hint: Hint
    text: str = ""
    column: str = ""


NO_CAPTION = Caption(Hint.NONE)


@dataclass(eq=False, slots=True)
class Line:
    sheet: Sheet
    index: int  # in its sheet; for a row that is apart, that of the row after it
    order: int  # in the whole table
    caption: Caption
    apart: TotalRow | None = None  # the layout found that it cannot be data

    @property
    def place(self) -> Place:
        return self.sheet.place._replace(line=self.apart.line) if self.apart else self.sheet.place_of(self.index)

    def cell(self, name: str) -> Written:
        if self.apart:
            return self.apart.cells.get(name)
        raw = self.sheet.cells[name][self.index] if name in self.sheet.cells else None
        return raw.get("value") if isinstance(raw, Map) else raw

    def text(self, name: str) -> str:
        """Folded, and empty where the cell says nothing."""
        text = fold_label(wording(self.cell(name)))
        return "" if text in BLANKS else text

    def years(self) -> range:
        """Empty where the row names none."""
        return _years(" ".join(wording(self.cell(name)) for name in ("year", "date", "month", "from", "to")))


@lru_cache(maxsize=4096)
def _years(text: str) -> range:
    years = [int(year) for year in _YEAR.findall(text)]
    return range(min(years), max(years) + 1) if years else range(0)


class Amounts:
    """Reads the columns that add up, each different cell once."""

    def __init__(self, pack: Pack, columns: Columns) -> None:
        self.pack, self.inputs = pack, columns.inputs
        self._known: dict[tuple[str, object, Style], Quantity | None] = {}

    def of(self, line: Line, name: str) -> Quantity | None:
        """None where the cell is empty or faulty. A fault is reported where the row is read."""
        cell = single(line.cell(name))
        if cell is None:
            return None
        key = (name, cell, line.sheet.styles[name])
        if key not in self._known:
            try:
                self._known[key] = self.read(line, name)
            except Refusal:
                self._known[key] = None
        return self._known[key]

    def read(self, line: Line, name: str) -> Quantity | None:
        """Reads an amount without checking the column's range, which a total may pass."""
        cell, column = single(line.cell(name)), self.inputs[name]
        if cell is None or not line.text(name):
            return None
        quantity = read_quantity(self.pack, column, cell, line.sheet.styles[name])
        return quantity._replace(half_digit=0) if column.spec.type == "integer" else quantity


def captions_of(sheet: Sheet, columns: Columns) -> dict[int, Caption]:
    """By row. Each different label is judged once, so a long table costs little."""
    captions: dict[int, Caption] = {}
    for name in (name for name in columns.labels if name in sheet.cells):
        cells = sheet.cells[name]
        distinct = set(cells) if sheet.headings else set(map(single, cells))
        least = Hint.FAINT if name in columns.naming else Hint.QUALIFIED
        hints = {c: hint for c in distinct if c and (hint := hint_of(wording(c), sheet.conventions)) >= least}
        for index, cell in enumerate(map(single, cells)) if hints else ():
            if cell in hints and hints[cell] > captions.get(index, NO_CAPTION).hint:
                captions[index] = Caption(hints[cell], wording(cell), name)
    return captions


def lines_of(sheets: list[Sheet], captions: list[dict[int, Caption]]) -> Iterator[Line]:
    """A table's lines in the order written. Rows get odd numbers, so that totals fit between them."""
    start = 0
    for sheet, own in zip(sheets, captions, strict=True):
        for index in range(len(sheet.lines)):
            yield Line(sheet, index, start + 2 * index + 1, own.get(index, NO_CAPTION))
        for total in sheet.totals:
            index = bisect_left(sheet.lines, total.line)
            yield Line(sheet, index, start + 2 * index, Caption(Hint.PLAIN, total.label), total)
        start += 2 * len(sheet.lines) + 2
