"""What is kept of a trial, and what two trials say about where to look between them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations, islice
from typing import NamedTuple

from cdmrules.common.text import Number
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.values import Cell, Value, is_number

_MOST_READ = 12  # the cells behind one decision that are looked at


class Trace(NamedTuple):
    values: Mapping[Cell, Value]
    decisions: Mapping[Cell, list[Cell]]  # the outcomes and choices among them, with what each read


class Traces:
    """The traces of one search's trials, by their numbers of steps."""

    def __init__(self, base: Evaluation) -> None:
        self._kept = defaultdict(lambda: Trace({}, {}), {0: Trace(base.memo, {})})  # a trial may be given up

    def keep(self, steps: int, trial: Evaluation) -> None:
        """Keeps only what the trial computed anew, since many traces are held at once."""
        values = {cell: value for cell, value in trial.memo.items() if cell in trial.reads.keys()}  # noqa: SIM118
        decided = (cell for cell, value in values.items() if _is_decision(value))
        reads = {cell: list(islice(trial.reads.get(cell, ()), _MOST_READ)) for cell in decided}
        self._kept[steps] = Trace(values, reads)

    def differ(self, near: int, far: int) -> bool:
        return any(_decided_apart(self._kept[near], self._kept[far]))

    def aim(self, near: int, far: int) -> float | None:
        return first_overtaking(self._kept[near], self._kept[far])


def _is_decision(value: object) -> bool:
    return all(map(_is_decision, value)) if type(value) is tuple else type(value) is bool or isinstance(value, str)


def _decided_apart(near: Trace, far: Trace) -> Iterator[Cell]:
    return (cell for cell in far.decisions if near.values.get(cell) != far.values[cell])


def first_overtaking(near: Trace, far: Trace) -> float | None:
    """The part of the way at which a decision would first change, if every figure went straight.

    A decision is taken to change where a figure that it reads passes zero, or passes another cell of that figure.
    """
    leads: list[tuple[Number, Number]] = []
    for cell in _decided_apart(near, far):
        ends = ((read[0], near.values.get(read), far.values.get(read)) for read in far.decisions[cell])
        figures = [(name, start, end) for name, start, end in ends if is_number(start) and is_number(end)]
        leads += [(start, end) for _, start, end in figures]
        leads += [(a[1] - b[1], a[2] - b[2]) for a, b in combinations(figures, 2) if a[0] == b[0]]
    crossings = (start / (start - end) for start, end in leads if start < 0 < end or end < 0 < start)
    return min(map(float, crossings), default=None)
