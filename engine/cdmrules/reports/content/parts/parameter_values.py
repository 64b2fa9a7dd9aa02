"""A parameter's values, as they stand in its box: years across, and a row for each potline, fuel or the like."""

import re
from collections.abc import Iterator

from cdmrules.common.text import listed
from cdmrules.evaluation.display import show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import POSITION, Figure, Input
from cdmrules.language.titles import labels_title
from cdmrules.language.values import Cell, is_number
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Paragraph, Table

YEARS_ACROSS = 5  # as many as fit inside a box
MOST_ROWS = 200  # an instrument can log thousands


def values_of(subject: Subject, parameter: Input, cells: list[Cell]) -> Iterator[Block]:
    shown = {cell: show(subject.evaluation.value(*cell)) for cell in cells}
    if len(set(shown.values())) == 1:
        rows = rows_named(subject, cells) if parameter.table else ""
        yield Paragraph(shown[cells[0]] + (f" ({rows})" if rows else ""))
        return
    grid: dict[str, dict[str, str]] = {}  # by row, then by year
    for cell, value in shown.items():
        year, row = _year_and_row(subject, cell)
        grid.setdefault(row, {})[year] = value
    years = sorted({year for row in grid.values() for year in row})
    if len(grid) > MOST_ROWS:
        yield _range_of(subject, cells)
    elif list(grid) == [""] and len(years) <= YEARS_ACROSS:
        yield Table(["Year", "Value"], [[year, grid[""][year]] for year in years])
    else:
        heading = "Year" if list(grid) == [""] else _heading(subject, parameter)
        if len(years) > 1:  # rows that start in a later year would stand apart from their kin
            grid = dict(sorted(grid.items(), key=lambda entry: re.sub(r"\d+", lambda own: own[0].zfill(9), entry[0])))
        for some in (years[at : at + YEARS_ACROSS] for at in range(0, len(years), YEARS_ACROSS)):
            filled = [
                [row or "Value", *(own.get(year, "-") for year in some)]
                for row, own in grid.items()
                if own.keys() & some
            ]
            yield Table([heading, *(year or "Value" for year in some)], filled)


def calculated_as(evaluation: Evaluation, cell: Cell) -> Figure | None:
    """The figure that stands in for an input left empty, if it is a result from the case's own numbers."""
    pack = evaluation.pack
    for read in evaluation.reads.get(cell, ()) if cell in evaluation.defaulted else ():
        figure = pack[read[0]]
        if (
            isinstance(figure, Figure)
            and not figure.spec.working
            and evaluation.value(*read) == evaluation.value(*cell)
        ):
            given = (
                own
                for own in evaluation.reached_from([read])
                if isinstance(found := pack[own[0]], Input) and not found.fixed
            )
            if any((datum := evaluation.datum(own)) and is_number(datum.value) for own in given):
                return figure
    return None


def rows_named(subject: Subject, cells: list[Cell]) -> str:
    """Like `2008, 2009; coal` where each row has each year, and else row by row."""
    pairs = dict.fromkeys(_year_and_row(subject, cell) for cell in cells)
    years, rows = sorted({year for year, _ in pairs}), list(dict.fromkeys(row for _, row in pairs))
    if len(pairs) < len(years) * len(rows):
        return listed((f"{row} {year}".strip() for year, row in pairs), 6)
    is_run = len(years) > 2 and all(map(str.isdecimal, years)) and int(years[-1]) - int(years[0]) == len(years) - 1
    return "; ".join(filter(None, [listed(rows, 6), f"{years[0]} to {years[-1]}" if is_run else listed(years, 6)]))


def _year_and_row(subject: Subject, cell: Cell) -> tuple[str, str]:
    name, key = cell
    labels = dict(zip(subject.pack[name].axes, key, strict=False))
    others = tuple("" if axis == "year" else label for axis, label in labels.items())
    return str(labels.get("year") or ""), labels_title(subject.pack, (name, others))


def _heading(subject: Subject, parameter: Input) -> str:
    axes = [axis for axis in parameter.axes if axis not in ("year", POSITION)]
    columns = (subject.pack.definitions.get(f"{parameter.table}.{axis}") for axis in axes)
    return "; ".join(column.title for column in columns if column and column.title) or "Row"


def _range_of(subject: Subject, cells: list[Cell]) -> Paragraph:
    numbers = [value for cell in cells if is_number(value := subject.evaluation.value(*cell))]
    ends = f", from {show(min(numbers))} to {show(max(numbers))}" if numbers else ""
    rest = f" That range leaves out {len(cells) - len(numbers):,} that are not single known numbers."
    return Paragraph(f"{len(cells):,} values{ends}." + (rest if 0 < len(numbers) < len(cells) else ""))
