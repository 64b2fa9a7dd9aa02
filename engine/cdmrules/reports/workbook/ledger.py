"""The sheets that list values, one on each row."""

from typing import NamedTuple

from xlsxwriter.worksheet import Worksheet

from cdmrules.common.text import printable
from cdmrules.language.values import Value
from cdmrules.reports.workbook.book import LONGEST_TEXT, Book, Style

_COLUMNS = {
    "Inputs": {"Input": 68, "Title": 50, "Value": 16, "Unit": 18, "Source": 44, "Note": 34},
    "Figures": {"Symbol": 40, "Title": 72, "Value": 18, "Unit": 18, "Clause": 44, "Note": 44},
    "Tests": {"Rule": 46, "Title": 70, "Holds": 12, "Unit": 6, "Clause": 44, "Note": 44},
    "Steps": {"Part of": 46, "Title": 56, "Value": 18, "Unit": 6, "Clause": 44, "Note": 30},
}
_VALUE = 2  # column C
_CAPTIONS = (0, 1, 3, 4, 5)


class Slot(NamedTuple):
    sheet: str
    row: int  # from 0

    @property
    def address(self) -> str:
        return f"{self.sheet}!C{self.row + 1}"

    def local(self, formula: str) -> str:
        """The formula as it is written on this sheet."""
        return formula.replace(f"{self.sheet}!", "")


class Captions(NamedTuple):
    """The texts around a value."""

    name: str
    title: str
    unit: str
    source: str
    note: str


class Ledger:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._sheets = {name: self._sheet(name, columns) for name, columns in _COLUMNS.items()}
        self._last_row = dict.fromkeys(_COLUMNS, 0)

    def reserve(self, sheet: str) -> Slot:
        """A formula can then name the row before it is written."""
        self._last_row[sheet] += 1
        return Slot(sheet, self._last_row[sheet])

    def write(self, slot: Slot, captions: Captions, value: Value, formula: str | None, style: Style) -> None:
        sheet = self._sheets[slot.sheet]
        for column, text in zip(_CAPTIONS, captions, strict=True):
            if text:
                sheet.write_string(slot.row, column, printable(text)[:LONGEST_TEXT])
        self._book.put(sheet, slot.row, _VALUE, value, formula and slot.local(formula), style)

    def _sheet(self, name: str, columns: dict[str, int]) -> Worksheet:
        book = self._book
        sheet = book.xlsx.add_worksheet(name)
        for index, (title, width) in enumerate(columns.items()):
            sheet.set_column(index, index, width, book.format(indent=1) if index == _VALUE + 1 else None)
            sheet.write_string(0, index, title, book.heading(align="right" if index == _VALUE else "left"))
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        return sheet
