"""How each table file of a case was understood."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import TypedDict

from cdmrules.common.jsontypes import Json
from cdmrules.evaluation.display import as_json
from cdmrules.inputs.case import Case
from cdmrules.inputs.layout.account import Account, Entry, Understood
from cdmrules.language.definitions import Input, Table

FIRST_ROWS = 5


class HeadingJson(TypedDict):
    heading: str
    column: str
    unit_written: str | None
    unit: str | None


class LeftOutJson(TypedDict):
    label: str
    line: int | None
    reason: str


class SummaryJson(TypedDict):
    lowest: float
    highest: float
    sum: float | None  # of amounts, and not of rates
    empty: int


class FileJson(TypedDict):
    table: str
    file: str
    sheet: str | None
    header_line: int | None
    years_across: bool
    headings: list[HeadingJson]
    columns_left_out: list[LeftOutJson]
    rows_left_out: list[LeftOutJson]
    rows: int
    first_rows: list[dict[str, Json]]
    summary: dict[str, SummaryJson]


def files_of(case: Case) -> list[FileJson]:
    return [_file(case, account) for account in case.accounts]


def _file(case: Case, account: Account) -> FileJson:
    table = case.pack.definitions.get(account.table)
    inputs = table.input_columns if isinstance(table, Table) else {}
    lines, columns = account.understood() if account.understood else Understood([], {})
    columns = _in_reading_order(
        columns, ["days", *(table.axes if table else ()), *(h.column for h in account.headings)]
    )
    summaries = {name: _summary(inputs[name], values) for name, values in columns.items() if name in inputs}
    return {
        "table": account.table,
        "file": Path(account.place.file).name,
        "sheet": account.place.sheet or None,
        "header_line": account.header_line or None,
        "years_across": account.years_across,
        "headings": [
            {
                "heading": text,
                "column": column,
                "unit_written": unit or None,
                "unit": (inputs[column].unit or None) if column in inputs else None,
            }
            for text, column, unit in account.headings
        ],
        "columns_left_out": [{"label": x.label, "line": None, "reason": x.reason} for x in account.columns_left_out],
        "rows_left_out": [
            {"label": x.label, "line": x.line or None, "reason": x.reason} for x in account.rows_left_out
        ],
        "rows": len(lines),
        "first_rows": [
            {"line": line, **{name: as_json(values[at]) for name, values in columns.items()}}
            for at, line in enumerate(lines[:FIRST_ROWS])
        ],
        "summary": {name: summary for name, summary in summaries.items() if summary},
    }


def _in_reading_order(columns: Mapping[str, Sequence[Entry]], order: list[str]) -> dict[str, Sequence[Entry]]:
    """Labels first, and then as in the file. A label that no row has is left out."""
    return {name: columns[name] for name in [*order, *columns] if name in columns and set(columns[name]) != {""}}


def _summary(column: Input, values: Sequence[Entry]) -> SummaryJson | None:
    numbers = [float(v) for v in values if isinstance(v, int | float | Fraction) and not isinstance(v, bool)]
    if not numbers or column.spec.type == "year":
        return None
    total = math.fsum(numbers) if column.spec.roll_up == "sum" else None
    return {"lowest": min(numbers), "highest": max(numbers), "sum": total, "empty": values.count(None)}
