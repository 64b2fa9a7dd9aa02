"""The forms that a figure's equation takes in a case: most have one, whatever the year or the row."""

from dataclasses import dataclass, replace
from typing import cast

from cdmrules.evaluation.backends.printed.context import Context, Unprintable
from cdmrules.evaluation.backends.printed.legend import Legend, Meaning
from cdmrules.evaluation.backends.printed.printer import Printer
from cdmrules.evaluation.backends.printed.wording import function_of
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import what_if
from cdmrules.language.definitions import Definition, Figure, Table
from cdmrules.language.functions.evaluating import Compiled
from cdmrules.language.functions.forms.printed import LETTERS, UNSEEN
from cdmrules.language.functions.forms.typeset import Math, row
from cdmrules.language.graph import on_series
from cdmrules.language.symbols import SymbolText, indices_of, symbol_text
from cdmrules.language.syntax import Node
from cdmrules.language.values import Cell, Key, is_not_applicable


@dataclass
class Form:
    equation: Math | None  # none where it can only be said in words
    legend: Legend
    conditions: list[str]
    numbers: dict[Cell, Math | None]  # the right side, for each cell that takes this form
    same_as: str = ""  # the figure that it only passes on


def forms_of(figure: Definition, evaluation: Evaluation) -> list[Form]:
    apart = what_if(evaluation)  # so that printing counts as nothing that the assessment read
    compiled: dict[Node, Compiled] = {}
    forms: dict[object, Form] = {}
    for cell in _cells_of(figure, apart):
        if is_not_applicable(apart.value(*cell)):
            continue
        form = _form(figure, cell, apart, compiled)
        known = forms.setdefault((form.equation, tuple(form.legend.items())), form)
        known.numbers |= form.numbers
        known.conditions = [condition for condition in known.conditions if condition in form.conditions]
    return list(forms.values())


def _cells_of(figure: Definition, evaluation: Evaluation) -> list[Cell]:
    """A model of series has thousands of runs and years, of which only those behind the headline are printed."""
    pack = evaluation.pack
    if not (isinstance(figure, Figure) and figure.spec.working and figure.name in on_series(pack)):
        return evaluation.cells(figure.name)
    headline = [cell for name in pack.headline for cell in evaluation.cells(name)]
    used = [cell for cell in evaluation.reached_from(headline) if cell[0] == figure.name]
    if not figure.is_series:
        return used
    return [
        (name, (*key, year)) for name, key in used if len(key) < len(figure.axes) for year in _years(figure, evaluation)
    ]


def _years(series: Definition, evaluation: Evaluation) -> Key:
    years = evaluation.value(series.per[-1])
    return cast("Key", years) if type(years) is tuple else ()


def _form(figure: Definition, cell: Cell, evaluation: Evaluation, compiled: dict[Node, Compiled]) -> Form:
    indices = indices_of(figure)
    letters: dict[str, tuple[str, ...]] = {axis: (letter,) for axis, letter in indices.items()}
    overs = [evaluation.pack[name] for name in figure.per]
    letters["row"] = tuple(sorted({indices[axis] for over in overs for axis in over.axes if axis in indices}))
    context = Context(
        evaluation, evaluation.scope_of(figure, cell[1]), letters, frozenset(indices.values()), compiled=compiled
    )
    if figure.is_series:
        context = replace(context, year=_years(figure, evaluation).index(cell[1][-1]))
    printer = Printer()
    left = printer.legend.enter(symbol_text(figure), Meaning(figure.title, figure.unit))
    try:
        formula = printer.case_of(figure, context)
        symbols, numbers = printer.print(formula, context)
    except Unprintable:
        return Form(None, Legend(), [], {cell: None})
    if symbols.kind == "number" or (function_of(formula) in LETTERS):  # nothing is worked out
        return Form(None, Legend(), list(printer.conditions), {cell: None})
    for letter in sorted(context.taken):
        titles = [
            _axis_title(over, axis)
            for over in overs
            for axis in over.axes or [over.short_name]
            if indices.get(axis) == letter
        ]
        printer.legend.setdefault(SymbolText(letter), Meaning("; ".join(titles)))
    passed_on, inner = printer.taken(formula, context)
    while function_of(passed_on) in UNSEEN:
        passed_on, inner = printer.taken(passed_on.args[0], inner)
    same_as = passed_on.name if passed_on.op == "cell" else ""
    return Form(
        row(left, Math("sign", "="), symbols), printer.legend, list(printer.conditions), {cell: numbers}, same_as
    )


def _axis_title(over: Definition, axis: str) -> str:
    if not isinstance(over, Table):
        return over.title or axis.replace("_", " ").capitalize()
    return over.columns[axis].title if axis in over.columns else f"Row of “{over.title}”"
