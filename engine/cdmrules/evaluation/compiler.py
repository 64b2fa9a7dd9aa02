"""Turns an expression's tree into nested closures, each called with the evaluation and the variables in scope."""

from collections.abc import Callable
from functools import partial
from operator import itemgetter
from typing import cast

from cdmrules.common.fractions import Fraction
from cdmrules.evaluation.display import show, show_titled
from cdmrules.evaluation.lookup import Lookup
from cdmrules.evaluation.matching import Member, match_in
from cdmrules.language.definitions import Equation
from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.functions.evaluating import Compiled, Evaluator, Scope, joined, with_labels
from cdmrules.language.functions.forms.exact import Call
from cdmrules.language.functions.operations import connect, members
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import Node
from cdmrules.language.values import (
    NOT_APPLICABLE,
    Conditional,
    Items,
    Key,
    Row,
    Unknown,
    Value,
    is_list,
    merged,
    plain,
    settled,
)

_LABELS = {int, str, Fraction}


def compile_node(pack: Pack, node: Node) -> Compiled:
    args = [compile_node(pack, arg) for arg in node.args]
    return _COMPILERS.get(node.op, _function)(pack, node, args)


def _function(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    """An operator or a call, as its entry says."""
    function = FUNCTIONS[node.name if node.op == "call" else node.op]
    run = function.exact.compile(Call(function.name, function.cost, node.args, args, pack, partial(compile_node, pack)))
    if not (steps := function.cost.per_call):
        return run

    def charged(ev: Evaluator, scope: Scope) -> Value:
        ev.spend(1, steps)
        return run(ev, scope)

    return charged


def _constant(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    value = node.constant
    return lambda ev, scope: value


def _variable(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    name = node.name
    return lambda ev, scope: scope[name]


def _sequence(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    return lambda ev, scope: tuple([arg(ev, scope) for arg in args])


def _each(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    (variable, nested), (source, test, item) = node.loop, args
    filtered = node.args[1].op != "const" or node.args[1].value is not True
    size = 1 + sum(1 for _ in node.walk()) // 20
    candidates = _candidates(pack, node.args[1], variable)

    def run(ev: Evaluator, scope: Scope) -> Value:
        items = source(ev, scope)
        if type(items) is Unknown:
            return items
        assert is_list(items)
        tried = candidates(ev, scope, items) if candidates else members(items)
        ev.spend(len(tried), size)
        inner, found, certain = dict(scope), [], True
        for condition, inner[variable] in tried:
            if filtered:
                passed = test(ev, inner)
                if passed is False:
                    continue
                if passed is not True:
                    condition = settled(connect("and", [condition, passed]))
            if condition is not False:
                certain = certain and condition is True
                found.append((condition, item(ev, inner)))
        if nested:
            return joined(ev, found)
        return tuple([value for _, value in found]) if certain else Conditional(found)

    return run


def _candidates(pack: Pack, test: Node, variable: str) -> Callable[[Evaluator, Scope, Items], list[Member]] | None:
    if (match := match_in(pack, test, variable)) is None:
        return None
    wanted = compile_node(pack, match.wanted)
    return lambda ev, scope, items: cast(Lookup, ev).matches.among(items, match, partial(wanted, ev, scope))


def _cell(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    name = node.name
    if not args:
        return lambda ev, scope: ev.cell(name, ())

    first = args[0]

    def with_one(ev: Evaluator, scope: Scope) -> Value:
        label = first(ev, scope)
        if type(label) is Row:
            return ev.cell(name, label.key)
        if type(label) is int or type(label) is str:
            return ev.cell(name, (label,))
        return with_labels(ev, [label], partial(ev.cell, name))

    def with_several(ev: Evaluator, scope: Scope) -> Value:
        labels = [arg(ev, scope) for arg in args]
        if _LABELS.issuperset(map(type, labels)):
            return ev.cell(name, cast("Key", tuple(labels)))  # as just tested
        return with_labels(ev, labels, partial(ev.cell, name))

    return with_one if len(args) == 1 else _by_variables(node, with_several)


def _by_variables(node: Node, general: Compiled) -> Compiled:
    """Most labels are just the reader's own, and those are taken from its scope in one step."""
    if any(arg.op != "var" for arg in node.args):
        return general
    name, labels_in = node.name, itemgetter(*(arg.name for arg in node.args))

    def run(ev: Evaluator, scope: Scope) -> Value:
        labels = labels_in(scope)
        return ev.cell(name, labels) if _LABELS.issuperset(map(type, labels)) else general(ev, scope)

    return run


def _column(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    column, general = pack[node.name], _cell(pack, node, args)
    if column.short_name not in column.axes:
        return general
    position, (owner,) = column.axes.index(column.short_name), args

    def from_key(ev: Evaluator, scope: Scope) -> Value:
        row = owner(ev, scope)
        return label if type(row) is Row and (label := row.key[position]) is not None else general(ev, scope)

    return from_key


def _table(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    name = node.name
    return lambda ev, scope: with_labels(ev, [arg(ev, scope) for arg in args], lambda key: ev.rows(name, key))


def _entry(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    def run(ev: Evaluator, scope: Scope) -> Value:
        entries, label = args[0](ev, scope), ev.pinned_value(args[1](ev, scope))
        if type(entries) is Unknown or type(label) is Unknown:
            return merged([entries, label])
        assert isinstance(entries, dict)
        return entries.get(label, NOT_APPLICABLE)

    return run


def _equation(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    equation = pack.get(Equation, node.name)
    names: list[str] = list(equation.spec.takes)

    def run(ev: Evaluator, scope: Scope) -> Value:
        ev.spend(1, 5)
        ev.touch((equation.name, ()))
        return ev.cases(equation, {name: arg(ev, scope) for name, arg in zip(names, args, strict=True)})

    return run


def _template(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    texts, formats, chosen_in = node.template

    def field(at: int, value: Value) -> str:
        if (spec := formats[at] or "") in ("title", "phrase"):
            return show_titled(pack, value, chosen_in[at], is_phrase=spec == "phrase")
        return show(value, spec)

    def run(ev: Evaluator, scope: Scope) -> Value:
        fields = [field(at, plain(arg(ev, scope))) for at, arg in enumerate(args)]
        return "".join(text + field for text, field in zip(texts, [*fields, ""], strict=True))

    return run


_COMPILERS: dict[str, Callable[[Pack, Node, list[Compiled]], Compiled]] = {
    "const": _constant,
    "var": _variable,
    "default": lambda _, node, args: args[0],
    "list": _sequence,
    "tuple": _sequence,
    "each": _each,
    "cell": _cell,
    "column": _column,
    "table": _table,
    "entry": _entry,
    "equation": _equation,
    "template": _template,
}
