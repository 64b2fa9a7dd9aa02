"""Functions that make a series, run along it, or discount it. Arithmetic on series needs no function."""

from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from itertools import accumulate

from cdmrules.common import limits
from cdmrules.common.text import Number
from cdmrules.language.functions import bounds
from cdmrules.language.functions.entry import Declined, Function, define, exact_only
from cdmrules.language.functions.evaluating import Evaluator
from cdmrules.language.functions.forms.array import OnArrays
from cdmrules.language.functions.forms.exact import SLIGHT, on_lists
from cdmrules.language.functions.forms.formula import Formula, FormulaForm, Writer, in_cells, ranges
from cdmrules.language.functions.forms.interval import OnBounds
from cdmrules.language.functions.forms.signature import a_number, one_of_the_numbers, pairs_in
from cdmrules.language.functions.forms.typeset import as_call
from cdmrules.language.functions.operations import apply, choose, pair_members
from cdmrules.language.types import PLAIN, Type, each_year, expect, item_of, list_of, series_of, unify
from cdmrules.language.values import Items, Series, Term, Unknown, Value, is_list, is_number, merged, problem

_YEAR_BY_YEAR = Declined("is recorded year by year")


def _series_type(items: Type, years: Type | None = None) -> Type:
    if years is None:
        return series_of(one_of_the_numbers(items))
    label, amount = pairs_in(items)
    unify(label, item_of(years))
    return series_of(a_number(amount))


def _series(ev: Evaluator, items: Items, years: "Value | None" = None) -> Value:
    """From a value for each year, or from (year, amount) pairs, which are added up in each of these years."""
    labels = items if type(items) is tuple and years is None else ev.frozen_value(items if years is None else years)
    if not is_list(labels):
        return labels
    if not 0 < len(labels) <= limits.SERIES_LENGTH:
        return problem(f"a series of no years, or of more than {limits.SERIES_LENGTH:,}")
    if years is None:
        return Series(labels)
    amounts: dict[Value, list[Value]] = {label: [] for label in labels}
    for condition, (year, amount) in pair_members(items):
        if type(label := ev.frozen_value(year)) is Unknown:
            return label
        amounts.get(label, []).append(choose(condition, amount, 0))
    return Series(own[0] if len(own) == 1 else apply("sum", own) for own in amounts.values())


def _a_series(type_: Type) -> Type:
    return expect(type_, "series")


def _values(series: Value) -> tuple[Value, ...]:
    """The sum of no series is a bare 0, and so is a branch that gives 0."""
    return series.values if type(series) is Series else (series,)


def _running(operation: str, on_numerators: Callable[[int, int], int]) -> Callable[[Evaluator, Value], Value]:
    def along(_: Evaluator, series: Value) -> Value:
        if type(series) is not Series:
            return series
        if series.numerators is not None:
            return Series((), list(accumulate(series.numerators, on_numerators)), series.denominator)
        return Series(accumulate(series.values, lambda reached, own: apply(operation, (reached, own))))

    return along


def _year_before(_: Evaluator, series: Value) -> Value:
    if type(series) is not Series:
        return series
    if series.numerators is not None:
        return Series((), [0, *series.numerators[:-1]], series.denominator)
    return Series((0, *series.values[:-1]))


define(exact_only("series", _series_type, on_lists(_series), _YEAR_BY_YEAR))
define(exact_only("accumulated", _a_series, on_lists(_running("add", int.__add__)), _YEAR_BY_YEAR))
define(exact_only("highest_so_far", _a_series, on_lists(_running("max", max)), _YEAR_BY_YEAR))
define(exact_only("year_before", _a_series, on_lists(_year_before), _YEAR_BY_YEAR))
define(
    exact_only(
        "yearly", lambda own: list_of(each_year(_a_series(own))), on_lists(lambda _, own: _values(own)), _YEAR_BY_YEAR
    )
)


def _npv_type(flows: Type, rate: Type) -> Type:
    unify(rate, PLAIN)
    return each_year(_a_series(flows))


def _discounted(rate: Number, series: Series) -> Number:
    """In whole numbers to the end, since each step in fractions would look for a common factor."""
    (above, below), total, weight = (1 + rate).as_integer_ratio(), 0, 1
    for amount in series.numerators or ():
        total, weight = total * above + amount * weight, weight * below
    return Fraction(total, series.denominator * above ** (len(series) - 1))


def _npv(ev: Evaluator, flows: Value, rate: Value) -> Value:
    if type(flows) is Series and flows.numerators is not None and is_number(rate) and rate > -1:
        return apply("sum", (_discounted(rate, flows),))  # which keeps a long fraction within bounds
    return merged([flows, rate]) if type(flows) is Unknown else apply("npv", (rate, *_values(flows)))


def _npv_bounds(rate: bounds.Bounds, *flows: bounds.Bounds) -> bounds.Bounds:
    growth = bounds.add((1, 1), rate)
    return reduce(lambda later, flow: bounds.add(flow, bounds.divide(later, growth)), reversed(flows))


def _npv_formula(writer: Writer, term: Term) -> Formula:
    """A spreadsheet's NPV discounts its first flow, and ours does not."""
    rate, *flows = term.args
    first, *later = in_cells(writer, [writer.part(flow) for flow in flows], tuple(flows))
    return Formula(f"SUM({first},NPV({writer.part(rate)},{','.join(ranges(later))}))" if later else first)


define(
    Function(
        name="npv",
        signature=_npv_type,
        exact=on_lists(_npv, lambda rate, *flows: _discounted(rate, Series(flows))),
        cost=SLIGHT,
        interval=lambda term, args: OnBounds(_npv_bounds)(term, args),  # for rounding, but not for unknowns
        array=OnArrays(lambda rate, *flows: reduce(lambda later, flow: flow + later / (1 + rate), reversed(flows))),
        formula=FormulaForm(_npv_formula),
        typeset=as_call,
    )
)
