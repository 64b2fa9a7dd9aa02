"""The spreadsheet reading: a term as a formula, with its longer parts in cells of their own."""

from datetime import date
from fractions import Fraction
from typing import Protocol

from cdmrules.evaluation.display import show
from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.functions.entry import Declined
from cdmrules.language.functions.forms.formula import READABLE, Formula, FormulaForm
from cdmrules.language.values import Plain, Term, Unknown, Value, is_number, plain, terms_in_order

_COMPARISONS = ("lt", "le", "gt", "ge", "eq", "ne")
_KNOW_UNKNOWNS = ("and", "or", "if", "mul")  # their formulas can have a value beside an error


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


def is_frozen(term: Term) -> bool:
    """It follows the inputs in a way that no formula does: a function with no form, or the bounds of an unknown."""
    if not term.varies or term.op in ("input", "cell"):
        return False
    if (form := _form_of(term)) is None or not form.can_write(term):
        return True
    unknowns = [value for value in map(plain, term.args) if type(value) is Unknown]
    if term.op in _COMPARISONS and any(unknown.bounded for unknown in unknowns):
        return True
    is_settled_without = term.op not in _KNOW_UNKNOWNS or (term.op == "if" and type(plain(term.args[0])) is Unknown)
    return bool(unknowns) and is_settled_without and type(term.value) is not Unknown


class FormulaWriter:
    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self._steps: dict[Term, str] = {}
        self._fragile: dict[Term, bool] = {}
        self._constants: dict[Term, Plain | None] = {}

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
        if self.is_dead(term):
            return Formula(literal(term.value))
        if address := self._steps.get(term) or self.cells.address(term):
            return Formula(address)
        if term.op == "cell":
            return self._write(term.args[0])
        if (
            not is_frozen(term)
            and (form := _form_of(term))
            and form.can_write(term)
            and (written := form.write(self, term))
        ):
            return written
        if not term.varies:
            return Formula(literal(term.value))
        # An unknown must reach other cells as an error, which a plain value cannot be.
        held = self.cells.step("NA()" if type(term.value) is Unknown else None, term.value)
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
        """By those of its arguments that are constant."""
        if term.op == "input" or is_frozen(term):
            return False
        fixed = [self.constant(arg) for arg in term.args]
        if None not in fixed:
            return True
        if term.op in ("and", "or"):
            return any(value is (term.op == "or") for value in fixed)
        if term.op == "if":
            if type(fixed[0]) is bool:
                return fixed[1 if fixed[0] else 2] is not None
            return type(fixed[0]) is Unknown or type(fixed[1]) is type(fixed[2]) is Unknown
        if term.op == "available":
            return not self.can_be_unknown(term.args[0])
        return term.op != "mul" and Unknown in map(type, fixed)

    def can_be_unknown(self, value: Value) -> bool:
        """Now, or once an input has changed."""
        if type(value) is not Term or not value.varies:
            return type(plain(value)) is Unknown
        if value not in self._fragile:
            for term in terms_in_order([value], self._fragile):
                may_fail = (form := _form_of(term)) is not None and form.may_be_undefined
                self._fragile[term] = may_fail or any(map(self.can_be_unknown, (term.value, *term.args)))
        return self._fragile[value]
