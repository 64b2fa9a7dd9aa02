"""The steps of the exact forms, on values worked by hand."""

from fractions import Fraction

import pytest

from cdmrules.language.functions.aggregates import Candidate, best_label
from cdmrules.language.functions.operations import apply, choose
from cdmrules.language.functions.solving import false_position
from cdmrules.language.values import NOT_APPLICABLE, Term, Unknown, plain

LACKING = frozenset([("a", ())])


def lifted(value):
    return Term("input", (), value, True)


@pytest.mark.parametrize(
    ("op", "args", "words"),
    [
        ("div", [1, 0], "division by zero"),
        ("exp", [10**6], "a number or date too large to be meant"),
        ("sqrt", [-1], "the square root of a negative number"),
        ("min", [], "an empty list"),
    ],
)
def test_a_failure_is_a_named_problem(op, args, words):
    assert apply(op, args).problems == {(None, words)}


def test_bounds_on_an_unknown_carry_on_and_settle_a_comparison():
    doubled = apply("mul", [Unknown(LACKING, low=1, high=3), 2])
    assert (doubled.low, doubled.high, doubled.missing) == (2, 6, LACKING)
    assert apply("lt", [doubled, 7]) is True
    assert type(apply("lt", [doubled, 5])) is Unknown


def test_a_choice_between_lists_keeps_the_items_of_both():
    either = choose(lifted(False), (1, 2), (3,))
    assert [item for _, item in either] == [1, 2, 3]
    assert plain(either) == (3,)


@pytest.mark.parametrize("wrap", [int, lifted])
def test_the_first_of_the_best_labels_wins(wrap):
    candidates = [Candidate(True, label, wrap(score)) for label, score in zip("abcd", [2, 1, 1, 5], strict=True)]
    assert (plain(best_label("min", candidates)), plain(best_label("max", candidates))) == ("b", "d")


def test_false_position():
    assert false_position(lambda x: 2 * x - 1, 0, 4) == Fraction(1, 2)
    assert float(false_position(lambda x: x * x - 9, 0, 10)) == pytest.approx(3)
    assert false_position(lambda x: x + 1, 0, 4) is NOT_APPLICABLE


def test_a_kink_far_from_the_root_costs_no_further_trial():
    tried = []

    def after_tax(x):  # zero at 40, and flatter above 100
        tried.append(x)
        return min(x - 40, 60 + Fraction(x - 100) / 2)

    assert float(false_position(after_tax, 10, 1000)) == pytest.approx(40, rel=1e-12)
    assert len(tried) <= 5


@pytest.mark.parametrize(("power", "root"), [(3, 2), (9, Fraction(1, 2)), (-2, 5)])
def test_a_steep_curve_is_solved_too(power, root):
    found = false_position(lambda x: Fraction(x) ** power / Fraction(root) ** power - 1, Fraction(root) / 4, root * 2)
    assert float(found) == pytest.approx(float(root), rel=1e-9)
