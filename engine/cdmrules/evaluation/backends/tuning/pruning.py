"""Drops the tests and branches that the inputs' ranges settle. No result changes by so much as a bit.

A range is worked out with the same float operations as the samples. Rounding keeps order, so it holds them all.
"""

import math
import operator
from collections.abc import Callable
from functools import reduce

import numpy as np

from cdmrules.evaluation.backends.tuning.graph import Graph, Node, Range
from cdmrules.language.functions.forms.array import FALSE, TRUE, lowest

_MONOTONIC: dict[str, Callable[[float, float], float]] = {
    "add": operator.add,
    "sum": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "min": min,
    "max": max,
}
_COMPARISONS = ("lt", "le", "gt", "ge", "eq", "ne")


def _range_of(op: str, ranges: list[Range]) -> Range | None:
    def at_corners(first: Range, second: Range) -> Range:
        corners = [_MONOTONIC[op](a, b) for a in first for b in second]
        return min(corners), max(corners)

    if op not in _MONOTONIC or (op == "div" and ranges[1][0] <= 0 <= ranges[1][1]):
        return None
    low, high = reduce(at_corners, ranges)
    return (low, high) if math.isfinite(low) and math.isfinite(high) else None


def _outcomes(op: str, first: Range, second: Range) -> set[bool]:
    """What a comparison can give: each order that the two can be in is tried."""
    possible = {-1: first[0] < second[1], 0: first[0] <= second[1] and second[0] <= first[1], 1: first[1] > second[0]}
    return {getattr(operator, op)(sign, 0) for sign, can_be in possible.items() if can_be}


class _Pruner:
    def __init__(self, graph: Graph) -> None:
        self.graph, self.ranges = graph, graph.ranges
        self.true, self.false = (graph.register(("truth", t), np.int8(TRUE if t else FALSE)) for t in (True, False))
        self.known = {self.true, self.false}  # truths that are never unknown

    def rewritten(self, node: Node) -> int:
        if node.op == "if":
            return self._choice(node)
        if node.op in ("and", "or"):
            return self._connective(node)
        if not all(slot in self.ranges for slot in node.operands):
            return self.graph.result(node)
        if node.op == "available":
            return self.true
        if node.op in _COMPARISONS:
            return self._comparison(node)
        return self._extreme(node) if node.op in ("min", "max") else self._arithmetic(node)

    def _arithmetic(self, node: Node) -> int:
        bounds = _range_of(node.op, [self.ranges[slot] for slot in node.operands])
        if bounds and bounds[0] == bounds[1]:
            return self.graph.number(bounds[0])
        slot = self.graph.result(node)
        if bounds:
            self.ranges[slot] = bounds
        return slot

    def _extreme(self, node: Node) -> int:
        """An argument is dropped if the leading one always beats it."""
        sign = 1 if node.op == "min" else -1
        spans = {slot: sorted(sign * end for end in self.ranges[slot]) for slot in node.operands}
        leader = min(spans, key=lambda slot: spans[slot][1])
        left = [slot for slot in spans if slot == leader or spans[slot][0] < spans[leader][1]]
        return leader if len(left) == 1 else self._arithmetic(node._replace(operands=left))

    def _connective(self, node: Node) -> int:
        idle, decisive = (self.true, self.false) if node.op == "and" else (self.false, self.true)
        left = [slot for slot in node.operands if slot != idle] or [idle]
        if decisive in left:
            return decisive
        return left[0] if len(left) == 1 else self.graph.result(node._replace(operands=left))

    def _comparison(self, node: Node) -> int:
        left, right = node.operands
        outcomes = _outcomes(node.op, self.ranges[left], self.ranges[right])
        if len(outcomes) == 1:
            return self.true if True in outcomes else self.false
        choice = self.graph.nodes.get(left)
        if choice and choice.op == "if":  # asking which label was chosen repeats the test that chose it
            test, *branches = choice.operands
            if [_outcomes(node.op, self.ranges[slot], self.ranges[right]) for slot in branches] == [{True}, {False}]:
                return test
        slot = self.graph.result(node)
        self.known.add(slot)
        return slot

    def _choice(self, node: Node) -> int:
        test, then, otherwise = node.operands
        if test in (self.true, self.false):
            return then if test == self.true else otherwise
        if test not in self.known or then not in self.ranges or otherwise not in self.ranges:
            return self.graph.result(node)
        op, (left, right), _ = self.graph.nodes[test]
        if op in ("lt", "le") and (left, right) == (then, otherwise):
            return self._extreme(Node("min", [left, right], lowest))
        if op == "ne" and right == otherwise == self.graph.number(0) and self._is_multiple(then, left):
            return then  # it is zero anyway where the test fails
        slot, ends = self.graph.result(node), (*self.ranges[then], *self.ranges[otherwise])
        self.ranges[slot] = min(ends), max(ends)
        return slot

    def _is_multiple(self, slot: int, factor: int, depth: int = 4) -> bool:
        node = self.graph.nodes.get(slot)
        parts = node.operands if depth and node and node.op == "mul" else []
        return slot == factor or any(self._is_multiple(part, factor, depth - 1) for part in parts)


def pruned(graph: Graph, outputs: list[int]) -> list[int]:
    """The registers that now hold the outputs."""
    nodes, pruner = graph.needed(outputs), _Pruner(graph)
    graph.nodes = {}
    moved: dict[int, int] = {}
    for slot, node in nodes.items():
        moved[slot] = pruner.rewritten(node._replace(operands=[moved.get(part, part) for part in node.operands]))
    return [moved.get(slot, slot) for slot in outputs]
