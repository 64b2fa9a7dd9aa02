"""The interview, at a prompt."""

import textwrap
from pathlib import Path

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import EXIT_CODES
from cdmrules.analyses.interview import Interview
from cdmrules.api.arguments import Folders, open_runnable
from cdmrules.api.forms import YAML_SUFFIXES, check_new_case_file
from cdmrules.common.files import write_atomically
from cdmrules.common.problems import INTERRUPTED, InputError
from cdmrules.language.definitions import Input
from cdmrules.language.values import Cell
from cdmrules.reports.content.input_forms import MOST_CHOICES, form_of
from cdmrules.reports.forms.fields import shown_inputs
from cdmrules.reports.forms.yaml_form import yaml_form


def interview(name: str, packs: Folders, path: Path) -> int:
    check_new_case_file(path, YAML_SUFFIXES)
    pack = open_runnable(name, packs)
    screening, interrupted = Interview(pack), False
    print(f"Screening under {pack.manifest.title}.\nPress Enter to skip a question, or Ctrl-C to stop and save.")
    try:
        while question := screening.next_question():
            try:
                _ask(screening, question)
            except InputError as error:
                _complain(error)
    except (KeyboardInterrupt, EOFError) as stop:
        interrupted = isinstance(stop, KeyboardInterrupt)
    finally:
        shown = shown_inputs(pack, [*screening.case.values, *screening.case.tables])
        write_atomically(path, yaml_form(pack, shown, screening.case).encode())
    assessment = Assessment(screening.case)
    print(f"\nVerdict: {assessment.verdict.replace('_', ' ')}")
    for rule in (rule for rule in assessment.rules if rule.outcome == "fail"):
        print(textwrap.fill(f"{rule.reason} [{rule.clause}]", 80, initial_indent="  ", subsequent_indent="  "))
    print(f"The answers are saved in {path}.")
    return INTERRUPTED if interrupted else EXIT_CODES[assessment.verdict]


def _complain(error: InputError) -> None:
    for problem in error.problems:
        print(f"  {problem.cause} {problem.remedy}")


def _numbered(screening: Interview, definition: Input) -> dict[str, str]:
    """The choices under their numbers. Choices that are numbers themselves, as tiers are, keep their own."""
    names = ["yes", "no"] if definition.spec.type == "boolean" else screening.choices(definition)
    if len(names) > MOST_CHOICES:
        return {}
    if any(map(str.isdecimal, names)):
        return {name: name for name in names}
    return {str(number): name for number, name in enumerate(names, 1)}


def _prompt(screening: Interview, definition: Input, label: str) -> str:
    numbered = _numbered(screening, definition)
    form = "one or more numbers" if definition.spec.many else "a number or a word"
    text = f"{definition.title}? ({form if numbered else form_of(screening.pack, definition)}) {definition.help}"
    print("\n" + textwrap.fill(text.strip(), 80))
    titles = definition.spec.choices if isinstance(definition.spec.choices, dict) else {}
    for number, name in numbered.items():
        print(f"  {number}. {titles.get(name, name)}" + (f" ({name})" if name in titles and name != number else ""))
    while True:
        answer = input(f"{label}> ").strip()
        if (typed := answer.replace(",", " ").split()) and all(number in numbered for number in typed):
            answer = ", ".join(numbered[number] for number in typed)
        try:
            screening.read(definition, answer)
            return answer
        except InputError as error:
            _complain(error)


def _ask(screening: Interview, question: Cell) -> None:
    wanted = screening.row_to_ask(question)
    if wanted is None:
        pack = screening.pack
        screening.answer(question, _prompt(screening, pack.get(Input, question[0]), pack.label(question)))
        return
    table, known, columns = wanted
    subject = screening.pack.label((table.name, question[1]))
    print(f"\n{table.title} ({subject}), row by row. Leave a row's first answer empty to go on.")
    screening.skipped.add(question)
    while first := _prompt(screening, columns[0], f"{subject}.{columns[0].short_name}"):
        rest = {
            column.short_name: _prompt(screening, column, f"{subject}.{column.short_name}") for column in columns[1:]
        }
        try:
            screening.add_row(table, {**known, columns[0].short_name: first, **rest})
        except InputError as error:
            _complain(error)
