"""Each example's workbook, recalculated by an independent engine."""

import re
from datetime import date
from fractions import Fraction

import formualizer
import openpyxl
import pytest

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.language.definitions import Figure
from cdmrules.language.values import Unknown
from cdmrules.reports.workbook.live import LiveWorkbook
from support import EXAMPLES, example, shaken

SHARED_FUNCTIONS = {
    "ABS",
    "AND",
    "COUNTIF",
    "DATE",
    "EDATE",
    "EXP",
    "IF",
    "IFERROR",
    "INT",
    "IRR",
    "ISERROR",
    "LN",
    "MAX",
}
SHARED_FUNCTIONS |= {"MEDIAN", "MIN", "NA", "NOT", "OR", "ROUND", "SQRT", "SUM", "TINV", "YEAR"}
SHARED_FUNCTIONS |= {"ISNA", "ROWS", "SMALL", "SUMPRODUCT"}


def rows_of(book, sheet):
    return {row[0].value: row for row in book[sheet].iter_rows(min_row=2)}


def assert_recalculates(path, assessment, everything):
    """openpyxl has dropped the stored values, so nothing here comes from cdmrules but the formulas."""
    book, engine = openpyxl.load_workbook(path), formualizer.load_workbook(str(path))
    engine.evaluate_all()
    figures, pack = rows_of(book, "Figures"), assessment.pack
    names = [d.name for d in pack.all(Figure) if d.name in assessment.values] if everything else pack.headline
    for cell in (cell for name in names for cell in assessment.evaluation.cells(name)):
        value, row = assessment.evaluation.value(*cell), figures.get(pack.label(cell))
        if type(value) in (int, Fraction):
            assert engine.get_value("Figures", row[0].row, 3) == pytest.approx(float(value), rel=1e-7, abs=1e-7), cell
        elif row and type(value) not in (Unknown, tuple, date):
            assert engine.get_value("Figures", row[0].row, 3) == value, cell
    assert engine.get_value("Summary", 4, 2) == assessment.verdict.replace("_", " ")


@pytest.mark.parametrize("name", EXAMPLES)
def test_formulas_match_assess_before_and_after_changing_inputs(here, name):
    case = example(name)
    book = openpyxl.load_workbook(cdmrules.report(name, "a.xlsx"))
    book.save("before.xlsx")
    assert_recalculates(here / "before.xlsx", Assessment(case), everything=True)
    inputs = rows_of(book, "Inputs")
    for seed in (1, 2):
        changed = shaken(case, seed, 0.25)
        for cell, datum in changed.data():
            if (row := inputs.get(case.pack.label(cell))) and type(datum.value) in (int, Fraction):
                row[2].value = float(datum.value)
        book.save("after.xlsx")
        assert_recalculates(here / "after.xlsx", Assessment(changed), everything=False)


@pytest.mark.parametrize("name", ["smelter-ex-ante", "krasnoyarsk", "wind-farm", "inventory", "campaign-real-time"])
def test_formulas_are_short_and_portable(here, name):
    book = openpyxl.load_workbook(cdmrules.report(name, "a.xlsx"))
    formulas = [cell.value for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    assert {function for formula in formulas for function in re.findall(r"([A-Z.]+)\(", formula)} <= SHARED_FUNCTIONS
    assert max(map(len, formulas)) < 300


def test_layout_and_stored_values(here):
    (here / "a.xlsx").write_bytes(LiveWorkbook(Assessment(example("smelter"))).build())
    stored, book = openpyxl.load_workbook("a.xlsx", data_only=True), openpyxl.load_workbook("a.xlsx")
    assert rows_of(stored, "Figures")["ER[2009]"][2].value == pytest.approx(159873.284936)
    assert re.fullmatch(r"=C\d+-C\d+-C\d+", rows_of(book, "Figures")["ER[2009]"][2].value)
    assert rows_of(book, "Inputs")["baseline_pfc.manual_termination"][4].value.startswith("Potroom logs")
    assert (book.sheetnames[0], len(book["Summary"]._charts), book["Inputs"].freeze_panes) == ("Summary", 1, "B2")
