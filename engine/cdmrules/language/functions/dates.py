"""Functions of dates."""

import math
from datetime import date, timedelta

from cdmrules.language.functions import algorithms
from cdmrules.language.functions.entry import Declined, Function, define
from cdmrules.language.functions.forms import formula
from cdmrules.language.functions.forms.array import Floats, OnArrays, np
from cdmrules.language.functions.forms.exact import SLIGHT, on_values
from cdmrules.language.functions.forms.formula import Formula, FormulaForm, Writer
from cdmrules.language.functions.forms.interval import ALL_DATES, RISING, AtCorners
from cdmrules.language.functions.forms.signature import taking
from cdmrules.language.functions.forms.typeset import as_call
from cdmrules.language.types import DATE, PLAIN
from cdmrules.language.values import Term

_EPOCH = date(1970, 1, 1).toordinal()
_RISING_DATE = AtCorners(everything=ALL_DATES)


def _years_of(days: Floats) -> Floats:
    unknown = np.isnan(days)
    since_epoch = (np.where(unknown, _EPOCH, days) - _EPOCH).astype("datetime64[D]").astype("datetime64[Y]")
    return np.where(unknown, np.nan, since_epoch.astype(float) + 1970)


define(
    Function(
        name="year_of",
        signature=taking(DATE, gives=PLAIN),
        exact=on_values(lambda day: day.year),
        cost=SLIGHT,
        interval=RISING,
        array=OnArrays(_years_of),
        formula=formula.function("YEAR"),
        typeset=as_call,
    )
)
define(
    Function(
        name="new_year",
        signature=taking(PLAIN, gives=DATE),
        exact=on_values(lambda year: date(math.floor(year), 1, 1)),
        cost=SLIGHT,
        interval=_RISING_DATE,
        array=Declined("a year is seldom uncertain"),
        formula=formula.pattern("DATE({0},1,1)"),
        typeset=as_call,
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
