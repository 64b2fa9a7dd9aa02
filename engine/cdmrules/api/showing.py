"""A pack's decision graph, its reference, or one of its names."""

import os
from collections.abc import Mapping

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.names import split_name
from cdmrules.api.arguments import CaseGiven, Folders, Settings, open_case, open_pack, search_path
from cdmrules.api.result import Result
from cdmrules.common.problems import Faults, Place, fault, suggest
from cdmrules.language.pack import Pack
from cdmrules.language.source.library import examples, pack_folders
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.content.decision_graph import decision_graph
from cdmrules.reports.content.description import describe, facts_of
from cdmrules.reports.content.flow_chart import flow_chart, flow_json
from cdmrules.reports.content.reference import reference_document
from cdmrules.reports.document import Document
from cdmrules.reports.writers.flow.source import as_dot, as_mermaid

FORMS = ("text", "mermaid", "dot", "reference")


def show_pack(
    subject: CaseGiven, name: str | None, case: CaseGiven | None, form: str, settings: Settings, packs: Folders
) -> Result | str:
    """Mermaid and dot are source text, which has neither colour nor JSON."""
    if form not in FORMS:
        raise fault(Place("--format"), f"'{form}' is not a format.", suggest(form, FORMS))
    pack, assessment = _open_subject(subject, case, settings, packs)
    if name:
        with Faults().raising(Place(pack.id)):
            definition = split_name(pack, name)[0]
        return Result(lambda: facts_of(pack, definition), lambda: describe(pack, definition))
    chart = flow_chart(pack, assessment)
    if form in ("mermaid", "dot"):
        return as_mermaid(chart) if form == "mermaid" else as_dot(chart)
    document = reference_document(pack) if form == "reference" else Document(pack.manifest.title, "", [chart])
    graphs = {"graph": decision_graph(pack, assessment).to_dict(), "flow": flow_json(chart)}
    return Result(lambda: {"format": FORMAT, "methodology": pack.id, **graphs}, lambda: document)


def _open_subject(
    subject: CaseGiven, case: CaseGiven | None, settings: Settings, packs: Folders
) -> tuple[Pack, Assessment | None]:
    """The subject is a pack, or a case that stands for its pack."""
    if isinstance(subject, Mapping):
        return (own := Assessment(open_case(subject, settings, packs))).pack, own
    is_pack = str(subject) in pack_folders(search_path(packs))
    is_case = not is_pack and (os.path.isfile(subject) or str(subject) in examples())
    assessment = Assessment(open_case(case or subject, settings, packs)) if case or is_case else None
    pack = assessment.pack if assessment and is_case else open_pack(subject, packs)
    if assessment and assessment.pack.id != pack.id:
        raise fault(
            Place(str(assessment.case.path)),
            f"this is a case of {assessment.pack.id}.",
            f"Give a case of {pack.id}.",
        )
    return pack, assessment
