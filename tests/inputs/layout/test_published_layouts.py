"""Years across the columns, and what a case can say beside `file:`. All data are illustrative."""

from pathlib import Path

import pytest

from cdmrules.inputs.cases.reader import read_case
from support import refusal, write


def read(pack, table, text, more=""):
    write("t.csv", text)
    return read_case(Path(write("c.yaml", f"format: 1\nmethodology: {pack}\n{table}: {{file: t.csv, {more}}}\n")))


def units(text, more=""):
    return read("grid-emission-factor", "units", text, more)


def column(case, table, name):
    return {key[-2:]: row[name].value for key, row in case.tables[table].items() if name in row}


@pytest.mark.parametrize(
    "header",
    [
        ",2014,,2015,\nname,generation (GWh),emissions,generation (GWh),emissions",
        "name,2014,2014,2015,2015\n,generation (GWh),emissions,generation (GWh),emissions",
        "name,Generation 2014 (GWh),Emissions 2014,Generation 2015 (GWh),Emissions 2015",
        'name,"2014\nNet generation\nGWh",emissions (2014),"2015\nNet generation\nGWh",emissions (2015)',
    ],
)
def test_years_in_the_headings(header):
    case = units(f"{header}\nAlder,5,5500,6,5600\nBirch,,,2,70\n")
    assert column(case, "units", "generation") == {(2014, "Alder"): 5000, (2015, "Alder"): 6000, (2015, "Birch"): 2000}
    assert column(case, "units", "emissions")[2015, "Birch"] == 70


@pytest.mark.parametrize(
    "header", [",Generation (GWh),\nname,2014,2015", "Generation (GWh)\nname,2014,2015 (restated)"]
)
def test_one_figure_above_its_years(header):
    case = units(f"{header}\nAlder,5,6\n")
    assert column(case, "units", "generation") == {(2014, "Alder"): 5000, (2015, "Alder"): 6000}


def test_a_year_given_twice_is_refused():
    assert "twice for 2015" in refusal(units, "name,generation 2015,generation 2015\nAlder,5,6\n")
    text = "Parameter,2015,2015 (restated)\nProduction,5,6\n"
    assert "twice for 2015" in refusal(read, "iai-inventory", "potlines", text)


def test_a_cash_flow_model_counts_each_flow_once():
    text = """
        Figures in thousands
        ,0,1,2
        Item,2010,2011,2012
        Plant,(1000),-,
        Power,,300,310
        Heat,,100,100
        Total revenue,,400,410
        Operation,,(20),(20)
        Net,(1000),380,390
        Cumulative cash flow,(1000),(620),(230)
    """
    case = read("investment-analysis", "cash_flows", text)
    assert sum(column(case, "cash_flows", "amount").values()) == -230_000
    assert {row.line for row in case.accounts[0].rows_left_out} == {7, 9, 10}


@pytest.mark.parametrize("label", ["Smelter total", "Итого по заводу", "Gesamt", "合计", "Total usine", "Toplam"])
def test_a_total_in_any_language_is_on_the_account(label):
    case = units(f"year,name,generation\n2015,Alder,5\n2015,Birch,7\n2015,{label},12\n")
    assert case.accounts[0].rows_left_out == [(label, "the total of 2 rows", 4)]


STATIONS = """
    No,Plant,Block,Type,2018 Generation,2018 Emissions
    1,Alder,0,THERMAL,100,90
    1,Alder,1,THERMAL,,
    1,Alder,2,THERMAL,40,30
    2,Birch,0,Hydro,50,0
    2,Birch,1,Hydro,50,0
    3,Cedar,0,THERMAL,10,9
    3,Cedar,1,THERMAL,25,20
"""
NAMES = "columns: {name: [Plant, Block], low_cost: Type}, values: {low_cost: {thermal: no, HYD*: yes}}"


def test_a_station_keeps_what_its_units_leave():
    case = units(STATIONS, NAMES + ", wholes: {where: {Block: 0}, same: No}")
    rows = {
        key[1]: [row[n].value for n in ("generation", "emissions", "low_cost")]
        for key, row in case.tables["units"].items()
    }
    assert rows == {
        "Alder 0": [60, 60, False],
        "Alder 2": [40, 30, False],
        "Birch 1": [50, 0, True],
        "Cedar 0": [10, 9, False],
    }
    assert [note.message for note in case.notes if note.kind == "CL" and "at line 7" in note.message]


@pytest.mark.parametrize(
    ("where", "names"),
    [
        ("{Block: 0, Type: not hydro}", ["Alder 0", "Cedar 0"]),
        ('{Generation: ">= 50"}', ["Alder 0", "Birch 0", "Birch 1"]),
        ("{Block: [1, 2], Plant: [not Birch, not C*]}", ["Alder 2"]),
        ("[{Block: 2}, {No: 3}]", ["Alder 2", "Cedar 0", "Cedar 1"]),
    ],
)
def test_rows_are_chosen(where, names):
    case = units(STATIONS, f"{NAMES}, where: {where}")
    assert [key[1] for key in case.tables["units"]] == names
    assert len(case.accounts[0].rows_left_out) == 6 - len(names)


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        (NAMES + ", where: {Kind: x}", "'Kind' is not a heading"),
        (NAMES + ", where: {Type: Wind}", "no row of t.csv meets"),
        (NAMES + ', where: {Type: "> 1"}', "cannot be tested"),
        (NAMES + ", where: Wind", "wrong form"),
        (NAMES + ", wholes: {where: {Block: 0}, same: Type}", "have the same parts"),
        (NAMES.replace(", HYD*: yes", ""), "'Hydro' is neither true nor false"),
    ],
)
def test_a_slip_in_the_settings_is_refused(more, cause):
    assert cause in refusal(units, STATIONS, more)
