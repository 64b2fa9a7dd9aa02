"""Arithmetic and comparisons."""

import operator
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import cast

from cdmrules.common.text import Number, from_float
from cdmrules.language.functions import bounds
from cdmrules.language.functions.entry import OPERATOR, Function, define
from cdmrules.language.functions.evaluating import LISTS, Compiled, Evaluator, Scope, joined
from cdmrules.language.functions.forms import array, formula, typeset
from cdmrules.language.functions.forms.array import Floats, OnArrays, Truths, has_nan, np
from cdmrules.language.functions.forms.exact import SLIGHT, Call, Exact, on_values
from cdmrules.language.functions.forms.formula import Formula, FormulaForm, Writer, infix
from cdmrules.language.functions.forms.interval import AtCorners, Corners, Finite, Interval, OnBounds, not_negative
from cdmrules.language.functions.forms.typeset import Math, between, grouped, row
from cdmrules.language.functions.operations import LARGEST, LONGEST, OPERATIONS, apply
from cdmrules.language.values import NUMBERS, Term, Unknown, Value, plain


def _arithmetic(call: Call) -> Compiled:
    """Two numbers with an ordinary result take the short way. `+` also joins lists."""
    name, (left, right), operate = call.name, call.args, cast("Callable[..., Number]", OPERATIONS[call.name])

    def run(ev: Evaluator, scope: Scope) -> Value:
        a, b = left(ev, scope), right(ev, scope)
        if type(a) in NUMBERS and type(b) in NUMBERS:
            result = operate(a, b)
            above, below = result.as_integer_ratio()
            if below < LONGEST and abs(above) < (LARGEST if below == 1 else LONGEST):
                return above if below == 1 else result
        elif name == "add" and (type(a) in LISTS or type(b) in LISTS):
            return joined(ev, [(True, a), (True, b)])
        return apply(name, (a, b))

    return run


define(
    Function(
        name="add",
        signature=OPERATOR,
        exact=Exact(_arithmetic, operator.add),
        cost=SLIGHT,
        interval=OnBounds(bounds.add),
        array=OnArrays(operator.add, neutral=0),
        formula=infix("+", formula.ADDING),
        typeset=between("+", typeset.ADDING),
    )
)
define(
    Function(
        name="sub",
        signature=OPERATOR,
        exact=Exact(_arithmetic, operator.sub),
        cost=SLIGHT,
        interval=OnBounds(bounds.subtract),
        array=OnArrays(operator.sub),
        formula=infix("-", formula.ADDING),
        typeset=between("−", typeset.ADDING, typeset.MULTIPLYING),
    )
)
define(
    Function(
        name="neg",
        signature=OPERATOR,
        exact=on_values(operator.neg),
        cost=SLIGHT,
        interval=OnBounds(bounds.negate),
        array=OnArrays(operator.neg),
        formula=FormulaForm(
            lambda writer, term: Formula("-" + writer.part(term.args[0], formula.ATOM), formula.ADDING)
        ),
        typeset=lambda _, parts: row(Math("sign", "−"), grouped(parts[0], typeset.MULTIPLYING), binding=typeset.ADDING),
    )
)


class _ProductBounds(OnBounds):
    def __call__(self, term: Term, args: list[Interval]) -> Interval:
        if None in args:
            return (0, 0)  # only a zero factor defines it
        if term.args[0] is term.args[1]:
            args = [OnBounds(bounds.absolute)(term, args[:1])] * 2  # a square is never negative
        return super().__call__(term, args)


def _product_of_arrays(a: Floats, b: Floats) -> Floats:
    return np.where((a == 0) | (b == 0), 0.0, a * b)


def _is_never_known(writer: Writer, term: Term) -> bool:
    return any(type(f) is Unknown and bool(f.problems or not f.missing) for f in map(writer.constant, term.args))


def _product_formula(writer: Writer, term: Term) -> Formula | None:
    """Zero times a missing figure is zero, which a spreadsheet does not know. One that is withheld stays so."""
    for factor, other in sorted((term.args, term.args[::-1]), key=lambda pair: type(plain(pair[0])) is Unknown):
        fixed, can_be_zero = writer.constant(factor), plain(factor) == 0 or type(plain(other)) is Unknown
        if not (can_be_zero and fixed in (None, 0) and writer.can_be_missing(other)):
            continue
        zero = writer.part(factor, formula.MULTIPLYING, 30)
        if writer.constant(other) is not None:
            return Formula(f"IF({zero}=0,0,NA())")
        rest = writer.part(other, formula.MULTIPLYING + 1, 30)
        test = f"ISNA({rest})" if fixed == 0 else f"AND({zero}=0,ISNA({rest}))"
        return Formula(f"IF({test},0,{zero}*{rest})")
    return infix("*", formula.MULTIPLYING).write(writer, term)


define(
    Function(
        name="mul",
        signature=OPERATOR,
        exact=Exact(_arithmetic, operator.mul),
        cost=SLIGHT,
        interval=_ProductBounds(bounds.multiply),
        array=OnArrays(operator.mul, neutral=1, beside_missing=_product_of_arrays),
        formula=FormulaForm(_product_formula, is_settled=_is_never_known, passes_errors=lambda _: False),
        typeset=between("×", typeset.MULTIPLYING),
    )
)


def _quotient_of_arrays(a: Floats, b: Floats) -> Floats:
    return a / b if np.all(b) else np.where(b == 0, np.nan, a / b)


define(
    Function(
        name="div",
        signature=OPERATOR,
        exact=on_values(Fraction),
        cost=SLIGHT,
        interval=OnBounds(bounds.divide),
        array=OnArrays(_quotient_of_arrays),
        formula=infix("/", formula.MULTIPLYING),
        typeset=lambda _, parts: Math("fraction", parts=tuple(parts), binding=typeset.MULTIPLYING),
    )
)


def _power(base: Number, exponent: Number) -> Number:
    if exponent.denominator == 1 and -200 <= exponent <= 200:
        return Fraction(base) ** int(exponent)
    if base < 0:
        raise ValueError("a fractional power of a negative number")
    return from_float(float(base) ** float(exponent))


def _power_domain(args: list[Finite]) -> list[Finite]:
    low, high = args[1]
    return args if low == high and low.denominator == 1 else not_negative(args)


def _power_corners(args: list[Finite]) -> Corners:
    (low, high), exponents = args
    bases = [low, high, 0] if low < 0 < high else [low, high]
    return [[base, exponent] for base in bases for exponent in exponents]


define(
    Function(
        name="pow",
        signature=OPERATOR,
        exact=on_values(_power),
        cost=SLIGHT,
        interval=AtCorners(_power_corners, _power_domain, rounded=True),
        array=OnArrays(array.power),
        formula=infix("^", formula.RAISING),
        typeset=lambda _, parts: Math("power", parts=(grouped(parts[0], typeset.ATOM), parts[1])),
    )
)

_SIMPLE = {int, str, Fraction}


def _compared(call: Call) -> Compiled:
    name, (left, right), compare = call.name, call.args, OPERATIONS[call.name]

    def run(ev: Evaluator, scope: Scope) -> Value:
        a, b = left(ev, scope), right(ev, scope)
        return compare(a, b) if type(a) in _SIMPLE and type(b) in _SIMPLE else apply(name, (a, b))

    def with_constant(ev: Evaluator, scope: Scope) -> Value:
        a = left(ev, scope)
        return compare(a, constant) if type(a) in _SIMPLE else apply(name, (a, constant))

    constant = call.nodes[1].constant if call.nodes[1].op == "const" else False
    return with_constant if type(constant) in _SIMPLE else run


def _comparison(name: str, on_bounds: Callable[..., bool | None], in_formulas: str, typeset_as: str) -> Function:
    compare = getattr(operator, name)

    def on_arrays(a: Floats, b: Floats) -> Truths:
        truth = np.asarray(compare(a, b)).view(np.int8) << 1
        if has_nan(a) or has_nan(b):
            return np.where(np.isnan(a) | np.isnan(b), np.int8(array.UNKNOWN), truth)
        return truth

    return Function(
        name=name,
        signature=OPERATOR,
        exact=Exact(_compared, compare),
        cost=SLIGHT,
        interval=OnBounds(on_bounds),
        array=OnArrays(on_arrays),
        formula=replace(infix(in_formulas, formula.COMPARING), settled_by_bounds=True),
        typeset=between(typeset_as, typeset.COMPARING),
    )


define(_comparison("lt", bounds.below, "<", "<"))
define(_comparison("le", bounds.at_most, "<=", "≤"))
define(_comparison("gt", bounds.above, ">", ">"))
define(_comparison("ge", bounds.at_least, ">=", "≥"))
define(_comparison("eq", bounds.equal, "=", "="))
define(_comparison("ne", bounds.unequal, "<>", "≠"))
