"""Where a value stands in a workbook."""

import re
from typing import NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell


class Address(NamedTuple):
    sheet: str
    row: int  # from 0
    column: int  # from 0

    @property
    def a1(self) -> str:
        return str(xl_rowcol_to_cell(self.row, self.column))

    def __str__(self) -> str:
        """The address as a formula on another sheet writes it."""
        return f"{quoted(self.sheet)}!{self.a1}"


def quoted(sheet: str) -> str:
    return sheet if re.fullmatch(r"[A-Za-z]{4,}", sheet) else "'" + sheet.replace("'", "''") + "'"
