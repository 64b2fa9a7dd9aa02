"""Months in which a potline stands still, strikes or ramps up. All figures are made up, and worked out by hand."""

import pytest

import cdmrules

WORKING = {"production": 5000, "aef": 0.2, "aed": 1.5, "electricity": 14.5, "current_efficiency": 0.94}
COUNTED = {**WORKING, "cells": 100, "anode_effects": 600}


def assess(usual, **months):
    rows = [{"month": f"2008-{month:02}", **months.get(f"m{month}", usual)} for month in range(1, 13)]
    return cdmrules.assess("smelter", set={"monitoring": rows}).to_dict()


def pfc_tonnes(result):
    return result["values"]["PE_PFC"]["2008"]


def record_questions(result):
    return [own for own in result["findings"] if own["rule"] in ("records", "odd_month") and own["kind"] == "CL"]


@pytest.mark.parametrize("usual", [WORKING, COUNTED], ids=["no cells", "cells"])
@pytest.mark.parametrize("filler", [None, 0], ids=["blanks", "zeros"])
def test_an_idle_month_takes_only_its_metal_away(usual, filler):
    idle = {name: filler for name in usual if filler is not None} | {"production": 0}
    result = assess(usual, m6=idle)
    assert pfc_tonnes(result) == pytest.approx(pfc_tonnes(assess(usual)) * 11 / 12)
    assert record_questions(result) == []


@pytest.mark.parametrize("rates", [{}, {"aef": 0, "aed": 0}], ids=["blanks", "zeros"])
def test_cells_listed_in_an_idle_month_do_not_dilute_the_rates(rates):
    result = assess(COUNTED, m6={"production": 0, "cells": 100, **rates})
    assert pfc_tonnes(result) == pytest.approx(pfc_tonnes(assess(COUNTED)) * 11 / 12)
    assert record_questions(result) == []


def test_a_blank_rate_stays_unknown_while_cells_have_anode_effects():
    result = assess(COUNTED, m6={"production": 0, "cells": 100, "anode_effects": 50})
    assert pfc_tonnes(result) is None


def test_a_row_with_no_technology_beside_one_that_has_it_is_refused():
    rows = [{"year": 2008, "technology": "HSS", "production": 15000}, {"year": 2008, "production": 45000}]
    with pytest.raises(cdmrules.InputError, match="this row names no technology"):
        cdmrules.assess("smelter", set={"monitoring": rows})


def test_a_working_month_may_not_use_no_electricity():
    with pytest.raises(cdmrules.InputError, match="electricity"):
        assess(WORKING, m6={**WORKING, "electricity": 0})


def test_a_month_of_strike_counts_with_all_its_power():
    result = assess(WORKING, m6={**WORKING, "production": 900, "electricity": 27.5})
    assert result["values"]["E_project"]["2008"] == pytest.approx((55000 * 14.5 + 900 * 27.5) / 55900)


def test_a_whole_year_may_not_use_as_much():
    with pytest.raises(cdmrules.InputError, match=r"27\.5 over the year"):
        assess({**WORKING, "electricity": 27.5})


def test_anode_effects_follow_production_while_it_ramps_up():
    pilot = {f"m{month}": {**WORKING, "production": 500, "aef": 0.1} for month in range(1, 7)}
    result = assess({**WORKING, "production": 9500, "aef": 0.6}, **pilot)
    assert pfc_tonnes(result) == pytest.approx(pfc_tonnes(assess(WORKING)) * (500 * 0.1 + 9500 * 0.6) / 10000 / 0.2)
