"""Rolls daily and monthly records, and logs of single events, up to years.

Sums are correctly rounded and come back as decimals of 15 digits.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache, partial

from cdmrules.common.problems import Faults
from cdmrules.common.text import counted, from_float
from cdmrules.inputs.case import Datum, Given, Record, Spread
from cdmrules.inputs.parsing.ranges import breach, valid_range
from cdmrules.inputs.records.columns import Entry, Records
from cdmrules.inputs.records.coverage import days_covered
from cdmrules.inputs.records.dated import DatedRecords
from cdmrules.inputs.records.groups import Group, group_records
from cdmrules.inputs.records.rounding import rounding_of_mean, rounding_of_sum, scatter_of_mean, scatter_of_sum
from cdmrules.inputs.records.weights import choose_weights, is_complete, weighted_mean
from cdmrules.language.definitions import Input


def roll_up(records: Records, faults: Faults) -> Iterator[Record]:
    if not records.has_its_labels:
        faults.stop_if_any()
    table = records.table
    period = records.values.case.period if table.spec.period else None
    for key, group in group_records(records, period, faults):
        labels = {axis: _exact(label) for axis, label in zip(table.axes, key, strict=True) if label is not None}
        row = _Row(", ".join([table.name, *map(str, labels.values())]), records, group, faults)
        record = {axis: Datum(label, row.place) for axis, label in labels.items()}
        record["year"].dated = row.dated
        for name, column in records.inputs.items():
            if name not in table.axes and (datum := row.roll(column)):
                record[name] = datum
        yield record


def spread_of(figures: Sequence[float | None]) -> Spread:
    values = [value for value in figures if value is not None]
    mean = math.fsum(values) / max(len(values), 1)
    squares = math.fsum((value - mean) ** 2 for value in values)
    return Spread(len(values), mean, math.sqrt(squares / max(len(values) - 1, 1)))


def _exact(entry: Entry) -> Given | None:
    return from_float(entry) if isinstance(entry, float) else entry


class _Row:
    """One group of records, whose columns each become one value."""

    def __init__(self, subject: str, records: Records, group: Group, faults: Faults) -> None:
        self.subject, self.records, self.group, self.faults = subject, records, group, faults
        sheet, index = records.locate(group.positions[0])
        self.place, self.count = sheet.place_of(index), counted(len(group.positions), "record")
        self.source = str((sheet.cells["source"][index] if "source" in sheet.cells else None) or sheet.source)
        is_log, year = records.table.spec.records == "events", records.years[group.positions[0]]
        stretches = [records.year_start.days_of(year)] if is_log else days_covered(subject, records, group, faults)
        self.dated = DatedRecords(records, group, stretches)

    def roll(self, column: Input) -> Datum | None:
        how, name = column.spec.roll_up, column.short_name
        if (derived := self._from_dates(how)) is not None:
            return Datum(derived, self.place, basis=f"from {self.count}")
        if name not in self.records.columns:
            return None
        if how == "mean":
            return self._mean(column)
        return self._sum(name) if how == "sum" else self._constant(name)

    def _from_dates(self, how: str | None) -> Given | None:
        match how:
            case "first_day":
                return min(self.group.take(self.records.spans))[0]
            case "last_day":
                return max(self.group.take(self.records.spans))[1]
            case "count":
                return len(self.group.positions)
            case "longest_step":
                longest, days = self.records.longest, self.records.days
                return math.ceil(max(longest.get(at) or days[at] for at in self.group.positions))
        return None

    def _constant(self, name: str) -> Datum | None:
        known = set(self.group.take(self.records.columns[name])) - {None}
        if len(known) > 1:
            cause = f"{self.subject}: '{name}' changes within the year, and has no yearly mean."
            self.faults.add(self.place, cause, "Give the parts of the year under different labels.")
        if len(known) != 1:
            return None
        rounding = partial(rounding_of_sum, self.records, name, Group(self.group.positions[:1]))
        return Datum(_exact(known.pop()), self.place, rounding, self.source)

    def _sum(self, name: str) -> Datum | None:
        values = self._figures(name, None)
        if values is None:
            return None
        rounding = partial(rounding_of_sum, self.records, name, self.group)
        datum = Datum(from_float(math.fsum(values)), self.place, rounding, self.source, basis=f"sum of {self.count}")
        if len(set(values)) > 1:
            datum.scatter = cache(partial(scatter_of_sum, self.records, name, self.group))
        return datum

    def _mean(self, column: Input) -> Datum | None:
        name, records, group = column.short_name, self.records, self.group
        weights = choose_weights(self.subject, records, column, group)
        values = self._figures(name, weights.values if weights else None)
        if values is None or weights is None:
            return None
        mean = weighted_mean(values, weights.values)
        self._check_year(name, mean)
        self.dated.weights[name] = weights.by
        rounding = partial(rounding_of_mean, records, name, group, weights.by, mean)
        basis = f"mean of {self.count}, weighted by {weights.by}"
        datum = Datum(from_float(mean), self.place, rounding, self.source, basis=basis)
        if len(set(values)) > 1:
            datum.scatter = cache(partial(scatter_of_mean, records, name, group, weights.by, mean))
        if column.spec.interval and len(values) > 1:
            datum.spread = partial(self._spread, name)
        return datum

    def _check_year(self, name: str, mean: float) -> None:
        """Records may exceed what a year can reach, but those of a whole year together may not."""
        column = self.records.table.input_columns[name]
        allowed = valid_range(self.records.values.pack, column)
        is_above = column.spec.record_max and allowed.high is not None and from_float(mean) > allowed.high
        if is_above and sum(stretch.count for stretch in self.dated.stretches) >= 365:
            cause = (
                f"{self.subject}: '{name}' is {mean:.4g} over the year, which is {breach(from_float(mean), allowed)}."
            )
            self.faults.add(self.place, cause, "Check the highest records, and their unit.")

    def _spread(self, name: str) -> Spread:
        figures = self.records.numbers(name)
        return spread_of([figures[at] for at in self.group.positions if not self.records.stands_still(at)])

    def _figures(self, name: str, weights: Sequence[float] | None) -> Sequence[float] | None:
        """None if a record that counts is empty. One with no weight may be, as the mean length of no events."""
        values = self.group.take(self.records.numbers(name))
        if is_complete(values):
            return values
        empty = [at for at, value in enumerate(values) if value is None and (weights is None or weights[at])]
        if not empty:
            return [value or 0.0 for value in values]
        if set(values) != {None} and not self.faults:
            where = self.records.place(self.group.positions[empty[0]]).short
            message = f"{self.subject}: '{name}' is empty at {where}, so it is unknown for the year."
            self.records.values.case.note("CL", "records", message)
        return None
