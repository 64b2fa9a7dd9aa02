"""A table of a case, or a reference table of a pack, as typed rows under their labels."""

import gc
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from cdmrules.common import limits
from cdmrules.common.problems import Faults, Place, Refusal, fault
from cdmrules.common.text import Number, exact, printable, show_number
from cdmrules.common.yamlfile import Map, Text, located
from cdmrules.inputs.case import Case, Claim, Datum, Record, Rows
from cdmrules.inputs.layout.headers import Vocabulary
from cdmrules.inputs.layout.sheets import Sheet, sheet_from_file, sheet_from_rows
from cdmrules.inputs.records.roll_up import DATING, RollUp, is_dated
from cdmrules.inputs.writing.dates import parse_years, share_of_year
from cdmrules.inputs.writing.numerals import Style, parse_numeral
from cdmrules.inputs.writing.values import BLANKS, BelongsTo, ValueReader
from cdmrules.language.pack import Definition, Key, Pack


def reference_rows(pack: Pack, name: str) -> Rows:
    if ("reference", name) not in pack.cache:
        table, faults = pack[name], Faults()
        pack.cache["reference", name] = {}  # so that tables which name each other's choices come to an end
        path = Path(table.links.get("file", table.place.file))
        raw = located({"file": path.name}, table.place) if "file" in table.links else table.spec.rows
        rows = TableReader(value_reader(Case(pack, name, path)), table, faults).read(raw, table.place)
        if faults:
            del pack.cache["reference", name]
        faults.stop_if_any()
        pack.cache["reference", name] = rows or {}
    return pack.cache["reference", name]


def value_reader(case: Case, open_case: Any = None) -> ValueReader:
    return ValueReader(case, lambda name: reference_rows(case.pack, name), open_case)


def input_columns(table: Definition) -> dict[str, Definition]:
    """Without those that an importing pack computes."""
    return {name: column for name, column in table.columns.items() if column.kind == "input"}


class TableReader:
    def __init__(self, values: ValueReader, table: Definition, faults: Faults) -> None:
        self.values, self.case, self.table, self.faults = values, values.case, table, faults
        self.columns = input_columns(table)
        self.has_years = "year" in table.axes and self.columns["year"].spec.type == "year"
        extra = ["source", *(["from", "to"] if self.has_years else []), *(DATING if table.spec.records else [])]
        self.extra = [name for name in dict.fromkeys(extra) if name not in self.columns]
        self.rows: Rows = {}
        self.written = 0

    def read(self, raw: Any, place: Place) -> Rows | None:
        """None where the table is unknown."""
        if raw is None:
            return None
        collecting = gc.isenabled()
        gc.disable()  # a long table makes a great many lists, and none is garbage
        try:
            with self.faults.at(place, self.table.name):
                self._read_sheets(self._sheets(raw))
        finally:
            if collecting:
                gc.enable()
        self._check_mixed_labels()
        return self.rows if self.rows or self.table.spec.may_be_empty else None

    def _sheets(self, raw: Any) -> list[Sheet]:
        name = self.table.name
        if isinstance(raw, Map) and "file" not in raw:
            raw = self._rows_from_entries(raw)
        items = raw if isinstance(raw, list) else [raw]
        items = [
            located({"file": i}, i.place) if isinstance(i, Text) and "." in i else i for i in items if i is not None
        ]
        for item in items:
            if not isinstance(item, Map):
                remedy = f"Write rows like '- {{{next(iter(self.columns))}: ...}}', or '{{file: {name}.csv}}'."
                raise fault(item.place, f"{name}: this is not a row or a file.", remedy)
        sheets = []
        for spec in (item for item in items if "file" in item):
            with self.faults.at():
                if self.table.fixed and "file" not in self.table.links:
                    remedy = "Name a CSV file in the pack's folder with 'file:', in place of 'rows:'."
                    raise fault(spec.place, f"{name}: the rows of a reference table cannot name a file.", remedy)
                labels = [*self.table.axes, *(column for column in self.extra if column != "source")]
                sheets.append(sheet_from_file(name, spec, self._vocabulary(), labels, self.case))
        rows = [item for item in items if "file" not in item and item]
        dated = [bool(self.table.spec.records and ("date" in row or "month" in row)) for row in rows]
        for kind in (False, True):
            if alike := [row for row, is_kind in zip(rows, dated, strict=True) if is_kind == kind]:
                sheets.append(sheet_from_rows(name, alike, [*self.columns, *self.extra], self.case, self.faults))
        return [sheet for sheet in sheets if len(sheet.lines)]

    def _rows_from_entries(self, raw: Map) -> list[Any]:
        """`{A: 90, B: 30}` and `{2008: {...}}` give rows under their first label."""
        first, others = self.table.axes[0], [name for name in self.columns if name not in self.table.axes]
        if raw and all(key in self.columns for key in raw):
            return [raw]
        rows = []
        for label, value in raw.items():
            is_row = isinstance(value, Map) and not (len(others) == 1 and "value" in value)
            if not is_row and len(others) != 1:
                raise fault(
                    label.place,
                    f"{self.table.name}: '{label}' is not a column, and holds no row.",
                    "Write '- {...}' rows.",
                )
            rows.append(located({first: label, **(value if is_row else {others[0]: value})}, label.place))
        return rows

    def _vocabulary(self) -> Vocabulary:
        vocabulary = Vocabulary(self.case.pack.units)
        for name in self.columns:
            vocabulary.add(name)
        for name, column in self.columns.items():
            vocabulary.add(name, column.title, *column.spec.also)
            if column.spec.type in ("number", "integer"):
                vocabulary.numeric.add(name)
        for name in self.extra:
            vocabulary.add(name, *DATING.get(name, ()))
        return vocabulary

    def _read_sheets(self, sheets: list[Sheet]) -> None:
        dated = [sheet for sheet in sheets if self.table.spec.records and is_dated(sheet)]
        for sheet in sheets:
            is_plain = not any(sheet is other for other in dated)
            if self.table.spec.records == "events" and is_plain:
                raise fault(
                    sheet.place, f"{self.table.name}: a log needs the date of each event.", "Add a column 'date'."
                )
            if is_plain:
                self._check_key_columns(sheet)
                for index in range(len(sheet.lines)):
                    for record in self._records(sheet, index):
                        self._add(record, sheet.place_of(index))
                    if len(self.faults) > 500:
                        return
        if dated:
            for record in RollUp(self.table, dated, self.values, self.faults).rows():
                self._add(record, record["year"].place)
        for sheet in sheets if not self.faults else []:
            self._check_totals(sheet)

    def _check_key_columns(self, sheet: Sheet) -> None:
        for axis in self.table.axes:
            spec = self.columns[axis].spec
            ranged = axis == "year" and "from" in sheet.cells
            if (
                sheet.headings
                and axis not in sheet.cells
                and not (spec.optional or spec.numbered or spec.default or ranged)
            ):
                remedy = f"Add it, or beside 'file:' write 'columns: {{{axis}: HEADING}}' or 'fill: {{{axis}: VALUE}}'."
                raise fault(sheet.place, f"{self.table.name}: no column gives '{axis}'.", remedy)

    def _records(self, sheet: Sheet, index: int) -> Iterator[Record]:
        """One record, or one for each year of a range."""
        place, before = sheet.place_of(index), len(self.faults)
        cells = {name: column[index] for name, column in sheet.cells.items()}
        self.written += 1
        record: Record = {}
        years: Any = [None]

        def subject(column: str) -> str:
            labels = [
                str(cells[axis]) for axis in self.table.axes if isinstance(cells.get(axis), str) and axis != column
            ]
            return ", ".join([self.table.name, *filter(None, labels), column])

        for name, cell in cells.items():
            if cell is None or name not in self.columns or (name == "year" and self.has_years):
                continue
            try:
                self.read_into(record, name, cell, place, sheet.styles[name])
            except Refusal as refusal:
                self.faults.append(refusal.at(getattr(cell, "place", place), subject(name)))
        if self.has_years:
            ends = [cells.get(end) for end in ("from", "to") if end in self.extra and cells.get(end)]
            written = [cells.get("year"), *ends] if cells.get("year") else ends
            with self.faults.at(place, subject("year")):
                if not all(isinstance(part, str) for part in written):
                    raise Refusal("a year is needed here.", "Write it like 2008, or like 2008-2017 for a range.")
                years = parse_years("-".join(map(str, written))) if written else [None]
        source = cells.get("source") if "source" in self.extra else None
        if source or sheet.source:
            for datum in record.values():
                datum.source = datum.source or printable(str(source or sheet.source))
        if len(self.faults) == before:
            for year in years:
                if year is None:
                    yield record
                elif share := self._share_in_period(year, place):
                    yield {**(record if share == 1 else self._prorated(record, share)), "year": Datum(year, place)}

    def read_into(self, record: Record, name: str, cell: Any, place: Place, style: Style) -> None:
        try:
            datum = self.values.read(self.columns[name], cell, place, style)
        except BelongsTo:
            record.pop(name, None)
            name = self.columns[name].spec.or_as
            datum = self.values.read(self.columns[name], cell, place, style)
        if datum:
            record[name] = datum
        else:
            record.pop(name, None)

    def _share_in_period(self, year: int, place: Place) -> Number:
        if not (self.case.period and self.table.spec.period):
            return 1
        share = share_of_year(self.case.period, year)
        if 0 < share < 1 and self.table.spec.period == "strict":
            cause = f"{self.table.name}: the period covers a part of {year}, and this row is for the whole year."
            self.faults.add(place, cause, "Give monthly or daily records, or let the period cover whole years.")
        elif 0 < share < 1:
            message = (
                f"{self.table.name}: the amounts for the whole of {year} are taken in proportion to the period's days."
            )
            self.case.note("note", "period", message)
        return share

    def _prorated(self, record: Record, share: Number) -> Record:
        return {
            name: replace(datum, value=exact(datum.value * share), rounding=datum.half_digit * share, basis="by days")
            if self.columns[name].spec.roll_up == "sum"
            else datum
            for name, datum in record.items()
        }

    def key_of(self, record: Record, place: Place) -> Key:
        for axis in self.table.axes:
            spec = self.columns[axis].spec
            if axis in record:
                continue
            if spec.numbered:
                record[axis] = Datum(str(self.written), place)
            elif spec.default or spec.optional:
                record[axis] = Datum(str(spec.default or ""), place)
            else:
                raise fault(place, f"{self.table.name}: this row has no '{axis}'.", "Add it: it names the row.")
        return tuple(record[axis].value for axis in self.table.axes)

    def _add(self, record: Record, place: Place) -> None:
        if len(self.rows) >= limits.CASE_ROWS:
            raise fault(place, f"{self.table.name} passes the limit of {limits.CASE_ROWS:,} rows.", "Split the case.")
        with self.faults.at():
            key = self.key_of(record, place)
            if key in self.rows:
                first = self.rows[key][self.table.axes[0]].place.short
                labels = ", ".join(str(label) for label in key if label != "")
                spare = [axis for axis, label in zip(self.table.axes, key, strict=True) if label == ""]
                remedy = "Remove one" + (f", or tell them apart with '{spare[0]}'." if spare else ".")
                raise fault(
                    place, f"{self.table.name}: there are two rows for {labels}; the other is at {first}.", remedy
                )
            self.rows[key] = record

    def _check_mixed_labels(self) -> None:
        """A row for the whole beside rows for its parts would be counted twice."""
        if len(self.table.axes) < 2 or not self.table.spec.records:
            return
        labelled = {key[:-1] for key in self.rows if key[-1] != ""}
        for key in (key for key in self.rows if key[-1] == "" and key[:-1] in labelled):
            axis, labels = self.table.axes[-1], ", ".join(map(str, key[:-1]))
            cause = f"{self.table.name}, {labels}: this row names no {axis}, and others do."
            self.faults.add(self.rows[key][self.table.axes[0]].place, cause, "Name it, or label the row 'Total'.")

    def _check_totals(self, sheet: Sheet) -> None:
        for line, cells in sheet.totals:
            place = sheet.place._replace(line=line)
            for name, cell in cells.items():
                column = self.columns.get(name)
                if column and column.spec.roll_up == "sum" and cell.strip().casefold() not in BLANKS:
                    with self.faults.at(place, f"{self.table.name}, total, {name}"):
                        self._check_total(sheet, column, cell, place)

    def _check_total(self, sheet: Sheet, column: Definition, cell: str, place: Place) -> None:
        """A total may cover the rows since the total before it, those of its year, or the whole table."""
        name, style = column.short_name, sheet.styles[column.short_name]
        stated = parse_numeral(cell, style)
        previous = max((line for line, _ in sheet.totals if line < place.line), default=0)
        years = [str(year).strip() for year in sheet.cells.get("year", [""] * len(sheet.lines))]
        above = [at for at, line in enumerate(sheet.lines) if previous < line < place.line]
        last = years[above[-1]] if above else None
        ways = [above, [at for at, year in enumerate(years) if year == last], list(range(len(years)))]
        sums = []
        for positions in filter(None, ways):
            written = [sheet.cells[name][at] for at in positions]
            parts = [parse_numeral(text, style) for text in written if text.strip().casefold() not in BLANKS]
            total, slack = sum(part.value for part in parts), sum(part.half_digit for part in parts)
            sums.append((max(total - stated.value, stated.value - total) > slack + stated.half_digit, total, positions))
        if not sums:
            return
        differs, total, positions = min(sums, key=lambda way: way[0])
        if differs:
            message = (
                f"the total of '{name}' is {show_number(stated.value)}, but the rows add up to {show_number(total)}."
            )
            self.case.note("CL", "total_row", f"{place.short}: {message} The rows are used.")
        if "total_claims" in column.links and not self.case.period:
            covered = {years[at] for at in positions}
            labels = {"year": parse_years(covered.pop())[0]} if len(covered) == 1 and "" not in covered else {}
            unbounded = replace(column, kind="figure")
            value, half_digit = self.values.number(unbounded, cell, style)
            self.case.claims.append(Claim(column.links["total_claims"], labels, Datum(value, place, half_digit)))
