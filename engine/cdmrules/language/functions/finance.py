"""Rates of return of yearly cash flows."""

import math

from cdmrules.common.text import Number
from cdmrules.language.functions import algorithms
from cdmrules.language.functions.entry import Declined, Function, define
from cdmrules.language.functions.forms.exact import Cost, on_numbers
from cdmrules.language.functions.forms.formula import Formula, FormulaForm, Writer, in_cells, ranges
from cdmrules.language.functions.forms.interval import AtCorners, Corners, Finite, ends
from cdmrules.language.functions.forms.signature import taking
from cdmrules.language.functions.forms.typeset import as_call
from cdmrules.language.functions.lists import shaping
from cdmrules.language.functions.operations import apply
from cdmrules.language.types import PLAIN, ZERO, list_of
from cdmrules.language.values import NOT_APPLICABLE, Term, Unknown, Value, is_number

_FLOWS = list_of(ZERO)
_BY_SEARCH = Declined("each sample needs its own search for roots")


def _irr(*flows: Number) -> Value:
    roots = algorithms.irr_roots(*flows)
    return roots[0] if len(roots) == 1 else NOT_APPLICABLE


def _work(flows: tuple[Value, ...]) -> int:
    """Outlays and then returns have one rate, which is soon found. The cap stays below the limit of length."""
    is_simple = algorithms.sign_changes(filter(is_number, flows)) < 2
    return len(flows) if is_simple else min(len(flows) ** 2 // 4, 100_000)


def _conventional_ends(flows: list[Finite]) -> Corners | None:
    """With outlays and then returns, whatever the rounding, there is one rate, and it rises with every flow."""
    signs = [math.copysign(1, low) if low * high > 0 else 0 for low, high in flows if low or high]
    return ends(flows) if 0 not in signs and signs == sorted(signs) and len(set(signs)) == 2 else None


def _irr_formula(writer: Writer, term: Term) -> Formula | None:
    """The present rate is the first guess, so there is no formula without one."""
    assert is_number(term.value)
    flows = in_cells(writer, [writer.part(arg) for arg in term.args], term.args)
    return Formula(f"IRR({ranges(flows)[0]},{float(term.value):.3f})")


define(
    Function(
        name="irr",
        signature=taking(_FLOWS, gives=PLAIN),
        exact=on_numbers("irr", _irr),
        cost=Cost(of_lists=_work),
        interval=AtCorners(_conventional_ends, rounded=True, rounding_floor=10),
        array=_BY_SEARCH,
        formula=FormulaForm(_irr_formula, may_be_undefined=True, can_write=lambda term: is_number(term.value)),
        typeset=as_call,
    )
)
define(
    Function(
        name="irr_count",
        signature=taking(_FLOWS, gives=PLAIN),
        exact=on_numbers("irr_count", lambda *flows: len(algorithms.irr_roots(*flows))),
        cost=Cost(of_lists=_work),
        interval=AtCorners(_conventional_ends),
        array=_BY_SEARCH,
        formula=Declined("a spreadsheet finds one rate, and cannot count them"),
        typeset=as_call,
    )
)


def _irr_roots(flows: tuple[Number, ...]) -> Value:
    count = apply("irr_count", flows)  # which names the problem, if there is one
    return count if type(count) is Unknown else algorithms.irr_roots(*flows)


define(shaping("irr_roots", taking(_FLOWS, gives=list_of(PLAIN)), _irr_roots, Cost(of_lists=lambda f: len(f) ** 2)))
