from datetime import date
from fractions import Fraction

import pytest

from cdmrules.language.functions import algorithms


@pytest.mark.parametrize(
    ("flows", "rates"),
    [((-100, 230, -132), [0.1, 0.2]), ((-100, 110), [0.1]), ((0, -100, 50), [-0.5]), ((1, 1), []), ((-1, 2, -1), [0])],
)
def test_every_rate_of_return(flows, rates):
    assert list(map(float, algorithms.irr_roots(*flows))) == pytest.approx(rates)


@pytest.mark.parametrize(("freedom", "printed"), [(1, 12.706), (2, 4.303), (11, 2.201), (30, 2.042), (120, 1.980)])
def test_student_t_against_the_printed_table(freedom, printed):
    assert float(algorithms.student_t(0.95, freedom)) == pytest.approx(printed, abs=5e-4)


def test_a_leap_day_falls_on_the_28th():
    assert algorithms.add_years(date(2008, 2, 29), 1) == date(2009, 2, 28)
    assert algorithms.add_years(date(2009, 1, 1), Fraction(1, 2)) == date(2009, 7, 2)
