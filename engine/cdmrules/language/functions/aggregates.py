"""Totals and extremes of a list, whose items may each be there only under a condition."""

import operator
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import partial, reduce
from typing import NamedTuple, cast

from cdmrules.common.text import Number
from cdmrules.language.functions import bounds
from cdmrules.language.functions.entry import Declined, Function, define, exact_only
from cdmrules.language.functions.evaluating import Evaluator
from cdmrules.language.functions.forms.array import OnArrays, Register, highest, lowest
from cdmrules.language.functions.forms.exact import SLIGHT, on_lists
from cdmrules.language.functions.forms.formula import of_many
from cdmrules.language.functions.forms.interval import OnBounds
from cdmrules.language.functions.forms.signature import one_of_the_numbers, pairs_in, taking
from cdmrules.language.functions.forms.typeset import Series, as_call
from cdmrules.language.functions.operations import apply, choose, connect, members, pair_members
from cdmrules.language.types import ANY, BOOLEAN, PLAIN, Type, expect, item_of, list_of, unify
from cdmrules.language.values import (
    NOT_APPLICABLE,
    NUMBERS,
    Conditional,
    Items,
    Term,
    Unknown,
    Value,
    is_list,
    merged,
    settled,
)

_BEYOND = 10**99  # stands in for an item that is left out of a minimum


def _sum(_: Evaluator, items: Items) -> Value:
    parts = [choose(condition, item, 0) for condition, item in items] if type(items) is Conditional else items
    return parts[0] if len(parts) == 1 else apply("sum", parts) if parts else 0


define(
    Function(
        name="sum",
        signature=one_of_the_numbers,
        year_by_year=True,
        exact=on_lists(_sum, lambda *parts: sum(parts)),
        cost=SLIGHT,
        interval=OnBounds(bounds.total),
        array=OnArrays(lambda *parts: reduce(operator.add, parts), neutral=0),
        formula=of_many("SUM"),
        typeset=Series("+"),
    )
)


def _count(ev: Evaluator, items: Items) -> Value:
    return _sum(ev, Conditional((c, 1) for c, _ in items)) if type(items) is Conditional else len(items)


_AS_A_SUM = Declined("is recorded as a sum of ones and zeros")
define(exact_only("count", taking(list_of(ANY), gives=PLAIN), on_lists(_count), _AS_A_SUM))


def _any(_: Evaluator, items: Items) -> Value:
    return connect("or", [connect("and", pair) for pair in items] if type(items) is Conditional else items)


def _all(_: Evaluator, items: Items) -> Value:
    if type(items) is Conditional:
        return connect("and", [connect("or", [apply("not", [condition]), item]) for condition, item in items])
    return connect("and", items)


def _quantifier(name: str, function: Callable[[Evaluator, Items], Value]) -> Function:
    as_logic = Declined("is recorded as 'and' and 'or'")
    return exact_only(name, taking(list_of(BOOLEAN), gives=BOOLEAN), on_lists(function), as_logic)


define(_quantifier("any", _any))
define(_quantifier("all", _all))


def _extreme_type(first: Type, *rest: Type) -> Type:
    result = ANY
    for type_ in (first, *rest):
        result = unify(result, item_of(type_) if type_.kind == "list" else type_)
    return expect(result, "number", "date")


def _extreme_of(op: str, pairs: list[tuple[Value, Value]]) -> Value:
    parts = [choose(condition, item, _BEYOND if op == "min" else -_BEYOND) for condition, item in pairs]
    return parts[0] if len(parts) == 1 else apply(op, parts)


def _extreme_value(op: str, ev: Evaluator, *args: Value, default: Value = NOT_APPLICABLE) -> Value:
    items = args[0] if len(args) == 1 and is_list(args[0]) else args
    if type(items) is tuple and items and NUMBERS.issuperset(map(type, items)):
        return items[0] if len(items) == 1 else apply(op, items)
    pairs: list[tuple[Value, Value]] = []
    for arg in args:
        pairs += members(arg) if is_list(arg) else [(True, arg)]
    if any(type(condition) is Unknown for condition, _ in pairs):
        return merged(part for pair in pairs for part in pair)
    if any(isinstance(item.value if type(item) is Term else item, date) for _, item in pairs):  # dates have no stand-in
        pairs = [(True, item) for condition, item in pairs if ev.frozen_value(condition) is True]
    return choose(connect("or", [c for c, _ in pairs]), _extreme_of(op, pairs), default) if pairs else default


def _extreme(
    name: str, pick: Callable[..., Value], on_bounds: Callable[..., bounds.Bounds], on_arrays: Callable[..., Register]
) -> Function:
    return Function(
        name=name,
        signature=_extreme_type,
        year_by_year=True,
        takes_default=True,
        exact=on_lists(partial(_extreme_value, name), lambda *parts: pick(parts), takes_unknowns=True),
        cost=SLIGHT,
        interval=OnBounds(on_bounds),
        array=OnArrays(on_arrays, bounds_unknowns=True),
        formula=replace(of_many(name.upper()), settled_by_bounds=True),
        typeset=as_call,
    )


define(_extreme("min", min, bounds.least, lowest))
define(_extreme("max", max, bounds.greatest, highest))


class Candidate(NamedTuple):
    condition: Value
    label: Value
    score: Value


def best_label(op: str, candidates: list[Candidate], default: Value = NOT_APPLICABLE) -> Value:
    """The label with the lowest (`min`) or highest (`max`) score; the first of several that tie."""
    if len(candidates) == 1:
        return choose(candidates[0].condition, candidates[0].label, default)
    parts = [part for condition, _, score in candidates for part in (condition, score)]
    if Unknown in map(type, parts):
        return merged(parts)
    if Term in map(type, parts):
        return _best_as_choices(op, candidates, default)
    scores = cast(list[Number], parts[1::2])  # or all are dates, by the signature
    return candidates[scores.index(min(scores) if op == "min" else max(scores))].label if scores else default


def _best_as_choices(op: str, candidates: list[Candidate], default: Value) -> Value:
    """A candidate is chosen if it is there and no later one beats it."""
    result = default
    for index, (condition, label, score) in reversed(list(enumerate(candidates))):
        if later := [(other.condition, other.score) for other in candidates[index + 1 :]]:
            unbeaten = apply("le" if op == "min" else "ge", [score, _extreme_of(op, later)])
            condition = connect("and", [condition, unbeaten])
        result = choose(condition, label, result)
    return result


def _label_type(pairs: Type, default: Type = ANY) -> Type:
    label, score = pairs_in(pairs)
    expect(score, "number", "date")
    return unify(label, default)


AS_CHOICES = Declined("is recorded as a chain of choices")


def _best(name: str, op: str) -> Function:
    def function(_: Evaluator, items: Items, default: Value = NOT_APPLICABLE) -> Value:
        candidates = [Candidate(c, label, settled(score)) for c, (label, score) in pair_members(items)]
        return best_label(op, candidates, default)

    return Function(
        name=name,
        signature=_label_type,
        takes_default=True,
        exact=on_lists(function),
        cost=SLIGHT,
        interval=AS_CHOICES,
        array=AS_CHOICES,
        formula=AS_CHOICES,
        typeset=as_call,
    )


define(_best("argmin", "min"))
define(_best("argmax", "max"))
