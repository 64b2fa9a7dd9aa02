"""Saves what was made from a case, and never over the case itself."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from cdmrules.api.arguments import File
from cdmrules.common.files import check_writable, write_atomically
from cdmrules.common.problems import Place, fault
from cdmrules.inputs.case import Case
from cdmrules.reports.files import FORMATS

if TYPE_CHECKING:
    from cdmrules.reports.writers.word.blank import Template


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


def template_for(output: File, template: File | None) -> "Template | None":
    if template is None:
        return None
    from cdmrules.reports.writers.word.blank import read_template

    place = Place(str(output))
    if os.path.exists(output) and os.path.exists(template) and os.path.samefile(output, template):
        raise fault(place, "this is the template, so it is never written over.", "Choose another name.")
    if Path(output).suffix.lower() != ".docx":
        raise fault(place, "only a Word report takes a template.", "End the name in .docx, or leave out --template.")
    return read_template(Path(template))
