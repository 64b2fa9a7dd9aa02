"""An XlsxWriter workbook that takes the engine's values, and shares its formats."""

import io
from datetime import date, datetime
from fractions import Fraction

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from cdmrules.common.text import printable
from cdmrules.evaluation.display import show
from cdmrules.language.definitions import Definition
from cdmrules.language.values import Unknown, Value
from cdmrules.reports.content.amounts import format_of

Style = dict[str, str | int]
LONGEST_TEXT = 32000  # a cell holds 32,767 characters
_DAY_ZERO = date(1899, 12, 30)
_NUMBER_FORMATS = {
    ",.0f": "#,##0",
    ",.1f": "#,##0.0",
    ",.2f": "#,##0.00",
    ".1%": "0.0%",
    ".2%": "0.00%",
    ".3f": "0.000",
    ".4f": "0.0000",
}


class Book:
    def __init__(self, title: str) -> None:
        self._stream = io.BytesIO()
        self.xlsx = xlsxwriter.Workbook(
            self._stream, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        )
        self.xlsx.set_properties({"title": printable(title), "created": datetime(2000, 1, 1)})
        self._formats: dict[tuple[tuple[str, str | int], ...], Format] = {}

    def close(self) -> bytes:
        self.xlsx.close()
        return self._stream.getvalue()

    def format(self, **style: str | int) -> Format:
        key = tuple(sorted(style.items()))
        if key not in self._formats:
            self._formats[key] = self.xlsx.add_format(style)
        return self._formats[key]

    def heading(self, **style: str | int) -> Format:
        return self.format(bold=True, bg_color="#1F3A5F", font_color="white", **style)

    def put(self, sheet: Worksheet, row: int, column: int, value: Value, formula: str | None, style: Style) -> None:
        """A formula goes in with its value, for programs that do not recalculate."""
        dated = {"num_format": "yyyy-mm-dd"} if isinstance(value, date) else {}
        form, content = self.format(**{"align": "right", **style, **dated}), stored(value)
        if formula is not None:
            sheet.write_formula(row, column, f"={formula}", form, "#N/A" if type(value) is Unknown else content)
        elif isinstance(content, str):
            sheet.write_string(row, column, content[:LONGEST_TEXT], form)
        else:
            sheet.write(row, column, content, form)


def stored(value: Value) -> bool | float | str:
    """As a spreadsheet holds it."""
    if isinstance(value, bool):
        return value
    if isinstance(value, date):
        return float((value - _DAY_ZERO).days)
    return float(value) if isinstance(value, int | Fraction) else printable(show(value))


def number_format(definition: Definition, value: Value) -> str:
    """The pack's own, or one that suits the value. Years take no separator."""
    if own := _NUMBER_FORMATS.get(format_of(definition)):
        return own
    if not isinstance(value, int | Fraction):
        return "General"
    if not -2200 <= value <= 2200:
        return "#,##0.0"
    return "0.0#####" if value.denominator > 10**6 else "General"
