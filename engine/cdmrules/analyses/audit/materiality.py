"""Whether the gap between a claimed result and the recomputed one is large enough to matter."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.check import Check
from cdmrules.analyses.audit.claimant import Claimant
from cdmrules.analyses.audit.credits import is_for_credits
from cdmrules.analyses.audit.results import Materiality
from cdmrules.analyses.numbers import as_number, json_amount, json_number, known
from cdmrules.common.text import Number
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case
from cdmrules.language.definitions import Equation, Figure
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.values import Cell, Key, is_number

WHOLE_CREDIT = 1  # credits are whole tonnes, so a smaller gap is never material


class Weighed(NamedTuple):
    entry: Materiality
    check: Check | None  # none for a result that only follows from claims
    is_stated: bool  # outright, through each of its terms, or through claims that rounding of the inputs cannot give


def materiality_of(assessment: Assessment, checks: list[Check], claimant: Claimant) -> list[Weighed]:
    """Weighs each year of the result that is claimed or rests on a claim, then the other claims of credits."""
    pack, evaluation = assessment.pack, assessment.evaluation
    stated = [check for check in checks if is_for_credits(pack, check.claim) and is_number(check.computed)]
    weighed = {check: Weighed(weigh_claim(evaluation, check), check, True) for check in stated}
    yearly = {c.cells[0][1]: c for c in stated if c.claim.name == pack.result and len(c.cells) == 1}
    implied = dict(_implied(assessment, checks, claimant.taking(checks), set(yearly)))
    keys = [key for _, key in evaluation.cells(pack.result)] if pack.result else []
    years = [
        weighed.pop(yearly[key]) if key in yearly else implied[key] for key in keys if key in yearly or key in implied
    ]
    return years + list(weighed.values())


def _implied(
    assessment: Assessment, checks: list[Check], as_claimed: Evaluation, stated: set[object]
) -> Iterator[tuple[object, Weighed]]:
    pack, evaluation = assessment.pack, assessment.evaluation
    by_cell = {check.cells[0]: check for check in checks if len(check.cells) == 1 and check.is_number}
    parts = _gaps_of_parts(assessment, checks)
    for cell in evaluation.cells(pack.result) if pack.result else []:
        below = [by_cell[read] for read in evaluation.reached_from([cell]) if read in by_cell]
        claimed, computed = as_claimed.value(*cell), evaluation.value(*cell)
        if cell[1] in stated or not (below or cell[1] in parts) or not (is_number(claimed) and is_number(computed)):
            continue
        terms = [read for read in evaluation.reads[cell] if isinstance(pack[read[0]], Figure)]
        is_stated = all(term in by_cell or not evaluation.value(*term) for term in terms)
        is_stated |= any(not check.spans(as_number(check.claimed), WHOLE_CREDIT) for check in below)
        if cell[1] in parts and (not below or computed + parts[cell[1]] > claimed):
            claimed, is_stated = computed + parts[cell[1]], True
        entry = weigh(pack.label(cell), claimed, computed, _threshold(evaluation, claimed, [cell]))
        yield cell[1], Weighed(entry, None, is_stated)


def _gaps_of_parts(assessment: Assessment, checks: list[Check]) -> dict[Key, Number]:
    """What the claims of single rows add to each year's result."""
    pack, gaps = assessment.pack, defaultdict[Key, Number](int)
    for check in checks:
        is_part = check.claim.name in pack.manifest.credits and not is_for_credits(pack, check.claim)
        if is_part and len(check.cells) == 1 and is_number(claimed := check.claimed) and is_number(check.computed):
            labels = dict(zip(pack[check.claim.name].axes, check.cells[0][1], strict=True))
            gaps[tuple(labels.get(axis) for axis in pack[pack.result].axes)] += claimed - check.computed
    return gaps


def weigh_claim(evaluation: Evaluation, check: Check) -> Materiality:
    claimed = as_number(check.claimed)
    return weigh(check.label, claimed, as_number(check.computed), _threshold(evaluation, claimed, check.cells))


def weigh(label: str, claimed: Number, computed: Number, threshold: Number | None) -> Materiality:
    share = Fraction(claimed - computed) / magnitude(claimed) if claimed else None
    material = None
    if threshold is not None:
        material = magnitude(claimed - computed) >= WHOLE_CREDIT and (share is None or abs(share) > threshold)
    return {
        "figure": label,
        "claimed": json_number(claimed),
        "computed": json_number(computed),
        "difference": json_number(claimed - computed),
        "share": json_amount(share),
        "threshold": json_amount(threshold),
        "material": material,
    }


def threshold_for_total(evaluation: Evaluation) -> Number | None:
    total = known(evaluation.credited_total())
    return None if total is None else _threshold(evaluation, total, [])


def _threshold(evaluation: Evaluation, claimed: Number, cells: list[Cell]) -> Number | None:
    """The pack's threshold depends on the size of a year's claim."""
    pack = evaluation.pack
    if not pack.manifest.materiality:
        return None
    years = {year for cell in cells if (year := _year_of(evaluation.case, cell)) and evaluation.value(*cell) != 0}
    if not years:
        earning = (cell for cell in evaluation.cells(pack.credited(pack.result)) if evaluation.value(*cell) != 0)
        years = {year for cell in earning if (year := _year_of(evaluation.case, cell))}
    length = sum(map(evaluation.case.share_in_period, years)) or 1
    equation = pack.get(Equation, pack.manifest.materiality)
    return known(evaluation.cases(equation, dict.fromkeys(equation.spec.takes, Fraction(claimed) / length)))


def _year_of(case: Case, cell: Cell) -> int | None:
    year = dict(zip(case.pack[cell[0]].axes, cell[1], strict=True)).get("year")
    return year if type(year) is int else None
