"""Reads a cell by the labels that an expression gives. This is done so often that each common form has a short way."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from operator import itemgetter
from typing import cast

from cdmrules.language.functions.evaluating import Compiled, Evaluator, Scope, with_labels
from cdmrules.language.syntax import Node
from cdmrules.language.values import Key, Row, Value

_are_labels = frozenset([int, str, Fraction]).issuperset


def compile_cell(node: Node, compile_label: Callable[[Node], Compiled]) -> Compiled:
    name, labels = node.name, node.args
    if not labels:
        return lambda ev, scope: ev.cell(name, ())
    if len(labels) == 1:
        return by_one_label(name, compile_label(labels[0]))
    kinds = [label.op for label in labels]
    if kinds.count("var") > 1 and {"var", "const"}.issuperset(kinds):
        return _by_variables(name, labels)
    args = list(map(compile_label, labels))
    return lambda ev, scope: _by_any(ev, name, tuple([arg(ev, scope) for arg in args]))


def by_one_label(name: str, only: Compiled) -> Compiled:
    def run(ev: Evaluator, scope: Scope) -> Value:
        label = only(ev, scope)
        if type(label) is Row:
            return ev.cell(name, label.key)
        if type(label) is int or type(label) is str:
            return ev.cell(name, (label,))
        return with_labels(ev, [label], partial(ev.cell, name))

    return run


def _by_variables(name: str, nodes: list[Node]) -> Compiled:
    """Most labels are just the reader's own, and those are taken from its scope in one step."""
    variables = [node for node in nodes if node.op == "var"]
    others = [node for node in nodes if node.op != "var"]
    own_in, constants = itemgetter(*[node.name for node in variables]), tuple([node.constant for node in others])
    in_order = itemgetter(*map((variables + others).index, nodes))

    def run(ev: Evaluator, scope: Scope) -> Value:
        labels = in_order(own_in(scope) + constants) if constants else own_in(scope)
        return ev.cell(name, labels) if _are_labels(map(type, labels)) else _by_any(ev, name, labels)

    return run


def _by_any(ev: Evaluator, name: str, labels: tuple[Value, ...]) -> Value:
    first = labels[0]
    key = first.key + labels[1:] if type(first) is Row else labels
    if _are_labels(map(type, key)):
        return ev.cell(name, cast("Key", key))  # as just tested
    return with_labels(ev, list(labels), partial(ev.cell, name))
