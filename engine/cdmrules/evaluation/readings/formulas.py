"""The spreadsheet reading: a term as a formula, in functions that Excel 2016 and LibreOffice share."""

import re
from datetime import date
from fractions import Fraction
from typing import Any, Protocol

from cdmrules.evaluation.display import show
from cdmrules.language.syntax import COMPARISONS, SIGNS
from cdmrules.language.values import Term, Unknown, plain, terms_in_order

READABLE = 110  # characters; a longer part moves to a cell of its own
_BINDING = {"add": 2, "sub": 2, "mul": 3, "div": 3, "pow": 5} | dict.fromkeys(COMPARISONS, 1)
_ATOM = 9
_FUNCTIONS = {
    "abs": "ABS",
    "sqrt": "SQRT",
    "ln": "LN",
    "exp": "EXP",
    "not": "NOT",
    "year_of": "YEAR",
    "median": "MEDIAN",
    "if": "IF",
}
_LISTS = {"sum": "SUM", "min": "MIN", "max": "MAX", "and": "AND", "or": "OR"}
_PATTERNS = {
    "floor": "INT(ROUND({0},7))",
    "new_year": "DATE({0},1,1)",
    "add_days": "({0}+INT({1}))",
    "days_between": "({1}-{0})",
    "add_years": "(EDATE({0},12*INT({1}))+INT(({1}-INT({1}))*(EDATE({0},12*INT({1})+12)-EDATE({0},12*INT({1})))))",
    "available": "IF(ISERROR({0}),NA(),TRUE)",
    "student_t": "TINV(1-{0},{1})",
}
_ADDRESS = re.compile(r"(.*?[A-Z]+)(\d+)")


class Cells(Protocol):
    """Where a workbook keeps things."""

    def address(self, term: Term) -> str | None: ...

    def step(self, formula: str | None, value: Any) -> str:
        """Puts a part of a formula in a cell of its own; with no formula, its value alone."""


def literal(value: Any) -> str:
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


class FormulaWriter:
    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self._steps: dict[Term, str] = {}
        self._fragile: dict[Term, bool] = {}

    def formula(self, value: Any) -> str:
        """For the cell that holds the value, without the leading `=`."""
        return self._write(value)[0]

    def _part(self, value: Any, binding: int = 0, longest: int = READABLE) -> str:
        text, own = self._write(value)
        if len(text) > longest and type(value) is Term:
            return self._steps.setdefault(value, self.cells.step(text, value.value))
        return f"({text})" if own < binding else text

    def _write(self, term: Any) -> tuple[str, int]:
        if type(term) is not Term:
            return literal(term), _ATOM
        if address := self._steps.get(term) or self.cells.address(term):
            return address, _ATOM
        op, args = term.op, term.args
        if op == "cell":
            return self._write(args[0])
        if op == "mul" and any(type(plain(arg)) is Unknown for arg in args):
            zeros = ",".join(f"IFERROR({self._part(arg, 2, 30)}=0,FALSE)" for arg in args)
            return f"IF(OR({zeros}),0,{self._part(args[0], 3, 30)}*{self._part(args[1], 4, 30)})", _ATOM
        if op in _BINDING:
            sign, binding = (SIGNS | COMPARISONS)[op], _BINDING[op]
            return self._part(args[0], binding + (binding in (1, 5))) + sign + self._part(args[1], binding + 1), binding
        if op == "neg":
            return "-" + self._part(args[0], _ATOM), 2
        if op in _LISTS:
            return self._list(term), _ATOM
        if op in _FUNCTIONS and len(args) < 200:
            return f"{_FUNCTIONS[op]}({','.join(self._part(arg, 0, 70) for arg in args)})", _ATOM
        if op in _PATTERNS:
            longest = 16 if op == "add_years" else READABLE
            if op == "add_years" and type(args[1]) is int:
                return f"EDATE({self._part(args[0])},{12 * args[1]})", _ATOM
            return _PATTERNS[op].format(*(self._part(arg, 3 * (op != "floor"), longest) for arg in args)), _ATOM
        if op == "irr" and type(term.value) is not Unknown:
            texts = [self._part(arg) for arg in args]
            flows = [self.cells.step(text, plain(arg)) for text, arg in zip(texts, args, strict=True)]
            return f"IRR({_ranges(flows)[0]},{float(term.value):.3f})", _ATOM
        return self._steps.setdefault(term, self.cells.step(None, term.value)), _ATOM

    def _can_be_unknown(self, value: Any) -> bool:
        """Now, or once an input has changed."""
        if type(value) is not Term or not value.varies:
            return type(plain(value)) is Unknown
        if value not in self._fragile:
            for term in terms_in_order([value], self._fragile):
                self._fragile[term] = term.op == "irr" or any(map(self._can_be_unknown, (term.value, *term.args)))
        return self._fragile[value]

    def _list(self, term: Term) -> str:
        name, args = _LISTS[term.op], term.args
        parts = [self._part(arg, 0, READABLE if len(args) < 3 else 45) for arg in args]
        if term.op in ("and", "or") and any(map(self._can_be_unknown, args)):
            # One false settles `and` even beside an unknown, which a spreadsheet's AND does not know.
            neutral, guarded = literal(term.op == "and"), []
            for text, arg in zip(parts, args, strict=True):
                guarded.append(
                    self.cells.step(
                        f"IFERROR({text},{neutral})", term.op == "and" if type(plain(arg)) is Unknown else plain(arg)
                    )
                )
            first, whole = (f"{name}({','.join(_ranges(items))})" for items in (guarded, parts))
            return f"IF({first},{whole},FALSE)" if term.op == "and" else f"IF({first},TRUE,{whole})"
        if len(",".join(_ranges(parts))) > 2 * READABLE:
            parts = [self.cells.step(text, plain(arg)) for text, arg in zip(parts, args, strict=True)]
        return f"{name}({','.join(_ranges(parts))})"


def _ranges(parts: list[str]) -> list[str]:
    """Runs of cells in one column, written as ranges."""
    runs: list[list[Any]] = []
    for part in parts:
        found = _ADDRESS.fullmatch(part) if re.fullmatch(r"(\w+!)?[A-Z]+\d+", part) else None
        column, row = (found[1], int(found[2])) if found else (None, 0)
        if runs and column and runs[-1][1] == column and runs[-1][3] == row - 1:
            runs[-1][3] = row
        else:
            runs.append([part, column, row, row])
    return [
        text if first == last else f"{text}:{column.rpartition('!')[2]}{last}" for text, column, first, last in runs
    ]
