"""Turns an expression's tree into nested closures, each called with the evaluation and the variables in scope."""

from collections.abc import Callable
from functools import partial
from typing import cast

from cdmrules.evaluation.display import show, show_titled
from cdmrules.evaluation.labels import by_one_label, compile_cell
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
    Row,
    Unknown,
    Value,
    is_list,
    merged,
    plain,
    settled,
)


def compile_node(pack: Pack, node: Node) -> Compiled:
    if node.op == "var":
        return _variable(node.name)
    if node.op == "const":
        return _constant(node.constant)
    if node.op == "cell":
        return compile_cell(node, partial(compile_node, pack))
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


def _constant(value: Value) -> Compiled:
    return lambda ev, scope: value


def _variable(name: str) -> Compiled:
    return lambda ev, scope: scope[name]


def _sequence(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    return lambda ev, scope: tuple([arg(ev, scope) for arg in args])


def _each(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    (variable, nested), (source, test, item) = node.loop, args
    filtered = node.args[1].op != "const" or node.args[1].value is not True
    size = 1 + node.size // 20
    candidates, is_plain = _candidates(pack, node.args[1], variable), not (filtered or nested)

    def run(ev: Evaluator, scope: Scope) -> Value:
        items = source(ev, scope)
        if type(items) is Unknown:
            return items
        assert is_list(items)
        if not items:
            return ()
        inner = dict(scope)
        if is_plain and type(items) is not Conditional:
            ev.spend(len(items), size)
            return tuple([item(ev, inner) for inner[variable] in cast("tuple[Value, ...]", items)])
        tried = candidates(ev, scope, items) if candidates else members(items)
        ev.spend(len(tried), size)
        found, certain = [], True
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


def _column(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    column, (owner,) = pack[node.name], args
    general = by_one_label(node.name, owner)
    if column.short_name not in column.axes:
        return general
    position = column.axes.index(column.short_name)

    def from_key(ev: Evaluator, scope: Scope) -> Value:
        row = owner(ev, scope)
        return label if type(row) is Row and (label := row.key[position]) is not None else general(ev, scope)

    return from_key


def _table(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    name = node.name
    return lambda ev, scope: with_labels(ev, [arg(ev, scope) for arg in args], lambda key: ev.rows(name, key))


def _entry(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    def run(ev: Evaluator, scope: Scope) -> Value:
        entries, label = args[0](ev, scope), ev.frozen_value(args[1](ev, scope))
        if type(entries) is Unknown or type(label) is Unknown:
            return merged([entries, label])
        assert isinstance(entries, dict)
        return entries.get(label, NOT_APPLICABLE)

    return run


def _equation(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    equation = pack.get(Equation, node.name)
    parameters = list(zip(map(str, equation.spec.takes), args, strict=True))

    def run(ev: Evaluator, scope: Scope) -> Value:
        ev.spend(1, 5)
        ev.touch((equation.name, ()))
        return ev.cases(equation, {name: arg(ev, scope) for name, arg in parameters})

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
    "default": lambda _, node, args: args[0],
    "list": _sequence,
    "tuple": _sequence,
    "each": _each,
    "column": _column,
    "table": _table,
    "entry": _entry,
    "equation": _equation,
    "template": _template,
}
