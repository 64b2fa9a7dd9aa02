"""A table of a case, or a reference table of a pack, as typed rows under their labels."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from fractions import Fraction
from functools import partial
from pathlib import Path

from cdmrules.common import limits
from cdmrules.common.problems import Faults, InputError, Place, Refusal, fault
from cdmrules.common.yamlfile import Yaml, located
from cdmrules.inputs.case import Case, Datum, Note, Record, Rows
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.fiscal import ask_if_range
from cdmrules.inputs.parsing.values import OpenCase, ValueReader
from cdmrules.inputs.parsing.written import wording
from cdmrules.inputs.records.spans import is_dated
from cdmrules.inputs.tables import preview
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.doubts.ambiguous import about_fiscal_years, ask_about_conventions
from cdmrules.inputs.tables.rows import RowReader
from cdmrules.inputs.tables.sources import sheets_of
from cdmrules.inputs.tables.splitting import kind_of, labelled, written_key
from cdmrules.inputs.tables.totals.leave_out import Totals
from cdmrules.inputs.tables.totals.unlabelled import ask_about_sums
from cdmrules.language import cache
from cdmrules.language.definitions import ReferenceTable, Table
from cdmrules.language.pack import Pack, PerPack
from cdmrules.language.values import Key, Label

_MOST_FAULTS = 500
_REFERENCES: PerPack[dict[str, Rows]] = PerPack(lambda pack: {})


def reference_rows(pack: Pack, name: str) -> Rows:
    known = _REFERENCES(pack)
    if name not in known:
        table = pack.get(ReferenceTable, name)
        known[name] = {}  # so that tables which name each other's choices come to an end
        try:
            known[name] = _shipped_rows(pack, table) if table.file and pack.sources else _read_rows(pack, table)
        except InputError:
            del known[name]
            raise
    return known[name]


def _shipped_rows(pack: Pack, table: ReferenceTable) -> Rows:
    """Cached, so that a case with no files of its own never loads the readers of files."""
    name = f"{pack.id}.{table.name}.rows"
    if not isinstance(rows := cache.recall(name, (Datum, Place, Fraction, date), pack.sources), dict):
        cache.store(name, rows := _read_rows(pack, table), pack.sources)
    return rows


def _read_rows(pack: Pack, table: ReferenceTable) -> Rows:
    faults = Faults()
    raw = located({"file": table.file.name}, table.place) if table.file else table.spec.rows
    values = value_reader(Case(pack, table.name, table.file or Path(table.place.file)))
    rows = TableReader(values, table, faults).read(raw, table.place)
    faults.stop_if_any()
    return rows or {}


def value_reader(case: Case, open_case: OpenCase | None = None) -> ValueReader:
    return ValueReader(case, lambda name: reference_rows(case.pack, name), open_case)


class TableReader:
    def __init__(self, values: ValueReader, table: Table, faults: Faults) -> None:
        self.values, self.case, self.table, self.faults = values, values.case, table, faults
        self.columns = Columns(table)
        self.row_reader = RowReader(values, self.columns, faults)
        self.rows: Rows = {}
        self._found: dict[tuple[Key, Label], Record] = {}  # by their labels and their `split_by` column
        self.in_doubt = False
        self.written = 0  # rows so far, which numbers those that have no label

    def read(self, raw: Yaml, place: Place) -> Rows | None:
        """None where the table is unknown."""
        if raw is None:
            return None
        sheets, elsewhere = [], self.faults[:]
        self.faults.clear()  # so that the faults of other tables stop no check of this one
        with _no_collecting(), self.faults.at(place, self.table.name):
            self._read_without_totals(sheets := sheets_of(raw, self.columns, self.values, self.faults))
        self._check_mixed_labels()
        ask_about_conventions(sheets, self.faults, self.case)
        self.faults[:] = [*elsewhere, *dict.fromkeys(self.faults)]
        if self.in_doubt:
            return None
        return self.rows if self.rows or self.table.spec.may_be_empty else None

    def go_on_from(self, rows: Rows) -> None:
        """What is read next is added to these rows."""
        self._found = {(written_key(self.table, key, own), kind_of(self.table, own)): own for key, own in rows.items()}
        self.written = len(rows)

    def key_of(self, record: Record, place: Place) -> Key:
        """Gives the record the labels that it may leave out."""
        for axis in self.table.axes:
            spec = self.columns.inputs[axis].spec
            if axis in record:
                continue
            if spec.numbered:
                record[axis] = Datum(str(self.written), place)
            elif spec.default or spec.optional:
                record[axis] = Datum(str(spec.default or ""), place)
            else:
                raise fault(place, f"{self.table.name}: this row has no '{axis}'.", "Add it: it names the row.")
        return tuple(record[axis].label for axis in self.table.axes)

    def _read_without_totals(self, sheets: list[Sheet]) -> None:
        if isinstance(self.table, ReferenceTable):
            self._read_sheets(sheets)
            return
        if self.table.statement and any(sheet.account for sheet in sheets):
            from cdmrules.inputs.tables.statement.settling import settle  # only a file is a statement

            words = reference_rows(self.case.pack, self.table.statement)
            sheets = [settle(sheet, self.columns, words, self.case) if sheet.account else sheet for sheet in sheets]
        totals = Totals(sheets, self.columns, self.case)
        self._read_sheets(totals.sheets)
        if not self.faults:
            totals.report(self.faults)
            ask_about_sums(self.rows, self.columns, sheets, self.case)

    def _read_sheets(self, sheets: list[Sheet]) -> None:
        dated = []
        for sheet in sheets:
            if self.table.spec.records and is_dated(sheet):
                dated += [sheet] if self._has_key_columns(sheet, is_dated=True) else []
            elif self._has_key_columns(sheet) and not self._read_undated(sheet):
                return
        if dated:
            self._read_dated(dated)
        self.rows = labelled(self.table, self._found, self.faults)

    def _read_dated(self, sheets: list[Sheet]) -> None:
        from cdmrules.inputs.records.columns import Records
        from cdmrules.inputs.records.joining import joined, side_by_side
        from cdmrules.inputs.records.roll_up import roll_up

        rolled_up = []
        for run in side_by_side(self.table, sheets):
            records = Records(self.table, run, self.values, self.faults)
            for number, sheet in enumerate(run):
                if sheet.account:
                    sheet.account.understood = partial(preview.of_records, records, number)
            rolled_up.append(list(roll_up(records, self.faults)))
        for record in joined(self.table, rolled_up, self.faults) if len(rolled_up) > 1 else rolled_up[0]:
            self._add(record, record["year"].place)

    def _read_undated(self, sheet: Sheet) -> bool:
        """False where there are too many faults to go on."""
        if sheet.headings:
            try:
                ask_if_range(map(wording, sheet.cells.get("year", ())), sheet.conventions)
            except Refusal as refusal:
                # Such a file once opened as ranges, so it still opens, with the table unknown.
                message = (
                    f"{sheet.place.short}: {refusal.cause} {refusal.remedy} Until then '{self.table.name}' is unknown."
                )
                question = about_fiscal_years(sheet.place, refusal.cause, f"'{self.table.name}' is unknown", True)
                self.case.notes.append(Note("CAR", "reading", message, question))
                self.in_doubt = True
                return True
        read: list[tuple[int, Record]] = []
        if sheet.account:
            sheet.account.understood = partial(preview.of_rows, read)
        for index in range(len(sheet.lines)):
            self.written += 1
            for record in self.row_reader.records(sheet, index):
                self._add(record, sheet.place_of(index))
                read.append((sheet.lines[index], record))
            if len(self.faults) > _MOST_FAULTS:
                return False
        return True

    def _has_key_columns(self, sheet: Sheet, is_dated: bool = False) -> bool:
        name, before = self.table.name, len(self.faults)
        if self.table.spec.records == "events" and not is_dated:
            self.faults.add(sheet.place, f"{name}: a log needs the date of each event.", "Add a column 'date'.")
            return False
        for axis in self.table.axes if sheet.headings else ():
            spec = self.columns.inputs[axis].spec
            given = axis in sheet.cells or (axis == "year" and (is_dated or "from" in sheet.cells))
            if not (given or spec.optional or spec.numbered or spec.default):
                remedy = f"Add it, or beside 'file:' write 'columns: {{{axis}: HEADING}}' or 'fill: {{{axis}: VALUE}}'."
                self.faults.add(sheet.place, f"{name}: no column gives '{axis}'.", remedy)
        return len(self.faults) == before

    def _add(self, record: Record, place: Place) -> None:
        name, axes = self.table.name, self.table.axes
        if len(self._found) >= limits.CASE_ROWS:
            raise fault(place, f"{name} passes the limit of {limits.CASE_ROWS:,} rows.", "Split the case.")
        with self.faults.at():
            key = self.key_of(record, place)
            kind = kind_of(self.table, record)
            if (key, kind) in self._found:
                first = self._found[key, kind][axes[0]].place.short
                labels = ", ".join(str(label) for label in key if label != "")
                spare = [axis for axis, label in zip(axes, key, strict=True) if label == ""]
                spare += [self.table.spec.split_by] if self.table.spec.split_by and kind is None else []
                remedy = "Remove one" + (f", or tell them apart with '{spare[0]}'." if spare else ".")
                raise fault(place, f"{name}: there are two rows for {labels}; the other is at {first}.", remedy)
            self._found[key, kind] = record

    def _check_mixed_labels(self) -> None:
        """A row for the whole beside rows for its parts would be counted twice."""
        if len(self.table.axes) < 2 or not self.table.spec.records:
            return
        named = {key[:-1] for key, _ in self._found if key[-1] != ""}
        for (key, _), record in self._found.items():
            if key[-1] == "" and key[:-1] in named:
                axis, labels = self.table.axes[-1], ", ".join(map(str, key[:-1]))
                cause = f"{self.table.name}, {labels}: this row names no {axis}, and others do."
                self.faults.add(record[self.table.axes[0]].place, cause, "Name it, or label the row 'Total'.")


@contextmanager
def _no_collecting() -> Iterator[None]:
    """A long table makes a great many lists, and none is garbage."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()
