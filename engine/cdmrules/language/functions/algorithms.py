"""General algorithms that packs call by name."""

import math
from collections.abc import Callable, Iterable, Sequence
from datetime import date, timedelta
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, pairwise

from cdmrules.common.text import Number, exact, from_float
from cdmrules.language.days import month_length

LONGEST_CASH_FLOW = 200


def magnitude(number: Number) -> Number:
    """`abs`, whose type mypy loses on a union."""
    return -number if number < 0 else number


def add_years(start: date, years: Number) -> date:
    """29 February falls on the 28th in a common year. A part of a year counts its whole days."""

    def anniversary(count: int) -> date:
        year = start.year + count
        return date(year, start.month, min(start.day, month_length(year, start.month)))

    whole = math.floor(years)
    reached = anniversary(whole)
    return reached + timedelta(math.floor((years - whole) * (anniversary(whole + 1) - reached).days))


def bisect(function: Callable[[float], float], low: float, high: float) -> float:
    rising = function(low) < function(high)
    for _ in range(200):
        middle = (low + high) / 2
        if not low < middle < high:
            break
        low, high = (middle, high) if (function(middle) < 0) == rising else (low, middle)
    return (low + high) / 2


def _root_between(coefficients: list[float], low: float, high: float) -> float:
    """Of a polynomial that changes its sign there: by Newton's steps, and by halving where one would leave the ends."""

    def height_and_slope(x: float) -> tuple[float, float]:
        height = slope = 0.0
        for coefficient in reversed(coefficients):
            height, slope = height * x + coefficient, slope * x + height
        return height, slope

    is_rising, x = height_and_slope(low)[0] < 0, high
    for _ in range(200):
        height, slope = height_and_slope(x)
        low, high = (x, high) if (height < 0) == is_rising else (low, x)
        step = height / slope if slope else math.inf
        if abs(step) <= 1e-16 * x or high - low <= 2e-16 * high:
            break
        x = x - step if low < x - step < high else (low + high) / 2
    return x


def sign_changes(numbers: Iterable[Number | float]) -> int:
    return sum(a != b for a, b in pairwise(number > 0 for number in numbers if number))


def _roots_up_to_one(coefficients: list[float]) -> list[float]:
    """A polynomial is monotonic between the roots of its derivative, so each such stretch holds one root at most."""

    def at(x: float) -> float:
        total = 0.0
        for coefficient in reversed(coefficients):
            total = total * x + coefficient
        return total

    changes = sign_changes(coefficients)
    if not changes:
        return []
    largest = max(map(abs, coefficients))
    coefficients = [c / largest for c in coefficients[next(i for i, c in enumerate(coefficients) if c) :]]
    # By Norström's rule, there is one root at most if the running totals change their sign only once.
    totals = list(accumulate(coefficients))
    is_simple = changes == 1 or (sign_changes(totals) < 2 and abs(totals[-1]) > 1e-9)
    turns = [] if is_simple else _roots_up_to_one([k * c for k, c in enumerate(coefficients)][1:])
    points = [0.0, *turns, 1.0]
    heights = [0.0 if x and abs(at(x)) < 1e-14 else at(x) for x in points]
    crossings = [
        _root_between(coefficients, points[i], points[i + 1])
        for i in range(len(turns) + 1)
        if heights[i] * heights[i + 1] < 0
    ]
    return sorted({*crossings, *(x for x, height in zip(points, heights, strict=True) if not height)})


@lru_cache(maxsize=256)
def irr_roots(*flows: Number | float) -> tuple[Number, ...]:
    """Every rate above -100% at which yearly flows have a present value of zero."""
    if len(flows) > LONGEST_CASH_FLOW:
        raise ValueError(f"a cash flow longer than {LONGEST_CASH_FLOW} years")
    amounts = [float(flow) for flow in flows]
    rates = [1 / x - 1 for x in _roots_up_to_one(amounts)] + [x - 1 for x in _roots_up_to_one(amounts[::-1])]
    return tuple(sorted({from_float(round(rate, 12)) for rate in rates}))


@lru_cache(maxsize=256)
def student_t(confidence: Number | float, freedom: Number | float) -> Number:
    """The two-sided quantile, from the finite series for whole degrees of freedom (Abramowitz and Stegun, 26.7.3-4)."""
    if not 0 < confidence < 1 or freedom < 1 or freedom != int(freedom):
        raise ValueError("Student's t needs a confidence between 0 and 1, and whole degrees of freedom")
    count = min(int(freedom), 20_000)  # beyond this, t changes only in its fifth digit

    def covered(angle: float) -> float:
        term, total = (math.cos(angle), 0.0) if count % 2 else (1.0, 0.0)
        for power in range(count % 2, count - 1, 2):
            total += term
            term *= math.cos(angle) ** 2 * (power + 1) / (power + 2)
        share = math.sin(angle) * total
        return (2 / math.pi * (angle + share) if count % 2 else share) - float(confidence)

    return from_float(math.sqrt(count) * math.tan(bisect(covered, 0, math.pi / 2)))


def median(*numbers: Number) -> Number:
    ordered = sorted(numbers)
    return exact(Fraction(ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2)


def fill_level(area: Number, *heights: Number) -> Number:
    """The level at which the sum of min(height, level) equals the area; the greatest height if it never does."""
    ordered: Sequence[Number] = sorted(heights)
    for index, height in enumerate(ordered):
        if height * (len(ordered) - index) >= area:
            return exact(Fraction(area) / (len(ordered) - index))
        area -= height
    return ordered[-1]
