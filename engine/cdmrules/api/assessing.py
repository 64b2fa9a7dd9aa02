"""Assessments and their explanations, as results."""

from collections.abc import Mapping

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.findings import count_open, exit_code
from cdmrules.analyses.assessment.verdict import EXIT_CODES
from cdmrules.analyses.margins.distances import margins_of
from cdmrules.analyses.margins.results import ObstaclesJson
from cdmrules.api.arguments import CaseGiven, Folders, Settings, is_rete, open_case, read_settings, search_path
from cdmrules.api.result import Result
from cdmrules.common.problems import Faults, Place
from cdmrules.inputs.case import Case
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.content.assessment import assessment_document
from cdmrules.reports.document import Document, Tree


def assess_case(case: Case, engine: str, strict: bool, full: bool = False) -> Result:
    assessment = Assessment(case)
    if is_rete(engine):
        from cdmrules.analyses.second_opinion import chain

        chain(assessment)
    code = exit_code(assessment.verdict, count_open(assessment.findings), strict)
    costly = {"margins": lambda: margins_of(assessment), "obstacles": lambda: _obstacles_of(assessment)}
    return Result(assessment.to_dict, lambda: assessment_document(assessment, full), code, costly)


def _obstacles_of(assessment: Assessment) -> ObstaclesJson:
    from cdmrules.analyses.margins.obstacles import obstacles_of

    return obstacles_of(assessment)


def assess_portfolio(
    cases: list[str], settings: Settings, packs: Folders, engine: str, whole: bool, strict: bool
) -> Result:
    """A row for each case: its whole assessment, or else a summary."""
    from cdmrules.analyses import portfolio
    from cdmrules.reports.content.portfolio import portfolio_document

    files = portfolio.case_files(cases)
    rows = portfolio.assess_all(files, search_path(packs), read_settings(settings), whole, is_rete(engine))
    brief = [row for row in rows if "values" not in row]  # whole assessments are asked for only as JSON
    return Result(
        lambda: {"format": FORMAT, "cases": rows}, lambda: portfolio_document(brief), portfolio.exit_code(rows, strict)
    )


def explain_name(case: CaseGiven, name: str, depth: int | None, settings: Settings, packs: Folders) -> Result:
    from cdmrules.analyses.explain import Explainer

    assessment = Assessment(open_case(case, settings, packs))
    with Faults().raising(Place("case" if isinstance(case, Mapping) else str(case))):
        steps = Explainer(assessment).explain(name, depth)
    head = {"format": FORMAT, "methodology": assessment.pack.id, "verdict": assessment.verdict}
    note = ""
    if assessment.gates and assessment.verdict != "eligible":
        note = f"The case is {assessment.verdict.replace('_', ' ')}: its figures are for information only."
    return Result(
        lambda: head | {"explanations": [step.to_dict() for step in steps]},
        lambda: Document("", note, list(map(Tree, steps))),
        EXIT_CODES[assessment.verdict],
    )
