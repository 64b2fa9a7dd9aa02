"""The forward-chaining back end: decision rules as a durable-rules network.

The evaluator supplies only the outcomes of single comparisons, never floats. The network combines them into
rules, the rules into gates and the gates into one outcome, by truth tables of its own.
"""

import itertools
import sys
from typing import Any, NotRequired, TypeAlias, TypedDict

from cdmrules.common.problems import fault
from cdmrules.evaluation.compiler import compile_node
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Gate, Rule
from cdmrules.language.functions.evaluating import Scope
from cdmrules.language.syntax import Node
from cdmrules.language.values import Cell, Value, plain

ALL_GATES: Cell = ("verdict", ())
_PASS, _FAIL, _UNKNOWN = "pass", "fail", "unknown"
_PAIRS = list(itertools.product((_PASS, _FAIL, _UNKNOWN), repeat=2))
_TABLES = {
    "and": {(a, b): _FAIL if _FAIL in (a, b) else _UNKNOWN if _UNKNOWN in (a, b) else _PASS for a, b in _PAIRS},
    "or": {(a, b): _PASS if _PASS in (a, b) else _UNKNOWN if _UNKNOWN in (a, b) else _FAIL for a, b in _PAIRS},
    "implies": {
        (a, b): _PASS if a == _FAIL or b == _PASS else _UNKNOWN if _UNKNOWN in (a, b) else _FAIL for a, b in _PAIRS
    },
}
_sessions = itertools.count()
_ruleset: list[dict[int, str]] = []  # once it is defined: the outcomes of the session that is running
Durable: TypeAlias = Any  # durable-rules has no types


class Fact(TypedDict):
    """An outcome, or the joining of two nodes by a truth table."""

    kind: str
    node: int
    outcome: NotRequired[str]
    left: NotRequired[int]
    right: NotRequired[int]


class Network:
    """`outcomes` holds each gate rule, each gate and ALL_GATES, in the order in which they fired."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._facts: list[Fact] = []
        self._nodes: dict[Cell, int] = {}
        self._applies: dict[Cell, int] = {}
        gates = [self._node_of((gate.name, ())) for gate in evaluation.pack.all(Gate)]
        self._nodes[ALL_GATES] = self._join("and", self._chain("and", gates), self._leaf(True))
        derived = _fire(self._facts)
        cells = {node: cell for cell, node in self._nodes.items()}
        self.outcomes = {cells[node]: outcome for node, outcome in derived.items() if node in cells}
        for cell, node in self._applies.items():
            if derived[node] == _FAIL:
                self.outcomes[cell] = "not_applicable"

    def _leaf(self, value: Value) -> int:
        outcome = _PASS if value is True else _FAIL if value is False else _UNKNOWN
        self._facts.append({"kind": "outcome", "node": len(self._facts), "outcome": outcome})
        return len(self._facts) - 1

    def _join(self, op: str, left: int, right: int) -> int:
        self._facts.append({"kind": op, "node": len(self._facts), "left": left, "right": right})
        return len(self._facts) - 1

    def _chain(self, op: str, nodes: list[int]) -> int:
        result = nodes[0] if nodes else self._leaf(op == "and")
        for node in nodes[1:]:
            result = self._join(op, result, node)
        return result

    def _node_of(self, cell: Cell) -> int:
        if cell not in self._nodes:
            evaluation, definition = self.evaluation, self.evaluation.pack[cell[0]]
            if isinstance(definition, Gate):
                rules = [(r.name, key) for r in evaluation.pack.rules_of(definition.name) for key in evaluation.keys(r)]
                node = self._join("and", self._chain("and", list(map(self._node_of, rules))), self._leaf(True))
            else:
                scope = evaluation.scope_of(definition, cell[1])
                applies = self._chain("and", [self._condition(c.node, scope) for c in definition.conditions])
                self._applies[cell] = applies
                node = self._join("implies", applies, self._condition(definition.cases[0][1].node, scope))
            self._nodes[cell] = node
        return self._nodes[cell]

    def _condition(self, node: Node, scope: Scope) -> int:
        pack = self.evaluation.pack
        if node.op in ("and", "or"):
            return self._chain(node.op, [self._condition(arg, scope) for arg in node.args])
        if node.op == "not":
            return self._join("implies", self._condition(node.args[0], scope), self._leaf(False))
        if node.op == "cell" and not node.args and isinstance(pack[node.name], Rule | Gate):
            return self._node_of((node.name, ()))
        return self._leaf(plain(compile_node(pack, node)(self.evaluation, scope)))


def _library() -> Durable:
    try:
        from durable import lang
    except ImportError:
        remedy = 'Install it from the project\'s folder with: pip install ".[rete]". That needs a C compiler'
        python = ", and Python 3.11 or 3.12: it does not run on this one." if sys.version_info >= (3, 13) else "."
        raise fault(None, "--engine rete needs durable-rules, which is not installed.", remedy + python) from None
    return lang


def _fire(facts: list[Fact]) -> dict[int, str]:
    """Every node's outcome: the leaves, then the rest as they fired."""
    lang = _library()
    if not _ruleset:
        _ruleset.append({})
        with lang.ruleset("cdmrules"):
            for op, table in _TABLES.items():
                _define(lang, op, table)
    derived = _ruleset[0] = {fact["node"]: fact["outcome"] for fact in facts if fact["kind"] == "outcome"}
    session = str(next(_sessions))
    try:
        for fact in facts:
            lang.assert_fact("cdmrules", {**fact, "sid": session})
    finally:
        lang.delete_state("cdmrules", session)
    return derived


def _define(lang: Durable, op: str, table: dict[tuple[str, str], str]) -> None:
    c, m = lang.c, lang.m

    @lang.when_all(
        c.join << (m.kind == op),
        c.a << ((m.kind == "outcome") & (m.node == c.join.left)),
        c.b << ((m.kind == "outcome") & (m.node == c.join.right)),
    )
    def combine(context: Durable) -> None:
        outcome = _ruleset[0][context.join.node] = table[context.a.outcome, context.b.outcome]
        context.assert_fact({"kind": "outcome", "node": context.join.node, "outcome": outcome})
