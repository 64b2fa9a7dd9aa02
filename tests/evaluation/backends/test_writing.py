"""Terms as formulas, as maths and as a program, on values worked by hand."""

from datetime import date

import numpy as np
import pytest

from cdmrules.evaluation.backends.arrays import Program
from cdmrules.evaluation.backends.formulas import FormulaWriter
from cdmrules.evaluation.backends.typeset import plain_text, with_numbers
from cdmrules.language.functions.operations import apply, choose, connect
from cdmrules.language.values import Term, Unknown

A, B = (Term("input", (), value, True, (address, ())) for address, value in (("C1", 3), ("C2", 4)))


class Sheet:
    def __init__(self):
        self.steps = []

    def address(self, term):
        return term.cell and term.cell[0]

    def step(self, formula, value):
        self.steps.append((formula, value))
        return f"D{len(self.steps)}"


@pytest.mark.parametrize(
    ("term", "formula", "text"),
    [
        (apply("sub", [A, apply("sub", [B, 1])]), "C1-(C2-1)", "3 − (4 − 1)"),
        (apply("mul", [apply("add", [A, B]), 2]), "(C1+C2)*2", "(3 + 4) × 2"),
        (apply("pow", [apply("neg", [A]), 2]), "(-C1)^2", "( − 3)^2"),
        (apply("sum", [A, B, 5]), "SUM(C1:C2,5)", "3 + 4 + 5"),
        (apply("floor", [apply("div", [A, B])]), "INT(ROUND(C1/C2,7))", "floor(3 / 4)"),
    ],
)
def test_brackets_and_names(term, formula, text):
    assert FormulaWriter(Sheet()).formula(term) == formula
    assert plain_text(with_numbers(term)) == text


MISSING = Unknown(frozenset([("gap", ())]))
OVER, GAP = apply("gt", [A, 1]), apply("gt", [choose(apply("gt", [B, 9]), MISSING, B), 1])


@pytest.mark.parametrize(
    ("term", "formula"),
    [
        (connect("and", [OVER, Term("cell", (True,), True, False, ("C3", ()))]), "C1>1"),
        (connect("and", [OVER, MISSING]), "IF(C1>1,NA(),FALSE)"),
        (connect("or", [OVER, GAP]), "IF(OR(C1>1,IFERROR(IF(C2>9,NA(),C2)>1,FALSE)),TRUE,OR(C1>1,IF(C2>9,NA(),C2)>1))"),
        (choose(OVER, True, False), "C1>1"),
        (choose(apply("available", [A]), A, B), "C1"),
        (apply("add", [A, MISSING]), "NA()"),
        (apply("mul", [A, MISSING]), "IF(C1=0,0,NA())"),
    ],
)
def test_constants_are_folded_and_only_what_can_be_unknown_is_guarded(term, formula):
    assert FormulaWriter(Sheet()).formula(term) == formula


def test_a_declined_formula_is_a_value_in_a_cell_of_its_own():
    sheet = Sheet()
    assert FormulaWriter(sheet).formula(apply("add", [apply("irr_count", [-4, A, B]), 1])) == "D1+1"
    assert sheet.steps == [(None, 1)]


def test_a_declined_array_is_evaluated_sample_by_sample():
    program = Program([apply("median", [A, 2, 9]), apply("new_year", [apply("add", [A, 2000]), 1, 1])], [False, False])
    medians, days = program.run([np.array([1.0, 5.0, np.nan])], 3)
    np.testing.assert_array_equal(medians, [2, 5, np.nan])
    np.testing.assert_array_equal(days, [date(2001, 1, 1).toordinal(), date(2005, 1, 1).toordinal(), np.nan])
