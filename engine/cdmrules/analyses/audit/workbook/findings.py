"""The findings on a calculation workbook. Each names its cells."""

from collections.abc import Iterator

from cdmrules.analyses.assessment.findings import Finding
from cdmrules.analyses.audit.materiality import threshold_for_total
from cdmrules.analyses.audit.workbook.audit import Cause, Target, WorkbookAudit
from cdmrules.analyses.audit.workbook.matching import NO_FIGURE
from cdmrules.analyses.audit.workbook.search import MOST_TRIALS
from cdmrules.analyses.audit.workbook.suspects import shown
from cdmrules.common.text import counted, from_float, listed

_NOTHING = 1e-6  # tonnes


def findings_on(audit: WorkbookAudit) -> Iterator[Finding]:
    limit = float(threshold_for_total(audit.assessment.evaluation) or 0) * abs(audit.our_total)
    rounding_is_material = 0 < limit < sum(own.tonnes for own in audit.causes if own.repair.kind == "rounded")
    yield from (_about(audit, cause, rounding_is_material) for cause in audit.causes)
    if differing := audit.still_differing():
        yield _about_the_rest(audit, differing)
        yield from _questions(differing)
    yield from _about_strays(audit)
    under = audit.feeding
    if unread := [str(at) for at in audit.model.unread if at in under or not audit.targets]:
        message = (
            f"{counted(len(unread), 'cell')} could not be recalculated, and are not checked: {listed(unread, 12)}. "
            "Such a cell links to another file, uses a function that is not followed, or was saved with a stale result."
        )
        yield Finding("CL", "workbook_unread", "", message)
    if hidden := [str(at) for at in under if at in audit.book.hidden]:
        yield Finding("note", "workbook_hidden", "Verification", f"Hidden cells feed the result: {listed(hidden, 8)}.")


def _kind_of(cause: Cause, rounding_is_material: bool) -> str:
    """Another reading that credits less is the author's right, once the case says so too."""
    match cause.repair.kind:
        case "rounded":
            return "CAR" if rounding_is_material else "note"
        case "reading":
            return "CAR" if cause.tonnes > _NOTHING else "CL"
        case "input":
            return "CAR" if abs(cause.tonnes) > _NOTHING else "note"
    return "CAR"


def _about(audit: WorkbookAudit, cause: Cause, rounding_is_material: bool) -> Finding:
    repair, tonnes = cause
    way = "does not move" if abs(tonnes) <= _NOTHING else "raises" if tonnes > 0 else "lowers"
    rounding, hidden = (
        " That is rounding." * (repair.kind == "rounded"),
        " It is hidden." * (repair.cells[0] in audit.book.hidden),
    )
    message = f"{cause.message}{rounding}{hidden} That {way} the total."
    kind = _kind_of(cause, rounding_is_material)
    return Finding(kind, "workbook", "", message, from_float(tonnes), (str(repair.cells[0]),))


def _about_the_rest(audit: WorkbookAudit, differing: list[Target]) -> Finding:
    pairs = (
        f"{own.at} gives {shown(audit.left[own.at])} for {own.check.label}, against {shown(audit.expected[own.at])}"
        for own in sorted(differing, key=lambda own: len(audit.model.under([own.at])))
    )
    lead = "With the causes found repaired, a" if audit.causes else "A"
    ran_out = " The search stopped at its limit." if audit.model.trials >= MOST_TRIALS else ""
    message = f"{lead} gap is unexplained: {listed(pairs, 4)}.{ran_out} Follow those cells by hand."
    return Finding("CAR", "workbook_gap", "", message, from_float(audit.unexplained))


def _questions(differing: list[Target]) -> Iterator[Finding]:
    """About a line that only its label makes a result, and that no repair brings to agree."""
    for line, match in {own.match.line: own.match for own in differing if not own.match.is_sure}.items():
        first, name = min(line.cells.values()), match.ours.definition.name
        message = (
            f"Is {line}, '{' '.join(line.labels[:1])}', the figure {name}? It is taken as that for its label. "
            f"To answer, write in the case claimed_cells: {{{first}: {name}}}, or another name, or {NO_FIGURE}."
        )
        yield Finding("CL", "workbook_question", "", message, labels=(str(first),))


def _about_strays(audit: WorkbookAudit) -> Iterator[Finding]:
    for at, line in audit.strays.items():
        value, name = audit.model.values[at], audit.pack.result
        message = (
            f"{at}, '{' '.join(line.labels[:1])}', holds {shown(value)}, which is more than the total of "
            f"{audit.our_total:,.0f}. Is that what is claimed? To answer, write in the case "
            f"claimed_cells: {{{at}: {name}}}, or another name, or {NO_FIGURE}."
        )
        excess = from_float(value - audit.our_total) if isinstance(value, float) else None
        yield Finding("CL", "workbook_question", "", message, excess, (str(at),))
