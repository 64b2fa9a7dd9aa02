"""A figure that a passage names, such as `{ER[2009]:,.0f}`, as it stands now."""

import re
from datetime import date

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.names import find_cells, split_name
from cdmrules.common.problems import Refusal
from cdmrules.common.text import listed
from cdmrules.evaluation.display import show, show_titled
from cdmrules.language.days import MONTHS
from cdmrules.language.definitions import VALUED, Definition, Figure, Gate, Input, Rule
from cdmrules.language.pack import Pack
from cdmrules.language.titles import cell_title, in_sentence, sources_of
from cdmrules.language.values import Cell, Plain, Unknown, is_not_applicable, is_number, plain
from cdmrules.reports.document import words

UNKNOWN = "[Unknown: "
_NUMBER_FORMAT = re.compile(r"[+]?,?\.\d{1,2}[f%]")
_FORMATS = "A number takes a format such as ,.0f or .2f or .1%, and a date takes year or iso."


def quote(assessment: Assessment, field: str) -> str:
    name, spec = (part.strip() for part in re.split(r":(?![^\[]*\])|$", field, maxsplit=1))
    if spec not in ("", "year", "iso") and not _NUMBER_FORMAT.fullmatch(spec):
        raise Refusal(f"'{spec[:40]}' is not a format.", _FORMATS)
    pack, evaluation = assessment.pack, assessment.evaluation
    if name == "verdict" and name not in pack.definitions:
        return words(assessment.verdict)
    definition, labels = split_name(pack, name)
    has_no_rows = isinstance(definition, VALUED) and all(None in key for key in evaluation.keys(definition))
    cells = [] if has_no_rows else find_cells(evaluation, name)
    if isinstance(definition, Rule | Gate) and len(cells) == 1:
        return words(evaluation.outcome(cells[0]))
    value = _value(assessment, definition, cells) if cells else None
    if value is None or (type(value) is Unknown and not value.not_applicable):
        title = cell_title(pack, cells[0]) if len(cells) == 1 else ", ".join([definition.title, *labels])
        return f"{UNKNOWN}{in_sentence(title)}]"
    return _formatted(pack, definition, value, spec)


def _value(assessment: Assessment, definition: Definition, cells: list[Cell]) -> Plain:
    evaluation = assessment.evaluation
    values = [evaluation.value(*cell) for cell in cells]
    values = [value for value in values if not is_not_applicable(value)] or values[:1]
    if len(cells) > 1 and _adds_up(assessment.pack, definition):
        return plain(evaluation.total(cells))
    if unknown := [value for value in values if type(value) is Unknown]:
        return unknown[0]
    if any(value != values[0] for value in values):
        there = listed(map(assessment.pack.label, cells), 3)
        raise Refusal("this has several values, and their sum would mean nothing.", f"Name one of {there}.")
    return values[0]


def _adds_up(pack: Pack, definition: Definition) -> bool:
    """Amounts do. Rates, shares and balances that are carried forward do not."""
    if isinstance(definition, Input):
        return definition.spec.roll_up == "sum"
    units = {pack.result_unit, *(own.unit for own in pack.all(Input) if own.spec.roll_up == "sum")}
    units |= {pack[name].unit for name in pack.manifest.credits}
    is_amount = definition.unit in units - {"", "%"} and "/" not in definition.unit
    is_balance = any(pack[name].carried_along for name in (definition.name, *definition.uses))
    is_credit = definition.name in (*pack.headline, *pack.manifest.credits, *map(pack.credited, pack.headline))
    return isinstance(definition, Figure) and is_amount and (is_credit or not is_balance)


def _formatted(pack: Pack, definition: Definition, value: Plain, spec: str) -> str:
    if is_not_applicable(value):
        return "n/a"
    if isinstance(value, date) and not _NUMBER_FORMAT.fullmatch(spec):
        in_words = f"{value.day} {MONTHS[value.month - 1]} {value.year}"
        return {"": in_words, "year": str(value.year), "iso": value.isoformat()}[spec]
    if is_number(value) and spec not in ("year", "iso"):
        return show(value, spec or (definition.spec.format if isinstance(definition, Figure) else ""))
    if spec:
        raise Refusal(f"the format '{spec}' does not suit this value.", _FORMATS)
    return show_titled(pack, value, (definition.name, *sources_of(definition.type)), is_phrase=True)
