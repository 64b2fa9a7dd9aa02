"""Whether the gap between a claimed result and the recomputed one is large enough to matter."""

from collections.abc import Iterator
from fractions import Fraction

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.checks import Check
from cdmrules.analyses.audit.results import Materiality
from cdmrules.analyses.audit.suspects import taking_as_claimed
from cdmrules.analyses.numbers import json_amount, json_number, known
from cdmrules.common.text import Number
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case
from cdmrules.inputs.writing.dates import share_of_year
from cdmrules.language.definitions import Equation
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.values import Cell, is_number


def materiality_of(assessment: Assessment, checks: list[Check]) -> list[Materiality]:
    """For each figure of the result that is claimed, or that rests on a claim."""
    entries = []
    for label, cells, claimed in list(_claimed_results(assessment, checks)):
        computed = assessment.evaluation.total(cells)
        if is_number(claimed) and is_number(computed):
            years = sum((_share_of_year(assessment.case, cell) for cell in cells), Fraction(0))
            entries.append(weigh(label, claimed, computed, _threshold(assessment.evaluation, claimed / years)))
    return entries


def _claimed_results(assessment: Assessment, checks: list[Check]) -> Iterator[tuple[str, list[Cell], object]]:
    pack, evaluation = assessment.pack, assessment.evaluation
    if not pack.result:
        return
    claimed_cells = {check.cells[0] for check in checks if len(check.cells) == 1}
    as_claimed = taking_as_claimed(assessment.case, checks)
    for cell in evaluation.cells(pack.result):
        if claimed_cells.intersection(evaluation.reached_from([cell])):
            yield pack.label(cell), [cell], as_claimed.value(*cell)
    for total in (check for check in checks if check.claim.name == pack.result and len(check.cells) > 1):
        yield total.label, total.cells, total.claimed


def weigh(label: str, claimed: Number, computed: Number, threshold: Number | None) -> Materiality:
    share = Fraction(claimed - computed) / magnitude(claimed) if claimed else None
    material = None
    if threshold is not None:
        material = computed != 0 if share is None else abs(share) > threshold
    return {
        "figure": label,
        "claimed": json_number(claimed),
        "computed": json_number(computed),
        "difference": json_number(claimed - computed),
        "share": json_amount(share),
        "threshold": json_amount(threshold),
        "material": material,
    }


def _share_of_year(case: Case, cell: Cell) -> Fraction:
    year = dict(zip(case.pack[cell[0]].axes, cell[1], strict=True)).get("year")
    if case.period and year and isinstance(year, int):
        return share_of_year(case.period, year) or Fraction(1)
    return Fraction(1)


def _threshold(evaluation: Evaluation, yearly: Number) -> Number | None:
    """The pack's threshold depends on the size of a year's claim."""
    pack = evaluation.pack
    if not pack.manifest.materiality:
        return None
    equation = pack.get(Equation, pack.manifest.materiality)
    return known(evaluation.cases(equation, dict.fromkeys(equation.spec.takes, yearly)))
