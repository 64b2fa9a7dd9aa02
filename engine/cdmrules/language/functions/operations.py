"""Applies operations to single values: exactly, in three values, and recorded as terms where an argument is one."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import cast

from cdmrules.common.text import exact
from cdmrules.language.functions.bounds import Bounds, hull
from cdmrules.language.functions.series_arithmetic import in_whole_numbers
from cdmrules.language.values import (
    Conditional,
    Items,
    Plain,
    Series,
    Term,
    Unknown,
    Value,
    is_list,
    merged,
    problem,
    settled,
)

LONGEST = 2**600  # a longer fraction is rounded to a float's 53 bits, far below any figure's own precision
LARGEST = 10**120


# The parts of each entry that work on single values, filled as the entries are defined.
OPERATIONS: dict[str, Callable[..., Value]] = {}
ON_BOUNDS: dict[str, Callable[..., Bounds | bool | None]] = {}  # for unknowns, whose bounds may settle the result


def apply(op: str, args: Sequence[Value]) -> Value:
    kinds = set(map(type, args))
    if Series in kinds:
        return _each_year(args, lambda *year: apply(op, year), op)
    if Term in kinds:
        return _recorded(op, args, apply(op, _present(args)))
    if Unknown in kinds:
        return _with_unknowns(op, args)
    try:
        result = OPERATIONS[op](*args)
        if type(result) is Fraction:
            if result.denominator == 1:
                result = result.numerator
            elif result.denominator >= LONGEST or abs(result.numerator) >= LONGEST:
                result = exact(Fraction(float(result)))
        if type(result) is int and not -LARGEST < result < LARGEST:
            raise OverflowError
    except (ZeroDivisionError, OverflowError, ValueError, IndexError) as error:
        return problem(_in_words(error, args))
    return result


def _each_year(args: Sequence[Value], compute: Callable[..., Value], op: str = "") -> Value:
    """A single value beside a series holds for every year."""
    length, *others = {len(arg) for arg in args if type(arg) is Series}
    if others:
        return problem("series of different lengths")
    if (quick := in_whole_numbers(op, args)) is not None:
        return quick
    return Series(map(compute, *(arg.values if type(arg) is Series else (arg,) * length for arg in args)))


def _in_words(error: Exception, args: Sequence[Value]) -> str:
    if isinstance(error, ZeroDivisionError):
        return "division by zero"
    if isinstance(error, OverflowError):
        return "a number or date too large to be meant"
    return str(error) if args and isinstance(error, ValueError) else "an empty list"


def _present(args: Sequence[Value]) -> list[Value]:
    return [arg.value if type(arg) is Term else arg for arg in args]


def _recorded(op: str, args: Sequence[Value], value: Value) -> Term:
    present = cast("Plain", value)  # computed from plain arguments
    for arg in args:
        if type(arg) is Term and arg.varies:
            return Term(op, tuple(args), present, True)
    return Term(op, tuple(args), present, False)


def _bounds_of(value: Value) -> Bounds | None:
    if type(value) is Unknown:
        return (value.low, value.high) if value.missing and not value.problems else None
    return (value, value) if type(value) is int or type(value) is Fraction else None


def _with_unknowns(op: str, args: Sequence[Value]) -> Value:
    result, on_bounds = merged(args), ON_BOUNDS.get(op)
    known = [_bounds_of(arg) for arg in args]
    if on_bounds is None or None in known:
        return result
    found = on_bounds(*known)
    if not isinstance(found, tuple):
        return result if found is None else found
    low, high = found
    if low == high and not isinstance(low, float):
        return exact(low)
    sane = all(isinstance(end, float) or max(abs(end.numerator), end.denominator) < LARGEST for end in found)
    return Unknown(result.missing, result.problems, low, high) if sane else result


def connect(op: str, args: Sequence[Value]) -> Value:
    """`and` or `or`, by Kleene's logic: one false settles `and`, whatever else is unknown."""
    decisive = op == "or"
    kinds = set(map(type, args))
    if Term in kinds:
        value = connect(op, _present(args))
        kept = [arg for arg in args if arg is not (not decisive)]
        if any(settled(arg) is decisive for arg in args):
            return Term(op, tuple(kept), decisive, False)
        return kept[0] if len(kept) == 1 else _recorded(op, kept, value)
    if any(arg is decisive for arg in args):
        return decisive
    return merged(args) if Unknown in kinds else not decisive


def members(items: Items) -> list[tuple[Value, Value]]:
    """Each item of a list, after the condition under which it is there."""
    return items if type(items) is Conditional else [(True, item) for item in items]


def pair_members(items: Items) -> list[tuple[Value, tuple[Value, Value]]]:
    return cast("list[tuple[Value, tuple[Value, Value]]]", members(items))  # the signature has asked for pairs


def choose(condition: Value, then: Value, otherwise: Value) -> Value:
    condition = settled(condition)
    if type(condition) is bool:
        return then if condition else otherwise
    assert isinstance(condition, (Term, Unknown))
    if type(then) is not Unknown and then == otherwise and (type(condition) is Term or condition.missing):
        return then
    if type(then) is Series or type(otherwise) is Series:
        return _each_year((condition, then, otherwise), choose)
    if type(then) in (tuple, Conditional) or type(otherwise) in (tuple, Conditional):
        return _choose_list(condition, then, otherwise)
    args = (condition, then, otherwise)
    if type(condition) is Term or type(then) is Term or type(otherwise) is Term:
        return _recorded("if", args, choose(*_present(args)))
    if not condition.missing:
        return condition
    # A problem in a branch is not one of the case until that branch is known to be taken.
    missing, first, second = merged(args).missing, _bounds_of(then), _bounds_of(otherwise)
    if first and second:
        return Unknown(missing, condition.problems, *hull(first, second))
    return Unknown(missing, condition.problems)


def _choose_list(condition: Term | Unknown, then: Value, otherwise: Value) -> Value:
    """Both lists as one, in which each item is there if its side is taken."""
    if Unknown in (type(condition), type(then), type(otherwise)):
        return merged([condition, then, otherwise, *([condition.value] if type(condition) is Term else [])])
    assert is_list(then) and is_list(otherwise)
    sides = ((condition, then), (apply("not", [condition]), otherwise))
    return Conditional((connect("and", [side, c]), item) for side, items in sides for c, item in members(items))


def possible_values(value: Value) -> list[Value] | None:
    """The values between which a term only chooses, or None if it computes."""
    value = settled(value)
    if type(value) is not Term:
        return [value]
    if value.op not in ("if", "cell"):
        return None
    found: list[Value] = []
    for branch in value.args[1:] if value.op == "if" else value.args:
        if (inner := possible_values(branch)) is None:
            return None
        found += inner
    return list(dict.fromkeys(found))
