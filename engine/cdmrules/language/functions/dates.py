"""Functions of dates."""

import math
from collections.abc import Callable
from datetime import date, timedelta

from cdmrules.language.days import JANUARY, YearStart
from cdmrules.language.functions import algorithms
from cdmrules.language.functions.entry import Declined, Function, define
from cdmrules.language.functions.evaluating import Compiled
from cdmrules.language.functions.forms import formula
from cdmrules.language.functions.forms.array import Floats, OnArrays, np
from cdmrules.language.functions.forms.exact import SLIGHT, Call, Exact, on_values
from cdmrules.language.functions.forms.formula import Formula, FormulaForm, Writer
from cdmrules.language.functions.forms.interval import ALL_DATES, RISING, AtCorners
from cdmrules.language.functions.forms.signature import taking
from cdmrules.language.functions.forms.typeset import Math, as_call
from cdmrules.language.functions.operations import apply
from cdmrules.language.types import DATE, PLAIN
from cdmrules.language.values import Term, Value

_EPOCH = date(1970, 1, 1).toordinal()
_RISING_DATE = AtCorners(everything=ALL_DATES)


def _in_the_cases_years(operation: Callable[..., Value]) -> Exact:
    """The month and the day on which the case's years start follow the one argument, so each back end has them."""

    def compile_call(call: Call) -> Compiled:
        name, (only,) = call.name, call.args
        return lambda ev, scope: apply(name, (only(ev, scope), *ev.year_start))

    return Exact(compile_call, operation)


def _calendar_years(days: Floats) -> Floats:
    unknown = np.isnan(days)
    since_epoch = (np.where(unknown, _EPOCH, days) - _EPOCH).astype("datetime64[D]").astype("datetime64[Y]")
    return np.where(unknown, np.nan, since_epoch.astype(float) + 1970)


def _years_of(days: Floats, month: Floats, day: Floats) -> Floats:
    dates = (np.where(np.isnan(days), _EPOCH, days) - _EPOCH).astype("datetime64[D]")
    months = dates.astype("datetime64[M]")
    month_and_day = 100 * (months.astype(float) % 12 + 1) + (dates - months).astype(float) + 1
    return _calendar_years(days) - (month_and_day < 100 * month + day)


_YEAR = formula.pattern("YEAR({0})", binding=0)
_YEAR_FROM_ITS_START = formula.pattern("(YEAR({0})-IF({0}<DATE(YEAR({0}),{1},{2}),1,0))", longest=24)


def _year_formula(writer: Writer, term: Term) -> Formula | None:
    return (_YEAR if tuple(term.args[1:]) == JANUARY else _YEAR_FROM_ITS_START).write(writer, term)


def _without_year_start(name: str, parts: list[Math]) -> Math:
    return as_call(name, parts[:1])


define(
    Function(
        name="calendar_year",
        signature=taking(DATE, gives=PLAIN),
        exact=on_values(lambda day: day.year),
        cost=SLIGHT,
        interval=RISING,
        array=OnArrays(_calendar_years),
        formula=formula.function("YEAR"),
        typeset=as_call,
    )
)
define(
    Function(
        name="year_of",
        signature=taking(DATE, gives=PLAIN),
        exact=_in_the_cases_years(lambda day, *start: YearStart(*start).year_of(day)),
        cost=SLIGHT,
        interval=RISING,
        array=OnArrays(_years_of),
        formula=FormulaForm(_year_formula),
        typeset=_without_year_start,
    )
)
define(
    Function(
        name="new_year",
        signature=taking(PLAIN, gives=DATE),
        exact=_in_the_cases_years(lambda year, month, day: date(math.floor(year), month, day)),
        cost=SLIGHT,
        interval=_RISING_DATE,
        array=Declined("a year is seldom uncertain"),
        formula=formula.pattern("DATE({0},{1},{2})"),
        typeset=_without_year_start,
    )
)


def _add_years_to_arrays(day: Floats, years: Floats) -> Floats:
    unknown = np.isnan(day) | np.isnan(years) | (np.abs(years) > 5000)
    start = (np.where(unknown, _EPOCH, day) - _EPOCH).astype("datetime64[D]")
    whole = np.floor(np.where(unknown, 0, years))

    def anniversary(count: Floats) -> Floats:
        first = start.astype("datetime64[M]")
        month = first + (12 * count).astype("timedelta64[M]")
        last_day = (month + np.timedelta64(1, "M")).astype("datetime64[D]") - np.timedelta64(1, "D")
        return np.minimum(month.astype("datetime64[D]") + (start - first), last_day).astype(float) + _EPOCH

    reached = anniversary(whole)
    return np.where(unknown, np.nan, reached + np.floor((years - whole) * (anniversary(whole + 1) - reached)))


_WITH_PART_OF_A_YEAR = formula.pattern(
    "(EDATE({0},12*INT({1}))+INT(({1}-INT({1}))*(EDATE({0},12*INT({1})+12)-EDATE({0},12*INT({1})))))", longest=16
)


def _add_years_formula(writer: Writer, term: Term) -> Formula | None:
    start, years = term.args
    if type(years) is int:
        return Formula(f"EDATE({writer.part(start)},{12 * years})")
    return _WITH_PART_OF_A_YEAR.write(writer, term)


define(
    Function(
        name="add_years",
        signature=taking(DATE, PLAIN, gives=DATE),
        exact=on_values(algorithms.add_years),
        cost=SLIGHT,
        interval=_RISING_DATE,
        array=OnArrays(_add_years_to_arrays),
        formula=FormulaForm(_add_years_formula),
        typeset=as_call,
    )
)
define(
    Function(
        name="add_days",
        signature=taking(DATE, PLAIN, gives=DATE),
        exact=on_values(lambda day, days: day + timedelta(math.floor(days))),
        cost=SLIGHT,
        interval=_RISING_DATE,
        array=OnArrays(lambda day, days: day + np.floor(days)),
        formula=formula.pattern("({0}+INT({1}))"),
        typeset=as_call,
    )
)
define(
    Function(
        name="days_between",
        signature=taking(DATE, DATE, gives=PLAIN),
        exact=on_values(lambda first, second: (second - first).days),
        cost=SLIGHT,
        interval=AtCorners(lambda args: [[first, second] for first in args[0] for second in args[1]]),
        array=OnArrays(lambda first, second: second - first),
        formula=formula.pattern("({1}-{0})"),
        typeset=as_call,
    )
)
