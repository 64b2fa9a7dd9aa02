"""Joins content to the writer of the format asked for. Each format's library is imported only for it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.findings import Finding
from cdmrules.inputs.case import Case
from cdmrules.reports.content.outline import Outline, find_outline
from cdmrules.reports.document import Block, Chart, Document, FlowChart, Heading
from cdmrules.reports.final import refuse_a_draft
from cdmrules.reports.writers.captions import numbered

if TYPE_CHECKING:
    from cdmrules.analyses.explore.results import SweepJson
    from cdmrules.reports.writers.word.blank import Template

FORMATS = (".xlsx", ".docx", ".html", ".md")


def render(
    assessment: Assessment,
    suffix: str,
    kind: str | None,
    gaps: dict[str, str] | None = None,
    template: "Template | None" = None,
    drafts: Sequence[Case] = (),
    final: bool = False,
    still_open: list[str] | None = None,
) -> bytes:
    """Adds to `gaps` what the author has still to write, and to `still_open` the requests that are not settled."""
    still_open = [] if still_open is None else still_open
    if suffix == ".xlsx":
        from cdmrules.reports.workbook.live import LiveWorkbook

        if kind:
            find_outline(assessment.pack, kind)  # a workbook follows no outline, but a misspelt kind is still refused
        still_open += _open_among(assessment.findings)
        if final:
            refuse_a_draft(assessment, "", assessment.findings, {}, {})
        return LiveWorkbook(assessment, final).build()
    outline = Outline(assessment)
    subject, kind = outline.subject, kind or ("page" if suffix == ".html" else "pdd")
    subject.drafts, subject.is_final = drafts, final
    document = outline.document(kind)
    subject.passages.check()
    still_open += _open_among(subject.findings)
    if final:
        refuse_a_draft(assessment, kind, subject.findings, subject.passages.remaining, subject.passages.unknown)
    if gaps is not None:
        gaps.update(subject.passages.remaining)
    if suffix != ".html":
        return written_as(document, suffix, template)
    from cdmrules.reports.content.derivations import derivations
    from cdmrules.reports.content.flow_chart import flow_chart
    from cdmrules.reports.writers.page import as_page

    if not any(isinstance(block, FlowChart) for block in document.blocks):  # whatever outline a pack gives
        document.blocks += [Heading("Decision graph"), flow_chart(assessment.pack, assessment)]
    return as_page(document, derivations(assessment)).encode()


def _open_among(findings: list[Finding]) -> list[str]:
    return [f"{own.kind} {own.name}" for own in findings if own.status == "open" and own.kind != "FAR"]


def written_as(document: Document, suffix: str, template: "Template | None" = None) -> bytes:
    """As Word, or else as Markdown."""
    if suffix == ".docx":
        from cdmrules.reports.writers.word.file import as_word

        return as_word(document, template)
    from cdmrules.reports.writers.markdown import as_markdown

    blocks: list[Block] = [block for block in document.blocks if not isinstance(block, Chart)]  # each repeats a table
    return as_markdown(numbered(replace(document, blocks=blocks))).encode()


def sweep_csv(data: "SweepJson") -> str:
    from cdmrules.reports.content.sweep import sweep_tables
    from cdmrules.reports.writers.csv_tables import as_csv

    return as_csv(sweep_tables(data))
