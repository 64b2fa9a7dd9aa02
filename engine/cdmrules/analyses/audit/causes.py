"""Why a claim differs: where in the graph it first departs, and which usual suspect reproduces it."""

from functools import cache, partial

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.check import CONTRADICTED, Check
from cdmrules.analyses.audit.claimant import Claimant
from cdmrules.analyses.audit.credits import NOT_CREDITED, is_for_credits
from cdmrules.analyses.audit.suspects import Suspects, recompute
from cdmrules.analyses.audit.trials import given_terms
from cdmrules.analyses.numbers import as_amount, known, minus
from cdmrules.common.text import Number, listed
from cdmrules.language.values import Plain, is_number, plain

MOST_DIAGNOSED = 60  # claims for which rows and inputs are tried at all
MOST_CAUSES = 4  # if more reproduce a claim, none of them is credible


def find_causes(assessment: Assessment, checks: list[Check], claimant: Claimant) -> None:
    """Gives each check that differs its cause, and the tonnes at stake."""
    diagnosis = _Diagnosis(assessment, checks, claimant)
    for number, check in enumerate([check for check in checks if check.status == "differs"]):
        diagnosis.diagnose(check, thorough=number < MOST_DIAGNOSED)


class _Diagnosis:
    def __init__(self, assessment: Assessment, checks: list[Check], claimant: Claimant) -> None:
        self.claimant = claimant
        self.assessment, self.case, self.pack = assessment, assessment.case, assessment.pack
        self.by_cell = {check.cells[0]: check for check in checks if len(check.cells) == 1}
        self._terms = cache(partial(given_terms, self.case))

    def diagnose(self, check: Check, thorough: bool) -> None:
        if check.cause == CONTRADICTED:
            check.tonnes = check.tonnes if self._unit(check) == self.pack.result_unit else None
        elif check.cause == NOT_CREDITED or self._counts_whole_years(check):
            check.cause, check.by_chance = NOT_CREDITED, False
            check.tonnes = self._tonnes(check, [], check.computed)
        else:
            self._trace(check, thorough)

    def _counts_whole_years(self, check: Check) -> bool:
        claimed, whole, computed = check.claimed, check.whole, check.computed
        if not (is_number(claimed) and is_number(whole) and is_number(computed)):
            return False
        return check.matches(whole) or check.spans(claimed - whole + computed, check.half_digit)

    def _trace(self, check: Check, thorough: bool) -> None:
        below = self.assessment.evaluation.reached_from(check.cells or self.assessment.roots)
        above = [other for cell in below if (other := self.by_cell.get(cell)) and other is not check]
        wrong = [other for other in above if other.is_wrong]
        slack = sum(other.half_digit for other in above if other.is_number and self._unit(other) == self._unit(check))
        inherited = self._given(wrong, check) if wrong else check.computed
        if wrong and _follows(check, inherited, self._given(above, check), slack):
            check.follows, check.cause = wrong, f"follows from {listed((other.label for other in wrong), 3)}"
            return
        suspects = Suspects(self.assessment, self.claimant, check, below, above, slack, self._terms)
        found = list(dict.fromkeys(suspects.reproducing(thorough)))
        if not found and thorough and suspects.is_telling:
            found = list(suspects.inputs_off_by_a_factor())
        if 0 < len(found) <= MOST_CAUSES:
            check.cause, check.by_chance = " or ".join(found), False
        check.tonnes = self._tonnes(check, wrong, inherited)

    def _unit(self, check: Check) -> str:
        return self.pack[check.claim.name].unit if check.cells else ""

    def _given(self, taken: list[Check], check: Check) -> Plain:
        """What it comes to, if these other claims are taken as true."""
        return recompute(self.claimant.taking(taken), check.claim, check.cells)

    def _tonnes(self, check: Check, wrong: list[Check], inherited: Plain) -> Number | None:
        """What this mistake adds to the result, beyond those that it inherits."""
        if not is_number(claimed := check.claimed) or not self.pack.result:
            return None
        if is_for_credits(self.pack, check.claim):
            return known(minus(claimed, as_amount(inherited)))
        if len(check.cells) != 1:
            return None
        # Claims are of whole years, so the result is taken before it is cut to the days that can be credited.
        result = self.assessment.evaluation.cells(self.pack.result)
        with_it, without = (plain(self.claimant.taking(taken).total(result)) for taken in ([*wrong, check], wrong))
        return known(minus(as_amount(with_it), as_amount(without)))


def _follows(check: Check, inherited: Plain, as_claimed: Plain, slack: Number) -> bool:
    """Whether the mistakes above a claim account for it: outright, or within the rounding of the inputs."""
    if check.matches(inherited, slack) or check.matches(as_claimed, slack):
        return True
    claimed, computed = check.claimed, check.computed
    if is_number(claimed) and is_number(inherited) and is_number(computed):
        return check.spans(claimed - inherited + computed, check.half_digit)
    return False
