"""An auditor's view of a case: claims checked, materiality, numbered findings and a checklist."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.findings import Finding, count_open, finding_rules, from_rules
from cdmrules.analyses.assessment.responses import names, with_responses
from cdmrules.analyses.audit.causes import find_causes
from cdmrules.analyses.audit.checks import check_claims, is_in_period
from cdmrules.analyses.audit.claimant import Claimant
from cdmrules.analyses.audit.evidence import plan_of_evidence
from cdmrules.analyses.audit.findings import (
    from_checks,
    from_gates,
    from_materiality,
    from_record,
    from_unchecked,
    numbered,
)
from cdmrules.analyses.audit.log import auditors_own, closed_since, closed_since_record, closed_with_responses
from cdmrules.analyses.audit.materiality import materiality_of
from cdmrules.analyses.audit.record import EarlierRecord, changes_since, make_record
from cdmrules.analyses.audit.registered import departures
from cdmrules.analyses.audit.results import ChecklistLine, ClosedFinding, Evidence, NumberedFinding, VerificationJson
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.claims import all_claims

if TYPE_CHECKING:
    from cdmrules.analyses.audit.workbook.audit import WorkbookAudit


def _audit_of_workbook(assessment: Assessment) -> "tuple[WorkbookAudit | None, list[Finding]]":
    if assessment.case.calculation is None:
        return None, []
    from cdmrules.analyses.audit.workbook.audit import WorkbookAudit  # which loads a spreadsheet engine
    from cdmrules.analyses.audit.workbook.findings import findings_on

    audit = WorkbookAudit(assessment, assessment.case.calculation)
    return audit, list(findings_on(audit))


class Verification:
    def __init__(self, case: Case, earlier: EarlierRecord | None = None, drafts: Sequence[Case] = ()) -> None:
        """`drafts` are the earlier versions of the case, from the first on."""
        self.assessment = assessment = Assessment(case)
        self.case, self.pack = case, case.pack
        self.workbook, on_workbook = _audit_of_workbook(assessment)
        self.checks = self.workbook.checks if self.workbook else check_claims(assessment)
        plain = [check for check in self.checks if not (self.workbook and check in self.workbook.owned)]
        self._outside = [claim for claim in all_claims(case) if not is_in_period(case, claim)]
        claimant = Claimant(assessment.evaluation)
        find_causes(assessment, plain, claimant)
        weighed = materiality_of(assessment, self.checks, claimant)
        self.materiality = [entry for entry, _, _ in weighed]
        requirements = finding_rules(self.pack, audit=False) + finding_rules(self.pack, audit=True)
        self.checklist = assessment.rules + assessment.results_of(requirements)
        self.record = make_record(assessment, self.checks)
        self.against = changes_since(earlier, self.record) if earlier else None
        raised = [
            *from_gates(assessment),
            *on_workbook,
            *from_checks(self.pack, plain, weighed),
            *from_materiality(
                [own for own in weighed if own.check in plain or len(plain) == len(self.checks)], self.checks
            ),
            *from_unchecked(self._outside, self.checks),
            *assessment.raised,
            *assessment.unread,
            *from_rules(assessment.evaluation, audit=True),
            *departures(assessment.evaluation),
            *auditors_own(case),
            *from_record(self.against),
        ]
        self.closed = self._closed(raised, earlier, drafts)
        settled = {own["name"] for own in self.closed}
        responses = [
            own for own in case.responses if not any(names(own, Finding("", name, "", "")) for name in settled)
        ]
        self.findings = numbered(with_responses(raised, responses, verifying=True))
        requests = (own for own in self.findings.values() if own.is_request and own.rule != "record")
        self.record["findings"] = [*(own.to_dict() for own in requests), *self.closed]

    def _closed(
        self, raised: list[Finding], earlier: EarlierRecord | None, drafts: Sequence[Case]
    ) -> list[ClosedFinding]:
        found: list[ClosedFinding] = []
        if drafts:
            last = Verification(drafts[-1], drafts=drafts[:-1])
            found += [*last.closed, *closed_since(last.assessment, last.findings.values(), self.assessment, raised)]
        if earlier and self.against:
            found += closed_since_record(earlier.findings, self.against["changes"], raised)
        found += closed_with_responses(self.assessment, raised)
        log: dict[str, ClosedFinding] = {}
        for entry in (entry for entry in found if all(entry["name"] != own.name for own in raised)):
            said = (own.text for own in self.case.responses if names(own, Finding("", entry["name"], "", "")))
            log.setdefault(entry["name"], entry)["response"] = " ".join(said) or entry["response"]
        return list(log.values())

    @cached_property
    def evidence(self) -> list[Evidence]:
        return plan_of_evidence(self.assessment)

    @property
    def exit_code(self) -> int:
        if any(finding.kind == "CAR" and not finding.is_closed for finding in self.findings.values()):
            return 1
        is_open = self.assessment.verdict == "undetermined" or any(check.status == "unknown" for check in self.checks)
        return 3 if is_open or (self._outside and not self.checks) else 0

    def to_dict(self) -> VerificationJson:
        findings: list[NumberedFinding] = [{"id": number, **f.to_dict()} for number, f in self.findings.items()]
        checklist: list[ChecklistLine] = [
            {"id": r.id, "title": r.title, "outcome": r.outcome, "clause": r.clause, "reason": r.reason}
            for r in self.checklist
        ]
        return {
            **self.assessment.to_dict(),
            "open_findings": count_open(self.findings.values()),
            "findings": findings,
            "workbook": self.workbook.to_dict() if self.workbook else None,
            "closed_findings": self.closed,
            "checks": [check.to_dict() for check in self.checks],
            "materiality": self.materiality,
            "evidence": self.evidence,
            "checklist": checklist,
            "period": self.record["period"],
            "against": self.against,
        }
