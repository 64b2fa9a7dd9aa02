"""Functions of one number."""

import math
from fractions import Fraction

from cdmrules.common.problems import Refusal
from cdmrules.common.text import Number, from_float
from cdmrules.language.functions import bounds
from cdmrules.language.functions.entry import Function, define
from cdmrules.language.functions.forms import formula
from cdmrules.language.functions.forms.array import OnArrays, np, power
from cdmrules.language.functions.forms.exact import SLIGHT, on_values
from cdmrules.language.functions.forms.interval import AtCorners, OnBounds, not_negative
from cdmrules.language.functions.forms.signature import a_number, taking
from cdmrules.language.functions.forms.typeset import Math, as_call
from cdmrules.language.types import PLAIN, Type
from cdmrules.language.units import Unit

define(
    Function(
        name="abs",
        signature=a_number,
        year_by_year=True,
        exact=on_values(abs),
        cost=SLIGHT,
        interval=OnBounds(bounds.absolute),
        array=OnArrays(lambda a: np.abs(a), bounds_unknowns=True),
        formula=formula.function("ABS"),
        typeset=as_call,
    )
)
define(
    Function(
        name="floor",
        signature=a_number,
        exact=on_values(math.floor),
        cost=SLIGHT,
        interval=OnBounds(bounds.floor),
        array=OnArrays(lambda a: np.floor(a + 1e-9)),  # a whole number must not drop by one for a float's last bit
        formula=formula.pattern("INT(ROUND({0},7))", binding=0),
        typeset=as_call,
    )
)


def _root_type(type_: Type) -> Type:
    unit = a_number(type_).unit
    if not unit:
        return type_
    halved = Unit(powers=tuple((base, Fraction(exponent) / 2) for base, exponent in unit.powers))
    if unit.scale == 1:
        return Type("number", halved)
    squares = {Fraction(10) ** (2 * n): Fraction(10) ** n for n in range(-9, 10)}
    if unit.scale not in squares:
        raise Refusal(f"{unit} has no square root.", "Take the root of a plain number or of a square.")
    return Type("number", Unit(squares[unit.scale]) * halved)


def _root(number: Number) -> Number:
    if number < 0:
        raise ValueError("the square root of a negative number")
    root = Fraction(math.isqrt(number.numerator), math.isqrt(number.denominator))
    return root if root * root == number else from_float(math.sqrt(number))


define(
    Function(
        name="sqrt",
        signature=_root_type,
        exact=on_values(_root),
        cost=SLIGHT,
        interval=AtCorners(domain=not_negative, rounded=True),
        array=OnArrays(lambda a: np.sqrt(a)),
        formula=formula.function("SQRT"),
        typeset=lambda _, parts: Math("root", parts=tuple(parts)),
    )
)


def _logarithm(number: Number) -> Number:
    if number <= 0:
        raise ValueError("the logarithm of zero or less")
    return from_float(math.log(number))


define(
    Function(
        name="ln",
        signature=taking(PLAIN, gives=PLAIN),
        exact=on_values(_logarithm),
        cost=SLIGHT,
        interval=AtCorners(rounded=True),
        array=OnArrays(lambda a: np.log(np.where(a > 0, a, np.nan))),
        formula=formula.function("LN"),
        typeset=as_call,
    )
)
define(
    Function(
        name="exp",
        signature=taking(PLAIN, gives=PLAIN),
        exact=on_values(lambda number: from_float(math.exp(number))),
        cost=SLIGHT,
        interval=AtCorners(rounded=True),
        array=OnArrays(lambda a: power(math.e, a)),
        formula=formula.function("EXP"),
        typeset=as_call,
    )
)
