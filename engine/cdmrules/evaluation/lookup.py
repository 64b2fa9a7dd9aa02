"""What a case and its pack's reference tables give, before anything is computed."""

from collections.abc import Sequence
from datetime import date

from cdmrules.common.text import Number, exact
from cdmrules.evaluation.matching import Matches
from cdmrules.inputs.case import Case, Datum, Measure, Record, Rows
from cdmrules.inputs.parsing.measures import scale_written
from cdmrules.inputs.records.recorded import dated_records, recorded_days, year_of
from cdmrules.inputs.tables.reader import reference_rows
from cdmrules.inputs.tables.splitting import written_key
from cdmrules.language.days import DAY
from cdmrules.language.definitions import Definition, Input, ReferenceTable, Table
from cdmrules.language.values import Cell, Key, Label, Row, Unknown, Value


class Lookup:
    def __init__(self, case: Case) -> None:
        self.case, self.pack, self.year_start = case, case.pack, case.year_start
        self._groups: dict[tuple[str, int], dict[Key, tuple[Row, ...]]] = {}
        self.matches = Matches()

    def table(self, name: str) -> Rows | None:
        if type(self.pack.definitions[name]) is ReferenceTable:
            return reference_rows(self.pack, name)
        return self.case.tables.get(name)

    def record(self, row: Row) -> Record | None:
        return (self.table(row.table) or {}).get(row.key)

    def datum(self, cell: Cell) -> Datum | None:
        definition = self.pack.definitions[cell[0]]
        if type(definition) is not Input:
            return None
        if definition.table:
            datum = (self.table(definition.table) or {}).get(cell[1], {}).get(definition.short_name)
        else:
            datum = self.case.values.get(cell[0])
        if datum is None and (along := definition.spec.from_case.get("along")):
            other = self.case.datum((sibling(definition, along), cell[1]))
            return other if other and other.linked else None
        return datum

    def has_table(self, name: str) -> bool:
        return self.table(name) is not None

    def has_row(self, row: Row) -> bool:
        return self.record(row) is not None

    def is_given(self, cell: Cell) -> bool:
        return self.datum(cell) is not None

    def uncertainty_of(self, cell: Cell) -> Number:
        datum = self.datum(cell)
        return (datum.uncertainty or 0) if datum else 0

    def unit_written(self, kind: str) -> tuple[str, Number]:
        measure = self.case.measures.get(kind, Measure())
        return measure.converted or measure.unit, exact(scale_written(self.case, kind))

    def day_comes_first(self) -> bool | None:
        return self.case.conventions.get("dates")

    def period_start(self) -> date | None:
        """The time before a period has no start of its own."""
        return self.case.period[0] if self.case.period and self.case.period[0] > date.min else None

    def period_end(self) -> date | None:
        return self.case.period[1] + DAY if self.case.period and self.period_start() else None

    def period_cuts_a_year(self) -> bool:
        years = map(self.year_start.year_of, self.case.period or ())
        return any(self.case.share_in_period(year) < 1 for year in years if year > 1)

    def is_claimed(self, name: str, year: Value) -> bool:
        """For that year, or in a total."""
        return any(claim.name == name and claim.labels.get("year", year) == year for claim in self.case.claims)

    def is_dated(self, row: Row) -> bool:
        return dated_records(self.case, row) is not None

    def straddles(self, row: Row, day: date) -> bool:
        """Whether a cut before this day goes through one of the row's records, or through the row if it has none."""
        if dated := dated_records(self.case, row):
            return dated.straddle(day)
        year = year_of(self.pack.get(Table, row.table), row.key)
        return year is not None and any(days.start < day < days.end for days in recorded_days(self.case, row, year))

    def recorded_until(self, row: Row, day: date) -> date | None:
        """The day after the row's last record that ends before this day. A row without dates is one record."""
        if dated := dated_records(self.case, row):
            return dated.end_before(day)
        year = year_of(self.pack.get(Table, row.table), row.key)
        ends = (days.end for days in recorded_days(self.case, row, year)) if year is not None else ()
        return max((end for end in ends if end <= day), default=None)

    def written_label(self, row: Row) -> Label:
        return written_key(self.pack.get(Table, row.table), row.key, self.record(row) or {})[-1]

    def source_of(self, cell: Cell, wanted: Sequence[Value]) -> str:
        """The source that the case states for an input, or for the first wanted value of a list."""
        datum = self.datum(cell)
        return next((item.source for item in datum.items if item.value in wanted), datum.source) if datum else ""

    def rows_with(self, table: Table, labels: Key) -> tuple[Row, ...] | Unknown:
        """The rows whose keys start with these labels. Absent rows are unknown, never an empty sum."""
        name = table.name
        if (name, len(labels)) not in self._groups:
            groups: dict[Key, list[Row]] = {}
            for key in self.table(name) or {}:
                groups.setdefault(key[: len(labels)], []).append(Row(name, key))
            self._groups[name, len(labels)] = {start: tuple(rows) for start, rows in groups.items()}
        if found := self._groups[name, len(labels)].get(labels):
            return found
        if table.spec.optional or (not labels and self.has_table(name)):
            return ()
        if not labels:
            return Unknown(frozenset([(name, ())]))
        columns = table.input_columns
        rest = ("" if columns[axis].spec.optional else None for axis in table.axes[len(labels) :])
        return (Row(name, (*labels, *rest)),)

    def missing(self, cell: Cell) -> Unknown:
        """The unknown that asks for an input, or for its whole table if no label of its row is known."""
        no_row = cell[1] and all(label is None for label in cell[1])
        return Unknown(frozenset([(self.pack.table_of(cell[0]), ()) if no_row else cell]))


def sibling(definition: Definition, name: str) -> str:
    owner, dot, _ = definition.name.rpartition(".")
    return owner + dot + name
