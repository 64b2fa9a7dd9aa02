import calendar

import pytest

import cdmrules
from support import refusal, write

FIXED = "baseline_aef: 1, baseline_aed: 2, slope: 0.1, c2f6_ratio: 0"


def case(content, more=""):
    write("records.csv", content)
    return write(
        "case.yaml",
        f"format: 1\nmethodology: ji-pfc-slope\nmonitoring: {{file: records.csv, fill: {{{FIXED}}}{more}}}\n",
    )


def value(name):
    return cdmrules.explain("case.yaml", name)["explanations"][0]["value"]


TWO_MONTHS = "month,production,cells,aef,aed\n{},100,10,0.2,1\n{},300,20,0.5,3\n"


@pytest.mark.parametrize(
    "months",
    [("2008-01", "2008-02"), ("Jan 2008", "February 2008"), ("janv. 2008", "févr. 2008"), ("01/2008", "02/2008"),
     ("31/01/2008", "29/02/2008"), ("1/31/2008", "2/29/2008"), ("01.01.2008", "01.02.2008"), ("Jan-08", "Feb-08"),
     ("1st January 2008", "1 Feb 2008")],
)  # fmt: skip
def test_frequency_is_weighted_by_cell_days_and_duration_by_anode_effects(here, months):
    case(TWO_MONTHS.format(*months))
    assert value("monitoring.2008.production") == 400
    assert value("monitoring.2008.aef") == pytest.approx((62 + 290) / (310 + 580))
    assert value("monitoring.2008.aed") == pytest.approx((62 * 1 + 290 * 3) / (62 + 290))


def test_students_interval(here):
    interval = cdmrules.assess(case(TWO_MONTHS.format("2008-01", "2008-02"))).intervals[1]
    assert (interval["input"], interval["mean"]) == ("monitoring.2008.aed", 2)
    assert interval["half_width"] == pytest.approx(12.706, abs=1e-3)  # s is the root of 2, and so is the root of n


def test_a_gap_is_reported(here):
    findings = cdmrules.assess(case(TWO_MONTHS.format("2008-01", "2008-03"))).findings
    assert findings[0]["kind"] == "CL"
    assert "for 2008-02-01 to 2008-02-29, 2008-04-01 to 2008-12-31. If those" in findings[0]["message"]


def test_an_overlap_is_refused(here):
    message = refusal(cdmrules.assess, case(TWO_MONTHS.format("2008-01", "2008-01")))
    assert message.startswith(
        "records.csv:3: monitoring, 2008: the record of 2008-01-01 overlaps the one at records.csv:2."
    )


def test_an_empty_cell_makes_the_year_unknown(here):
    result = cdmrules.assess(case(TWO_MONTHS.format("2008-01", "2008-02").replace("300", "")))
    assert result.missing == ["monitoring.2008.production"]


def test_an_ambiguous_date_names_its_setting(here):
    content = TWO_MONTHS.format("03/04/2008", "04/04/2008").replace("month", "date")
    assert "'03/04/2008' is ambiguous" in (message := refusal(cdmrules.assess, case(content)))
    assert "dates: day_first" in message
    case(content, ", dates: day_first")
    assert value("monitoring.2008.first_day") == "2008-04-03"


def test_a_log_of_anode_effects(here):
    write("log.csv", "Timestamp,Duration (s)\n2008-01-05 03:10,30\n2008-01-05 03:10,90\n2008-02-11 23:59,240\n")
    text = case("month,production,cells\n2008-01,100,1\n2008-02,100,1\n")
    (here / text).write_text((here / text).read_text() + "anode_effect_log: {file: log.csv}\n")
    assert (value("monitoring.2008.aef"), value("monitoring.2008.aed")) == (3 / 60, 2)


MONTHLY = [
    {
        "month": f"2009-{month:02}",
        "production": 250 * calendar.monthrange(2009, month)[1],
        "aef": 0.2,
        "aed": 1.5,
        "electricity": 14,
    }
    for month in range(1, 13)
]


def test_a_period_takes_capacity_and_yearly_amounts_by_days():
    whole = cdmrules.verify("smelter", set={"monitoring": MONTHLY}).values
    halves = [
        cdmrules.verify("smelter", set={"monitoring": MONTHLY}, period=p).values
        for p in ("2009-01..2009-06", "2009-07..2009-12")
    ]
    assert halves[0]["MP"] == {"2009": 250 * 181}
    assert halves[0]["MP_historic"]["2009"] == pytest.approx(65100 * 181 / 365)
    assert sum(half["ER"]["2009"] for half in halves) == pytest.approx(whole["ER"]["2009"])


def test_a_period_cannot_cut_a_record():
    assert "cuts this record" in refusal(
        cdmrules.verify, "smelter", set={"monitoring": MONTHLY}, period="2009-01-15..2009-06-30"
    )
    assert "this row is for the whole year" in refusal(cdmrules.verify, "smelter", period="2009-01..2009-06")
    assert list(cdmrules.verify("smelter", period="2009..2010").values["ER"]) == ["2009", "2010"]
