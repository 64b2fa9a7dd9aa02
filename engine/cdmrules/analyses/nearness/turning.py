"""Trial evaluations, and the search for the first step at which an outcome turns."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cache

from cdmrules.common.text import Number, exact
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Datum, Given
from cdmrules.language.definitions import Input
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.graph import downstream
from cdmrules.language.values import Cell

_MOST_AIMED = 4  # trials in a row; after that, halving is surer


def untouched_by(base: Evaluation, cells: Iterable[Cell]) -> Evaluation:
    """With only the values that no change to these cells can reach."""
    return base.after(base.case, downstream(base.pack, *(name for name, _ in cells)))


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
    `aim` may guess how far between two the turn lies. Of several turns there, that can decide which is found.
    """
    turned = cache(has_turned)

    def between(near: int, far: int, aims: int = _MOST_AIMED) -> int | None:
        if abs(far - near) == 1 or not (turned(far) or may_hide_turn(near, far)):
            return far if turned(far) else None
        middle = int((near + far) / 2)
        if aims > 0 and (part := aim(near, far)) is not None:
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
