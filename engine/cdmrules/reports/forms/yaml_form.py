"""A case to fill in, generated from its pack: commented YAML, a workbook, and a JSON Schema."""

import io
import json
import re
import textwrap
from fractions import Fraction
from typing import Any

from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.cases.workbook import CASE_SHEET, HEADINGS, LISTS_SHEET
from cdmrules.inputs.layout.sheets import FILE_KEYS, READING, sheet_title
from cdmrules.inputs.records.roll_up import DATING
from cdmrules.inputs.tables.reader import input_columns
from cdmrules.inputs.writing.values import valid_range
from cdmrules.language.pack import POSITION, Definition, Pack
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.content.reference import choices_of, form_of

_ROWS_WITH_LISTS = 500


def _tree(pack: Pack) -> dict[str, Any]:
    """The inputs, nested as a case nests them, with the options last."""
    tree: dict[str, Any] = {}
    for definition in sorted(pack.inputs, key=lambda d: d.is_option):
        *groups, last = definition.name.split(".")
        level = tree
        for group in groups:
            level = level.setdefault(group, {})
        level[last] = definition
    return tree


def _columns(table: Definition) -> dict[str, Definition]:
    derived = ("first_day", "last_day", "count", "longest_step")
    return {n: c for n, c in input_columns(table).items() if n != POSITION and c.spec.roll_up not in derived}


def _help(pack: Pack, definition: Definition) -> str:
    form = f" ({form_of(pack, definition)})" if definition.kind == "input" else ""
    return f"{definition.title}{form}. {definition.spec.help}".strip()


def _written(datum: Datum | None) -> str:
    def single(value: Any) -> str:
        if isinstance(value, Fraction | bool):
            return f"{float(value):.15g}" if isinstance(value, Fraction) else str(value).lower()
        is_bare = not isinstance(value, str) or (re.fullmatch(r"\w[\w-]*", value) and value.lower() != "null")
        return str(value) if is_bare else json.dumps(value, ensure_ascii=False)

    if datum is None:
        return ""
    return f"[{', '.join(map(single, datum.value))}]" if isinstance(datum.value, tuple) else single(datum.value)


def yaml_form(pack: Pack, case: Case | None = None) -> str:
    """With the values of `case` filled in."""
    intro = (
        f"A case for {pack.manifest.title}. Fill in what you know: an empty value is unknown, "
        "and 'cdmrules assess' lists "
        "what is still needed. A number may carry its unit (16800 kWh/t) and its source ({value: 98 %, source: Logs}). "
        "A table is a list of rows, or {file: NAME.csv}."
    )
    lines = [*_comment(intro, ""), f"format: {FORMAT}", f"methodology: {pack.id}", "name:"]

    def write(level: dict[str, Any], indent: str) -> None:
        for name, entry in level.items():
            lines.extend([""] * (not indent))
            if isinstance(entry, dict):
                lines.append(f"{indent}{name}:")
                write(entry, indent + "  ")
                continue
            lines.extend(_comment(_help(pack, entry), indent))
            if entry.kind == "input":
                lines.append(f"{indent}{name}: {_written(case.values.get(entry.name) if case else None)}".rstrip())
                continue
            for column_name, column in _columns(entry).items():
                lines.extend(_comment(f"{column_name}: {_help(pack, column)}", indent, "  "))
            lines.append(f"{indent}{name}:")
            for record in case.tables.get(entry.name, {}).values() if case else []:
                cells = [
                    f"{n}: {_written(record[n])}" for n in _columns(entry) if n in record and record[n].value != ""
                ]
                lines.append(f"{indent}  - {{{', '.join(cells)}}}")
            usual = [n for n, c in _columns(entry).items() if not (c.spec.optional or c.cases)]
            lines.append(f"{indent}  # - {{{', '.join(f'{n}: ' for n in usual)}}}")

    write(_tree(pack), "")
    return "\n".join(lines) + "\n"


def _comment(text: str, indent: str, inset: str = "") -> list[str]:
    return textwrap.wrap(text, 110, initial_indent=f"{indent}# {inset}", subsequent_indent=f"{indent}# {inset * 2}")


def workbook_form(pack: Pack) -> bytes:
    import xlsxwriter

    stream = io.BytesIO()
    book = xlsxwriter.Workbook(stream, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False})
    head = book.add_format({"bold": True, "bg_color": "#1F3A5F", "font_color": "white"})
    note = book.add_format({"font_color": "#555555", "text_wrap": True, "valign": "top"})
    entry = {"bg_color": "#FFF9E5", "font_color": "#0000FF", "valign": "top", "align": "left"}
    formats = {
        "date": book.add_format(entry | {"num_format": "yyyy-mm-dd"}),
        "text": book.add_format(entry | {"num_format": "@"}),
    }
    plain, top = book.add_format(entry), book.add_format({"valign": "top"})
    sheet = book.add_worksheet(CASE_SHEET)
    tables = {table: book.add_worksheet(sheet_title(table.name)) for table in pack.inputs if table.kind == "table"}
    for page in (sheet, *tables.values()):
        page.set_landscape()
        page.fit_to_pages(1, 0)
    lists = book.add_worksheet(LISTS_SHEET)
    sources: dict[tuple[str, ...], str] = {}

    def guide(target: Any, area: tuple[int, int, int, int], definition: Definition) -> None:
        rule = {
            "validate": "any",
            "input_title": definition.short_name[:32],
            "input_message": _help(pack, definition)[:255],
        }
        choices = tuple(["true", "false"] if definition.spec.type == "boolean" else choices_of(pack, definition))
        if choices:
            if choices not in sources:
                column = xlsxwriter.utility.xl_col_to_name(len(sources))
                lists.write_column(0, len(sources), choices)
                sources[choices] = f"={LISTS_SHEET}!${column}$1:${column}${len(choices)}"
            rule |= {"validate": "list", "source": sources[choices], "show_error": False}  # type: ignore[dict-item]
        target.data_validation(*area, rule)

    sheet.write_row(0, 0, [*HEADINGS, "help"], head)
    for row, cells in enumerate([("format", FORMAT), ("methodology", pack.id), ("name", "")], 1):
        sheet.write_row(row, 0, cells)
    sheet.write_blank(3, 1, None, formats["text"])
    for row, definition in enumerate(
        sorted((d for d in pack.inputs if d.kind == "input"), key=lambda d: d.is_option), 4
    ):
        sheet.write_row(row, 0, [definition.name, "", definition.unit], top)
        sheet.write_blank(row, 1, None, formats.get(definition.spec.type, plain))
        sheet.write_string(
            row, len(HEADINGS), _help(pack, definition) + " Separate several with commas." * definition.spec.many, note
        )
        guide(sheet, (row, 1, row, 1), definition)
    for column, width in enumerate((48, 26, 12, 26, 12, 100)):
        sheet.set_column(column, column, width)
    for table, target in tables.items():
        for column, (name, definition) in enumerate(_columns(table).items()):
            heading = f"{name} [{definition.unit}]" if definition.unit else name
            target.set_column(column, column, max(len(heading) + 3, 13), formats.get(definition.spec.type, plain))
            target.write_string(0, column, heading, head)
            guide(target, (1, column, _ROWS_WITH_LISTS, column), definition)
    for target in (sheet, *tables.values()):
        target.freeze_panes(1, 0)
    lists.hide()
    book.close()
    return stream.getvalue()


def json_schema(pack: Pack) -> dict[str, Any]:
    """Editors offer the listed choices. Other spellings, which the reader accepts, pass as text."""
    text, nothing = {"type": "string"}, {"type": "null"}
    label = {"type": ["string", "number"]}

    def record(properties: dict[str, Any], **more: Any) -> dict[str, Any]:
        return {"type": ["object", "null"], "properties": properties, "additionalProperties": False, **more}

    def value(definition: Definition) -> dict[str, Any]:
        spec = definition.spec
        forms: list[Any] = [{"type": "boolean"}] if spec.type == "boolean" else [label]
        if spec.type in ("number", "integer"):
            low, high, excluded = valid_range(pack, definition)
            bounds = {"exclusiveMinimum" if excluded else "minimum": low, "maximum": high}
            forms = [
                {"type": "number", **{k: float(v) for k, v in bounds.items() if v is not None}},
                text | {"pattern": r"\d"},
            ]
        elif spec.type == "choice":
            choices = choices_of(pack, definition)
            forms = [{"enum": choices + [int(c) for c in choices if c.isdecimal()]}]
            forms += [text] if spec.open or "choices" in definition.links else []
        if spec.many:
            forms = [*forms, {"type": "array", "items": {"anyOf": [*forms, {"type": "object"}]}}]
        extras = {"source": label, "uncertainty": label, **({"case": text} if spec.from_case else {})}
        return {
            "description": _help(pack, definition),
            "anyOf": [*forms, record({"value": {"anyOf": [*forms, nothing]}, **extras})],
        }

    file = record({key: {} for key in FILE_KEYS}, required=["file"])

    def table(definition: Definition) -> dict[str, Any]:
        extra = [
            "source",
            *(["from", "to"] if "year" in definition.axes else []),
            *(DATING if definition.spec.records else []),
        ]
        row = record(dict.fromkeys(extra, label) | {name: value(c) for name, c in input_columns(definition).items()})
        rows = {"type": "array", "items": {"anyOf": [row, file, text]}}
        return {"description": _help(pack, definition), "anyOf": [rows, file, text, {"type": "object"}]}

    def group(level: dict[str, Any]) -> dict[str, Any]:
        return {
            n: record(group(e)) if isinstance(e, dict) else value(e) if e.kind == "input" else table(e)
            for n, e in level.items()
        }

    common = {
        "$schema": text,
        "format": {"const": FORMAT},
        "methodology": {"const": pack.id},
        "name": {"type": ["string", "number", "null"]},
        "scenarios": {"type": ["object", "null"], "additionalProperties": {"type": ["object", "null"]}},
        "claimed": {"type": ["array", "object", "string", "null"]},
        "exact": {"type": ["array", "string", "null"]},
        "uncertainties": {"type": ["object", "null"]},
        "reading": record(
            {key: {"enum": list(words)} if isinstance(words, dict) else text for key, words in READING.items()}
        ),
    }
    schema = record(common | group(_tree(pack)), required=["format", "methodology"]) | {"type": "object"}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"A case for {pack.manifest.title}",
        **schema,
    }
