"""What calamine does not tell of a sheet, in the same form for xlsx, xls and ods."""

import io
import zipfile
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from cdmrules.common import limits
from cdmrules.common.problems import Place, fault
from cdmrules.inputs.files.cells import GridCell

CellRows = list[list[GridCell]]
Spot = tuple[int, int]  # a row and a column, counted from 0
Area = tuple[Spot, Spot]  # its first cell and its last


class Formula(NamedTuple):
    text: str  # empty where the file does not give it as text
    stored: str | None  # its last result; None if there is none


@dataclass
class Markup:
    codes: dict[Spot, str] = field(default_factory=dict)  # number formats
    printed: dict[Spot, tuple[str, bool]] = field(default_factory=dict)  # in ods: the text, and if it is a percentage
    errors: dict[Spot, str] = field(default_factory=dict)
    formulas: dict[Spot, Formula] = field(default_factory=dict)
    hidden_rows: list[range] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)
    awaits_calculation: bool = False  # the file asks to be calculated when it is opened


class Archive:
    """The parts of an xlsx or ods file. An xls file has none."""

    def __init__(self, data: bytes, place: Place) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data)) if data.startswith(b"PK") else None
        self._written = {_plain(name): name for name in (self._zip.namelist() if self._zip else ())}
        self.names = set(self._written)
        if self._zip and sum(member.file_size for member in self._zip.infolist()) > limits.UNZIPPED_BYTES:
            megabytes = limits.UNZIPPED_BYTES // 1_000_000
            raise fault(place, f"unzipped, this workbook passes the limit of {megabytes} MB.", "Use CSV.")
        if self._zip and self._zip.testzip():  # calamine stops reading a part before its checksum
            raise zipfile.BadZipFile

    def part(self, name: str) -> bytes:
        return self._zip.read(self._written[_plain(name)]) if self._zip and _plain(name) in self.names else b""


def _plain(name: str) -> str:
    """Some programs name a workbook's parts with backslashes, or in another letter case, and Excel opens them."""
    return name.replace("\\", "/").lstrip("/").lower()


def position(reference: str) -> Spot:
    """The row and column of a reference such as `C7`."""
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :] or 0) - 1, _column(letters)


def reference_of(spot: Spot) -> str:
    from openpyxl.utils import get_column_letter

    return f"{get_column_letter(spot[1] + 1)}{spot[0] + 1}"


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    column = 0
    for letter in letters:
        column = column * 26 + ord(letter) - 64
    return column - 1
