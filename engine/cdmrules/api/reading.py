"""How a case's files were read, as a result."""

from cdmrules.analyses.questions import Questions
from cdmrules.analyses.read import files_of
from cdmrules.api.arguments import CaseGiven, Folders, Settings, case_source, read_settings, search_path
from cdmrules.api.result import Result
from cdmrules.common.problems import BAD_INPUT
from cdmrules.inputs.case import Attempt
from cdmrules.inputs.cases.reader import try_reading
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.content.read import read_document


def attempt_case(name: CaseGiven, settings: Settings, packs: Folders) -> Attempt:
    """A refusal is when a user most wants to see what was read, so it is raised only if nothing was."""
    attempt = try_reading(case_source(name), search_path(packs), read_settings(settings))
    if attempt.refusal and not (attempt.case.accounts or attempt.case.questions):
        raise attempt.refusal
    return attempt


def read_files(name: CaseGiven, settings: Settings, packs: Folders) -> Result:
    case, refusal = attempt = attempt_case(name, settings, packs)
    files, questions, error = files_of(case), Questions(attempt), str(refusal) if refusal else None
    asked = list(map(questions.as_json, still_open := questions.open))
    notes = [note.message for note in case.notes]
    shown = [
        questions.finding(note, note.question).message if note.question else note.message
        for note in case.notes
        if note.question not in still_open
    ]
    data = {
        "format": FORMAT,
        "methodology": case.pack.id,
        "files": files,
        "notes": notes,
        "questions": asked,
        "error": error,
    }
    return Result(
        lambda: data, lambda: read_document(case.name, files, shown, asked, bool(error)), BAD_INPUT if error else 0
    )
