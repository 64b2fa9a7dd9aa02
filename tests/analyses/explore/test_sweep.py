import shutil
import statistics

import numpy as np
import pytest

import cdmrules
from cdmrules.analyses.explore.statistics import Tally
from support import ROOT, command, refusal, write


def names(step):
    return [step["name"], *(name for inner in step["inputs"] for name in names(inner))]


def test_explain_reaches_inputs_with_their_lines():
    text = str(cdmrules.explain("smelter", "ER[2009]"))
    assert "history.2006.aef = 0.95 1/cell-day" in text and "Source: smelter.yaml:63" in text
    assert names(cdmrules.explain("smelter", "ER[2009]", depth=1).explanations[0]) == [
        "ER[2009]",
        "BE[2009]",
        "PE[2009]",
        "LE[2009]",
    ]
    assert "It has ER[2008], ER[2009], ER[2010]." in refusal(cdmrules.explain, "smelter", "ER[2020]")


def test_explain_runs_from_a_credit_to_the_duct():
    below = names(cdmrules.explain("smelter-monthly", "CER[2008]").explanations[0])
    assert "readings.2008-03-12 02:50.cf4" in below


def test_differences_add_up_to_the_whole():
    result = cdmrules.compare("smelter-ex-ante", "smelter", "area-host")
    totals = [sum(case["values"]["ER"].values()) for case in result.cases]
    assert [case["name"] for case in result.cases][1:4] == ["Grid for coal", "More output", "Cheaper conversion"]
    for difference in result.differences:
        assert sum(cause["effect"] for cause in difference["causes"]) == pytest.approx(
            totals[difference["case"]] - totals[0], abs=1e-6
        )
    assert result.differences[2]["gates"] == ["baseline", "additionality"]


def test_what_an_interpretation_is_worth():
    lines = {
        (line["option"], line["choice"]): line
        for line in cdmrules.compare("smelter", interpretations=True).interpretations
    }
    # In 2008, 5,100 t move from the expanded rates to the historic ones.
    worth = 5100 * (0.873021 - 0.06 + (16.6 - 14.7) * 1.027781)
    assert lines["production_split", "literal"]["difference"] == pytest.approx(worth, abs=0.02)
    assert lines["area_fallback", "continent_first"]["verdict"] == "undetermined"


def test_vary_marks_where_the_verdict_flips():
    points = cdmrules.sweep("smelter", vary=["baseline_pfc.manual_termination=93 %:97 %:5"])["vary"]["points"]
    assert [(point["verdict"], point["flips"]) for point in points[1:4]] == [
        ("not_eligible", False),
        ("eligible", True),
        ("eligible", False),
    ]


def test_vary_agrees_with_assess():
    paths = ["history.2006.aef", "supply.2008.grid_losses"]
    for point in cdmrules.sweep("smelter", vary=[f"{paths[0]}=0.5:1.5:3", f"{paths[1]}=0:0.2:2"])["vary"]["points"]:
        assert point["result"] == pytest.approx(
            sum(cdmrules.assess("smelter", set=dict(zip(paths, point["at"], strict=True))).values["ER"].values())
        )


def test_solve():
    assert cdmrules.sweep("smelter", solve="baseline_pfc.manual_termination", gate="method")["solve"][
        "value"
    ] == pytest.approx(0.95)
    found = cdmrules.sweep("smelter", solve="monitoring.2009.aef", target="ER[2009]=150000")["solve"]
    assert found["value"] == pytest.approx(0.18 * (1 + 9873.284936 / 26872.860672))
    assert cdmrules.sweep("smelter", solve="monitoring.2009.aef")["solve"]["value"] is None


def test_tornado():
    bars = {bar["input"]: bar for bar in cdmrules.sweep("smelter")["tornado"]}
    assert bars["monitoring.aef"]["low"] - bars["monitoring.aef"]["high"] == pytest.approx(0.2 * 78055.707341)


def test_one_coefficient_in_many_rows_is_one_draw():
    result = cdmrules.sweep("krasnoyarsk", samples=200_000, seed=1)
    prebake = 11452 + 20978 + 20291  # the report's three PFPB potrooms in 2008
    expected = (prebake**2 + (169731 - prebake) ** 2) ** 0.5 * 0.12 / 1.96
    assert len(result.drawn) == 2
    assert result.summary["ER"]["2008"]["sd"] == pytest.approx(expected, rel=0.01)
    assert result.summary["ER"]["2008"]["p97_5"] == pytest.approx(169731.7 + 1.96 * expected, rel=0.002)


def test_the_chance_of_eligibility_and_the_seed():
    options = {"samples": 100_000, "set": {"baseline_pfc.manual_termination": {"value": 0.96, "uncertainty": "4 %"}}}
    normal = statistics.NormalDist(0.96, 0.96 * 0.04 / 1.96)
    result = cdmrules.sweep("smelter", seed=5, **options)
    assert result.verdicts["eligible"] == pytest.approx((normal.cdf(1) - normal.cdf(0.95)) / normal.cdf(1), abs=0.005)
    assert (
        result.to_json()
        == cdmrules.sweep("smelter", seed=5, **options).to_json()
        != cdmrules.sweep("smelter", seed=6, **options).to_json()
    )


@pytest.mark.parametrize("shape", ["normal", "lognormal", "capped"])
def test_streamed_statistics_match_numpy(shape):
    values = np.random.default_rng(1).normal(size=300_000)
    values = {"normal": values + 1e6, "lognormal": np.exp(values), "capped": np.maximum(values, 0.5)}[shape]
    tally = Tally()
    for chunk in np.array_split(values, 10):
        tally.add(chunk)
    expected = [values.mean(), values.std(ddof=1), *np.percentile(values, [2.5, 50, 97.5])]
    assert list(tally.summary().values()) == pytest.approx(expected, abs=2e-3)
    assert sum(bar["share"] for bar in tally.histogram()) == pytest.approx(1)


def test_one_bad_file_does_not_stop_a_portfolio(here):
    (here / "all").mkdir()
    for number in range(44):
        shutil.copy(ROOT / "cases/smelter.yaml", f"all/{number:02}.yaml")
    write("all/07.yaml", "format: [")
    done = command("assess", "all")
    assert (done.returncode, done.stdout.count("503,621")) == (2, 43)
    assert "44 cases: 43 eligible, 1 error." in done.stdout and "07.yaml:1" in done.stderr
