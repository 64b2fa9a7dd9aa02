"""Bills, which share the day of a meter reading with the next, and run across New Year."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from cdmrules.inputs.case import Period

_DAY = timedelta(1)


def without_shared_days(spans: Sequence[Period]) -> list[Period]:
    """Of one meter. A reading opens its day, unless all are on the last of a month, which they close."""
    long = [span for span in spans if span[0] < span[1]]
    starts, ends = {first for first, _ in long}, {last for _, last in long}
    shared = starts & ends
    if not shared:
        return list(spans)
    # Where no bill starts on the day after another, the first and the last are written in the same way.
    trimmed = shared if starts & {last + _DAY for last in ends} else starts | ends
    if all((day + _DAY).day == 1 for day in shared):
        return [(a + _DAY if a < b and a in trimmed and (a + _DAY).day == 1 else a, b) for a, b in spans]
    return [(a, b - _DAY if a < b and b in trimmed and (b in shared or not _closes(a, b)) else b) for a, b in spans]


def _closes(first: date, last: date) -> bool:
    """A last bill that stops at a month's end, out of step with its start, has that day."""
    return (last + _DAY).day == 1 and first.day < last.day - 3


def by_year(span: Period) -> Iterator[tuple[Period, float]]:
    """Each part, and its share of the days."""
    first, last = span
    for year in range(first.year, last.year + 1):
        part = max(first, date(year, 1, 1)), min(last, date(year, 12, 31))
        yield part, days_in(part) / days_in(span)


def days_in(span: Period) -> int:
    return (span[1] - span[0]).days + 1
