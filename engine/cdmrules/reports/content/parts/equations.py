"""Equations in symbols, each followed by worked examples with the case's numbers."""

from collections.abc import Iterator

from cdmrules.evaluation.display import show
from cdmrules.evaluation.readings.typeset import equation_lines, symbol
from cdmrules.language.definitions import Definition, Equation, Figure
from cdmrules.language.functions.forms.typeset import Math, row
from cdmrules.language.values import Cell, Plain, Unknown, is_not_applicable
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Formula, Paragraph

WORKED_EXAMPLES = 3


def equations(subject: Subject) -> Iterator[Block]:
    """Every computed number under the headline figures, from the top down."""
    names = dict.fromkeys(name for name, _ in subject.evaluation.reached_from(subject.headline_cells))
    computed = [d for name in names if isinstance(d := subject.pack[name], Figure | Equation)]
    return equations_of(subject, [d.name for d in computed if d.type and d.type.kind == "number"])


def equations_of(subject: Subject, names: list[str]) -> Iterator[Block]:
    for definition in (subject.pack[name] for name in names):
        cells = subject.evaluation.cells(definition.name) if isinstance(definition, Figure) else []
        values = {cell: subject.evaluation.value(*cell) for cell in cells}
        if values and all(map(is_not_applicable, values.values())):
            continue
        yield Paragraph(f"{definition.title} ({definition.clause})", "lead")
        yield from (Formula(math, condition) for math, condition in equation_lines(definition))
        yield from _worked_examples(subject, definition, values)


def _worked_examples(subject: Subject, figure: Definition, values: dict[Cell, Plain]) -> Iterator[Formula]:
    worked: dict[tuple[Math | None, Plain], Cell] = {}  # labels that give the same numbers are worked once
    for cell, value in values.items():
        if type(value) is not Unknown and len(worked) < WORKED_EXAMPLES:
            worked.setdefault((subject.explainer.numbers(cell), value), cell)
    equals = Math("sign", "=")
    for (numbers, value), cell in worked.items():
        left = symbol(figure.name, *(str(label) for label in cell[1] if label != ""))
        result = [Math("number", show(value)), Math("word", f" {figure.unit}".rstrip())]
        yield Formula(row(left, equals, *([numbers, equals] if numbers else []), *result))
