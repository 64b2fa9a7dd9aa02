"""The array reading: terms as a straight-line NumPy program, with one axis for samples.

`language/functions/forms/array.py` says how numbers, dates, labels and truths are held.
"""

from collections.abc import Callable, Hashable, Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from cdmrules.common.text import from_float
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
    """`roots` are values from a lifted evaluation, and `truths` says which of them are true or false."""

    def __init__(self, roots: Sequence[Value], truths: Sequence[bool]) -> None:
        self.inputs: list[Term] = []
        # Bounds on an unknown can settle a result, and NaN cannot carry them: an unknown output then proves nothing.
        self.loses_bounds = False
        self._registers: list[Register | None] = []
        self._steps: list[Step] = []
        self._slot: dict[Hashable, int] = {}
        self._codes: dict[Value, int] = {}
        self._tainted: set[int] = set()  # below these lies an input that is missing
        order = terms_in_order(roots)
        wanted = _used_as_truths(order, [root for root, truth in zip(roots, truths, strict=True) if truth])
        for term in order:
            self._add(term, term in wanted or type(term.value) is bool)
        self._outputs = [self._operand(root, truth) for root, truth in zip(roots, truths, strict=True)]
        last_use = {slot: step for step in self._steps for slot in step.operands}
        for slot, step in last_use.items():
            if self._registers[slot] is None and slot not in self._outputs:
                step.spent.append(slot)  # freed at once, so the working set stays in the cache

    def _new(self, key: Hashable, constant: "Register | None" = None) -> int:
        if key not in self._slot:
            self._slot[key] = len(self._registers)
            self._registers.append(constant)
        return self._slot[key]

    def _operand(self, value: Value, truth: bool) -> int:
        value = settled(value)
        if type(value) is Term:
            return self._slot[value]
        if type(value) is Unknown:
            self.loses_bounds |= value.bounded
            slot = self._new(("unknown", truth, bool(value.missing)), UNKNOWN if truth else np.float64("nan"))
            if value.missing:
                self._tainted.add(slot)
            return slot
        if type(value) is bool:
            return self._new(("truth", value), TRUE if value else FALSE)
        number = value if is_number(value) else self._code(value)
        return self._new(("number", number), np.float64(float(number)))

    def _code(self, value: Value) -> int:
        return value.toordinal() if isinstance(value, date) else self._codes.setdefault(value, len(self._codes))

    def _add(self, term: Term, is_truth: bool) -> None:
        if term.op == "input":
            self.inputs.append(term)
            self._new(term)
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
        key = (term.op, *slots)
        if key not in self._slot:
            compute = form.beside_missing if tainted and form.beside_missing else form.compute
            self._steps.append(Step(compute, slots, self._new(key), []))
        if tainted:
            self._tainted.add(self._slot[key])
        return self._slot[key]

    def run(self, samples: Sequence[Floats], size: int) -> list[Samples]:
        """One array for each root, from one array for each of `inputs`."""
        registers = list(self._registers)
        for term, values in zip(self.inputs, samples, strict=True):
            registers[self._slot[term]] = values
        with np.errstate(all="ignore"):
            for compute, operands, target, spent in self._steps:
                registers[target] = compute(*[registers[slot] for slot in operands])
                for slot in spent:
                    registers[slot] = None
        outputs = [registers[slot] for slot in self._outputs]
        return [np.broadcast_to(output, size) for output in outputs if output is not None]  # none is ever freed
