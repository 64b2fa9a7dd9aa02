"""Files that give different columns of one table for the same time, as grid bills and a power plant's log do."""

import re
from dataclasses import replace

from cdmrules.common.problems import Faults
from cdmrules.inputs.case import Record
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.records.dated import DatedRecords
from cdmrules.language.days import Days
from cdmrules.language.definitions import Table


def side_by_side(table: Table, sheets: list[Sheet]) -> list[list[Sheet]]:
    """Sheets that share an amount follow one another. Each such run is rolled up on its own."""
    amounts = {name for name, column in table.input_columns.items() if column.spec.roll_up == "sum"}
    runs: list[tuple[set[str], list[Sheet]]] = []
    for sheet in sheets:
        own = amounts & sheet.cells.keys()
        if not own or table.spec.records == "events":
            return [sheets]
        met = [run for run in runs if run[0] & own]
        runs = [run for run in runs if not run[0] & own]
        runs.append((own.union(*(run[0] for run in met)), [*(each for run in met for each in run[1]), sheet]))
    if len(runs) == 1:
        return [sheets]
    everywhere = set().union(*(own for own, _ in runs))
    return [[_without_stray_means(table, sheet, everywhere - own) for sheet in run] for own, run in runs]


def _without_stray_means(table: Table, sheet: Sheet, elsewhere: set[str]) -> Sheet:
    """A value that is filled in for every file belongs with the amount that weights it."""
    for name, column in table.input_columns.items():
        weights = set(re.findall(r"\w+", " ".join(column.spec.weights)))
        if name in sheet.cells and name not in sheet.headings and weights and weights <= elsewhere:
            sheet = sheet.without(name)
    return sheet


def joined(table: Table, rolled_up: list[list[Record]], faults: Faults) -> list[Record]:
    """The rows of all runs, with those that have the same labels as one."""
    labels = [*table.axes, table.spec.split_by or ""]
    rows: dict[object, Record] = {}
    for record in (record for run in rolled_up for record in run):
        key = tuple(record[name].value if name in record else None for name in labels)
        rows[key] = _both(table, rows[key], record, faults) if key in rows else record
    return list(rows.values())


def _both(table: Table, one: Record, other: Record, faults: Faults) -> Record:
    record = other | one
    for name in sorted(one.keys() & other.keys()):
        how = table.input_columns[name].spec.roll_up
        if how in ("longest_step", "first_day", "last_day"):
            record[name] = (min if how == "last_day" else max)(
                one[name], other[name], key=lambda own: str(own.value).zfill(10)
            )
        elif one[name].value != other[name].value:
            cause = f"{table.name}: '{name}' is given for the same time at {one[name].place.short}, with another value."
            faults.add(other[name].place, cause, "Take it from one file.")
    first, second = one["year"].dated, other["year"].dated
    assert isinstance(first, DatedRecords) and isinstance(second, DatedRecords)
    shared: list[Days] = [both for a in first.stretches for b in second.stretches if (both := a & b).count]
    dated = replace(
        first, stretches=shared or [first.stretches[0] & second.stretches[0]], beside=[*first.beside, second]
    )
    return record | {"year": replace(one["year"], dated=dated)}
