"""The markup of ods sheets, which store each cell as it is shown, beside its value."""

import io
from itertools import product
from xml.etree.ElementTree import Element, iterparse

from cdmrules.common.problems import Place
from cdmrules.inputs.files.grids import check_extent
from cdmrules.inputs.files.markup import Archive, Formula, Markup, Spot

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


class Ods:
    """All sheets are read at once: a few bytes can describe a vast table, which calamine would build on opening."""

    def __init__(self, archive: Archive, place: Place) -> None:
        self.sheets: dict[str, Markup] = {}
        depth, sheet = 0, _Sheet(place)  # a table may lie within another
        for event, element in iterparse(io.BytesIO(archive.part("content.xml")), ("start", "end")):
            if element.tag == f"{_TABLE}table":
                depth += 1 if event == "start" else -1
                if event == "start" and depth == 1:
                    sheet = _Sheet(place)
                    self.sheets[element.get(f"{_TABLE}name", "")] = sheet.found
            elif event == "end" and depth == 1 and element.tag == f"{_TABLE}table-row":
                sheet.add_row(element)
                element.clear()

    def markup(self, place: Place) -> Markup:
        return self.sheets.get(place.sheet) or Markup()


class _Sheet:
    def __init__(self, place: Place) -> None:
        self.place, self.found = place, Markup()
        self.height = self.width = 0

    def add_row(self, row: Element) -> None:
        rows, left = range(self.height, self.height + _count(row, "rows-repeated")), 0
        if row.get(f"{_TABLE}visibility", "visible") != "visible":
            self.found.hidden_rows.append(rows)
        for cell in row:
            columns = range(left, left + _count(cell, "columns-repeated"))
            if f"{_OFFICE}value-type" in cell.attrib or f"{_TABLE}formula" in cell.attrib or len(cell):
                self.width = max(self.width, columns.stop)
                check_extent(rows.stop, self.width, self.place)
                for spot in product(rows, columns):
                    self._add_cell(cell, spot)
            left = columns.stop
        self.height = rows.stop

    def _add_cell(self, cell: Element, spot: Spot) -> None:
        text = "".join(piece for line in cell.findall(f"{_TEXT}p") for piece in line.itertext())
        kind, formula = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_TABLE}formula")
        if cell.get(f"{_CALC}value-type") == "error" or (formula and _is_error(text)):
            self.found.errors[spot] = text
        elif kind != "string":
            self.found.printed[spot] = text, kind == "percentage"
        if formula:
            # A result of "" has no type, but has its empty paragraph.
            stored = cell.get(f"{_OFFICE}value", text) if kind or (len(cell) and not text) else None
            plain = formula.partition("=")[2].replace("[.", "").replace(":.", ":").replace("]", "").replace(";", ",")
            self.found.formulas[spot] = Formula("" if "[" in plain else plain, stored)
        down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if down > 1 or across > 1:
            self.found.merged.append((spot, (spot[0] + down - 1, spot[1] + across - 1)))


def _is_error(text: str) -> bool:
    return text.startswith("Err:") or text == "#N/A" or (text.startswith("#") and text.endswith(("!", "?")))


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))
