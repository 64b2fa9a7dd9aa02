"""The values that an input allows."""

from fractions import Fraction
from functools import cache
from typing import NamedTuple

from cdmrules.common.problems import Refusal
from cdmrules.common.text import Number, exact, show_number
from cdmrules.language.definitions import Input
from cdmrules.language.pack import Pack


class Range(NamedTuple):
    low: Number | None
    high: Number | None
    low_excluded: bool


def valid_range(pack: Pack, definition: Input) -> Range:
    return _range(definition.spec.min, definition.spec.above, definition.spec.max)


@cache
def _range(least: str | None, above: str | None, most: str | None) -> Range:
    low, high = (None if text is None else exact(Fraction(text)) for text in (least or above, most))
    return Range(low, high, least is None)


def in_range(pack: Pack, definition: Input, value: Number | float) -> bool:
    low, high, excluded = valid_range(pack, definition)
    return (low is None or (value > low if excluded else value >= low)) and (high is None or value <= high)


def check_range(pack: Pack, definition: Input, value: Number, had_unit: bool) -> None:
    """The remedy names a unit in which the figure would fit, if it came with none."""
    whole = definition.spec.type == "integer"
    if whole and value.denominator != 1:
        raise Refusal(f"{show_number(value)} is not a whole number.", "Give a count.")
    if in_range(pack, definition, value):
        return
    shown, unit = f"{float(value):.12g}", f" {definition.unit}" if definition.unit else ""
    cause = f"{shown}{unit} is {breach(value, valid_range(pack, definition))}{unit}."
    declared = pack.units.parse(definition.unit)
    for other in [] if had_unit or whole else pack.units.relatives(definition.unit):
        if in_range(pack, definition, pack.units.parse(other).convert(value, declared)):
            raise Refusal(cause, f'If this is in {other}, write "{shown} {other}".')
    raise Refusal(cause, "Check the figure and its unit.")


def breach(value: Number, allowed: Range) -> str:
    """How a value misses a range, in words."""
    low, high, excluded = allowed
    if high is not None and not excluded:
        return f"outside {show_number(low or 0)} to {show_number(high)}"
    if high is not None and value > high:
        return f"above {show_number(high)}"
    return f"{'not above' if excluded else 'below'} {show_number(low or 0)}"
