"""Which of a pack's tables a sheet may hold, and under which headings."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import NamedTuple

from cdmrules.common.problems import Refusal
from cdmrules.inputs.case import Period
from cdmrules.inputs.files.grids import HEAD, Grid
from cdmrules.inputs.layout.offers import Outline, outline_of
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.parsing.dates import parse_span
from cdmrules.inputs.parsing.fiscal import find_fiscal, is_a_time
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.questions import Plain
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.matching import KNOWN, LIKELY, TIMES, Matcher, Pairing, best_of, points_for_words
from cdmrules.language.definitions import Table
from cdmrules.language.pack import PerPack
from cdmrules.language.usual import usual_inputs

# These thresholds are ours.
_FEWEST_POINTS = 5
_MOST_FOR_A_COLUMN = 7
_WORTH_OFFERING = 0.4  # of the best fit's points
_CLOSE = 0.8  # of the best fit's points, from which another is its rival


class Fit(NamedTuple):
    table: Table
    points: float
    figures: frozenset[str]  # the headings that it takes, other than labels
    settings: dict[str, Plain]  # to go beside `file:`
    days: Period | None
    unnamed: list[str]  # labels, such as the potline, that no heading gives


_PLACINGS: PerPack[dict[object, list[list[Fit]]]] = PerPack(lambda pack: {})


def placings(grid: Grid, values: ValueReader) -> list[list[Fit]]:
    """The ways to use a sheet, the best first. Each is a table, with any others that take further columns."""
    known = _PLACINGS(values.pack)  # each answer that is tried reads the case again
    key = (grid.place, len(grid.lines), *(tuple(column[:HEAD] + column[-HEAD:]) for column in grid.columns))
    if key not in known:
        known[key] = _ways_to_use(grid, values)
    return known[key]


def _ways_to_use(grid: Grid, values: ValueReader) -> list[list[Fit]]:
    tables = (own for own in values.pack.inputs if isinstance(own, Table))
    fits = sorted(filter(None, (_fit(grid, table, values) for table in tables)), key=lambda fit: -fit.points)
    ways: list[list[Fit]] = []
    for first in (fit for fit in fits if fit.points >= _WORTH_OFFERING * fits[0].points):
        if not any(first in way for way in ways):
            ways.append(way := [first])
            for other in (other for other in fits if other.points >= _WORTH_OFFERING * first.points):
                way += [] if any(other.figures & own.figures or other is own for own in way) else [other]
    return ways


def has_no_rival(ways: list[list[Fit]]) -> bool:
    return len(ways) == 1 or (len(ways) > 1 and ways[1][0].points < _CLOSE * ways[0][0].points)


def _fit(grid: Grid, table: Table, values: ValueReader) -> Fit | None:
    columns = Columns(table)
    vocabulary = columns.vocabulary(values.pack.units)
    outline = outline_of(grid, vocabulary)
    about = " ".join([Path(grid.place.file).stem, grid.place.sheet, *outline.titles])
    named = points_for_words(about, [table.short_name, *table.spec.suggested_by])
    weight = 1 if table.name in usual_inputs(values.pack) else 0.6
    if table.statement:
        return _as_statement(table, outline, weight, named)
    takes_times = TIMES & set(columns.names) or any(own.spec.type == "date" for own in columns.inputs.values())
    if not takes_times and (outline.years or any(is_a_time(str(own.cells[0])) for own in outline.offers[:1])):
        return None
    matcher = Matcher(columns, vocabulary, values)
    names = [name for name in matcher.askable if not (outline.years and name in TIMES)]
    pairs = list(best_of(matcher.pairings(outline.offers, names)))
    found = {pair.column for pair, _ in pairs}
    figures = [pair for pair, _ in pairs if pair.column not in columns.labels]
    is_timed = bool(outline.years or found & TIMES) or not columns.has_years
    if len(figures) < (1 if is_timed else 3):
        return None
    needed = [name for name in vocabulary.usual if name not in columns.labels] or [figures[0].column]
    share = (1 + len(found & set(needed))) / (1 + len(needed))
    points = sum(min(pair.points, _MOST_FOR_A_COLUMN) for pair, _ in pairs if pair.column not in TIMES)
    if weight * points < _FEWEST_POINTS:
        return None
    points = weight * (points * share + (2 * LIKELY if named >= LIKELY else 0))
    settings = _settings(pairs, columns, vocabulary, about)
    dating = {pair.heading for pair, _ in pairs if pair.column in TIMES}
    times = outline.years or [str(cell) for own in outline.offers if own.heading in dating for cell in own.cells]
    unnamed = [name for name in columns.naming if name not in found and name in vocabulary.optional]
    return Fit(table, points, frozenset(pair.heading for pair in figures), settings, _extent(times), unnamed)


def _as_statement(table: Table, outline: Outline, weight: float, named: float) -> Fit | None:
    """Its items head its rows or its columns, or else stand in a column."""
    names = {*(own.heading for own in outline.offers), *(str(cell) for own in outline.offers[:3] for cell in own.cells)}
    items = [name for name in names if points_for_words(name, table.spec.suggested_by) >= LIKELY]
    points = weight * LIKELY * (len(items) + (named >= LIKELY))
    has_years = outline.years or any(
        is_a_time(str(own.cells[0])) or str(own.cells[0]) in "01" for own in outline.offers
    )
    headings = frozenset(own.heading for own in outline.offers)
    return Fit(table, points, headings, {}, None, []) if len(items) > 1 and has_years else None


def _settings(
    pairs: list[tuple[Pairing, bool]], columns: Columns, vocabulary: Vocabulary, about: str
) -> dict[str, Plain]:
    """A column that needs a value for all rows gets an empty one, which is asked for when the case is read."""
    found = {pair.column for pair, _ in pairs}
    headings = {pair.column: pair.heading for pair, is_sure in pairs if is_sure and pair.points < KNOWN}
    fill: dict[str, Plain] = {}
    for name, column in columns.inputs.items():
        is_needed = name in vocabulary.usual or (
            column.spec.shared and column.spec.default_when and found & set(column.spec.weights)
        )
        if name in found:
            continue
        if column.spec.type == "boolean" and points_for_words(about, column.spec.suggested_by) >= LIKELY:
            fill[name] = "yes"
        elif is_needed and not (column.spec.roll_up == "mean" and column.spec.interval):
            fill[name] = None
    return {key: value for key, value in (("columns", headings), ("fill", fill)) if value}


def _extent(times: list[str]) -> Period | None:
    days = [day for text in times for day in _days_of(text)]
    return (min(days), max(days)) if days else None


def _days_of(text: str) -> Iterator[date]:
    """A fiscal year surely holds the days around its New Year."""
    if fiscal := find_fiscal(text):
        yield from (date(fiscal.year, 12, 31), date(fiscal.year + fiscal.has_both, 1, 1))
        return
    with suppress(Refusal):
        yield from parse_span(text, True)
