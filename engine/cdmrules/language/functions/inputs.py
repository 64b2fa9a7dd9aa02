"""Functions that ask about the case: what it gives, from which source, what is known, and what can stand."""

from collections.abc import Callable
from dataclasses import replace

from cdmrules.common.problems import Refusal
from cdmrules.language.definitions import Input, Rule
from cdmrules.language.functions.entry import Declined, Function, define, exact_only
from cdmrules.language.functions.evaluating import Compiled, Evaluator, Scope, branch, with_labels
from cdmrules.language.functions.forms import formula
from cdmrules.language.functions.forms.array import TRUE, UNKNOWN, OnArrays, Register, Samples, has_nan, np
from cdmrules.language.functions.forms.exact import SLIGHT, Call, Exact, on_lists, on_values
from cdmrules.language.functions.forms.signature import Arguments, OfSyntax, taking
from cdmrules.language.functions.forms.typeset import as_call
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import Node
from cdmrules.language.types import ANY, BOOLEAN, PLAIN, TEXT, Type
from cdmrules.language.values import Cell, Key, Row, Term, Unknown, Value, plain, settled


def _is_always_known(writer: formula.Writer, term: Term) -> bool:
    return not writer.can_be_unknown(term.args[0])


def _available_samples(values: Samples) -> Register:
    return np.where(np.isnan(values), np.int8(UNKNOWN), np.int8(TRUE)) if has_nan(values) else np.int8(TRUE)


define(
    Function(
        name="available",
        signature=taking(ANY, gives=BOOLEAN),
        exact=on_values(lambda value: True),
        cost=SLIGHT,
        interval=lambda _, args: None if None in args else frozenset([True]),
        array=OnArrays(_available_samples),
        formula=replace(formula.pattern("IF(ISERROR({0}),NA(),TRUE)"), is_settled=_is_always_known),
        typeset=as_call,
    )
)


def _is_input(node: Node, pack: Pack) -> bool:
    return node.op in ("cell", "column") and isinstance(pack[node.name], Input)


def _not_an_input(function: str) -> Refusal:
    return Refusal(f"'{function}' takes an input.", "Name an input, a column, a row or a table.")


def _about_input(call: Call, ask: Callable[[Evaluator, Scope, Cell], Value]) -> Compiled:
    """Evaluates the input's labels, but not the input."""
    name, labels = call.nodes[0].name, [call.compile(arg) for arg in call.nodes[0].args]
    return lambda ev, scope: with_labels(
        ev, [label(ev, scope) for label in labels], lambda key: ask(ev, scope, (name, key))
    )


def _given_type(arguments: Arguments) -> Type:
    target, *rest = arguments.nodes
    is_rows = target.op == "table" or arguments.types[0].kind in ("row", "any")
    if rest or not (is_rows or _is_input(target, arguments.pack)):
        raise _not_an_input("given")
    return BOOLEAN


def _given(call: Call) -> Compiled:
    target, rows = call.nodes[0], call.args[0]
    if _is_input(target, call.pack):
        return _about_input(call, lambda ev, _, cell: ev.is_given(cell))
    if target.op == "table" and not target.args:
        return lambda ev, scope: ev.has_table(target.name)

    def any_row(ev: Evaluator, scope: Scope) -> Value:
        found = ev.frozen_value(rows(ev, scope))
        if type(found) is Unknown:
            return found
        return any(type(row) is Row and ev.has_row(row) for row in (found if type(found) is tuple else [found]))

    return any_row


_NOT_A_FIGURE = Declined("asks about the case, which no variable input changes")
define(exact_only("given", OfSyntax(_given_type), Exact(_given), _NOT_A_FIGURE))


def _source_type(arguments: Arguments) -> Type:
    target, *rest = arguments.nodes
    if len(rest) > 1 or not _is_input(target, arguments.pack):
        raise _not_an_input("source")
    return TEXT


def _source(call: Call) -> Compiled:
    """A second argument picks one of an input's several values."""
    wanted = call.args[1:]
    return _about_input(call, lambda ev, scope, cell: ev.source_of(cell, [plain(arg(ev, scope)) for arg in wanted]))


define(exact_only("source", OfSyntax(_source_type), Exact(_source), _NOT_A_FIGURE))


def _uncertainty_type(arguments: Arguments) -> Type:
    target, *rest = arguments.nodes
    if rest or not _is_input(target, arguments.pack):
        raise _not_an_input("uncertainty")
    return PLAIN


define(
    exact_only(
        "uncertainty",
        OfSyntax(_uncertainty_type),
        Exact(lambda call: _about_input(call, lambda ev, _, cell: ev.uncertainty_of(cell))),
        _NOT_A_FIGURE,
    )
)


def _of_linked_type(arguments: Arguments) -> Type:
    target, figure, _ = arguments.nodes
    if not _is_input(target, arguments.pack) or figure.op != "const" or not isinstance(figure.value, str):
        remedy = "Write it like of_linked(row.slope, 'campaign_date', row.measured)."
        raise Refusal("'of_linked' takes an input, the name of a figure in quotes, and a value.", remedy)
    return arguments.types[2]


def _of_linked(call: Call) -> Compiled:
    figure, otherwise = str(call.nodes[1].value), call.args[2]

    def ask(ev: Evaluator, scope: Scope, cell: Cell) -> Value:
        found = ev.of_linked(cell, figure)
        return otherwise(ev, scope) if found is None else found

    return _about_input(call, ask)


define(exact_only("of_linked", OfSyntax(_of_linked_type), Exact(_of_linked), _NOT_A_FIGURE))


def _provided_type(arguments: Arguments) -> Type:
    _, rule = arguments.nodes
    if rule.op != "cell" or not isinstance(arguments.pack[rule.name], Rule):
        raise Refusal("'provided' takes a value and a rule.", "Write it like provided(total, total_is_possible).")
    return arguments.types[0]


def _provided(call: Call) -> Compiled:
    """A rule that cannot be decided withholds nothing: a cross-check must not ask for more than the figure needs."""
    value, rule = call.args[0], call.nodes[1]
    labels = [call.compile(arg) for arg in rule.args]

    def run(ev: Evaluator, scope: Scope) -> Value:
        if not ev.withholds:
            return value(ev, scope)

        def under(key: Key) -> Value:
            holds = settled(ev.cell(rule.name, key))
            withheld = Unknown(problems=frozenset([((rule.name, key), "an open finding")]))
            if holds is False:
                return withheld
            if type(plain(holds)) is Unknown:
                return value(ev, scope)
            return branch(holds, lambda: value(ev, scope), lambda: withheld, ev)

        return with_labels(ev, [label(ev, scope) for label in labels], under)

    return run


_A_CHOICE = Declined("is recorded as a choice between its value and an unknown")
define(
    Function(
        name="provided",
        signature=OfSyntax(_provided_type),
        exact=Exact(_provided),
        cost=SLIGHT,
        interval=_A_CHOICE,
        array=_A_CHOICE,
        formula=_A_CHOICE,
        typeset=lambda _, parts: parts[0],
    )
)


def _as_written(name: str, gives: Type, part: int) -> Function:
    """Of the inputs that share a unit of the user's choice, such as 'money': that unit as written, or its scale."""
    exact = on_lists(lambda ev, kind: ev.unit_written(kind)[part])
    return exact_only(name, taking(TEXT, gives=gives), exact, _NOT_A_FIGURE)


define(_as_written("unit_written", TEXT, 0))
define(_as_written("scale_written", PLAIN, 1))
