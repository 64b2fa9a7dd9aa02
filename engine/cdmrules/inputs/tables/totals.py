"""The total rows that were set apart are checked against the rows, and may be claims."""

from collections.abc import Sequence
from typing import NamedTuple

from cdmrules.common.problems import Faults, Place
from cdmrules.common.text import Number, show_number
from cdmrules.inputs.case import Case, Claim, Datum
from cdmrules.inputs.files.cells import GridCell
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.writing.dates import parse_years
from cdmrules.inputs.writing.numerals import Numeral, parse_numeral
from cdmrules.inputs.writing.quantities import read_quantity
from cdmrules.inputs.writing.written import BLANKS, single, wording
from cdmrules.language.definitions import Input
from cdmrules.language.values import Label


class _Sum(NamedTuple):
    differs: bool
    total: Number
    rows: list[int]


def check_totals(sheet: Sheet, columns: Columns, case: Case, faults: Faults) -> None:
    for line, cells in sheet.totals:
        place = sheet.place._replace(line=line)
        for name, cell in cells.items():
            column = columns.inputs.get(name)
            if column and column.spec.roll_up == "sum" and wording(cell).casefold() not in BLANKS:
                with faults.at(place, f"{columns.table.name}, total, {name}"):
                    _check_total(sheet, column, cell, place, case)


def reaches(line: int, total_lines: list[int], lines: Sequence[int], years: list[str]) -> list[list[int]]:
    """The rows that a total may cover: those since the total before it, those of its year, or all."""
    previous = max((other for other in total_lines if other < line), default=0)
    above = [at for at, own in enumerate(lines) if previous < own < line]
    last = years[above[-1]] if above else None
    ways = [above, [at for at, year in enumerate(years) if year == last], list(range(len(years)))]
    return [rows for rows in ways if rows]


def differs(stated: Numeral, parts: list[Numeral]) -> bool:
    """By more than rounding explains."""
    gap = sum(part.value for part in parts) - stated.value
    return max(gap, -gap) > sum(part.half_digit for part in parts) + stated.half_digit


def _check_total(sheet: Sheet, column: Input, cell: GridCell, place: Place, case: Case) -> None:
    name, style = column.short_name, sheet.styles[column.short_name]
    stated = parse_numeral(cell, style)
    years = list(map(wording, sheet.cells.get("year", [""] * len(sheet.lines))))
    ways = reaches(place.line, [total.line for total in sheet.totals], sheet.lines, years)
    sums = [_add_up(sheet, name, rows, stated) for rows in ways]
    if not sums:
        return
    best = min(sums, key=lambda way: way.differs)
    if best.differs:
        said = f"the total of '{name}' is {show_number(stated.value)}, but the rows add up to {show_number(best.total)}"
        case.note("CL", "total_row", f"{place.short}: {said}. The rows are used.")
    if column.total_claims and not case.period:
        covered = {years[at] for at in best.rows}
        labels: dict[str, Label] = {}
        if len(covered) == 1 and "" not in covered:
            labels["year"] = parse_years(covered.pop())[0]
        value, half_digit, _ = read_quantity(case.pack, column, cell, style)  # a total may pass its column's range
        case.claims.append(Claim(column.total_claims, labels, Datum(value, place, half_digit)))


def _add_up(sheet: Sheet, name: str, rows: list[int], stated: Numeral) -> _Sum:
    cells = (single(sheet.cells[name][at]) for at in rows)
    parts = [parse_numeral(c, sheet.styles[name]) for c in cells if c and wording(c).casefold() not in BLANKS]
    return _Sum(differs(stated, parts), sum(part.value for part in parts), rows)
