"""What a user starts a case from: a blank form, or a schema for an editor."""

import os
from collections.abc import Sequence
from pathlib import Path

from cdmrules.api.arguments import File, Folders, open_runnable
from cdmrules.common.files import check_writable, write_atomically
from cdmrules.common.jsontypes import Json
from cdmrules.common.problems import Faults, Place, fault
from cdmrules.reports.forms.fields import shown_inputs
from cdmrules.reports.forms.json_schema import json_schema
from cdmrules.reports.forms.workbook_form import workbook_form
from cdmrules.reports.forms.yaml_form import yaml_form

YAML_SUFFIXES = (".yaml", ".yml")


def blank_case(
    name: str, output: File | None, packs: Folders, folder: File | None, more: Sequence[str], full: bool
) -> str:
    pack, path = open_runnable(name, packs), Path(output or "case.yaml")
    if output:
        check_new_case_file(path, YAML_SUFFIXES if folder else (*YAML_SUFFIXES, ".xlsx"))
    draft = None
    if folder:
        from cdmrules.analyses.drafting import draft_from

        draft = draft_from(Path(folder), pack, path)
    with Faults().raising(Place("--with")):
        shown = shown_inputs(pack, [*more, *(draft.tables if draft else ())], full)
    text = yaml_form(pack, shown, draft=draft)
    if output:
        write_atomically(path, workbook_form(pack, shown) if path.suffix.lower() == ".xlsx" else text.encode())
    return text


def check_new_case_file(path: Path, suffixes: tuple[str, ...]) -> None:
    if path.suffix.lower() not in suffixes:
        raise fault(
            Place(str(path)), "a case cannot be written in this format.", f"End the name in {' or '.join(suffixes)}."
        )
    if os.path.lexists(path):
        raise fault(Place(str(path)), "this file exists, and was left as it is.", "Choose another name with -o.")
    check_writable(path, overwrite=False)


def case_schema(name: str, packs: Folders) -> dict[str, Json]:
    return json_schema(open_runnable(name, packs))
