"""Gathers the constants of sums and products, so that `x * 1.12 * 6500 / 1000` is one operation.

That can change a result's last bits, and a tie must stay a tie. So all that feeds a test is left as it is written, and
so is all that can be unknown.
"""

from collections import Counter
from functools import reduce

import numpy as np

from cdmrules.evaluation.backends.tuning.graph import Graph, Node

ONE = -1  # stands for the register of a constant term
Linear = dict[int, float]  # a factor for each register
_UFUNCS = {
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": np.divide,
    "min": np.minimum,
    "max": np.maximum,
}
_FOLDED = {*_UFUNCS, "sum"}


def _scaled(form: Linear, factor: float) -> Linear:
    return {slot: own * factor for slot, own in form.items()}


def _added(forms: list[Linear]) -> Linear:
    total: Linear = {}
    for slot, factor in (term for form in forms for term in form.items()):
        total[slot] = total.get(slot, 0.0) + factor
    return {slot: factor for slot, factor in total.items() if factor} or {ONE: 0.0}


def _left_as_written(graph: Graph, nodes: dict[int, Node]) -> set[int]:
    kept: set[int] = set()
    for slot, node in reversed(nodes.items()):
        may_test_for_zero = node.op in ("mul", "div") and slot not in graph.ranges
        is_arithmetic = node.op in _FOLDED and not may_test_for_zero
        if slot in kept or not (is_arithmetic or node.op in ("if", "floor")):
            kept.update(node.operands)
    return kept


class _Folder:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.forms: dict[int, Linear] = {}

    def form(self, slot: int) -> Linear:
        if self.graph.constants[slot] is not None and slot in self.graph.ranges:
            return {ONE: self.graph.ranges[slot][0]}
        return self.forms.get(slot, {slot: 1.0})

    def _emit(self, op: str, first: int, second: int) -> int:
        return self.graph.result(Node(f"plain {op}", [first, second], _UFUNCS[op]))

    def _term(self, slot: int, factor: float) -> int:
        if slot == ONE:
            return self.graph.number(factor)
        return slot if factor == 1 else self._emit("mul", slot, self.graph.number(factor))

    def computed(self, form: Linear) -> int:
        first, *rest = sorted(form.items(), key=lambda term: term[1] == -1)
        total = self._term(*first)
        for slot, factor in rest:
            op, size = ("sub", 1.0) if factor == -1 else ("add", factor)
            total = self._emit(op, total, self._term(slot, size))
        return total

    def _factored(self, form: Linear) -> tuple[int, float]:
        return next(iter(form.items())) if len(form) == 1 else (self.computed(form), 1.0)

    def _product(self, first: Linear, second: Linear) -> Linear:
        for constant, other in ((first, second), (second, first)):
            if constant.keys() == {ONE}:
                return _scaled(other, constant[ONE])
        (a, a_factor), (b, b_factor) = self._factored(first), self._factored(second)
        return {self._emit("mul", a, b): a_factor * b_factor}

    def _quotient(self, first: Linear, second: Linear) -> Linear:
        if second.keys() == {ONE}:
            return {slot: factor / second[ONE] for slot, factor in first.items()}
        (a, a_factor), (b, b_factor) = self._factored(first), self._factored(second)
        product = self.graph.nodes.get(a)
        if product and product.op == "plain mul" and b in product.operands:  # a mean weighted over one row
            return _scaled(self._as_form(product.operands[product.operands[0] == b]), a_factor / b_factor)
        return {self._emit("div", self._term(a, 1.0), b): a_factor / b_factor}

    def _as_form(self, slot: int) -> Linear:
        return {slot: 1.0} if self.graph.constants[slot] is None else self.form(slot)

    def folded(self, node: Node) -> Linear:
        forms = [self.form(slot) for slot in node.operands]
        if node.op in ("min", "max"):
            return {reduce(lambda a, b: self._emit(node.op, a, b), map(self.computed, forms)): 1.0}
        if node.op == "mul":
            return reduce(self._product, forms)
        if node.op == "div":
            return self._quotient(*forms)
        return _added([forms[0], _scaled(forms[1], -1)] if node.op == "sub" else forms)


def folded(graph: Graph, outputs: list[int]) -> list[int]:
    """The registers that now hold the outputs."""
    nodes, folder = graph.needed(outputs), _Folder(graph)
    kept = _left_as_written(graph, nodes)
    uses = Counter([*outputs, *(slot for node in nodes.values() for slot in node.operands)])
    graph.nodes = {}
    for slot, node in nodes.items():
        if node.op in _FOLDED and slot in graph.ranges and slot not in kept:
            form = folder.folded(node)
            # A sum that is used twice is worked out once, and not spread over its users.
            folder.forms[slot] = {folder.computed(form): 1.0} if uses[slot] > 1 and len(form) > 1 else form
        else:
            operands = [folder.computed(folder.form(part)) for part in node.operands]
            folder.forms[slot] = {graph.result(node._replace(operands=operands)): 1.0}
    return [folder.computed(folder.form(slot)) for slot in outputs]
