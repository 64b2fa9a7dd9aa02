"""Lets a case be read again: for the time before its period, for all time, or with its readings corrected."""

from collections.abc import Callable
from datetime import date
from functools import cache, partial

from cdmrules.common.problems import InputError
from cdmrules.inputs.case import Case, Correction, Period
from cdmrules.inputs.records.recorded import year_of
from cdmrules.language.days import DAY
from cdmrules.language.definitions import Table

Read = Callable[[Period | None, tuple[Correction, ...]], Case]


def look_around(case: Case, read: Read) -> None:
    """Nothing is read until the pack asks for it."""
    case.as_read, case.with_corrections = case, partial(read, case.period)
    if case.period:
        case.without_period = cache(partial(_read_whole, read, case.corrections))
    if case.period and case.period[0] > date.min:
        case.before_period = cache(partial(_read_before, read, case.corrections, case.period[0]))


def _read_whole(read: Read, corrections: tuple[Correction, ...]) -> Case | None:
    """A fault in the records after the period does not stop its verification."""
    try:
        return read(None, corrections)
    except InputError:
        return None


def _read_before(read: Read, corrections: tuple[Correction, ...], day: date) -> Case | None:
    """The case with the records before a day, if it has any."""
    case = read((date.min, day - DAY), corrections)
    tables = [table for table in case.pack.all(Table) if table.spec.period and table.name in case.tables]
    last_year = case.year_start.year_of(day - DAY)
    for table in tables:  # a setting may have made a row for a later year
        rows = case.tables[table.name].items()
        case.tables[table.name] = {key: row for key, row in rows if (year_of(table, key) or 0) <= last_year}
    return case if any(table.spec.period == "strict" and case.tables[table.name] for table in tables) else None
