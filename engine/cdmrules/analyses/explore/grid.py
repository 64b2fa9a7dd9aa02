"""One input, or two, stepped through a range."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import gates_of, result_total, verdict_of
from cdmrules.analyses.explore.levers import Lever
from cdmrules.analyses.explore.results import Grid, GridPoint
from cdmrules.analyses.numbers import json_amount, json_number
from cdmrules.common.problems import Refusal
from cdmrules.common.progress import progress
from cdmrules.common.text import Number, exact
from cdmrules.evaluation.what_if import Set, what_if
from cdmrules.inputs.parsing.numerals import Style, parse_numeral
from cdmrules.inputs.tables.reader import value_reader

MOST_POINTS = 10_000


class Axis(NamedTuple):
    lever: Lever
    points: list[Number]
    relative: bool  # the points are multiples of the present values

    @property
    def unit(self) -> str:
        return "times" if self.relative else self.lever.definition.unit

    def moves(self, step: int) -> list[Set]:
        return self.lever.scaled(self.points[step]) if self.relative else self.lever.set_to(self.points[step])


def vary(base: Assessment, texts: Sequence[str]) -> Grid:
    axes = _axes(base, texts)
    positions = list(product(*(range(len(axis.points)) for axis in axes)))
    found: dict[tuple[int, ...], GridPoint] = {}
    with progress("Varying", len(positions), len(positions) > 300) as advance:
        for position in positions:
            before = [found[other] for other in steps_before(position)]
            found[position] = _point(base, list(zip(axes, position, strict=True)), before)
            advance(1)
    return {"inputs": [{"input": axis.lever.path, "unit": axis.unit} for axis in axes], "points": list(found.values())}


def _axes(base: Assessment, texts: Sequence[str]) -> list[Axis]:
    if len(texts) > 2:
        raise Refusal("one or two inputs can be varied at a time.", "For more, give uncertainties and use --samples.")
    axes = [read_axis(base, text) for text in texts]
    if len(axes) == 2 and set(axes[0].lever.cells) & set(axes[1].lever.cells):
        raise Refusal("both paths name the same value.", "Vary two different inputs.")
    if math.prod(len(axis.points) for axis in axes) > MOST_POINTS:
        raise Refusal(f"the grid has more than {MOST_POINTS:,} points.", "Use fewer steps.")
    return axes


def read_axis(base: Assessment, text: str) -> Axis:
    path, _, span = text.rpartition("=")
    parts = [part.strip() for part in span.split(":")]
    if not path or len(parts) != 3 or not parts[2].isdecimal() or not 2 <= int(parts[2][:9]) <= MOST_POINTS:
        remedy = "Write it like monitoring.2009.aef=0.1:0.5:9, or x0.8:x1.2:5 for multiples, with 2 steps or more."
        raise Refusal(f"'{text}' is not PATH=FROM:TO:STEPS.", remedy)
    lever, relative = Lever(base, path.strip()), parts[0].startswith("x")
    if relative:
        first, last = (parse_numeral(part.removeprefix("x"), Style()).value for part in parts[:2])
    else:
        first, last = (value_reader(base.case).number(lever.definition, part, Style())[0] for part in parts[:2])
    steps = int(parts[2])
    points = [exact(first + Fraction(last - first) * step / (steps - 1)) for step in range(steps)]
    return Axis(lever, points if relative else list(dict.fromkeys(map(lever.fit, points))), relative)


def steps_before(position: tuple[int, ...]) -> list[tuple[int, ...]]:
    """One step back along each axis."""
    return [(*position[:axis], step - 1, *position[axis + 1 :]) for axis, step in enumerate(position) if step]


def _point(base: Assessment, steps: list[tuple[Axis, int]], before: list[GridPoint]) -> GridPoint:
    evaluation = what_if(base.evaluation, [move for axis, step in steps for move in axis.moves(step)])
    verdict = verdict_of(evaluation)
    return {
        "at": [json_number(axis.points[step]) for axis, step in steps],
        "verdict": verdict,
        "gates": gates_of(evaluation),
        "result": json_amount(result_total(evaluation)),
        "flips": any(other["verdict"] != verdict for other in before),
    }
