"""One undated row of a sheet becomes a record, or one for each of its years."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from cdmrules.common.problems import Faults, Place, Refusal
from cdmrules.common.text import Number, exact, printable
from cdmrules.inputs.case import Case, Datum, Record
from cdmrules.inputs.layout.sheets import NEGATED, Sheet
from cdmrules.inputs.parsing.dates import counted_years, parse_years
from cdmrules.inputs.parsing.fiscal import read_years
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.parsing.quantities import BelongsTo
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.parsing.written import Written, place_of, single, wording
from cdmrules.inputs.records.estimates import SUBSTITUTE
from cdmrules.inputs.records.recorded import in_period, monitored_days
from cdmrules.inputs.tables.columns import Columns


class RowReader:
    def __init__(self, values: ValueReader, columns: Columns, faults: Faults) -> None:
        self.values, self.case, self.faults = values, values.case, faults
        self.columns, self.table = columns, columns.table

    def records(self, sheet: Sheet, index: int) -> Iterator[Record]:
        """None at all if the row has a fault."""
        place, cells, before = sheet.place_of(index), sheet.row(index), len(self.faults)
        record, years = self._values(cells, sheet, place), None
        if self.columns.has_years:
            try:
                years = self._years(cells, sheet)
            except Refusal as refusal:
                self.faults.append(refusal.at(place, self._subject(cells, "year")))
        if len(self.faults) > before:
            return
        if years is None:
            yield record
        for year in years or ():
            if share := self._share_in_period(year, place):
                yield {**(record if share == 1 else self._prorated(record, share)), "year": Datum(year, place)}

    def read_into(self, record: Record, name: str, raw: Written, place: Place, style: Style) -> None:
        inputs = self.columns.inputs
        try:
            datum = self.values.read(inputs[name], raw, place, style)
        except BelongsTo:
            record.pop(name, None)
            name = inputs[name].spec.or_as
            datum = self.values.read(inputs[name], raw, place, style)
        if datum:
            record[name] = datum
        else:
            record.pop(name, None)

    def _values(self, cells: dict[str, Written], sheet: Sheet, place: Place) -> Record:
        record: Record = {}
        for name, raw in cells.items():
            if raw is None or name not in self.columns.inputs or (name == "year" and self.columns.has_years):
                continue
            style = sheet.styles[name]
            if self.columns.inputs[name].spec.type == "year":
                style = style._replace(conventions=sheet.conventions)
            try:
                self.read_into(record, name, raw, place, style)
            except Refusal as refusal:
                self.faults.append(refusal.at(place_of(raw, place), self._subject(cells, name)))
        for name in record.keys() & {"amount", "price"} if cells.get(NEGATED) else ():
            record[name] = replace(record[name].times(-1), basis="a payment, written without its minus sign")
        own = cells.get("source") if "source" in self.columns.extra else None
        if reason := wording(cells.get(SUBSTITUTE)) if SUBSTITUTE in self.columns.extra else "":
            own = f"An estimate, in place of records: {reason}"
        elif place.line in sheet.estimated_lines:
            own = "Marked as an estimate"
        if source := own or sheet.source:
            for datum in record.values():
                datum.source = datum.source or printable(str(source))
        return record

    def _years(self, cells: dict[str, Written], sheet: Sheet) -> range | None:
        names = ["year", *(end for end in ("from", "to") if end in self.columns.extra)]
        written = [single(cells[name]) for name in names if cells.get(name)]
        if None in written:
            raise Refusal("a year is needed here.", "Write it like 2008, or like 2008-2017 for a range.")
        if (
            self.columns.inputs["year"].spec.counted
            and written
            and all(counted := [counted_years(str(c)) for c in written])
        ):
            return range(counted[0][0], counted[-1][-1] + 1)
        ends = [read_years(str(cell), sheet.conventions, self.case) for cell in written]
        if len(ends) > 1:
            return parse_years("-".join(str(year) for years in ends for year in dict.fromkeys((years[0], years[-1]))))
        return ends[0] if ends else None

    def _subject(self, cells: dict[str, Written], column: str) -> str:
        labels = (single(cells.get(axis)) for axis in self.table.axes if axis != column)
        return ", ".join([self.table.name, *(str(label) for label in labels if label), column])

    def _share_in_period(self, year: int, place: Place) -> Number:
        if not (self.case.period and self.table.spec.period):
            return 1
        name = self.table.name
        share: Number = self.case.share_in_period(year)
        if 0 < share < 1 and self.table.spec.period == "loose" and (whole := self._whole_case()):
            covered = monitored_days(whole, year)  # as without a period, the row goes with the days that are monitored
            share = exact(Fraction(in_period(self.case, covered).count, covered.count or 1))
        if 0 < share < 1 and self.table.spec.period == "strict":
            cause = f"{name}: the period covers a part of {year}, and this row is for the whole year."
            self.faults.add(place, cause, "Give monthly or daily records, or let the period cover whole years.")
        elif 0 < share < 1:
            message = f"{name}: the amounts for the whole of {year} are taken in proportion to the period's days."
            self.case.note("note", "period", message)
        return share

    def _whole_case(self) -> Case | None:
        return self.case.without_period() if self.case.without_period else None

    def _prorated(self, record: Record, share: Number) -> Record:
        return {
            name: replace(datum, value=exact(datum.number * share), rounding=datum.half_digit * share, basis="by days")
            if self.columns.inputs[name].spec.roll_up == "sum"
            else datum
            for name, datum in record.items()
        }
