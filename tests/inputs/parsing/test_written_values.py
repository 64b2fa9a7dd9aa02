from datetime import date
from fractions import Fraction

import pytest

import cdmrules
from cdmrules.common.problems import Faults, Place, Refusal
from cdmrules.common.yamlfile import located
from cdmrules.inputs.files.cells import NumberCell
from cdmrules.inputs.parsing.choices import match_choice
from cdmrules.inputs.parsing.conventions import read_conventions
from cdmrules.inputs.parsing.dates import parse_span
from cdmrules.inputs.parsing.numerals import Style, marks_in, parse_numeral
from cdmrules.inputs.parsing.quantities import read_quantity
from cdmrules.inputs.parsing.ranges import Range, breach
from cdmrules.language.loader import load_pack
from support import refusal


def test_no_decimal_mark_applies_to_a_stored_number():
    comma = Style(",", stated=True)
    assert parse_numeral("1.234", comma).value == 1234
    assert parse_numeral(NumberCell(1.234), comma).value == Fraction(1234, 1000)
    assert parse_numeral(NumberCell(1.5e-7), comma).value == Fraction(15, 10**8)
    assert marks_in([NumberCell(0.5), "0,5"]) == {","}


def test_under_a_heading_in_per_cent():
    pack = load_pack("ji-pfc-slope")

    def read(cell):
        return read_quantity(pack, pack["monitoring.c2f6_ratio"], cell, Style(unit="%")).value

    assert read(NumberCell(0.05, percent=True)) == read(NumberCell(5)) == read("5") == Fraction(1, 20)
    with pytest.raises(Refusal, match="may be a share"):
        read(NumberCell(0.05, percent=None))


@pytest.mark.parametrize(
    ("text", "day_first", "month", "day"),
    [("03.04.2008", None, 4, 3), ("03/04/2008", False, 3, 4), ("13/04/08", None, 4, 13), ("2008/03/04", True, 3, 4)],
)
def test_the_order_of_day_and_month(text, day_first, month, day):
    assert parse_span(text, day_first) == (date(2008, month, day),) * 2


@pytest.mark.parametrize(
    ("value", "allowed", "words"),
    [
        (9, Range(0, 5, False), "outside 0 to 5"),
        (9, Range(0, 5, True), "above 5"),
        (0, Range(0, 5, True), "not above 0"),
        (0, Range(1, None, False), "below 1"),
    ],
)
def test_a_breach_in_words(value, allowed, words):
    assert breach(value, allowed) == words


def test_two_names_for_a_choice_must_agree():
    choices = {"india": "IN", "in": "IN", "cn": "CN"}
    assert [match_choice(text, choices) for text in ("India*", "India (IN)", "India (CN)")] == ["IN", "IN", None]


def test_conventions():
    faults = Faults()
    entries = located({"decimal": ",", "dates": "month_first", "encoding": ["x"]}, Place("a.yaml"))
    assert read_conventions(entries, faults) == {"decimal": ",", "dates": False}
    assert [problem.remedy for problem in faults] == ["Use a name such as cp1251."]


def test_a_fraction_is_not_taken_for_a_misspelt_unit():
    message = refusal(cdmrules.assess, "kiln", set={"discount_rate": "1/3"})
    assert "written as a fraction" in message and "with decimals" in message
