"""A plan of evidence: the inputs on which the most tonnes rest, and what guards each.

All rows of a column are moved together, as a wrong meter or unit would move them.
"""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice

import numpy as np

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.audit.materiality import threshold_for_total
from cdmrules.analyses.audit.results import CrossCheck, Evidence
from cdmrules.analyses.audit.trials import Trial, Trials, given_terms
from cdmrules.analyses.numbers import json_amount
from cdmrules.evaluation.backends.arrays import FALSE
from cdmrules.evaluation.evaluator import Evaluation, datum_of
from cdmrules.evaluation.what_if import Set, what_if
from cdmrules.language.definitions import Rule
from cdmrules.language.functions.forms.array import Floats
from cdmrules.language.values import Cell, Term, is_number, terms_in_order

MOST_ROWS, MOST_RULES = 50, 2
NUDGE, NOTHING = 0.01, 1e-6  # a smaller step would magnify the jump of a date by one day
FACTORS = 1 + np.geomspace(1e-4, 9, 80)  # errors from 0.01% to tenfold, each a sixth larger than the last
FINER = 40  # steps between two of those


def plan_of_evidence(assessment: Assessment) -> list[Evidence]:
    """Empty where there is no total to rest on."""
    terms = given_terms(assessment.case)
    if type(total := terms.credited_total()) is not Term or not is_number(result_total(assessment.evaluation)):
        return []
    columns: dict[str, list[Term]] = defaultdict(list)
    for term in terms_in_order([total]):
        if term.op == "input" and term.cell:
            columns[term.cell[0]].append(term)
    cells = list(_guarding(assessment.evaluation))
    guards = {cell: guard for cell in cells if type(guard := terms.cell(*cell)) is Term and guard.varies}
    planner = _Planner(assessment, total, guards)
    return sorted(planner.entries(columns), key=lambda entry: -entry["one_percent"])


def _guarding(evaluation: Evaluation) -> Iterator[Cell]:
    """The cross-checks that have not failed already. Rows move alike, so some of a long table stand for all."""
    for rule in evaluation.pack.all(Rule):
        if rule.spec.finding in ("CAR", "CL"):
            cells = [cell for cell in evaluation.cells(rule.name) if evaluation.outcome(cell) != "fail"]
            yield from cells[:: max(1, -(-len(cells) // MOST_ROWS))]


class _Planner:
    def __init__(self, assessment: Assessment, total: Term, guards: dict[Cell, Term]) -> None:
        self.pack, self.base, self.rules = assessment.pack, assessment.evaluation, list(guards)
        self.totals = Trials([total], [False])
        self.guards = Trials(list(guards.values()), [True] * len(guards))
        self.total = float(self.totals.run([Trial([], 1)])[0, 0])
        self.threshold = json_amount(threshold_for_total(assessment.evaluation))

    def entries(self, columns: dict[str, list[Term]]) -> Iterator[Evidence]:
        nudges = [Trial(inputs, scale) for inputs in columns.values() for scale in (1 + NUDGE, 1 - NUDGE)]
        moves = (self.totals.run(nudges)[0].reshape(-1, 2) - self.total) / NUDGE
        for (name, inputs), (up, down) in zip(columns.items(), np.nan_to_num(moves).tolist(), strict=True):
            if (tonnes := max(abs(up), abs(down))) > abs(self.total) * NOTHING:
                yield self._entry(name, inputs, float(f"{tonnes:.4g}"), too_high=up > down)

    def _entry(self, name: str, inputs: list[Term], tonnes: float, too_high: bool) -> Evidence:
        data = [datum_of(term) for term in inputs]
        sources = [datum.source or (datum.linked.path.name if datum.linked else "") for datum in data]
        return {
            "input": name,
            "title": self.pack[name].title,
            "values": len(data),
            "tonnes": min(tonnes, float(f"{abs(self.total):.4g}")),
            "one_percent": tonnes * NUDGE,
            "overstates_if": "too_high" if too_high else "too_low",
            "sources": list(dict.fromkeys(filter(None, sources))),
            "without_source": sources.count(""),
            "material_error": self._material_error(inputs, too_high),
            "cross_checks": self._cross_checks(name, too_high),
        }

    def _material_error(self, inputs: list[Term], too_high: bool) -> float | None:
        """How far the true values may lie from those written, as a share of those, before it is material."""
        if self.threshold is None:
            return None
        scales, last = (1 / FACTORS if too_high else FACTORS), 1.0
        for _ in ("coarse", "fine"):
            true = self.totals.run([Trial(inputs, scale) for scale in scales])[0]
            if (index := _first(self.total - true > self.threshold * abs(self.total))) is None:
                return None
            last, found = scales[index - 1] if index else last, scales[index]
            scales = np.linspace(last, found, FINER)
        return float(f"{abs(found - 1):.2g}")

    def _cross_checks(self, column: str, too_high: bool) -> list[CrossCheck]:
        """The first rules that a further slip in that direction trips, each with the smallest slip that does."""
        scales = FACTORS if too_high else 1 / FACTORS
        inputs = [term for term in self.guards.inputs if term.cell and term.cell[0] == column]
        failed = self.guards.run([Trial(inputs, scale) for scale in scales]) == FALSE
        trips = [
            (index, cell) for cell, row in zip(self.rules, failed, strict=True) if (index := _first(row)) is not None
        ]
        first: dict[str, tuple[int, Cell]] = {}
        for index, cell in sorted(trips, key=lambda trip: trip[0]):
            first.setdefault(cell[0], (index, cell))
        confirmed = (
            (cell, scales[index]) for index, cell in first.values() if self._fails(cell, column, scales[index])
        )
        return [
            {"rule": cell[0], "title": self.pack[cell[0]].title, "sees": float(f"{abs(scale - 1):.2g}")}
            for cell, scale in islice(confirmed, MOST_RULES)
        ]

    def _fails(self, rule: Cell, column: str, scale: float) -> bool:
        """Exactly, as arrays hold still whatever chooses the rows of a list."""
        values = {cell: self.base.value(*cell) for cell in self.base.cells(column) if self.base.case.datum(cell)}
        moves = [Set(cell, value * Fraction(f"{scale:.6g}")) for cell, value in values.items() if is_number(value)]
        return what_if(self.base, moves).outcome(rule) == "fail"


def _first(truths: "Floats | np.typing.NDArray[np.bool_]") -> int | None:
    return int(np.argmax(truths)) if truths.any() else None
