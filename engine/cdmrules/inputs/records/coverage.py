"""The days that a row's records cover, which they must do once each."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from cdmrules.common.problems import Faults
from cdmrules.common.text import counted
from cdmrules.inputs.case import Period
from cdmrules.inputs.records.columns import Records
from cdmrules.inputs.records.groups import Group
from cdmrules.inputs.records.hours import clocks_may_change, moment, short_days
from cdmrules.language.days import Days


class Coverage(NamedTuple):
    stretches: list[Days]  # without a gap, and in order
    overlaps: list[tuple[int, int]]  # the positions of a record, and of the one before it


def days_covered(subject: str, records: Records, group: Group, faults: Faults) -> list[Days]:
    """An overlap is a fault. Whether a gap matters is for the pack to say."""
    spans = group.take(records.spans)
    extent = Days.between(min(spans)[0], max(spans)[1])
    if set(group.take(records.days)) == {1} and len(set(spans)) == len(spans) == extent.count:
        return [extent]  # one record a day, which needs no sorting
    positions = _one_a_day(subject, records, group, faults) if records.steps else group.positions
    stretches, overlaps = coverage((records.spans[at], at) for at in positions)
    for position, earlier in overlaps:
        first = records.spans[position][0]
        cause = f"{subject}: the record of {first} overlaps the one at {records.place(earlier).short}."
        faults.add(records.place(position), cause, "Remove one, or it would be counted twice.")
    return stretches


def _one_a_day(subject: str, records: Records, group: Group, faults: Faults) -> list[int]:
    """One of a day's short records stands for them all, once their times are known to differ."""
    short = [at for at in group.positions if at in records.steps]
    seen: dict[float, int] = {}
    repeated: list[date] = []
    for at in short:
        day = records.spans[at][0]
        if (earlier := seen.setdefault(moment(day, records.minutes[at]), at)) != at:
            repeated.append(day)
            is_one_hour = len(set(repeated)) == 1 and len(repeated) * records.steps[at] <= 60
            if is_one_hour and clocks_may_change(day, records.minutes[at]):
                message = f"{subject}: an hour of {day} is there twice, as when the clocks go back. Both count."
                records.values.case.note("note", "records", message)
                continue
            cause = f"{subject}: this record of {day} has the time of the one at {records.place(earlier).short}."
            remedy = "Remove one, or if the clocks went back, write each time with its offset, like 02:00+01:00."
            faults.add(records.place(at), cause, remedy)
            break
    if short and (
        days := short_days([(records.spans[at][0], records.minutes[at]) for at in short], records.steps[short[0]])
    ):
        message = f"{subject}: the records do not fill {counted(len(days), 'day')}, the first of which is {days[0]}."
        records.values.case.note("CL", "records", message)
    return [
        *(at for at in group.positions if at not in records.steps),
        *{records.spans[at]: at for at in short}.values(),
    ]


def coverage(spans: Iterable[tuple[Period, int]]) -> Coverage:
    """Each span comes with its record's position."""
    found, earlier = Coverage([], []), 0
    for span, position in sorted(spans):
        days = Days.between(*span)
        if found.stretches and days.start <= (reached := found.stretches[-1]).end:
            if days.start < reached.end:
                found.overlaps.append((position, earlier))
            found.stretches[-1] = Days(reached.start, max(reached.end, days.end))
        else:
            found.stretches.append(days)
        earlier = position
    return found
