"""Functions that pick from a list, or build one."""

import math
from collections.abc import Callable

from cdmrules.common.text import Number
from cdmrules.language.functions.aggregates import AS_CHOICES
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.functions.entry import Declined, Function, define, exact_only
from cdmrules.language.functions.evaluating import Evaluator
from cdmrules.language.functions.forms.exact import SLIGHT, Cost, on_lists, on_plain_lists
from cdmrules.language.functions.forms.signature import a_number, pairs_in, taking
from cdmrules.language.functions.operations import apply, choose, members, pair_members
from cdmrules.language.types import PLAIN, Type, expect, item_of, list_of, unify
from cdmrules.language.values import NOT_APPLICABLE, Items, Value, settled


def _first(_: Evaluator, items: Items) -> Value:
    if type(items) is tuple and items:
        return items[0]
    result: Value = NOT_APPLICABLE
    for condition, item in reversed(members(items)):
        result = choose(condition, item, result)
    return result


define(exact_only("first", item_of, on_lists(_first), AS_CHOICES))


def shaping(
    name: str,
    signature: Callable[..., Type],
    function: Callable[..., Value],
    cost: Cost = SLIGHT,
    reason: str = "builds the shape of a list",
) -> Function:
    """The entry of a function that no term can pass through. A cell that gives it one is marked as frozen."""
    declined = Declined(reason)
    return exact_only(name, signature, on_plain_lists(function), declined, cost)


def _last_change_type(pairs: Type, tolerance: Type) -> Type:
    unify(tolerance, PLAIN)
    label, value = pairs_in(pairs)
    a_number(value)
    return label


def _last_change(pairs: tuple[tuple[Value, Number], ...], tolerance: Number) -> Value:
    """Holds a value until another departs from it by the tolerance or more, and gives the label held last."""
    held = None
    for pair in pairs:
        if held is None or magnitude(pair[1] - held[1]) >= tolerance * magnitude(held[1]):
            held = pair
    return held[0] if held else NOT_APPLICABLE


def _range(start: Number, stop: Number) -> Value:
    return tuple(range(math.ceil(start), math.ceil(stop)))


def _range_length(start: Number, stop: Number) -> int:
    return max(math.ceil(stop) - math.ceil(start), 0)


def _sorted_type(items: Type) -> Type:
    expect(item_of(items), "number", "date", "text")
    return items


def _ranked_type(pairs: Type) -> Type:
    label, score = pairs_in(pairs)
    for part in score.parts if score.kind == "tuple" else [score]:
        expect(part, "number", "date", "text")
    return list_of(label)


def _ranked(pairs: tuple[tuple[Value, Number | str], ...]) -> Value:
    return tuple(label for label, _ in sorted(pairs, key=lambda pair: pair[1], reverse=True))


define(shaping("last_change", _last_change_type, _last_change, reason="each step depends on the value held so far"))
define(shaping("range", taking(PLAIN, PLAIN, gives=list_of(PLAIN)), _range, Cost(of_lists=_range_length)))
define(shaping("unique", lambda items: list_of(item_of(items)), lambda items: tuple(dict.fromkeys(items))))
define(shaping("sorted", _sorted_type, lambda items: tuple(sorted(items))))
define(shaping("ranked", _ranked_type, _ranked))


def _totals_type(pairs: Type) -> Type:
    label, amount = pairs_in(pairs)
    return Type("map", parts=(label, a_number(amount)))


def _running(name: str, operation: str) -> Function:
    """For each label, the operation on zero and all the amounts before it."""

    def before(_: Evaluator, items: Items) -> Value:
        results: dict[Value, Value] = {}
        reached: Value = 0
        for condition, (label, amount) in pair_members(items):
            results[settled(label)] = reached
            reached = apply(operation, [reached, choose(condition, amount, 0)])
        return results

    step_by_step = Declined("is recorded step by step")
    return exact_only(name, _totals_type, on_lists(before), step_by_step)


define(_running("totals_before", "add"))
define(_running("peaks_before", "max"))
