"""An auditor's view of a case: claims checked, materiality, numbered findings and a checklist."""

from collections import Counter
from fractions import Fraction
from typing import Any

from cdmrules.analyses.assess import KINDS, Assessment, Finding, result_total
from cdmrules.analyses.audit.causes import Diagnosis, taking_as_claimed
from cdmrules.analyses.audit.checks import Check, check_claims
from cdmrules.analyses.audit.record import changes_since, make_record
from cdmrules.common.text import counted, from_float, listed, show_number
from cdmrules.evaluation.display import as_json, show
from cdmrules.inputs.case import Case
from cdmrules.inputs.writing.dates import share_of_year
from cdmrules.language.values import Unknown


class Verification:
    def __init__(self, case: Case, earlier: dict[str, Any] | None = None) -> None:
        self.assessment = assessment = Assessment(case)
        self.case, self.pack = case, case.pack
        self.checks = check_claims(assessment)
        Diagnosis(assessment, self.checks)
        self.materiality = self._materiality()
        self.checklist = assessment.rules + assessment.results_of(
            assessment.finding_rules(audit=False) + assessment.finding_rules(audit=True)
        )
        self.record = make_record(assessment, self.checks)
        self.against = changes_since(earlier, self.record) if earlier else None
        findings = self._from_gates() + self._from_checks() + assessment.findings
        findings += assessment.findings_from(assessment.finding_rules(audit=True))
        if self.against and not self.against["stands"]:
            message = f"The recorded result no longer stands: {listed(self.against['results'], 3)}."
            findings.append(Finding("CAR", "record", "", message))
        counts: Counter[str] = Counter()
        self.findings: dict[str, Finding] = {}
        for finding in sorted(findings, key=lambda finding: KINDS.index(finding.kind)):
            counts[finding.kind] += 1
            self.findings[f"{finding.kind} {counts[finding.kind]}"] = finding
        self.exit_code = 1 if counts["CAR"] else 3 if assessment.verdict == "undetermined" else 0

    def _from_gates(self) -> list[Finding]:
        total = result_total(self.assessment.evaluation)
        at_stake = total if self.pack.manifest.materiality and type(total) is not Unknown else None
        findings = [
            Finding(
                "CAR" if rule.outcome == "fail" else "CL",
                rule.id,
                rule.clause,
                f"{rule.title}. {rule.reason}",
                at_stake,
            )
            for rule in self.assessment.rules
            if rule.outcome == "fail" or (rule.outcome == "unknown" and self.assessment.verdict == "undetermined")
        ]
        if self.assessment.missing:
            findings.append(Finding("CL", "missing", "", f"Not given: {listed(self.assessment.missing, 12)}."))
        return findings

    def _from_checks(self) -> list[Finding]:
        findings = []
        for check in self.checks:
            clause = self.pack[check.claim.name].clause if check.claim.name in self.pack.definitions else ""
            stated = f"{check.label} is claimed as {show(check.claimed)} ({check.claim.datum.place.short})"
            if check.status == "unknown":
                why = (
                    "inputs are missing" if check.cells or check.claim.name == "verdict" else "the case has no such row"
                )
                findings.append(Finding("CL", check.claim.name, clause, f"{stated}, and cannot be recomputed: {why}."))
            elif check.status == "differs" and not check.follows:
                tonnes = None if type(check.tonnes) is Unknown else check.tonnes
                findings.append(
                    Finding("CAR", check.claim.name, clause, f"{stated}, {self._difference(check)}", tonnes)
                )
            elif check.status == "within_rounding" and check.claim.name == self.pack.result:
                gap = check.claimed - check.computed
                message = (
                    f"{stated}, against {show(check.computed)}. "
                    f"The gap of {show_number(abs(gap), ',.0f' * (abs(gap) > 10))} "
                    f"{self.pack[check.claim.name].unit} is put down to rounding: the inputs as written allow "
                    f"{show(check.low)} to {show(check.high)}."
                )
                findings.append(Finding("note", "rounding", clause, message, gap))
        if not any(check.status == "differs" for check in self.checks):
            for entry in (entry for entry in self.materiality if entry["material"]):
                message = (
                    f"{entry['figure']} lies within the rounding of the inputs, but the gap is above the materiality "
                    f"threshold of {entry['threshold']:.1%}. Ask for the unrounded inputs."
                )
                findings.append(Finding("CL", "materiality", "", message, from_float(entry["difference"])))
        if not self.checks:
            message = "No figure is claimed, so none was compared. Give them under 'claimed:', or with --claimed FILE."
            findings.append(Finding("note", "claims", "", message))
        return findings

    def _difference(self, check: Check) -> str:
        text = f"but is {show(check.computed)}"
        if check.low is not None and check.high is not None and check.low != check.high:
            text += f"; rounding allows {show(check.low)} to {show(check.high)}"
        text += ". The claim first departs here. "
        text += f"Cause: {check.cause}." if check.cause else "None of the usual suspects reproduces it."
        carried = [other.label for other in self.checks if check in other.follows]
        return text + (
            f" It carries into {counted(len(carried), 'other claim')}: {listed(carried, 4)}." if carried else ""
        )

    def _materiality(self) -> list[dict[str, Any]]:
        """For each figure of the result that is claimed, or that rests on a claim."""
        name, evaluation = self.pack.result, self.assessment.evaluation
        if not name:
            return []
        claimed_cells = {cell for check in self.checks if len(check.cells) == 1 for cell in check.cells}
        as_claimed = taking_as_claimed(self.case, self.checks)
        items = [
            (self.pack.label(cell), [cell], as_claimed.value(*cell))
            for cell in evaluation.cells(name)
            if claimed_cells.intersection(evaluation.reached_from([cell]))
        ]
        items += [(c.label, c.cells, c.claimed) for c in self.checks if c.claim.name == name and len(c.cells) > 1]
        entries = []
        for label, cells, claimed in items:
            computed = evaluation.total(cells)
            if Unknown in (type(claimed), type(computed)):
                continue
            share = Fraction(claimed - computed) / abs(claimed) if claimed else None
            threshold = self._threshold(claimed / sum(map(self._share_of_year, cells)))
            material = None if threshold is None else abs(share) > threshold if share is not None else computed != 0
            numbers = {"claimed": claimed, "computed": computed, "difference": claimed - computed}
            numbers |= {"share": share, "threshold": threshold, "material": material}
            entries.append({"figure": label} | {key: as_json(value) for key, value in numbers.items()})
        return entries

    def _share_of_year(self, cell: Any) -> Fraction:
        year = dict(zip(self.pack[cell[0]].axes, cell[1], strict=True)).get("year")
        return (share_of_year(self.case.period, year) if self.case.period and year else None) or Fraction(1)

    def _threshold(self, yearly: Any) -> Any:
        if not self.pack.manifest.materiality:
            return None
        equation = self.pack[self.pack.manifest.materiality]
        threshold = self.assessment.evaluation.cases(equation, dict.fromkeys(equation.spec.takes, yearly))
        return None if type(threshold) is Unknown else threshold

    def to_dict(self) -> dict[str, Any]:
        findings = [
            {
                "id": number,
                "kind": f.kind,
                "rule": f.rule,
                "clause": f.clause,
                "message": f.message,
                "tonnes": as_json(f.tonnes),
            }
            for number, f in self.findings.items()
        ]
        checklist = [
            {"id": r.id, "title": r.title, "outcome": r.outcome, "clause": r.clause, "reason": r.reason}
            for r in self.checklist
        ]
        return self.assessment.to_dict() | {
            "findings": findings,
            "checks": [check.to_dict() for check in self.checks],
            "materiality": self.materiality,
            "checklist": checklist,
            "period": self.record["period"],
            "against": self.against,
        }
