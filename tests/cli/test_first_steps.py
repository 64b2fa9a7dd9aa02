"""What a new user meets on the way from exports of their own to a verification."""

import pytest

import cdmrules
from support import command, refusal, write


def notes(result):
    return " ".join(finding["message"] for finding in result["findings"])


def supplied_by(entry):
    write("power.csv", "Year,Purchased (GWh),Remark\n2009,1704,none\n")
    return write("plant.yaml", f"format: 1\nmethodology: am00xx\nsupply: {entry}\n")


def test_an_unknown_heading_brings_the_way_to_name_it(here):
    assert "'columns: {grid_mwh: HEADING}'" in notes(cdmrules.assess(supplied_by("{file: power.csv}")))


def test_a_spare_column_brings_no_advice_once_nothing_lacks(here):
    entry = "{file: power.csv, columns: {grid_mwh: Purchased}, fill: {captive_mwh: 0, captive_generation: 0}}"
    said = notes(cdmrules.assess(supplied_by(entry)))
    assert "were skipped: Remark." in said
    assert "HEADING" not in said


def test_a_file_of_unknown_headings_brings_it_too(here):
    case = supplied_by("{file: power.csv}")
    write("power.csv", "When,Purchased\n2009,1704\n")
    assert "'columns: {grid_mwh: HEADING}'" in refusal(cdmrules.assess, case)


def test_a_data_file_in_place_of_a_case(here):
    assert "'TABLE: {file: power.csv}'" in refusal(cdmrules.read, write("power.csv", "Year,Purchased\n2009,1\n"))


def test_the_next_steps_name_each_column_before_a_second_row(here):
    rows = "supply=[{year: 2008-2017, grid_mwh: 2000000, grid_ef: 0.8}]"
    printed = command("assess", "smelter", "--set", rows, "--set", "fuels=").stdout
    assert "supply.2008.captive_mwh" in printed.partition("Results")[0]


def test_the_form_says_how_to_name_a_heading():
    assert "columns: {COLUMN: HEADING}" in " ".join(cdmrules.init("am00xx").replace("#", "").split())


def claims_in(text):
    result = cdmrules.verify("smelter", claimed=write("claims.csv", text))
    return sorted(result["checks"], key=str)


def test_a_column_for_each_figure_claims_what_a_row_for_each_does(here):
    across = claims_in("Year;Baseline emissions (ktCO2e);ER\n2008;1500,5;135190\n2009;;140000\nTotal;;275190\n")
    down = claims_in("symbol,year,value\nBE,2008,1500.5 ktCO2e\nER,2008,135190\nER,2009,140000\nER,,275190\n")
    assert across == down
    assert sorted(claim["claimed"] for claim in across) == pytest.approx([135190, 140000, 275190, 1500500])


def test_claims_that_name_no_figure_are_refused_with_both_layouts(here):
    said = refusal(claims_in, "Year,Tonnes saved\n2009,100\n")
    assert "year,BE,ER" in said
    assert "symbol,year,value" in said


def test_a_record_checked_without_its_claims_says_so(here):
    claimed = write("claims.csv", "year,ER\n2008,135190\n")
    cdmrules.verify("smelter", claimed=claimed, record="record.json")
    assert "--claimed again" in " ".join(command("verify", "smelter", "--against", "record.json").stdout.split())
    assert "--claimed" not in command("verify", "smelter", "--against", "record.json", "--claimed", claimed).stdout
