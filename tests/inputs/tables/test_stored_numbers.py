"""A workbook's number stays a number on its whole way."""

from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

from cdmrules.inputs.cases.reader import read_case
from support import write


def save(rows, percentages=(), title="Data"):
    book = openpyxl.Workbook()
    book.active.title = title
    for row in rows:
        book.active.append(row)
    for reference in percentages:
        book.active[reference].number_format = "0.0%"
    book.save("data.xlsx")


def column(name, more):
    case = write("case.yaml", f"format: 1\nmethodology: ji-pfc-slope\nmonitoring: {{file: data.xlsx, {more}}}\n")
    return [record[name].value for record in read_case(Path(case)).tables["monitoring"].values()]


def test_a_percentage_beside_fill(here):
    save([["year", "c2f6_ratio (%)"], [2008, 0.02], [2009]], ["B2"])
    assert column("c2f6_ratio", "fill: {c2f6_ratio: 3 %}") == [Fraction("0.02"), Fraction("0.03")]


def test_a_decimal_comma_beside_fill(here):
    save([["year", "production"], [2008, 448.125]])
    assert column("production", "decimal: comma, fill: {production: 0}") == [Fraction("448.125")]


@pytest.mark.parametrize("order", [1, -1])
def test_records_tell_a_number_from_text_with_the_same_digits(here, order):
    first, second = [1.234, "1.234"][::order]
    save([["month", "production"], ["2008-01", first], ["2008-02", second]])
    assert column("production", "decimal: comma") == [Fraction("1235.234")]


def test_a_decimal_comma_in_a_case_workbook(here):
    entries = {"format": 1, "methodology": "am00xx", "reading.decimal": "comma", "baseline_pfc.coefficient": 1.125}
    save([["input", "value"], *entries.items()], title="case")
    assert read_case(Path("data.xlsx")).values["baseline_pfc.coefficient"].value == Fraction("1.125")
