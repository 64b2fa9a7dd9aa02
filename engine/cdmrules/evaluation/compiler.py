"""Turns an expression's tree into nested closures, each called with the evaluation and the variables in scope."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from cdmrules.common.text import from_float
from cdmrules.evaluation.display import show
from cdmrules.language.functions.lists import ON_LISTS, contains
from cdmrules.language.functions.operations import EXACT, apply, choose, connect, members, possible_values
from cdmrules.language.pack import Expression, Pack
from cdmrules.language.syntax import COMPARISONS, Node
from cdmrules.language.values import NOT_APPLICABLE, Conditional, Row, Term, Unknown, merged, plain, problem, settled

Scope = dict[str, Any]
Compiled = Callable[[Any, Scope], Any]
_SIMPLE, _LISTS = {int, str, Fraction}, {tuple, Conditional}


def compiled(pack: Pack, expression: Expression) -> Compiled:
    if expression.compiled is None:
        expression.compiled = compile_node(pack, expression.node)
    return expression.compiled


def compile_node(pack: Pack, node: Node) -> Compiled:
    args = [compile_node(pack, arg) for arg in node.args]
    return _COMPILERS.get(node.op, _operator)(pack, node, args)


def _operator(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    op = node.value if node.op == "call" else node.op
    if len(args) != 2:
        return lambda ev, scope: apply(op, [arg(ev, scope) for arg in args])
    left, right = args

    operation = EXACT[op]

    def binary(ev: Any, scope: Scope) -> Any:
        a, b = left(ev, scope), right(ev, scope)
        if op in COMPARISONS and type(a) in _SIMPLE and type(b) in _SIMPLE:
            return operation(a, b)
        if op == "add" and (type(a) in _LISTS or type(b) in _LISTS):
            return _joined(ev, [(True, a), (True, b)])
        return apply(op, (a, b))

    return binary


def _joined(ev: Any, parts: list[tuple[Any, Any]]) -> Any:
    if any(type(items) is Unknown for _, items in parts):
        return merged(items for _, items in parts)
    ev.spend(sum(len(items) for _, items in parts))
    if all(condition is True and type(items) is tuple for condition, items in parts):
        return tuple(item for _, items in parts for item in items)
    return Conditional((connect("and", [outer, c]), item) for outer, items in parts for c, item in members(items))


def _logic(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    op, decisive = node.op, node.op == "or"

    def run(ev: Any, scope: Scope) -> Any:
        open_parts = []
        for arg in args:
            value = arg(ev, scope)
            if value is decisive and not ev.symbolic:
                return value
            if value is not (not decisive):
                open_parts.append(value)
                if settled(value) is decisive:
                    break
        return connect(op, open_parts) if open_parts else not decisive

    return run


def branch(condition: Any, then: Callable[[], Any], otherwise: Callable[[], Any], ev: Any) -> Any:
    condition = settled(condition)
    if type(condition) is bool:
        return then() if condition else otherwise()
    first, second = then(), otherwise()
    if type(condition) is Term and {type(first), type(second)} & {tuple, Conditional, dict}:
        shapeless = {type(first), type(second)} & {dict, Unknown}
        condition = ev.pinned_value(condition) if shapeless else condition
    return choose(condition, first, second)


def _if(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    test, then, otherwise = args
    return lambda ev, scope: branch(test(ev, scope), lambda: then(ev, scope), lambda: otherwise(ev, scope), ev)


def _each(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    (variable, nested), (source, test, item) = node.value, args
    filtered = node.args[1].op != "const" or node.args[1].value is not True
    size = 1 + sum(1 for _ in node.walk()) // 20

    def run(ev: Any, scope: Scope) -> Any:
        items = source(ev, scope)
        if type(items) is Unknown:
            return items
        ev.spend(len(items), size)
        inner, found, certain = dict(scope), [], True
        for condition, inner[variable] in members(items):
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
            return _joined(ev, found)
        return tuple([value for _, value in found]) if certain else Conditional(found)

    return run


def _with_labels(ev: Any, labels: list[Any], fetch: Callable[[tuple[Any, ...]], Any]) -> Any:
    """Fetches by labels, each of which may be a row, unknown, or a choice that depends on a lifted input."""
    key: list[Any] = []
    for index, label in enumerate(labels):
        if type(label) is Term:
            options = possible_values(label) or [ev.pinned_value(label)]
            known = [option for option in options if type(option) is not Unknown]
            results = [_with_labels(ev, [*labels[:index], option, *labels[index + 1 :]], fetch) for option in known]
            result = results.pop() if len(known) == len(options) else merged(options)
            for option, other in zip(known, results, strict=False):
                result = branch(apply("eq", (label, option)), lambda v=other: v, lambda v=result: v, ev)  # type: ignore[misc]
            return result
        if type(label) is Unknown:
            return merged(labels)
        key += label.key if type(label) is Row else (label,)
    return fetch(tuple(key))


def _cell(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    name = node.value
    if not args:
        return lambda ev, scope: ev.cell(name, ())

    first = args[0]

    def with_one(ev: Any, scope: Scope) -> Any:
        label = first(ev, scope)
        kind = type(label)
        if kind is Row or kind is int or kind is str:
            return ev.cell(name, label.key if kind is Row else (label,))
        return _with_labels(ev, [label], lambda key: ev.cell(name, key))

    def with_several(ev: Any, scope: Scope) -> Any:
        labels = [arg(ev, scope) for arg in args]
        if _SIMPLE.issuperset(map(type, labels)):
            return ev.cell(name, tuple(labels))
        return _with_labels(ev, labels, lambda key: ev.cell(name, key))

    return with_one if len(args) == 1 else with_several


def _column(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    column, general = pack[node.value], _cell(pack, node, args)
    if column.short_name not in column.axes:
        return general
    position, (owner,) = column.axes.index(column.short_name), args

    def label(ev: Any, scope: Scope) -> Any:
        row = owner(ev, scope)
        return row.key[position] if type(row) is Row and row.key[position] is not None else general(ev, scope)

    return label


def _table(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    name = node.value
    return lambda ev, scope: _with_labels(ev, [arg(ev, scope) for arg in args], lambda key: ev.rows(name, key))


def _entry(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    def run(ev: Any, scope: Scope) -> Any:
        entries, label = args[0](ev, scope), ev.pinned_value(args[1](ev, scope))
        if type(entries) is Unknown or type(label) is Unknown:
            return merged([entries, label])
        return entries.get(label, NOT_APPLICABLE)

    return run


def _equation(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    equation = pack[node.value]
    names = list(equation.spec.takes)

    def run(ev: Any, scope: Scope) -> Any:
        ev.spend(1, 5)
        ev.touch((equation.name, ()))
        return ev.cases(equation, {name: arg(ev, scope) for name, arg in zip(names, args, strict=True)})

    return run


def _call(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    name = node.value
    if name in ("quantity", "number"):
        return args[0]
    if name in ("given", "source"):
        return _about_input(pack, node, args)
    if name == "solve":
        return _solve(pack, node.args[0])
    if name == "student_t":
        return _costly(_operator(pack, node, args), 20_000)
    if name not in ON_LISTS:
        return _operator(pack, node, args)
    function = ON_LISTS[name]
    default = args.pop() if node.args[-1].op == "default" else None

    def run(ev: Any, scope: Scope) -> Any:
        values = [arg(ev, scope) for arg in args]
        if type(values[0]) is Unknown and (len(values) == 1 or name not in ("min", "max")):
            return merged(values)
        for value in values:
            if type(value) in _LISTS and len(value) > 3:
                ev.spend(len(value) // 4)
        return function(ev, *values, default=default(ev, scope)) if default else function(ev, *values)

    return run


def _costly(function: Compiled, steps: int) -> Compiled:
    def run(ev: Any, scope: Scope) -> Any:
        ev.spend(1, steps)
        return function(ev, scope)

    return run


def _about_input(pack: Pack, node: Node, args: list[Compiled]) -> Compiled:
    target = node.args[0]
    if target.op not in ("cell", "column") or pack[target.value].kind != "input":
        if target.op == "table" and not target.args:
            return lambda ev, scope: ev.table(target.value) is not None

        def exists(ev: Any, scope: Scope) -> Any:
            found = ev.pinned_value(args[0](ev, scope))
            rows = found if type(found) is tuple else [found]
            return found if type(found) is Unknown else any(ev.record(row) is not None for row in rows)

        return exists
    labels = [compile_node(pack, arg) for arg in target.args]

    def ask(ev: Any, scope: Scope) -> Any:
        def fetch(key: tuple[Any, ...]) -> Any:
            datum = ev.datum((target.value, key))
            if node.value == "given":
                return datum is not None
            wanted = [plain(arg(ev, scope)) for arg in args[1:]]
            return next((item.source for item in datum.items if item.value in wanted), datum.source) if datum else ""

        return _with_labels(ev, [label(ev, scope) for label in labels], fetch)

    return ask


def _solve(pack: Pack, loop: Node) -> Compiled:
    """`solve(f for x in [low, high])`: the x at which f is zero, by false position with the Illinois step."""
    variable, ends, body = loop.value[0], compile_node(pack, loop.args[0]), compile_node(pack, loop.args[2])

    def run(ev: Any, scope: Scope) -> Any:
        trial, inner = ev.scratch(), {name: plain(value) for name, value in scope.items()}

        def at(x: Any) -> Any:
            trial.spend(1, 50)
            return body(trial, {**inner, variable: x})

        a, b = plain(ends(ev, scope))
        heights = [a, b] if Unknown in (type(a), type(b)) else [at(a), at(b)]
        if Unknown in map(type, heights):
            return merged(heights)
        fa, fb = heights
        if fa * fb > 0 or fa == fb:
            return NOT_APPLICABLE
        tolerance = max(abs(fa), abs(fb)) / 10**13
        for _ in range(100):
            x = from_float(float(b - fb * (b - a) / (fb - fa)))
            if type(height := at(x)) is Unknown or abs(height) <= tolerance:
                return height if type(height) is Unknown else x
            a, fa = (b, fb) if height * fb < 0 else (a, fa / 2)
            b, fb = x, height
        return problem("an equation with no solution that can be found")

    return run


def _template(_: Pack, node: Node, args: list[Compiled]) -> Compiled:
    texts, formats = node.value

    def run(ev: Any, scope: Scope) -> Any:
        fields = [show(plain(arg(ev, scope)), spec or "") for arg, spec in zip(args, formats, strict=True)]
        return "".join(text + field for text, field in zip(texts, [*fields, ""], strict=True))

    return run


_COMPILERS: dict[str, Callable[[Pack, Node, list[Compiled]], Compiled]] = {
    "const": lambda _, node, args: lambda ev, scope, value=node.value: value,  # type: ignore[misc]
    "var": lambda _, node, args: lambda ev, scope, name=node.value: scope[name],  # type: ignore[misc]
    "default": lambda _, node, args: args[0],
    "list": lambda _, node, args: lambda ev, scope: tuple([arg(ev, scope) for arg in args]),
    "tuple": lambda _, node, args: lambda ev, scope: tuple([arg(ev, scope) for arg in args]),
    "in": lambda _, node, args: lambda ev, scope: contains(ev, args[0](ev, scope), args[1](ev, scope)),
    "and": _logic,
    "or": _logic,
    "if": _if,
    "each": _each,
    "cell": _cell,
    "column": _column,
    "table": _table,
    "entry": _entry,
    "equation": _equation,
    "call": _call,
    "template": _template,
}
