"""Why a claim differs: where in the graph it first departs, and which usual suspect reproduces it."""

from functools import cached_property

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.checks import Check, recompute
from cdmrules.analyses.audit.suspects import Suspects, inputs_off_by_a_factor, taking_as_claimed
from cdmrules.analyses.numbers import as_amount, known, minus
from cdmrules.common.text import Number, listed
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Input
from cdmrules.language.values import Plain, is_number, plain

MOST_DIAGNOSED = 60  # claims for which rows and inputs are tried at all


def find_causes(assessment: Assessment, checks: list[Check]) -> None:
    """Gives each check that differs its cause, and the tonnes at stake."""
    diagnosis = _Diagnosis(assessment, checks)
    for number, check in enumerate([check for check in checks if check.status == "differs"]):
        diagnosis.diagnose(check, thorough=number < MOST_DIAGNOSED)


class _Diagnosis:
    def __init__(self, assessment: Assessment, checks: list[Check]) -> None:
        self.assessment, self.case, self.pack = assessment, assessment.case, assessment.pack
        self.by_cell = {check.cells[0]: check for check in checks if len(check.cells) == 1}

    @cached_property
    def _terms(self) -> Evaluation:
        terms = Evaluation(self.case, lambda definition, _: isinstance(definition, Input) and not definition.fixed)
        terms.withholds = False
        return terms

    def diagnose(self, check: Check, thorough: bool) -> None:
        below = self.assessment.evaluation.reached_from(check.cells or self.assessment.roots)
        above = [other for cell in below if (other := self.by_cell.get(cell)) and other is not check]
        wrong = [other for other in above if other.status == "differs"]
        slack = sum(other.half_digit for other in above if other.is_number and self._unit(other) == self._unit(check))
        inherited = self._given(wrong, check) if wrong else check.computed
        if wrong and _follows(check, inherited, self._given(above, check), slack):
            check.follows, check.cause = wrong, f"follows from {listed((other.label for other in wrong), 3)}"
            return
        found = list(dict.fromkeys(Suspects(self.assessment, check, below, above, slack).reproducing(thorough)))
        if not found and thorough and check.is_number:
            found = list(inputs_off_by_a_factor(self._terms, check))
        check.cause = " or ".join(found[:3]) or check.cause
        check.tonnes = self._tonnes(check, wrong, inherited)

    def _unit(self, check: Check) -> str:
        return self.pack[check.claim.name].unit if check.cells else ""

    def _given(self, taken: list[Check], check: Check) -> Plain:
        """What it comes to, if these other claims are taken as true."""
        return recompute(taking_as_claimed(self.case, taken), check.claim, check.cells)

    def _tonnes(self, check: Check, wrong: list[Check], inherited: Plain) -> Number | None:
        """What this mistake adds to the result, beyond those that it inherits."""
        if not is_number(claimed := check.claimed) or not self.pack.result:
            return None
        if check.claim.name == self.pack.result:
            return known(minus(claimed, as_amount(inherited)))
        if len(check.cells) != 1:
            return None
        # Claims are of whole years, so the result is taken before it is cut to the days that can be credited.
        cells = self.assessment.evaluation.cells(self.pack.result)
        with_it, without = (taking_as_claimed(self.case, taken).total(cells) for taken in ([*wrong, check], wrong))
        return known(minus(as_amount(plain(with_it)), as_amount(plain(without))))


def _follows(check: Check, inherited: Plain, as_claimed: Plain, slack: Number) -> bool:
    """Whether the mistakes above a claim account for it: outright, or within the rounding of the inputs."""
    if check.matches(inherited, slack) or check.matches(as_claimed, slack):
        return True
    claimed, computed = check.claimed, check.computed
    if is_number(claimed) and is_number(inherited) and is_number(computed):
        return check.spans(claimed - inherited + computed, check.half_digit)
    return False
