"""The rows of a file as they were understood, for `cdmrules read`. They are gathered only when it asks."""

from typing import TYPE_CHECKING

from cdmrules.inputs.case import Record
from cdmrules.inputs.layout.account import Understood
from cdmrules.language.days import Days

if TYPE_CHECKING:
    from cdmrules.inputs.records.columns import Records


def of_rows(read: list[tuple[int, Record]]) -> Understood:
    lines, records = [line for line, _ in read], [record for _, record in read]
    names = dict.fromkeys(name for record in records for name in record)
    return Understood(lines, {name: [r[name].value if name in r else None for r in records] for name in names})


def of_records(records: "Records", sheet_number: int) -> Understood:
    start = sum(len(sheet.lines) for sheet in records.sheets[:sheet_number])
    sheet = records.sheets[sheet_number]
    own = slice(start, start + len(sheet.lines))
    days = [Days.between(*span).label if span[0] != span[1] else str(span[0]) for span in records.uncut_spans[own]]
    columns = {name: column[own] for name, column in records.uncut_columns.items() if name in sheet.cells}
    return Understood(sheet.lines, {"days": days, **columns})
