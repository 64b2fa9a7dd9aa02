"""A workbook's number is rounded at the last digit that its cell shows. The figures are made up."""

from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest
import xlwt
from odf import table, text
from odf.opendocument import OpenDocumentSpreadsheet

from cdmrules.inputs.cases.reader import read_case
from cdmrules.inputs.files.number_formats import decimals_printed, shown_by
from support import write


@pytest.mark.parametrize(
    ("code", "value", "percent", "decimals"),
    [
        ("General", 0.4, False, None),
        ('General" t."', 0.4, False, None),
        ("@", 0.4, False, None),
        ("0.00", 0.4, False, 2),
        ("#.00", 0.4, False, 2),
        ("0.0##", 0.4, False, 1),
        ("0.0??", 0.4, False, 1),
        ("#,##0", 1200, False, 0),
        ("0.0%", 0.04, True, 3),
        ('0.0"%"', 4, False, 1),
        (r"0.0\%", 4, False, 1),
        ("0.0_%", 4, False, 1),
        ("#,##0,", 179000, False, -3),
        ("0.0,,", 1200000, False, -5),
        ("#,##0,.00", 179000, False, -1),
        ("0.00E+00", 0.03, False, 4),
        ("0.00E+00", 1000, False, -1),
        ("##0.0E+0", 0.03, False, 4),
        ("0.00;(0.0);0.000", -1, False, 1),
        ("0.00;(0.0);0.000", 0, False, 3),
        ("0.00;(0.0)", 0, False, 2),
        ('0.00;0.00;"-"', 0, False, None),
        ("0.00;@", -1, False, 2),
        ("[<1]0.0%;[Red]0.00", 0.5, True, 3),
        ("[<1]0.0%;[Red]0.00", 5, False, 2),
        ('"no. 0;"0.0" t/d.000"', 1, False, 1),
        ("[$€-407] #,##0.00*0", 1, False, 2),
        ('_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)', 2, False, 2),
        ("# ?/100", 0.5, False, None),
        ("mm:ss.00", 0.5, False, None),
    ],
)
def test_the_meaning_of_a_format(code, value, percent, decimals):
    assert shown_by(code, value) == (percent, decimals)


@pytest.mark.parametrize(
    ("printed", "value", "decimals"),
    [
        ("1.200", 1200, 0),
        ("1.200", 1.2, 3),
        ("(1 200,50 €)", -1200.5, 2),
        ("CO2: 0.40 t", 0.4, 2),
        ("3.00E-02", 0.03, 4),
        ("0,0 %", 0, 3),
        ("179", 179000, -3),
        ("###", 0.4, None),
        ("0.70", 0.4, None),
    ],
)
def test_the_digits_of_a_printed_cell(printed, value, decimals):
    assert decimals_printed(printed, value) == decimals


def save(name, rows, title="Data"):
    """A cell is text, or its value, its format and what that shows."""
    book = {"xlsx": openpyxl.Workbook, "xls": xlwt.Workbook, "ods": OpenDocumentSpreadsheet}[
        kind := name.split(".")[1]
    ]()
    sheet = book.add_sheet(title) if kind == "xls" else table.Table(name=title)
    if kind == "xlsx":
        book.active.title = title
    for top, row in enumerate(rows):
        line = table.TableRow()
        for left, cell in enumerate(row):
            value, code, shown = cell if isinstance(cell, tuple) else (cell, "General", cell)
            if kind == "xlsx":
                book.active.cell(top + 1, left + 1, value).number_format = code
            elif kind == "xls":
                sheet.write(top, left, value, xlwt.easyxf(num_format_str=code))
            else:
                stored = {"valuetype": "percentage" if "%" in code else "float", "value": value}
                line.addElement(table.TableCell(**stored if isinstance(cell, tuple) else {"valuetype": "string"}))
                line.lastChild.addElement(text.P(text=shown))
        if kind == "ods":
            sheet.addElement(line)
    if kind == "ods":
        book.spreadsheet.addElement(sheet)
    book.save(name)


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_inputs_and_claims_are_rounded_as_shown(here, kind):
    rows = [
        ["year", "production", "aef", "aed", "c2f6_ratio (%)"],
        ["2008", (179000, "#,##0,", "179"), (0.4, "0.00", "0.40"), (2.125, "0.0", "2.1"), (0.04, "0.0%", "4.0%")],
        ["2009", (179000, "0.0", "179000.0"), (0.4, "General", "0.4"), (2, "0.00", "2.00"), (0.04, "0.000", "0.040")],
    ]
    save(f"data.{kind}", rows)
    save(f"claims.{kind}", [["symbol", "value"], ["ER", (15, "0.00", "15.00")], ["PE", (0, "0.0", "0.0")]])
    files = f"monitoring: {{file: data.{kind}}}\nclaimed: claims.{kind}\n"
    case = read_case(Path(write("case.yaml", f"format: 1\nmethodology: ji-pfc-slope\n{files}")))
    names = ("production", "aef", "aed", "c2f6_ratio")
    data = [row[name] for row in case.tables["monitoring"].values() for name in names]
    expected = (
        "179000±0.5 0.4±0.005 2.125±0.0005 0.04±0.0005 179000±0.05 0.4±0.05 2±0.005 0.0004±0.000005 15±0.005 0±0.05"
    )
    found = [(datum.value, datum.half_digit) for datum in data + [claim.datum for claim in case.claims]]
    assert found == [tuple(map(Fraction, each.split("±"))) for each in expected.split()]


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_a_case_workbook_is_rounded_as_shown(here, kind):
    rows = [["input", "value"], ["format", (1, "0.00", "1.00")], ["methodology", "am00xx"]]
    save(f"case.{kind}", [*rows, ["baseline_pfc.coefficient", (0.4, "0.00", "0.40")]], "case")
    assert read_case(Path(f"case.{kind}")).values["baseline_pfc.coefficient"].half_digit == Fraction("0.005")
