"""The findings that no rule of this run raises: the auditor's own, and those that a change has closed."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.findings import AUDITORS_OWN, KINDS, Finding, labels_of
from cdmrules.analyses.assessment.responses import names
from cdmrules.analyses.audit.registered import under_design
from cdmrules.analyses.audit.results import ClosedFinding
from cdmrules.analyses.explore.attribution import changes_between, steps_between
from cdmrules.common.text import listed
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case
from cdmrules.language.definitions import Rule
from cdmrules.language.values import Cell


def auditors_own(case: Case) -> Iterator[Finding]:
    for kind, text, said, is_closed in case.auditors_findings:
        response = said.text + (f" (Source: {said.source})" if said.source else "")
        yield Finding(
            kind,
            AUDITORS_OWN,
            "",
            text,
            labels=(said.finding,),
            response=response,
            is_closed=is_closed,
            is_kept_open=said.keeps_open,
        )


def as_written(assessment: Assessment) -> Assessment:
    """With no reading moved for a late calibration."""
    case = assessment.case
    if not (case.corrections and case.with_corrections):
        return assessment
    written = case.with_corrections(())
    return Assessment(under_design(written, case.registered) if case.registered else written)


def closed_since(
    before: Assessment, raised: Iterable[Finding], after: Assessment, now: Iterable[Finding]
) -> list[ClosedFinding]:
    """The requests of an earlier draft that are gone, each with the change after which its rule no longer fails."""
    standing = {finding.name for finding in now}
    gone = [finding for finding in raised if finding.is_request and finding.name not in standing]
    before, after = as_written(before), as_written(after)
    differences = changes_between(before.case, after.case) if gone else []
    failing = {finding.name: cell for finding in gone if (cell := _cell_of(before.evaluation, finding))}
    causes: dict[str, str] = {}
    for step in steps_between(before, after, differences) if failing else ():
        for name in (
            name for name, cell in failing.items() if name not in causes and not _fails(step.evaluation, cell)
        ):
            causes[name] = listed((f"{own.label}: {own.detail}" for own in step.differences), 3)
    otherwise = (
        listed((f"{own.label}: {own.detail}" for own in differences), 3) or "a change to its claims or its files"
    )
    return [_closed(own, f"{causes.get(own.name, otherwise)}, since {before.case.path.name}") for own in gone]


def _cell_of(evaluation: Evaluation, finding: Finding) -> Cell | None:
    name = finding.rule.partition("[")[0]
    cells = evaluation.cells(name) if isinstance(evaluation.pack.definitions.get(name), Rule) else []
    return next((cell for cell in cells if finding.name in (evaluation.pack.label(cell), _named(cell))), None)


def _named(cell: Cell) -> str:
    return Finding("", cell[0], "", "", labels=labels_of(cell)).name


def _fails(evaluation: Evaluation, cell: Cell) -> bool:
    return cell in evaluation.cells(cell[0]) and evaluation.outcome(cell) in ("fail", "unknown")


def _closed(finding: Finding, cause: str) -> ClosedFinding:
    return {**replace(finding, is_closed=True).to_dict(), "closed_by": cause}


def closed_since_record(
    earlier: Iterable[object], changes: list[str], now: Iterable[Finding]
) -> Iterator[ClosedFinding]:
    """A record keeps those that were closed before it too, so the log runs on from one record to the next."""
    standing = {finding.name for finding in now}
    cause = listed([line for line in changes if line.startswith(("input", "option"))] or changes, 3) or "a change"
    for entry in (entry for entry in earlier if isinstance(entry, Mapping) and entry.get("name") not in standing):
        kind, rule, clause, message, response = (
            str(entry.get(key) or "") for key in ("kind", "rule", "clause", "message", "response")
        )
        closed = _closed(Finding(kind, rule, clause, message, response=response), str(entry.get("closed_by") or cause))
        closed["name"] = str(entry.get("name"))
        yield closed


def closed_with_responses(assessment: Assessment, now: list[Finding]) -> Iterator[ClosedFinding]:
    """A response to a rule that is now met shows that an earlier draft failed it."""
    evaluation = assessment.evaluation
    unmatched = [own for own in assessment.case.responses if not any(names(own, finding) for finding in now)]
    for rule in assessment.pack.all(Rule) if unmatched else ():
        kind = rule.spec.finding if rule.spec.finding in KINDS[:3] else "CAR" if rule.gate else None
        wanted = [own for own in unmatched if kind and own.finding.casefold().startswith(rule.name.casefold())]
        for cell in evaluation.cells(rule.name) if wanted else ():
            finding = Finding(
                str(kind), rule.name, rule.clause, f"This was not met: {rule.title}.", labels=labels_of(cell)
            )
            said = [own.text for own in wanted if "*" not in own.finding and names(own, finding)]
            if said and evaluation.outcome(cell) in ("pass", "not_applicable"):
                yield _closed(replace(finding, response=" ".join(said)), "a correction of the case, which now meets it")
