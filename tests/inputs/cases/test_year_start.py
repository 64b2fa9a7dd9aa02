"""Years that start on another day than 1 January. Expected values are sums of the months, by hand."""

from datetime import date

import pytest

import cdmrules

MONTHS = [f"{2019 + (at > 8)}-{(at + 3) % 12 + 1:02}" for at in range(12)]  # April 2019 to March 2020


def used(supply, **more):
    case = {"format": 1, "methodology": "electricity-consumption", "year_starts": "04-01", "supply": supply, **more}
    return cdmrules.assess(case).to_dict()


def bills(labels):
    return [{**label, "grid_mwh": 100 + at, "captive_mwh": 0} for at, label in enumerate(labels)]


@pytest.mark.parametrize("written", ["04-01", "4-1", "1 April", "April 1", "1st Apr", "April"])
def test_twelve_months_from_april_are_one_year(written):
    result = used(bills({"month": month} for month in MONTHS), year_starts=written)
    assert result["values"]["electricity_used"] == {"2019": 1266}
    assert result["year_starts"] == "04-01"
    assert not [finding for finding in result["findings"] if finding["rule"] == "records"]
    assert "Each year runs from 1 April" in result["caveats"][0]


@pytest.mark.parametrize("written", ["01/04", "13-01", "02-29", "2019-04-01", "soon"])
def test_a_start_that_is_in_doubt_is_refused(written):
    with pytest.raises(cdmrules.InputError, match="like 04-01"):
        used([], year_starts=written)


@pytest.mark.parametrize("year", ["2019", "2019-20", "2019/2020", "2019-2020", "FY2020"])
def test_a_fiscal_year_that_is_the_cases_own_goes_by_its_start(year):
    assert used(bills([{"year": year}]))["values"]["electricity_used"] == {"2019": 100}


def test_a_fiscal_year_from_another_month_is_shared_by_days():
    result = used(bills([{"year": "2019-20"}]), reading={"fiscal_year": "July"})
    assert result["values"]["electricity_used"] == pytest.approx({"2019": 100 * 275 / 366, "2020": 100 * 91 / 366})


def test_january_after_december_under_one_year_stays_in_that_year():
    labels = [{"year": 2019, "month": f"{date.fromisoformat(month + '-01'):%b}"} for month in MONTHS]
    assert used(bills(labels))["values"]["electricity_used"] == {"2019": 1266}


def test_a_bill_across_the_start_is_shared():
    result = used([{"from": "2019-03-22", "to": "2019-04-20", "grid_mwh": 300, "captive_mwh": 0}])
    assert result["values"]["electricity_used"] == pytest.approx({"2018": 100, "2019": 200})


def test_a_setting_moves_the_start_before_the_records_are_read():
    case = {"format": 1, "methodology": "electricity-consumption", "supply": bills({"month": own} for own in MONTHS)}
    assert list(cdmrules.assess(case).values["electricity_used"]) == ["2019", "2020"]
    assert list(cdmrules.assess(case, set={"year_starts": "04-01"}).values["electricity_used"]) == ["2019"]
