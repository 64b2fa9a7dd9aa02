"""What calamine does not tell of a workbook, taken from its XML: extents and failed formulas."""

import io
import re
import zipfile
from collections.abc import Iterator
from html import unescape

from cdmrules.common import limits
from cdmrules.common.problems import Place, fault
from cdmrules.inputs.files.cells import EMPTY, ErrorCell, GridCell
from cdmrules.inputs.files.grids import check_extent

_FORMULA = re.compile(
    r"<(?:\w+:)?c\b([^>/]*)><(?:\w+:)?f\b(?:[^>]*/>|[^>]*>[^<]*</(?:\w+:)?f>)(?:<(?:\w+:)?v>([^<]*)<)?"
)
_RECALCULATE = "Open the workbook in Excel or LibreOffice, let it calculate, and save it."

CellRows = list[list[GridCell]]


class Archive:
    """The parts of an xlsx or ods file. An xls file has none."""

    def __init__(self, data: bytes, place: Place) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data)) if data.startswith(b"PK") else None
        if self._zip and sum(member.file_size for member in self._zip.infolist()) > limits.UNZIPPED_BYTES:
            megabytes = limits.UNZIPPED_BYTES // 1_000_000
            raise fault(place, f"unzipped, this workbook passes the limit of {megabytes} MB.", "Use CSV.")

    def part(self, name: str) -> str:
        if self._zip is None or name not in self._zip.namelist():
            return ""
        return self._zip.read(name).decode("utf-8", "replace")


class XlsxSheet:
    def __init__(self, archive: Archive, name: str) -> None:
        self.archive, self.name = archive, name
        sheets = re.findall(r"<(?:\w+:)?sheet\b[^>]*", archive.part("xl/workbook.xml"))
        link = next((_attribute(tag, r"\w+:id") for tag in sheets if _attribute(tag, "name") == name), "")
        links = re.findall(r"<Relationship\b[^>]*", archive.part("xl/_rels/workbook.xml.rels"))
        target = next((_attribute(tag, "Target") for tag in links if _attribute(tag, "Id") == link), "")
        self.xml = archive.part(target[1:] if target.startswith("/") else f"xl/{target}")  # empty in other kinds

    def extent(self) -> tuple[int, int]:
        """Rows and columns, up to the farthest cell that holds anything."""
        filled = re.findall(r'<(?:\w+:)?c\b[^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>', self.xml)
        width = max((position(letters + "1")[1] + 1 for letters in {pair[0] for pair in filled}), default=0)
        return max((int(pair[1]) for pair in filled), default=0), width

    def mark_errors(self, rows: CellRows) -> None:
        for reference, error in self._failed_formulas():
            row, column = position(reference)
            rows.extend([] for _ in range(row + 1 - len(rows)))
            rows[row].extend(EMPTY for _ in range(column + 1 - len(rows[row])))
            rows[row][column] = error

    def _failed_formulas(self) -> Iterator[tuple[str, ErrorCell]]:
        formulas = _FORMULA.findall(self.xml)
        # Some programs store 0 for every formula, and ask Excel to calculate on opening.
        all_zero = {value for _, value in formulas} == {"0"}
        placeholders = all_zero and "fullCalcOnLoad" in self.archive.part("xl/workbook.xml")
        for tag, value in formulas:
            reference, kind = _attribute(tag, "r"), _attribute(tag, "t")
            subject = f"the formula in {self.name}!{reference}"
            if reference and kind == "e":
                yield reference, ErrorCell(f"{subject} gives {value}.", "Correct the formula.")
            elif reference and (placeholders or (not value and kind != "str")):
                yield reference, ErrorCell(f"{subject} has no stored value.", _RECALCULATE)


class OdsContent:
    def __init__(self, archive: Archive) -> None:
        self.xml = archive.part("content.xml")  # empty in other kinds

    def check_repeats(self, place: Place) -> None:
        """An ods file can describe a vast table in a few bytes."""
        for table in self.xml.split("<table:table ")[1:]:
            height = widest = 0
            for row in table.split("<table:table-row")[1:]:
                height += int(_attribute(row[: row.find(">")], "number-rows-repeated") or 1)
                if (last := row.rfind("office:value-type")) >= 0:
                    cells = re.findall(r"<table:(?:covered-)?table-cell[^>]*", row[: row.find(">", last)])
                    widest = max(widest, sum(int(_attribute(c, "number-columns-repeated") or 1) for c in cells))
                    check_extent(height, widest, place)

    def check_formulas(self, place: Place) -> None:
        if any("value-type" not in tag for tag in re.findall(r"<table:table-cell[^>]*table:formula=[^>]*", self.xml)):
            raise fault(place, "a formula in this workbook has no stored value.", _RECALCULATE)


def position(reference: str) -> tuple[int, int]:
    """The row and column of a reference such as `C7`, counted from 0."""
    letters = reference.rstrip("0123456789")
    column = 0
    for letter in letters:
        column = column * 26 + ord(letter) - 64
    return int(reference[len(letters) :] or 0) - 1, column - 1


def _attribute(tag: str, name: str) -> str:
    found = re.search(rf'\b{name}="([^"]*)"', tag)
    return unescape(found[1]) if found else ""
