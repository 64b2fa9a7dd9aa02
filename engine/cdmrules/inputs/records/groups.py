"""Which records make up each row. They are cut here at each New Year, and at the ends of the period."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import TypeVar

from cdmrules.common.problems import Faults
from cdmrules.inputs.case import Period
from cdmrules.inputs.records.columns import Entry, Records

Item = TypeVar("Item")


class Group:
    """The records of one row, as positions in the joined columns."""

    def __init__(self, positions: list[int]) -> None:
        self.positions = positions
        first, last = positions[0], positions[-1]
        evenly = range(first, last + 1, positions[1] - first if last > first else 1)
        # Exports are sorted by date or by label, so a slice nearly always does it.
        self._slice = slice(first, last + 1, evenly.step) if list(evenly) == positions else None

    def take(self, column: Sequence[Item]) -> Sequence[Item]:
        return column[self._slice] if self._slice else itemgetter(*self.positions)(column)


def group_records(records: Records, period: Period | None, faults: Faults) -> Iterator[tuple[tuple[Entry, ...], Group]]:
    """Each row's labels, of which one that is not given is None, and its records."""
    labels = [
        records.years if axis == "year" else records.columns.get(axis) or [None] * len(records.spans)
        for axis in records.table.axes
    ]
    by_labels: dict[tuple[Entry, ...], list[int]] = defaultdict(list)
    for position, key in enumerate(zip(*labels, strict=True)):
        by_labels[key].append(position)
    for key, positions in by_labels.items():
        for own in _by_kind(positions, records):
            if kept := _within(period, own, records, faults) if period else own:
                yield key, Group(kept)


def _by_kind(positions: list[int], records: Records) -> list[list[int]]:
    """Apart by the table's `split_by` column. An idle record that leaves it empty goes with the record before."""
    kinds = records.columns.get(records.table.spec.split_by or "")
    if kinds is None:
        return [positions]
    by_kind: dict[Entry, list[int]] = defaultdict(list)
    kind = next((kinds[at] for at in positions if kinds[at] is not None), None)
    for at in positions:
        if kinds[at] is not None or not records.stands_still(at):
            kind = kinds[at]
        by_kind[kind].append(at)
    return list(by_kind.values())


def _within(period: Period, positions: list[int], records: Records, faults: Faults) -> list[int]:
    (start, end), spans = period, records.spans
    kept = [at for at in positions if spans[at][0] <= end and spans[at][1] >= start]
    if records.table.spec.period == "strict":
        for at in (at for at in kept if spans[at][0] < start or spans[at][1] > end):
            cause = f"the period {start}..{end} cuts this record, which covers {spans[at][0]} to {spans[at][1]}."
            faults.add(records.place(at), cause, "Let the period follow the records, or give daily ones.")
    return kept
