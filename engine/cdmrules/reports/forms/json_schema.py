"""The JSON Schema of a pack's cases.

Editors offer the listed choices. Other spellings, which the reader accepts, pass as text.
"""

from cdmrules.common.jsontypes import Json
from cdmrules.inputs.cases.entries import EXTENDS, REGISTERED
from cdmrules.inputs.cases.file_settings import UNPLACED
from cdmrules.inputs.cases.responses import AUDIT_FINDINGS, RESPONSES, takes_responses
from cdmrules.inputs.cases.texts import TEXTS, takes_texts
from cdmrules.inputs.cases.year_start import YEAR_STARTS, YEAR_STARTS_HELP, takes_year_start
from cdmrules.inputs.layout.options import FILE_KEYS
from cdmrules.inputs.parsing.conventions import LABEL_LISTS, READING, UNIT_WORDS
from cdmrules.inputs.parsing.ranges import valid_range
from cdmrules.inputs.records.estimates import SUBSTITUTE
from cdmrules.inputs.records.spans import DATING
from cdmrules.language.definitions import Input, Table
from cdmrules.language.gaps import ASPECTS, gaps_of
from cdmrules.language.pack import Pack
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.content.input_forms import choices_of
from cdmrules.reports.forms.fields import TEXTS_HELP, Group, help_for, monitored_parameters, nested

Schema = dict[str, Json]


def json_schema(pack: Pack) -> Schema:
    reading: Schema = {
        key: {"enum": list(words)} if isinstance(words, dict) else _of_type("string") for key, words in READING.items()
    }
    reading |= {key: {"type": ["array", "string"]} for key in LABEL_LISTS}
    reading[UNIT_WORDS] = _of_type("object")
    common: Schema = {
        EXTENDS: _of_type("string"),
        REGISTERED: _of_type("string"),
        AUDIT_FINDINGS: _of_type("array", "null"),
        "claimed_cells": _of_type("object", "null"),
        UNPLACED: _of_type("array", "null"),
        "$schema": _of_type("string"),
        "format": {"const": FORMAT},
        "methodology": {"const": pack.id},
        "name": _of_type("string", "number", "null"),
        "scenarios": _of_type("object", "null") | {"additionalProperties": _of_type("object", "null")},
        "claimed": _of_type("array", "object", "string", "null"),
        "exact": _of_type("array", "string", "null"),
        "uncertainties": _of_type("object", "null"),
        "reading": _record(reading),
    }
    if takes_year_start(pack):
        common[YEAR_STARTS] = {"description": YEAR_STARTS_HELP, **_of_type("string", "null")}
    if takes_responses(pack):
        common[RESPONSES] = _of_type("object", "array", "null")
    if takes_texts(pack):
        common[TEXTS] = _texts(pack)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"A case for {pack.manifest.title}",
        **_record(common | _members(pack, nested(pack))),
        "type": "object",
        "anyOf": [{"required": ["format", "methodology"]}, {"required": [EXTENDS]}],
    }


def _texts(pack: Pack) -> Schema:
    """A parameter's name may be dotted or nested, so other keys pass here and are checked by `report`."""
    passage: Schema = {"anyOf": [_of_type("string", "number"), _record({"file": _of_type("string", "null")})]}
    gaps: Schema = {name: {"description": wanted, **passage} for name, wanted in gaps_of(pack).items()}
    aspects = _record({name: {"description": wanted, **passage} for name, wanted in ASPECTS.items()})
    parameters: Schema = {own.name: aspects for own in monitored_parameters(pack)}
    return {"description": TEXTS_HELP, "type": ["object", "null"], "properties": parameters | gaps}


def _of_type(*names: str) -> Schema:
    return {"type": names[0] if len(names) == 1 else list(names)}


def _record(properties: Schema) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _members(pack: Pack, group: Group) -> Schema:
    return {name: _member(pack, entry) for name, entry in group.items()}


def _member(pack: Pack, entry: Group | Input | Table) -> Schema:
    match entry:
        case Input():
            return _value(pack, entry)
        case Table():
            return _table(pack, entry)
    return _record(_members(pack, entry))


def _value(pack: Pack, definition: Input) -> Schema:
    """Bare, or in a record with its source."""
    forms, label = _bare_forms(pack, definition), _of_type("string", "number")
    if definition.spec.many:
        forms = [*forms, {"type": "array", "items": {"anyOf": [*forms, _of_type("object")]}}]
    sourced: Schema = {"value": {"anyOf": [*forms, _of_type("null")]}, "source": label, "uncertainty": label}
    if definition.spec.from_case:
        sourced["case"] = _of_type("string")
    return {"description": help_for(pack, definition), "anyOf": [*forms, _record(sourced)]}


def _bare_forms(pack: Pack, definition: Input) -> list[Schema]:
    match definition.spec.type:
        case "boolean":
            return [_of_type("boolean")]
        case "number" | "integer":
            low, high, excluded = valid_range(pack, definition)
            ends = {"exclusiveMinimum" if excluded else "minimum": low, "maximum": high}
            bounds = {word: float(end) for word, end in ends.items() if end is not None}
            return [{"type": "number", **bounds}, {"type": "string", "pattern": r"\d"}]
        case "choice":
            choices = choices_of(pack, definition)
            listed: Schema = {"enum": [*choices, *(int(choice) for choice in choices if choice.isdecimal())]}
            return [listed, _of_type("string")] if definition.spec.open or definition.choices_from else [listed]
    return [_of_type("string", "number")]


def _table(pack: Pack, table: Table) -> Schema:
    extra = [
        "source",
        *(["from", "to"] if "year" in table.axes else []),
        *([*DATING, SUBSTITUTE] if table.spec.records else []),
    ]
    cells: Schema = {name: _of_type("string", "number") for name in extra}
    cells |= {name: _value(pack, column) for name, column in table.input_columns.items()}
    file, text = _record({key: {} for key in FILE_KEYS}) | {"required": ["file"]}, _of_type("string")
    rows: Schema = {"type": "array", "items": {"anyOf": [_record(cells), file, text]}}
    return {"description": help_for(pack, table), "anyOf": [rows, file, text, _of_type("object")]}
