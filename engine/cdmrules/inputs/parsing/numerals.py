"""Numbers as people and spreadsheets write them."""

import re
import unicodedata
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from cdmrules.common.problems import Refusal
from cdmrules.common.text import Number, exact, excerpt
from cdmrules.common.yamlfile import Numeric
from cdmrules.inputs.case import Conventions
from cdmrules.inputs.files.cells import GridCell, MeasuredCell, NumberCell
from cdmrules.language.scales import with_carets


class Style(NamedTuple):
    """What settles an ambiguous number or date in one column."""

    decimal: str = ""  # '.' or ',', or '?' where even a point is in doubt
    stated: bool = False
    day_first: bool | None = None
    unit: str = ""
    factor: Number = 1  # by which the case multiplies the column
    shown_decimals: int | None = None  # of a workbook's number that arrives as text
    conventions: Conventions | None = None  # for a year, where its file has settings of its own


class Numeral(NamedTuple):
    value: Number
    half_digit: Number
    unit: str


STORED = Style(".")  # of a workbook's number, whatever the text around it does
_SIMPLE = re.compile(r"(-?[0-9]{1,20})(?:\.([0-9]{1,20}))?")
_NUMERAL = re.compile(
    r"([+-]?) ?([0-9]+(?:['.,_][0-9]+| [0-9]{2,3}(?![0-9/^]))*\.?|[.,][0-9]+)(?:[eE]([+-]?[0-9]{1,3}))?(-$)? *(.*)"
)
_SECOND_NUMBER = re.compile(r"[-+.,=<>~]\s*\d|[\d,]{3,}$")
_HALF_DIGITS = [Fraction(1, 2 * 10**decimals) for decimals in range(21)]
_GROUPED = re.compile(r"[0-9]*|[1-9][0-9]{0,2}(_[0-9]{3})+|[1-9][0-9]?(_[0-9]{2})+_[0-9]{3}")
_FOOTNOTE = re.compile(r"(\s*([*†‡§]+|\[\w{1,2}\]|\((?:[a-z]|[1-9]|note \d+)\)|⁽?[⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈ]+⁾?))$", re.I)
_MARKS = str.maketrans({"−": "-", "–": "-", "’": "'", "٫": ".", "٬": ",", "\u200b": "", "\u200e": "", "\ufeff": ""})
SET_THE_MARK = "Under 'reading:' in the case, or beside 'file:', set 'decimal: comma' or 'decimal: point'."


def without_footnote(text: str) -> str:
    found = _FOOTNOTE.search(text[-20:])
    rest = text[: len(text) - len(found[0])] if found else text
    return text if not rest or (found and found[0] in "²³" and re.search(r"(\b|\d|N)m$", rest)) else rest


def _clean(text: str) -> str:
    text = unicodedata.normalize("NFKC", with_carets(without_footnote(text.strip()))).translate(_MARKS)
    if not text.isascii():
        text = "".join(str(unicodedata.decimal(letter)) if letter.isdecimal() else letter for letter in text)
    text = re.sub(r"^'|^=\"(.*)\"$|[$€£₹¥]", r"\1", text).strip()
    return f"-{text[1:-1]}" if re.fullmatch(r"\([\d .,]+\)", text) else text


def _own_mark(digits: str) -> str:
    """The decimal mark that these digits show: '.', ',', '?' for 1,234 and 1.234, or '' for none."""
    marks = [letter for letter in digits if letter in ".,"]
    if not marks:
        return ""
    if len(marks) > 1:
        return marks[-1] if marks[0] != marks[-1] else ",."[marks[0] == ","]
    return "?" if re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", digits) else marks[0]


def marks_in(cells: Iterable[GridCell]) -> set[str]:
    """The decimal marks that some of these cells prove. A stored number proves none."""
    figures = (cell.figure if isinstance(cell, MeasuredCell) else cell for cell in cells)
    texts = (str(cell) for cell in figures if not isinstance(cell, NumberCell | Numeric))
    found = (_NUMERAL.fullmatch(_clean(text)) for text in texts if len(text) < 200)
    return {_own_mark(match[2]) for match in found if match} - {"", "?"}


def parse_numeral(cell: GridCell, style: Style) -> Numeral:
    if isinstance(cell, Numeric):
        return _checked(cell, Numeral(exact(cell.number), cell.half_digit, ""))
    if isinstance(cell, NumberCell):
        return _as_shown(_parse_text(str(cell), STORED), cell.shown_decimals)
    return _as_shown(_parse_text(str(cell), style), style.shown_decimals)


def _as_shown(numeral: Numeral, decimals: int | None) -> Numeral:
    """A format adds the zeros of 0.40. It never takes away a digit that is stored."""
    if decimals is None or decimals <= 0:
        return numeral
    return numeral._replace(half_digit=min(numeral.half_digit, _HALF_DIGITS[min(decimals, 20)]))


def _parse_text(text: str, style: Style) -> Numeral:
    if style.decimal in ("", ".") and (simple := _SIMPLE.fullmatch(text)):
        decimals = len(simple[2] or "")
        value = exact(Fraction(int(simple[1] + simple[2]), 10**decimals)) if decimals else int(text)
        return Numeral(value, _HALF_DIGITS[decimals], "")
    match = _NUMERAL.fullmatch(_clean(text)) if len(text) < 200 else None
    if match is None:
        raise _not_a_number(text)
    sign, digits, exponent, trailing_minus, unit = match.groups()
    mark = _decimal_mark(text, digits, "." if exponent and "," not in digits else _own_mark(digits), style)
    whole, _, part = digits.partition(mark) if mark else (digits, "", "")
    whole, part = re.sub("[ '.,]", "_", whole), part.replace(" ", "")
    if not _GROUPED.fullmatch(whole) or not re.fullmatch("[0-9]*", part) or _SECOND_NUMBER.match(unit):
        raise _not_a_number(text)
    step = Fraction(10) ** (int(exponent or 0) - len(part))
    value = int(whole + part) * step
    return _checked(text, Numeral(exact(-value if sign == "-" or trailing_minus else value), step / 2, unit.strip()))


def _checked(text: str, numeral: Numeral) -> Numeral:
    if not -(10**30) <= numeral.value <= 10**30 or 0 < 2 * numeral.half_digit < Fraction(1, 10**60):
        raise Refusal(f"'{excerpt(text)}' is too large or too small to be meant.", "Check the digits.")
    return numeral


def _decimal_mark(text: str, digits: str, own: str, style: Style) -> str:
    """The digits' own mark, or the column's where they leave it open."""
    if own != "?":
        if own and style.stated and own != style.decimal:
            raise Refusal(f"'{text}' does not use the decimal mark '{style.decimal}' that the case sets.", SET_THE_MARK)
        return own
    mark = style.decimal or ("." if "." in digits else "?")
    if mark == "?":
        whole, part = re.split("[.,]", digits)
        raise Refusal(
            f"'{text}' is ambiguous: it may be {whole}{part} or {whole} and {part} thousandths.", SET_THE_MARK
        )
    return mark


def _not_a_number(text: str) -> Refusal:
    return Refusal(f"'{excerpt(text)}' is not a number.", "Write digits, with a unit after them if you wish.")
