"""Interval arithmetic on (low, high) pairs. A comparison gives True, False, or None where it may go either way."""

import math
from fractions import Fraction

from cdmrules.common.text import Number

End = Number | float  # a float only for infinity
Bounds = tuple[End, End]
EVERYTHING: Bounds = (-math.inf, math.inf)


def hull(*parts: Bounds) -> Bounds:
    return min(low for low, _ in parts), max(high for _, high in parts)


def add(a: Bounds, b: Bounds) -> Bounds:
    return a[0] + b[0], a[1] + b[1]


def subtract(a: Bounds, b: Bounds) -> Bounds:
    return a[0] - b[1], a[1] - b[0]


def multiply(a: Bounds, b: Bounds) -> Bounds:
    corners = [x * y if x and y else 0 for x in a for y in b]
    return min(corners), max(corners)


def divide(a: Bounds, b: Bounds) -> Bounds:
    if b[0] <= 0 <= b[1]:
        return EVERYTHING
    low, high = (0 if math.isinf(end) else 1 / Fraction(end) for end in b[::-1])
    return multiply(a, (low, high))


def negate(a: Bounds) -> Bounds:
    return -a[1], -a[0]


def absolute(a: Bounds) -> Bounds:
    return max(a[0], -a[1], 0), max(-a[0], a[1])


def floor(a: Bounds) -> Bounds:
    low, high = (end if math.isinf(end) else math.floor(end) for end in a)
    return low, high


def total(*parts: Bounds) -> Bounds:
    return sum(low for low, _ in parts), sum(high for _, high in parts)


def least(*parts: Bounds) -> Bounds:
    return min(low for low, _ in parts), min(high for _, high in parts)


def greatest(*parts: Bounds) -> Bounds:
    return max(low for low, _ in parts), max(high for _, high in parts)


def _decide(always: bool, never: bool) -> bool | None:
    return True if always else False if never else None


def below(a: Bounds, b: Bounds) -> bool | None:
    return _decide(a[1] < b[0], a[0] >= b[1])


def at_most(a: Bounds, b: Bounds) -> bool | None:
    return _decide(a[1] <= b[0], a[0] > b[1])


def above(a: Bounds, b: Bounds) -> bool | None:
    return below(b, a)


def at_least(a: Bounds, b: Bounds) -> bool | None:
    return at_most(b, a)


def equal(a: Bounds, b: Bounds) -> bool | None:
    return _decide(a[0] == a[1] == b[0] == b[1], a[1] < b[0] or b[1] < a[0])


def unequal(a: Bounds, b: Bounds) -> bool | None:
    return None if (same := equal(a, b)) is None else not same
