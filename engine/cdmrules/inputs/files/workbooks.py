"""Sheets of xlsx, xls and ods workbooks, with what calamine does not tell: percent formats and empty formulas."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from html import unescape
from pathlib import Path
from typing import Any

from cdmrules.common import limits
from cdmrules.common.files import read_bytes
from cdmrules.common.problems import InputError, Place, fault
from cdmrules.inputs.files.grids import Grid, check_extent
from cdmrules.inputs.writing.numerals import Stored

_FORMULA = re.compile(
    r"<(?:\w+:)?c\b([^>/]*)><(?:\w+:)?f\b(?:[^>]*/>|[^>]*>[^<]*</(?:\w+:)?f>)(?:<(?:\w+:)?v>([^<]*)<)?"
)
_RECALCULATE = "Open the workbook in Excel or LibreOffice, let it calculate, and save it."


class Broken(str):
    """A cell that has no usable value. Its text says why; it is a fault only if its column is read."""


def _attribute(tag: str, name: str) -> str:
    found = re.search(rf'\b{name}="([^"]*)"', tag)
    return unescape(found[1]) if found else ""


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    column = 0
    for letter in letters:
        column = column * 26 + ord(letter) - 64
    return int(reference[len(letters) :] or 0) - 1, column - 1


class Workbook:
    def __init__(self, path: Path, asked_at: Place | None) -> None:
        from python_calamine import CalamineWorkbook

        self.place = Place(str(path))
        data = read_bytes(path, limits.TABLE_BYTES, asked_at)
        self._archive: zipfile.ZipFile | None = None
        self._content = ""
        with self._reading():
            if data.startswith(b"PK"):
                self._archive = zipfile.ZipFile(io.BytesIO(data))
                if sum(member.file_size for member in self._archive.infolist()) > limits.UNZIPPED_BYTES:
                    megabytes = limits.UNZIPPED_BYTES // 1_000_000
                    raise fault(self.place, f"unzipped, this workbook passes the limit of {megabytes} MB.", "Use CSV.")
                self._content = self._member("content.xml")
                self._check_repeats()
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
            self.names: list[str] = list(self._book.sheet_names)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        from python_calamine import CalamineError

        try:
            yield
        except BaseException as error:
            damaged = (CalamineError, zipfile.BadZipFile, zlib.error, ValueError, OSError, EOFError, RuntimeError)
            panic = type(error).__name__ == "PanicException"
            if isinstance(error, InputError) or not (panic or isinstance(error, (*damaged, OverflowError))):
                raise
            cause = "this workbook cannot be opened: it is damaged, has a password, or is of another kind."
            raise fault(self.place, cause, "Save it again as .xlsx, with no password.") from None

    def _member(self, name: str) -> str:
        present = self._archive is not None and name in self._archive.namelist()
        return self._archive.read(name).decode("utf-8", "replace") if self._archive and present else ""

    def _check_repeats(self) -> None:
        """An ods file can describe a vast table in a few bytes."""
        for table in self._content.split("<table:table ")[1:]:
            height = widest = 0
            for row in table.split("<table:table-row")[1:]:
                height += int(_attribute(row[: row.find(">")], "number-rows-repeated") or 1)
                if (last := row.rfind("office:value-type")) >= 0:
                    cells = re.findall(r"<table:(?:covered-)?table-cell[^>]*", row[: row.find(">", last)])
                    widest = max(widest, sum(int(_attribute(c, "number-columns-repeated") or 1) for c in cells))
                    check_extent(height, widest, self.place)

    def _sheet_xml(self, name: str) -> str:
        sheets = re.findall(r"<(?:\w+:)?sheet\b[^>]*", self._member("xl/workbook.xml"))
        link = next((_attribute(tag, r"\w+:id") for tag in sheets if _attribute(tag, "name") == name), "")
        links = re.findall(r"<Relationship\b[^>]*", self._member("xl/_rels/workbook.xml.rels"))
        target = next((_attribute(tag, "Target") for tag in links if _attribute(tag, "Id") == link), "")
        return self._member(target[1:] if target.startswith("/") else f"xl/{target}")

    def grid(self, name: str) -> Grid:
        place = self.place._replace(sheet=name)
        with self._reading():
            xml = self._sheet_xml(name)
            filled = re.findall(r'<(?:\w+:)?c\b[^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>', xml)
            widest = max((_position(letters + "1")[1] + 1 for letters in {pair[0] for pair in filled}), default=0)
            check_extent(max((int(pair[1]) for pair in filled), default=0), widest, place)
            sheet = self._book.get_sheet_by_name(name)
            cells = sheet.to_python(skip_empty_area=False) if sheet.start else []
            rows = [[_text(cell) for cell in row] for row in cells]
            self._mark_percentages(xml, rows)
            self._mark_broken(xml, name, rows)
            for (top, left), (bottom, _) in sheet.merged_cell_ranges or []:
                # A label merged down belongs to each row; a number merged down would be counted twice.
                for row in rows[top + 1 : bottom + 1]:
                    if left < len(row) and re.fullmatch(r"\d{4}|.*[^\d.].*", rows[top][left], re.S):
                        row[left] = rows[top][left]
        return Grid(place, rows)

    def _mark_percentages(self, xml: str, rows: list[list[str]]) -> None:
        if xml:
            styles = self._member("xl/styles.xml")
            custom = re.findall(r"<(?:\w+:)?numFmt\b[^>]*", styles)
            codes = {_attribute(tag, "numFmtId"): _attribute(tag, "formatCode") for tag in custom}
            formats = {"9", "10"} | {n for n, code in codes.items() if "%" in re.sub(r'"[^"]*"|\\.', "", code)}
            used = re.findall(r"<(?:\w+:)?xf\b[^>]*", styles.partition("cellXfs")[2].partition("cellXfs")[0])
            percent = {str(index) for index, tag in enumerate(used) if _attribute(tag, "numFmtId") in formats}
            tags = re.findall(rf'<(?:\w+:)?c\b[^>]*\bs="(?:{"|".join(percent)})"[^>]*', xml) if percent else []
            for row, column in (_position(_attribute(tag, "r")) for tag in tags):
                if 0 <= row < len(rows) and column < len(rows[row]) and isinstance(cell := rows[row][column], Stored):
                    cell.percent = True
            return
        tags = re.findall(r'<table:table-cell[^>]*office:value-type="percentage"[^>]*', self._content)
        shown = {float(_attribute(tag, "office:value") or 0) for tag in tags}
        for cell in (cell for row in rows for cell in row):
            if isinstance(cell, Stored):
                cell.percent = float(cell) in shown if self._content else None

    def _mark_broken(self, xml: str, name: str, rows: list[list[str]]) -> None:
        for tag in re.findall(r"<table:table-cell[^>]*table:formula=[^>]*", self._content):
            if "value-type" not in tag:
                raise fault(self.place, "a formula in this workbook has no stored value.", _RECALCULATE)
        formulas = _FORMULA.findall(xml)
        # Some programs store 0 for every formula, and ask Excel to calculate on opening.
        placeholders = {value for _, value in formulas} == {"0"} and "fullCalcOnLoad" in self._member("xl/workbook.xml")
        for tag, value in formulas:
            reference, kind = _attribute(tag, "r"), _attribute(tag, "t")
            if reference and (kind == "e" or placeholders or (not value and kind != "str")):
                row, column = _position(reference)
                rows.extend([] for _ in range(row + 1 - len(rows)))
                rows[row].extend("" for _ in range(column + 1 - len(rows[row])))
                state = f"gives {value}" if kind == "e" else "has no stored value"
                rows[row][column] = Broken(f"the formula in {name}!{reference} {state}.")


def broken_cell(cell: Broken, place: Place) -> InputError:
    return fault(place, str(cell), "Correct the formula." if " gives " in cell else _RECALCULATE)


def _text(cell: Any) -> str:
    if isinstance(cell, str | bool):
        return str(cell)
    if isinstance(cell, int | float):
        return Stored(f"{cell:.15g}")
    if isinstance(cell, datetime):
        return cell.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(cell, timedelta):
        return f"{cell.total_seconds():.15g} s"
    return cell.isoformat() if isinstance(cell, date) else str(cell)
