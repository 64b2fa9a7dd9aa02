"""The parts of a document that come from a verification."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

from cdmrules.analyses.assess import WORST_FIRST
from cdmrules.analyses.audit.verify import Verification
from cdmrules.common.text import counted
from cdmrules.evaluation.display import show
from cdmrules.reports.content.parts.figures import finding_items
from cdmrules.reports.document import Block, Item, Items, Paragraph, Table, words

MOST_LISTED = 24


def conclusion(audit: Verification) -> Iterator[Block]:
    kinds = Counter(finding.kind for finding in audit.findings.values())
    tally = ", ".join(counted(kinds[kind], kind) for kind in ("CAR", "CL", "FAR"))
    yield Paragraph(f"Findings: {tally}", "bad" if kinds["CAR"] else "open" if kinds["CL"] else "good")
    if audit.against:
        stands, lines = audit.against["stands"], audit.against["changes"] + audit.against["results"]
        verdict = "still stands" if stands else "no longer stands"
        yield Paragraph(f"The recorded result {verdict}. " + ("What changed:" if lines else "Nothing changed."), "lead")
        yield from [Items([Item("-", line) for line in lines])] * bool(lines)


def numbered_findings(audit: Verification) -> Iterator[Block]:
    yield finding_items(audit.findings.items(), audit.pack.result_unit) if audit.findings else Paragraph("None.")


def claims(audit: Verification, most: int | None = None) -> Iterator[Block]:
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
            c.label,
            show(c.claimed),
            show(c.computed),
            *("-" if end is None else show(end) for end in (c.low, c.high)),
            words(c.status),
        ]
        for c in shown
    ]
    caption = "Low and high bound each figure over the rounding of the inputs as they were written."
    yield from [Table(["Figure", "Claimed", "Recomputed", "Low", "High", "Status"], rows, caption)] * bool(rows)


def materiality(audit: Verification) -> Iterator[Block]:
    formats = {
        "claimed": ",.0f",
        "computed": ",.0f",
        "difference": "+,.0f",
        "share": "+.2%",
        "threshold": ".1%",
        "material": "",
    }
    rows = [
        [e["figure"], *("-" if e[key] is None else show(e[key], f) for key, f in formats.items())]
        for e in audit.materiality
    ]
    headings = ["Figure", "Claimed", "Recomputed", "Overstated", "Share", "Threshold", "Material"]
    yield from [Table(headings, rows, "The share is of the figure claimed.")] * bool(rows)


def checklist(audit: Verification) -> Iterator[Block]:
    """One line for each requirement, with the worst outcome among its rows."""
    rows: dict[str, Any] = {}
    for result in audit.checklist:
        rows.setdefault(result.cell[0], []).append(result)
    worst = [min(results, key=lambda result: WORST_FIRST.index(result.outcome)) for results in rows.values()]
    yield Table(["Requirement", "Clause", "Outcome"], [[r.title, r.clause, words(r.outcome)] for r in worst])


def record(audit: Verification) -> Iterator[Block]:
    options = ", ".join(f"{name} = {choice}" for name, choice in audit.record["options"].items()) or "none"
    yield Paragraph(f"Computed with cdmrules {audit.record['cdmrules']}. Options: {options}.")
    rows = [[f"Pack {name}, version {pack['version']}", pack["sha256"]] for name, pack in audit.record["packs"].items()]
    yield Table(
        ["Item", "SHA-256"], rows + [[f"File {name}", digest] for name, digest in audit.record["files"].items()]
    )


AUDIT_PARTS: dict[str, Callable[[Verification], Iterator[Block]]] = {
    "conclusion": conclusion,
    "numbered_findings": numbered_findings,
    "claims": claims,
    "main_claims": lambda audit: claims(audit, MOST_LISTED),
    "materiality": materiality,
    "checklist": checklist,
    "record": record,
}
