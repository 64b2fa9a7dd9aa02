"""For a case that is not eligible: each failed rule, and the least change found that clears it."""

from itertools import chain, islice

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.findings import count_open
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.margins.other_values import FREEST_FIRST, described
from cdmrules.analyses.margins.remedies import Budget, Search
from cdmrules.analyses.margins.results import ChangeJson, ObstacleJson, ObstaclesJson, Together
from cdmrules.analyses.numbers import json_amount
from cdmrules.common.problems import InputError, Refusal
from cdmrules.evaluation.what_if import Set, what_if
from cdmrules.inputs.cases.reader import parse_setting, with_settings
from cdmrules.inputs.cases.settings import cells_at
from cdmrules.language.definitions import Rule
from cdmrules.language.titles import cell_title
from cdmrules.language.values import Cell

_FREE = ("design", "estimate")
MOST_CHECKED = 12
MOST_SEARCHED = 12  # rules; a rule over a long table may fail in every row


def obstacles_of(assessment: Assessment) -> ObstaclesJson:
    failed = _with_outcome(assessment, "fail") if assessment.verdict == "not_eligible" else []
    found: dict[Cell, ObstacleJson] = {}
    budget = Budget()
    for cell in failed:
        earlier = [own["changes"] for own in found.values() if own["nature"] in _FREE]
        found[cell] = _obstacle(assessment, cell, earlier, budget, search=len(found) < MOST_SEARCHED)
    together = _together(assessment, found, budget)
    return {"rules": list(found.values()), "together": together, "ran_out": budget.ran_out}


def _with_outcome(assessment: Assessment, outcome: str) -> list[Cell]:
    """The cells of the gates' rules that have this outcome."""
    pack, evaluation = assessment.pack, assessment.evaluation
    gates = [cell for cell in assessment.roots if cell[0].startswith("gates.")]
    rules = [rule for gate in gates if evaluation.outcome(gate) != "not_applicable" for rule in pack.rules_of(gate[0])]
    return [cell for rule in rules for cell in evaluation.cells(rule.name) if evaluation.outcome(cell) == outcome]


def _assessed(base: Assessment, changes: list[ChangeJson]) -> Assessment | None:
    """From the very text that the user is given to try. None if the case is then refused."""
    try:
        case = with_settings(base.case, [parse_setting(change["set"]) for change in changes])
        cells = [cell for change in changes for cell in cells_at(case, change["input"])]
        return Assessment(what_if(base.evaluation, [Set(cell, case.datum(cell)) for cell in cells]))
    except (InputError, Refusal):
        return None


def _obstacle(
    base: Assessment, cell: Cell, earlier: list[list[ChangeJson]], budget: Budget, search: bool = True
) -> ObstacleJson:
    """The first change that clears the rule and harms no other, or else the one that harms the fewest.

    A choice that calls for more data is still better than a change to the past.
    """
    pack, failed, unknown = base.pack, _with_outcome(base, "fail"), _with_outcome(base, "unknown")
    best: ObstacleJson = {
        "id": pack.label(cell),
        "title": cell_title(pack, cell),
        "clause": pack[cell[0]].clause,
        "nature": None,
        "changes": [],
        "verdict": None,
        "also_fails": [],
        "leaves_open": [],
        "advice": _advice(base, cell),
    }
    remedies = islice(Search(base.evaluation, cell, budget).remedies(), MOST_CHECKED if search else 0)
    searched = ([described(base.evaluation, *move) for move in moves.items()] for moves in remedies)
    least_harm = None
    for changes in chain(earlier, searched):
        changed = _assessed(base, changes)
        if not changed or cell in _with_outcome(changed, "fail") or cell in _with_outcome(changed, "unknown"):
            continue
        broken = [own for own in _with_outcome(changed, "fail") if own not in failed]
        opened = [own for own in _with_outcome(changed, "unknown") if own not in unknown]
        nature = max((change["nature"] for change in changes), key=FREEST_FIRST.index)
        if broken and nature not in _FREE:
            continue  # to rewrite a fact, only to fail elsewhere, is no remedy
        harm = len(broken), FREEST_FIRST.index(nature), len(opened)
        if least_harm is None or harm < least_harm:
            least_harm, best["nature"] = harm, nature
            best["leaves_open"] = [cell_title(pack, own) for own in opened]
            best["changes"], best["verdict"] = changes, changed.verdict
            best["also_fails"] = [cell_title(pack, own) for own in broken]
        if not broken and not opened:
            break
    return best


def _advice(base: Assessment, cell: Cell) -> str | None:
    rule, evaluation = base.pack.get(Rule, cell[0]), base.evaluation
    scope = evaluation.scope_of(rule, cell[1])
    if rule.advice is None or (rule.advice_when and evaluation.run(rule.advice_when, scope) is not True):
        return None
    return str(evaluation.run(rule.advice, scope))


def _together(base: Assessment, found: dict[Cell, ObstacleJson], budget: Budget) -> Together | None:
    """Where two rules want different values of one input, the second is searched again after the first."""
    changed, made = base, dict[str, ChangeJson]()
    for cell, obstacle in found.items():
        changes = obstacle["changes"]
        if any(change["input"] in made for change in changes):
            changes = _obstacle(changed, cell, [], budget)["changes"] if cell in _with_outcome(changed, "fail") else []
        if not changes:
            continue
        both = made | {change["input"]: change for change in changes}
        if not (after := _assessed(base, list(both.values()))):
            return None
        changed, made = after, both
    if not made:
        return None
    total = json_amount(result_total(changed.evaluation)) if base.pack.manifest.credits else None
    return {
        "set": [change["set"] for change in made.values()],
        "verdict": changed.verdict,
        "credits": total,
        "new_findings": _new_findings(base, changed),
    }


def _new_findings(base: Assessment, changed: Assessment) -> int:
    before = {finding.name for finding in base.findings}
    new = count_open(own for own in changed.findings if own.name not in before)
    return new["CAR"] + new["CL"]
