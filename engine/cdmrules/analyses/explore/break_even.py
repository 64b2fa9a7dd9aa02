"""The value nearest to the present one at which the verdict or a gate turns, or a figure meets a target."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import verdict_of
from cdmrules.analyses.explore.levers import Lever
from cdmrules.analyses.explore.results import BreakEven
from cdmrules.analyses.names import find_cells
from cdmrules.analyses.numbers import as_number, json_amount, json_number
from cdmrules.analyses.turning import first_turn
from cdmrules.common.problems import Refusal, suggest
from cdmrules.common.text import Number, from_float
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import what_if
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.parsing.ranges import in_range, valid_range
from cdmrules.inputs.tables.reader import value_reader
from cdmrules.language.definitions import Figure
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.values import is_number, plain

FINENESS = 200 * 2**42  # steps in the size of the start, so that ten digits of the answer are right
# Distances from the start, in multiples of its size: even up to 1, and then growing to about a million.
DISTANCES = [*(Fraction(n, 40) for n in range(1, 41)), *(from_float(round(1.3**n, 2)) for n in range(1, 54))]


class Goal(NamedTuple):
    text: str
    state: Callable[[Evaluation], str | None]  # the side of the goal that a case is on, if that can be told


def solve(base: Assessment, path: str, gate: str | None, target: str | None) -> BreakEven:
    lever = Lever(base, path)
    goal, present = _goal(base, gate, target), _present_value(lever)
    scale = _Scale(lever, goal, lever.fit(1) if present is None else present)
    result: BreakEven = {
        "input": path,
        "unit": lever.definition.unit,
        "current": json_amount(present),
        "goal": goal.text,
        "value": None,
    }
    if (steps := first_turn(scale.state_at, scale.probes, scale.most_steps)) is None:
        return {**result, "searched": [json_number(end(scale.tried)) for end in (min, max)]}
    low, high = sorted((steps, steps - (1 if steps > 0 else -1)))
    value = from_float(float(f"{float(scale.value_at(high)):.10g}"))
    below, above = (scale.state_at(side) or "unknown" for side in (low, high))
    return {**result, "value": json_number(value), "below": below, "above": above}


def _present_value(lever: Lever) -> Number | None:
    """The value of the first cell that has one. Of a list, its least value."""
    for value in lever.current:
        if is_number(value):
            return value
        if type(value) is tuple and value:
            return min(map(as_number, value))
    return None


class _Scale:
    """The values that a lever can take, numbered by steps from its start."""

    def __init__(self, lever: Lever, goal: Goal, start: Number) -> None:
        self.lever, self.goal, self.start, self.tried = lever, goal, start, [start]
        low, high, _ = valid_range(lever.base.pack, lever.definition)
        size = magnitude(start) or Fraction((high or 100) - (low or 0), 100)
        self.step = 1 if lever.definition.spec.type == "integer" else Fraction(size) / FINENESS
        self.probes = [round(size * distance / Fraction(self.step)) for distance in DISTANCES]
        self.most_steps = {
            way: self.probes[-1] if bound is None else math.ceil(way * Fraction(bound - start) / self.step)
            for way, bound in ((1, high), (-1, low))
        }

    def value_at(self, steps: int) -> Number:
        return self.lever.fit(self.start + steps * self.step)

    def state_at(self, steps: int) -> str | None:
        base, value = self.lever.base, self.value_at(steps)
        if not in_range(base.pack, self.lever.definition, value):
            return None
        self.tried.append(value)
        return self.goal.state(what_if(base.evaluation, self.lever.set_to(value)))


def _goal(base: Assessment, gate: str | None, target: str | None) -> Goal:
    if gate is not None:
        if gate not in base.gates or target is not None:
            remedy = "Give --gate or --target, not both." if target else suggest(gate, base.gates)
            raise Refusal(f"'{gate}' cannot be solved for.", remedy)
        return Goal(f"the gate {gate} turns", lambda evaluation: _settled(evaluation.outcome((f"gates.{gate}", ()))))
    if target is None and base.gates:
        return Goal("the verdict turns", lambda evaluation: _settled(verdict_of(evaluation)))
    return _target_goal(base, target or "0")


def _settled(state: str) -> str | None:
    return None if state in ("unknown", "undetermined") else state


def _target_goal(base: Assessment, target: str) -> Goal:
    name, _, amount = target.rpartition("=")
    subject = name or base.pack.result
    cells = find_cells(base.evaluation, subject)
    figure = base.pack[cells[0][0]]
    if not isinstance(figure, Figure) or not figure.type or figure.type.kind != "number":
        raise Refusal(f"'{name}' is not a computed number.", "Write the target like ER[2009]=150000.")
    is_result = bool(base.pack.result) and cells == base.evaluation.cells(base.pack.result)
    in_total = " in total" if figure.per and "[" not in subject and len(base.evaluation.cells(figure.name)) > 1 else ""
    wanted = value_reader(base.case).number(figure, amount, Style())[0]

    def side(evaluation: Evaluation) -> str | None:
        # A total is of what can be credited.
        total = evaluation.total(cells) if len(cells) == 1 else evaluation.credited_total(None if is_result else cells)
        if not is_number(value := plain(total)):
            return None
        return "at or over the target" if value >= wanted else "under the target"

    return Goal(f"{subject}{in_total} reaches {amount.strip()}", side)
