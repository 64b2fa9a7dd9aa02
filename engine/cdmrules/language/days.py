"""Stretches of days, and the day on which a case's years start."""

from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction
from typing import NamedTuple

DAY = timedelta(days=1)
MONTHS = ("January", "February", "March", "April", "May", "June",
          "July", "August", "September", "October", "November", "December")  # fmt: skip


def month_length(year: int, month: int) -> int:
    first = date(year, month, 1)
    return 31 if month == 12 else (first.replace(month=month + 1) - first).days


@dataclass(frozen=True, slots=True)
class Days:
    start: date
    end: date  # the first day after them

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


class YearStart(NamedTuple):
    """The day on which each year of a case starts. A year goes by the calendar year of that day."""

    month: int = 1
    day: int = 1

    def first_day(self, year: int) -> date:
        return date(year, self.month, self.day)

    def days_of(self, year: int) -> Days:
        return Days(self.first_day(year), self.first_day(year + 1))

    def year_of(self, day: date) -> int:
        return day.year - ((day.month, day.day) < self)

    def share_of(self, year: int, days: Days) -> Fraction:
        """How much of the year lies among these days."""
        whole = self.days_of(year)
        return Fraction((whole & days).count, whole.count)

    @property
    def in_words(self) -> str:
        return f"{self.day} {MONTHS[self.month - 1]}"


JANUARY = YearStart()
