"""How far a number can move and still make sense."""

from fractions import Fraction

from cdmrules.common.text import Number
from cdmrules.inputs.writing.ranges import valid_range
from cdmrules.language.definitions import Definition, Input
from cdmrules.language.pack import Pack

UNBOUNDED = 10**9


def room(pack: Pack, definition: Definition, present: Number, step: Number) -> dict[int, int]:
    """The most steps up (1) and down (-1) that stay within an input's range. No number changes its sign."""
    low, high, excluded = valid_range(pack, definition) if isinstance(definition, Input) else (None, None, False)
    if present < 0:
        high = 0 if high is None else min(high, 0)
    elif low is None or low < 0:
        low, excluded = 0, False
    up = UNBOUNDED if high is None else Fraction(high - present) // step
    down = UNBOUNDED if low is None else Fraction(present - low) // step
    return {1: up, -1: down - (excluded and present - down * step == low)}
