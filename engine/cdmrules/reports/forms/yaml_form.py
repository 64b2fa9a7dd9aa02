"""A case to fill in, as commented YAML."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from cdmrules.common.text import printable
from cdmrules.common.yaml_text import flow
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.file_settings import UNPLACED
from cdmrules.inputs.cases.responses import RESPONSES, takes_responses
from cdmrules.inputs.cases.texts import TEXTS, takes_texts
from cdmrules.inputs.cases.year_start import YEAR_STARTS, YEAR_STARTS_HELP, takes_year_start
from cdmrules.inputs.questions import Plain
from cdmrules.language.definitions import Input, Table
from cdmrules.language.gaps import ASPECTS, gaps_of
from cdmrules.language.pack import Pack
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.forms.fields import (
    RESPONSE_HELP,
    TEXTS_HELP,
    Group,
    asked_columns,
    help_for,
    monitored_parameters,
    nested,
)

if TYPE_CHECKING:
    from cdmrules.analyses.drafting import Draft

TABLES_HELP = (
    "A table is a list of rows, [] if it has none, or a CSV file or workbook as it was exported: {file: NAME.csv}. "
    "Beside 'file:', name your own headings with 'columns: {COLUMN: HEADING}'. "
    "'cdmrules read CASE' shows how each file was understood, and with --ask puts what is in doubt."
)


def yaml_form(pack: Pack, shown: Sequence[str], case: Case | None = None, draft: "Draft | None" = None) -> str:
    """The form for the inputs that are `shown`, with the values of a case or the files of a draft."""
    intro = (
        f"A case for {pack.manifest.title}. Fill in what you know: an empty value is unknown, and 'cdmrules assess' "
        "lists what is still needed. A number may carry its unit (16800 kWh/t) and its source "
        "({value: 98 %, source: Logs})."
    )
    lines = [*_comment(intro, ""), "#", *_comment(TABLES_HELP, "")]
    lines += [f"format: {FORMAT}", f"methodology: {pack.id}", "name:"]
    if takes_year_start(pack):
        lines += [*_comment(YEAR_STARTS_HELP, ""), f"{YEAR_STARTS}:"]
    lines += _group_lines(pack, _Given(case, draft.tables if draft else {}), nested(pack, shown), "")
    lines += _draft_lines(draft) if draft else ()
    lines += _text_lines(pack) if TEXTS in shown else ()
    lines += _response_lines(pack) if RESPONSES in shown else ()
    return "\n".join([*lines, *_left_out_lines(pack, shown)]) + "\n"


class _Given(NamedTuple):
    case: Case | None
    files: Mapping[str, Sequence[Mapping[str, Plain]]]  # the entries of each table


def _draft_lines(draft: "Draft") -> Iterator[str]:
    if draft.unplaced:
        yield from ("", "# 'cdmrules read CASE --ask' asks which table each of these sheets holds.", f"{UNPLACED}:")
        yield from (f"  - {flow(entry)}" for entry in draft.unplaced)
    if draft.passed_over:
        yield from ("", "# Not used:")
        yield from (line for text in draft.passed_over for line in _comment(printable(text), "", "  "))


def _left_out_lines(pack: Pack, shown: Sequence[str]) -> Iterator[str]:
    names = [*(own.name for own in pack.inputs), TEXTS, RESPONSES]
    if groups := dict.fromkeys(name.partition(".")[0] for name in names if name not in shown):
        yield ""
        yield from _comment(f"Some projects need more, under: {', '.join(groups)}.", "")
        yield f"# 'cdmrules init {pack.id} --with NAME' prints the form with one of these, and --full with all."


def _text_lines(pack: Pack) -> Iterator[str]:
    if not takes_texts(pack):
        return
    yield ""
    yield from _comment(f"{TEXTS_HELP} Write | after the colon and the text below it, or {{file: NAME.md}}.", "")
    yield f"{TEXTS}:"
    for name, wanted in gaps_of(pack).items():
        yield from _comment(wanted[0].upper() + wanted[1:], "  ")
        yield f"  {written(name)}:"
    if monitored := monitored_parameters(pack):
        yield from _comment(
            f"For the box of a parameter: {', '.join(ASPECTS)}. Under a table's name they serve all its columns.", "  "
        )
    for parameter in monitored:
        yield f"  # {parameter.name}: {{instrument: , calibration: , quality_checks: }}"


def _response_lines(pack: Pack) -> Iterator[str]:
    if takes_responses(pack):
        yield ""
        yield from _comment(
            f"Answers to findings, a line each. {RESPONSE_HELP['finding']} {RESPONSE_HELP['response']}", ""
        )
        yield f"{RESPONSES}:"
        yield "  # a_rule[2009]: Your explanation"


def _group_lines(pack: Pack, given: _Given, group: Group, indent: str) -> Iterator[str]:
    for name, entry in group.items():
        if not indent:
            yield ""
        match entry:
            case Input():
                datum = given.case.values.get(entry.name) if given.case else None
                yield from _comment(help_for(pack, entry), indent)
                yield f"{indent}{name}: {written(datum.value) if datum else ''}".rstrip()
            case Table():
                yield from _table_lines(pack, given, entry, indent)
            case _:
                yield f"{indent}{name}:"
                yield from _group_lines(pack, given, entry, indent + "  ")


def _table_lines(pack: Pack, given: _Given, table: Table, indent: str) -> Iterator[str]:
    case, columns = given.case, asked_columns(table)
    yield from _comment(help_for(pack, table), indent)
    rare = [name for name, column in columns.items() if column.spec.optional and name not in table.axes]
    for name in (name for name in columns if name not in rare):
        yield from _comment(f"{name}: {help_for(pack, columns[name])}", indent, "  ")
    if rare:
        yield from _comment(
            f"Optional: {', '.join(rare)}. 'cdmrules show {pack.id} {table.name}' describes them.", indent, "  "
        )
    yield f"{indent}{table.short_name}:"
    for entry in given.files.get(table.name, ()):
        yield from _entry_lines(entry, indent + "  ")
    if given.files.get(table.name):
        return
    for record in case.tables.get(table.name, {}).values() if case else []:
        cells = [f"{n}: {written(record[n].value)}" for n in columns if n in record and record[n].value != ""]
        yield f"{indent}  - {{{', '.join(cells)}}}"
    usual = [f"{name}: " for name, column in columns.items() if not (column.spec.optional or column.cases)]
    yield f"{indent}  # - {{{', '.join(usual)}}}"


def _entry_lines(entry: Mapping[str, Plain], indent: str) -> Iterator[str]:
    for at, (key, value) in enumerate(entry.items()):
        start = f"{indent}{'  ' if at else '- '}{key}:"
        if isinstance(value, Mapping):
            yield from (start, *(f"{indent}    {name}: {flow(own)}".rstrip() for name, own in value.items()))
        else:
            yield f"{start} {flow(value)}"


def written(value: object) -> str:
    """A value as YAML that reads back as the same value."""
    if isinstance(value, tuple):
        return f"[{', '.join(map(written, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Fraction):
        return f"{float(value):.15g}"
    if isinstance(value, str) and (not re.fullmatch(r"\w[\w-]*", value) or value.lower() == "null"):
        return json.dumps(value, ensure_ascii=False)
    return str(value)


def _comment(text: str, indent: str, inset: str = "") -> list[str]:
    return textwrap.wrap(text, 110, initial_indent=f"{indent}# {inset}", subsequent_indent=f"{indent}# {inset * 2}")
