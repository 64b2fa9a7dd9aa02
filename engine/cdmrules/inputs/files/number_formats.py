"""What a cell's number format means: whether it shows a percentage, and down to which digit."""

import math
import operator
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]|[\\_*].|general|e[+-]|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_DIGITS = re.compile(r"([0#?,]*)(?:\.([0#?]*))?(,*)")
_PRINTED = re.compile(r"(\d+(?:[\s.,'’٫٬]\d+)*)(?:[eE][+-]?\d{1,3})?")


class Shown(NamedTuple):
    percent: bool = False
    decimals: int | None = None  # of the stored value: 3 for 12.5%, -3 for thousands. None where no digit is fixed


class _Section(NamedTuple):
    condition: tuple[str, float] | None
    shown: Shown
    exponent_step: int = 0  # 1 in scientific notation, 3 in engineering notation


def shown_by(code: str, value: float) -> Shown:
    """What an Excel format code, such as `#,##0.00;(#,##0.00);"-"`, shows of a value."""
    section = _section_for(_sections(code), value)
    percent, decimals = section.shown
    if section.exponent_step and decimals is not None and value and math.isfinite(value):
        exponent = Decimal(repr(value)).adjusted()
        return Shown(percent, decimals - exponent + exponent % section.exponent_step)
    return section.shown


@lru_cache(maxsize=1024)
def unit_shown_by(code: str) -> str:
    """The text beside the digits. With `0, "kt"` it is the unit of what is shown, and not of what is stored."""
    first = code.split(";")[0]
    if re.search(r"[0#],+(?![0#?,])", first):
        return ""
    tokens = _TOKEN.findall(re.sub(r"\[\$([^\]-]*)[^\]]*\]", r'"\1"', first))
    literal = (token.strip('"\\') for token in tokens if token[0] in '"\\$€£₹¥')
    return "".join(literal).strip()


def unit_printed(text: str) -> str:
    return _PRINTED.sub("", text[:100], count=1).strip(" \xa0-−()%")


@lru_cache(maxsize=1024)
def shows_seconds(code: str) -> bool:
    return any(token in ("s", "[s]", "[ss]", "[m]", "[mm]") for token in _TOKEN.findall(code.lower()))


def decimals_printed(text: str, value: float) -> int | None:
    """The decimals in a cell's shown text. Its digits are matched to the value, so any language works."""
    if len(text) > 100 or not math.isfinite(value):
        return None
    for printed in _PRINTED.findall(text):
        digits = re.sub(r"\D", "", printed)
        if not value and not int(digits):
            return len(re.split("[.,٫]", printed + ".")[1]) + 2 * text.count("%")
        if value and int(digits):
            decimals = round(math.log10(int(digits)) - math.log10(abs(value)))
            if abs(Decimal(repr(abs(value))).scaleb(decimals) - int(digits)) <= Decimal("0.5"):
                return decimals
    return None


def _section_for(sections: list[_Section], value: float) -> _Section:
    """Without conditions, the sections are for positive numbers, negative numbers and zero."""
    usual = [(">" if len(sections) > 2 else ">=", 0.0), ("<", 0.0)]
    for section, default in zip(sections[:-1], usual, strict=False):
        test, limit = section.condition or default
        if _TESTS[test](value, limit):
            return section
    last = sections[-1]
    return last if not last.condition or _TESTS[last.condition[0]](value, last.condition[1]) else _section([])


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token.lower())
    return [_section(tokens) for tokens in parts[:3] if "@" not in tokens] or [_section([])]


def _section(tokens: list[str]) -> _Section:
    """Quoted text, escapes, padding, colours and currencies are tokens of several letters, and hold no digit."""
    condition = next(((found[1], float(found[2])) for token in tokens if (found := _CONDITION.fullmatch(token))), None)
    end = next((at for at, token in enumerate(tokens) if token in ("e+", "e-")), len(tokens))
    pattern = "".join(token for token in tokens[:end] if token in ("0", "#", "?", ".", ","))
    digits, percents = _DIGITS.match(pattern), tokens.count("%")
    is_fraction = re.search(r"[0#?] ?/ ?[0-9#?]", "".join(token for token in tokens if len(token) == 1))
    if not digits or not pattern.strip(".,") or is_fraction or {"general", *"ydhms"} & set(tokens):
        return _Section(condition, Shown(percents > 0))
    whole, part, commas = digits.groups("")
    thousands = len(commas) + len(whole) - len(whole.rstrip(","))
    fixed = len(part.rstrip("#?"))  # these two show a digit only where the stored value has one
    step = max(len(whole.replace(",", "")), 1) if end < len(tokens) else 0
    return _Section(condition, Shown(percents > 0, fixed + 2 * percents - 3 * thousands), step)
