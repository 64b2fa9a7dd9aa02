"""The years of a financial model, where they are counted from its start or are written as dates."""

from collections.abc import Mapping
from itertools import pairwise

from cdmrules.common.problems import Refusal
from cdmrules.inputs.files.cells import GridCell
from cdmrules.inputs.parsing.dates import counted_years, parse_span
from cdmrules.language.days import YearStart

_FEWEST = 3  # headings, for a row of them to be taken as a timeline


def counted_timeline(row: list[str]) -> dict[int, str]:
    """By column, the years of a row like 0, 1, 2 or Year 1, Year 2, Year 3."""
    years = {at: found[0] for at, cell in enumerate(row) if len(found := counted_years(cell)) == 1}
    return _as_text(years) if _run_on(years) and min(years.values()) <= 1 else {}


def dated_timeline(row: list[str], start: YearStart) -> dict[int, str]:
    """By column, the years of dates that lie a year apart."""
    for day_first in (True, False):
        days = {}
        for at, cell in enumerate(row):
            try:
                first, last = parse_span(cell, day_first)
            except Refusal:
                continue
            if (last - first).days < 31:
                days[at] = first
        years = {at: start.year_of(day) for at, day in days.items()}
        if len({day.month for day in days.values()}) == 1 and _run_on(years):
            return _as_text(years)
    return {}


def _run_on(years: Mapping[int, int]) -> bool:
    return len(years) >= _FEWEST and all(later == earlier + 1 for earlier, later in pairwise(years.values()))


def _as_text(years: Mapping[int, int]) -> dict[int, str]:
    return {at: str(year) for at, year in years.items()}


def in_calendar(cell: GridCell, year_zero: int) -> GridCell:
    counted = counted_years(str(cell))
    return str(year_zero + counted[0]) if len(counted) == 1 else cell
