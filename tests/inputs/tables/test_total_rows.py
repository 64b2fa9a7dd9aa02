from cdmrules.inputs.tables.totals import differs, reaches
from cdmrules.inputs.writing.numerals import Style, parse_numeral


def test_what_a_total_may_cover():
    lines, years = [2, 3, 5, 6], ["2008", "2009", "2009", "2009"]
    assert reaches(7, [4, 7], lines, years) == [[2, 3], [1, 2, 3], [0, 1, 2, 3]]
    assert reaches(1, [1], lines, years) == [[0, 1, 2, 3]]


def test_rounding_explains_half_a_digit_for_each_figure():
    parts = [parse_numeral(text, Style()) for text in ("1.0", "2.0")]
    assert [differs(parse_numeral(total, Style()), parts) for total in ("3.1", "3.2", "2.8")] == [False, True, True]
