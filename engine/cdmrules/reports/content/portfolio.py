"""Many cases, a line for each."""

from collections import Counter
from collections.abc import Sequence

from cdmrules.analyses.assessment.results import RefusedRow, SummaryRow
from cdmrules.common.text import counted
from cdmrules.reports.content.amounts import show_amount
from cdmrules.reports.content.parts.verdict import open_findings
from cdmrules.reports.document import Document, Paragraph, Table, words


def portfolio_document(rows: Sequence[RefusedRow | SummaryRow]) -> Document:
    lines = [_line(row) if "error" not in row else [row["file"], "error", "", ""] for row in rows]
    tally = ", ".join(f"{count} {verdict}" for verdict, count in Counter(line[1] for line in lines).items())
    table = Table(["Case", "Verdict", "Gates and findings", "Total"], lines)
    return Document("", "", [table, Paragraph(f"{counted(len(rows), 'case')}: {tally}.")])


def _line(row: SummaryRow) -> list[str]:
    deciding = "fail" if row["verdict"] == "not_eligible" else "unknown"
    gates = ", ".join(gate for gate, outcome in row["gates"].items() if outcome == deciding)
    still_open = open_findings(row["open_findings"])
    gates = "; ".join(filter(None, (gates, still_open and f"{still_open} open")))
    total = show_amount(row["total"], ",.0f" if abs(row["total"] or 0) >= 1000 else "") if row["figure"] else ""
    return [
        row["file"],
        words(row["verdict"]),
        gates,
        f"{row['figure']} {total} {row['unit']}".strip(),
    ]
