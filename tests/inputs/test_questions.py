"""Doubts in a file become questions. All figures are made up, and the expected ones are worked out by hand."""

import zipfile
from datetime import datetime, timedelta

import openpyxl
import pytest

import cdmrules
from support import refusal, write

FILL = {"grid_ef": 1, "grid_losses": 0, "captive_mwh": 0}
GRID = {"methodology": "grid-emission-factor", "operating_margin": "average", "project_type": "other"}
GRID |= {"vintage": "ex_post", "project_year": 2019}


def supply(text, **more):
    entry = {"file": write("t.csv", text), "fill": FILL, **more}
    return {"format": 1, "methodology": "electricity-consumption", "use": "project", "supply": entry}


def fuels(text, **more):
    return {"format": 1, "methodology": "fuel-combustion", "fuels": {"file": write("t.csv", text), **more}}


def units(text, **more):
    fill = {"year": 2019, "commissioned": "2015-01-01", "low_cost": "no"}
    return {"format": 1, **GRID, "units": {"file": write("t.csv", text), "fill": fill, **more}}


def projects(text, start):
    entry = {"file": write("t.csv", text), "fill": {"cdm": "no", "different_technology": "no"}}
    project = {"capacity": "40 MW", "start": start}
    return {"format": 1, "methodology": "common-practice", "project": project, "projects": entry}


def requests(case, **options):
    return [own["message"] for own in cdmrules.assess(case, **options).findings if own["kind"] in ("CAR", "CL")]


def only_question(case):
    (question,) = cdmrules.read(case).questions
    return question


def answered(case, words):
    """The values once the one question has the first choice with these words, which must leave no question."""
    settings = next(own["set"] for own in only_question(case)["choices"] if words in own["label"])
    assert cdmrules.read(case, set=settings).questions == []
    return cdmrules.assess(case, set=settings).values


def monthly(heading, figures):
    return f"Month,{heading}\n" + "".join(f"2019-{at:02},{own}\n" for at, own in enumerate(figures, 1))


def test_mt_leaves_its_column_unknown_and_each_choice_has_its_worth():
    case = fuels("Year,Fuel,Amount (MT),NCV (GJ/t),EF (t/TJ)\n2019,diesel,100,40,75\n")
    result = cdmrules.assess(case)
    assert result.values["combustion_emissions"]["2019"] is None
    assert [own["kind"] for own in result.findings if "'MT'" in own["message"]] == ["CL"]
    assert [own["total"] for own in only_question(case)["choices"]] == [300, 300_000_000, 300]
    assert answered(case, "every file")["combustion_emissions"]["2019"] == 300


def test_gallons_in_a_column_of_units_are_asked_about():
    case = fuels("Year,Fuel,Volume,Unit,Density (t/m3),NCV (GJ/t),EF (t/TJ)\n2019,diesel,1000,gallons,0.8,40,75\n")
    assert answered(case, "imperial")["combustion_emissions"]["2019"] == pytest.approx(4.54609 * 0.8 * 3)


@pytest.mark.parametrize(
    ("unit", "m3"),
    [("kL", 1), ("Sm3", 1), ("scf", 0.0283168466), ("cubic feet", 0.0283168466), ("US gallons", 0.0037854118)],
)
def test_units_of_bills(unit, m3):
    case = fuels(
        f"Year,Fuel,Used ({unit}),NCV (MJ/m3),EF (t/TJ)\n2019,gas,1000000,40,50\n", columns={"volume": f"Used ({unit})"}
    )
    assert cdmrules.assess(case).values["combustion_emissions"]["2019"] == pytest.approx(2000 * m3)


def test_a_calorific_value_in_mmbtu():
    case = fuels("Year,Fuel,Amount (t),NCV (MMBtu/t),EF (t/TJ)\n2019,diesel,1000,40,75\n")
    assert cdmrules.assess(case).values["combustion_emissions"]["2019"] == pytest.approx(3000 * 1.055056, rel=1e-6)


def test_words_in_brackets_are_asked_about_unless_they_are_a_plain_remark():
    text = "Year,Fuel,Coal ({}),NCV (GJ/t),EF (t/TJ)\n2019,coal,100,20,100\n"
    case = fuels(text.format("quintals"), columns={"amount": "Coal (quintals)"})
    assert "may be a unit" in only_question(case)["text"] and len(requests(case)) == 1
    assert requests(fuels(text.format("as weighed"), columns={"amount": "Coal (as weighed)"})) == []


def test_gross_for_net_is_converted_by_the_answer():
    case = fuels("Year,Fuel,Amount (t),GCV (GJ/t),EF (t/TJ)\n2019,diesel,100,44,75\n", columns={"ncv": "GCV (GJ/t)"})
    assert answered(case, "coal or oil")["combustion_emissions"]["2019"] == pytest.approx(330 * 0.95)
    assert answered(case, "all the same")["combustion_emissions"]["2019"] == 330


@pytest.mark.parametrize(
    ("words", "used"), [("running total", 1300), ("at the end", 300), ("at the start", 300), ("own row", 4600)]
)
def test_a_cumulative_column(words, used):
    case = supply(monthly("Cumulative import", [1000, 1100, 1200, 1300]), columns={"grid_mwh": "Cumulative import"})
    assert cdmrules.assess(case).values["electricity_used"]["2019"] is None
    assert answered(case, words)["electricity_used"]["2019"] == used


def test_a_column_that_only_rises_is_asked_about_in_either_order_and_an_uneven_one_is_not():
    head, *rows = monthly("grid_mwh", range(100, 1300, 100)).splitlines(keepends=True)
    for text in (head + "".join(rows), head + "".join(reversed(rows))):
        assert answered(supply(text), "running total")["electricity_used"]["2019"] == 1200
    assert requests(supply(monthly("grid_mwh", [90, 95, 99, 97, 101, 104, 108, 111, 115, 118, 120, 125]))) == []


def test_a_heading_that_may_be_a_needed_column():
    case = supply(monthly("Power purchased (MWh),Staff", ["10,5", "20,5"]))
    assert answered(case, "Power purchased")["electricity_used"]["2019"] == 30
    assert answered(case, "None of them")["electricity_used"]["2019"] is None


def test_a_column_with_no_heading():
    case = supply(",grid_mwh\n2019-01,10\n2019-02,20\n")
    assert answered(case, "column A")["electricity_used"]["2019"] == 30


def test_a_plant_that_is_listed_for_each_owner():
    text = "Plant,Owner,Generation,Emissions\nPit,A,123456,123456\nPit,B,123456,123456\nQuay,C,123456,0\n"
    case = units(text, columns={"name": ["Plant", "Owner"]})
    assert answered(case, "counts once")["OM"] == 0.5
    assert answered(case, "each counts")["OM"] == pytest.approx(2 / 3)


def test_a_month_that_was_pasted_twice():
    case = supply("Month,grid_mwh\n2019-01,10\n2019-02,20\n2019-02,20\n")
    assert "overlaps" in refusal(cdmrules.assess, case)
    assert answered(case, "once")["electricity_used"]["2019"] == 30


def test_a_total_with_one_part():
    text = "Owner,Plant,Generation,Emissions\nA,Mill,400,0\nB,Pit,600,600\nB,Company total,600,600\n"
    assert answered(units(text, columns={"name": ["Owner", "Plant"]}), "left out")["OM"] == 0.6


def test_a_word_for_a_date_is_asked_about_only_where_it_matters():
    text = "Name,Capacity,Operating since\nMill,45,2004\nPit,50,before {}\n"
    settled = projects(text.format(1990), "2012-01-10")
    assert (cdmrules.assess(settled).values["N_all"], cdmrules.read(settled).questions) == (2, [])
    doubtful = projects(text.format(2020), "2012-01-10")
    assert [answered(doubtful, words)["N_all"] for words in ("As near", "As far")] == [1, 2]


def test_one_word_is_mapped_and_the_others_stand():
    case = projects("Name,Capacity,Operating since\nMill,45,2004\nPit,50,old\n", "2012-01-10")
    case["projects"]["values"] = {"operating_since": {"old": 1980}}
    assert cdmrules.assess(case).values["N_all"] == 2


def test_ambiguous_dates_are_one_question_and_one_fault():
    case = supply("Date,grid_mwh\n01/02/2019,1\n01/03/2019,2\n01/04/2019,4\n")
    assert refusal(cdmrules.assess, case).count("ambiguous") == 1
    assert answered(case, "day comes first")["electricity_used"]["2019"] == 7


def test_labels_printed_once_are_carried_down_past_a_subtotal():
    text = "Year,Name,Generation,Emissions\n2019,Mill,100,100\n,Pit,300,0\n,Total,400,100\nPrepared by: A. N. Other\n"
    case = units(text)
    del case["units"]["fill"]["year"]
    assert cdmrules.assess(case).values["OM"] == 0.25


def test_signatures_below_records_are_left_out():
    case = supply(monthly("grid_mwh", [10, 20]) + "\nElectrical Dept.,Plant Head\nChecked by,12/03/2019\n")
    assert cdmrules.assess(case).values["electricity_used"]["2019"] == 30


def test_bills_with_only_their_start():
    bills = "Start,grid_mwh\n2019-09-01,61\n2019-11-01,122\n"
    closed = cdmrules.assess(supply(bills + "2020-03-02,\n")).values["electricity_used"]
    assert closed == {"2019": 122, "2020": 61}
    uneven = supply("Start,grid_mwh\n2019-09-02,10\n2019-10-01,10\n2019-11-05,10\n2019-12-12,100\n")
    assert answered(uneven, "shortest")["electricity_used"]["2019"] == pytest.approx(30 + 100 * 20 / 29)


@pytest.mark.parametrize("hour", ["{}", "{:02}:00", "HE{}"])
def test_the_hour_in_its_own_column(hour):
    rows = "".join(f"2019-05-06,{hour.format(at)},{at % 2}\n" for at in range(1, 25))
    for heading in ("Hour", "Time"):
        assert cdmrules.assess(supply(f"Date,{heading},grid_mwh\n{rows}")).values["electricity_used"]["2019"] == 12


@pytest.mark.parametrize(("lost", "is_questioned"), [("2019-03-10 02:00", False), ("2019-03-11 02:00", True)])
def test_an_hour_may_be_missing_when_the_clocks_go_forward(lost, is_questioned):
    hours = (f"{datetime(2019, 3, 9) + timedelta(hours=at):%Y-%m-%d %H:%M}" for at in range(96))
    found = requests(supply("Date,grid_mwh\n" + "".join(f"{own},1\n" for own in hours if own != lost)))
    assert any("do not fill" in message for message in found) == is_questioned


def test_parts_named_with_backslashes_and_capitals():
    book = openpyxl.Workbook()
    for row in (["Month", "grid_mwh"], ["2019-01", 5], ["2019-02", 7]):
        book.active.append(row)
    book.save("plain.xlsx")
    with zipfile.ZipFile("plain.xlsx") as plain, zipfile.ZipFile("odd.xlsx", "w") as odd:
        for name in plain.namelist():
            odd.writestr(name.replace("/", "\\").replace("sheet1", "Sheet1"), plain.read(name))
    assert cdmrules.assess(supply("", file="odd.xlsx")).values["electricity_used"]["2019"] == 12


def test_all_faults_show_in_one_run():
    write("f.csv", "Year,Fuel,Amount (drums),NCV\n2019,diesel,5,oops\n")
    case = supply("Month,grid_mwh\n2019-01,ten\n2019-02,20\n2019-02,30\n") | {"fuels": {"file": "f.csv"}}
    said = refusal(cdmrules.assess, case)
    assert [words for words in ("'ten'", "overlaps", "'drums'", "'oops'") if words not in said] == []


def test_a_scenario_cannot_change_how_a_file_is_read():
    case = supply(monthly("grid_mwh", [1, 2])) | {"scenarios": {"a": {"supply.file.units.grid_mwh": "kWh"}}}
    assert "cannot change once the files are read" in refusal(cdmrules.compare, case)


def test_april_to_march_under_one_year():
    months = ["Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec", "Jan", "Feb", "Mar"]
    case = supply("Year,Month,grid_mwh\n2018" + "".join(f",{month},10\n" for month in months))
    assert answered(case, "first month")["electricity_used"] == {"2018": 90, "2019": 30}
    assert answered(case, "last month")["electricity_used"] == {"2017": 90, "2018": 30}


@pytest.mark.parametrize(
    ("footnote", "words", "tonnes"), [("All figures in '000", "'000", 300_000), ("Note: gross values", "oil", 285)]
)
def test_a_footnote_that_changes_a_figure(footnote, words, tonnes):
    case = fuels(
        f"Year,Fuel,Amount (t),CV (GJ/t),EF (t/TJ)\n2019,diesel,100,40,75\n\n{footnote}\n", columns={"ncv": "CV (GJ/t)"}
    )
    assert answered(case, words)["combustion_emissions"]["2019"] == tonnes


def test_the_second_row_of_a_header_offers_its_headings():
    case = supply("Month,Power bought (MWh),\n,Budget,Actual\n2019-01,10,12\n2019-02,10,9\n")
    assert answered(case, "Actual")["electricity_used"]["2019"] == 21


def test_files_with_different_columns_for_the_same_months_are_joined():
    case = supply(monthly("grid_mwh", [10, 20, 30]), fill={"grid_ef": 1, "grid_losses": 0})
    case["supply"] = [case["supply"], {"file": write("c.csv", monthly("captive_mwh", [1, 2]))}]
    result = cdmrules.assess(case)
    assert result.values["electricity_used"]["2019"] == 63
    assert any("nothing counted for 2019-03-01" in own["message"] for own in result.findings)


def test_a_row_given_twice_does_not_stop_labels_from_being_carried():
    case = supply("Year,Month,grid_mwh\n2019,Jan,10\n,Feb,20\n,Feb,20\n")
    assert answered(case, "once")["electricity_used"]["2019"] == 30
