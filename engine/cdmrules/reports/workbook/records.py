"""A sheet for each table of dated records, and the formulas that roll them up to years and to parts of years."""

import math
from collections.abc import Sequence
from datetime import date

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from cdmrules.common.text import from_float, printable
from cdmrules.evaluation.parts import days_of
from cdmrules.inputs.case import Case
from cdmrules.inputs.records.columns import Entry
from cdmrules.inputs.records.dated import DatedRecords
from cdmrules.inputs.records.recorded import dated_records
from cdmrules.language.days import Days
from cdmrules.language.definitions import Input, Table
from cdmrules.language.values import Cell, Key, Row
from cdmrules.reports.workbook.addresses import quoted
from cdmrules.reports.workbook.book import FIXED_INPUT, LIVE_INPUT, Book
from cdmrules.reports.workbook.names import Names

MOST_RECORDS = 50_000  # of one table; a longer one enters the workbook by year
TOP = 3  # the first record's row, from 0
_ABOUT = "The records of each year together. To add or remove one, or to change a grey cell, edit the case"


class RecordSheet:
    """The records of a row stand together, so that each formula names plain ranges."""

    def __init__(self, name: str, table: Table, rows: dict[Key, DatedRecords]) -> None:
        self.name, self.table, self.rows = name, table, rows
        self.records = next(iter(rows.values())).records
        self.columns = ["first day", "last day", "days", *self.records.columns, "written at"]
        self.lines: list[int] = []  # the position of the record on each line
        self.starts: dict[Key, int] = {}
        for key, dated in rows.items():
            self.starts[key] = TOP + len(self.lines)
            self.lines += dated.group.positions
        self.live: set[tuple[Key, str]] = set()  # what some formula reads
        self._shares: dict[str, Days] = {}  # further columns, for the parts of years that cut a record

    def formula(self, column: Input, key: Key, days: Days | None) -> str | None:
        dated, name, how = self.rows[key], column.short_name, column.spec.roll_up
        everything = range(len(dated.group.positions))
        if how == "count":
            return None if days else f"ROWS({self._range(key, 'days', everything)})"
        if how not in ("sum", "mean") or name not in self.records.columns:
            return None
        factors = [factor.strip() for factor in dated.weights[name].split("*")] if how == "mean" else []
        lines, cut = self._inside(dated, days) if days else (everything, [])
        if not lines:
            return None  # days without a record have no amount, and the year's mean
        self.live |= {(key, each) for each in (name, *factors)}
        values, *weights = (self._range(key, each, lines) for each in (name, *factors, *cut))
        if how == "sum":
            return f"SUMPRODUCT({values},{weights[0]})" if weights else f"SUM({values})"
        total = f"SUM({weights[0]})" if len(weights) == 1 else f"SUMPRODUCT({','.join(weights)})"
        mean = f"SUMPRODUCT({values},{','.join(weights)})/{total}"
        if factors == ["days"]:
            return mean
        # Where nothing has any weight, a year's records count alike, and a part has the year's mean.
        otherwise = self.formula(column, key, None) if days else f"SUM({values})/{len(lines)}"
        return f"IF({total}>0,{mean},{otherwise})"

    def _inside(self, dated: DatedRecords, days: Days) -> tuple[range, list[str]]:
        """The lines that hold these days, and a column of shares if they hold other days too."""
        shares = dated.inside(days)
        kept = [line for line, share in enumerate(shares) if share]
        lines = range(kept[0], kept[-1] + 1) if kept else range(0)
        if all(shares[line] == 1 for line in lines):
            return lines, []
        if (title := f"share in {days.label}") not in self._shares:
            self._shares[title] = days
            self.columns.append(title)
        return lines, [title]

    def _range(self, key: Key, column: str, lines: range) -> str:
        letter, top = xl_col_to_name(self.columns.index(column)), self.starts[key] + 1
        return f"{quoted(self.name)}!{letter}{top + lines[0]}:{letter}{top + lines[-1]}"

    def write(self, book: Book) -> None:
        sheet = book.titled_sheet(self.name, f"Records: {self.table.title}", _ABOUT)
        for index, name in enumerate(self.columns):
            self._write_column(book, sheet, index, name)
        sheet.set_row(TOP - 1, 62)
        sheet.freeze_panes(TOP, 2)
        sheet.repeat_rows(TOP - 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)

    def _write_column(self, book: Book, sheet: Worksheet, index: int, name: str) -> None:
        column = self.records.inputs[name] if name in self.records.columns else None
        title = column.title + (f" ({column.unit})" if column.unit else "") if column else name.capitalize()
        sheet.write_string(TOP - 1, index, printable(title), book.heading(text_wrap=True, align="right"))
        sheet.set_column(index, index, 28 if name == "written at" else 16 if column else 12)
        for key, dated in self.rows.items():
            is_live = column is not None and (key, name) in self.live
            for row, entry in enumerate(self._entries(dated, name, is_live), self.starts[key]):
                if entry is not None:
                    value = from_float(entry) if isinstance(entry, float) else entry
                    book.put(sheet, row, index, value, None, LIVE_INPUT if is_live else FIXED_INPUT)

    def _entries(self, dated: DatedRecords, name: str, as_numbers: bool) -> Sequence[Entry | date]:
        records, take = self.records, dated.group.take
        if name in self._shares:
            return dated.inside(self._shares[name])
        if name in records.columns:
            return take(records.numbers(name) if as_numbers else records.columns[name])
        if name == "written at":
            return [records.place(position).short for position in dated.group.positions]
        return take(records.days) if name == "days" else [span[name == "last day"] for span in take(records.spans)]


class RecordSheets:
    """Ask for every formula first: a record is shown as live only if one reads it."""

    def __init__(self, case: Case, names: Names) -> None:
        self.case = case
        self.sheets: dict[str, RecordSheet] = {}
        found = {name: rows for name in case.tables if (rows := self._dated_rows(name))}
        for name, rows in found.items():
            self.sheets[name] = RecordSheet(names.sheet("Records"), case.pack.get(Table, name), rows)

    def _dated_rows(self, name: str) -> dict[Key, DatedRecords]:
        found = ((key, dated_records(self.case, Row(name, key))) for key in self.case.tables[name])
        rows = {key: dated for key, dated in found if isinstance(dated, DatedRecords)}
        # Of files that are joined side by side, the others enter by year.
        rows = {key: dated for key, dated in rows.items() if dated.records is next(iter(rows.values())).records}
        return rows if sum(len(dated.group.positions) for dated in rows.values()) <= MOST_RECORDS else {}

    def formula(self, cell: Cell) -> str | None:
        """The formula that rolls records up to a year's input, or to a part of one. None if records do not give it."""
        column = self.case.pack[cell[0]]
        if not isinstance(column, Input) or (sheet := self.sheets.get(column.table)) is None:
            return None
        key = cell[1][: len(column.axes)]
        if key not in sheet.rows or not self._is_as_recorded(column, key, sheet.rows[key]):
            return None
        return sheet.formula(column, key, days_of(column, cell[1]))

    def _is_as_recorded(self, column: Input, key: Key, dated: DatedRecords) -> bool:
        """A setting or a scenario may have replaced the year's figure."""
        datum, recorded = self.case.datum((column.name, key)), dated.whole(column.short_name)
        return datum is not None and recorded is not None and math.isclose(datum.number, recorded, rel_tol=1e-12)

    def write(self, book: Book) -> None:
        for sheet in self.sheets.values():
            sheet.write(book)
