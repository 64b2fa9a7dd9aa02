"""The parts of a document that come from a verification."""

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

from cdmrules.analyses.assessment.assumed import meanings_of
from cdmrules.analyses.assessment.findings import AUDITORS_OWN, Finding
from cdmrules.analyses.assessment.reasons import RuleResult
from cdmrules.analyses.assessment.responses import names
from cdmrules.analyses.assessment.unread import UNREAD
from cdmrules.analyses.assessment.verdict import WORST_FIRST
from cdmrules.common.text import counted
from cdmrules.evaluation.display import show
from cdmrules.language.values import Plain
from cdmrules.reports.content.parts.verdict import amount_at_stake, finding_blocks
from cdmrules.reports.document import Block, Box, Item, Items, Paragraph, Table, words

if TYPE_CHECKING:  # a plain assessment never loads the audit
    from cdmrules.analyses.audit.results import ClosedFinding
    from cdmrules.analyses.audit.verify import Verification

MOST_LISTED = 24


def conclusion(audit: "Verification") -> Iterator[Block]:
    kinds = Counter(finding.kind for finding in audit.findings.values())
    states: Counter[tuple[str, str | None]] = Counter(
        (finding.kind, finding.status) for finding in audit.findings.values()
    )

    def tallied(kind: str) -> str:
        settled = ", ".join(f"{states[kind, own]} {own}" for own in ("answered", "closed") if states[kind, own])
        return counted(kinds[kind], kind) + (f" ({settled})" if settled else "")

    tally = ", ".join(map(tallied, ("CAR", "CL", "FAR")))
    yield Paragraph(
        f"Findings: {tally}", "bad" if states["CAR", "open"] else "open" if states["CL", "open"] else "good"
    )
    if design := audit.case.registered:
        yield Paragraph(
            f"It is held to the registered design in {design.path.name}, which gives the estimates.", "note"
        )
    if audit.against:
        stands, lines = audit.against["stands"], audit.against["changes"] + audit.against["results"]
        verdict = "still stands" if stands else "no longer stands"
        yield Paragraph(f"The recorded result {verdict}. " + ("What changed:" if lines else "Nothing changed."), "lead")
        if lines:
            yield Items([Item("-", line) for line in lines])
        if any(line.startswith("claim of ") and line.endswith(" was removed") for line in lines):
            yield Paragraph("If the record was made with a file of claims, give that file with --claimed again.")


def numbered_findings(audit: "Verification", in_boxes: bool = False, is_final: bool = False) -> Iterator[Block]:
    """A note with neither a clause nor tonnes is about the reading of files, which the final copy leaves out."""
    found = [
        (tag, own) for tag, own in audit.findings.items() if not is_final or own.is_request or own.clause or own.tonnes
    ]
    found = [(tag, own) for tag, own in found if not (in_boxes and own.rule == UNREAD)]
    if not found:
        yield Paragraph("None.")
    elif not in_boxes:
        yield from finding_blocks(found, audit.pack)
    else:
        yield from (_finding_box(audit, number, finding) for number, finding in found if finding.is_request)
        if notes := [f"{f.message} [{f.clause}]" if f.clause else f.message for _, f in found if not f.is_request]:
            yield Paragraph("Notes, which ask for no response", "lead")
            yield Items([Item("-", note) for note in notes])
    if audit.closed:
        yield Paragraph("Closed by a change to the case", "lead")
        yield closed_items(audit.closed)


def closed_items(closed: "list[ClosedFinding]") -> Items:
    said = (f" Response: {own['response']}" if own["response"] else "" for own in closed)
    return Items(
        [
            Item(
                own["kind"],
                f"{own['message']}{response} Closed by {own['closed_by']}.",
                f"Name: {own['name']}.",
                "good",
            )
            for own, response in zip(closed, said, strict=True)
        ]
    )


def _finding_box(audit: "Verification", number: str, finding: Finding) -> Box:
    """An empty row is room to write in. The status is computed, whatever the conclusion says."""
    said = [response for response in audit.case.responses if names(response, finding)]
    said += [own.said for own in audit.case.auditors_findings if own.said.finding == number]
    described = filter(None, (finding.message, amount_at_stake(finding, audit.pack.result_unit)))
    rows = {
        "Finding": [Paragraph(number, "lead")],
        "Clause": [Paragraph(finding.clause or "-")],
        "Description": [Paragraph(text) for text in described],
        "Participant's response": [Paragraph(finding.response)],
        "Auditor's assessment": [Paragraph(" ".join(own.assessment for own in said).strip())],
        "Conclusion": [Paragraph(" ".join(own.conclusion for own in said).strip())],
        "Status": [Paragraph(_status(finding, any(own.conclusion for own in said)))],
    }
    return Box([(label, [*paragraphs]) for label, paragraphs in rows.items()])


def _status(finding: Finding, is_concluded: bool) -> str:
    if finding.status in ("answered", "closed"):
        return finding.status.capitalize()
    if finding.rule == AUDITORS_OWN:
        return "Open"
    if finding.kind == "CAR":
        return "Open. What it describes still stands, and only a correction closes it."
    return "Open. No response is on record." if is_concluded and not finding.response else "Open"


def claims(audit: "Verification", most: int | None = None) -> Iterator[Block]:
    if not audit.checks:
        return
    statuses = Counter(check.status for check in audit.checks)
    summary = ", ".join(f"{words(status)} {count}" for status, count in sorted(statuses.items()))
    shown = audit.checks
    if most and len(shown) > most:
        shown = [c for c in shown if c.status in ("differs", "unknown") or c.claim.name in audit.pack.headline]
        summary += ". The table holds the headline figures and all that differ; --json lists every claim"
    yield Paragraph(f"{counted(len(audit.checks), 'claim')}: {summary}.")
    rows = [
        [
            c.title(audit.pack),
            show(c.claimed),
            show(c.computed),
            _or_dash(c.likely_low),
            _or_dash(c.likely_high),
            words(c.status),
        ]
        for c in shown
    ]
    if rows:
        caption = "Low and high hold 99.9% of what the rounding of the inputs, as they were written, can give."
        yield Table(["Figure", "Claimed", "Recomputed", "Low", "High", "Status"], rows, caption)


def materiality(audit: "Verification") -> Iterator[Block]:
    rows = [
        [
            entry["figure"],
            _or_dash(entry["claimed"], ",.0f"),
            _or_dash(entry["computed"], ",.0f"),
            _or_dash(entry["difference"], "+,.0f"),
            _or_dash(entry["share"], "+.2%"),
            _or_dash(entry["threshold"], ".1%"),
            _or_dash(entry["material"]),
        ]
        for entry in audit.materiality
    ]
    if rows:
        headings = ["Figure", "Claimed", "Recomputed", "Overstated", "Share", "Threshold", "Material"]
        yield Table(headings, rows, "The share is of the figure claimed.")


def checklist(audit: "Verification", only_applying: bool = False) -> Iterator[Block]:
    """One line for each requirement, with the worst outcome among its rows."""
    by_rule: dict[str, list[RuleResult]] = {}
    for result in audit.checklist:
        by_rule.setdefault(result.cell[0], []).append(result)
    worst = [min(results, key=lambda result: WORST_FIRST.index(result.outcome)) for results in by_rule.values()]
    worst = [result for result in worst if not (only_applying and result.outcome == "not_applicable")]
    yield Table(["Requirement", "Clause", "Outcome"], [[r.title, r.clause, words(r.outcome)] for r in worst])


def record(audit: "Verification", in_words: bool = False) -> Iterator[Block]:
    version, choices = audit.record["cdmrules"], audit.record["options"]
    if in_words and choices:
        yield Paragraph(f"Computed with cdmrules {version}, with these readings where the text leaves a choice.")
        known = {option.short_name: option for option in audit.case.pack.options}
        rows = [[known[name].title, meanings_of(known[name]).get(str(own), str(own))] for name, own in choices.items()]
        yield Table(["Point", "How it is read"], [[point, text[:1].upper() + text[1:]] for point, text in rows])
    else:
        options = ", ".join(f"{name} = {choice}" for name, choice in choices.items()) or "none"
        yield Paragraph(f"Computed with cdmrules {version}. Options: {options}.")
    packs = [[f"Pack {name}, version {own['version']}", own["sha256"]] for name, own in audit.record["packs"].items()]
    files = [[f"File {name}", digest] for name, digest in audit.record["files"].items()]
    yield Table(["Item", "SHA-256"], packs + files)


def _or_dash(value: "Plain | float | None", spec: str = "") -> str:
    return "-" if value is None else show(value, spec)
