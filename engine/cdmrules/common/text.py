"""Comparing and printing words and numbers."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache

Number = int | Fraction

_LETTERS = str.maketrans({"ø": "o", "æ": "ae", "ß": "ss", "ł": "l", "đ": "d", "ı": "i"})
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """The letters and digits of a name, without case or accents."""
    plain = text.lower() if text.isascii() else unicodedata.normalize("NFKD", text.casefold().translate(_LETTERS))
    return "".join(filter(str.isalnum, plain))


def fold_label(label: object) -> str:
    """A row's label keeps its signs: potline 1-1 is not potline 11."""
    return " ".join(str(label).casefold().replace("_", " ").split())


def printable(text: str) -> str:
    """Control characters would steer a terminal and are not allowed in XML."""
    return _CONTROL.sub("\ufffd", text)


def excerpt(text: object) -> str:
    whole = str(text)
    return whole if len(whole) <= 60 else whole[:57] + "..."


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}" + ("" if number == 1 else "s")


def listed(words: Iterable[str], most: int = 6) -> str:
    items = list(words)
    return ", ".join(items[:most]) + (f" and {len(items) - most} more" if len(items) > most else "")


def exact(number: Number) -> Number:
    return number.numerator if number.denominator == 1 else number


def from_float(number: float) -> Number:
    """The decimal that a float stands for: 0.1, not its binary neighbour."""
    return exact(Fraction(f"{number:.15g}"))


def show_number(number: Number | float, spec: str = "") -> str:
    """Six significant digits, or a format such as `,.0f`. Halves round up, as in a spreadsheet."""
    if isinstance(number, float):
        number = from_float(number)
    decimal = _WIDE.divide(Decimal(number.numerator), Decimal(number.denominator))
    if spec:
        places = re.search(r"\.(\d+)", spec)
        digits = (int(places[1]) if places else 0) + (2 if spec.endswith("%") else 0)
        rounded = _WIDE.quantize(decimal, Decimal(1).scaleb(-digits))
        return format(rounded or abs(rounded), spec)
    if number.denominator == 1:
        return str(number) if 1850 <= number <= 2200 else f"{number.numerator:,}"  # years take no separator
    digits = max(1, 5 - decimal.adjusted())
    if digits > 14:
        return f"{float(number):.6g}"
    return format(_WIDE.quantize(decimal, Decimal(1).scaleb(-digits)), ",f").rstrip("0").rstrip(".")
