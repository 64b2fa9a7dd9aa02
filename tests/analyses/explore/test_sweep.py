from fractions import Fraction

import pytest

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.explore.grid import read_axis, steps_before
from support import example, refusal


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


def test_an_axis_has_even_steps_and_stays_in_range():
    base = Assessment(example("smelter"))
    multiples = read_axis(base, "monitoring.2009.aef=x0.5:x1.5:3")
    assert (multiples.points, multiples.unit) == ([Fraction(1, 2), 1, Fraction(3, 2)], "times")
    assert [move.value for move in multiples.moves(0)] == [Fraction(9, 100)]  # half of 0.18
    assert [move.value for move in multiples.lever.scaled(-1)] == [0]


def test_a_point_is_compared_with_the_one_before_it_on_each_axis():
    assert [steps_before(at) for at in ((0, 0), (0, 2), (1, 2))] == [[], [(0, 1)], [(0, 2), (1, 1)]]


def test_the_questions_are_checked_before_the_case_is_read():
    assert "Add --solve PATH." in refusal(cdmrules.sweep, "nothing.yaml", gate="method")
    assert "from 1 to 1,000,000,000" in refusal(cdmrules.sweep, "nothing.yaml", samples=0)
