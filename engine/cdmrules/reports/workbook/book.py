"""An XlsxWriter workbook that takes the engine's values, and shares its formats."""

import io
import textwrap
from datetime import date, datetime
from fractions import Fraction

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.utility import xl_rowcol_to_cell
from xlsxwriter.worksheet import Worksheet

from cdmrules.common.text import printable
from cdmrules.evaluation.display import show
from cdmrules.language.definitions import Definition
from cdmrules.language.values import Unknown, Value, is_number
from cdmrules.reports.content.amounts import format_of
from cdmrules.reports.workbook.addresses import Address, quoted

Style = dict[str, str | int]
LONGEST_TEXT = 32000  # a cell holds 32,767 characters
GREY = "#666666"
LIVE_INPUT: Style = {"font_color": "#0000FF", "bg_color": "#FFF9E5"}
FIXED_INPUT: Style = {"font_color": "#555555", "bg_color": "#EEEEEE"}
ALARM: Style = {"bg_color": "#C00000", "font_color": "#FFFFFF"}
_A4 = 9
_TRUTH = '"TRUE";"TRUE";"FALSE"'  # LibreOffice would show 1 and 0
_LAST_YEAR = 2200
_DECIMALS = ((100, "#,##0.0"), (1, "0.000"), (0.01, "0.0000"), (0.0001, "0.000000"))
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
        self._stream, self._title = io.BytesIO(), printable(title)
        self.contents: dict[str, str] = {}  # what each sheet holds
        self.live_numbers: dict[str, list[tuple[int, int]]] = {}  # by sheet, the row and column of each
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
            self._formats[key] = self.xlsx.add_format({"valign": "top", **style})
        return self._formats[key]

    def heading(self, **style: str | int) -> Format:
        return self.format(bold=True, bg_color="#1F3A5F", font_color="white", **style)

    def titled_sheet(self, name: str, title: str, subtitle: str) -> Worksheet:
        """Set up for printing, with the case and the page's number at the foot."""
        sheet = self.xlsx.add_worksheet(name)
        self.text(sheet, 0, 0, title, {"bold": True, "font_size": 15})
        self.text(sheet, 1, 0, subtitle, {"font_color": GREY})
        self.contents[name] = subtitle if title == name else title
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        sheet.set_footer(f"&L&8 {self._title[:100].replace('&', '&&')}&R&8 &A, page &P of &N")
        return sheet

    def name(self, name: str, address: Address) -> None:
        cell = xl_rowcol_to_cell(address.row, address.column, True, True)
        self.xlsx.define_name(name, f"={quoted(address.sheet)}!{cell}")

    def text(self, sheet: Worksheet, row: int, column: int, text: str, style: Style) -> None:
        if text:
            sheet.write_string(row, column, printable(text)[:LONGEST_TEXT], self.format(**{"align": "left", **style}))
        elif "top" in style or "bg_color" in style:
            sheet.write_blank(row, column, None, self.format(**style))

    def symbol(self, sheet: Worksheet, row: int, column: int, symbol: str, style: Style) -> None:
        """What follows the first underscore is its subscript."""
        head, _, below = printable(symbol).partition("_")
        if head and below:
            lowered = self.format(**style, font_script=2)
            sheet.write_rich_string(
                row, column, self.format(**style), head, lowered, below.replace("_", ","), self.format(**style)
            )
        else:
            self.text(sheet, row, column, symbol, style)

    def put(self, sheet: Worksheet, row: int, column: int, value: Value, formula: str | None, style: Style) -> None:
        """A formula goes in with its value, for programs that do not recalculate."""
        dated: Style = {"num_format": "yyyy-mm-dd"} if isinstance(value, date) else {}
        dated = {"text_wrap": True} if isinstance(value, str) else dated
        dated = {"num_format": _TRUTH} if isinstance(value, bool) else dated
        form, content = self.format(**{"align": "right", **style, **dated}), stored(value)
        if formula is not None:
            sheet.write_formula(row, column, f"={formula}", form, "#N/A" if type(value) is Unknown else content)
        elif isinstance(content, str):
            sheet.write_string(row, column, content[:LONGEST_TEXT], form)
        else:
            sheet.write(row, column, content, form)
            if is_number(value) and LIVE_INPUT.items() <= style.items():
                self.live_numbers.setdefault(sheet.name, []).append((row, column))


def stored(value: Value) -> bool | float | str:
    """As a spreadsheet holds it."""
    if isinstance(value, bool):
        return value
    if isinstance(value, date):
        return float((value - _DAY_ZERO).days)
    return float(value) if isinstance(value, int | Fraction) else printable(show(value))


def number_format(definition: Definition | None, *values: Value) -> str:
    """The pack's own, or one that suits the values of a row. Years take no separator."""
    if definition and (own := _NUMBER_FORMATS.get(format_of(definition).lstrip("+"))):
        return own
    numbers = [value for value in values if is_number(value)]
    largest = max((abs(float(number)) for number in numbers), default=0)
    if largest > _LAST_YEAR:
        return "#,##0"
    if all(number.denominator == 1 for number in numbers):
        return "General"
    return next((form for least, form in _DECIMALS if largest >= least), "0.000E+00")


def given_format(value: Value) -> str:
    """An input shows the digits that it was given, and a mean of records a sensible number of them."""
    if not is_number(value) or (value * 10**6).denominator > 1:
        return number_format(None, value)
    return "General" if abs(float(value)) <= _LAST_YEAR else "#,##0" if value.denominator == 1 else "#,##0.0#####"


def row_height(*texts: tuple[str, int, int]) -> float:
    """The height in points of texts that wrap, each with its column's width and font. Not all programs fit rows."""
    lines = ((len(textwrap.wrap(text[:2000], max(int(width * 11 / size), 1))), size) for text, width, size in texts)
    return min(max([15, *(count * size * 1.3 + 1 for count, size in lines)]), 400)
