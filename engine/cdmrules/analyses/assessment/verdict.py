"""The verdict: from the gates, or in a pack without any, from whether its headline figures are known."""

from cdmrules.analyses.assessment.results import Verdict
from cdmrules.analyses.numbers import Amount, as_amount
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Gate
from cdmrules.language.values import Cell, Unknown, plain

EXIT_CODES = {"eligible": 0, "calculated": 0, "not_eligible": 1, "undetermined": 3}
WORST_FIRST = ("fail", "unknown", "pass", "not_applicable")


def gates_of(evaluation: Evaluation) -> dict[str, str]:
    return {gate.short_name: evaluation.outcome((gate.name, ())) for gate in evaluation.pack.all(Gate)}


def verdict_of(evaluation: Evaluation) -> Verdict:
    outcomes = gates_of(evaluation).values()
    if outcomes:
        return "not_eligible" if "fail" in outcomes else "undetermined" if "unknown" in outcomes else "eligible"
    values = [evaluation.value(*cell) for cell in headline_cells(evaluation)]
    return "undetermined" if any(type(v) is Unknown and not v.not_applicable for v in values) else "calculated"


def headline_cells(evaluation: Evaluation) -> list[Cell]:
    return [cell for name in evaluation.pack.headline for cell in evaluation.cells(name)]


def result_total(evaluation: Evaluation) -> Amount:
    """The pack's result over all its years or other labels, as far as it can be credited."""
    return as_amount(plain(evaluation.credited_total()))
