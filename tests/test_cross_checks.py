"""AM00XX's cross-checks as a user meets them: the tonnes at stake, worked by hand, and silence on sound cases."""

import pytest

import cdmrules
from support import ROOT, write

# From the example `smelter` and its separate calculation.
EF_2008, PE_PFC_2008, PE_PFC, ER_2008, TRUCKS_2008 = 1.0277809, 33591.076, 78055.707, 135189.518, 1161.6
CAMPAIGN = "project_pfc.2008-03-15"
SECOND_LEG = {"distance": 10, "trips": 33, "load": 1000, "tef": 28}
AT_STAKE = {
    "transport_is_counted[2008]": ({"project.purchased_green_anodes": False}, TRUCKS_2008),
    "anodes_carried_match[2008]": ({"transport.2008.rail": SECOND_LEG}, (TRUCKS_2008 + 9.24) / 2),
    "anodes_match_metal[2008]": ({"anodes.2008.consumption": 3300}, TRUCKS_2008 * (19800 - 3300) / 33000),
    "transport_factor_is_plausible[2008,truck]": ({"transport.2008.truck.tef": 0.055}, (0.24 - 0.055) * 640 * 1.65),
    "supply_matches_consumption[2008]": ({"monitoring.2008.electricity": 13.6}, 60000 * EF_2008),
    "electricity_is_attainable[2008]": ({"monitoring.2008.electricity": 11.7}, 3 * 60000 * EF_2008),
    "electricity_is_usual[2008]": ({"monitoring.2008.electricity": 12.4}, 2 * 60000 * EF_2008),
    "anode_effects_occur[2008]": ({"monitoring.2008.aef": 0}, 0.32 * 60000),
    "anode_effects_are_usual[2008]": ({"monitoring.2008.aef": 0.03}, PE_PFC_2008 * (0.168 - 0.054) / 0.54),
    "campaign_coefficient_is_usual[2008-03-15]": ({f"{CAMPAIGN}.coefficient": 0.0133}, PE_PFC * 0.1297 / 0.133),
    "campaign_ratio_is_usual[2008-03-15]": ({f"{CAMPAIGN}.c2f6_ratio": 0}, PE_PFC * 0.121 * 9200 / 6960),
    "campaign_uncertainty_is_usual[2008-03-15]": ({f"{CAMPAIGN}.uncertainty": 0}, PE_PFC * 0.06 / 1.12),
    # Historic electricity is capped at 16.6 in 2008 and 16.9 after; at the median, 2006 would give a mean of 16.8665.
    "historic_electricity_is_usual[2006]": (
        {"history.2006.electricity": 19.7},
        0.1 * 64200 / 191700 * 65100 * (1.0075838 + 1.0650467),
    ),
    "historic_output_is_usual[2007]": (
        {"history.2007.production": 642000, "history.*.electricity": 16.6},
        (0.8 + 2.1 * 1.0075838) * 30900 + (0.8 + 2.1 * 1.0650467) * 35900,
    ),
    "benchmarks_are_not_stale[2008]": ({"benchmarks.2006.HSS.year": 2001}, ER_2008),
    "neighbours_are_near": ({"neighbours": ["CN", "BH"]}, 503620),
}


def raised(result):
    """The CARs and CLs, but for the barriers that the example leaves without evidence."""
    graver = [finding for finding in result["findings"] if finding["kind"] in ("CAR", "CL")]
    return {f["name"].replace(" ", ""): f for f in graver if f["rule"] != "additionality.barriers_have_evidence"}


@pytest.mark.parametrize("name", AT_STAKE)
def test_a_slip_is_priced(name):
    changes, tonnes = AT_STAKE[name]
    assert raised(cdmrules.assess("smelter", set=changes))[name]["tonnes"] == pytest.approx(tonnes, rel=1e-5)


def test_a_marked_second_leg_adds_its_emissions_and_raises_nothing():
    result = cdmrules.assess("smelter", set={"transport.2008.rail": SECOND_LEG | {"leg": 2}})
    assert (result.values["LE_transport"]["2008"], raised(result)) == (pytest.approx(TRUCKS_2008 + 9.24), {})


@pytest.mark.parametrize("name", ["smelter", "smelter-monthly", "smelter-ex-ante", "smelter-renewed", "area-iai"])
def test_sound_examples_and_their_scenarios_raise_nothing(name):
    assert raised(cdmrules.assess(name)) == {}
    if name == "smelter-ex-ante":
        assert [rule for case in cdmrules.compare(name)["cases"] for rule in raised(case)] == []


def test_a_weak_half_year_with_a_yearly_supply_raises_nothing(here):
    months = [f"2008-{month:02},{8000 if month < 7 else 2000},0.3,1.8,14.6" for month in range(1, 13)]
    write("months.csv", "\n".join(["month,production,aef,aed,electricity", *months]))
    before, _, after = (ROOT / "cases/smelter.yaml").read_text(encoding="utf-8").partition("\nmonitoring:")
    write("case.yaml", before + "\nmonitoring: {file: months.csv}\n" + after[after.index("\nsupply:") :])
    found = raised(cdmrules.verify("case.yaml", period="2008-07-01..2008-12-31"))
    assert [name for name in found if name.startswith(("supply", "anode", "output", "capacity"))] == []
