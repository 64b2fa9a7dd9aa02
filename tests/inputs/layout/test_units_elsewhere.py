"""Units outside the headings, and subtotals above their rows. Each figure is worked by hand."""

import openpyxl
import pytest

import cdmrules
from support import refusal

FLOWS = "format: 1\nmethodology: investment-analysis\nindicator: npv\nbenchmark: 10 %\ncash_flows: {file: t.csv}\n"
METAL = """format: 1
methodology: ji-pfc-slope
monitoring:
  file: t.csv
  fill: {aef: 0.4, aed: 2, baseline_aef: 0.76, baseline_aed: 2.5, slope: 0.032, c2f6_ratio: 0.044}
"""
ROWS = "Year,Potline,Production\n2008,A,100\n2008,B,120\n"


def assess(here, case, table=""):
    (here / "t.csv").write_text(table, encoding="utf-8")
    (here / "c.yaml").write_text(case, encoding="utf-8")
    return cdmrules.assess("c.yaml").to_dict()


def asked(result, *rules):
    return " ".join(f["message"] for f in result["findings"] if f["kind"] == "CL" and f["rule"] in rules)


@pytest.mark.parametrize(
    ("table", "npv"),
    [
        ("Item,2010,2011\ninvestment (million USD),-100,\nSales (thousand USD),,121000", 10_000_000),
        ("Item,Unit,2010,2011\ninvestment,million USD,(100),\nSales,thousand USD,,121000", 10_000_000),
        ("USD million\nItem,2010,2011\ninvestment (USD),-100,\nSales (USD),,121", 10_000_000),
        ("Item,2010,2011\nInvestment (USD),-100,\nSales (USD),,121\nCER revenue (USD),,55", 10),
        ("Item,2010,2011\ninvestment,-100,\nSales,,121\nOutput (MWh),,900\nPrice (USD/MWh),,7\nMargin,,4%", 10),
        ("Item,2010,2011\ninvestment,-100,\nSales (A),,121\nClosing balance,-100,21", 10),
        ("Item,From,Amount,Unit\ninvestment,2010,-0.1,thousand USD\nSales,2011,121,USD", 10),
        ("Item,From,Quantity (MWh),Price (USD/MWh),Amount\ninvestment,2010,,,-100\nSales,2011,11,11,121", 10),
        ("Item,From,Quantity,Price,Amount\ninvestment,2010,,,-100\nSales,2011,11,11,", 10),
    ],
)
def test_a_row_may_give_its_own_unit(here, table, npv):
    result = assess(here, FLOWS, table)
    assert result["values"]["NPV"] == pytest.approx(npv)
    assert not asked(result, "unit_in_doubt")


@pytest.mark.parametrize(
    "table",
    [
        "Item,2010,2011\ninvestment (EUR),-100,\nSales (INR),,8000",
        "Item,From,Amount,Currency\ninvestment,2010,-100,EUR\nSales,2011,8000,INR",
    ],
)
def test_rows_in_two_currencies_are_refused(here, table):
    assert "two currencies" in refusal(lambda: assess(here, FLOWS, table))


def test_a_column_of_units_is_applied(here):
    in_tonnes = assess(here, METAL, "Year,Potline,Production\n2008,A,100000\n2008,B,120000")
    mixed = assess(here, METAL, "Year,Potline,Production,Unit\n2008,A,100,kt\n2008,B,120000,t")
    assert mixed["values"] == in_tonnes["values"]


@pytest.mark.parametrize(
    "table",
    [
        "Production in thousand tonnes\n" + ROWS,
        ROWS + "\nNote: all figures in thousands",
        "Production\nUnit: kt\nPotline,2008,2009\nA,100,110\nB,120,130",
        "Year,Potline,Production (t),Unit\n2008,A,100,kt",
    ],
)
def test_a_unit_that_was_not_applied_is_asked_about_until_the_case_settles_it(here, table):
    assert "not applied" in asked(assess(here, METAL, table), "unit_in_doubt")
    assert not asked(assess(here, METAL + "  units: {production: kt}\n", table), "unit_in_doubt")


@pytest.mark.parametrize("title", ["Production in tonnes", "Report of the mill", "Power in MWh is on another sheet"])
def test_a_harmless_title_raises_no_alarm(here, title):
    assert not asked(assess(here, METAL, f"{title}\n{ROWS}"), "unit_in_doubt")


def test_a_daily_rate_is_not_taken_for_a_year_in_silence(here):
    case, table = METAL + "  columns: {production: Daily metal}\n", ROWS.replace("Production", "Daily metal")
    assert "seems to be a rate" in asked(assess(here, case, table), "unit_in_doubt")


@pytest.mark.parametrize(("code", "doubtful"), [('0 "kt"', True), ('0 "t"', False), ('0, "kt"', False)])
def test_a_unit_in_the_format_of_a_cell(here, code, doubtful):
    book = openpyxl.Workbook()
    book.active.append(["Year", "Potline", "Production"])
    book.active.append([2008, "A", 100])
    book.active["C2"].number_format = code
    book.save(here / "t.xlsx")
    assert bool(asked(assess(here, METAL.replace("t.csv", "t.xlsx")), "unit_in_doubt")) == doubtful


@pytest.mark.parametrize(
    ("rows", "label"),
    [
        ("North,220 A,100 B,120 South,340 C,160 D,180", "South"),
        ("X,5000 North,2213 A,1001 B,1212 Y,700", "North"),
        ("A,100 of_which_prebake,60 B,120", "of which prebake"),
        ("A,200 B,100 C,100 D,150 E,70", None),
    ],
)
def test_a_subtotal_above_its_rows_is_asked_about(here, rows, label):
    table = "Year,Potline,Production\n" + "\n".join(f"2008,{row}".replace("_", " ") for row in rows.split())
    question = asked(assess(here, METAL, table), "total_row")
    assert f"'{label}'" in question if label else not question


def test_a_mistyped_value_under_where_is_asked_about(here):
    assert "no row has 'Bb'" in asked(assess(here, METAL + "  where: {Potline: [A, Bb]}\n", ROWS), "reading")


def test_monthly_records_take_a_column_of_units(here):
    case = METAL.replace("0.044}", "0.044, cell_days: 3000}")
    mixed = assess(here, case, "Month,Potline,Production,Unit\n2008-01,A,1.5,kt\n2008-02,A,1400,t")
    assert mixed["values"] == assess(here, case, "Month,Potline,Production\n2008-01,A,1500\n2008-02,A,1400")["values"]
