"""A verification as a result, with the records that it reads and writes, and the changes between two drafts."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from cdmrules.analyses.audit.drafts import differences_between
from cdmrules.analyses.audit.record import read_record
from cdmrules.analyses.audit.verify import Verification
from cdmrules.api.arguments import CaseGiven, File, Folders, Settings, open_case, open_drafts, with_design
from cdmrules.api.result import Result
from cdmrules.api.saving import report_path, save_beside
from cdmrules.common.problems import Place, fault
from cdmrules.reports.content.drafts import diff_document
from cdmrules.reports.content.outline import Outline
from cdmrules.reports.files import written_as


def verify_case(
    case: CaseGiven,
    settings: Settings,
    packs: Folders,
    *,
    claimed: File | None,
    period: str | None,
    record: File | None,
    against: File | None,
    force: bool,
    registered: CaseGiven | None,
    previous: Sequence[CaseGiven],
    marked: File | None,
) -> Result:
    earlier = read_record(Path(against)) if against else None
    if earlier and not period:
        period = earlier.period
    opened = with_design(open_case(case, settings, packs, period, claimed), registered, packs)
    audit = Verification(opened, earlier, open_drafts(previous, opened, packs, period))
    if marked:
        _save_marked(audit, Path(marked), force)
    if record:
        save_beside(audit.case, Path(record), (json.dumps(audit.record, indent=2) + "\n").encode(), force)
    return Result(audit.to_dict, lambda: Outline(audit.assessment, audit).document("findings"), audit.exit_code)


def _save_marked(audit: Verification, path: Path, force: bool) -> None:
    from cdmrules.reports.workbook.marked import marked_copy

    if audit.workbook is None or path.suffix.lower() != ".xlsx":
        cause = "a marked copy is an .xlsx file, made from a workbook with formulas."
        raise fault(Place(str(path)), cause, "Name that workbook with --claimed, and end this name in .xlsx.")
    save_beside(audit.case, path, marked_copy(audit.workbook), force)


def diff_drafts(
    old: CaseGiven,
    new: CaseGiven,
    output: File | None,
    period: str | None,
    force: bool,
    settings: Settings,
    packs: Folders,
) -> Result:
    if output and Path(output).suffix.lower() not in (".docx", ".md"):
        raise fault(
            Place(str(output)), "the changes cannot be written in this format.", "End the name in .docx or .md."
        )
    path = report_path(output, force) if output else None
    later = with_design(open_case(new, settings, packs, period), None, packs)
    (earlier,) = open_drafts([old], later, packs, period)
    data = differences_between(earlier, later)
    if path:
        both = replace(later, files=[*earlier.files, *later.files])
        save_beside(
            both, path, written_as(diff_document(later.pack, data, is_handed_in=True), path.suffix.lower()), force
        )
    return Result(lambda: data, lambda: diff_document(later.pack, data))
