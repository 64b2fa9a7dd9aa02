"""The markup of xls sheets, through xlrd."""

import io
import struct
from collections.abc import Iterator

from cdmrules.common.problems import Place
from cdmrules.inputs.files.markup import Formula, Markup, Spot

_FORMULA, _END, _START = 0x0006, 0x000A, 0x0809  # kinds of record


class Xls:
    def __init__(self, data: bytes) -> None:
        from xlrd import open_workbook

        try:
            self.book = open_workbook(
                file_contents=data,
                formatting_info=True,
                on_demand=True,
                logfile=io.StringIO(),
                ignore_workbook_corruption=True,  # a harmless flaw that some exporters share
            )
        except Exception as error:  # xlrd has no one kind of error for a damaged file
            raise ValueError from error

    def markup(self, place: Place) -> Markup:
        try:
            return self._markup(place.sheet)
        except Exception as error:
            raise ValueError from error

    def _markup(self, name: str) -> Markup:
        from xlrd import XL_CELL_ERROR, error_text_from_code

        found = Markup()
        if name not in self.book.sheet_names():  # a chart
            return found
        sheet, formats = self.book.sheet_by_name(name), self.book.format_map
        codes = [formats[xf.format_key].format_str if xf.format_key in formats else "" for xf in self.book.xf_list]
        for row, cells in enumerate(sheet.get_rows()):
            for column, cell in enumerate(cells):
                if cell.ctype == XL_CELL_ERROR:
                    found.errors[row, column] = error_text_from_code.get(cell.value, "an error")
                elif cell.value != "" and (code := codes[cell.xf_index]):
                    found.codes[row, column] = code
        found.hidden_rows = [range(row, row + 1) for row, info in sorted(sheet.rowinfo_map.items()) if info.hidden]
        for spot in self._formulas(self.book._sh_abs_posn[sheet.number]):
            found.formulas[spot] = Formula("", str(sheet.cell_value(*spot)))
        return found

    def _formulas(self, at: int) -> Iterator[Spot]:
        """xlrd gives a formula's result without saying that it is one."""
        depth = 0  # a chart lies within its sheet
        while True:
            kind, length = struct.unpack_from("<HH", self.book.mem, at)
            depth += (kind == _START) - (kind == _END)
            if depth <= 0:
                return
            if kind == _FORMULA and depth == 1:
                row, column = struct.unpack_from("<HH", self.book.mem, at + 4)
                yield row, column
            at += 4 + length
