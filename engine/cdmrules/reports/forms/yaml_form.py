"""A case to fill in, as commented YAML."""

import json
import re
import textwrap
from collections.abc import Iterator
from fractions import Fraction

from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.responses import RESPONSES, takes_responses
from cdmrules.inputs.cases.texts import TEXTS, takes_texts
from cdmrules.inputs.cases.year_start import YEAR_STARTS, YEAR_STARTS_HELP, takes_year_start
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

TABLES_HELP = (
    "A table is a list of rows, [] if it has none, or a CSV file or workbook as it was exported: {file: NAME.csv}. "
    "Beside 'file:', name your own headings with 'columns: {COLUMN: HEADING}', give a unit that a heading lacks with "
    "'units: {COLUMN: UNIT}', and a value that all rows share with 'fill: {COLUMN: VALUE}'. "
    "'cdmrules read' shows how each file was understood."
)


def yaml_form(pack: Pack, case: Case | None = None) -> str:
    """The form, with the values of `case` filled in."""
    intro = (
        f"A case for {pack.manifest.title}. Fill in what you know: an empty value is unknown, "
        "and 'cdmrules assess' lists "
        "what is still needed. A number may carry its unit (16800 kWh/t) and its source ({value: 98 %, source: Logs}). "
        "Many inputs serve only some cases, so leave empty or delete what is not asked for."
    )
    head = [
        *_comment(intro, ""),
        "#",
        *_comment(TABLES_HELP, ""),
        f"format: {FORMAT}",
        f"methodology: {pack.id}",
        "name:",
    ]
    if takes_year_start(pack):
        head += [*_comment(YEAR_STARTS_HELP, ""), f"{YEAR_STARTS}:"]
    return (
        "\n".join([*head, *_group_lines(pack, case, nested(pack), ""), *_text_lines(pack), *_response_lines(pack)])
        + "\n"
    )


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


def _group_lines(pack: Pack, case: Case | None, group: Group, indent: str) -> Iterator[str]:
    for name, entry in group.items():
        if not indent:
            yield ""
        match entry:
            case Input():
                datum = case.values.get(entry.name) if case else None
                yield from _comment(help_for(pack, entry), indent)
                yield f"{indent}{name}: {written(datum.value) if datum else ''}".rstrip()
            case Table():
                yield from _table_lines(pack, case, entry, indent)
            case _:
                yield f"{indent}{name}:"
                yield from _group_lines(pack, case, entry, indent + "  ")


def _table_lines(pack: Pack, case: Case | None, table: Table, indent: str) -> Iterator[str]:
    columns = asked_columns(table)
    yield from _comment(help_for(pack, table), indent)
    for name, column in columns.items():
        yield from _comment(f"{name}: {help_for(pack, column)}", indent, "  ")
    yield f"{indent}{table.short_name}:"
    for record in case.tables.get(table.name, {}).values() if case else []:
        cells = [f"{n}: {written(record[n].value)}" for n in columns if n in record and record[n].value != ""]
        yield f"{indent}  - {{{', '.join(cells)}}}"
    usual = [f"{name}: " for name, column in columns.items() if not (column.spec.optional or column.cases)]
    yield f"{indent}  # - {{{', '.join(usual)}}}"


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
