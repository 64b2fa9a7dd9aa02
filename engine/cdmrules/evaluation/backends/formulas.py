"""The spreadsheet back end: a term as a formula, with its longer parts in cells of their own."""

from datetime import date
from fractions import Fraction
from typing import Protocol

from cdmrules.evaluation.display import show
from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.functions.entry import Declined
from cdmrules.language.functions.forms.formula import READABLE, Formula, FormulaForm
from cdmrules.language.values import Plain, Term, Unknown, Value, is_number, plain, terms_in_order


class Cells(Protocol):
    """Where a workbook keeps things."""

    def address(self, term: Term) -> str | None: ...

    def step(self, formula: str | None, value: Plain) -> str:
        """Puts a part of a formula in a cell of its own; with no formula, its value alone."""


def literal(value: Value) -> str:
    if type(value) is Unknown:
        return "#NUM!" if value.problems else "NA()"  # withheld or impossible, or else missing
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


def is_frozen(term: Term) -> bool:
    """It follows the inputs in a way that no formula does: a function with no form, or the bounds of an unknown."""
    if not term.varies or term.op in ("input", "cell"):
        return False
    if (form := _form_of(term)) is None or not form.can_write(term):
        return True
    unknowns = [value for value in map(plain, term.args) if type(value) is Unknown]
    if form.settled_by_bounds and any(unknown.bounded for unknown in unknowns):
        return True
    return bool(unknowns) and form.passes_errors(term) and type(term.value) is not Unknown


class FormulaWriter:
    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self._steps: dict[Term, str] = {}
        self._fragile: dict[Term, bool] = {}
        self._lacking: dict[Term, bool] = {}
        self._constants: dict[Term, Plain | None] = {}

    def formula(self, value: Value) -> str:
        """The formula of the cell that holds the value, without the leading `=`."""
        return self._write(value).text

    def part(self, value: Value, binding: int = 0, longest: int = READABLE) -> str:
        text, own = self._write(value)
        if len(text) > longest and type(value) is Term:
            return self._steps.setdefault(value, self.cells.step(text, value.value))
        return f"({text})" if own < binding else text

    def step(self, formula: str, value: Plain) -> str:
        return self.cells.step(None if formula == literal(value) and is_number(value) else formula, value)

    def _write(self, term: Value) -> Formula:
        if type(term) is not Term:
            return Formula(literal(term))
        if self.is_dead(term):
            return Formula(literal(term.value))
        if address := self._steps.get(term) or self.cells.address(term):
            return Formula(address)
        if term.op == "cell":
            return self._write(term.args[0])
        follows = type(term.value) is Unknown or not is_frozen(term)  # an error is right until bounds settle it
        if follows and (form := _form_of(term)) and form.can_write(term) and (written := form.write(self, term)):
            return written
        if not term.varies:
            return Formula(literal(term.value))
        # An unknown must reach other cells as an error, which a plain value cannot be.
        held = self.cells.step(literal(term.value) if type(term.value) is Unknown else None, term.value)
        return Formula(self._steps.setdefault(term, held))

    def is_dead(self, value: Value) -> bool:
        """It needs no formula. A fixed number keeps its own, which shows where it comes from."""
        fixed = self.constant(value)
        return fixed is not None and not (type(value) is Term and is_number(fixed))

    def constant(self, value: Value) -> "Plain | None":
        if type(value) is not Term or not value.varies:
            return plain(value)
        if value not in self._constants:
            for term in terms_in_order([value], self._constants):
                self._constants[term] = term.value if self._is_settled(term) else None
        return self._constants[value]

    def _is_settled(self, term: Term) -> bool:
        """Whether a term's constant arguments alone decide it."""
        if term.op == "input" or is_frozen(term):
            return False
        if all(self.constant(arg) is not None for arg in term.args):
            return True
        return (form := _form_of(term)) is not None and form.is_settled(self, term)

    def can_be_unknown(self, value: Value) -> bool:
        """Now, or once an input has changed."""
        if type(value) is not Term or not value.varies:
            return type(plain(value)) is Unknown
        if value not in self._fragile:
            for term in terms_in_order([value], self._fragile):
                may_fail = (form := _form_of(term)) is not None and form.may_be_undefined
                self._fragile[term] = may_fail or any(map(self.can_be_unknown, (term.value, *term.args)))
        return self._fragile[value]

    def can_be_missing(self, value: Value) -> bool:
        if type(value) is not Term or not value.varies:
            return type(found := plain(value)) is Unknown and bool(found.missing) and not found.problems
        if value not in self._lacking:
            for term in terms_in_order([value], self._lacking):
                self._lacking[term] = any(map(self.can_be_missing, (term.value, *term.args)))
        return self._lacking[value]
