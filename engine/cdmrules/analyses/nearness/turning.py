"""Trial evaluations, and the search for the first step at which an outcome turns."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import combinations, islice

from cdmrules.common.fractions import Fraction
from cdmrules.common.text import Number, exact
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Datum, Given
from cdmrules.language.definitions import Input
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.graph import downstream_of_any
from cdmrules.language.values import Cell, is_number

_MOST_READ = 12  # the cells behind one decision that are looked at
_MOST_AIMED = 4  # trials in a row; after that, halving is surer


def untouched_by(base: Evaluation, cells: Iterable[Cell]) -> Evaluation:
    """With only the values that no change to these cells can reach."""
    return base.after(base.case, downstream_of_any(base.pack, (name for name, _ in cells)))


def tried(base: Evaluation, moves: Mapping[Cell, Given], untouched: Evaluation | None = None) -> Evaluation:
    """With these inputs changed, and these figures held at a value whatever their formulas give."""
    pack = base.pack
    case = base.case.copy()
    held = {cell: value for cell, value in moves.items() if not isinstance(pack[cell[0]], Input)}
    for cell, value in moves.items():
        if cell not in held:
            case.put(cell, Datum(value, pack[cell[0]].place))
    evaluation = (untouched or untouched_by(base, moves)).after(case, ())
    evaluation.reads, evaluation.linked = dict(base.reads), base.linked
    evaluation.memo.update(held)
    return evaluation


def fine_step(value: Number) -> Number:
    """A unit of its third significant digit."""
    return exact(Fraction(10) ** (math.floor(math.log10(magnitude(value))) - 2)) if value else Fraction(1, 100)


def decided_apart(near: Evaluation, far: Evaluation, untouched: Evaluation) -> Iterator[Cell]:
    """The outcomes and choices that the far trial worked out anew, and in which the near one differs."""
    fresh = islice(far.memo.items(), len(untouched.memo), None)
    return (cell for cell, value in fresh if _is_decision(value) and near.memo.get(cell) != value)


def first_overtaking(near: Evaluation, far: Evaluation, decisions: Iterable[Cell]) -> float | None:
    """Where a figure that these read would first pass zero or its like, if all went straight: as a part of the way."""
    leads: list[tuple[Number, Number]] = []
    for cell in decisions:
        ends = ((own[0], near.memo.get(own), far.memo.get(own)) for own in islice(far.reads.get(cell, ()), _MOST_READ))
        figures = [(name, start, end) for name, start, end in ends if is_number(start) and is_number(end)]
        leads += [(start, end) for _, start, end in figures]
        leads += [(a[1] - b[1], a[2] - b[2]) for a, b in combinations(figures, 2) if a[0] == b[0]]
    return min(
        (float(start / (start - end)) for start, end in leads if start < 0 < end or end < 0 < start), default=None
    )


def _is_decision(value: object) -> bool:
    return all(map(_is_decision, value)) if type(value) is tuple else isinstance(value, bool | str)


def first_turn(
    has_turned: Callable[[int], bool],
    probes: Sequence[int],
    ways: Mapping[int, int],
    may_hide_turn: Callable[[int, int], bool] = lambda near, far: False,
    aim: Callable[[int, int], float | None] = lambda near, far: None,
) -> int | None:
    """A signed number of steps that has turned, where one step fewer has not.

    `ways` gives the most steps allowed up (1) and down (-1). The probes go outwards on both sides by turns.
    `may_hide_turn` says whether to look between two that have not turned, for an outcome that turns and turns back.
    `aim` may guess how far between two the turn lies, which only saves trials.
    """
    turned = cache(has_turned)

    def between(near: int, far: int, aims: int = _MOST_AIMED) -> int | None:
        if abs(far - near) == 1 or not (turned(far) or may_hide_turn(near, far)):
            return far if turned(far) else None
        middle = int((near + far) / 2)
        if aims > 0 and turned(far) and (part := aim(near, far)) is not None:
            width = abs(far - near)
            middle = near + min(math.floor(width * part) + 1, width - 1) * (far - near) // width
        return between(near, middle, aims - 1) or between(middle, far, aims - 1)

    unchanged = dict.fromkeys(ways, 0)
    for probe in probes:
        found = []
        for way, most in ways.items():
            if (far := min(probe, most)) > (near := unchanged[way]):
                unchanged[way] = far
                found.append(between(way * near, way * far))
        if any(found):
            return min(filter(None, found), key=abs)
    return None
