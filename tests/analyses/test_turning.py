"""An aim saves trials. Where there is one turn, it never changes the answer."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cdmrules.analyses.margins.traces import Trace, first_overtaking
from cdmrules.analyses.turning import first_turn


def search(turn, aim):
    trials = []

    def has_turned(steps):
        trials.extend([steps] if steps else [])
        return steps >= turn if turn > 0 else steps <= turn

    return first_turn(has_turned, [1000], {1: 1000, -1: 1000}, aim=aim), trials


@given(st.integers(-1000, 1000).filter(bool), st.floats(0, 1) | st.none())
def test_the_worst_aim_costs_four_trials(turn, part):
    found, trials = search(turn, lambda near, far: part)
    assert found == turn
    assert len(trials) <= 2 + 4 + 10  # a probe each way, the aims, and the halvings of 1,000


@pytest.mark.parametrize("way", [1, -1])
def test_a_true_aim_needs_only_the_two_steps_beside_the_turn(way):
    found, trials = search(way * 337, lambda near, far: (way * 336.5 - near) / (far - near))
    assert (found, [steps for steps in trials if abs(steps) != 1000]) == (way * 337, [way * 337, way * 336])


def trace(wins, coal, gas, rate=0):
    values = {("wins", ()): wins, ("NPV", ("coal",)): coal, ("NPV", ("gas",)): gas, ("rate", ()): rate}
    return Trace(values, {("wins", ()): list(values)[1:]})


@pytest.mark.parametrize(
    ("near", "far", "part"),
    [
        (trace(True, -1, -9), trace(False, 3, -9), 0.25),  # past zero
        (trace(True, 10, 7), trace(False, 10, 11), 0.75),  # past another NPV
        (trace(True, 10, 7, rate=9), trace(False, 12, 8, rate=20), None),  # a rate is no NPV
        (trace(True, -1, -9), trace(True, 3, -9), None),  # and no decision changed
    ],
)
def test_where_one_figure_passes_another(near, far, part):
    assert first_overtaking(near, far) == part


def test_a_turn_is_found_beyond_states_that_cannot_be_told():
    def state(steps):
        return None if steps < 5 else "pass" if steps >= 37 else "fail"

    assert first_turn(state, [10, 100], {1: 100, -1: 100}) == 37
