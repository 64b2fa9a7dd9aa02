"""Margins and obstacles, against figures worked by hand."""

import pytest

import cdmrules
from cdmrules.common.problems import InputError

PACK = """
format: 1
title: Pumps (illustrative)
version: "1"
source: Made up
inputs:
  power: {title: Power, clause: "1", unit: MW, min: 0}
  licensed: {title: Licensed, clause: "1", type: boolean, default: "true"}
gates:
  size: {title: Size, clause: "1"}
rules:
  is_small:
    title: The pump is small
    clause: "1"
    gate: size
    holds: power <= quantity(15, 'MW')
"""


def pumps(folder, power, more=""):
    (folder / "pumps").mkdir()
    (folder / "pumps/pack.yaml").write_text(PACK + more)
    (folder / "case.yaml").write_text(f"format: 1\nmethodology: pumps\nname: Pump\npower: {power}\n")
    return cdmrules.assess(folder / "case.yaml", packs=folder / "pumps")


def settings(result):
    return {own["id"]: (own["nature"], [c["set"] for c in own["changes"]]) for own in result.obstacles["rules"]}


def test_margins_in_plants():
    # 4 plants in the host and 6 with its neighbours, of which 4 are HSS and 2 PFPB. 4 of 8 passes, and 4 of 9 fails.
    texts = [margin["text"] for margin in cdmrules.assess("smelter").margins]
    assert "Three more plants of another technology would fail the 50% test." in texts
    assert "Two more PFPB plants would make that technology common practice." in texts
    assert "One more plant in the host country would narrow the area." in texts
    assert "Two plants fewer in the area would widen it." in texts


def test_the_discount_rate_at_which_the_verdict_turns():
    # The project's best run has savings of 12.1 a year for 20 years against 60, or 11 against 54.
    def value(rate):
        annuity = (1 - (1 + rate) ** -20) / rate
        return max(12.1 * annuity - 60, 11 * annuity - 54)

    margins = {own["varied"]: own for own in cdmrules.assess("smelter-not-additional").margins}
    turn = margins["additionality.discount_rate"]["turn"]
    assert value(turn) < 0 < value(turn - 0.001)


def test_a_failed_share_says_what_it_lacks():
    # 15 of 150 plants: with 120 more, 135 of 270.
    result = cdmrules.assess("area-iai")
    assert "The 50% test would pass with 120 more HSS plants." in [margin["text"] for margin in result.margins]
    assert settings(result)["technology_is_prevalent"] == ("past", ["iai_plant_counts.HSS.plants=135"])


def test_a_rule_that_declares_nothing_has_a_margin(tmp_path):
    assert [m["text"] for m in pumps(tmp_path, 12).margins] == ["The pump is small: 12 against 15 MW, 3 MW to spare."]


def test_an_unmarked_input_is_no_free_choice(tmp_path):
    result = pumps(tmp_path, 20)
    assert settings(result) == {"is_small": (None, ["power=15"])}
    assert "Inputs not known to be free" in str(result) and "Choices of design" not in str(result)


def test_it_says_when_no_change_is_found(tmp_path):
    result = pumps(tmp_path, 12, "  never: {title: Never, clause: '1', gate: size, holds: licensed and not licensed}\n")
    assert settings(result) == {"never": (None, [])}
    assert result.obstacles["together"] is None and "No change was found" in str(result)


def test_only_a_name_can_be_varied(tmp_path):
    with pytest.raises(InputError, match="cannot be varied"):
        pumps(tmp_path, 12, "    margins: [{vary: [power * 2], says: Twice}]\n")


def test_several_obstacles_are_cleared_together():
    faults = {
        "project.measures": ["technology_substitution", "insulation"],
        "project.commercial_operation_since": "2006-03-01",
        "crediting_period.years": 12,
    }
    result = cdmrules.assess("smelter", set=faults)
    assert settings(result) == {
        "no_general_improvements": ("design", ["project.measures=[technology_substitution]"]),
        "has_operated_three_years": ("past", ["project.commercial_operation_since=2005-01-01"]),
        "period_is_within_limits": ("design", ["crediting_period.years=10"]),
    }
    assert {own["verdict"] for own in result.obstacles["rules"]} == {"not_eligible"}
    assert result.obstacles["together"]["verdict"] == "eligible"


def test_an_estimate_is_never_offered_as_a_choice():
    result = cdmrules.assess("smelter-not-additional")
    assert {own["nature"] for own in result.obstacles["rules"]} == {"estimate"}
    assert cdmrules.assess("smelter-not-additional", set=result.obstacles["together"]["set"]).verdict == "eligible"


def test_several_inputs_where_one_will_not_do():
    result = cdmrules.assess("tidal", set=["crediting_period.years=12", "crediting_period.renewable=true"])
    wanted = ["crediting_period.years=10", "crediting_period.renewable=false"]
    assert settings(result) == {"period_is_limited": ("design", wanted)}


def test_a_choice_of_design_comes_before_a_fact():
    # Five like projects, where three are allowed.
    like = "{capacity: 50, operating_since: 2008-01-01, cdm: false, different_technology: false}"
    result = cdmrules.assess("precedents", set=[f"projects.Farm {name}={like}" for name in "ABCDE"])
    assert [margin["turn"] for margin in result.margins] == [3]
    # Plants of 50 are out of range once the project is under 50 / 1.5.
    assert settings(result) == {"is_not_common": ("design", ["project.capacity=33.3"])}


def test_several_rows_where_one_will_not_do():
    result = cdmrules.assess("smelter", set=["lifetime.*.remaining_years=0"])
    (obstacle,) = result.obstacles["rules"]
    assert [own["input"] for own in obstacle["changes"]] == ["lifetime.1.remaining_years", "lifetime.2.remaining_years"]


def test_nothing_is_searched_until_it_is_asked_for(monkeypatch):
    monkeypatch.setattr("cdmrules.api.assessing.margins_of", lambda _: 1 / 0)
    result = cdmrules.assess("boiler")
    assert result.verdict == "eligible"
    with pytest.raises(ZeroDivisionError):
        result.to_json()


def test_a_margin_prints_the_value_that_was_tried():
    result = cdmrules.assess("investment", set=["benchmark=9.155%"])
    (margin,) = [own for own in result.margins if own["varied"] == "benchmark"]
    printed = margin["text"].split(" of ")[1].split(";")[0]
    assert margin["text"].endswith("it is 9.155%.")
    assert cdmrules.assess("investment", set=[f"benchmark={printed}"]).verdict != result.verdict
    assert cdmrules.assess("investment", set={"benchmark": round(margin["turn"] - 0.0001, 4)}).verdict == result.verdict


def test_a_remedy_that_earns_nothing_says_so():
    result = cdmrules.assess("smelter", set=["crediting_period.start=2020-01-01"])
    assert result.obstacles["together"]["credits"] == 0 and "would still earn nothing" in str(result)
    assert "'What it would take'" in " ".join(str(result).split())


@pytest.mark.parametrize(
    ("fault", "nature", "path"),
    [
        ("host_country=DE", None, None),
        ("additionality.discount_rate=8%", "estimate", "additionality.discount_rate"),
        ("project.primary_purpose=increase_production", "design", "project.primary_purpose"),
    ],
)
def test_remedies_are_sensible(fault, nature, path):
    first = cdmrules.assess("smelter", set=[fault]).obstacles["rules"][0]
    assert (first["nature"], [own["input"] for own in first["changes"]]) == (nature, [path] if path else [])


def test_the_design_changes_before_the_past():
    changes = [c for own in cdmrules.assess("krasnoyarsk-am00xx").obstacles["rules"] for c in own["changes"]]
    assert {own["nature"] for own in changes} == {"design"} and all(own["value"] for own in changes)


def test_a_remedy_that_raises_a_finding_says_so(here):
    usual = (
        '  is_usual: {title: Usual, clause: "1", finding: CL, otherwise: Small., holds: "power > quantity(16, \'MW\')"}'
    )
    result = pumps(here, 20, usual)
    assert result.obstacles["together"]["new_findings"] == 1
    assert "the case is eligible, with 1 new finding to answer." in " ".join(str(result).split())


def test_to_rename_the_sales_as_carbon_income_is_no_remedy():
    flows = [
        {"item": "plant", "kind": "investment", "from": 2012, "amount": -100},
        {"item": "power", "kind": "revenue", "from": 2013, "amount": 121},
    ]
    result = cdmrules.assess("investment", set={"cash_flows": flows, "tax_rate": 0, "benchmark": "10 %"})
    # A benchmark of 34.5% would be another project's. At 10%, a return of 99 just pays for an outlay of 90.
    assert settings(result) == {"is_not_attractive": ("estimate", ["cash_flows.power.2013.amount=98"])}


def test_a_verdict_that_turns_and_turns_back(here):
    # Gas earns 4.2 a year more than coal, for 19.3 more. With 10% more investment coal draws level where twenty years
    # are worth 5.0548, at 19.19%. No alternative then wins every run, so the cleanest is the baseline, until coal does.
    plants = {"project_without_cdm": (100, 2.5, 31.1, 0.5), "coal": (47.9, 7.7, 35.9, 1), "gas": (67.2, 6.1, 38.5, 0.7)}
    flows = [
        {"alternative": name, "item": item, "from": first, "to": last, "amount": amount}
        for name, (outlay, cost, sales, _) in plants.items()
        for item, first, last, amount in [
            ("investment", 2012, 2012, -outlay),
            ("maintenance", 2013, 2032, -cost),
            ("sales", 2013, 2032, sales),
        ]
    ]
    alternatives = [{"id": name, "legal": True, "barriers": [], "emissions": own[3]} for name, own in plants.items()]
    (here / "case.yaml").write_text("format: 1\nmethodology: combined-tool\nsimilar_activities: none\n")
    given = {"cash_flows": flows, "alternatives": alternatives, "technical_life": 20}
    results = [cdmrules.assess("case.yaml", set={**given, "discount_rate": rate}) for rate in (0.053, 0.2, 0.265)]
    assert [own.verdict for own in results] == ["eligible", "not_eligible", "eligible"]
    assert [own["turn"] for own in results[0].margins if own["varied"] == "discount_rate"] == [0.192]


def test_a_narrow_band_far_from_the_present_rate(here):
    # Made up, so that each NPV has several roots. A scan of every 0.05 point finds 7.1% to 7.5% not eligible.
    amounts = {
        "continue": {2018: 0},
        "project_without_cdm": {2018: -1000, 2019: 3623.5371, 2020: -4318.2946, 2021: 1697.0301},
        "fourth": {2018: -100, 2019: 474.8253, 2020: -841.7788, 2021: 660.31, 2022: -193.3805},
    }
    flows = [
        {"alternative": name, "item": "net_flow", "from": year, "amount": amount}
        for name, own in amounts.items()
        for year, amount in own.items()
    ]
    other = [("investment", 2018, 2018, -12), ("savings", 2019, 2024, 6), ("cleanup", 2045, 2045, -134)]
    flows += [dict(zip(("item", "from", "to", "amount"), row, strict=True), alternative="other") for row in other]
    emissions = {"continue": 0.9, "project_without_cdm": 0.85, "other": 1, "fourth": 0.8}
    alternatives = [{"id": name, "legal": True, "barriers": [], "emissions": own} for name, own in emissions.items()]
    (here / "case.yaml").write_text(
        "format: 1\nmethodology: combined-tool\ntool: combined-v07\nindicator: cost_benefit_ratio\n"
        "project: {start: 2018-02-01}\ncommon_practice: {project: {capacity: 9}, projects: []}\n"
    )
    given = {"cash_flows": flows, "alternatives": alternatives}
    results = [cdmrules.assess("case.yaml", set={**given, "discount_rate": rate}) for rate in (0.07, 0.075, 0.364)]
    assert [own.verdict for own in results] == ["eligible", "not_eligible", "eligible"]
    assert [own["turn"] for own in results[2].margins if own["varied"] == "discount_rate"] == [0.075]


def test_a_levelised_cost_is_held_against_its_own_benchmark():
    # 100 for 1,000 units a year later at 10% costs 0.11. The cheapest run has 10% less investment: 0.099.
    given = {"indicator": "levelised_cost", "benchmark": "10 %", "benchmark_cost": 0.09, "tax_rate": 0}
    tables = {
        "cash_flows": [{"item": "investment", "from": 2012, "amount": -100}],
        "output": [{"year": 2013, "quantity": 1000}],
    }
    result = cdmrules.assess("investment", set=given | tables)
    text = " ".join(str(result).split())
    assert "stays above the benchmark cost" in text and "It is 0.11, against a benchmark cost of 0.09." in text
    assert "The verdict turns at a benchmark cost of 0.099; it is 0.09." in text


def test_a_run_may_be_justified_and_the_plant_is_never_misstated():
    flows = [{"item": "plant", "from": 2012, "amount": -100}, {"item": "power sales", "from": 2013, "amount": 105}]
    (rule,) = cdmrules.assess("investment", set={"cash_flows": flows, "tax_rate": 0, "benchmark": "10 %"}).obstacles[
        "rules"
    ]
    assert "give each a justification" in rule["advice"]
    assert "power sales" in rule["advice"]
    assert "emissions=" not in str(cdmrules.assess("smelter-not-additional", set={"additionality.discount_rate": 0.17}))


def test_a_search_that_runs_out_of_steps_says_so(monkeypatch):
    assert not cdmrules.assess("smelter-not-additional").obstacles["ran_out"]
    monkeypatch.setattr("cdmrules.analyses.margins.remedies.MOST_STEPS", 1)
    result = cdmrules.assess("smelter-not-additional")
    assert (result.verdict, result.obstacles["ran_out"]) == ("not_eligible", True)
    assert "stopped at its limit of work" in " ".join(str(result).split())
