"""Functions that cut a year at the pack's own dates, and that ask which days the records cover."""

from collections.abc import Callable
from datetime import date
from fractions import Fraction

from cdmrules.common.problems import Refusal
from cdmrules.common.text import exact
from cdmrules.language.days import Days
from cdmrules.language.functions.entry import Declined, Function, define, exact_only
from cdmrules.language.functions.evaluating import Compiled, Evaluator, Scope
from cdmrules.language.functions.forms.exact import SLIGHT, Call, Cost, Exact
from cdmrules.language.functions.forms.signature import Arguments, OfSyntax, taking
from cdmrules.language.functions.forms.typeset import as_call
from cdmrules.language.functions.operations import apply
from cdmrules.language.types import BOOLEAN, DATE, PLAIN, TEXT, Type, expect, unify
from cdmrules.language.values import NOT_APPLICABLE, Row, Unknown, Value, is_number, merged, plain


def _during_type(value: Type, start: Type, end: Type) -> Type:
    unify(start, DATE)
    unify(end, DATE)
    return value


def _during(call: Call) -> Compiled:
    value, *ends = call.args

    def run(ev: Evaluator, scope: Scope) -> Value:
        start, end = (ev.frozen_date(day(ev, scope)) for day in ends)
        if type(start) is not date or type(end) is not date:
            return merged([start, end])
        return ev.during(Days(start, max(start, end)), lambda: value(ev, scope))

    return run


_OF_PARTS = Declined("is recorded as its first argument, which reads the parts of the year")
define(exact_only("during", _during_type, Exact(_during), _OF_PARTS))


def _earlier(call: Call) -> Compiled:
    value, otherwise = call.args

    def run(ev: Evaluator, scope: Scope) -> Value:
        before = ev.before_period()
        return otherwise(ev, scope) if before is None else _elsewhere(value, before, scope, "before")

    return run


_ANOTHER_TIME = Declined("is a plain value from the time before the period, or else its second argument")
define(
    exact_only(
        "earlier", lambda value, otherwise: unify(value, otherwise), Exact(_earlier), _ANOTHER_TIME, Cost(per_call=50)
    )
)


def _period_start(call: Call) -> Compiled:
    (otherwise,) = call.args
    return lambda ev, scope: ev.period_start() or otherwise(ev, scope)


_OF_THE_RUN = Declined("is a plain date, or else its argument")
define(exact_only("period_start", lambda otherwise: unify(otherwise, DATE), Exact(_period_start), _OF_THE_RUN))


def _period_end(call: Call) -> Compiled:
    (otherwise,) = call.args
    return lambda ev, scope: ev.period_end() or otherwise(ev, scope)


define(exact_only("period_end", lambda otherwise: unify(otherwise, DATE), Exact(_period_end), _OF_THE_RUN))


def _elsewhere(value: Compiled, other: Evaluator, scope: Scope, when: str = "outside") -> Value:
    found = plain(value(other, {name: plain(item) for name, item in scope.items()}))
    if type(found) is Unknown and found.problems:  # their cells are not this evaluation's
        return Unknown(found.missing, frozenset([(None, f"a fault in the records {when} the period")]))
    return found


def _whole_case(call: Call) -> Compiled:
    (value,) = call.args
    return lambda ev, scope: _elsewhere(value, whole, scope) if (whole := ev.whole_case()) else value(ev, scope)


_ALL_TIME = Declined("is a plain value from all the case's records, or else its argument")
define(exact_only("whole_case", lambda value: value, Exact(_whole_case), _ALL_TIME, Cost(per_call=50)))


def _of_whole_year(call: Call) -> Compiled:
    """A multiple of the period's own figure, so that it can be traced, and a change to its inputs carries over."""
    (value,) = call.args

    def run(ev: Evaluator, scope: Scope) -> Value:
        own = value(ev, scope)
        if not ev.period_cuts_a_year() or (whole := ev.whole_case()) is None:
            return own
        wanted, as_read = _elsewhere(value, whole, scope), _elsewhere(value, ev.as_read(), scope)
        if not is_number(wanted) or wanted == as_read:
            return own
        return apply("mul", (own, exact(Fraction(wanted) / as_read))) if is_number(as_read) and as_read else wanted

    return run


_A_MULTIPLE = Declined("is recorded as its argument times a plain number")
define(
    Function(
        name="of_whole_year",
        signature=OfSyntax(lambda arguments: _only_number(*arguments.types)),
        exact=Exact(_of_whole_year),
        cost=Cost(per_call=50),
        interval=_A_MULTIPLE,
        array=_A_MULTIPLE,
        formula=_A_MULTIPLE,
        typeset=lambda _, parts: parts[0],
    )
)


def _only_number(value: Type) -> Type:
    expect(value, "number")
    return value


def _is_claimed(call: Call) -> Compiled:
    name, year = call.args
    return lambda ev, scope: ev.is_claimed(str(plain(name(ev, scope))), ev.frozen_value(year(ev, scope)))


define(
    exact_only("is_claimed", taking(TEXT, PLAIN, gives=BOOLEAN), Exact(_is_claimed), Declined("asks about the claims"))
)


def _about_row(name: str, ask: Callable[..., Value], *others: Type, gives: Type, sees_days: bool = False) -> None:
    """`ask` takes the evaluation, a row whose year is known, and the other arguments."""

    def check(arguments: Arguments) -> Type:
        row, *rest = arguments.types
        for given, wanted in zip(rest, others, strict=True):
            unify(given, wanted)
        if row.kind != "row" or "year" not in arguments.pack[row.table].axes:
            raise Refusal(f"'{name}' takes a row of a table that has years.", f"Write it like {name}(row).")
        return gives

    def compile_call(call: Call) -> Compiled:
        def run(ev: Evaluator, scope: Scope) -> Value:
            row, *rest = call.args
            values = [ev.frozen_value(row(ev, scope)), *(ev.frozen_date(arg(ev, scope)) for arg in rest)]
            return merged(values) if Unknown in map(type, values) else ask(ev, *values)

        return run

    of_the_case = Declined("asks about the dates of records, which no variable input changes")
    define(
        Function(
            name=name,
            signature=OfSyntax(check),
            sees_days=sees_days,
            exact=Exact(compile_call),
            cost=SLIGHT,
            interval=of_the_case,
            array=of_the_case,
            formula=of_the_case,
            typeset=as_call,
        )
    )


def _days_recorded(ev: Evaluator, row: Row) -> Value:
    stretches = ev.days_recorded(row)
    return stretches if type(stretches) is Unknown else sum(stretch.count for stretch in stretches)


def _first_recorded(ev: Evaluator, row: Row) -> Value:
    """The first day that has a record, or else the first of the days."""
    stretches = ev.days_recorded(row)
    if type(stretches) is Unknown:
        return stretches
    return next((stretch.start for stretch in [*(s for s in stretches if s.count), *stretches]), NOT_APPLICABLE)


_about_row("days_recorded", _days_recorded, gives=PLAIN, sees_days=True)
_about_row("first_recorded", _first_recorded, gives=DATE, sees_days=True)
_about_row("dated", lambda ev, row: ev.is_dated(row), gives=BOOLEAN)
_about_row("straddles", lambda ev, row, day: ev.straddles(row, day), DATE, gives=BOOLEAN)
_about_row("recorded_until", lambda ev, row, day: ev.recorded_until(row, day) or date.min, DATE, gives=DATE)
_about_row("written_label", lambda ev, row: ev.written_label(row) or "", gives=TEXT)
