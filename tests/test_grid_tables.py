"""Grid cases that need whole files: India's published layout, and hourly loads. Every figure here is made up."""

import csv
import re

import pytest

import cdmrules
from support import ROOT, write

YEARS = ["2014-15", "2015-16", "2016-17", "2017-18", "2018-19"]
FIGURES = ["Net \nGeneration \nGWh", "Absolute\nEmissions\nt CO2", "in \nBuild \nMargin"]
NONE = ("", "", "")
# Number, name, unit, start, type; then the figures of each earlier year, and of the last.
ROWS = [
    (1, "ALDER", 0, "", "THERMAL", (1000, 1000000, ""), (1200, 1180000, "")),
    (1, "ALDER", 1, "1990-01-15", "THERMAL", (1000, "", ""), (1000, "", "")),
    (1, "ALDER", 2, "2018-06-15", "THERMAL ", NONE, (200, 180000, 1)),
    (2, "BIRCH", 0, "", "HYDRO", (300, 0, ""), (300, 0, "")),
    (2, "BIRCH", 1, "2016-03-21", "HYDRO", NONE, (20, 0, 1)),
    (2, "BIRCH", 1, "2016-03-22", "HYDRO", NONE, (24, 0, 1)),
    (2, "BIRCH", 3, "2016-03-23", "HYDRO", NONE, (27, 0, 1)),
    (2, "BIRCH", 4, "2016-03-24", "HYDRO", NONE, (29, 0, 1)),
    (2, "BIRCH", 5, "1980-01-15", "HYDRO", ("-", 0, ""), ("-", 0, "")),
    (3, "CEDAR", 0, "", "THERMAL", (110, 40000, ""), (110, 40000, "")),
    (3, "CEDAR", 1, "2014-03-15", "THERMAL", NONE, (110, 40000, "CDM#1")),
    (4, "BUDHIL", 0, "", "HYDRO", (500, 0, ""), (500, 0, "")),  # a name from the case's list of CDM stations
    (4, "BUDHIL", 1, "2012-05-15", "HYDRO", NONE, ("", "", "CDM#2")),
    (5, "DOGWOOD", 0, "", "THERMAL", (90, 99000, ""), (90, 99000, "")),
    (5, "DOGWOOD", 1, "2014-01-15", "THERMAL", NONE, (90, 99000, 1)),
    (6, "ELM", 0, "", "HYDRO", ("-", 0, ""), ("-", 0, "")),
]


def test_the_manuals_case_reads_the_published_layout(here):
    page = (ROOT / "docs/packs/grid-emission-factor.md").read_text("utf-8")
    case = write("india-cea.yaml", re.search(r"# file: india-cea.yaml\n(.*?)```", page, re.S)[1])
    with open("india-cea-v15.csv", "w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(
            ["S_NO", "NAME", "UNIT_NO", "DT_ COMM", "TYPE", *(f"{y}\n\n{f}" for y in YEARS for f in FIGURES)]
        )
        table.writerows([*facts, *earlier * 4, *last] for *facts, earlier, last in ROWS)
    result = cdmrules.assess(case).to_dict()
    assert result["verdict"] == "eligible"
    assert [finding for finding in result["findings"] if finding["kind"] != "note"] == []
    assert result["values"]["OM"] == pytest.approx((2 * 1139 + 1319) / (2 * 1200 + 1400))
    # A fifth of the 1,590 GWh outside the CDM is 318. The five newest units give 300, so Dogwood joins them.
    assert result["values"]["BM"] == pytest.approx((180 + 99) / 390)


@pytest.mark.parametrize(("dip", "verdict"), [(7, "eligible"), (6, "not_eligible")])
def test_whole_years_of_hourly_load_show_the_lowest(here, dip, verdict):
    """Hydro supplies 60%, at a mean of 6 MW, which must lie below the load's dip."""
    hours = [f"{year},{hour},{10 if hour else dip}" for year in (2013, 2014, 2015) for hour in range(8760)]
    write("load.csv", "\n".join(["year,hour,load", *hours]))
    case = """
        format: 1
        methodology: grid-emission-factor
        operating_margin: simple
        project_type: other
        load: {file: load.csv}
        units:
          - {year: 2011-2015, name: Hydro, commissioned: 2008, generation: 52560, emissions: 0, low_cost: true}
          - {year: 2011-2015, name: Coal, commissioned: 2009, generation: 35040, emissions: 35040, low_cost: false}
        """
    result = cdmrules.assess(write("case.yaml", case)).to_dict()
    assert result["verdict"] == verdict
    assert "load_is_hourly" not in [finding["rule"] for finding in result["findings"]]
