from fractions import Fraction

import pytest

from cdmrules.analyses.authoring.expectations import agrees, by_hand
from cdmrules.common.problems import Refusal
from cdmrules.language.values import NOT_APPLICABLE


@pytest.mark.parametrize(
    ("found", "expected", "holds"),
    [
        (Fraction(2, 3), "0.67", True),
        (Fraction(2, 3), "0.66", False),
        (Fraction(2, 3), "1", False),
        (Fraction(2, 3), "= 2 / 3", True),
        (True, "true", True),
        (NOT_APPLICABLE, "unknown", False),
        ((1, 2), ["1", "2"], True),
        ((1, 2), ["1"], False),
        (1, ["1"], False),
    ],
)
def test_a_value_agrees_to_the_digits_written(found, expected, holds):
    assert agrees(found, expected) is holds


def test_a_sum_is_only_arithmetic():
    assert by_hand("-(1 + 2) * 2 ** 3") == -24
    with pytest.raises(Refusal):
        by_hand("abs(1)")
