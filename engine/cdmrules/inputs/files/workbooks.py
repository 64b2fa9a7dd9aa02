"""The sheets of xlsx, xls and ods workbooks, as grids."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from functools import lru_cache
from pathlib import Path
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from cdmrules.common import limits
from cdmrules.common.files import read_bytes
from cdmrules.common.problems import InputError, Place, fault
from cdmrules.common.text import fold, listed
from cdmrules.inputs.files.cells import EMPTY, DateCell, DurationCell, ErrorCell, GridCell, NumberCell, is_filled
from cdmrules.inputs.files.formulas import RECALCULATE, doubtful_zeros, failed_cells
from cdmrules.inputs.files.grids import Grid
from cdmrules.inputs.files.markup import Archive, CellRows, Markup, Spot, reference_of
from cdmrules.inputs.files.meanings import apply_formats, repeat_merged_labels, years_as_dates
from cdmrules.inputs.files.ods import Ods
from cdmrules.inputs.files.xls import Xls
from cdmrules.inputs.files.xlsx import Xlsx

CASE_SHEET = "case"
_SMALL = 500_000  # bytes


def open_workbook(path: Path, asked_at: Place | None) -> "Workbook":
    """Several tables read one workbook, and each answer that is tried reads it again, so small ones are kept."""
    data = read_bytes(path, limits.TABLE_BYTES, asked_at)
    return (_kept if len(data) < _SMALL else Workbook)(path, data)


@lru_cache(maxsize=12)
def _kept(path: Path, data: bytes) -> "Workbook":
    return Workbook(path, data)


class Workbook:
    def __init__(self, path: Path, data: bytes) -> None:
        from python_calamine import CalamineWorkbook, SheetVisibleEnum

        self.place = Place(str(path))
        self._grids: dict[str, Grid] = {}
        with self._reading():
            self._kind = _kind_of(data, self.place)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
            self.names: list[str] = list(self._book.sheet_names)
            self.hidden = [s.name for s in self._book.sheets_metadata if s.visible != SheetVisibleEnum.Visible]
        self.visible = [name for name in self.names if name not in self.hidden]

    def grid(self, name: str) -> Grid:
        """Shared among its readers, who must not change it."""
        if name not in self._grids:
            self._grids[name] = self._read(name)
        return self._grids[name]

    def _read(self, name: str) -> Grid:
        place = self.place._replace(sheet=name)
        with self._reading():
            markup = self._kind.markup(place)
            sheet = self._book.get_sheet_by_name(name)
            stored = sheet.to_python(skip_empty_area=False) if sheet.start else []
            rows = [[typed_cell(value) for value in row] for row in stored]
            apply_formats(rows, markup)
            for spot, error in failed_cells(markup, name):
                _put(rows, spot, error)
            notes = [*self._mend_years(rows, name), *self._unseen(rows, markup, name)]
            repeat_merged_labels(rows, markup.merged or sheet.merged_cell_ranges or [])
        grid = Grid(place, rows)
        grid.notes = [(kind, f"{place.short}: {message}") for kind, message in notes]
        return grid

    def _mend_years(self, rows: CellRows, name: str) -> list[tuple[str, str]]:
        """Our form has date cells that take a year. In any other workbook, 1905 may be meant."""
        is_form, mended = CASE_SHEET in map(fold, self.names), []
        for (row, column), year in years_as_dates(rows):
            cell = reference_of((row, column))
            if is_form:
                rows[row][column] = NumberCell(year)
                mended.append(f"{year} in {cell}")
            else:
                cause = f"{name}!{cell} holds {rows[row][column]}, which is what {year} becomes in a date cell."
                rows[row][column] = ErrorCell(cause, "Format the cell as text, and type the year or the date again.")
        return [("note", f"years typed into date cells were read as years: {listed(mended)}.")] if mended else []

    def _unseen(self, rows: CellRows, markup: Markup, name: str) -> Iterator[tuple[str, str]]:
        """What counts although nobody sees it on opening the workbook."""
        if name in self.hidden:
            yield "note", "this sheet is hidden, and was read."
        hidden = (at for run in markup.hidden_rows for at in range(run.start, min(run.stop, len(rows))))
        if lines := [str(at + 1) for at in hidden if any(map(is_filled, rows[at]))]:
            yield "note", f"hidden or filtered rows were read like the others: {listed(lines)}."
        if zeros := doubtful_zeros(markup, rows):
            cause = f"every formula stores 0 or nothing, as if never calculated: {listed(map(reference_of, zeros))}."
            yield "CL", f"{cause} {RECALCULATE} If 0 is right, type it in."

    @contextmanager
    def _reading(self) -> Iterator[None]:
        from python_calamine import CalamineError

        try:
            yield
        except BaseException as error:
            damaged = (CalamineError, zipfile.BadZipFile, zlib.error, ValueError, OSError, EOFError, RuntimeError)
            panic = type(error).__name__ == "PanicException"
            if isinstance(error, InputError) or not (
                panic or isinstance(error, (*damaged, OverflowError, ParseError, ExpatError))
            ):
                raise
            cause = "this workbook cannot be opened: it is damaged, has a password, or is of another kind."
            raise fault(self.place, cause, "Save it again as .xlsx, with no password.") from None


def _kind_of(data: bytes, place: Place) -> Xlsx | Xls | Ods:
    """Tells the kind of workbook by its content, whatever its name says."""
    archive = Archive(data, place)
    if "content.xml" in archive.names:
        return Ods(archive, place)
    return Xlsx(archive) if archive.names else Xls(data)


def _put(rows: CellRows, spot: Spot, cell: GridCell) -> None:
    row, column = spot
    rows.extend([] for _ in range(row + 1 - len(rows)))
    rows[row].extend(EMPTY for _ in range(column + 1 - len(rows[row])))
    rows[row][column] = cell


def typed_cell(value: str | float | date | time | timedelta, percent: bool | None = False) -> GridCell:
    if isinstance(value, str | bool):
        return str(value) or EMPTY
    if isinstance(value, int | float):
        return NumberCell(value, percent)
    return DurationCell(value) if isinstance(value, timedelta) else DateCell(value)
