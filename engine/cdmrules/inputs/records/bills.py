"""Bills, which share the day of a meter reading with the next, and run across New Year."""

from collections.abc import Iterable, Sequence
from datetime import date

from cdmrules.inputs.case import Period
from cdmrules.language.days import DAY, YearStart


def without_shared_days(spans: Sequence[Period]) -> list[Period]:
    """Of one meter. A reading opens its day, unless all are on the last of a month, which they close."""
    long = [span for span in spans if span[0] < span[1]]
    starts, ends = {first for first, _ in long}, {last for _, last in long}
    shared = starts & ends
    if not shared:
        return list(spans)
    # Where no bill starts on the day after another, the first and the last are written in the same way.
    trimmed = shared if starts & {last + DAY for last in ends} else starts | ends
    if all((day + DAY).day == 1 for day in shared):
        return [(a + DAY if a < b and a in trimmed and (a + DAY).day == 1 else a, b) for a, b in spans]
    return [(a, b - DAY if a < b and b in trimmed and (b in shared or not _closes(a, b)) else b) for a, b in spans]


def _closes(first: date, last: date) -> bool:
    """A last bill that stops at a month's end, out of step with its start, has that day."""
    return (last + DAY).day == 1 and first.day < last.day - 3


def crosses_a_year(span: Period, start: YearStart) -> bool:
    return start.year_of(span[0]) != start.year_of(span[1])


def in_parts(span: Period, start: YearStart, cuts: Iterable[date] = ()) -> list[tuple[Period, float]]:
    """Cut before each new year and each of those days. Each part comes with its share of the days."""
    new_years = (start.days_of(year).start for year in range(start.year_of(span[0]) + 1, start.year_of(span[1]) + 1))
    firsts = sorted({span[0], *new_years, *(day for day in cuts if span[0] < day <= span[1])})
    parts = zip(firsts, [*(day - DAY for day in firsts[1:]), span[1]], strict=True)
    return [(part, days_in(part) / days_in(span)) for part in parts]


def days_in(span: Period) -> int:
    return (span[1] - span[0]).days + 1
