"""The parts that an outline can name under `insert`."""

from collections.abc import Callable, Iterator

from cdmrules.reports.content.parts import (
    assumptions,
    audit,
    evidence,
    figures,
    margins,
    parameters,
    their_workbook,
    verdict,
)
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block


def _equations(subject: Subject) -> Iterator[Block]:
    from cdmrules.reports.content.parts.equations import equations

    return equations(subject)


def _flow(subject: Subject) -> Iterator[Block]:
    from cdmrules.reports.content.flow_chart import flow_chart

    yield flow_chart(subject.pack, subject.assessment)


INSERTS: dict[str, Callable[[Subject], Iterator[Block]]] = {
    "verdict": verdict.verdict,
    "software": verdict.software,
    "gates": verdict.gates,
    "findings": verdict.findings,
    "missing": verdict.missing,
    "margins": margins.margins,
    "main_margins": lambda subject: margins.margins(subject, margins.MOST_LISTED),
    "obstacles": margins.obstacles,
    "flow": _flow,
    "results": figures.results,
    "standing": figures.standing,
    "figures": figures.other_figures,
    "equations": _equations,
    "fixed": parameters.fixed,
    "readings": parameters.readings,
    "monitored": parameters.monitored,
    "verified": parameters.verified,
    "their_workbook": their_workbook.their_workbook,
    "cited": assumptions.cited,
    "intervals": parameters.intervals,
    "defaults": assumptions.defaults,
    "interpretations": assumptions.interpretations,
    "conclusion": lambda subject: audit.conclusion(subject.audit),
    "numbered_findings": lambda subject: audit.numbered_findings(subject.audit, subject.is_handed_in, subject.is_final),
    "claims": lambda subject: audit.claims(subject.audit),
    "main_claims": lambda subject: audit.claims(subject.audit, audit.MOST_LISTED),
    "materiality": lambda subject: audit.materiality(subject.audit),
    "evidence": lambda subject: evidence.plan(subject.audit),
    "main_evidence": lambda subject: evidence.plan(subject.audit, evidence.MOST_LISTED),
    "checklist": lambda subject: audit.checklist(subject.audit, subject.is_handed_in),
    "record": lambda subject: audit.record(subject.audit, subject.is_handed_in),
}
