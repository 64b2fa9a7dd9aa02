"""Arithmetic on series of known numbers, done in whole numbers over one denominator."""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from itertools import repeat

from cdmrules.language.values import Series, Value, is_number

_MOST_BITS = 2_000  # past this, each year is worked out alone, which rounds a long fraction and stops a huge one
_ON_NUMERATORS: dict[str, Callable[..., int]] = {
    "add": operator.add,
    "sub": operator.sub,
    "neg": operator.neg,
    "abs": abs,
    "sum": lambda *parts: sum(parts),
    "min": min,
    "max": max,
}


def in_whole_numbers(op: str, args: Sequence[Value]) -> Series | None:
    """None if a value is not a known number, or if the operation has no such form."""
    if op == "div" and is_number(args[1]) and args[1]:
        op, args = "mul", [args[0], 1 / Fraction(args[1])]
    columns: list[Iterable[int]] = []
    denominators = []
    for arg in args:
        if type(arg) is Series and arg.numerators is not None:
            columns.append(arg.numerators)
        elif is_number(arg):
            columns.append(repeat(arg.numerator))
        else:
            return None
        denominators.append(arg.denominator)
    if op == "mul":
        below, above = math.prod(denominators), list(map(operator.mul, *columns))
    elif op in _ON_NUMERATORS:
        below = math.lcm(*denominators)
        alike = [
            column if own == below else map(operator.mul, column, repeat(below // own))
            for column, own in zip(columns, denominators, strict=True)
        ]
        above = list(map(_ON_NUMERATORS[op], *alike))
    else:
        return None
    return Series((), above, below) if max(below, *above, -min(above)).bit_length() < _MOST_BITS else None
