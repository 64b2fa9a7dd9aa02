"""Interval arithmetic on (low, high) pairs. A comparison gives True, False, or None where it may go either way."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any

Bounds = tuple[Any, Any]
EVERYTHING: Bounds = (-math.inf, math.inf)


def _multiply(a: Bounds, b: Bounds) -> Bounds:
    corners = [x * y if x and y else 0 for x in a for y in b]
    return min(corners), max(corners)


def _divide(a: Bounds, b: Bounds) -> Bounds:
    if b[0] <= 0 <= b[1]:
        return EVERYTHING
    low, high = (0 if math.isinf(end) else 1 / Fraction(end) for end in b[::-1])
    return _multiply(a, (low, high))


def _decide(always: bool, never: bool) -> bool | None:
    return True if always else False if never else None


def _equal(a: Bounds, b: Bounds) -> bool | None:
    return _decide(a[0] == a[1] == b[0] == b[1], a[1] < b[0] or b[1] < a[0])


def hull(*all_bounds: Bounds) -> Bounds:
    return min(low for low, _ in all_bounds), max(high for _, high in all_bounds)


ARITHMETIC: dict[str, Callable[..., Bounds]] = {
    "add": lambda a, b: (a[0] + b[0], a[1] + b[1]),
    "sub": lambda a, b: (a[0] - b[1], a[1] - b[0]),
    "mul": _multiply,
    "div": _divide,
    "neg": lambda a: (-a[1], -a[0]),
    "abs": lambda a: (max(a[0], -a[1], 0), max(-a[0], a[1])),
    "sum": lambda *parts: (sum(p[0] for p in parts), sum(p[1] for p in parts)),
    "min": lambda *parts: (min(p[0] for p in parts), min(p[1] for p in parts)),
    "max": lambda *parts: (max(p[0] for p in parts), max(p[1] for p in parts)),
    "floor": lambda a: (a[0] if math.isinf(a[0]) else math.floor(a[0]), a[1] if math.isinf(a[1]) else math.floor(a[1])),
}
COMPARISON: dict[str, Callable[[Bounds, Bounds], bool | None]] = {
    "lt": lambda a, b: _decide(a[1] < b[0], a[0] >= b[1]),
    "le": lambda a, b: _decide(a[1] <= b[0], a[0] > b[1]),
    "gt": lambda a, b: _decide(a[0] > b[1], a[1] <= b[0]),
    "ge": lambda a, b: _decide(a[0] >= b[1], a[1] < b[0]),
    "eq": _equal,
    "ne": lambda a, b: None if (same := _equal(a, b)) is None else not same,
}
