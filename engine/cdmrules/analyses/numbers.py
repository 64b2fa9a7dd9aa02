"""Numbers among values. The checker has typed each figure, but mypy sees only that it is some value."""

from fractions import Fraction

from cdmrules.common.text import Number
from cdmrules.language.functions.operations import apply
from cdmrules.language.values import Unknown, is_number

Amount = Number | Unknown


def known(value: object) -> Number | None:
    return value if is_number(value) else None


def as_number(value: object) -> Number:
    assert is_number(value), f"{value!r} is not a number"
    return value


def as_amount(value: object) -> Amount:
    return value if isinstance(value, Unknown) else as_number(value)


def minus(first: Amount, second: Amount) -> Amount:
    return as_amount(apply("sub", [first, second]))


def json_number(number: Number) -> float:
    """A whole number stays whole."""
    return float(number) if isinstance(number, Fraction) else number


def json_amount(amount: Amount | None) -> float | None:
    return json_number(amount) if is_number(amount) else None
