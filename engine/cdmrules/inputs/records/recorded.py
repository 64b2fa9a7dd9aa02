"""The days that a row of a year stands for, whether it has dated records or not."""

from datetime import date

from cdmrules.inputs.case import Case, Dated, Record
from cdmrules.language.days import Days
from cdmrules.language.definitions import Table
from cdmrules.language.values import Key, Row


def year_of(table: Table, key: Key) -> int | None:
    year = key[table.axes.index("year")] if "year" in table.axes else None
    return year if type(year) is int else None


def dated_records(case: Case, row: Row) -> Dated | None:
    label = _record(case, row).get("year")
    return label.dated if label else None


def recorded_days(case: Case, row: Row, year: int) -> list[Days]:
    """An undated row stands for its year, or for the part between its own first and last day.

    In a loose table it goes with the strict ones, as a year's supply goes with the months that are monitored.
    """
    if dated := dated_records(case, row):
        return dated.stretches
    table, record = case.pack.get(Table, row.table), _record(case, row)
    days = monitored_days(case, year) if table.spec.period == "loose" else case.year_start.days_of(year)
    ends = {column.spec.roll_up: record[name].value for name, column in table.input_columns.items() if name in record}
    first, last = ends.get("first_day"), ends.get("last_day")
    own = Days.between(first if type(first) is date else date.min, last if type(last) is date else date.max)
    return [days & own]


def monitored_days(case: Case, year: int) -> Days:
    """From the first to the last day that the strict tables have in a year, or else all of it within the period."""
    strict = (table for table in case.pack.all(Table) if table.spec.period == "strict")
    rows = (Row(t.name, key) for t in strict for key in case.tables.get(t.name, ()) if year_of(t, key) == year)
    if stretches := [stretch for row in rows for stretch in recorded_days(case, row, year)]:
        return Days(min(stretch.start for stretch in stretches), max(stretch.end for stretch in stretches))
    return in_period(case, case.year_start.days_of(year))


def in_period(case: Case, days: Days) -> Days:
    return days & Days.between(*case.period) if case.period else days


def _record(case: Case, row: Row) -> Record:
    return case.tables.get(row.table, {}).get(row.key, {})
