"""Each example's workbook, recalculated by an independent engine."""

import re
from fractions import Fraction

import formualizer
import openpyxl
import pytest

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.language.definitions import Figure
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
SHARED_FUNCTIONS |= {"COUNT", "NPV"}


def built(case, path):
    live = LiveWorkbook(Assessment(case))
    path.write_bytes(live.build())
    return live, openpyxl.load_workbook(path)


def assert_recalculates(path, addresses, assessment, everything):
    """openpyxl has dropped the stored values, so nothing here comes from cdmrules but the formulas."""
    engine = formualizer.load_workbook(str(path))
    engine.evaluate_all()
    pack = assessment.pack
    names = [d.name for d in pack.all(Figure) if d.name in assessment.values] if everything else pack.headline
    names += [name for name in ("additionality.NPV",) if name in pack.definitions and not everything]
    for cell in (cell for name in names for cell in assessment.evaluation.cells(name)):
        value, at = assessment.evaluation.value(*cell), addresses.get(cell)
        found = at and engine.get_value(at.sheet, at.row + 1, at.column + 1)
        if type(value) in (int, Fraction) and (at or cell[0] != "additionality.NPV"):
            assert found == pytest.approx(float(value), rel=1e-7, abs=1e-7), cell
        elif at and type(value) is bool:
            assert found == value, cell
    assert engine.get_value("Summary", 4, 2) == assessment.verdict.replace("_", " ")


@pytest.mark.parametrize("name", EXAMPLES)
def test_formulas_match_assess_before_and_after_changing_inputs(here, name):
    case = example(name)
    live, book = built(case, here / "a.xlsx")
    book.save("before.xlsx")
    assert_recalculates(here / "before.xlsx", live.addresses, Assessment(case), everything=True)
    inputs = {term.cell: at for term, at in live.input_addresses.items()}
    for seed in (1, 2):
        changed = shaken(case, seed, 0.25)
        for cell, datum in case.data():
            if datum.basis:  # rolled up by a formula, and changed in the records
                changed.put(cell, datum)
        for cell, datum in changed.data():
            if (at := inputs.get(cell)) and type(datum.value) in (int, Fraction):
                book[at.sheet][at.a1].value = float(datum.value)
        book.save("after.xlsx")
        assert_recalculates(here / "after.xlsx", live.addresses, Assessment(changed), everything=False)


@pytest.mark.parametrize("name", ["smelter-ex-ante", "krasnoyarsk", "wind-farm", "inventory", "campaign-real-time"])
def test_formulas_are_short_and_portable(here, name):
    book = openpyxl.load_workbook(cdmrules.report(name, "a.xlsx"))
    formulas = [cell.value for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    assert {function for formula in formulas for function in re.findall(r"([A-Z.]+)\(", formula)} <= SHARED_FUNCTIONS
    assert max(map(len, formulas)) < 300


@pytest.mark.parametrize("typed", [None, "n/a"])
@pytest.mark.parametrize("name", ["smelter", "smelter-monthly"])
def test_a_blue_cell_that_loses_its_number_is_not_taken_for_zero_in_silence(here, name, typed):
    _, book = built(example(name), here / "a.xlsx")
    blue = [
        cell
        for sheet in book
        for row in sheet.iter_rows()
        for cell in row
        if type(cell.value) in (int, float) and cell.font.color and cell.font.color.rgb == "FF0000FF"
    ]
    counts = [cell.row for cell in book["Summary"]["B"] if "-COUNT(" in str(cell.value)]

    def summary():
        book.save("b.xlsx")
        engine = formualizer.load_workbook("b.xlsx")
        engine.evaluate_all()
        verdict, warning = (engine.get_value("Summary", 4, column) for column in (2, 3))
        return verdict, (warning or "")[:9], sum(engine.get_value("Summary", row, 2) for row in counts)

    assert summary() == ("eligible", "", 0)
    blue[-1].value = typed
    assert summary() == ("undetermined", "NOT VALID", 1)
    for cell in blue:
        cell.value = typed
    assert summary()[2] == len(blue) > 50
