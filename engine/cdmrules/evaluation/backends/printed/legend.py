"""What stands under "where": each symbol of an equation, once."""

from fractions import Fraction
from typing import NamedTuple

from cdmrules.common.text import show_number
from cdmrules.evaluation.display import show
from cdmrules.language.functions.forms.typeset import ATOM, COMPARING, Math
from cdmrules.language.symbols import SymbolText
from cdmrules.language.values import Plain, is_number

DIGITS = 5


class Printed(NamedTuple):
    symbols: Math
    numbers: Math


class Meaning(NamedTuple):
    text: str
    unit: str = ""


class Legend(dict[SymbolText, Meaning]):
    def enter(self, symbol: SymbolText, meaning: Meaning) -> Math:
        """A second thing with the same symbol gets a prime."""
        while self.setdefault(symbol, meaning).text != meaning.text:
            symbol = SymbolText(f"{symbol.head}′_{symbol.subscript}".rstrip("_"))
        return symbol.math


def rounded(value: Plain, has_decimals: bool = False) -> Math:
    """A number to five digits. A large number keeps all the digits before its point."""
    if not is_number(value):
        return Math("word", show(value))
    if type(value) is int or abs(Fraction(value)) < Fraction(1, 10**8):
        text = show_number(value)
    else:
        magnitude = int(f"{float(value):e}".partition("e")[2])
        text = show_number(value, f",.{max(3 if has_decimals else 0, DIGITS - 1 - magnitude)}f")
        text = text.rstrip("0").rstrip(".") if "." in text else text
    return Math("number", text.replace("-", "−"), binding=COMPARING if value < 0 else ATOM)
