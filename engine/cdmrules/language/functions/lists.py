"""The functions on lists. Each takes the evaluation, then its arguments."""

import math
from collections.abc import Callable
from typing import Any

from cdmrules.language.functions import algorithms
from cdmrules.language.functions.operations import apply, choose, connect, members
from cdmrules.language.values import NOT_APPLICABLE, Conditional, Term, Unknown, merged, problem, settled

_BEYOND = 10**99  # stands in for an item that is left out of a minimum


def _sum(_: Any, items: Any) -> Any:
    parts = items if type(items) is tuple else [choose(condition, item, 0) for condition, item in items]
    return parts[0] if len(parts) == 1 else apply("sum", parts)


def _count(evaluation: Any, items: Any) -> Any:
    return len(items) if type(items) is tuple else _sum(evaluation, Conditional((c, 1) for c, _ in items))


def _any(_: Any, items: Any) -> Any:
    return connect("or", items if type(items) is tuple else [connect("and", pair) for pair in items])


def _all(_: Any, items: Any) -> Any:
    return connect("and", items if type(items) is tuple else [connect("or", [apply("not", [c]), v]) for c, v in items])


def contains(evaluation: Any, item: Any, items: Any) -> Any:
    if type(items) is Unknown:
        return merged([item, items])
    if len(items) > 9:
        evaluation.spend(len(items) // 10)
    if type(items) is tuple and not {Term, Unknown} & {type(item), *map(type, items)}:
        return item in items
    return connect("or", [connect("and", [c, apply("eq", [item, other])]) for c, other in members(items)])


def _extreme_of(op: str, pairs: list[tuple[Any, Any]]) -> Any:
    parts = [choose(condition, item, _BEYOND if op == "min" else -_BEYOND) for condition, item in pairs]
    return parts[0] if len(parts) == 1 else apply(op, parts)


def _extreme(op: str) -> Callable[..., Any]:
    def function(evaluation: Any, *args: Any, default: Any = NOT_APPLICABLE) -> Any:
        pairs = [p for arg in args for p in (members(arg) if type(arg) in (tuple, Conditional) else [(True, arg)])]
        if any(type(condition) is Unknown for condition, _ in pairs):
            return merged(part for pair in pairs for part in pair)
        if any(hasattr(getattr(item, "value", item), "year") for _, item in pairs):  # dates have no stand-in
            pairs = [(True, item) for condition, item in pairs if evaluation.pinned_value(condition) is True]
        return choose(connect("or", [c for c, _ in pairs]), _extreme_of(op, pairs), default) if pairs else default

    return function


def _best(op: str) -> Callable[..., Any]:
    """The label with the lowest or highest score; the first of several that tie."""

    def function(_: Any, items: Any, default: Any = NOT_APPLICABLE) -> Any:
        entries = [(condition, label, settled(score)) for condition, (label, score) in members(items)]
        if len(entries) == 1:
            return choose(entries[0][0], entries[0][1], default)
        parts = [part for condition, _, score in entries for part in (condition, score)]
        if Unknown in map(type, parts):
            return merged(parts)
        if Term not in map(type, parts):
            return (min if op == "min" else max)(entries, key=lambda entry: entry[2])[1] if entries else default
        result = default
        for index, (condition, label, score) in reversed(list(enumerate(entries))):
            if later := [(c, s) for c, _, s in entries[index + 1 :]]:
                condition = connect(
                    "and", [condition, apply("le" if op == "min" else "ge", [score, _extreme_of(op, later)])]
                )
            result = choose(condition, label, result)
        return result

    return function


def _structural(function: Callable[..., Any]) -> Callable[..., Any]:
    """For functions that build a list's shape, and so need plain values."""

    def wrapped(evaluation: Any, *args: Any) -> Any:
        values = [evaluation.pinned_value(arg) for arg in args]
        flat = list(_leaves(values))
        return merged(flat) if Unknown in map(type, flat) else function(evaluation, *values)

    return wrapped


def _leaves(values: Any) -> Any:
    for value in values:
        yield from _leaves(value) if type(value) is tuple else [value]


def _range(evaluation: Any, start: Any, stop: Any) -> Any:
    evaluation.spend(max(math.ceil(stop) - math.ceil(start), 0))
    return tuple(range(math.ceil(start), math.ceil(stop)))


def _totals_before(_: Any, items: Any) -> Any:
    totals, reached = {}, 0
    for condition, (label, amount) in members(items):
        totals[settled(label)] = reached
        reached = apply("add", [reached, choose(condition, amount, 0)])
    return totals


def _last_change(_: Any, pairs: Any, tolerance: Any) -> Any:
    """Holds a value until another departs from it by the tolerance or more, and gives the label held last."""
    held = None
    for pair in pairs:
        if held is None or abs(pair[1] - held[1]) >= tolerance * abs(held[1]):
            held = pair
    return held[0] if held else NOT_APPLICABLE


def _irr_roots(evaluation: Any, flows: Any) -> Any:
    evaluation.spend(len(flows) ** 2)
    count = apply("irr_count", flows)
    return count if type(count) is Unknown else algorithms.irr_roots(*flows)


def _of_numbers(op: str, cost: Callable[[int], int] = lambda length: length) -> Callable[..., Any]:
    def function(evaluation: Any, items: Any, *others: Any) -> Any:
        if type(items) is Conditional:
            items = evaluation.pinned_value(items)
        if type(items) is Unknown:
            return items
        evaluation.spend(min(cost(len(items)), 100_000))
        return apply(op, [*others, *items]) if items else problem("an empty list")

    return function


ON_LISTS: dict[str, Callable[..., Any]] = {
    "sum": _sum,
    "count": _count,
    "any": _any,
    "all": _all,
    "min": _extreme("min"),
    "max": _extreme("max"),
    "argmin": _best("min"),
    "argmax": _best("max"),
    "first": lambda ev, items: _best("min")(ev, Conditional((c, (item, 0)) for c, item in members(items))),
    "last_change": _structural(_last_change),
    "range": _structural(_range),
    "unique": _structural(lambda _, items: tuple(dict.fromkeys(items))),
    "sorted": _structural(lambda _, items: tuple(sorted(items))),
    "ranked": _structural(lambda _, pairs: tuple(p[0] for p in sorted(pairs, key=lambda p: p[1], reverse=True))),
    "irr_roots": _structural(_irr_roots),
    "totals_before": _totals_before,
    "irr": _of_numbers("irr", lambda length: length**2),
    "irr_count": _of_numbers("irr_count", lambda length: length**2),
    "median": _of_numbers("median"),
    "fill_level": _of_numbers("fill_level"),
}
