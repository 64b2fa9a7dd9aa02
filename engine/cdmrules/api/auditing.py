"""A verification as a result, with the records that it reads and writes."""

import json
from pathlib import Path

from cdmrules.analyses.audit.record import read_record
from cdmrules.analyses.audit.verify import Verification
from cdmrules.api.arguments import CaseGiven, File, Folders, Settings, open_case
from cdmrules.api.result import Result
from cdmrules.api.saving import save_beside
from cdmrules.reports.content.outline import Outline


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
) -> Result:
    earlier = read_record(Path(against)) if against else None
    if earlier and not period:
        period = earlier.period
    audit = Verification(open_case(case, settings, packs, period, claimed), earlier)
    if record:
        save_beside(audit.case, Path(record), (json.dumps(audit.record, indent=2) + "\n").encode(), force)
    return Result(audit.to_dict, lambda: Outline(audit.assessment, audit).document("findings"), audit.exit_code)
