"""The interval reading: what a term can be when each lifted input lies anywhere within its bounds.

Numbers and dates are (low, high) pairs, other values are sets, and None is a value that is never defined. Bounds hold
at every point where the figure is defined.
"""

import math
from collections.abc import Callable
from datetime import date
from fractions import Fraction
from typing import Any

from cdmrules.language.functions import bounds
from cdmrules.language.functions.operations import apply
from cdmrules.language.values import Term, Unknown, settled, terms_in_order

_EITHER = frozenset([True, False])
_RISING = ("sqrt", "ln", "exp", "year_of", "new_year", "add_years", "add_days", "median")
_SLACK = Fraction(1, 10**13)  # covers the rounding of roots and powers to 15 digits


def intervals(roots: list[Any], bounds_of: Callable[[Term], bounds.Bounds]) -> list[Any]:
    found: dict[Term, Any] = {}

    def of(value: Any) -> Any:
        value = settled(value)
        if type(value) is Term:
            return found[value]
        if type(value) is Unknown:
            return (value.low, value.high) if value.bounded else None
        return (value, value) if type(value) in (int, Fraction, date) else frozenset([value])

    for term in terms_in_order(roots):
        found[term] = bounds_of(term) if term.op == "input" else _apply(term, [of(arg) for arg in term.args])
    return [of(root) for root in roots]


def _apply(term: Term, args: list[Any]) -> Any:
    op = term.op
    if op == "cell":
        return args[0]
    if op == "if":
        sides = [side for truth, side in zip((True, False), args[1:], strict=True) if truth in (args[0] or _EITHER)]
        sides = [side for side in sides if side is not None]
        if not sides:
            return None
        return frozenset().union(*sides) if isinstance(sides[0], frozenset) else bounds.hull(*sides)
    if op in ("and", "or"):
        decisive, args = op == "or", [arg or _EITHER for arg in args]
        possible = [decisive] * any(decisive in arg for arg in args)
        return frozenset(possible + [not decisive] * all((not decisive) in arg for arg in args))
    if op == "mul" and None in args:
        return (0, 0)  # only a zero factor defines it
    if None in args:
        return None
    if op == "available":
        return frozenset([True])
    if isinstance(args[0], frozenset):
        pairs = [(a,) for a in args[0]] if op == "not" else [(a, b) for a in args[0] for b in args[1]]
        return frozenset(apply(op, pair) for pair in pairs)
    if op in bounds.COMPARISON:
        decided = bounds.COMPARISON[op](*args)
        return _EITHER if decided is None else frozenset([decided])
    if op == "mul" and term.args[0] is term.args[1]:
        args = [bounds.ARITHMETIC["abs"](args[0])] * 2
    return bounds.ARITHMETIC[op](*args) if op in bounds.ARITHMETIC else _by_corners(term, args)


def _by_corners(term: Term, args: list[bounds.Bounds]) -> bounds.Bounds:
    """For operations that are monotonic in each argument, the extremes lie at corners."""
    op = term.op
    everything = (date.min, date.max) if op in ("new_year", "add_years", "add_days") else bounds.EVERYTHING
    if any(isinstance(end, float) for pair in args for end in pair):
        return everything
    if op == "sqrt" or (op == "pow" and not (args[1][0] == args[1][1] and args[1][0].denominator == 1)):
        args[0] = (max(args[0][0], 0), max(args[0][1], 0))
    lows, highs = [low for low, _ in args], [high for _, high in args]
    if op in _RISING or lows == highs or (op in ("irr", "irr_count") and _conventional(args)):
        corners = [lows, highs]
    elif op == "fill_level":
        corners = [[lows[0], *highs[1:]], [highs[0], *lows[1:]], lows, highs]
        corners.append([sum(highs[1:]), *highs[1:]] if highs[0] >= sum(lows[1:]) else lows)
        corners.append([sum(lows[1:]), *lows[1:]] if highs[0] >= sum(lows[1:]) else lows)
    elif op in ("pow", "days_between"):
        bases = [*args[0], *([0] if op == "pow" and args[0][0] < 0 < args[0][1] else [])]
        corners = [[a, b] for a in bases for b in args[1]]
    else:
        return everything
    values = [apply(op, corner) for corner in corners]
    if Unknown in map(type, values):
        return everything
    low, high = min(values), max(values)
    if op in ("sqrt", "ln", "exp", "pow", "irr"):
        return low - (abs(low) + (op == "irr") * 10) * _SLACK, high + (abs(high) + (op == "irr") * 10) * _SLACK
    return low, high


def _conventional(flows: list[bounds.Bounds]) -> bool:
    """Outlays and then returns, whatever the rounding: there is one rate, and it rises with every flow."""
    signs = [math.copysign(1, low) if low * high > 0 else 0 for low, high in flows if low or high]
    return 0 not in signs and signs == sorted(signs) and len(set(signs)) == 2
