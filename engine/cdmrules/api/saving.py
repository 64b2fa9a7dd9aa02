"""Saves what was made from a case, and never over the case itself."""

import os
from pathlib import Path

from cdmrules.analyses.assess import Assessment
from cdmrules.api.arguments import File
from cdmrules.common.files import check_writable, write_atomically
from cdmrules.common.problems import Place, fault
from cdmrules.inputs.case import Case
from cdmrules.reports.files import FORMATS, render


def save_beside(case: Case, path: Path, content: bytes, force: bool) -> None:
    if os.path.exists(path) and any(path.samefile(file) for file in case.files):
        raise fault(Place(str(path)), "the case reads this file, so it is never written over.", "Choose another name.")
    write_atomically(path, content, force)


def report_path(output: File, force: bool) -> Path:
    """Checked before the case is read, which can take long."""
    path = Path(output)
    if path.suffix.lower() not in FORMATS:
        raise fault(
            Place(str(path)), f"'{path.suffix}' is not a format of a report.", f"End the name in {', '.join(FORMATS)}."
        )
    check_writable(path, force)
    return path


def save_report(case: Case, path: Path, kind: str | None, force: bool, gaps: dict[str, str] | None = None) -> Path:
    save_beside(case, path, render(Assessment(case), path.suffix.lower(), kind, gaps), force)
    return path
