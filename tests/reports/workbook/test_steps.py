from datetime import date
from fractions import Fraction

from cdmrules.language.values import NOT_APPLICABLE
from cdmrules.reports.workbook.book import number_format, stored
from cdmrules.reports.workbook.selection import label_order
from cdmrules.reports.workbook.summary import verdict_formula
from support import example


def test_values_as_a_spreadsheet_holds_them():
    assert [stored(v) for v in (date(2000, 1, 1), Fraction(1, 4), NOT_APPLICABLE)] == [36526, 0.25, "n/a"]
    assert stored(True) is True


def test_a_number_without_a_format_gets_one_that_suits_it():
    pack = example("smelter").pack
    formats = [number_format(pack["monitoring.aef"], value) for value in (2009, -2201, Fraction(1, 3**13))]
    assert formats == ["General", "#,##0", "0.000E+00"]
    assert number_format(pack["ER"], 1) == "#,##0"


def test_numbers_sort_by_size_before_text():
    assert sorted(["b", 10, "a", 9], key=label_order) == [9, 10, "a", "b"]


def test_the_verdict_counts_the_gates_below_it():
    assert verdict_formula(3).startswith('IF(COUNTIF(B5:B7,"fail")>0,"not eligible"')
    assert verdict_formula(0) is None
