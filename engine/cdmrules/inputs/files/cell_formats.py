"""Finds how each number of a workbook is shown, which calamine does not tell.

openpyxl knows the built-in formats of xlsx, and xlrd reads those of xls. Sheets of XML are streamed through a parser,
which spares loading the whole workbook a second time.
"""

import io
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING
from xml.etree import ElementTree
from xml.parsers import expat

from cdmrules.inputs.files.cells import NumberCell
from cdmrules.inputs.files.markup import Archive, CellRows, position
from cdmrules.inputs.files.number_formats import Shown, decimals_printed, shown_by

if TYPE_CHECKING:
    from xlrd import Book

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"


class XlsxFormats:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive

    @cached_property
    def codes(self) -> dict[str, str]:
        """The format of each cell style, by the style's number."""
        from openpyxl.styles.numbers import BUILTIN_FORMATS

        # Only these two lists are read, so that an odd font or fill cannot stop a sound table.
        styles = ElementTree.fromstring(self.archive.part("xl/styles.xml") or "<none/>")
        known = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        known["44"] = known["43"]  # openpyxl's copy of this one lacks its semicolons
        known |= {own.get("numFmtId", ""): own.get("formatCode", "") for own in styles.iterfind("{*}numFmts/*")}
        used = (known.get(style.get("numFmtId", "0"), "General") for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return {str(index): code for index, code in enumerate(used) if code != "General"}

    def mark(self, rows: CellRows, xml: str) -> None:
        codes, row, column = self.codes, -1, -1

        def enter(tag: str, attributes: dict[str, str]) -> None:
            nonlocal row, column
            tag = tag.rpartition(":")[2]
            if tag == "row":
                row, column = int(attributes.get("r", row + 2)) - 1, -1
            elif tag == "c":
                row, column = position(attributes["r"]) if "r" in attributes else (row, column + 1)
                if code := codes.get(attributes.get("s", "0")):
                    _apply(rows, row, column, code)

        if codes:
            parser = expat.ParserCreate()
            parser.StartElementHandler = enter
            parser.Parse(xml, True)


class XlsFormats:
    def __init__(self, data: bytes) -> None:
        self.data = data

    @cached_property
    def book(self) -> "Book":
        from xlrd import open_workbook

        return open_workbook(file_contents=self.data, formatting_info=True, on_demand=True, logfile=io.StringIO())

    def mark(self, rows: CellRows, name: str) -> None:
        """Where xlrd cannot read what calamine can, the numbers keep saying that their format is unknown."""
        try:
            sheet = self.book.sheet_by_name(name)
            codes = [self.book.format_map[style.format_key].format_str or "General" for style in self.book.xf_list]
            found = [[codes[cell.xf_index] for cell in row] for row in sheet.get_rows()]
        except Exception:  # xlrd has no one kind of error for a file that it does not understand
            return
        for row, in_row in enumerate(found):
            for column, code in enumerate(in_row):
                _apply(rows, row, column, code)


def mark_ods(rows: CellRows, xml: str, name: str) -> None:
    """An ods file stores each cell as it is shown, beside its value."""
    top = 0
    for element in _ods_rows(xml, name):
        height, left = int(element.get(f"{_TABLE}number-rows-repeated", 1)), 0
        for cell in element:
            width = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            if (value := cell.get(f"{_OFFICE}value")) is not None:
                text = "".join(piece for line in cell.findall(f"{_TEXT}p") for piece in line.itertext())
                shown = Shown(cell.get(f"{_OFFICE}value-type") == "percentage", decimals_printed(text, float(value)))
                for row in rows[top : top + height]:
                    row[left : left + width] = [
                        NumberCell(old.value, *shown) if isinstance(old, NumberCell) else old
                        for old in row[left : left + width]
                    ]
            left += width
        top += height


def _ods_rows(xml: str, name: str) -> Iterator[ElementTree.Element]:
    tables: list[str | None] = []  # a table may lie within another
    for event, element in ElementTree.iterparse(io.StringIO(xml), ("start", "end")):
        if element.tag == f"{_TABLE}table":
            tables = [*tables, element.get(f"{_TABLE}name")] if event == "start" else tables[:-1]
            if event == "end" and not tables and element.get(f"{_TABLE}name") == name:
                return
        elif event == "end" and element.tag == f"{_TABLE}table-row":
            if tables == [name]:
                yield element
            element.clear()


def _apply(rows: CellRows, row: int, column: int, code: str) -> None:
    if 0 <= row < len(rows) and 0 <= column < len(rows[row]) and isinstance(cell := rows[row][column], NumberCell):
        rows[row][column] = _formatted(cell.value, code)


@lru_cache(maxsize=4096)
def _formatted(value: float, code: str) -> NumberCell:
    return NumberCell(value, *shown_by(code, value))
