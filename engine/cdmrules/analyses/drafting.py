"""Proposes a table for each sheet in a folder. A sheet with rivals, or whose years another has too, stays unplaced."""

import os
from collections import defaultdict
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from cdmrules.common.problems import InputError, Place, fault
from cdmrules.common.text import fold
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.unplaced import entry_for, grids_in
from cdmrules.inputs.files.grids import WORKBOOKS, Grid
from cdmrules.inputs.files.workbooks import CASE_SHEET
from cdmrules.inputs.questions import Plain
from cdmrules.inputs.tables.placing import Fit, has_no_rival, placings
from cdmrules.inputs.tables.reader import value_reader
from cdmrules.language.pack import Pack

_SUFFIXES = (*WORKBOOKS, ".csv", ".tsv")
_MOST_FILES = 500
_LONG_RUN = 1000  # days


class Draft(NamedTuple):
    tables: dict[str, list[dict[str, Plain]]]
    unplaced: list[dict[str, Plain]]
    passed_over: list[str]  # each with its reason


class _Sheet(NamedTuple):
    file: str  # as the case will name it
    grid: Grid
    ways: list[list[Fit]]


def draft_from(folder: Path, pack: Pack, case_path: Path) -> Draft:
    values, draft, sheets = value_reader(Case(pack, "", case_path)), Draft(defaultdict(list), [], []), []
    for path in _files_in(folder):
        try:
            grids = grids_in(path, None)
        except InputError as error:
            draft.passed_over.append(f"{path.name}: {error.problems[0].cause}")
            continue
        for grid in grids if CASE_SHEET not in (fold(grid.place.sheet) for grid in grids) else ():
            if ways := placings(grid, values):
                sheets.append(_Sheet(_named_from(case_path, path), grid, ways))
            elif grid.lines:
                draft.passed_over.append(f"{grid.place.short}: it fits no table.")
    proposed = {at: way for at, sheet in enumerate(sheets) if (way := _proposal(sheet, sheets))}
    likely = {at: proposed.get(at, sheet.ways[0]) for at, sheet in enumerate(sheets)}
    clashing = {at for pair in combinations(likely, 2) if _clash(*(likely[at] for at in pair)) for at in pair}
    for at, sheet in enumerate(sheets):
        if at in proposed and at not in clashing:
            for fit in proposed[at]:
                draft.tables[fit.table.name].append(entry_for(sheet.file, sheet.grid, fit))
        else:
            draft.unplaced.append(entry_for(sheet.file, sheet.grid) | {"use": None})
    return draft


def _files_in(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise fault(Place(str(folder)), "this is not a folder.", "Name the folder that holds the client's files.")
    shown = (path for path in folder.rglob("*") if not any(part[0] in ".~" for part in path.relative_to(folder).parts))
    files = sorted(path for path in shown if path.suffix.lower() in _SUFFIXES and path.is_file())
    if not files or len(files) > _MOST_FILES:
        cause = f"this folder has over {_MOST_FILES} workbooks" if files else "this folder has no workbook or CSV file"
        raise fault(Place(str(folder)), f"{cause}.", "Name the folder that holds the client's files.")
    return files


def _named_from(case_path: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path, case_path.parent)).as_posix()
    except ValueError:  # on another drive
        return path.resolve().as_posix()


def _proposal(sheet: _Sheet, sheets: list[_Sheet]) -> list[Fit]:
    """Where records fit the time before a project as well as its own, a long run that precedes all others is before."""
    if has_no_rival(sheet.ways):
        return sheet.ways[0]
    before = [way for way in sheet.ways[:2] if not way[0].table.spec.period]
    during = {way[0].table.name for way in sheet.ways[:2] if way[0].table.spec.period}
    fits = (fit for other in sheets if other is not sheet for way in other.ways[:2] for fit in way)
    starts = [fit.days[0] for fit in fits if fit.table.name in during and fit.days]
    if len(before) != 1 or not (days := before[0][0].days) or not starts:
        return []
    return before[0] if min(starts) > days[1] and (days[1] - days[0]).days > _LONG_RUN else []


def _clash(one: list[Fit], other: list[Fit]) -> bool:
    """Two sheets for one table must be of different times."""
    pairs = ((a.days, b.days) for a in one for b in other if a.table is b.table)
    return any(not (a and b) or (a[0] <= b[1] and b[0] <= a[1]) for a, b in pairs)
