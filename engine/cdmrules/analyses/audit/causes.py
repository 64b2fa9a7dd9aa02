"""Why a claim differs: where in the graph it first departs, and which usual suspect reproduces it."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from cdmrules.analyses.assess import Assessment, result_total
from cdmrules.analyses.audit.checks import Check, recompute
from cdmrules.common.text import listed
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.readings.intervals import intervals
from cdmrules.inputs.case import Case, Datum
from cdmrules.language.functions.operations import apply
from cdmrules.language.pack import Cell
from cdmrules.language.values import Term, Unknown, terms_in_order

FACTORS = (1000, 100)
MOST_TRIALS = 150  # rows or inputs tried for one claim
MOST_DIAGNOSED = 60  # claims for which rows and inputs are tried at all


def taking_as_claimed(case: Case, checks: list[Check]) -> Evaluation:
    """An evaluation that takes these claims in place of what it would compute."""
    evaluation = Evaluation(case)
    for check in checks:
        if len(check.cells) == 1 and (check.is_number or case.pack[check.claim.name].kind == "figure"):
            evaluation.memo[check.cells[0]] = check.claimed
    return evaluation


class Diagnosis:
    def __init__(self, assessment: Assessment, checks: list[Check]) -> None:
        self.assessment, self.case, self.pack = assessment, assessment.case, assessment.pack
        self.by_cell = {check.cells[0]: check for check in checks if len(check.cells) == 1}
        self._terms: Evaluation | None = None
        differing = [check for check in checks if check.status == "differs"]
        for number, check in enumerate(differing):
            self._diagnose(check, thorough=number < MOST_DIAGNOSED)

    def _diagnose(self, check: Check, thorough: bool) -> None:
        below = self.assessment.evaluation.reached_from(check.cells or self.assessment.roots)
        above = [other for cell in below if (other := self.by_cell.get(cell)) and other is not check]
        wrong = [other for other in above if other.status == "differs"]
        slack = sum(o.claim.datum.half_digit for o in above if o.is_number and self._unit(o) == self._unit(check))
        inherited = recompute(taking_as_claimed(self.case, wrong), check) if wrong else check.computed
        as_claimed = recompute(taking_as_claimed(self.case, above), check) if wrong else check.computed
        shifted = (
            check.is_number
            and type(inherited) is not Unknown
            and check.spans(check.claimed - inherited + check.computed, check.claim.datum.half_digit)
        )
        if wrong and (check.matches(inherited, slack) or check.matches(as_claimed, slack) or shifted):
            check.follows, check.cause = wrong, f"follows from {listed((other.label for other in wrong), 3)}"
            return
        found = list(dict.fromkeys(self._suspects(check, below, above, slack, thorough)))
        if not found and thorough and check.is_number:
            found = list(self._inputs_off_by_a_factor(check))
        check.cause = " or ".join(found[:3]) or check.cause
        if check.is_number and self.pack.result:
            if check.claim.name == self.pack.result:
                check.tonnes = apply("sub", [check.claimed, inherited])
            elif len(check.cells) == 1:
                totals = [result_total(taking_as_claimed(self.case, taken)) for taken in ([*wrong, check], wrong)]
                check.tonnes = apply("sub", totals)

    def _unit(self, check: Check) -> str:
        return self.pack[check.claim.name].unit if check.cells else ""

    def _suspects(
        self, check: Check, below: dict[Cell, None], above: list[Check], slack: Any, thorough: bool
    ) -> Iterator[str]:
        def reproduces(case: Case, zeroed: tuple[Cell, ...] = (), cells: list[Cell] | None = None) -> bool:
            for taken, tolerance in ([], 0), *([(above, slack)] if above else []):
                evaluation = taking_as_claimed(case, taken)
                evaluation.memo.update(dict.fromkeys(zeroed, 0))
                if check.matches(recompute(evaluation, check, cells), tolerance):
                    return True
            return False

        names = list(dict.fromkeys(name for name, _ in below))
        for option in (self.pack[name] for name in names if self.pack[name].is_option):
            for choice in option.spec.choices:
                changed = self.case.copy()
                changed.put((option.name, ()), Datum(choice, option.place))
                if choice != self.assessment.evaluation.value(option.name) and reproduces(changed):
                    yield f"{option.name} = {choice} ({option.spec.choices[choice]})"
        if not check.is_number:
            return
        for factor in FACTORS:
            for scale, word in ((Fraction(1, factor), "large"), (factor, "small")):
                if check.claimed and check.spans(check.claimed * scale, check.claim.datum.half_digit * scale):
                    yield f"a figure too {word} by a factor of {factor:,}"
        suspects: dict[str, list[Cell]] = {}
        for cell in below:
            if text := getattr(self.pack[cell[0]].spec, "suspect", ""):
                suspects.setdefault(text, []).append(cell)
        for text, cells in suspects.items():
            subsets = [
                cells,
                *([c for c in cells if c[0] == name] for name in dict.fromkeys(name for name, _ in cells)),
            ]
            if any(reproduces(self.case, tuple(subset)) for subset in subsets):
                yield text
        for left_out in check.cells[:MOST_TRIALS] if len(check.cells) > 1 else []:
            if reproduces(self.case, cells=[cell for cell in check.cells if cell != left_out]):
                yield f"{self.pack.label(left_out)} left out of the total"
                return
        rows = dict.fromkeys((self.pack[name].table, key) for name, key in below if self.pack[name].table)
        for table, key in [row for row in rows if row[1] in self.case.tables.get(row[0], {})][: MOST_TRIALS * thorough]:
            changed = self.case.copy()
            del changed.tables[table][key]
            if reproduces(changed):
                yield f"the row {self.pack.label((table, key))} left out of the total"

    def _inputs_off_by_a_factor(self, check: Check) -> Iterator[str]:
        self._terms = self._terms or Evaluation(self.case, lambda d, _: d.kind == "input" and not d.fixed)
        root = self._terms.total(check.cells)
        for suspect in [term for term in terms_in_order([root]) if term.op == "input"][:MOST_TRIALS]:
            for factor in FACTORS:
                for scale, word in ((factor, "large"), (Fraction(1, factor), "small")):

                    def point(term: Term, suspect: Term = suspect, scale: Any = scale) -> Any:
                        return (term.value * scale,) * 2 if term is suspect else (term.value,) * 2

                    if (found := intervals([root], point)[0]) and check.matches(found[0]) and suspect.cell:
                        yield f"{self.pack.label(suspect.cell)} taken too {word} by a factor of {factor:,}"
