"""Rolls daily and monthly records, and logs of single events, up to years.

This works a column at a time in floats, because a table may hold a million records. Sums are correctly rounded and
come back as decimals of 15 digits.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import partial
from operator import itemgetter, mul
from typing import Any

from cdmrules.common.problems import Faults, Refusal
from cdmrules.common.text import Number, counted, from_float, listed
from cdmrules.inputs.case import Datum, Period, Record, Spread
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.writing.dates import month_number, parse_span, parse_years, whole_month
from cdmrules.inputs.writing.numerals import Stored, Style
from cdmrules.inputs.writing.values import ValueReader, in_range
from cdmrules.language.pack import Definition, Key

DATING = {
    "date": ("day", "period", "timestamp", "date time", "datetime", "time"),
    "month": (),
    "from": ("start", "first day", "period start"),
    "to": ("end", "last day", "period end"),
}
_DAY = timedelta(days=1)


def is_dated(sheet: Sheet) -> bool:
    return (
        "date" in sheet.cells
        or "month" in sheet.cells
        or any(isinstance(cell, str) and len(cell.strip()) > 4 for cell in sheet.cells.get("from", ())[:5])
    )


@dataclass
class _Group:
    """The records of one row, as positions in the joined columns."""

    positions: list[int]

    def __post_init__(self) -> None:
        first, last = self.positions[0], self.positions[-1]
        evenly = range(first, last + 1, self.positions[1] - first if last > first else 1)
        # Exports are sorted by date or by label, so a slice nearly always does it.
        is_even = list(evenly) == self.positions
        self.take = itemgetter(slice(first, last + 1, evenly.step)) if is_even else itemgetter(*self.positions)


class RollUp:
    def __init__(self, table: Definition, sheets: list[Sheet], values: ValueReader, faults: Faults) -> None:
        self.table, self.sheets, self.values, self.faults = table, sheets, values, faults
        self.case = values.case
        self.period = self.case.period if table.spec.period else None
        self.spans: list[Period] = []
        self.columns: dict[str, list[Any]] = {
            name: [] for name in table.columns if any(name in s.cells for s in sheets)
        }
        self.columns.pop("year", None)
        for sheet in sheets:
            self.spans += self._spans(sheet)
            for name, column in self.columns.items():
                column += self._typed(sheet, table.columns[name]) if name in sheet.cells else [None] * len(sheet.lines)

    def _locate(self, position: int) -> tuple[Sheet, int]:
        for sheet in self.sheets:
            if position < len(sheet.lines):
                break
            position -= len(sheet.lines)
        return sheet, position

    def _place(self, position: int) -> Any:
        sheet, index = self._locate(position)
        return sheet.place_of(index)

    def _each(self, sheet: Sheet, column: str, cells: Sequence[Any], read: Callable[[Any], Any]) -> list[Any]:
        """Reads each different cell once."""
        try:
            distinct, keys = {cell: cell for cell in dict.fromkeys(cells)}, cells
        except TypeError:  # a YAML cell with its source
            distinct, keys = dict(enumerate(cells)), range(len(cells))
        results: dict[Any, Any] = dict.fromkeys(distinct)
        for key, cell in distinct.items():
            try:
                results[key] = read(cell)
            except Refusal as refusal:
                self.faults.append(refusal.at(sheet.place_of(keys.index(key)), f"{self.table.name}, {column}"))
                if len(self.faults) > 50:
                    break
        return list(map(results.__getitem__, keys))

    def _spans(self, sheet: Sheet) -> list[Period]:
        def column(name: str) -> list[Any]:
            def read(cell: Any) -> Period:
                if not isinstance(cell, str) or not cell.strip():
                    raise Refusal("this record has no date.", "Give it one; keep yearly rows in a file of their own.")
                return parse_span(cell, sheet.styles[name].day_first)

            return self._each(sheet, name, sheet.cells.get(name, [None] * len(sheet.lines)), read)

        def month_of_year(pair: tuple[Any, Any]) -> Period:
            month, year = (str(part or "") for part in pair)
            if not month_number(month):
                return parse_span(month, sheet.styles["month"].day_first)
            return whole_month(parse_years(year)[0], month_number(month))

        name = next(name for name in ("date", "month", "from") if name in sheet.cells)
        if name == "month" and "year" in sheet.cells:
            spans = self._each(
                sheet, name, list(zip(sheet.cells[name], sheet.cells["year"], strict=True)), month_of_year
            )
        else:
            spans = column(name)
        ends = column("to") if name == "from" else []
        self.faults.stop_if_any()
        if ends:
            spans = [(first[0], last[1]) for first, last in zip(spans, ends, strict=True)]
        distinct = set(spans)
        for first, last in distinct:
            if first > last or first.year != last.year:
                cause = f"{self.table.name}: {first} to {last} runs backwards or past the end of a year."
                self.faults.add(
                    sheet.place_of(spans.index((first, last))), cause, "Split the record at the year's end."
                )
        one_a_month = len(distinct) > 1 and len({(first.year, first.month) for first, _ in distinct}) == len(distinct)
        if self.table.spec.records == "periods" and not ends and (name == "month" or one_a_month):
            months = {
                span: whole_month(span[0].year, span[0].month) if span[0] == span[1] else span for span in distinct
            }
            spans = list(map(months.__getitem__, spans))
        return spans

    def _typed(self, sheet: Sheet, column: Definition) -> list[Any]:
        cells, style = sheet.cells[column.short_name], sheet.styles[column.short_name]
        numeric = column.spec.type in ("number", "integer")
        if numeric and (numbers := self._plain_floats(cells, column, style)):
            return numbers

        def read(cell: Any) -> Any:
            datum = self.values.read(column, cell, sheet.place, style)
            if datum and datum.linked:
                raise Refusal("a record cannot name another case.", "Give this table by year.")
            return None if datum is None else float(datum.value) if numeric else datum.value

        return self._each(sheet, column.short_name, cells, read)

    def _plain_floats(self, cells: Sequence[Any], column: Definition, style: Style) -> list[float] | None:
        """The common case at C's speed. Anything unusual goes to the careful reader, which gives the message."""
        try:
            texts = list(set(cells))
            if style.decimal == "," and not any(isinstance(text, Stored) or "." in text for text in texts):
                numbers = [float(text.replace(",", ".")) for text in texts]
            elif style.decimal in ("", "."):
                numbers = list(map(float, texts))
            else:
                return None
            if style.unit:
                written, declared = self.values.units_for(column, style.unit)
                if written.offset or declared.offset or (written != declared and Stored in map(type, cells)):
                    return None
                factor = float(written.scale / declared.scale)
                numbers = [number * factor for number in numbers]
            fits = all(in_range(self.case.pack, column, from_float(edge(numbers))) for edge in (min, max))
            whole = column.spec.type != "integer" or all(map(float.is_integer, numbers))
            if not (fits and whole and sum(map(abs, numbers)) < 1e30):
                return None
            return list(map(dict(zip(texts, numbers, strict=True)).__getitem__, cells))
        except (ValueError, TypeError, AttributeError, IndexError, OverflowError, Refusal):
            return None

    def rows(self) -> Iterator[Record]:
        self.faults.stop_if_any()
        axes, count = self.table.axes, len(self.spans)
        distinct = set(self.spans)
        years = list(map({span: span[0].year for span in distinct}.__getitem__, self.spans))
        self.days = list(map({span: (span[1] - span[0]).days + 1 for span in distinct}.__getitem__, self.spans))
        labels = [years if axis == "year" else self.columns.get(axis, [None] * count) for axis in axes]
        groups: dict[Key, list[int]] = defaultdict(list)
        for position, key in enumerate(zip(*labels, strict=True)):
            groups[key].append(position)
        for key, positions in groups.items():
            if group := self._within_period(positions):
                place = self._place(group.positions[0])
                record = {axis: Datum(label, place) for axis, label in zip(axes, key, strict=True) if label is not None}
                subject = ", ".join([self.table.name, *(str(label) for label in key if label is not None)])
                if self.table.spec.records == "periods":
                    self._check_coverage(subject, group)
                for name, column in self.table.columns.items():
                    if name not in axes and (datum := self._roll(subject, column, group)):
                        record[name] = datum
                yield record

    def _within_period(self, positions: list[int]) -> _Group | None:
        if self.period:
            start, end = self.period
            positions = [at for at in positions if self.spans[at][0] <= end and self.spans[at][1] >= start]
            for at in (at for at in positions if self.spans[at][0] < start or self.spans[at][1] > end):
                if self.table.spec.period == "strict":
                    first, last = self.spans[at]
                    cause = f"the period {start}..{end} cuts this record, which covers {first} to {last}."
                    self.faults.add(self._place(at), cause, "Let the period follow the records, or give daily ones.")
        return _Group(positions) if positions else None

    def _check_coverage(self, subject: str, group: _Group) -> None:
        spans = group.take(self.spans)
        year = spans[0][0].year
        start, end = date(year, 1, 1), date(year, 12, 31)
        if self.period:
            start, end = max(start, self.period[0]), min(end, self.period[1])
        steps = set(group.take(self.days))
        if steps == {1} and len(set(spans)) == len(spans) == (end - start).days + 1:
            return
        gaps, reached, earlier = [], start - _DAY, 0
        for (first, last), position in sorted(zip(spans, group.positions, strict=True)):
            if first <= reached and reached >= start:
                cause = f"{subject}: the record of {first} overlaps the one at {self._place(earlier).short}."
                self.faults.add(self._place(position), cause, "Remove one, or it would be counted twice.")
            elif first > reached + _DAY:
                gaps.append((reached + _DAY, first - _DAY))
            reached, earlier = max(reached, last), position
        gaps += [(reached + _DAY, end)] if reached < end else []
        if gaps:
            shown = listed((str(first) if first == last else f"{first} to {last}" for first, last in gaps), 4)
            self.case.note(
                "CL", "records", f"{subject}: there is a gap in the records, with nothing counted for {shown}."
            )

    def _roll(self, subject: str, column: Definition, group: _Group) -> Datum | None:
        name, how = column.short_name, column.spec.roll_up
        sheet, index = self._locate(group.positions[0])
        place, records = sheet.place_of(index), counted(len(group.positions), "record")
        derived: dict[str, Callable[[], Any]] = {
            "first_day": lambda: min(group.take(self.spans))[0],
            "last_day": lambda: max(group.take(self.spans))[1],
            "count": lambda: len(group.positions),
            "longest_step": lambda: max(group.take(self.days)),
        }
        if how in derived:
            return Datum(derived[how](), place, basis=f"from {records}")
        if name not in self.columns:
            return None
        values = group.take(self.columns[name])
        noted = sheet.cells["source"][index] if "source" in sheet.cells else None
        datum = Datum(None, place, source=str(noted or sheet.source))
        if how is None:
            known = set(values) - {None}
            if len(known) > 1:
                cause = f"{subject}: '{name}' changes within the year, and has no yearly mean."
                self.faults.add(place, cause, "Give the parts of the year under different labels.")
            if len(known) != 1:
                return None
            value = known.pop()
            datum.value = from_float(value) if isinstance(value, float) else value
            datum.rounding = partial(self._rounding, column, _Group(group.positions[:1]), None, 0.0)
            return datum
        weights, by = self._weights(subject, column, group) if how == "mean" else (None, "")
        if None in values:
            empty = [at for at, value in enumerate(values) if value is None and (weights is None or weights[at])]
            if empty:
                if set(values) != {None}:
                    where = self._place(group.positions[empty[0]]).short
                    self.case.note(
                        "CL", "records", f"{subject}: '{name}' is empty at {where}, so it is unknown for the year."
                    )
                return None
            values = [value or 0.0 for value in values]
        if weights is None:
            if how == "mean":
                return None
            result, datum.basis = math.fsum(values), f"sum of {records}"
        else:
            total = math.fsum(weights)
            result = math.fsum(map(mul, values, weights)) / total if total else math.fsum(values) / len(values)
            datum.basis = f"mean of {records}, weighted by {by}"
            if column.spec.interval and len(values) > 1:
                datum.spread = partial(self._spread, name, group)
        datum.value = from_float(result)
        datum.rounding = partial(self._rounding, column, group, by if weights else None, result)
        return datum

    def _weights(self, subject: str, column: Definition, group: _Group) -> tuple[Sequence[float] | None, str]:
        """The first of the column's weights for which every record has the figures."""
        for weight in column.spec.weights or ["days"]:
            names = [name.strip() for name in weight.split("*")]
            if all(name == "days" or name in self.columns for name in names):
                factors = [group.take(self.days if name == "days" else self.columns[name]) for name in names]
                if not any(None in factor for factor in factors):
                    weights = factors[0]
                    for factor in factors[1:]:
                        weights = list(map(mul, weights, factor))
                    if names == ["days"] and len(column.spec.weights) > 1:
                        message = (
                            f"{column.name} is weighted by days, as the records give no '{column.spec.weights[0]}'."
                        )
                        self.case.note("note", "records", message)
                    return weights, weight
        self.case.note(
            "CL", "records", f"{subject}: '{column.short_name}' is unknown without {weight} to weight it by."
        )
        return None, ""

    def _spread(self, name: str, group: _Group) -> Spread:
        values = [value for value in group.take(self.columns[name]) if value is not None]
        mean = math.fsum(values) / max(len(values), 1)
        squares = math.fsum((value - mean) ** 2 for value in values)
        return Spread(len(values), mean, math.sqrt(squares / max(len(values) - 1, 1)))

    def _half_digits(self, name: str, group: _Group) -> list[float]:
        halves, seen = [], {}
        for sheet, index in map(self._locate, group.positions):
            cell = sheet.cells[name][index] if name in sheet.cells else None
            if (key := (id(sheet), str(cell))) not in seen:
                datum = self.values.read(self.table.columns[name], cell, sheet.place, sheet.styles.get(name, Style()))
                seen[key] = float(datum.half_digit) if datum else 0.0
            halves.append(seen[key])
        return halves

    def _rounding(self, column: Definition, group: _Group, weight: str | None, mean: float) -> Number:
        """How far the rounding of the records, and of their weights, can move the yearly figure."""
        halves = self._half_digits(column.short_name, group)
        if weight is None:
            return from_float(math.fsum(halves))
        weights = highs = [1.0] * len(halves)
        for name in (name.strip() for name in weight.split("*")):
            factor = group.take(self.days if name == "days" else self.columns[name])
            slack = [0.0] * len(halves) if name == "days" else self._half_digits(name, group)
            highs = [high * (value + half) for high, value, half in zip(highs, factor, slack, strict=True)]
            weights = list(map(mul, weights, factor))
        play = [high - value for high, value in zip(highs, weights, strict=True)]
        distances = [abs((value or 0.0) - mean) for value in group.take(self.columns[column.short_name])]
        least = math.fsum(weights) - math.fsum(play)
        shift = min(math.fsum(map(mul, play, distances)) / least, max(distances)) if least > 0 else max(distances)
        return from_float(max(halves) + shift)
