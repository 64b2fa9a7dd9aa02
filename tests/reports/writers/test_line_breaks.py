from cdmrules.language.functions.forms.typeset import Math, row
from cdmrules.reports.writers.line_breaks import broken, width


def test_a_fraction_is_as_wide_as_its_wider_side():
    assert width(Math("fraction", parts=(Math("number", "1000"), Math("number", "12")))) == 4


def test_a_line_breaks_before_its_sign():
    term, plus = Math("number", "9" * 30), Math("sign", "+")
    assert broken(row(term, plus, term, plus, term)) == [row(term, plus, term), row(Math("word", "+ "), term)]
