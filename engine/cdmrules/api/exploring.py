"""Comparisons and sweeps, as results."""

from collections.abc import Iterable

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.explore.compare import Comparison
from cdmrules.analyses.explore.sweep import Questions, sweep
from cdmrules.api.arguments import CaseGiven, Folders, Settings, open_case
from cdmrules.api.result import Result
from cdmrules.common.problems import Faults, fault
from cdmrules.inputs.case import Case
from cdmrules.reports.content.comparison import comparison_document
from cdmrules.reports.content.sweep import sweep_document


def compare_cases(cases: Iterable[CaseGiven], interpretations: bool, settings: Settings, packs: Folders) -> Result:
    faults, opened = Faults(), []
    for case in cases:
        with faults.at():
            opened.append(open_case(case, settings, packs))
    faults.stop_if_any()
    if not opened:
        raise fault(None, "there is nothing to compare.", "Name a case.")
    comparison = Comparison(opened, interpretations)
    return Result(comparison.to_dict, lambda: comparison_document(comparison))


def sweep_case(case: Case, questions: Questions) -> Result:
    base = Assessment(case)
    data = sweep(base, questions)
    return Result(lambda: data, lambda: sweep_document(base, data))
