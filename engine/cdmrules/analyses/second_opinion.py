"""The verdict again, by forward chaining."""

from cdmrules.analyses.assess import Assessment
from cdmrules.common.problems import fault
from cdmrules.evaluation.backends.rete import ALL_GATES, Network
from cdmrules.evaluation.evaluator import Evaluation

_VERDICTS = {"pass": "eligible", "fail": "not_eligible", "unknown": "undetermined"}


def chain(assessment: Assessment) -> None:
    """Gives the assessment its firing order. Where the two engines differ, neither result is given."""
    outcomes = Network(Evaluation(assessment.case)).outcomes
    overall, label = _VERDICTS[outcomes.pop(ALL_GATES)], assessment.pack.label
    verdict = overall if assessment.gates else assessment.verdict
    differing = [label(cell) for cell, outcome in outcomes.items() if assessment.evaluation.outcome(cell) != outcome]
    if differing or verdict != assessment.verdict:
        names = ", ".join(differing) or "the verdict"
        raise fault(None, f"the two engines disagree on {names}.", "This is a fault in cdmrules: please report it.")
    fired = [f"{label(cell)}: {outcome}" for cell, outcome in outcomes.items()]
    assessment.firing_order = [*fired, f"verdict: {verdict}"]
