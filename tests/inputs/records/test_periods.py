import pytest

import cdmrules
from support import refusal, write

APRIL = ", fiscal_year: April"


def supply(content, more=""):
    write("supply.csv", content)
    entry = f"{{file: supply.csv, fill: {{grid_ef: 0.8, grid_losses: 0, captive_mwh: 0}}{more}}}"
    return write("case.yaml", f"format: 1\nmethodology: electricity-consumption\nuse: project\nsupply: {entry}\n")


def value(name):
    return cdmrules.explain("case.yaml", name)["explanations"][0]["value"]


def used(*years):
    return pytest.approx([value(f"supply.{year}.grid_mwh") for year in years])


def findings(kind):
    return " ".join(f["message"] for f in cdmrules.assess("case.yaml").findings if f["kind"] == kind)


@pytest.mark.parametrize("heading", ["year", "period"])
@pytest.mark.parametrize("year", ["2008-09", "2008/09", "2008-2009", "FY2009", "FY 09", "FY 2008–09"])
def test_a_fiscal_year_is_shared_by_days(here, heading, year):
    supply(f"{heading},grid_mwh\n{year},365\n", APRIL)
    assert used(2008, 2009) == [275, 90]
    assert "by days" in findings("note")


def test_a_fiscal_year_may_be_named_by_its_start(here):
    supply("year,grid_mwh\nFY2008,365\n", APRIL + ", fiscal_label: start")
    assert used(2008, 2009) == [275, 90]


def test_months_of_a_fiscal_year(here):
    supply("year,month,grid_mwh\n2008-09,Apr,1\n2008-09,Dec,2\n2008-09,Jan,4\n", APRIL)
    assert used(2008, 2009) == [3, 4]


@pytest.mark.parametrize(
    "content",
    ["year,grid_mwh\n2008-09,1", "period,grid_mwh\n2008-09,1\n2009-10,1",
     "year,month,grid_mwh\n2008-2009,Jan,1"],
)  # fmt: skip
def test_doubt_is_asked_about(here, content):
    assert "fiscal_year: April" in refusal(cdmrules.assess, supply(content))


def test_a_year_or_a_range_still_opens_and_is_unknown(here):
    assert cdmrules.assess(supply("year,grid_mwh\n2008-2009,1")).verdict == "undetermined"
    assert "fiscal_year: April" in findings("CAR")


def test_a_range_and_a_month_stay_so(here):
    supply("year,grid_mwh\n2008-2009,5\n", ", fiscal_year: none")
    assert used(2008, 2009) == [5, 5]
    supply("date,grid_mwh\n2008-08,1\n2008-09,2\n", APRIL)
    assert used(2008) == [3]


@pytest.mark.parametrize(("label", "year"), [("end", 2015), ("start", 2014)])
def test_a_grid_has_one_year_for_a_fiscal_year(here, label, year):
    write("units.csv", "year,name,commissioned,generation,emissions,low_cost\n2014-15,A,1990.0,100,90,no\n")
    head = "format: 1\nmethodology: grid-emission-factor\noperating_margin: average\nproject_type: wind\n"
    write("case.yaml", head + f"units: {{file: units.csv, fiscal_label: {label}}}\n")
    assert value(f"generation.{year}") == 100
    assert "counts as one year" in findings("note")


@pytest.mark.parametrize(
    ("bills", "amounts"),
    [("2015-11-21,2015-12-20,100\n2015-12-21,2016-01-20,124", [144, 80]),
     ("2015-11-21,2015-12-21,100\n2015-12-21,2016-01-21,124", [144, 80]),
     ("2015-11-30,2015-12-31,100\n2015-12-31,2016-01-31,124", [100, 124]),
     ("2015-12-01,2016-01-01,100\n2016-01-01,2016-02-01,124", [100, 124])],
)  # fmt: skip
def test_bills(here, bills, amounts):
    supply("from,to,grid_mwh\n" + bills)
    assert used(2015, 2016) == amounts


def test_hourly_records(here):
    hours = [f"2015-01-01 {hour:02}:00,3" for hour in range(24)]
    supply("\n".join(["timestamp,grid_mwh", *hours]))
    assert used(2015) == [72]
    assert "do not fill" not in findings("CL")
    supply("\n".join(["timestamp,grid_mwh", *hours[1:]]))
    assert "do not fill 1 day" in findings("CL")
    assert "has the time of" in refusal(cdmrules.assess, supply("\n".join(["timestamp,grid_mwh", *hours, hours[3]])))


def test_a_day_read_twice_is_no_hourly_record(here):
    days = [f"2015-01-0{day} 08:00,3" for day in range(1, 6)]
    assert "overlaps" in refusal(cdmrules.assess, supply("\n".join(["date,grid_mwh", *days, "2015-01-02 09:00,3"])))
