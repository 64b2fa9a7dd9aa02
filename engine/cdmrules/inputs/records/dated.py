"""The records behind a year's row, kept so that a pack can cut the year at its own dates."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from functools import cached_property
from operator import mul

from cdmrules.common.text import Number, exact, from_float
from cdmrules.inputs.case import Unmeasured
from cdmrules.inputs.records.columns import Records
from cdmrules.inputs.records.groups import Group
from cdmrules.inputs.records.weights import is_complete, weighted_mean, weights_by
from cdmrules.language.days import DAY, Days


@dataclass(eq=False)
class DatedRecords:
    records: Records
    group: Group
    stretches: list[Days]
    weights: dict[str, str] = field(default_factory=dict)  # by which each mean was weighted
    beside: list["DatedRecords"] = field(default_factory=list)  # those of other files, which give other columns

    def _giving(self, column: str) -> "DatedRecords":
        return next((own for own in (self, *self.beside) if column in own.records.columns), self)

    @property
    def unmeasured(self) -> list[Unmeasured]:
        records, found = self.records, []
        for at in self.group.positions if records.unmeasured else ():
            if (reason := records.unmeasured.get(records.written(at))) is not None:
                found.append(Unmeasured(Days.between(*records.spans[at]), reason, records.place(at)))
        return found + [own for other in self.beside for own in other.unmeasured]

    def straddle(self, day: date) -> bool:
        return any(first < day <= last for first, last in self.group.take(self.records.spans))

    def end_before(self, day: date) -> date | None:
        return max((last + DAY for _, last in self.group.take(self.records.spans) if last < day), default=None)

    @cached_property
    def _months(self) -> dict[date, list[int]]:
        months: dict[int, list[int]] = defaultdict(list)
        for position, (first, _) in zip(self.group.positions, self.group.take(self.records.spans), strict=True):
            months[first.month].append(position)
        return {self.records.spans[positions[0]][0].replace(day=1): positions for positions in months.values()}

    @property
    def months(self) -> set[date]:
        return set(self._months)

    def by_month(self, column: str) -> dict[date, float]:
        if (other := self._giving(column)) is not self:
            return other.by_month(column)
        months, how = self._months, self.records.inputs[column].spec.roll_up
        if how == "count":
            return {month: len(positions) for month, positions in months.items()}
        if column not in self.records.columns:
            return {}
        values, days, found = self.records.numbers(column), self.records.days, {}
        for month, positions in months.items():
            working = (at for at in positions if not self.records.stands_still(at))
            if given := [(value, days[at]) for at in working if (value := values[at]) is not None]:
                total = math.fsum(value if how == "sum" else value * length for value, length in given)
                found[month] = total / sum(length for _, length in given)
        return found

    def whole(self, column: str) -> float | None:
        """A column's sum or mean, or the count, as the records give it."""
        how = self.records.inputs[column].spec.roll_up
        if how == "count":
            return len(self.group.positions)
        if column not in self.records.columns or not (how == "sum" or column in self.weights):
            return None
        values = self.group.take(self.records.numbers(column))
        if how == "sum":
            return math.fsum(values) if is_complete(values) else None
        weights = weights_by(self.weights[column], self.records, self.group)
        return weighted_mean([value or 0.0 for value in values], weights.values) if weights else None

    def part_of(self, column: str, days: Days) -> Number | None:
        if (other := self._giving(column)) is not self:
            return other.part_of(column, days)
        how, inside = self.records.inputs[column].spec.roll_up, self.inside(days)
        if how == "count":
            return _ratio(math.fsum(inside), len(inside))
        if column not in self.records.columns or (how == "mean" and column not in self.weights):
            return None
        values = [value or 0.0 for value in self.group.take(self.records.numbers(column))]
        if how == "mean":
            return self._part_of_mean(values, self.weights[column], inside)
        return _ratio(math.fsum(map(mul, values, inside)), whole) if (whole := math.fsum(values)) else None

    def _part_of_mean(self, values: Sequence[float], by: str, inside: Sequence[float]) -> Number:
        weights = weights_by(by, self.records, self.group)
        assert weights is not None
        whole, kept = weighted_mean(values, weights.values), list(map(mul, weights.values, inside))
        return _ratio(weighted_mean(values, kept), whole) if whole and any(kept) else 1

    def inside(self, days: Days) -> list[float]:
        """The share of each record's days that lie among these."""
        spans = self.group.take(self.records.spans)
        shares = {span: ((own := Days.between(*span)) & days).count / own.count for span in set(spans)}
        return list(map(shares.__getitem__, spans))


def _ratio(part: float, whole: float) -> Number:
    """A part over the year's figure, taken so that the figure times the ratio is the part exactly."""
    return exact(Fraction(from_float(part)) / from_float(whole))
