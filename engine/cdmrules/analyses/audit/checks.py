"""Claims against recomputed figures."""

from collections.abc import Iterator
from fractions import Fraction
from statistics import NormalDist

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.check import Check, Status
from cdmrules.analyses.audit.consistency import find_contradictions
from cdmrules.analyses.audit.credits import (
    cap_by_claimed_result,
    cap_by_net_total,
    hold_to_corrections,
    hold_to_credited_days,
    is_for_credits,
)
from cdmrules.analyses.audit.likely import OUTSIDE, likely_ranges
from cdmrules.analyses.audit.materiality import weigh_claim
from cdmrules.analyses.audit.rounding import rounded_terms, rounding_bounds
from cdmrules.analyses.audit.suspects import recompute
from cdmrules.analyses.numbers import as_number, known
from cdmrules.common.text import Number, fold_label, from_float
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case, Claim, Datum
from cdmrules.inputs.cases.claims import all_claims
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.values import Cell, Unknown, is_number


def check_claims(assessment: Assessment) -> list[Check]:
    case, evaluation = assessment.case, assessment.evaluation
    finder, checks = _CellFinder(evaluation), []
    for claim in (claim for claim in all_claims(case) if is_in_period(case, claim)):
        cells = finder.cells_of(claim)
        checks.append(Check(claim, _label(claim, cells), cells, recompute(evaluation, claim, cells)))
        hold_to_credited_days(evaluation, checks[-1])
    stand_ins = list(_unclaimed_terms(evaluation, checks))
    _bound(case, [check for check in checks + stand_ins if check.is_number and is_number(check.computed)])
    widening = _widening(sum(check.low != check.high for check in checks))
    for check in checks:
        is_weighed = is_for_credits(case.pack, check.claim) and is_number(check.computed)
        material = is_weighed and bool(weigh_claim(evaluation, check)["material"])
        check.status, cause = judge(check, material)
        check.by_chance = check.status == "differs" and not material and _is_near(check, widening)
        check.cause = (check.cause or cause) if check.status == "differs" else ""
    find_contradictions(
        evaluation,
        checks,
        [_as_wide_as_its_bounds(check) for check in stand_ins if None not in (check.low, check.high)],
    )
    cap_by_claimed_result(case.pack, checks)
    cap_by_net_total(evaluation, checks)
    hold_to_corrections(evaluation, checks)
    return checks


def _unclaimed_terms(evaluation: Evaluation, checks: list[Check]) -> Iterator[Check]:
    """The headline figures that a claimed result is made of, and that are not claimed beside it."""
    pack, claimed = evaluation.pack, {(check.claim.name, *check.claim.labels.items()) for check in checks}
    for check in (check for check in checks if check.claim.name == pack.result and check.cells):
        for name in (name for name in pack.headline if name in pack[pack.result].uses):
            if (name, *check.claim.labels.items()) not in claimed and pack[name].axes == pack[pack.result].axes:
                cells = [(name, key) for _, key in check.cells]
                if is_number(value := evaluation.total(cells)):
                    claim = Claim(name, check.claim.labels, Datum(value, check.claim.datum.place))
                    yield Check(claim, f"{_label(claim, cells)} as recomputed", cells, value)


def _as_wide_as_its_bounds(check: Check) -> Check:
    value, ends = as_number(check.computed), (end for end in (check.low, check.high) if end is not None)
    check.claim.datum.rounding = Fraction(max(magnitude(end - value) for end in ends)) / 2
    return check


def is_in_period(case: Case, claim: Claim) -> bool:
    year = claim.labels.get("year")
    if not (case.period and year and is_number(year)):
        return True
    first, last = map(case.year_start.year_of, case.period)
    return first <= year <= last


class _CellFinder:
    """Indexes a figure's cells by the axes that claims name, since a table can claim thousands of them."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._indexes: dict[tuple[str, tuple[int, ...]], dict[tuple[str, ...], list[Cell]]] = {}

    def cells_of(self, claim: Claim) -> list[Cell]:
        if claim.name == "verdict":
            return []
        axes = self.evaluation.pack[claim.name].axes
        positions = tuple(axes.index(axis) for axis in claim.labels if axis in axes)
        if (claim.name, positions) not in self._indexes:
            index = self._indexes[claim.name, positions] = {}
            for cell in self.evaluation.cells(claim.name):
                index.setdefault(tuple(fold_label(cell[1][at]) for at in positions), []).append(cell)
        return self._indexes[claim.name, positions].get(tuple(map(fold_label, claim.labels.values())), [])


def _label(claim: Claim, cells: list[Cell]) -> str:
    if labels := [str(label) for label in claim.labels.values() if label != ""]:
        return f"{claim.name}[{', '.join(labels)}]"
    return f"{claim.name}, total" if len(cells) > 1 else claim.name


def _bound(case: Case, checks: list[Check]) -> None:
    if not checks:
        return
    terms = rounded_terms(case)
    roots = [terms.total(check.cells) if check.cells else check.computed for check in checks]
    for check, bounds, likely in zip(checks, rounding_bounds(terms, roots), likely_ranges(terms, roots), strict=True):
        if bounds:
            check.low, check.high = map(known, bounds)
        if likely and check.low is not None and check.high is not None:
            computed = as_number(check.computed)
            check.likely_low = _between(check.low, likely[0], computed)
            check.likely_high = _between(computed, likely[1], check.high)


def _between(low: Number, drawn: float, high: Number) -> Number:
    """The bounds to nine digits, which are the same on every machine."""
    return max(low, min(from_float(float(f"{drawn:.9g}")), high))


def _widening(claims: int) -> float:
    """The factor on each likely range at which all these claims together, if honest, stay inside 999 times in 1,000."""
    quantile = NormalDist().inv_cdf
    return quantile(OUTSIDE / 2 / max(claims, 1)) / quantile(OUTSIDE / 2)


def _is_near(check: Check, widening: float) -> bool:
    claimed, computed = check.claimed, check.computed
    if not (is_number(claimed) and is_number(computed)) or check.likely_low is None or check.likely_high is None:
        return False
    likely, worst = (check.likely_high, check.high) if claimed > computed else (check.likely_low, check.low)
    reach = min(widening * abs(float(likely - computed)), abs(float(as_number(worst) - computed)))
    return abs(float(claimed - computed)) <= reach + check.half_digit


def judge(check: Check, material: bool = False) -> tuple[Status, str]:
    """Sets a check's status, and its cause if that is plain. A coarsely written claim excuses no material gap."""
    if check.matches(check.computed) and not material:
        return "agrees", ""
    if type(check.computed) is Unknown or check.computed in ("unknown", "undetermined"):
        return "unknown", ""
    if not is_number(claimed := check.claimed):
        return "differs", ""
    if check.likely_low is None or check.likely_high is None:
        return "differs", "the inputs are written with too few digits to bound this figure"
    is_overstated = claimed > as_number(check.computed)
    slack = (
        0 if material and is_overstated else check.half_digit * (1 if is_overstated else 2)
    )  # claims are rounded down
    return "within_rounding" if check.spans(claimed, slack) else "differs", ""
