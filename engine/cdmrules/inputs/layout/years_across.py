"""A grid with years across its columns is turned into one with a row for each year."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from cdmrules.common.problems import Place, fault
from cdmrules.common.text import excerpt
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.cells import EMPTY, GridCell, NumberCell, is_filled
from cdmrules.inputs.files.grids import HEAD, Grid
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.layout.headers import Header, has_numbers
from cdmrules.inputs.layout.heading_units import has_scale, money_in, together, unit_in
from cdmrules.inputs.layout.row_units import is_unit_heading, measured, split_label, under_scale
from cdmrules.inputs.layout.timelines import counted_timeline, dated_timeline
from cdmrules.inputs.layout.vocabulary import Heading, Vocabulary
from cdmrules.inputs.layout.year_headings import derived, split_year
from cdmrules.inputs.parsing.numerals import without_footnote
from cdmrules.language.days import JANUARY, YearStart

WORKED_OUT = "worked out from other rows"
NOT_MONEY = "not an amount of money"
_YEAR_REMARK = re.compile(
    r"(year )?(\(.*\)|\[.*\]|[aefpr]|restated|revised|actuals?|provisional|est(\.|imated?)?|year)?", re.I
)
_WORKED_OUT = re.compile(
    r"\b(cumulative|accumulated|discounted|discount (factor|rate)|present value|npv|irr|payback"
    r"|(opening|closing|ending|cash) balance|acc?umulad[oa]s?|cumulée?s?|kumuliert\w*|нарастающим|накопленн\w+)\b",
    re.I,
)


class YearRow(NamedTuple):
    top: int  # the row that holds years as headings
    years: dict[int, str]  # by column


class _Side(NamedTuple):
    """The columns that say what a row holds."""

    labels: dict[int, str]  # such as the potline
    unit: int | None
    names: list[int]  # any of these may name the parameter


class _Parameter(NamedTuple):
    """One row of the grid as it was written."""

    heading: Heading
    labels: list[GridCell]
    by_year: list[tuple[str, GridCell]]
    place: Place


@dataclass
class _Turned:
    """One row of the grid as it will be."""

    line: int
    labels: list[GridCell]
    cells: dict[str, GridCell] = field(default_factory=dict)


def find_years(rows: list[list[str]], vocabulary: Vocabulary) -> YearRow | None:
    """Years of the calendar are preferred to those that are counted, where a model has both."""
    counted = None
    for index, row in enumerate(rows[:HEAD]):
        years = years_in(row, vocabulary.is_statement, vocabulary.year_start)
        if years and min(years) > 0 and not has_numbers([cell for at, cell in enumerate(row) if at not in years]):
            if years != counted_timeline(row):
                return YearRow(index, years)
            counted = counted or YearRow(index, years)
        elif has_numbers(row) and not _counts_years(row):
            break
    return counted


def years_in(row: list[str], is_statement: bool, start: YearStart = JANUARY) -> dict[int, str]:
    """By column, the years that a row's cells name."""
    named = {at: year for at, cell in enumerate(row) if (year := _year_of(cell))}
    if is_statement and len(named) < 2:
        return dated_timeline(row, start) or counted_timeline(row) or named
    return named


def _year_of(heading: str) -> str:
    """A year may carry a remark, as in "2015 (restated)"."""
    year, rest = split_year(without_footnote(heading.strip()))
    return year if _YEAR_REMARK.fullmatch(rest) else ""


def _counts_years(row: list[str]) -> bool:
    """A financial model often has 0, 1, 2 above its years."""
    numbers = [cell.strip() for cell in row if has_numbers([cell])]
    return len(numbers) > 2 and any(numbers == [str(n + first) for n in range(len(numbers))] for first in (0, 1))


def turn(
    grid: Grid, vocabulary: Vocabulary, labels: list[str], case: Case, account: Account
) -> tuple[Grid, Header] | None:
    """None where no row holds years, or none under it names a parameter."""
    across = find_years(grid.head, vocabulary)
    if across is None:
        return None
    side = _side(grid.head[across.top], min(across.years), vocabulary, labels)
    if figure := _only_figure(grid, across, side, vocabulary):
        if vocabulary.naming[-1] not in side.labels.values() and side.names:
            side.labels[_most_written(grid, across, side.names)] = vocabulary.naming[-1]
        parameters = _items(grid, across, side, figure, vocabulary, account)
    else:
        parameters = _parameters(grid, across, side, vocabulary, case, account)
    found, turned = _by_year(parameters)
    if not found:
        return None
    _refuse_units_of_years(grid, across, found, vocabulary)
    account.header_line, account.years_across = grid.lines[across.top], True
    kept = [row for row in turned if any(map(is_filled, row.cells.values()))]
    if figure:  # a year's subtotal then stands next to its rows
        kept.sort(key=lambda row: str(row.labels[0]))
    rows = [[*row.labels, *(row.cells.get(h.column, EMPTY) for h in found)] for row in kept]
    titles = grid.head[across.top]
    named = [Heading(column, text=titles[at].strip()) for at, column in side.labels.items()]
    headings = [Heading("year" if "year" in labels else "from"), *named, *found]
    used = {*across.years, *side.labels, side.unit, *([] if figure else side.names)}
    unused = [text for at, text in enumerate(titles) if at not in used and text.strip()]
    header = Header(0, dict(enumerate(headings)), [heading.text for heading in headings] + unused)
    return derived(grid, [row + [EMPTY] * len(unused) for row in rows], [row.line for row in kept]), header


def _refuse_units_of_years(grid: Grid, across: YearRow, found: list[Heading], vocabulary: Vocabulary) -> None:
    for text in (grid.head[across.top][at] for at in across.years):
        unit = unit_in(split_year(without_footnote(text.strip())).rest.removesuffix("A"), vocabulary.units)
        if unit and any(heading.unit != unit for heading in found):
            place = grid.place._replace(line=grid.lines[across.top])
            cause = f"'{excerpt(text)}' seems to give a unit for one year alone."
            raise fault(place, cause, "Head the column with the year, and give units in a column 'Unit'.")


def _only_figure(grid: Grid, across: YearRow, side: _Side, vocabulary: Vocabulary) -> Heading | None:
    """Where rows are things and not parameters: the figure that a title names, or the only one that there is."""
    names = (str(cell) for at in side.names for cell in grid.columns[at][across.top + 1 :])
    figures = vocabulary.numeric - vocabulary.details
    if not vocabulary.naming or any(h and h.column in figures for h in map(vocabulary.match, names)):
        return None
    titles = [cell for row in grid.head[: across.top] for cell in row] + grid.head[across.top][: min(across.years)]
    named = [h for text in titles if (h := vocabulary.match(text)) and h.column in figures]
    if not named and len(figures) != 1:
        return None
    figure = named[-1] if named else Heading(next(iter(figures)), text="Figures")
    if figure.column in vocabulary.money and (money := money_in(titles, vocabulary.units)):
        return figure._replace(unit=money)
    # A title may hold any word, so only a scale there is taken to be meant for the figures.
    stated = [unit_in(text, vocabulary.units) for text in titles if has_scale(text)]
    return figure._replace(unit=together([figure.unit, *stated], vocabulary.units))


def _most_written(grid: Grid, across: YearRow, columns: list[int]) -> int:
    def words(at: int) -> int:
        return len({text for text in map(str, grid.columns[at][across.top + 1 :]) if any(map(str.isalpha, text))})

    return max(columns, key=words)


def _items(
    grid: Grid, across: YearRow, side: _Side, figure: Heading, vocabulary: Vocabulary, account: Account
) -> Iterator[_Parameter]:
    seen: Counter[tuple[str, ...]] = Counter()
    for row, line in zip(grid.rows[across.top + 1 :], grid.lines[across.top + 1 :], strict=False):
        labels, by_year = [row[at] for at in side.labels], [(year, row[at]) for at, year in across.years.items()]
        if not any(is_filled(cell) for _, cell in by_year):
            continue
        label, unit = " ".join(map(str, labels)).strip(), "" if side.unit is None else str(row[side.unit]).strip()
        if _WORKED_OUT.search(label) or _counts_years([str(cell) for _, cell in by_year]) and "year" in label.lower():
            account.leave_row(line, label, WORKED_OUT)
            continue
        by_year = [(year, EMPTY if str(cell).strip() in ("-", "–", "—") else cell) for year, cell in by_year]
        name, named = split_label(str(labels[-1]), vocabulary) if labels else ("", "")
        if figure.column in vocabulary.money and _is_no_money(unit or named, by_year, figure, vocabulary):
            account.leave_row(line, label, NOT_MONEY)
            continue
        if vocabulary.measures(figure.column, named):
            labels[-1], unit = name, unit or named
        if vocabulary.is_statement and labels:  # a statement may repeat a name, as it does a profit in its cash flow
            earlier = seen[key := tuple(map(str, labels))]
            seen[key], labels[-1] = earlier + 1, f"{labels[-1]} ({earlier + 1})" if earlier else labels[-1]
            account.items.append(str(labels[-1]).strip())
        unit = under_scale("" if unit == "-" else unit, figure.unit, vocabulary)
        by_year = [(year, measured(cell, unit)) for year, cell in by_year]
        yield _Parameter(figure, labels, by_year, grid.place._replace(line=line))


def _is_no_money(unit: str, by_year: list[tuple[str, GridCell]], figure: Heading, vocabulary: Vocabulary) -> bool:
    """Output, prices and rates stand among the flows of a model."""
    if unit and vocabulary.units.find(unit):
        return not vocabulary.measures(figure.column, unit)
    cells = [cell for _, cell in by_year if is_filled(cell)]
    return any(cell.percent if isinstance(cell, NumberCell) else str(cell).strip().endswith("%") for cell in cells)


def _side(titles: list[str], width: int, vocabulary: Vocabulary, labels: list[str]) -> _Side:
    columns = {at: heading.column for at, text in enumerate(titles[:width]) if (heading := vocabulary.match(text))}
    own = {at: column for at, column in columns.items() if column in labels and column != "year"}
    unit = next((at for at, text in enumerate(titles) if is_unit_heading(text)), None)
    return _Side(own, unit, [at for at in range(width) if at not in own and at != unit])


def _parameters(
    grid: Grid, across: YearRow, side: _Side, vocabulary: Vocabulary, case: Case, account: Account
) -> Iterator[_Parameter]:
    for row, line in zip(grid.rows[across.top + 1 :], grid.lines[across.top + 1 :], strict=False):
        names = [str(row[at]) for at in side.names if is_filled(row[at])]
        heading = next(filter(None, map(vocabulary.match, names)), None)
        if heading is None:
            if names and any(is_filled(row[at]) for at in across.years):
                case.note("note", "reading", f"{grid.place.short}: the row '{excerpt(names[0])}' was skipped.")
                account.leave_row(line, names[0], f"not a column of '{account.table}'")
            continue
        unit = "" if side.unit is None else str(row[side.unit]).strip()
        if unit and heading.column in vocabulary.numeric:
            heading = heading._replace(unit=unit)
        by_year = [(year, row[at]) for at, year in across.years.items()]
        yield _Parameter(heading, [row[at] for at in side.labels], by_year, grid.place._replace(line=line))


def _by_year(parameters: Iterator[_Parameter]) -> tuple[list[Heading], list[_Turned]]:
    found: dict[str, Heading] = {}
    turned: dict[tuple[str, ...], _Turned] = {}
    for heading, labels, by_year, place in parameters:
        for year, cell in by_year:
            # The number 1 and the text "1" are one label.
            row = turned.setdefault((year, *map(str, labels)), _Turned(place.line, [year, *labels]))
            if heading.column in row.cells or found.setdefault(heading.column, heading).unit != heading.unit:
                cause = f"'{heading.text}' is given twice for {year}, or in two units."
                raise fault(place, cause, "Keep one row for each parameter, in one unit.")
            row.cells[heading.column] = cell
    return list(found.values()), list(turned.values())
