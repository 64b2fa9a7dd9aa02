"""The sheets of xlsx, xls and ods workbooks, as grids."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from pathlib import Path
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from cdmrules.common import limits
from cdmrules.common.files import read_bytes
from cdmrules.common.problems import InputError, Place, fault
from cdmrules.inputs.files.cell_formats import XlsFormats, XlsxFormats, mark_ods
from cdmrules.inputs.files.cells import EMPTY, DateCell, DurationCell, GridCell, NumberCell
from cdmrules.inputs.files.grids import Grid, check_extent
from cdmrules.inputs.files.markup import Archive, CellRows, OdsContent, XlsxSheet

Area = tuple[tuple[int, int], tuple[int, int]]  # the row and column of its first cell, and of its last
_LABEL = re.compile(r"\d{4}|.*[^\d.].*", re.S)  # a year, or anything but a plain number


class Workbook:
    def __init__(self, path: Path, asked_at: Place | None) -> None:
        from python_calamine import CalamineWorkbook

        self.place = Place(str(path))
        data = read_bytes(path, limits.TABLE_BYTES, asked_at)
        with self._reading():
            self._archive = Archive(data, self.place)
            self._xlsx_formats, self._xls_formats = XlsxFormats(self._archive), XlsFormats(data)
            self._ods = OdsContent(self._archive)
            self._ods.check_repeats(self.place)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
            self.names: list[str] = list(self._book.sheet_names)

    def grid(self, name: str) -> Grid:
        place = self.place._replace(sheet=name)
        with self._reading():
            xlsx = XlsxSheet(self._archive, name)
            check_extent(*xlsx.extent(), place)
            sheet = self._book.get_sheet_by_name(name)
            stored = sheet.to_python(skip_empty_area=False) if sheet.start else []
            percent = False if xlsx.xml or self._ods.xml else None  # until the formats of an xls file are read
            rows = [[typed_cell(value, percent) for value in row] for row in stored]
            if xlsx.xml:
                self._xlsx_formats.mark(rows, xlsx.xml)
                xlsx.mark_errors(rows)
            elif self._ods.xml:
                mark_ods(rows, self._ods.xml, name)
                self._ods.check_formulas(self.place)
            else:
                self._xls_formats.mark(rows, name)
            repeat_merged_labels(rows, sheet.merged_cell_ranges or [])
        return Grid(place, rows)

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


def typed_cell(value: str | float | date | time | timedelta, percent: bool | None = False) -> GridCell:
    if isinstance(value, str | bool):
        return str(value) or EMPTY
    if isinstance(value, int | float):
        return NumberCell(value, percent)
    return DurationCell(value) if isinstance(value, timedelta) else DateCell(value)


def repeat_merged_labels(rows: CellRows, merged: Iterable[Area]) -> None:
    """A label merged down belongs to each row; a number merged down would be counted twice."""
    for (top, left), (bottom, _) in merged:
        for row in rows[top + 1 : bottom + 1]:
            if left < len(row) and _LABEL.fullmatch(str(rows[top][left])):
                row[left] = rows[top][left]
