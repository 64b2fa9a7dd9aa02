"""What a user starts a case from: a blank form, or a schema for an editor."""

import os
from pathlib import Path

from cdmrules.api.arguments import File, Folders, open_runnable
from cdmrules.common.files import check_writable, write_atomically
from cdmrules.common.jsontypes import Json
from cdmrules.common.problems import Place, fault
from cdmrules.reports.forms.json_schema import json_schema
from cdmrules.reports.forms.workbook_form import workbook_form
from cdmrules.reports.forms.yaml_form import yaml_form

YAML_SUFFIXES = (".yaml", ".yml")


def blank_case(name: str, output: File | None, packs: Folders) -> str:
    pack = open_runnable(name, packs)
    text = yaml_form(pack)
    if output:
        path = Path(output)
        check_new_case_file(path, (*YAML_SUFFIXES, ".xlsx"))
        write_atomically(path, workbook_form(pack) if path.suffix.lower() == ".xlsx" else text.encode())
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
