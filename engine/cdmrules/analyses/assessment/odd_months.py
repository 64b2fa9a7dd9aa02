"""Months of dated records that lie far from the year's others, which a yearly sum or mean would hide."""

from collections.abc import Iterator
from datetime import date

from cdmrules.common.text import from_float, listed, show_number
from cdmrules.inputs.case import Case, Dated, Note
from cdmrules.inputs.records.recorded import dated_records, monitored_days, year_of
from cdmrules.language.days import Days
from cdmrules.language.definitions import Input, Table
from cdmrules.language.source.schema import SteadySpec
from cdmrules.language.values import Key, Row

FEWEST_MONTHS = 4  # for a median that one slip cannot move
FEWEST_EVENTS = 10  # in the median month, so that an empty one is no accident


def odd_months(case: Case) -> Iterator[Note]:
    for table in (table for table in case.pack.all(Table) if table.spec.steady):
        for key in case.tables.get(table.name, ()):
            year, dated = year_of(table, key), dated_records(case, Row(table.name, key))
            if year is None or dated is None:
                continue
            subject = ", ".join([table.name, *(str(label) for label in key if label != "")])
            idle = _idle_months(case, key) if table.spec.records == "events" else set()
            for name, limits in table.spec.steady.items():
                column = table.input_columns[name]
                months = _months(dated, column, monitored_days(case, year))
                if found := _outside({day: months[day] for day in months.keys() - idle}, limits, column):
                    yield Note("CL", "odd_month", f"{subject}: {found}")


def _idle_months(case: Case, key: Key) -> set[date]:
    """Those in which the monitored row with these labels has records and no output, and so nothing to log."""
    idle = set()
    for table in case.pack.all(Table):
        if table.spec.period and table.spec.output and (dated := dated_records(case, Row(table.name, key))):
            idle |= dated.months - {month for month, made in dated.by_month(table.spec.output).items() if made}
    return idle


def _months(dated: Dated, column: Input, monitored: Days) -> dict[date, float]:
    """In a log, a whole month that is monitored and has no entry counts as 0."""
    months = dated.by_month(column.short_name)
    if column.spec.roll_up != "count":
        return months
    firsts = (date(year, month, 1) for year in {monitored.start.year, monitored.end.year} for month in range(1, 13))
    return {day: months.get(day, 0) for day in firsts if monitored.start <= day and day.replace(day=28) < monitored.end}


def _outside(months: dict[date, float], limits: SteadySpec, column: Input) -> str:
    if len(months) < FEWEST_MONTHS:
        return ""
    ordered = sorted(value for value in months.values() if value) or [0]
    usual = ordered[len(ordered) // 2]
    if usual <= 0 or (column.spec.roll_up == "count" and usual < FEWEST_EVENTS):
        return ""
    low, high = usual * float(limits.at_least or "-inf"), usual * float(limits.at_most or "inf")
    odd = [f"{_shown(value)} in {day:%Y-%m}" for day, value in sorted(months.items()) if not low <= value <= high]
    if not odd:
        return ""
    unit = f" {column.unit}".rstrip() + (" a day" if column.spec.roll_up == "sum" else "")
    return (
        f"{column.short_name} is {listed(odd, 6)}, against {_shown(usual)}{unit} in the median month. Look for a wrong "
        "digit or unit, or for records that are missing. The limit is cdmrules' own."
    )


def _shown(value: float) -> str:
    return show_number(from_float(float(f"{value:.4g}")))
