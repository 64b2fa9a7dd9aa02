"""A case's open questions, at a prompt. Each answer is saved as it is given."""

from pathlib import Path

from cdmrules.analyses.questions import Questions
from cdmrules.api.arguments import Folders, Settings
from cdmrules.api.reading import attempt_case
from cdmrules.cli.output import warn, write
from cdmrules.common.files import check_writable
from cdmrules.common.problems import BAD_INPUT, INTERRUPTED, Place, fault
from cdmrules.common.text import counted, printable
from cdmrules.inputs.cases.file_settings import UNPLACED
from cdmrules.inputs.cases.reader import find_case
from cdmrules.inputs.cases.saving import save_answer
from cdmrules.inputs.questions import Choice, Question
from cdmrules.language.source.library import examples
from cdmrules.reports.content.read import question_blocks
from cdmrules.reports.document import Document
from cdmrules.reports.writers.terminal import as_text


def answer_questions(name: str, settings: Settings, packs: Folders) -> int:
    path = _own_case(name)
    passed: set[str] = set()
    saved, is_interrupted = 0, False
    try:
        while question := _next(questions := Questions(attempt_case(path, settings, packs)), passed):
            if not passed:
                print(
                    "Type a choice's number. Enter skips a question, and Ctrl-C stops.\nEach answer is saved at once."
                )
            passed.add(question.name)
            write(
                "\n"
                + as_text(
                    Document("", "", list(question_blocks(len(passed), questions.as_json(question), False)))
                ).lstrip("\n")
            )
            if answer := _prompt(question, questions):
                save_answer(path, questions.case.pack, answer.settings)
                saved += 1
    except KeyboardInterrupt:
        is_interrupted = True
    except EOFError:
        pass
    print(f"\n{counted(saved, 'answer')} saved in {printable(str(path))}.")
    return INTERRUPTED if is_interrupted else _conclude(questions)


def _own_case(name: str) -> Path:
    path = find_case(name)
    if not Path(name).is_file() and name in examples():
        raise fault(Place(name), "answers cannot be saved in a shipped example.", "Name a case of your own.")
    check_writable(path, overwrite=True)
    return path


def _next(questions: Questions, passed: set[str]) -> Question | None:
    """Sheets are placed first, since each brings questions of its own."""
    in_order = sorted(questions.case.questions, key=lambda own: not own.name.startswith(UNPLACED))
    return next((own for own in in_order if own.name not in passed and questions.is_open(own)), None)


def _prompt(question: Question, questions: Questions) -> Choice | None:
    numbers = {str(number): own for number, own in enumerate(question.choices, 1)}
    if question.own_answer:
        print(
            "Or type your own answer. If it is one of those numbers, put = before it."
            if numbers
            else "Type the answer."
        )
    while typed := input("> ").strip():
        if typed in numbers:
            return numbers[typed]
        if not question.own_answer:
            print(f"  Type a number from 1 to {len(numbers)}, or press Enter to skip.")
        elif problems := questions.objections_to(own := Choice(typed, {question.own_answer: typed.lstrip("= ")})):
            print(printable(f"  {problems[0].cause} {problems[0].remedy}"))
        else:
            return own
    return None


def _conclude(questions: Questions) -> int:
    left = len(questions.open)
    print(f"{counted(left, 'question')} still open." if left else "No question is open.")
    if refusal := questions.attempt.refusal:
        warn(str(refusal))
    return BAD_INPUT if refusal else 0
