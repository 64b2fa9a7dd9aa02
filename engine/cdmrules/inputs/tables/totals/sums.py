"""A total's amounts against the sum of a set of rows."""

from collections.abc import Iterator
from typing import NamedTuple

from cdmrules.common.text import Number
from cdmrules.inputs.parsing.quantities import Quantity
from cdmrules.inputs.tables.totals.lines import Amounts, Line

_ROUNDING_AT_MOST = 100  # one part in this many; 1 + 2 is not a rounded 4 unless the label says that it is a total
_FLOAT_DIGITS = 10**13  # a spreadsheet that saves all its digits also saves the noise of its arithmetic


class Sum(NamedTuple):
    column: str
    stated: Quantity
    added: Number
    allowance: Number  # half a unit of the last digit of every figure

    @property
    def gap(self) -> Number:
        return max(self.added - self.stated.value, self.stated.value - self.added)

    @property
    def differs(self) -> bool:
        """Whether the total differs from the sum by more than rounding explains."""
        return self.gap > self.allowance and self.gap * _FLOAT_DIGITS > max(self.added, -self.added)

    @property
    def is_close(self) -> bool:
        return not self.differs and self.gap * _ROUNDING_AT_MOST <= max(self.stated.value, -self.stated.value)


class Match(NamedTuple):
    rows: list[Line]
    sums: list[Sum]

    @property
    def agrees(self) -> bool:
        return not any(each.differs for each in self.sums)

    @property
    def distance(self) -> tuple[int, Number]:
        return sum(each.differs for each in self.sums), sum(each.gap for each in self.sums)


def add_up(column: str, stated: Quantity, parts: list[tuple[Quantity, int]]) -> Sum:
    """Each part comes with the number of times that it counts."""
    added = sum(part.value * times for part, times in parts)
    return Sum(column, stated, added, stated.half_digit + sum(part.half_digit * times for part, times in parts))


def compare(total: Line, stated: dict[str, Quantity], rows: list[Line], amounts: Amounts) -> Match:
    sums = []
    for name, value in stated.items():
        parts = [(amount, row.years()) for row in rows if (amount := amounts.of(row, name))]
        if parts:  # a column that only the total fills has nothing to be checked against
            sums.append(min(_readings(name, value, total.years(), parts), key=lambda each: (each.differs, each.gap)))
    return Match(rows, sums)


def _readings(name: str, stated: Quantity, years: range, parts: list[tuple[Quantity, range]]) -> Iterator[Sum]:
    """Where rows stand for several years, a total may be that of the column, of each year, or of all years."""
    spans = {span for _, span in parts}
    if len(years) < 2 or spans == {years}:
        yield add_up(name, stated, [(part, 1) for part, _ in parts])
    if len(years) > 1:
        yearly = (add_up(name, stated, [(part, 1) for part, span in parts if year in span]) for year in years)
        yield max(yearly, key=lambda each: each.gap)
    if len(years) > 1 or any(len(span) > 1 for span in spans):
        times = {span: sum(not years or year in years for year in span) or 1 for span in spans}
        yield add_up(name, stated, [(part, times[span]) for part, span in parts])
