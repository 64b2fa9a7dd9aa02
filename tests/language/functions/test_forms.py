"""The readings of single functions, on values worked by hand."""

import math
from datetime import date
from fractions import Fraction

import numpy as np
import pytest

from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.functions.forms.formula import ranges
from cdmrules.language.functions.forms.interval import at_a_point
from cdmrules.language.values import Term

EVERYTHING = (-math.inf, math.inf)


def term(op, count=2):
    return Term(op, tuple(Term("input", (), 0, True) for _ in range(count)), 0, True)


@pytest.mark.parametrize(
    ("op", "args", "expected"),
    [
        ("mul", [(-1, 2), (3, 4)], (-4, 8)),
        ("mul", [(0, 0), None], (0, 0)),
        ("div", [(1, 2), (-1, 1)], EVERYTHING),
        ("add", [(1, 2), None], None),
        ("lt", [(1, 2), (3, 4)], {True}),
        ("ge", [(1, 3), (3, 4)], {True, False}),
        ("eq", [frozenset("ab"), frozenset("c")], {False}),
        ("and", [frozenset([False]), None], {False}),
        ("if", [frozenset([True, False]), (1, 2), (5, 6)], (1, 6)),
        ("median", [(1, 2), (3, 6), (7, 8)], (3, 6)),
        ("fill_level", [(4, 6), (1, 2), (9, 9)], (2, 5)),  # 2 + 2 = 4, and 1 + 5 = 6
        ("irr_count", [(-11, -9), (11, 13)], (1, 1)),
        ("irr_count", [(-11, -9), (-1, 1)], EVERYTHING),
        ("days_between", [(date(2009, 1, 1), date(2009, 1, 3)), (date(2009, 1, 10),) * 2], (7, 9)),
        ("new_year", [EVERYTHING], (date.min, date.max)),
    ],
)
def test_intervals(op, args, expected):
    assert FUNCTIONS[op].interval(term(op, len(args)), args) == expected


def test_a_square_is_never_negative():
    side = Term("input", (), 0, True)
    assert FUNCTIONS["mul"].interval(Term("mul", (side, side), 0, True), [(-1, 2), (-1, 2)]) == (0, 4)
    assert FUNCTIONS["pow"].interval(term("pow"), [(-1, 2), (2, 2)]) == pytest.approx((0, 4))


def test_without_an_interval_form_only_a_point_is_bounded():
    half = (Fraction(1, 2),) * 2
    assert at_a_point(term("student_t"), [half, (1, 1)]) == pytest.approx((1, 1))  # tan(45 degrees)
    assert at_a_point(term("student_t"), [half, (1, 2)]) == EVERYTHING


def test_the_year_of_each_sample():
    days = [date(1969, 12, 31).toordinal(), date(2008, 12, 31).toordinal(), date(2009, 1, 1).toordinal(), np.nan]
    year_of = FUNCTIONS["year_of"].array.compute
    np.testing.assert_array_equal(year_of(np.array(days), 1, 1), [1969, 2008, 2009, np.nan])
    np.testing.assert_array_equal(year_of(np.array(days), 4, 1), [1969, 2008, 2008, np.nan])


def test_neighbouring_cells_become_ranges():
    parts = ["In!C1", "In!C2", "In!C3", "In!C5", "Out!C6", "7", "C7", "C8"]
    assert ranges(parts) == ["In!C1:C3", "In!C5", "Out!C6", "7", "C7:C8"]
