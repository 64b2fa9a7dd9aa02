"""The array reading: terms as a straight-line NumPy program, with one axis for samples.

Numbers, dates (as ordinals) and labels (as codes) are float64, with NaN for unknown. Truth is int8, with 0 for false,
1 for unknown and 2 for true, so that `and` is a minimum and `or` a maximum.
"""

import operator
from collections.abc import Callable
from datetime import date
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np

from cdmrules.common.text import from_float
from cdmrules.language.functions.operations import apply
from cdmrules.language.values import Term, Unknown, settled, terms_in_order

FALSE, UNKNOWN, TRUE = np.int8(0), np.int8(1), np.int8(2)
_COMPARE = {name: getattr(operator, name) for name in ("lt", "le", "gt", "ge", "eq", "ne")}
_TRUTH_OPS = {*_COMPARE, "and", "or", "not", "available"}
_EPOCH = date(1970, 1, 1).toordinal()


def _has_nan(values: Any) -> bool:
    return bool(np.isnan(np.min(values)))


def _compare(op: str) -> Callable[[Any, Any], Any]:
    def run(a: Any, b: Any) -> Any:
        truth = np.asarray(_COMPARE[op](a, b)).view(np.int8) << 1
        return np.where(np.isnan(a) | np.isnan(b), UNKNOWN, truth) if _has_nan(a) or _has_nan(b) else truth

    return run


def _where(condition: Any, then: Any, otherwise: Any) -> Any:
    lowest, highest = condition.min(), condition.max()
    if lowest == TRUE or highest == FALSE:
        return then if lowest == TRUE else otherwise
    result = np.where(condition == TRUE, then, otherwise)
    undecided = condition == UNKNOWN
    if undecided.any():
        return np.where(undecided & (then != otherwise), UNKNOWN if result.dtype == np.int8 else np.nan, result)
    return result


def _divide(a: Any, b: Any) -> Any:
    return a / b if np.all(b) else np.where(b == 0, np.nan, a / b)


def _power(a: Any, b: Any) -> Any:
    result = np.power(a, b)
    return np.where(np.isinf(result) | np.isnan(a) | np.isnan(b), np.nan, result)


def _add_years(day: Any, years: Any) -> Any:
    unknown = np.isnan(day) | np.isnan(years) | (np.abs(years) > 5000)
    start = (np.where(unknown, _EPOCH, day) - _EPOCH).astype("datetime64[D]")
    whole = np.floor(np.where(unknown, 0, years))

    def anniversary(count: Any) -> Any:
        first = start.astype("datetime64[M]")
        month = first + (12 * count).astype("timedelta64[M]")
        last_day = (month + np.timedelta64(1, "M")).astype("datetime64[D]") - np.timedelta64(1, "D")
        return np.minimum(month.astype("datetime64[D]") + (start - first), last_day).astype(float) + _EPOCH

    reached = anniversary(whole)
    return np.where(unknown, np.nan, reached + np.floor((years - whole) * (anniversary(whole + 1) - reached)))


_OPS: dict[str, Callable[..., Any]] = {
    **{op: _compare(op) for op in _COMPARE},
    **{op: getattr(operator, op) for op in ("add", "sub", "mul", "neg")},
    "div": _divide,
    "pow": _power,
    "abs": np.abs,
    "floor": lambda a: np.floor(a + 1e-9),  # a whole number must not drop by one for a float's last bit
    "sqrt": np.sqrt,
    "ln": lambda a: np.log(np.where(a > 0, a, np.nan)),
    "exp": lambda a: _power(np.e, a),
    "sum": lambda *parts: reduce(operator.add, parts),
    "min": lambda *parts: reduce(np.minimum, parts),
    "max": lambda *parts: reduce(np.maximum, parts),
    "and": lambda *parts: reduce(np.minimum, parts),
    "or": lambda *parts: reduce(np.maximum, parts),
    "not": lambda a: TRUE - a,
    "if": _where,
    "available": lambda a: np.where(np.isnan(a), UNKNOWN, TRUE) if _has_nan(a) else TRUE,
    "add_years": _add_years,
    "add_days": lambda day, days: day + np.floor(days),
    "days_between": lambda first, second: second - first,
    "mul_unknown": lambda a, b: np.where((a == 0) | (b == 0), 0.0, a * b),
}


def _one_by_one(op: str) -> Callable[..., Any]:
    """For the few algorithms that have no array form."""

    def single(*numbers: float) -> float:
        if any(number != number for number in numbers):
            return np.nan
        result = apply(op, [date.fromordinal(int(n)) if op == "year_of" else from_float(n) for n in numbers])
        return np.nan if type(result) is Unknown else result.toordinal() if isinstance(result, date) else float(result)

    return lambda *arrays: np.array(
        [single(*row) for row in zip(*np.atleast_1d(*np.broadcast_arrays(*arrays), 0)[:-1], strict=True)]
    )


class Program:
    """`roots` are values from a lifted evaluation, and `truths` says which of them are true or false."""

    def __init__(self, roots: list[Any], truths: list[bool]) -> None:
        self.inputs: list[Term] = []
        # Bounds on an unknown can settle a result, and NaN cannot carry them: an unknown output then proves nothing.
        self.loses_bounds = False
        self._registers: list[Any] = []
        self._steps: list[tuple[Callable[..., Any], list[int], int, list[int]]] = []
        self._slot: dict[Any, int] = {}
        self._codes: dict[Any, float] = {}
        self._tainted: set[int] = set()  # below these lies an input that is missing
        order = terms_in_order(roots)
        wanted = {root for root, truth in zip(roots, truths, strict=True) if truth and type(root) is Term}
        for term in reversed(order):  # an unknown constant takes its type from where it is used
            if term.op in ("and", "or", "not"):
                wanted.update(arg for arg in term.args if type(arg) is Term)
            elif term.op in ("if", "cell"):
                passed = term.args if term in wanted else term.args[: term.op == "if"]
                wanted.update(arg for arg in passed if type(arg) is Term)
        for term in order:
            self._add(term, term in wanted or type(term.value) is bool or term.op in _TRUTH_OPS)
        self._outputs = [self._operand(root, truth) for root, truth in zip(roots, truths, strict=True)]
        last_use = {slot: index for index, step in enumerate(self._steps) for slot in step[1]}
        for slot, index in last_use.items():
            if self._registers[slot] is None and slot not in self._outputs:
                self._steps[index][3].append(slot)  # freed at once, so the working set stays in the cache

    def _new(self, key: Any, constant: Any = None) -> int:
        if key not in self._slot:
            self._slot[key] = len(self._registers)
            self._registers.append(constant)
        return self._slot[key]

    def _operand(self, value: Any, truth: bool) -> int:
        value = settled(value)
        if type(value) is Term:
            return self._slot[value]
        if type(value) is Unknown:
            self.loses_bounds |= value.bounded
            slot = self._new(("unknown", truth, bool(value.missing)), UNKNOWN if truth else np.float64("nan"))
            self._tainted.update([slot] if value.missing else [])
            return slot
        if type(value) is bool:
            return self._new(("truth", value), TRUE if value else FALSE)
        if type(value) not in (int, Fraction):
            value = value.toordinal() if isinstance(value, date) else self._codes.setdefault(value, len(self._codes))
        return self._new(("number", value), np.float64(float(value)))

    def _add(self, term: Term, truth: bool) -> None:
        op = term.op
        if op == "input":
            self.inputs.append(term)
            self._new(term)
            return
        truths = [op in ("and", "or", "not") or (op in ("if", "cell") and truth)] * len(term.args)
        truths[0] = truths[0] or op == "if"
        slots = [self._operand(arg, is_truth) for arg, is_truth in zip(term.args, truths, strict=True)]
        neutral = {"add": 0, "sum": 0, "mul": 1}.get(op)
        slots = [slot for slot in slots if slot != self._slot.get(("number", neutral))] or slots[:1]
        if op == "cell" or (neutral is not None and len(slots) == 1):
            self._slot[term] = slots[0]
            return
        tainted = bool(self._tainted.intersection(slots))
        if tainted and (op in ("min", "max", "abs") or getattr(term.value, "bounded", False)):
            self.loses_bounds |= type(term.value) is not Unknown or term.value.bounded
        op = "mul_unknown" if op == "mul" and tainted else op
        key = (op, *slots)
        if key not in self._slot:
            self._steps.append((_OPS.get(op) or _one_by_one(op), slots, self._new(key), []))
        self._slot[term] = self._slot[key]
        self._tainted.update([self._slot[key]] if tainted else [])

    def run(self, samples: list[Any], size: int) -> list[Any]:
        """One array for each root, from one array for each of `inputs`."""
        registers = list(self._registers)
        for term, values in zip(self.inputs, samples, strict=True):
            registers[self._slot[term]] = values
        with np.errstate(all="ignore"):
            for function, operands, target, spent in self._steps:
                registers[target] = function(*[registers[slot] for slot in operands])
                for slot in spent:
                    registers[slot] = None
        return [np.broadcast_to(registers[slot], size) for slot in self._outputs]
