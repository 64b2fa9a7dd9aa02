import fractions
import math
import operator

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cdmrules
from cdmrules.common.fractions import Fraction
from cdmrules.common.text import from_text

# Compiled code takes another path for what fits in a machine's word.
near_a_word = st.builds(lambda bits, off: 2**bits + off, st.sampled_from([31, 32, 63, 64]), st.integers(-2, 2))
positive = st.integers(1, 10**6) | near_a_word | st.integers(1, 2**600)
pairs = st.tuples(st.builds(operator.mul, positive, st.sampled_from([1, -1])), positive)
BINARY = (operator.add, operator.sub, operator.mul, operator.truediv, operator.floordiv, operator.lt, operator.eq)
UNARY = (hash, float, round, math.floor, math.ceil, lambda x: x**-3)


def results(kind, first, second):
    a, b = kind(*first), kind(*second)
    of_two = [operation(x, y) for operation in BINARY for x, y in ((a, b), (a, second[0]), (second[0], a))]
    return list(map(str, of_two + [operation(a) for operation in UNARY]))


@settings(derandomize=True, max_examples=300, deadline=None)
@given(pairs, pairs)
def test_arithmetic_is_that_of_pythons_own_fractions(first, second):
    assert results(Fraction, first, second) == results(fractions.Fraction, first, second)


@pytest.mark.parametrize("text", ["7", "-0.950", "1e-3", "1.5e+06", "44/12", "0"])
def test_text_is_read_exactly(text):
    assert from_text(text) == fractions.Fraction(text)


def test_a_caller_may_pass_one_of_pythons_own():
    given_as = [cdmrules.assess("investment", set={"technical_life": life}) for life in (fractions.Fraction(60, 2), 30)]
    assert given_as[0].to_json() == given_as[1].to_json() != cdmrules.assess("investment").to_json()
