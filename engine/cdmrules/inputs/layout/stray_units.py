"""Asks about units that a file states where they cannot be tied to a column: titles, footnotes and cell formats."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from cdmrules.common.text import excerpt, listed
from cdmrules.inputs.files.cells import MeasuredCell, NumberCell, is_filled
from cdmrules.inputs.files.grids import HEAD, Grid
from cdmrules.inputs.layout.heading_units import has_scale, unit_in
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.layout.vocabulary import Vocabulary

_ALSO_A_WORD = re.compile(r"mill?s?|lac|miles", re.I)
_GAS = re.compile(r"\b(N(?=m[3³])|S(?=m[3³]|c[mf])|normal|standard)", re.I)
_RATE = re.compile(r"\b(daily|monthly|weekly|hourly|(a|per) (day|month|week|hour))\b", re.I)


class Doubt(NamedTuple):
    text: str
    columns: list[str]
    unit: str = ""  # that the file seems to give


def remarks_of(grid: Grid) -> list[str]:
    """The lines of a single cell, and the notes that a comma has split, at the top and at the foot."""
    count = len(grid.lines)
    near_ends = sorted({*range(min(HEAD, count)), *range(max(count - HEAD, 0), count)})
    rows = ([column[index] for column in grid.columns if is_filled(column[index])] for index in near_ends)
    texts = (row for row in rows if row and isinstance(row[0], str))
    return [", ".join(map(str, row)) for row in texts if len(row) == 1 or re.match(r"notes? ?:", str(row[0]), re.I)]


def doubts_about(
    sheet: Sheet, remarks: list[str], vocabulary: Vocabulary, stated: Collection[str], has_formats: bool
) -> Iterator[Doubt]:
    """`stated` are the columns whose unit the case gives, which settles it. Only a workbook has formats."""
    open_columns = [name for name in sheet.headings if name in vocabulary.declared and name not in stated]
    bare = [name for name in open_columns if not sheet.styles[name].unit and not _has_own_units(sheet, name)]
    for remark in remarks:
        unit = unit_in(remark, vocabulary.units)
        is_scale_alone = (known := vocabulary.units.find(unit)) and not known.powers
        unscaled = [name for name in open_columns if not has_scale(sheet.styles[name].unit)] if is_scale_alone else bare
        if meant := [name for name in unscaled if _speaks_of(unit, name, vocabulary)]:
            yield Doubt(
                f"'{excerpt(remark)}' seems to give a unit, which was not applied to {listed(meant)}", meant, unit
            )
    is_yearly = not {"date", "month", "to"} & sheet.cells.keys()
    for name in open_columns:
        if has_formats and (shown := _shown_otherwise(sheet, name, vocabulary)):
            yield Doubt(
                f"the cells of '{name}' are formatted as {listed(shown)}, which was not applied", [name], shown[0]
            )
        if is_yearly and name in vocabulary.amounts and _RATE.search(sheet.headings[name]):
            heading = excerpt(sheet.headings[name])
            yield Doubt(f"'{heading}' seems to be a rate, and was read as the amount of a whole year", [name])
    conditions = {found[1].upper()[0] for name in open_columns if (found := _GAS.search(sheet.styles[name].unit))}
    if len(conditions) > 1:
        yield Doubt("normal and standard volumes of gas stand side by side, and neither was converted", [])


def _has_own_units(sheet: Sheet, name: str) -> bool:
    return any(isinstance(cell, MeasuredCell) for cell in sheet.cells[name][:HEAD])


def _speaks_of(unit: str, column: str, vocabulary: Vocabulary) -> bool:
    known = vocabulary.units.find(unit)
    if not unit or _ALSO_A_WORD.fullmatch(unit):
        return False
    if known is None or not known.powers:
        return has_scale(unit) and column in vocabulary.amounts
    declared = vocabulary.units.parse(vocabulary.declared[column])
    return vocabulary.measures(column, unit) and known.scale != declared.scale


def _shown_otherwise(sheet: Sheet, name: str, vocabulary: Vocabulary) -> list[str]:
    find = vocabulary.units.find
    marks = {cell.shown_unit for cell in sheet.cells[name] if isinstance(cell, NumberCell)}
    shown = {find(mark): mark for mark in sorted(marks) if mark and vocabulary.measures(name, mark)}
    if name in vocabulary.money:  # a currency's sign says nothing of the scale
        scaled = [mark for unit, mark in shown.items() if unit and unit.scale != 1 and not sheet.styles[name].unit]
        return list(shown.values()) if len(shown) > 1 else scaled
    used = find(sheet.styles[name].unit or vocabulary.declared[name])
    return [mark for unit, mark in shown.items() if unit and used and unit.scale != used.scale]
