"""Applies a case's corrections to its readings. A record that lies partly in a correction's days takes that part."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction

from cdmrules.common.text import Number
from cdmrules.inputs.case import Case, Correction
from cdmrules.inputs.records.recorded import dated_records, recorded_days, year_of
from cdmrules.inputs.tables.splitting import written_key
from cdmrules.language.days import Days
from cdmrules.language.definitions import Table
from cdmrules.language.values import Key, Row


def factor_for(corrections: Iterable[Correction], column: str, labels: Key, days: Sequence[Days]) -> Number:
    """`labels` are those of the row, without its year."""
    factor: Number = 1
    for own in (own for own in corrections if own.column == column and labels in own.rows):
        if inside := sum((stretch & own.days).count for stretch in days):
            factor *= 1 + (own.factor - 1) * Fraction(inside, sum(stretch.count for stretch in days))
    return factor


def labels_of(table: Table, case: Case, key: Key) -> Key:
    written = written_key(table, key, case.tables[table.name][key])
    return tuple(label for axis, label in zip(table.axes, written, strict=True) if axis != "year")


def correct_undated_rows(case: Case) -> None:
    """Dated records were corrected before they were rolled up."""
    for column in dict.fromkeys(own.column for own in case.corrections):
        table = case.pack.get(Table, case.pack.table_of(column))
        for key in case.tables.get(table.name, ()):
            row, year, datum = Row(table.name, key), year_of(table, key), case.datum((column, key))
            if datum and year and not dated_records(case, row):
                factor = factor_for(
                    case.corrections, column, labels_of(table, case, key), recorded_days(case, row, year)
                )
                if factor != 1:
                    case.put((column, key), replace(datum.times(factor), basis="corrected for a late calibration"))
