"""The numbers of a workbook as lines: a label, and a cell for each year, whether the years run across or down."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from cdmrules.inputs.calculations.book import At, Stored

TOTAL = "total"
When = int | str | None  # a year, TOTAL, or None for a single figure
_YEAR = re.compile(r"\W*(?:fy|cy|year|yr)?\W*((?:19|20)\d\d)(?: ?[-/–] ?(?:\d\d|\d{4}))?\W*", re.I)
_TOTAL = re.compile(r"\W*(grand )?(total|sum|in all|all years)\b.{0,24}", re.I)


@dataclass(eq=False)
class Line:
    labels: list[str]  # its name first, then any symbol, unit or the like
    cells: dict[When, At] = field(default_factory=dict)

    def __str__(self) -> str:
        first, last = min(self.cells.values()), max(self.cells.values())
        return str(first) + (f":{str(last).rpartition('!')[2]}" if last != first else "")


def _year(value: Stored) -> int | None:
    if isinstance(value, float):
        return int(value) if value.is_integer() and 1950 <= value <= 2100 else None
    return int(found[1]) if isinstance(value, str) and (found := _YEAR.fullmatch(value)) else None


def _is_total(value: Stored) -> bool:
    return isinstance(value, str) and _TOTAL.fullmatch(value) is not None


def lines_of(values: Mapping[At, Stored], years: set[int]) -> list[Line]:
    """`years` are the case's. One of them alone may head a column."""
    rows: dict[tuple[str, int], dict[int, Stored]] = defaultdict(dict)
    for at, value in sorted(values.items(), key=lambda item: item[0]):
        if value is not None and value != "":
            rows[at.sheet, at.row][at.column] = value
    finder = _Finder(years)
    for (sheet, row), cells in rows.items():
        finder.read(sheet, row, cells)
    return list(finder.lines.values())


class _Finder:
    """Reads down each sheet, and remembers the headings that it has passed."""

    def __init__(self, years: set[int]) -> None:
        self.years, self.sheet = years, ""
        self.lines: dict[object, Line] = {}
        self.across: dict[int, When] = {}
        self.headings: dict[int, list[str]] = {}
        self.heading_row = 0
        self.is_down = False  # the rows under these headings have had years

    def read(self, sheet: str, row: int, cells: dict[int, Stored]) -> None:
        if sheet != self.sheet:
            self.sheet, self.across, self.headings, self.is_down = sheet, {}, {}, False
        years = {column: year for column, value in cells.items() if (year := _year(value))}
        numbers = [column for column, value in cells.items() if isinstance(value, float)]
        if self._heads_columns(years, numbers):
            totals = {column: TOTAL for column, value in cells.items() if _is_total(value) and column > min(years)}
            self.across, self.is_down = {**years, **totals}, False
        elif not numbers:
            self._take_headings(row, cells)
        else:
            self._take_numbers(At(sheet, row, 0), cells, numbers, years)

    def _heads_columns(self, years: dict[int, int], numbers: list[int]) -> bool:
        if not years or any(column not in years for column in numbers):
            return False
        steps = [later - earlier for earlier, later in pairwise(years.values())]
        return all(0 < step <= 3 for step in steps) if steps else min(years) > 1 and set(years.values()) <= self.years

    def _take_headings(self, row: int, cells: dict[int, Stored]) -> None:
        texts = {column: value for column, value in cells.items() if isinstance(value, str)}
        if len(texts) > 1 and any(column in self.across for column in texts) and row > self.heading_row + 1:
            self.across = self.across if sum(column in self.across for column in texts) < len(self.across) else {}
        if len(texts) > 1:
            above = self.headings if row == self.heading_row + 1 else {}
            self.headings = {column: [*above.get(column, []), text] for column, text in texts.items()}
            self.heading_row, self.is_down = row, False

    def _take_numbers(self, start: At, cells: dict[int, Stored], numbers: list[int], years: dict[int, int]) -> None:
        side = next((column for column in years if column <= numbers[0] and column not in self.across), None)
        first = next((column for column in numbers if column != side), 0)
        texts = [
            value for column, value in cells.items() if isinstance(value, str) and column != side and column < first
        ]
        when: When = years[side] if side else TOTAL if self.is_down and texts and _is_total(texts[0]) else None
        self.is_down |= side is not None
        for column in (column for column in numbers if column != side):
            at = start._replace(column=column)
            if when and column in self.headings:
                rest = texts if side else []
                self._put((self.sheet, self.heading_row, column, *rest), [*self.headings[column], *rest], when, at)
            elif column in self.across:
                self._put(start, texts, self.across[column], at)
            else:
                near = [
                    value for own in (column - 2, column - 1, column + 1) if isinstance(value := cells.get(own), str)
                ]
                self._put(at, list(dict.fromkeys([*(texts if column == first else []), *near])), None, at)

    def _put(self, key: object, labels: list[str], when: When, at: At) -> None:
        line = self.lines.setdefault(key, Line(labels))
        if line.cells.setdefault(when, at) != at:  # a year that comes again starts a line of its own
            self.lines[at] = Line(labels, {when: at})
