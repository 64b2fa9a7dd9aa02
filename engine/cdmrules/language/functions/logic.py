"""Logic in three values, choices, and membership of a list."""

import operator
from dataclasses import replace
from functools import partial
from typing import cast

from cdmrules.language.functions.bounds import Bounds, hull
from cdmrules.language.functions.entry import OPERATOR, Declined, Function, define
from cdmrules.language.functions.evaluating import Compiled, Evaluator, Scope, branch
from cdmrules.language.functions.forms import formula, typeset
from cdmrules.language.functions.forms.array import FALSE, TRUE, UNKNOWN, OnArrays, Samples, Truths, highest, lowest, np
from cdmrules.language.functions.forms.exact import SLIGHT, Call, Cost, Exact, on_values
from cdmrules.language.functions.forms.formula import Formula, FormulaForm, Writer, over_ranges, parts_of
from cdmrules.language.functions.forms.interval import EITHER, Interval, each_combination
from cdmrules.language.functions.forms.typeset import Math, as_call, between, row
from cdmrules.language.functions.operations import apply, connect, members
from cdmrules.language.values import Term, Unknown, Value, is_list, merged, plain, settled


def _connected(call: Call) -> Compiled:
    """Stops at the first part that settles it, so that the rest are not asked for."""
    op, args, decisive = call.name, call.args, call.name == "or"

    def run(ev: Evaluator, scope: Scope) -> Value:
        open_parts = []
        for arg in args:
            value = arg(ev, scope)
            if value is decisive and not ev.symbolic:
                return value
            if value is not (not decisive):
                open_parts.append(value)
                if settled(value) is decisive:
                    break
        return connect(op, open_parts) if open_parts else not decisive

    return run


def _connected_interval(term: Term, args: list[Interval]) -> Interval:
    decisive, parts = term.op == "or", [arg or EITHER for arg in args]
    possible: set[Value] = set()
    if any(decisive in part for part in parts):
        possible.add(decisive)
    if all((not decisive) in part for part in parts):
        possible.add(not decisive)
    return frozenset(possible)


def _connected_formula(writer: Writer, term: Term) -> Formula:
    """One false settles `and` even beside an unknown, which a spreadsheet's AND does not know."""
    name, neutral = term.op.upper(), term.op == "and"
    fixed = [writer.constant(arg) for arg in term.args]
    args = tuple(dict.fromkeys(arg for arg, value in zip(term.args, fixed, strict=True) if value is None))
    has_unknown, fragile = Unknown in map(type, fixed), list(map(writer.can_be_unknown, args))
    if len(args) == 1 and not has_unknown:
        return Formula(writer.part(args[0]), formula.COMPARING)
    live = replace(term, args=args)
    parts, decisive = parts_of(writer, live), str(not neutral).upper()
    if not has_unknown and not any(fragile):
        return over_ranges(writer, name, live, parts)
    if len(args) > 3 or (len(args) > 1 and sum(map(len, parts)) > formula.READABLE):
        cells = formula.in_one_range(writer, parts, args)
        return Formula(f"IF(COUNTIF({cells},{decisive})>0,{decisive},{'NA()' if has_unknown else f'{name}({cells})'})")
    guarded = [f"IFERROR({p},{str(neutral).upper()})" if may else p for p, may in zip(parts, fragile, strict=True)]
    first = guarded[0] if len(args) == 1 else f"{name}({','.join(guarded)})"
    rest = "NA()" if has_unknown else f"{name}({','.join(parts)})"
    return Formula(f"IF({first},{rest},FALSE)" if neutral else f"IF({first},TRUE,{rest})")


_CONNECTED = FormulaForm(
    _connected_formula,
    is_settled=lambda writer, term: any(writer.constant(arg) is (term.op == "or") for arg in term.args),
    passes_errors=lambda _: False,
)
define(
    Function(
        name="and",
        signature=OPERATOR,
        exact=Exact(_connected),
        cost=SLIGHT,
        interval=_connected_interval,
        array=OnArrays(lowest, takes_truths=True),
        formula=_CONNECTED,
        typeset=lambda _, parts: typeset.joined(parts, Math("word", " and "), 2),
    )
)
define(
    Function(
        name="or",
        signature=OPERATOR,
        exact=Exact(_connected),
        cost=SLIGHT,
        interval=_connected_interval,
        array=OnArrays(highest, takes_truths=True),
        formula=_CONNECTED,
        typeset=lambda _, parts: typeset.joined(parts, Math("word", " or "), 1),
    )
)
define(
    Function(
        name="not",
        signature=OPERATOR,
        exact=on_values(operator.not_),
        cost=SLIGHT,
        interval=each_combination,
        array=OnArrays(lambda truths: np.int8(TRUE) - truths, takes_truths=True),
        formula=formula.function("NOT"),
        typeset=as_call,
    )
)


def _chosen(call: Call) -> Compiled:
    test, then, otherwise = call.args

    def run(ev: Evaluator, scope: Scope) -> Value:
        condition = test(ev, scope)
        if type(condition) is bool:
            return then(ev, scope) if condition else otherwise(ev, scope)
        return branch(condition, partial(then, ev, scope), partial(otherwise, ev, scope), ev)

    return run


def _chosen_interval(_: Term, args: list[Interval]) -> Interval:
    condition, *both = args
    taken = [side for truth, side in zip((True, False), both, strict=True) if truth in (condition or EITHER)]
    sides = [side for side in taken if side is not None]
    if not sides:
        return None
    if isinstance(sides[0], frozenset):
        return frozenset(value for side in sides if isinstance(side, frozenset) for value in side)
    return hull(*cast(list[Bounds], sides))  # or both are dates, which are compared alike


def _chosen_samples(condition: Truths, then: Samples, otherwise: Samples) -> Samples:
    least, most = condition.min(), condition.max()
    if least == TRUE or most == FALSE:
        return then if least == TRUE else otherwise
    result = np.where(condition == TRUE, then, otherwise)
    undecided = condition == UNKNOWN
    if undecided.any():
        return np.where(
            undecided & (then != otherwise), np.int8(UNKNOWN) if result.dtype == np.int8 else np.nan, result
        )
    return result


def _chosen_formula(writer: Writer, term: Term) -> Formula | None:
    test, then, otherwise = term.args
    if type(taken := writer.constant(test)) is bool:
        return Formula(writer.part(then if taken else otherwise), formula.COMPARING)
    if writer.constant(then) is True and writer.constant(otherwise) is False:
        return Formula(writer.part(test), formula.COMPARING)
    return formula.function("IF").write(writer, term)


def _is_chosen(writer: Writer, term: Term) -> bool:
    test, then, otherwise = map(writer.constant, term.args)
    if type(test) is bool:
        return (then if test else otherwise) is not None
    return type(test) is Unknown or (type(then) is Unknown and type(otherwise) is Unknown)


def _chosen_maths(_: str, parts: list[Math]) -> Math:
    test, then, otherwise = parts
    return row(then, Math("word", " if "), test, Math("word", ", else "), otherwise, binding=typeset.LOOSE)


define(
    Function(
        name="if",
        signature=OPERATOR,
        exact=Exact(_chosen),
        cost=SLIGHT,
        interval=_chosen_interval,
        array=OnArrays(_chosen_samples, chooses=True),
        formula=FormulaForm(
            _chosen_formula, is_settled=_is_chosen, passes_errors=lambda term: type(plain(term.args[0])) is Unknown
        ),
        typeset=_chosen_maths,
    )
)


def _contained(call: Call) -> Compiled:
    (left, right), work = call.args, call.cost.of_lists

    def run(ev: Evaluator, scope: Scope) -> Value:
        item, items = left(ev, scope), right(ev, scope)
        if type(items) is Unknown:
            return merged([item, items])
        assert is_list(items)
        if work and (steps := work(items)):
            ev.spend(steps)
        if type(items) is tuple and not {Term, Unknown} & {type(item), *map(type, items)}:
            return item in items
        return connect("or", [connect("and", [c, apply("eq", [item, other])]) for c, other in members(items)])

    return run


_AS_EQUALITIES = Declined("is recorded as equalities joined by 'or'")
define(
    Function(
        name="in",
        signature=OPERATOR,
        exact=Exact(_contained),
        cost=Cost(of_lists=lambda items: len(items) // 10),
        interval=_AS_EQUALITIES,
        array=_AS_EQUALITIES,
        formula=_AS_EQUALITIES,
        typeset=between("∈", typeset.COMPARING),
    )
)
