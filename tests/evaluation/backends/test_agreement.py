"""The other readings of the same definitions agree with the exact one."""

import importlib.util
import random
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import headline_cells, result_total
from cdmrules.analyses.audit.rounding import rounded_terms, rounding_bounds
from cdmrules.analyses.explore.sampling import Model
from cdmrules.evaluation.backends.arrays import FALSE, TRUE
from cdmrules.evaluation.backends.rete import ALL_GATES, Network
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Datum
from cdmrules.inputs.cases.reader import read_case
from cdmrules.inputs.parsing.ranges import in_range
from cdmrules.language.definitions import Gate, Rule
from cdmrules.language.values import Unknown
from support import EXAMPLES, example, numbers_of, pack, shaken

VARIED = ["smelter", "smelter-ex-ante", "smelter-not-additional", "krasnoyarsk", "investment", "grid", "inventory"]
VARIED += ["campaign-average", "campaign-real-time", "second-period", "precedents", "smelter-undetermined"]


def inside_rounding(case, generator):
    changed, moved = case.copy(), {}
    for cell, datum in numbers_of(case):
        step = generator.choice([-1, 1, Fraction(generator.randint(-99, 99), 100)])
        value = datum.value + datum.half_digit * step
        if cell[0] not in case.exact and in_range(case.pack, case.pack[cell[0]], value):
            changed.put(cell, moved.setdefault(datum, Datum(value, datum.place)))
    return changed


def assert_bounds_hold(case, cells, points):
    terms, generator = rounded_terms(case), random.Random(1)
    bounds = rounding_bounds(terms, [terms.cell(*cell) for cell in cells])
    for _ in range(points):
        evaluation = Evaluation(inside_rounding(case, generator))
        for cell, limits in zip(cells, bounds, strict=True):
            if type(value := evaluation.value(*cell)) is not Unknown:
                assert limits[0] <= value <= limits[1], cell


@pytest.mark.parametrize("name", VARIED)
def test_intervals_hold_random_points(name):
    assert_bounds_hold(example(name), headline_cells(Evaluation(example(name))), 15)


def _combined(parts):
    forms = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "min({}, {})", "max({}, {})", "abs({} - {})"]
    forms += ["({0} if {0} > {1} else c)", "argmin([(a, {}), (b, {})])", "sum(x for x in [{}, {}] if x >= b)"]
    return st.builds(str.format, st.sampled_from(forms), parts, parts)


FORMULAS = st.recursive(st.sampled_from(["a", "b", "c", "2"]), _combined, max_leaves=7)
WRITTEN = st.lists(st.sampled_from(["1", "2", "2.0", "-1", "0.4", "1.9", "-3.25"]), min_size=3, max_size=3)


def trial_case(folder, formula, written):
    inputs = "".join(f"  {name}: {{title: T, clause: A}}\n" for name in "abc")
    values = "".join(f"{n}: {{value: {v}, uncertainty: 50 %}}\n" for n, v in zip("abc", written, strict=True))
    case = pack(
        f'headline: [x]\ninputs:\n{inputs}figures:\n  x: {{title: X, clause: A, formula: "{formula}"}}\n', values
    )
    return read_case(folder / case, (folder / "trial",))


@given(FORMULAS, WRITTEN)
def test_intervals_are_sound_through_min_max_choices_and_division(here, formula, written):
    assert_bounds_hold(trial_case(here, formula, written), [("x", ())], 25)


def assert_arrays_agree(case, seed, size):
    model = Model(Assessment(case))
    drawn = model.draw(np.random.default_rng(seed), size)
    *figures, gates = model.run(drawn, size)
    for index in range(size):
        exact = Assessment(model.evaluation_at(drawn, index).case)
        values = [*(exact.evaluation.value(case.pack.credited(name), key) for name, key in model.cells)]
        values.append(result_total(exact.evaluation))
        expected = [np.nan if type(value) is Unknown else float(value) for value in values]
        np.testing.assert_allclose([column[index] for column in figures], expected, rtol=1e-9, atol=1e-6)
        if exact.gates:
            assert {FALSE: "not_eligible", TRUE: "eligible"}.get(gates[index], "undetermined") == exact.verdict
    return model


@given(FORMULAS, WRITTEN)
def test_arrays_agree_on_any_formula(here, formula, written):
    assert assert_arrays_agree(trial_case(here, formula, written), 1, 8).program


@pytest.mark.parametrize("name", VARIED)
@pytest.mark.parametrize("blanks", [0, 2])
def test_arrays_agree_with_assess(name, blanks):
    case = shaken(example(name), 3, 0, blanks)
    for cell, whole in case.data():
        for datum in whole.items or [whole]:
            if case.pack[cell[0]].spec.type == "number" and not datum.linked:
                datum.uncertainty = Fraction(1, 4)
    model = assert_arrays_agree(case, 7, 12)
    assert model.program or blanks or name in ("grid", "inventory")


needs_rete = pytest.mark.skipif(not importlib.util.find_spec("durable"), reason="durable-rules is not installed")


def assert_engines_agree(case):
    evaluation, outcomes = Evaluation(case), Network(Evaluation(case)).outcomes
    gates = [evaluation.outcome((gate.name, ())) for gate in case.pack.all(Gate)]
    assert outcomes.pop(ALL_GATES) == ("fail" if "fail" in gates else "unknown" if "unknown" in gates else "pass")
    assert outcomes == {cell: evaluation.outcome(cell) for cell in outcomes}
    assert {rule.name for rule in case.pack.all(Rule) if rule.gate} <= {name for name, _ in outcomes}


@needs_rete
@pytest.mark.parametrize("name", EXAMPLES)
def test_forward_chaining_agrees_on_the_examples(name):
    assert_engines_agree(example(name))


@needs_rete
@given(st.sampled_from(["smelter", "wind-farm", "kiln", "smelter-renewed"]), st.integers(0, 10**6), st.integers(0, 25))
def test_forward_chaining_agrees_on_generated_cases(name, seed, blanks):
    assert_engines_agree(shaken(example(name), seed, blanks=blanks))


def test_a_sample_that_changes_the_shape_of_a_list_is_worked_out_exactly(here):
    formula = "count(unique(['up' if v > 1 else 'down' for v in [a, b]]))"
    assert assert_arrays_agree(trial_case(here, formula, ["1", "1", "1"]), 1, 40).program
