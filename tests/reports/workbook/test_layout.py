"""Where things stand in a workbook, and what a reader sees beside them."""

import io
import re

import openpyxl
import pytest
from openpyxl.formula.translate import Translator

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.common.problems import InputError
from cdmrules.reports.workbook.live import LiveWorkbook
from cdmrules.reports.workbook.names import Names
from support import example

PACK = """
format: 1
title: Kilns (illustrative)
version: "1"
source: Made up
headline: [total]
inputs:
  factor: {title: CO2, clause: "1"}
tables:
  kilns:
    title: Kilns
    clause: "1"
    key: [year, name]
    columns:
      year: {title: Year, type: year}
      name: {title: Name, type: text}
      output: {title: Output}
dimensions:
  year: {title: Year, labels: "[2008, 2009]"}
figures:
  emitted: {title: Emissions of a kiln, clause: "2", per: [kilns], formula: row.output * factor}
  total: {title: Emissions, clause: "3", per: [year], formula: "sum(emitted[k] for k in kilns[year])"}
"""


def opened(name):
    live = LiveWorkbook(Assessment(example(name)))
    content = live.build()
    return live.addresses, openpyxl.load_workbook(io.BytesIO(content)), content


def kilns(here, names, outline=""):
    (here / "kilns").mkdir(exist_ok=True)
    (here / "kilns" / "pack.yaml").write_text(PACK + outline)
    rows = "".join(f"  - {{year: {year}, name: '{name}', output: 5}}\n" for year in (2008, 2009) for name in names)
    (here / "case.yaml").write_text(f"format: 1\nmethodology: kilns\nname: Test\nfactor: 2\nkilns:\n{rows}")
    return openpyxl.load_workbook(cdmrules.report("case.yaml", f"{len(names)}.xlsx", packs=["kilns"]))


def formulas(book):
    return [cell.value for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]


def test_a_sheet_for_each_part_with_the_same_formula_along_a_row():
    addresses, book, content = opened("smelter")
    assert book.sheetnames[0] == "Summary" and len(book["Summary"]._charts) == 1
    parts = {"BE": "Baseline", "PE": "Project", "LE": "Leakage", "ER": "Reductions", "MP_EC": "Baseline"}
    for name, title in parts.items():
        sheet, first = book[title], addresses[name, (2008,)]
        assert (first.sheet, sheet.freeze_panes, sheet.print_title_rows) == (title, "B4", "$3:$3")
        for step, year in enumerate((2009, 2010), 1):
            at = addresses[name, (year,)]
            assert (at.row, at.column, sheet.cell(3, at.column + 1).value) == (
                first.row,
                first.column + step,
                str(year),
            )
            assert Translator(sheet[first.a1].value, first.a1).translate_formula(at.a1) == sheet[at.a1].value
    stored, at = openpyxl.load_workbook(io.BytesIO(content), data_only=True), addresses["ER", (2009,)]
    assert stored[at.sheet][at.a1].value == pytest.approx(159873.284936)
    at = addresses["baseline_pfc.manual_termination", ()]
    assert book[at.sheet].cell(at.row + 1, 4).value.startswith("Potroom logs")
    assert not [row[0].value for sheet in book.worksheets[1:] for row in sheet if "_" in str(row[0].value)]


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("investment", ("model.NPV", ("", "none", 0))),
        ("smelter", ("additionality.model.NPV", ("project_without_cdm", "none", 0))),
    ],
)
def test_cash_flows_use_the_spreadsheets_own_functions(name, cell):
    addresses, book, _ = opened(name)
    found = [at for own, at in addresses.items() if own[0] == cell[0] and cell[1] in (None, own[1])]
    assert {at.sheet for at in found} == {"Cash flow"}
    model = [str(own.value) for row in book["Cash flow"] for own in row]
    assert any(re.search(r"NPV\([^,]+,[A-Z](\d+):[A-Z]+\1\)", text) for text in model)
    assert name != "investment" or any(re.search(r"IRR\([A-Z](\d+):[A-Z]+\1,", text) for text in model)


def test_a_pack_with_no_outline_gets_names_tables_and_years_across(here):
    book = kilns(here, ["=1+1", "B"])
    assert book.sheetnames == ["Summary", "Inputs", "Data", "Calculation"]
    assert list(book.defined_names) == ["_CO2"]  # CO2 is the address of a cell
    assert [(cell.value, cell.data_type) for cell in book["Data"][5][:3]] == [(2008, "n"), ("=1+1", "s"), (5, "n")]
    assert [cell.value for cell in book["Calculation"][8][4:6]] == ["=E5*_CO2", "=F5*_CO2"]
    assert [cell.value for cell in book["Calculation"][10][4:6]] == ["=SUM(E8:E9)", "=SUM(F8:F9)"]


def test_size_is_linear_in_the_rows(here):
    few, many = (formulas(kilns(here, [f"K{n}" for n in range(count)])) for count in (40, 100))
    assert len(many) - len(few) == 60 * 2 * 2  # in each year, a link and a figure
    assert max(map(len, many)) < 80


def test_an_outline_names_the_sheets(here):
    assert kilns(here, ["A"], "workbook: {'Each/kiln': {figures: [emitted]}, All: {files: [pack]}}").sheetnames[
        -2:
    ] == [
        "Each kiln",
        "All",
    ]


@pytest.mark.parametrize(
    ("sheet", "message"),
    [
        ("{figures: [emited]}", "'emited' is not a figure"),
        ("{files: [other]}", "'other' is not a file"),
        ("{by: [month]}", "'month' is not a dimension"),
        ("{npv: {total: {flows: total, rate: emitted}}}", "'emitted' is not a single value"),
    ],
)
def test_a_wrong_outline_is_refused(here, sheet, message):
    with pytest.raises(InputError, match=message):
        kilns(here, ["A"], f"workbook: {{One: {sheet}}}")


def test_sheet_names_are_valid_and_differ():
    names = Names()
    assert [names.sheet(title) for title in ("History", "a[b]", "A b", "")] == ["History 2", "a b", "A b 2", "Sheet"]
    assert [len(names.sheet("x" * 40)) for _ in range(2)] == [31, 29]


def test_labels_are_grey_and_titled_and_a_list_is_typed_once():
    cells = [cell for row in opened("smelter")[1]["Data"].rows for cell in row if cell.value is not None]
    labels = [cell for cell in cells if cell.column == 1 and (cell.is_date or cell.value in (2005, "Plant B"))]
    assert len(labels) == 3 and all(cell.fill.fgColor.rgb == "FFEEEEEE" for cell in labels)
    values = [cell.value for cell in cells]
    assert values.count("See the sheet Inputs") == 2 and not {"9; 15", "other technology", "expand other"} & {*values}
