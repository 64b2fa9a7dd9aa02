"""Claims that must not pass, from the examples' separately calculated figures."""

import json

import pytest

import cdmrules
from support import ROOT, write

ER = {2008: 135189.5, 2009: 159873.3}  # of `smelter`; its three years earn 503,620
TWO_YEARS = {"crediting_period.years": 2}


def verified(*claims, case="smelter", **options):
    return cdmrules.verify(case, claimed=write("c.csv", "\n".join(["symbol,year,value", *claims])), **options)


def cars(result):
    return " ".join(finding["message"] for finding in result.findings if finding["kind"] == "CAR")


def test_the_likely_range_of_the_real_report():
    check = next(c for c in cdmrules.verify("krasnoyarsk").checks if (c["symbol"], c["year"]) == ("ER", 2008))
    assert (check["likely_low"], check["likely_high"]) == pytest.approx((165_000, 174_400), abs=250)


def test_one_rounding_is_likely_anywhere_in_its_digit(here):
    (check,) = verified("MP,2008,60000").checks
    assert (check["likely_low"], check["likely_high"]) == pytest.approx((59999.5005, 60000.4995), abs=0.001)


def test_the_roundings_of_many_records_mostly_cancel(here):
    """100 different outputs, each within 0.5: a standard deviation of the root of 100 / 12, and 3.29 of those."""
    days = (f"2008-{1 + n // 25:02}-{1 + n % 25:02},{100 + n},1,1,1,1,0.1,0.1,VSS" for n in range(100))
    write("a.csv", "\n".join(["date,production,aef,aed,baseline_aef,baseline_aed,slope,c2f6_ratio,technology", *days]))
    exact = "exact: [aef, aed, baseline_aef, baseline_aed, slope, c2f6_ratio]"
    case = write("a.yaml", f"format: 1\nmethodology: ji-pfc-slope\nmonitoring: {{file: a.csv}}\n{exact}")
    (check,) = verified("BE,2008,11093", case=case).checks
    assert (check["high"] - check["computed"]) / 0.742 == pytest.approx(50)
    assert (check["likely_high"] - check["computed"]) / 0.742 == pytest.approx(9.5, abs=0.7)


@pytest.mark.parametrize("claim", ["CER,,600000", "CER,,515000", "ER,,6e5", "CER,2009,2e5"])
def test_a_material_overstatement_is_a_car_however_it_is_written(here, claim):
    result = verified(claim)
    assert (result.exit_code, result.materiality[-1]["material"]) == (1, True)


@pytest.mark.parametrize(
    ("claims", "words"),
    [
        (["ER,2008,135190", "ER,2009,159873", "ER,2010,208559", "ER,,504000"], "ER[2010] give 503,622"),
        (["BE,2009,1610210", "PE,2009,1443882", "LE,2009,6454", "ER,2009,159900"], "give 159,874"),
        (["ER,2009,159873", "CER,2009,160500"], "ER[2009] give 159,873"),
    ],
)
def test_claims_must_agree_with_each_other(here, claims, words):
    assert words in cars(verified(*claims))


def test_claims_that_agree_raise_nothing(here):
    result = verified("BE,2009,1610900", "PE,2009,1443882", "LE,2009,6454", "ER,2009,160564", "CER,2009,160563")
    assert result.exit_code == 0


def test_a_total_must_match_the_parts_claimed_in_a_table(here):
    assert "give 169,73" in cars(verified("ER,2008,170500", case="krasnoyarsk"))


@pytest.mark.parametrize("claim", ["ER,,503621", "ER,2010,208559", "CER,2007,1000", "ER,2015,1000"])
def test_time_that_cannot_be_credited(here, claim):
    assert "it counts time that cannot be credited" in cars(verified(claim, set=TWO_YEARS))


def test_a_claim_for_the_credited_time_agrees(here):
    result = verified(f"ER,,{sum(ER.values()):.0f}", "ER,2010,0", "BE,2010,0", set=TWO_YEARS)
    assert [check["status"] for check in result.checks] == ["agrees"] * 3


def test_a_claim_that_cannot_be_recomputed_is_no_pass(here):
    result = verified("CER,,900000", set={"anodes.2009": None})
    assert result.exit_code == 3
    assert any("the case lacks anodes.2009.consumption" in finding["message"] for finding in result.findings)


@pytest.mark.parametrize("claim", ["CER,,1", "CER,,0", "ER,2009,2", "PE,2009,7"])
def test_no_cause_is_guessed_from_one_digit(here, claim):
    assert verified(claim).checks[0]["cause"] == ""


def test_the_plan_of_evidence():
    """Every tonne is in proportion to production, and to the slope: 2% of either is just material."""
    plan = {entry["input"]: entry for entry in cdmrules.verify("krasnoyarsk").to_dict()["evidence"]}
    baseline, project = 1_022_221, 558_215
    assert [entry["tonnes"] for entry in plan.values()] == sorted((e["tonnes"] for e in plan.values()), reverse=True)
    for name, tonnes, direction in [
        ("baseline_aef", baseline, "too_high"),
        ("aed", project, "too_low"),
        ("production", baseline - project, "too_high"),
    ]:
        entry = plan[f"monitoring.{name}"]
        assert (entry["one_percent"], entry["overstates_if"]) == (pytest.approx(tonnes / 100, rel=1e-3), direction)
        assert entry["material_error"] == pytest.approx(0.02 * (baseline - project) / tonnes, rel=0.03)
        assert (entry["values"], entry["without_source"]) == (50, 0)


def test_the_plan_names_the_cross_check_that_a_slip_would_trip():
    plan = {entry["input"]: entry for entry in cdmrules.verify("smelter").to_dict()["evidence"]}
    assert "supply_matches_consumption" in [each["rule"] for each in plan["monitoring.electricity"]["cross_checks"]]
    # A row is compared with the median of the rows, which moves with them.
    assert "historic_electricity_is_usual" not in [each["rule"] for each in plan["history.electricity"]["cross_checks"]]


def test_a_record_of_the_first_release_is_read(monkeypatch):
    monkeypatch.chdir(ROOT / "tests/compatibility/format-1")
    against = cdmrules.verify("cases/krasnoyarsk.yaml", against="record.json").against
    assert (against["stands"], against["results"]) == (True, [])
    assert "pack ji-pfc-slope changed" in against["changes"]


@pytest.mark.parametrize(
    "claims",
    [
        ["ER,2008,135190", "ER,2009,159873", "ER,2010,208558", "CER,,508000"],
        ["ER,,503621", "CER,2008,136500", "CER,2009,161500", "CER,2010,210500"],
        ["BE,2009,1610210", "PE,2009,1443882", "LE,2009,6454", "CER,2009,161000"],
        ["BE,2009,1610210", "PE,2009,1443882", "ER,2009,162500"],
        ["BE,2008,2e6"],
    ],
)
def test_too_many_credits_that_only_follow_from_the_claims(here, claims):
    assert verified(*claims).exit_code == 1


def test_fewer_credits_than_reductions_are_no_contradiction(here):
    assert verified("ER,2008,135190", "ER,2009,159873", "ER,2010,208558", "CER,,503000").exit_code == 0


def test_coarse_claims_of_rows_add_up(here):
    """Two potrooms of 7,505 t and 7,203 t, each within a unit of one digit."""
    rows = [{"year": 2008, "potline": n, "technology": "VSS", "production": t} for n, t in ((1, 41822), (2, 40137))]
    rest = {"aef": 0.42, "aed": 2.59, "baseline_aef": 0.76, "baseline_aed": 2.5, "slope": 0.032, "c2f6_ratio": 0.044}
    case = write("a.yaml", f"format: 1\nmethodology: ji-pfc-slope\nmonitoring: {[row | rest for row in rows]}")
    claims = write("c.csv", "symbol,year,potline,value\nER_potline,2008,1,8e3\nER_potline,2008,2,8e3")
    assert "The claims make ER[2008] 16,000, against 14,708" in cars(cdmrules.verify(case, claimed=claims))


def test_a_period_that_leaves_no_claim_is_no_pass(here):
    assert verified("CER,2009,900000", case="smelter-monthly", period="2008-04..2008-09").exit_code == 3


def test_a_gate_that_the_record_does_not_know_is_no_fault_unless_it_fails(here):
    cdmrules.verify("smelter", record="record.json")
    record = json.loads((here / "record.json").read_text())
    del record["results"]["gates.additionality"]
    (here / "record.json").write_text(json.dumps(record))
    against = cdmrules.verify("smelter", against="record.json").against
    assert against == {"stands": True, "changes": ["gates.additionality was added"], "results": []}
    against = cdmrules.verify("smelter", against="record.json", set=["additionality.discount_rate=8%"]).against
    assert not against["stands"] and "verdict changed from eligible to not_eligible" in against["results"]
