"""The operations on single values: exact, three-valued, and recorded as terms where an argument is one."""

import math
import operator
from collections.abc import Callable, Sequence
from datetime import date, timedelta
from fractions import Fraction
from typing import Any

from cdmrules.common.text import Number, exact, from_float
from cdmrules.language.functions import algorithms, bounds
from cdmrules.language.values import NOT_APPLICABLE, Conditional, Term, Unknown, merged, problem, settled

_LONGEST = 600  # bits; a longer fraction is rounded to a float's 53, far below any figure's own precision
_LARGEST = 10**120


def _power(base: Number, exponent: Number) -> Number:
    if exponent.denominator == 1 and -200 <= exponent <= 200:
        return Fraction(base) ** int(exponent)
    if base < 0:
        raise ValueError("a fractional power of a negative number")
    return from_float(float(base) ** float(exponent))


def _root(number: Number) -> Number:
    if number < 0:
        raise ValueError("the square root of a negative number")
    root = Fraction(math.isqrt(number.numerator), math.isqrt(number.denominator))
    return root if root * root == number else from_float(math.sqrt(number))


def _logarithm(number: Number) -> Number:
    if number <= 0:
        raise ValueError("the logarithm of zero or less")
    return from_float(math.log(number))


def _irr(*flows: Number) -> Any:
    roots = algorithms.irr_roots(*flows)
    return roots[0] if len(roots) == 1 else NOT_APPLICABLE


EXACT: dict[str, Callable[..., Any]] = {
    **{name: getattr(operator, name) for name in ("add", "sub", "mul", "neg", "lt", "le", "gt", "ge", "eq", "ne")},
    "div": lambda a, b: Fraction(a, b),
    "pow": _power,
    "not": operator.not_,
    "abs": abs,
    "floor": math.floor,
    "sqrt": _root,
    "ln": _logarithm,
    "exp": lambda number: from_float(math.exp(number)),
    "sum": lambda *parts: sum(parts),
    "min": lambda *parts: min(parts),
    "max": lambda *parts: max(parts),
    "available": lambda value: True,
    "year_of": lambda day: day.year,
    "new_year": lambda year: date(math.floor(year), 1, 1),
    "add_years": algorithms.add_years,
    "add_days": lambda day, days: day + timedelta(math.floor(days)),
    "days_between": lambda first, second: (second - first).days,
    "irr": _irr,
    "irr_count": lambda *flows: len(algorithms.irr_roots(*flows)),
    "median": algorithms.median,
    "student_t": algorithms.student_t,
    "fill_level": algorithms.fill_level,
}


def apply(op: str, args: Sequence[Any]) -> Any:
    unknown = False
    for arg in args:
        if type(arg) is Term:
            return _recorded(op, args, apply(op, [a.value if type(a) is Term else a for a in args]))
        if type(arg) is Unknown:
            unknown = True
    if unknown:
        return _with_unknowns(op, args)
    try:
        result = EXACT[op](*args)
        if type(result) is Fraction:
            if result.denominator == 1:
                result = result.numerator
            elif result.denominator.bit_length() > _LONGEST or result.numerator.bit_length() > _LONGEST:
                result = exact(Fraction(float(result)))
        if type(result) is int and not -_LARGEST < result < _LARGEST:
            raise OverflowError
    except ZeroDivisionError:
        return problem("division by zero")
    except OverflowError:
        return problem("a number or date too large to be meant")
    except (ValueError, IndexError) as error:
        return problem(str(error) if args and isinstance(error, ValueError) else "an empty list")
    return result


def _recorded(op: str, args: Sequence[Any], value: Any) -> Term:
    return Term(op, tuple(args), value, any(type(arg) is Term and arg.varies for arg in args))


def _bounds_of(value: Any) -> bounds.Bounds | None:
    if type(value) is Unknown:
        return (value.low, value.high) if value.missing and not value.problems else None
    return (value, value) if type(value) in (int, Fraction) else None


def _with_unknowns(op: str, args: Sequence[Any]) -> Any:
    result = merged(args)
    known: list[Any] = [_bounds_of(arg) for arg in args]
    if None in known:
        return result
    if op in bounds.COMPARISON:
        decided = bounds.COMPARISON[op](*known)
        return result if decided is None else decided
    if op not in bounds.ARITHMETIC:
        return result
    low, high = bounds.ARITHMETIC[op](*known)
    if low == high:
        return exact(low)
    sane = all(isinstance(end, float) or max(abs(end.numerator), end.denominator) < _LARGEST for end in (low, high))
    return Unknown(result.missing, result.problems, low, high) if sane else result


def connect(op: str, args: Sequence[Any]) -> Any:
    """`and` or `or`, by Kleene's logic: one false settles `and`, whatever else is unknown."""
    decisive = op == "or"
    if any(type(arg) is Term for arg in args):
        value = connect(op, [arg.value if type(arg) is Term else arg for arg in args])
        kept = [arg for arg in args if arg is not (not decisive)]
        if any(settled(arg) is decisive for arg in args):
            return Term(op, tuple(kept), value, False)
        return kept[0] if len(kept) == 1 else _recorded(op, kept, value)
    if any(arg is decisive for arg in args):
        return decisive
    return merged(args) if any(type(arg) is Unknown for arg in args) else not decisive


def members(items: Any) -> list[tuple[Any, Any]]:
    return items if type(items) is Conditional else [(True, item) for item in items]


def choose(condition: Any, then: Any, otherwise: Any) -> Any:
    condition = settled(condition)
    if type(condition) is bool:
        return then if condition else otherwise
    if type(then) is not Unknown and then == otherwise and (type(condition) is Term or condition.missing):
        return then
    if type(then) in (tuple, Conditional) or type(otherwise) in (tuple, Conditional):
        if Unknown in (type(condition), type(then), type(otherwise)):
            return merged([condition, then, otherwise, getattr(condition, "value", None)])
        sides = ((condition, then), (apply("not", [condition]), otherwise))
        return Conditional((connect("and", [side, c]), item) for side, items in sides for c, item in members(items))
    args = (condition, then, otherwise)
    if Term in map(type, args):
        return _recorded("if", args, choose(*(arg.value if type(arg) is Term else arg for arg in args)))
    if not condition.missing:
        return condition
    # A problem in a branch is not one of the case until that branch is known to be taken.
    missing, sides_known = merged(args).missing, [_bounds_of(then), _bounds_of(otherwise)]
    if sides_known[0] and sides_known[1]:
        return Unknown(missing, condition.problems, *bounds.hull(sides_known[0], sides_known[1]))
    return Unknown(missing, condition.problems)


def possible_values(value: Any) -> list[Any] | None:
    """The values between which a term only chooses, or None if it computes."""
    value = settled(value)
    if type(value) is not Term:
        return [value]
    if value.op not in ("if", "cell"):
        return None
    found: list[Any] = []
    for branch in value.args[value.op == "if" :]:
        if (inner := possible_values(branch)) is None:
            return None
        found += inner
    return list(dict.fromkeys(found))
