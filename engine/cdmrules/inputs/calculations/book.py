"""The cells of a workbook with their formulas. No macro is run, and no link is followed."""

import io
import warnings
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from cdmrules.common import limits
from cdmrules.common.files import read_bytes
from cdmrules.common.problems import Place, fault
from cdmrules.inputs.files.markup import reference_of
from cdmrules.inputs.files.workbooks import open_workbook

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

Stored = float | str | bool | date | None


class At(NamedTuple):
    """A cell. Rows and columns count from 1."""

    sheet: str
    row: int
    column: int

    def __str__(self) -> str:
        return f"{self.sheet}!{reference_of((self.row - 1, self.column - 1))}"

    def moved(self, down: int, right: int) -> "At":
        return At(self.sheet, self.row + down, self.column + right)


@dataclass
class Book:
    path: Path
    content: bytes
    sheets: list[str] = field(default_factory=list)
    values: dict[At, Stored] = field(default_factory=dict)  # of a formula, the result that was saved with it
    formulas: dict[At, str] = field(default_factory=dict)
    names: dict[tuple[str, str], str] = field(default_factory=dict)  # by sheet, or '', and the name in lower case
    hidden: set[At] = field(default_factory=set)

    @property
    def was_calculated(self) -> bool:
        """Programs that cannot calculate store 0 or nothing for every formula."""
        return any(self.values.get(at) for at in self.formulas)


def read_book(path: Path) -> Book:
    import openpyxl

    book = Book(path, read_bytes(path, limits.TABLE_BYTES))
    _check_size(path)
    try:
        with warnings.catch_warnings(action="ignore"):
            written, saved = (
                openpyxl.load_workbook(io.BytesIO(book.content), data_only=own, keep_links=False)
                for own in (False, True)
            )
    except Exception:  # openpyxl has no error of its own for a damaged part
        raise fault(
            Place(str(path)), "its formulas cannot be read.", "Open it in Excel, and save it as .xlsx."
        ) from None
    book.names = {("", name.casefold()): own.attr_text for name, own in written.defined_names.items()}
    for sheet in written.worksheets:
        _add_sheet(book, sheet, saved[sheet.title])
    return book


def _check_size(path: Path) -> None:
    """The reader of tables refuses what is damaged or too large, before anything is loaded whole."""
    file = open_workbook(path, None)
    if sum(len(row) for name in file.names for row in file.grid(name).rows) > limits.CALCULATION_CELLS:
        cause = f"it has over {limits.CALCULATION_CELLS:,} cells, which is too many for its formulas to be audited."
        raise fault(Place(str(path)), cause, "Ask for a copy without the raw records, or give the claims in a table.")


def _add_sheet(book: Book, sheet: "Worksheet", saved: "Worksheet") -> None:
    book.sheets.append(sheet.title)
    book.names |= {(sheet.title, name.casefold()): own.attr_text for name, own in sheet.defined_names.items()}
    rows = {row for row, own in sheet.row_dimensions.items() if own.hidden}
    spans = [range(own.min or 0, (own.max or 0) + 1) for own in sheet.column_dimensions.values() if own.hidden]
    for (row, column), cell in sheet._cells.items():  # only those that exist, however far apart
        if cell.value is None:
            continue
        at, value = At(sheet.title, row, column), saved.cell(row, column).value
        if cell.data_type == "f":
            book.formulas[at] = str(getattr(cell.value, "text", cell.value))
        is_number = isinstance(value, int | float) and not isinstance(value, bool)
        book.values[at] = float(value) if is_number else value if isinstance(value, str | bool | date | None) else None
        if sheet.sheet_state != "visible" or row in rows or any(column in span for span in spans):
            book.hidden.add(at)
