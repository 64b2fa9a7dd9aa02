"""The spreadsheet reading: a term as a formula, with its longer parts in cells of their own."""

from datetime import date
from fractions import Fraction
from typing import Protocol

from cdmrules.evaluation.display import show
from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.functions.entry import Declined
from cdmrules.language.functions.forms.formula import READABLE, Formula, FormulaForm
from cdmrules.language.values import Plain, Term, Unknown, Value, plain, terms_in_order


class Cells(Protocol):
    """Where a workbook keeps things."""

    def address(self, term: Term) -> str | None: ...

    def step(self, formula: str | None, value: Plain) -> str:
        """Puts a part of a formula in a cell of its own; with no formula, its value alone."""


def literal(value: Value) -> str:
    if type(value) is Unknown:
        return "NA()"
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, date):
        return f"DATE({value.year},{value.month},{value.day})"
    if isinstance(value, int | Fraction):
        text = f"{float(value):.17g}" if float(f"{float(value):.15g}") != float(value) else f"{float(value):.15g}"
        return f"({text.upper()})" if value < 0 else text.upper()
    return '"' + show(value)[:250].replace('"', '""') + '"'


def _form_of(term: Term) -> FormulaForm | None:
    form = FUNCTIONS[term.op].formula if term.op not in ("input", "cell") else None
    return None if isinstance(form, Declined) else form


class FormulaWriter:
    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self._steps: dict[Term, str] = {}
        self._fragile: dict[Term, bool] = {}

    def formula(self, value: Value) -> str:
        """For the cell that holds the value, without the leading `=`."""
        return self._write(value).text

    def part(self, value: Value, binding: int = 0, longest: int = READABLE) -> str:
        text, own = self._write(value)
        if len(text) > longest and type(value) is Term:
            return self._steps.setdefault(value, self.cells.step(text, value.value))
        return f"({text})" if own < binding else text

    def step(self, formula: str, value: Plain) -> str:
        return self.cells.step(formula, value)

    def _write(self, term: Value) -> Formula:
        if type(term) is not Term:
            return Formula(literal(term))
        if address := self._steps.get(term) or self.cells.address(term):
            return Formula(address)
        if term.op == "cell":
            return self._write(term.args[0])
        if (form := _form_of(term)) and (written := form.write(self, term)):
            return written
        return Formula(self._steps.setdefault(term, self.cells.step(None, term.value)))

    def can_be_unknown(self, value: Value) -> bool:
        """Now, or once an input has changed."""
        if type(value) is not Term or not value.varies:
            return type(plain(value)) is Unknown
        if value not in self._fragile:
            for term in terms_in_order([value], self._fragile):
                may_fail = (form := _form_of(term)) is not None and form.may_be_undefined
                self._fragile[term] = may_fail or any(map(self.can_be_unknown, (term.value, *term.args)))
        return self._fragile[value]
