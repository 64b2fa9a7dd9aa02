"""The array back end: terms as a straight-line NumPy program, with one axis for samples.

`language/functions/forms/array.py` says how numbers, dates, labels and truths are held.
"""

from collections.abc import Callable, Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from cdmrules.common.text import from_float
from cdmrules.evaluation.backends.tuning.folding import folded
from cdmrules.evaluation.backends.tuning.graph import Graph, Node, Range
from cdmrules.evaluation.backends.tuning.pruning import pruned
from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.functions.entry import Declined
from cdmrules.language.functions.forms import array
from cdmrules.language.functions.forms.array import Floats, OnArrays, Register, Samples
from cdmrules.language.functions.operations import apply
from cdmrules.language.values import Term, Unknown, Value, is_number, plain, settled, terms_in_order

FALSE, UNKNOWN, TRUE = np.int8(array.FALSE), np.int8(array.UNKNOWN), np.int8(array.TRUE)


class Step(NamedTuple):
    compute: Callable[..., Register]
    operands: list[int]
    target: int
    spent: list[int]  # registers that nothing reads afterwards
    reused: list[int]  # those of them that the result may be written over


def _steps(graph: Graph, outputs: list[int]) -> list[Step]:
    """A register is freed or overwritten at its last use, so that the working set stays in the cache."""
    nodes = graph.needed(outputs)
    steps = [Step(node.compute, node.operands, slot, [], []) for slot, node in nodes.items()]
    # Any form but a ufunc may hand back its own argument, so that two registers hold one array.
    shared = {s for step in steps if type(step.compute) is not np.ufunc for s in (step.target, *step.operands)}
    kept = set(outputs)
    last_use = {slot: step for step in steps for slot in step.operands}
    for slot, step in last_use.items():
        if slot in nodes and slot not in kept:
            step.spent.append(slot)
            if slot not in shared:
                step.reused.append(slot)
    return steps


def _form_of(term: Term) -> OnArrays:
    form = FUNCTIONS[term.op].array
    return OnArrays(_one_by_one(term)) if isinstance(form, Declined) else form


def _one_by_one(term: Term) -> Callable[..., Floats]:
    """The exact form on each sample, for a function that declines arrays."""
    op, are_dates = term.op, [isinstance(plain(arg), date) for arg in term.args]

    def single(*numbers: float) -> float:
        if any(number != number for number in numbers):
            return np.nan
        pairs = zip(numbers, are_dates, strict=True)
        result = apply(op, [date.fromordinal(int(n)) if is_date else from_float(n) for n, is_date in pairs])
        return result.toordinal() if isinstance(result, date) else float(result) if is_number(result) else np.nan

    def each(*arrays: Floats) -> Floats:
        columns = [np.atleast_1d(column) for column in np.broadcast_arrays(*arrays)]
        return np.array([single(*row) for row in zip(*columns, strict=True)])

    return each


def _truth_arguments(term: Term, is_truth: bool) -> list[bool]:
    """Which arguments are true or false, given whether the term is."""
    if term.op in ("input", "cell"):
        return [is_truth] * len(term.args)
    form = FUNCTIONS[term.op].array
    if isinstance(form, OnArrays) and form.chooses:
        return [True, is_truth, is_truth]
    return [isinstance(form, OnArrays) and form.takes_truths] * len(term.args)


def _used_as_truths(order: list[Term], roots: list[Value]) -> set[Term]:
    """An unknown constant takes its type from where it is used."""
    found = {root for root in roots if type(root) is Term}
    for term in reversed(order):
        pairs = zip(term.args, _truth_arguments(term, term in found), strict=True)
        found.update(arg for arg, is_truth in pairs if is_truth and type(arg) is Term)
    return found


class Program:
    """`roots` are values from an evaluation with variable inputs, and `truths` says which of them are true or false.

    `range_of` promises the lowest and highest sample of each input, which lets the program be shortened.
    """

    def __init__(
        self, roots: Sequence[Value], truths: Sequence[bool], range_of: Callable[[Term], Range] | None = None
    ) -> None:
        self.inputs: list[Term] = []
        # Bounds on an unknown can settle a result, and NaN cannot carry them: an unknown output then proves nothing.
        self.loses_bounds = False
        self._graph = graph = Graph()
        self._slot = graph.slot
        self._codes: dict[Value, int] = {}
        self._tainted: set[int] = set()  # below these lies an input that is missing
        order = terms_in_order(roots)
        wanted = _used_as_truths(order, [root for root, truth in zip(roots, truths, strict=True) if truth])
        for term in order:
            self._add(term, term in wanted or type(term.value) is bool)
        self._outputs = [self._operand(root, truth) for root, truth in zip(roots, truths, strict=True)]
        if range_of:
            graph.ranges.update({self._slot[term]: range_of(term) for term in self.inputs})
            self._outputs = folded(graph, pruned(graph, self._outputs))
        self.steps = _steps(graph, self._outputs)

    def _operand(self, value: Value, truth: bool) -> int:
        value = settled(value)
        if type(value) is Term:
            return self._slot[value]
        if type(value) is Unknown:
            self.loses_bounds |= value.bounded
            slot = self._graph.register(
                ("unknown", truth, bool(value.missing)), UNKNOWN if truth else np.float64("nan")
            )
            if value.missing:
                self._tainted.add(slot)
            return slot
        if type(value) is bool:
            return self._graph.register(("truth", value), TRUE if value else FALSE)
        number = value if is_number(value) else self._code(value)
        return self._graph.number(float(number))

    def _code(self, value: Value) -> int:
        return value.toordinal() if isinstance(value, date) else self._codes.setdefault(value, len(self._codes))

    def _add(self, term: Term, is_truth: bool) -> None:
        if term.op == "input":
            self.inputs.append(term)
            self._graph.register(term)
            return
        pairs = zip(term.args, _truth_arguments(term, is_truth), strict=True)
        slots = [self._operand(arg, truth) for arg, truth in pairs]
        self._slot[term] = slots[0] if term.op == "cell" else self._result(term, slots)

    def _result(self, term: Term, slots: list[int]) -> int:
        """The register of an operation on these, which is computed once however often it is written."""
        form = _form_of(term)
        if form.neutral is not None:
            slots = [slot for slot in slots if slot != self._slot.get(("number", form.neutral))] or slots[:1]
            if len(slots) == 1:
                return slots[0]
        tainted = bool(self._tainted.intersection(slots))
        if tainted:
            self.loses_bounds |= term.value.bounded if type(term.value) is Unknown else form.bounds_unknowns
        compute = form.beside_missing if tainted and form.beside_missing else form.compute
        result = self._graph.result(Node(term.op, slots, compute))
        if tainted:
            self._tainted.add(result)
        return result

    def run(self, samples: Sequence[Floats], size: int) -> list[Samples]:
        """One array for each root, from one array for each of `inputs`."""
        registers = list(self._graph.constants)
        for term, values in zip(self.inputs, samples, strict=True):
            registers[self._slot[term]] = values
        with np.errstate(all="ignore"):
            for compute, operands, target, spent, reused in self.steps:
                arguments = [registers[slot] for slot in operands]
                if reused and type(out := registers[reused[0]]) is np.ndarray and len(out) == size:
                    registers[target] = compute(*arguments, out=out)
                else:
                    registers[target] = compute(*arguments)
                for slot in spent:
                    registers[slot] = None
        outputs = [registers[slot] for slot in self._outputs]
        return [np.broadcast_to(output, size) for output in outputs if output is not None]  # none is ever freed
