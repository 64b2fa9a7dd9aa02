"""How a case's files were read, as a result."""

from cdmrules.analyses.read import files_of
from cdmrules.api.arguments import CaseGiven, Folders, Settings, case_source, read_settings, search_path
from cdmrules.api.result import Result
from cdmrules.common.problems import BAD_INPUT, InputError
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.reader import read_case
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.content.read import read_document


def read_files(name: CaseGiven, settings: Settings, packs: Folders) -> Result:
    """A refusal is when a user most wants to see what was read, so it is part of the result."""
    begun: list[Case] = []
    try:
        read_case(case_source(name), search_path(packs), read_settings(settings), on_opening=begun.append)
        error = None
    except InputError as refusal:
        if not (begun and begun[0].accounts):
            raise
        error = str(refusal)
    files, notes = files_of(case := begun[0]), [note.message for note in case.notes]
    data = {"format": FORMAT, "methodology": case.pack.id, "files": files, "notes": notes, "error": error}
    return Result(lambda: data, lambda: read_document(case.name, files, notes, bool(error)), BAD_INPUT if error else 0)
