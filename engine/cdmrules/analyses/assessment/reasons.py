"""How each rule came out, and why."""

from collections.abc import Iterable
from dataclasses import dataclass

from cdmrules.common.problems import Faults, Place
from cdmrules.common.text import listed
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Input, Rule
from cdmrules.language.pack import Pack
from cdmrules.language.titles import cell_title, in_sentence
from cdmrules.language.values import Cell, Unknown


@dataclass
class RuleResult:
    cell: Cell
    id: str
    title: str
    outcome: str
    clause: str
    reason: str


def rule_result(evaluation: Evaluation, cell: Cell) -> RuleResult:
    pack = evaluation.pack
    rule, outcome = pack.get(Rule, cell[0]), evaluation.outcome(cell)
    if outcome == "not_applicable":
        reason = "Does not apply to this case."
    elif isinstance(value := evaluation.value(*cell), Unknown):
        reason = _why_undecided(pack, value)
    elif template := (outcome == "fail" and rule.otherwise) or rule.reason:
        reason = str(evaluation.run(template, evaluation.scope_of(rule, cell[1])))
    else:
        reason = f"{'Met' if outcome == 'pass' else 'Not met'}: {rule.title}."
    return RuleResult(cell, pack.label(cell), rule.title, outcome, rule.clause, reason)


def _why_undecided(pack: Pack, unknown: Unknown) -> str:
    causes = [f"{text} in {in_sentence(cell_title(pack, at))}" for at, text in sorted(unknown.problems, key=str) if at]
    if unknown.missing:
        titles = {pack.label(cell): f"'{cell_title(pack, cell)}'" for cell in unknown.missing}
        causes.append(f"{listed((titles[path] for path in paths_of(pack, unknown.missing)), 3)} not given")
    return f"Cannot be decided: {'; '.join(causes) or 'a figure that it needs does not apply'}."


def paths_of(pack: Pack, cells: Iterable[Cell]) -> list[str]:
    """The paths of these inputs, in the order in which the pack declares them."""

    def order(cell: Cell) -> tuple[int, str, int]:
        name, key = cell
        return pack.position(pack.table_of(name) or name), str(key), pack.position(name)

    return list(dict.fromkeys(map(pack.label, sorted(cells, key=order))))


def inputs_under(evaluation: Evaluation, cell: Cell) -> list[Cell]:
    return [read for read in evaluation.reached_from([cell]) if isinstance(evaluation.pack[read[0]], Input)]


def refuse_inconsistent_input(evaluation: Evaluation) -> None:
    """A rule whose finding is `error` refuses the case, at the first given input that it read."""
    case, faults = evaluation.case, Faults()
    for rule in (rule for rule in case.pack.all(Rule) if rule.spec.finding == "error"):
        for cell in evaluation.cells(rule.name):
            if evaluation.outcome(cell) == "fail":
                places = (datum.place for datum in map(case.datum, inputs_under(evaluation, cell)) if datum)
                faults.add(next(places, Place(str(case.path))), rule_result(evaluation, cell).reason, rule.help)
    faults.stop_if_any()
