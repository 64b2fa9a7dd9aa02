"""The value nearest to the present one at which the verdict or a gate turns, or a figure meets a target."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import verdict_of
from cdmrules.analyses.explore.levers import Lever, trial
from cdmrules.analyses.explore.results import BreakEven
from cdmrules.analyses.names import find_cells
from cdmrules.analyses.numbers import as_number, json_amount, json_number
from cdmrules.common.problems import Refusal, suggest
from cdmrules.common.text import Number, from_float
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.tables.reader import value_reader
from cdmrules.inputs.writing.numerals import Style
from cdmrules.inputs.writing.ranges import in_range, valid_range
from cdmrules.language.definitions import Figure
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.values import is_number, plain

HALVINGS = 44
# Distances from the start, in multiples of its size: even up to 1, and then growing to about a million.
STEPS = [*(Fraction(n, 40) for n in range(1, 41)), *(from_float(round(1.3**n, 2)) for n in range(1, 54))]


class Goal(NamedTuple):
    text: str
    state: Callable[[Evaluation], str | None]  # the side of the goal that a case is on, if that can be told


class Crossing(NamedTuple):
    value: Number
    below: str
    above: str


def solve(base: Assessment, path: str, gate: str | None, target: str | None) -> BreakEven:
    lever = Lever(base, path)
    goal, present = _goal(base, gate, target), _present_value(lever)
    search = _Search(lever, goal, lever.fit(1) if present is None else present)
    result: BreakEven = {
        "input": path,
        "unit": lever.definition.unit,
        "current": json_amount(present),
        "goal": goal.text,
        "value": None,
    }
    if found := search.nearest_crossing():
        return {**result, "value": json_number(found.value), "below": found.below, "above": found.above}
    return {**result, "searched": [json_number(search.reached[side][0]) for side in (-1, 1)]}


def _present_value(lever: Lever) -> Number | None:
    """Of the first cell that has one; of a list, the least."""
    for value in lever.current:
        if is_number(value):
            return value
        if type(value) is tuple and value:
            return min(map(as_number, value))
    return None


class _Search:
    """Steps outwards on both sides, until the state changes on either."""

    def __init__(self, lever: Lever, goal: Goal, start: Number) -> None:
        self.lever, self.goal, self.start = lever, goal, start
        low, high, _ = valid_range(lever.base.pack, lever.definition)
        self.size = magnitude(start) or Fraction((high or 100) - (low or 0), 100)
        self.reached = dict.fromkeys((1, -1), (start, self._state_at(start)))

    def _state_at(self, value: Number) -> str | None:
        return self.goal.state(trial(self.lever.base, self.lever.set_to(value)))

    def nearest_crossing(self) -> Crossing | None:
        for step in STEPS:
            if crossings := [found for side in (1, -1) if (found := self._advance(side, step))]:
                return min(crossings, key=lambda crossing: magnitude(crossing.value - self.start))
        return None

    def _advance(self, side: int, step: Number) -> Crossing | None:
        lever, (last, before) = self.lever, self.reached[side]
        value = lever.fit(self.start + side * self.size * step)
        if value == last or not in_range(lever.base.pack, lever.definition, value):
            return None
        after = self._state_at(value)
        self.reached[side] = (value, after)
        if before is None or after is None or before == after:
            return None
        return narrow(self._state_at, lever.fit, (last, before), (value, after))


def narrow(
    state_at: Callable[[Number], str | None], fit: Callable[[Number], Number], *ends: tuple[Number, str]
) -> Crossing:
    """Halves the gap between two values whose states differ."""
    (low, below), (high, above) = sorted(ends)
    for _ in range(HALVINGS):
        middle = fit(Fraction(low + high) / 2)
        if middle in (low, high):
            break
        low, high = (middle, high) if state_at(middle) == below else (low, middle)
    return Crossing(from_float(float(f"{float(high):.10g}")), below, above)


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
    if len(cells) > 1:  # a total is of what can be credited
        is_result = cells == base.evaluation.cells(base.pack.result)
        cells = base.evaluation.cells(base.pack.total) if is_result else [(base.pack.credited(n), k) for n, k in cells]
    in_total = " in total" if figure.per and "[" not in subject and len(base.evaluation.cells(figure.name)) > 1 else ""
    wanted = value_reader(base.case).number(figure, amount, Style())[0]

    def side(evaluation: Evaluation) -> str | None:
        if not is_number(value := plain(evaluation.total(cells))):
            return None
        return "at or over the target" if value >= wanted else "under the target"

    return Goal(f"{subject}{in_total} reaches {amount.strip()}", side)
