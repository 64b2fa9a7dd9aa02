"""Exact forms: how a call becomes a closure, and what it is charged."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from cdmrules.language.functions.evaluating import Compiled, Evaluator, Scope
from cdmrules.language.functions.operations import apply
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import Node
from cdmrules.language.values import Conditional, Unknown, Value, is_list, merged, problem


@dataclass(frozen=True)
class Cost:
    """Steps towards an evaluation's limit, besides the one for each four items of a list that is passed."""

    per_call: int = 0
    per_trial: int = 0  # for a function that evaluates an argument again and again
    of_lists: Callable[..., int] | None = None  # for a function of lists, from the values of its arguments


SLIGHT = Cost()


class Call(NamedTuple):
    """One use of a function, as it is being compiled."""

    name: str
    cost: Cost
    nodes: list[Node]
    args: list[Compiled]
    pack: Pack
    compile: Callable[[Node], Compiled]


@dataclass(frozen=True)
class Exact:
    """`operation` works on single known values. Terms record it by name, and the back ends follow those."""

    compile: Callable[[Call], Compiled]
    operation: Callable[..., Value] | None = None


def on_values(operation: Callable[..., Value]) -> Exact:
    """The exact form of a function of single values. The function may raise ValueError to word a problem."""
    return Exact(_applied, operation)


def _applied(call: Call) -> Compiled:
    name, args = call.name, call.args
    if len(args) == 1:
        (only,) = args
        return lambda ev, scope: apply(name, (only(ev, scope),))
    if len(args) != 2:
        return lambda ev, scope: apply(name, [arg(ev, scope) for arg in args])
    left, right = args
    return lambda ev, scope: apply(name, (left(ev, scope), right(ev, scope)))


def on_lists(
    function: Callable[..., Value],
    operation: Callable[..., Value] | None = None,
    *,
    prepare: Callable[[Evaluator, list[Value]], list[Value] | Unknown] | None = None,
    takes_unknowns: bool = False,
) -> Exact:
    """`function` takes the evaluation, then the arguments, which may hold terms and unknowns.

    An unknown first argument makes the result unknown, unless it is one of several and the function `takes_unknowns`.
    """

    def compile_call(call: Call) -> Compiled:
        args, default = (call.args[:-1], call.args[-1]) if call.nodes[-1].op == "default" else (call.args, None)
        work, only = call.cost.of_lists, args[0] if len(args) == 1 else None

        def run(ev: Evaluator, scope: Scope) -> Value:
            values = [arg(ev, scope) for arg in args] if only is None else [only(ev, scope)]
            if type(values[0]) is Unknown and (len(values) == 1 or not takes_unknowns):
                return merged(values)
            for value in values:
                if (type(value) is tuple or type(value) is Conditional) and len(value) > 3:
                    ev.spend(len(value) // 4)
            ready = prepare(ev, values) if prepare else values
            if type(ready) is Unknown:
                return ready
            if work:
                ev.spend(work(*ready))
            return function(ev, *ready, default=default(ev, scope)) if default else function(ev, *ready)

        return run

    return Exact(compile_call, operation)


def on_plain_lists(function: Callable[..., Value]) -> Exact:
    """For a function that builds the shape of a list, and so needs plain, known values."""
    return on_lists(lambda _, *values: function(*values), prepare=_all_pinned)


def _all_pinned(ev: Evaluator, values: list[Value]) -> list[Value] | Unknown:
    frozen = [ev.frozen_value(value) for value in values]
    flat = list(_leaves(frozen))
    return merged(flat) if Unknown in map(type, flat) else frozen


def _leaves(values: Iterable[Value]) -> Iterator[Value]:
    for value in values:
        if is_list(value):
            yield from _leaves(value)
        else:
            yield value


def on_numbers(name: str, operation: Callable[..., Value]) -> Exact:
    """For a function of a list of numbers. Its operation takes any other arguments, then the numbers one by one."""

    def function(_: Evaluator, items: tuple[Value, ...], *others: Value) -> Value:
        return apply(name, [*others, *items]) if items else problem("an empty list")

    return on_lists(function, operation, prepare=_length_pinned)


def _length_pinned(ev: Evaluator, values: list[Value]) -> list[Value] | Unknown:
    items = ev.frozen_value(values[0]) if type(values[0]) is Conditional else values[0]
    return items if type(items) is Unknown else [items, *values[1:]]


def by_length(power: int) -> Cost:
    """The cost of `on_numbers`. It is capped, so that a long list is not mistaken for one beyond the limit."""
    return Cost(of_lists=lambda items, *_: min(len(items) ** power, 100_000))
