"""Rows that share their labels and differ in the table's `split_by` column, as a potline's old and new cells do.

Each gets that column's value added to its last label, like `Line 2 (HSS)`. A row that stands alone keeps its label.
"""

from collections import defaultdict
from dataclasses import replace

from cdmrules.common.problems import Faults
from cdmrules.inputs.case import Record, Rows
from cdmrules.language.definitions import Table
from cdmrules.language.values import Key, Label


def kind_of(table: Table, record: Record) -> Label:
    datum = record.get(table.spec.split_by or "")
    return datum.label if datum else None


def written_key(table: Table, key: Key, record: Record) -> Key:
    """A row's labels as the case wrote them."""
    last = record.get(table.axes[-1])
    return key if last is None or last.unsplit is None else (*key[:-1], last.unsplit)


def labelled(table: Table, found: dict[tuple[Key, Label], Record], faults: Faults) -> Rows:
    """`found` holds each record under its written labels and its kind."""
    kinds: dict[Key, list[Label]] = defaultdict(list)
    for key, kind in found:
        kinds[key].append(kind)
    rows: Rows = {}
    for (key, kind), record in found.items():
        if len(kinds[key]) == 1:
            rows[key] = record
            continue
        last, subject = record[table.axes[-1]], ", ".join([table.name, *(str(label) for label in key if label != "")])
        own = (*key[:-1], f"{key[-1]} ({kind})" if key[-1] else kind)
        place = record[table.axes[0]].place
        if kind is None:
            faults.add(place, f"{subject}: this row names no {table.spec.split_by}, and others do.", "Name it.")
        elif own in kinds:
            faults.add(place, f"{subject}: another row is already called '{own[-1]}'.", "Remove or rename one.")
        rows[own] = record | {table.axes[-1]: replace(last, value=own[-1], unsplit=key[-1])}
    return rows
