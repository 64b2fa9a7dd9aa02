"""Whether a row's records cover its days once each."""

from collections.abc import Iterable
from datetime import timedelta
from typing import NamedTuple

from cdmrules.common.problems import Faults
from cdmrules.common.text import listed
from cdmrules.inputs.case import Period
from cdmrules.inputs.records.columns import Records
from cdmrules.inputs.records.groups import Group
from cdmrules.inputs.writing.dates import whole_year

_DAY = timedelta(days=1)


class Coverage(NamedTuple):
    gaps: list[Period]
    overlaps: list[tuple[int, int]]  # the positions of a record, and of the one before it


def check_coverage(subject: str, records: Records, group: Group, period: Period | None, faults: Faults) -> None:
    """An overlap is a fault, and a gap a finding."""
    spans = group.take(records.spans)
    start, end = whole_year(spans[0][0].year)
    if period:
        start, end = max(start, period[0]), min(end, period[1])
    if set(group.take(records.days)) == {1} and len(set(spans)) == len(spans) == (end - start).days + 1:
        return  # one record a day, which needs no sorting
    gaps, overlaps = coverage(zip(spans, group.positions, strict=True), (start, end))
    for position, earlier in overlaps:
        first = records.spans[position][0]
        cause = f"{subject}: the record of {first} overlaps the one at {records.place(earlier).short}."
        faults.add(records.place(position), cause, "Remove one, or it would be counted twice.")
    if gaps:
        shown = listed((str(first) if first == last else f"{first} to {last}" for first, last in gaps), 4)
        message = f"{subject}: there is a gap in the records, with nothing counted for {shown}."
        records.values.case.note("CL", "records", message)


def coverage(spans: Iterable[tuple[Period, int]], wanted: Period) -> Coverage:
    """Each span comes with its record's position."""
    (start, end), found = wanted, Coverage([], [])
    reached, earlier = start - _DAY, 0
    for (first, last), position in sorted(spans):
        if first <= reached and reached >= start:
            found.overlaps.append((position, earlier))
        elif first > reached + _DAY:
            found.gaps.append((reached + _DAY, first - _DAY))
        reached, earlier = max(reached, last), position
    if reached < end:
        found.gaps.append((reached + _DAY, end))
    return found
