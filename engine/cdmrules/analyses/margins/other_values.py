"""A change to one input: whose it is to make, what it could be, and how it is written."""

import re
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from cdmrules.analyses.margins.results import ChangeJson
from cdmrules.evaluation.display import as_json, show, show_titled
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case, Given
from cdmrules.language.definitions import Input, Table
from cdmrules.language.pack import Pack
from cdmrules.language.titles import cell_title
from cdmrules.language.values import Cell, Plain, Unknown, is_number

FREEST_FIRST = ("design", "estimate", "past", None)
MOST_CHOICES = 12  # a longer list, as of countries, names things and offers no alternatives


def nature_of(pack: Pack, cell: Cell) -> str | None:
    definition = pack.get(Input, cell[0])
    return definition.spec.nature or (pack.get(Table, definition.table).spec.nature if definition.table else None)


def is_changeable(evaluation: Evaluation, cell: Cell) -> bool:
    """Whether a remedy may change it: never an option, a label, the pack's data or a numeric default."""
    definition = evaluation.pack[cell[0]]
    if not isinstance(definition, Input) or definition.fixed or definition.is_option:
        return False
    if definition.short_name in definition.axes or len(cell[1]) != len(definition.axes) or None in cell[1]:
        return False
    if nature_of(evaluation.pack, cell) == "description":  # to call a thing by another name remedies nothing
        return False
    if datum := evaluation.datum(cell):
        return not datum.linked
    return definition.spec.type in ("boolean", "choice") and not isinstance(evaluation.value(*cell), Unknown)


def other_values(evaluation: Evaluation, cell: Cell) -> Iterator[Given]:
    """The other values of a yes or no, a choice or a list of choices. Only a design may gain an item."""
    definition, present = evaluation.pack.get(Input, cell[0]), evaluation.value(*cell)
    if definition.choices_from:
        choices = [str(key[0]) for key in evaluation.table(definition.choices_from) or {}]
    else:
        choices = list(definition.spec.choices) if isinstance(definition.spec.choices, dict) else []
    choices = choices if len(choices) <= MOST_CHOICES else []
    if isinstance(present, bool):
        yield not present
    elif isinstance(present, str):
        yield from (choice for choice in choices if choice != present)
    elif isinstance(present, tuple) and definition.spec.type == "choice":
        items = tuple(map(str, present))
        shorter = [tuple(own for own in items if own != item) for item in items]
        nature = nature_of(evaluation.pack, cell)
        fewer = dict.fromkeys([*shorter, *((item,) for item in items if shorter[0]), *([()] if items else [])])
        yield from (own for own in fewer if own or nature != "design")  # to do nothing is no design
        absent = [choice for choice in choices if choice not in items]
        if nature == "design" or (nature == "past" and len(items) == 1):
            yield from ((choice,) for choice in absent)
        if nature == "design" and items:
            yield from ((*items, choice) for choice in absent)


def setting(case: Case, cell: Cell, value: Given) -> str:
    """The change, written as `--set` takes it."""
    definition = case.pack.get(Input, cell[0])
    measure = case.measures.get(definition.spec.any_unit)
    unit = measure.unit if measure and not measure.has_bare else ""  # a bare number is in the input's own unit

    def written(item: Given) -> str:
        if isinstance(item, tuple):
            return "[" + ", ".join(quoted(written(own)) for own in item) + "]"
        if isinstance(item, Fraction | int) and not isinstance(item, bool):
            digits = f"{Decimal(item.numerator) / item.denominator:f}"
            digits += "0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", digits) else ""  # not to be read as thousands
            return f"{digits.replace('.', case.conventions.get('decimal', '.'))} {unit}".strip()
        return str(item).lower() if isinstance(item, bool) else str(item)

    def quoted(text: str) -> str:
        return text if re.fullmatch(r"[\w .-]+", text) else "'" + text.replace("'", "''") + "'"

    return f"{case.pack.label(cell)}={written(value)}"


def described(evaluation: Evaluation, cell: Cell, value: Given) -> ChangeJson:
    pack, present = evaluation.pack, evaluation.value(*cell)
    definition = pack.get(Input, cell[0])
    is_share = not definition.unit and definition.spec.max is not None and Fraction(definition.spec.max) <= 1

    def shown(own: Plain) -> str:
        if is_number(own):
            return f"{show(own * 100)}%" if is_share else f"{show(own)} {definition.unit}".strip()
        text = show_titled(pack, own, (cell[0],))
        return f"'{text}'" if " " in text else text

    return {
        "input": pack.label(cell),
        "title": cell_title(pack, cell),
        "nature": nature_of(pack, cell),
        "present": as_json(present),
        "value": as_json(value),
        "text": f"{cell_title(pack, cell)}: {shown(value)} in place of {shown(present)}.",
        "set": setting(evaluation.case, cell, value),
    }
