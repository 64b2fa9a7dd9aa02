"""`solve(f for x in [low, high])`: the x at which f is zero. A longer list is tried in order."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import cast

from cdmrules.common.text import Number, from_float
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.functions.entry import Declined, define, exact_only
from cdmrules.language.functions.evaluating import Compiled, Evaluator, Scope
from cdmrules.language.functions.forms.exact import Call, Cost, Exact
from cdmrules.language.functions.forms.signature import Arguments, OfSyntax
from cdmrules.language.types import PLAIN, Type, expect, item_of
from cdmrules.language.values import NOT_APPLICABLE, Unknown, Value, is_not_applicable, merged, plain, problem

_MOST_AIMED = 4  # trials; a curve gains nothing from more


def _solve_type(arguments: Arguments) -> Type:
    (each,) = arguments.nodes
    if each.op != "each" or each.loop.nested or each.args[0].op != "list" or len(each.args[0].args) < 2:
        raise TypeError
    expect(item_of(arguments.types[0]), "number")
    return PLAIN


def _solve(call: Call) -> Compiled:
    each, steps = call.nodes[0], call.cost.per_trial
    variable, ends, body = each.loop.variable, call.compile(each.args[0]), call.compile(each.args[2])

    def run(ev: Evaluator, scope: Scope) -> Value:
        trial, inner = ev.scratch(), {name: plain(value) for name, value in scope.items()}

        def at(x: Number) -> Number | Unknown:
            trial.spend(1, steps)
            return cast("Number | Unknown", body(trial, {**inner, variable: x}))  # by the signature

        points = cast("tuple[Number | Unknown, ...]", plain(ends(ev, scope)))  # likewise
        if Unknown in map(type, points):
            return merged(points)
        return first_root(cache(at), cast("tuple[Number, ...]", points))

    return run


def first_root(at: Callable[[Number], Number | Unknown], points: Sequence[Number]) -> Value:
    """Between the first point at which the sign changes, and the nearest of those tried before it."""
    for index, point in enumerate(points[1:], 1):
        nearest = min(points[:index], key=lambda tried: magnitude(tried - point))
        if not is_not_applicable(root := false_position(at, nearest, point)):
            return root
    return root


def false_position(at: Callable[[Number], Number | Unknown], a: Number, b: Number) -> Value:
    """Finds a root by false position, with the Illinois step, which halves the height of an end that stays.

    The line through the two latest trials on one side is tried first: where the function is straight, it is exact.
    """
    first, second = at(a), at(b)
    if type(first) is Unknown or type(second) is Unknown:
        return merged([first, second])
    if first * second > 0 or first == second:
        return NOT_APPLICABLE
    fa: Number | float = first
    fb, tolerance = second, max(magnitude(first), magnitude(second)) / 10**13
    latest, aimed = {first > 0: (a, first), second > 0: (b, second)}, None
    for count in range(100):
        x = aimed if aimed and count < _MOST_AIMED and min(a, b) < aimed < max(a, b) else _crossing(a, fa, b, fb)
        height = at(x)
        if type(height) is Unknown:
            return height
        if magnitude(height) <= tolerance:
            return x
        a, fa = (b, fb) if height * fb < 0 else (a, fa / 2)
        b, fb = x, height
        before, its_height = latest.get(height > 0, (x, height))
        aimed = None if its_height == height else _crossing(before, its_height, x, height)
        latest[height > 0] = x, height
    return problem("an equation with no solution that can be found")


def _crossing(a: Number, fa: Number | float, b: Number, fb: Number) -> Number:
    return from_float(float(b - fb * (b - a) / (fb - fa)))


_BY_TRIALS = Declined("is found by exact trials, so its cell is frozen")
define(exact_only("solve", OfSyntax(_solve_type), Exact(_solve), _BY_TRIALS, Cost(per_trial=50)))
