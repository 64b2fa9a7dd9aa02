"""The dated sheets of a table, typed and joined end to end.

They are kept a column at a time and in floats, because a table may hold a million records.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta
from fractions import Fraction
from functools import cached_property, partial

from cdmrules.common.problems import Faults, Place, Refusal
from cdmrules.common.text import from_float
from cdmrules.common.yamlfile import Map, Numeric
from cdmrules.inputs.case import Given, Period
from cdmrules.inputs.files.cells import MergedCell, NumberCell
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.parsing.quantities import is_numeric, units_for
from cdmrules.inputs.parsing.ranges import in_range
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.parsing.written import Written, wording
from cdmrules.inputs.records.bills import crosses_a_year, days_in, in_parts, without_shared_days
from cdmrules.inputs.records.correcting import factor_for
from cdmrules.inputs.records.distinct import read_distinct
from cdmrules.inputs.records.estimates import SAYS_ESTIMATE, SUBSTITUTE, is_marked
from cdmrules.inputs.records.hours import DAY, moment, read_minutes, usual_step
from cdmrules.inputs.records.idle import fill_with_zeros, is_amount, standing_still, stop_machines, without_fillers
from cdmrules.inputs.records.spans import read_spans
from cdmrules.language.days import JANUARY, Days
from cdmrules.language.definitions import Input, Table
from cdmrules.language.pack import Pack
from cdmrules.language.source.schema import InputSpec

Entry = Given | float | None


class Records:
    """A record is known by its position in the joined columns."""

    def __init__(self, table: Table, sheets: list[Sheet], values: ValueReader, faults: Faults) -> None:
        self.table, self.sheets, self.values, self.faults = table, sheets, values, faults
        self.year_start = values.case.year_start
        self.inputs = inputs = {name: _for_a_record(column) for name, column in table.input_columns.items()}
        given = [name for name in inputs if name != "year" and any(name in sheet.cells for sheet in sheets)]
        self.spans: list[Period] = []
        self._unusual: set[str] = set()  # the columns that hold more than plain digits
        self.has_its_labels = True  # or rows that differ could seem to overlap
        self._halves: dict[str, list[float]] = {}
        self._numbers: dict[str, list[float | None]] = {name: [] for name in given if is_numeric(inputs[name])}
        self._others: dict[str, list[Given | None]] = {name: [] for name in given if name not in self._numbers}
        self.columns: dict[str, Sequence[Entry]] = {**self._numbers, **self._others}
        self.minutes: list[float] = []  # of the day, at which each is stamped
        undated = Faults()
        for sheet in sheets:
            minutes = read_minutes(sheet) if table.spec.records == "periods" else []
            with undated.at():
                self.spans += read_spans(table, sheet, values.case, Faults(), bool(minutes))
            self.minutes += minutes or [0] * len(sheet.lines)
            self._add_columns(given, sheet)
        undated.stop_if_any()
        if stop_machines(inputs, self._numbers, self._idle_from(0)):
            message = f"{table.name}: records with no {table.spec.output} and no rates count for nothing in any mean."
            values.case.note("note", "records", message)
        amounts = [figures for name, figures in self._numbers.items() if is_amount(inputs[name])]
        self._still = standing_still(amounts, self._idle_from(0))
        fill_with_zeros(amounts, self._still)
        self.steps: dict[int, float] = {}  # in minutes, of those records that last less than a day
        self._parts: list[tuple[int, float]] = []  # once any is cut: the written record behind each, and its share
        self.longest: dict[int, int] = {}  # the days of the written record behind a part
        self.uncut_spans, self.uncut_columns = self.spans, self.columns  # one entry for each written record
        if table.spec.records == "periods":
            self._settle_meters()
        self._correct()
        if table.spec.records == "periods":
            self._cut_at_borders()
        distinct = set(self.spans)
        self.years = list(map({span: self.year_start.year_of(span[0]) for span in distinct}.__getitem__, self.spans))
        self.days: list[float] = list(map({span: days_in(span) for span in distinct}.__getitem__, self.spans))
        for position, step in self.steps.items():
            self.days[position] = step / DAY

    def _correct(self) -> None:
        corrections, nobody = self.values.case.corrections, [""] * len(self.spans)
        labels = [self.columns.get(axis) or nobody for axis in self.table.axes if axis != "year"]
        for name, figures in self._numbers.items():
            if own := [each for each in corrections if each.column == self.inputs[name].name]:
                for at, figure in enumerate(figures):
                    key = tuple(str(column[at] or "") for column in labels)
                    factor = factor_for(own, own[0].column, key, [Days.between(*self.spans[at])])
                    figures[at] = figure and figure * float(factor)

    @cached_property
    def unmeasured(self) -> dict[int, str]:
        """The written records that are estimates, each with the reason that the case gives, if any."""
        found: dict[int, str] = {}
        start = 0
        for sheet in self.sheets:
            marked = (
                {at for at, line in enumerate(sheet.lines) if line in sheet.estimated_lines}
                if sheet.estimated_lines
                else set()
            )
            for name in (name for name in (*self._unusual, "source") if name in sheet.cells):
                marked |= {at for at, cell in enumerate(sheet.cells[name]) if _says_estimate(cell, name == "source")}
            found |= {start + at: "" for at in marked}
            found |= {
                start + at: wording(own) for at, own in enumerate(sheet.cells.get(SUBSTITUTE, ())) if wording(own)
            }
            start += len(sheet.lines)
        return found

    def written(self, position: int) -> int:
        """The position of the written record behind one that may be a part of it."""
        return self._parts[position][0] if self._parts else position

    def _settle_meters(self) -> None:
        """Each run of records under the same labels has its own reading days, or its own step."""
        has_times = any(self.minutes)
        if not has_times and not any("to" in sheet.cells for sheet in self.sheets):
            return
        meters: dict[tuple[Entry, ...], list[int]] = defaultdict(list)
        labels = [self.columns[name] for name in [*self.table.axes, self.table.spec.split_by] if name in self.columns]
        for position in range(len(self.spans)):
            meters[tuple(column[position] for column in labels)].append(position)
        for positions in meters.values():
            if has_times:
                self._find_step([at for at in positions if days_in(self.spans[at]) <= 2])
            written = [self.spans[at] for at in positions]
            if (spans := without_shared_days(written)) != written:
                message = f"{self.table.name}: records share the day of a reading, which is counted once."
                self.values.case.note("note", "records", message)
                for at, span in zip(positions, spans, strict=True):
                    self.spans[at] = span

    def _find_step(self, positions: list[int]) -> None:
        step = usual_step([moment(self.spans[at][0], self.minutes[at]) for at in positions])
        for at in positions if step < DAY else ():
            self.steps[at], self.spans[at] = step, (self.spans[at][0],) * 2

    def _cut_at_borders(self) -> None:
        """At each new year, and where the period may cut the table. Later parts join the end of the columns."""
        period = self.values.case.period if self.table.spec.period == "loose" else None
        cuts = (period[0], period[1] + timedelta(1)) if period and period[1] < date.max else ()
        crossing = {
            span
            for span in set(self.spans)
            if crosses_a_year(span, self.year_start) or any(span[0] < day <= span[1] for day in cuts)
        }
        if not crossing:
            return
        self.uncut_spans = self.spans[:]
        self.uncut_columns = {name: list(column) for name, column in self.columns.items()}
        self._parts = [(at, 1.0) for at in range(len(self.spans))]
        for at, span in [(at, span) for at, span in enumerate(self.spans) if span in crossing]:
            (self.spans[at], share), *later = in_parts(span, self.year_start, cuts)
            self._parts[at], self.longest[at] = (at, share), days_in(span)
            for part, share in later:
                self.longest[len(self.spans)] = days_in(span)
                self.spans.append(part)
                self._parts.append((at, share))
        for name, numbers in self._numbers.items():
            shares = self._shares(name)
            numbers[:] = [(value := numbers[at]) and value * share for at, share in shares]
        for others in self._others.values():
            others[:] = [others[at] for at, _ in self._parts]
        day = "New Year" if self.year_start == JANUARY else self.year_start.in_words
        how = f"{day} or an end of the period are shared out" if cuts else f"{day} are shared between the years"
        message = f"{self.table.name}: the amounts of records that cross {how} by days."
        self.values.case.note("note", "records", message)

    def _shares(self, name: str) -> list[tuple[int, float]]:
        """Amounts are shared, and rates hold for every part."""
        return self._parts if self.inputs[name].spec.roll_up == "sum" else [(at, 1.0) for at, _ in self._parts]

    def numbers(self, name: str) -> Sequence[float | None]:
        """A column as figures to add up or to weight by, in which true counts as 1."""
        if name not in self._numbers:
            self._numbers[name] = list(map(_as_float, self._others[name]))
        return self._numbers[name]

    def half_digits(self, name: str) -> Sequence[float]:
        """Half a unit of each record's last digit. Only an audit asks."""
        if name not in self._halves:
            halves = self._halves[name] = []
            for sheet in self.sheets:
                cells = sheet.cells.get(name) or [None] * len(sheet.lines)
                halves += read_distinct(cells, partial(self._half_digit, name, sheet), 0.0, sheet, name, Faults())
            if self._parts:
                halves[:] = [halves[at] * share for at, share in self._shares(name)]
        return self._halves[name]

    def _half_digit(self, name: str, sheet: Sheet, raw: Written) -> float:
        datum = self.values.read(self.inputs[name], raw, sheet.place, sheet.styles.get(name, Style()))
        return float(datum.half_digit) if datum else 0.0

    def stands_still(self, position: int) -> bool:
        return self.written(position) in self._still

    def locate(self, position: int) -> tuple[Sheet, int]:
        position = self.written(position)
        for sheet in self.sheets:
            if position < len(sheet.lines):
                break
            position -= len(sheet.lines)
        return sheet, position

    def place(self, position: int) -> Place:
        sheet, index = self.locate(position)
        return sheet.place_of(index)

    def _add_columns(self, names: list[str], sheet: Sheet) -> None:
        """The output is read first, since it says which records are idle."""
        output = self.table.spec.output or ""
        first = len(self._numbers.get(output, ()))
        if output in names:
            self._extend(output, sheet, [])
        idle = self._idle_from(first)
        for name in names:
            if name != output:
                self._extend(name, sheet, idle)

    def _idle_from(self, first: int) -> list[int]:
        """The records whose output is 0, counted from this position."""
        outputs = self._numbers.get(self.table.spec.output or "", [])[first:]
        return [at for at, output in enumerate(outputs) if output == 0]

    def _extend(self, name: str, sheet: Sheet, idle: list[int]) -> None:
        if name not in sheet.cells:
            (self._others if name in self._others else self._numbers)[name].extend([None] * len(sheet.lines))
            return
        column, style = self.inputs[name], sheet.styles[name]
        cells = without_fillers(self.values.pack, column, sheet.cells[name], idle)
        subject = f"{self.table.name}, {name}"

        def read(raw: Written) -> Given | None:
            datum = self.values.read(column, raw, sheet.place, style)
            if datum and datum.linked:
                raise Refusal("a record cannot name another case.", "Give this table by year.")
            return datum.value if datum else None

        if name in self._others:
            before = len(self.faults)
            self._others[name] += read_distinct(cells, read, None, sheet, subject, self.faults)
            self.has_its_labels &= len(self.faults) == before
        elif plain := plain_floats(self.values.pack, column, cells, style):
            self._numbers[name] += plain
        else:
            self._unusual.add(name)
            self._numbers[name] += read_distinct(
                cells, lambda raw: _as_float(read(raw)), None, sheet, subject, self.faults
            )


def _says_estimate(cell: Written, is_source: bool) -> bool:
    if isinstance(cell, Map):
        return _says_estimate(cell.get("value"), False) or _says_estimate(cell.get("source"), True)
    return bool(SAYS_ESTIMATE.search(wording(cell))) if is_source else is_marked(cell)


def _for_a_record(column: Input) -> Input:
    """The column as one record may fill it."""
    most = column.spec.record_max
    return column if most is None else replace(column, spec=InputSpec(**vars(column.spec) | {"max": most}))


def _as_float(value: Given | None) -> float | None:
    return float(value) if isinstance(value, int | Fraction) else None


def plain_floats(pack: Pack, column: Input, cells: Sequence[Written], style: Style) -> list[float] | None:
    """The common case at C's speed. Anything unusual goes to the careful reader, which gives the message."""
    if column.spec.any_unit or style.factor != 1 or Numeric in map(type, cells):
        return None
    try:
        distinct = list(set(cells))
        if MergedCell in map(type, distinct):
            return None
        stored = NumberCell in map(type, distinct)
        numbers = _floats(list(map(str, distinct)), style.decimal, stored)
        if style.unit:
            written, declared = units_for(pack, column, style.unit)
            # A stored number may be shown as a percentage, and is then converted already.
            if written.offset or declared.offset or (written != declared and stored):
                return None
            factor = float(written.scale / declared.scale)
            numbers = [number * factor for number in numbers]
        fits = all(in_range(pack, column, from_float(edge)) for edge in (min(numbers), max(numbers)))
        whole = column.spec.type != "integer" or all(map(float.is_integer, numbers))
        if not (fits and whole and sum(map(abs, numbers)) < 1e30):
            return None
        return list(map(dict(zip(distinct, numbers, strict=True)).__getitem__, cells))
    except (ValueError, TypeError, OverflowError, Refusal):
        return None


def _floats(texts: list[str], decimal: str, stored: bool) -> list[float]:
    if decimal in ("", "."):
        return list(map(float, texts))
    if decimal != "," or stored or any("." in text for text in texts):
        raise ValueError("the decimal mark needs care")
    return [float(text.replace(",", ".")) for text in texts]
