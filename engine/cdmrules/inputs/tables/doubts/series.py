"""The rows of a sheet that follow one another in time, as the readings of one meter do."""

from collections import defaultdict
from contextlib import suppress

from cdmrules.common.problems import Refusal
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.dates import parse_span
from cdmrules.inputs.parsing.written import wording
from cdmrules.inputs.tables.columns import Columns


def series_in(sheet: Sheet, columns: Columns, most: int | None = None) -> list[list[int]]:
    """For each set of labels, its rows from the earliest on. Only the `most` first rows are looked at."""
    names = [name for name in (*columns.table.axes, columns.table.spec.split_by) if name != "year"]
    labels = [sheet.cells[name] for name in names if name in sheet.cells]
    found: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for at in range(len(sheet.lines))[:most]:
        found[tuple(wording(cells[at]) for cells in labels)].append(at)
    return [rows[::-1] if _runs_backwards(sheet, rows) else rows for rows in found.values()]


def _runs_backwards(sheet: Sheet, rows: list[int]) -> bool:
    for name in (name for name in ("date", "month", "from", "year") if name in sheet.cells):
        with suppress(Refusal):
            first, last = (
                parse_span(wording(sheet.cells[name][rows[at]]), sheet.styles[name].day_first) for at in (0, -1)
            )
            return first > last
    return False
