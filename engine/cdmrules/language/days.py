"""Stretches of days, by which a year is cut."""

from dataclasses import dataclass
from datetime import date, timedelta

DAY = timedelta(days=1)


def month_length(year: int, month: int) -> int:
    first = date(year, month, 1)
    return 31 if month == 12 else (first.replace(month=month + 1) - first).days


@dataclass(frozen=True, slots=True)
class Days:
    start: date
    end: date  # the first day after them

    @staticmethod
    def of_year(year: int) -> "Days":
        return Days(date(year, 1, 1), date(year + 1, 1, 1))

    @staticmethod
    def between(first: date, last: date) -> "Days":
        """The days from the first to the last, both included."""
        return Days(first, last + DAY if last < date.max else last)

    @staticmethod
    def from_label(label: str) -> "Days":
        first, _, last = label.partition(" to ")
        return Days.between(date.fromisoformat(first), date.fromisoformat(last or first))

    @property
    def label(self) -> str:
        return str(self.start) if self.count == 1 else f"{self.start} to {self.end - DAY}"

    @property
    def count(self) -> int:
        return max((self.end - self.start).days, 0)

    def __and__(self, other: "Days") -> "Days":
        start = max(self.start, other.start)
        return Days(start, max(start, min(self.end, other.end)))

    def without(self, stretches: list["Days"]) -> list["Days"]:
        """What is left of these days. The stretches are in order, and do not overlap."""
        starts = [self.start, *(stretch.end for stretch in stretches)]
        ends = [*(stretch.start for stretch in stretches), self.end]
        return [left for start, end in zip(starts, ends, strict=True) if (left := Days(start, end) & self).count]


ALWAYS = Days(date.min, date.max)
