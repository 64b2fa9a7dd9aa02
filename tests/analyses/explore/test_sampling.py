import statistics

import numpy as np
import pytest

import cdmrules
from cdmrules.analyses.explore.draws import Draw
from cdmrules.analyses.explore.statistics import Tally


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


def test_a_draw_cut_at_its_centre_is_half_a_normal():
    values = Draw(10, 0.196, low=10).sample(np.random.default_rng(1), 100_000)  # the deviation is 1
    assert values.min() >= 10 and values.mean() == pytest.approx(10 + (2 / np.pi) ** 0.5, abs=0.01)


def test_many_draws_are_held_a_batch_at_a_time(monkeypatch):
    sizes, sample = [], Draw.sample
    monkeypatch.setattr("cdmrules.analyses.explore.sampling.MOST_DRAWN", 6000)
    monkeypatch.setattr(Draw, "sample", lambda *given: sizes.append(given[-1]) or sample(*given))
    result = cdmrules.sweep("krasnoyarsk", samples=40_000, seed=1)
    assert max(sizes) == 3000 and sum(sizes) == 2 * 40_000
    assert result.summary["ER"]["2008"]["mean"] == pytest.approx(169731.7, rel=0.002)
    assert "Percentiles come from a histogram" in " ".join(str(result).split())
    assert "histogram" not in str(cdmrules.sweep("krasnoyarsk", samples=2**15))
