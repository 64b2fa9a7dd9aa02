"""Interval forms: what a term can be, from what its arguments can be.

Numbers and dates are (low, high) pairs, other values are sets, and None is a value that is never defined. Bounds hold
at every point where the figure is defined.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import cast

from cdmrules.common.text import Number
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.functions.bounds import EVERYTHING, Bounds
from cdmrules.language.functions.operations import apply
from cdmrules.language.values import Term, Unknown, Value

DateBounds = tuple[date, date]
Interval = Bounds | DateBounds | frozenset[Value] | None
IntervalForm = Callable[[Term, list[Interval]], Interval]
Finite = tuple[Number, Number]
Corners = Sequence[Sequence[Value]]

EITHER: frozenset[Value] = frozenset([True, False])
ALL_DATES: DateBounds = (date.min, date.max)
_SLACK = Fraction(1, 10**13)  # covers the rounding of roots and powers to 15 digits


@dataclass(frozen=True)
class OnBounds:
    """Has a rule of its own for bounds, even infinite ones, so it serves for the bounds of unknowns too."""

    compute: Callable[..., Bounds | bool | None]

    def __call__(self, term: Term, args: list[Interval]) -> Interval:
        if None in args:
            return None
        if isinstance(args[0], frozenset):
            return each_combination(term, args)
        found = self.compute(*args)
        return found if isinstance(found, tuple) else EITHER if found is None else frozenset([found])


def each_combination(term: Term, args: list[Interval]) -> Interval:
    """Tries every combination of the arguments, which suits truths and labels: they have few values."""
    combinations: list[tuple[Value, ...]] = [()]
    for arg in args:
        if arg is None:
            return None
        assert isinstance(arg, frozenset)
        combinations = [(*others, value) for others in combinations for value in arg]
    return frozenset(apply(term.op, values) for values in combinations)


def ends(args: Sequence[Finite]) -> Corners:
    """All low and all high: the corners of a function that rises with every argument."""
    return [[low for low, _ in args], [high for _, high in args]]


@dataclass(frozen=True)
class AtCorners:
    """For operations that are monotonic in each argument, the extremes lie at corners."""

    corners: Callable[..., Corners | None] = ends  # from the list of bounds; None where no corners can be trusted
    domain: Callable[[list[Finite]], list[Finite]] | None = None  # cuts the bounds to where it is defined
    rounded: bool = False  # to 15 digits
    rounding_floor: int = 0  # as if it were this much larger, for a result that is rounded to fixed decimals
    everything: Bounds | DateBounds = EVERYTHING

    def __call__(self, term: Term, args: list[Interval]) -> Interval:
        if None in args:
            return None
        if any(isinstance(end, float) for pair in args for end in pair or ()):
            return self.everything
        finite = cast(list[Finite], args)  # or dates, which are only passed on and compared
        finite = self.domain(finite) if self.domain else finite
        corners = ends(finite) if all(low == high for low, high in finite) else self.corners(finite)
        values = [apply(term.op, corner) for corner in corners or []]
        if not values or Unknown in map(type, values):
            return self.everything
        known = cast(list[Number], values)  # likewise
        low, high = min(known), max(known)
        if not self.rounded:
            return low, high
        return low - (magnitude(low) + self.rounding_floor) * _SLACK, high + (
            magnitude(high) + self.rounding_floor
        ) * _SLACK


RISING = AtCorners()
_AT_A_POINT = AtCorners(lambda _: None)


def at_a_point(term: Term, args: list[Interval]) -> Interval:
    """All that can be said of a function with no interval form."""
    return _AT_A_POINT(term, args)


def not_negative(args: list[Finite]) -> list[Finite]:
    """A domain: the first argument is zero or more."""
    (low, high), *rest = args
    return [(max(low, 0), max(high, 0)), *rest]
