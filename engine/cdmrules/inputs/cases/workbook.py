"""A case kept as one workbook: a sheet of single values, and a sheet for each table."""

from collections.abc import Callable
from pathlib import Path

from cdmrules.common.problems import Faults, Place, fault, suggest
from cdmrules.common.text import fold
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml, located
from cdmrules.inputs.cases.form_sheets import (
    FILE_HELP,
    FILES,
    SCENARIO_HELP,
    SCENARIOS,
    files_in_rows,
    scenarios_in_rows,
)
from cdmrules.inputs.cases.responses import (
    AUDIT_FINDINGS,
    COLUMNS,
    FINDING_COLUMNS,
    RESPONSES,
    is_free,
    takes_responses,
)
from cdmrules.inputs.cases.texts import TEXT_COLUMNS, TEXTS, takes_texts, texts_in_rows
from cdmrules.inputs.files.cells import (
    HOURS_OR_MINUTES,
    MERGED_FIGURE,
    DurationCell,
    ErrorCell,
    GridCell,
    MergedCell,
    NumberCell,
    is_filled,
)
from cdmrules.inputs.files.workbooks import CASE_SHEET, open_workbook
from cdmrules.inputs.layout.sheets import sheet_title
from cdmrules.language.definitions import Table
from cdmrules.language.pack import Pack

Columns = tuple[str, ...]
LISTS_SHEET = "lists"
HEADINGS = ("input", "value", "unit", "source", "uncertainty")


def form_title(table: str) -> str:
    """Excel keeps the name "History" for itself."""
    title = sheet_title(table)
    return f"{title}_table" if title.casefold() == "history" else title


class CaseWorkbook:
    def __init__(self, path: Path, asked_at: Place | None) -> None:
        self.path, self.book = path, open_workbook(path, asked_at)
        self.stored_numbers: dict[Place, int | None] = {}  # the entries that were numbers, with their shown decimals
        self.notes: list[tuple[str, str]] = []
        self.title = next((name for name in self.book.names if fold(name) == CASE_SHEET), "")
        if not self.title:
            remedy = "Start from 'cdmrules init PACK -o case.xlsx'. A table alone belongs in a case, under 'file:'."
            raise fault(self.book.place, f"this workbook has no sheet named '{CASE_SHEET}'.", remedy)

    def values(self) -> Map:
        grid = self.book.grid(self.title)
        self.notes = grid.notes
        result, faults = Map(), Faults()
        result.place, rows = grid.place, grid.rows
        titles = ([fold(str(cell)) for cell in row] for row in rows)
        top, order = next(((at, t) for at, t in enumerate(titles) if {"input", "value"} <= set(t)), (-1, HEADINGS[:2]))
        for line, row in enumerate(rows[top + 1 :], top + 2):
            cells = {name: cell for name, cell in zip(order, row, strict=False) if name in HEADINGS and is_filled(cell)}
            place = grid.place._replace(line=line)
            if errors := [cell for cell in cells.values() if isinstance(cell, ErrorCell)]:
                faults.append(errors[0].at(place))
            elif "input" in cells and "value" in cells:
                key = located(str(cells.pop("input")).strip(), place)
                if key in result:
                    faults.add(place, f"'{key}' is given twice.", "Keep one.")
                if isinstance(cells["value"], NumberCell):
                    self.stored_numbers[place] = cells["value"].shown_decimals
                result[key] = _entry(cells, place)
        faults.stop_if_any()
        return result

    def tables(self, pack: Pack, given: Map) -> tuple[dict[Text, Map | Seq], list[str]]:
        """An entry for each sheet that is a table, and the titles of the other sheets."""
        names = [d.name for d in pack.inputs if isinstance(d, Table)] + ["claimed"]
        by_title = {fold(form): name for name in names for form in (name.rpartition(".")[2], name[:31])}
        by_title |= {fold(title(name)): name for name in names for title in (sheet_title, form_title)}
        entries: dict[Text, Map | Seq] = {}
        others, files = [], {}
        for title in (*self.book.visible, *self.book.hidden):
            place = self.book.place._replace(sheet=title)
            if (name := by_title.get(fold(title))) in entries:
                others.append(f"'{title}' (another sheet holds '{name}')")
            elif name and name not in given:
                # A sheet with headings alone says nothing, unlike `[]` in YAML.
                if sum(1 for row in self.book.grid(title).rows if any(map(is_filled, row))) > 1:
                    entries[located(name, place)] = located({"file": self.path.name, "sheet": title}, place)
            elif fold(title) == FILES and (rows := self._rows(title, tuple(FILE_HELP))) is not None:
                files = files_in_rows(rows, names)
            elif own := self._own_sheet(pack, title, given):
                key, read, columns = own
                if (rows := self._rows(title, columns)) is None:
                    others.append(f"'{title}' (it needs the headings '{columns[0]}' and '{columns[1]}')")
                else:
                    entries[located(key, place)] = read(rows)
            elif title != self.title and fold(title) != LISTS_SHEET:
                hint = suggest(title, names)
                others.append(f"'{title}' ({hint})" if hint.startswith("Did") else f"'{title}'")
        for name, own_files in files.items():
            entries[name] = located([*filter(None, [entries.get(name)]), *own_files], name.place)
        return entries, others

    def _own_sheet(self, pack: Pack, title: str, given: Map) -> tuple[str, Callable[[Seq], Map | Seq], Columns] | None:
        """For a sheet that every case may have: its key, its reader and its columns."""
        if (key := fold(title)) in given:
            return None
        if key == RESPONSES and takes_responses(pack):
            return key, lambda rows: rows, COLUMNS
        if key == fold(AUDIT_FINDINGS) and is_free(pack, key):
            return AUDIT_FINDINGS, lambda rows: rows, FINDING_COLUMNS
        if key == TEXTS and takes_texts(pack):
            return key, texts_in_rows, TEXT_COLUMNS
        return (key, scenarios_in_rows, tuple(SCENARIO_HELP)) if key == SCENARIOS else None

    def _rows(self, title: str, columns: tuple[str, ...]) -> Seq | None:
        """None for a sheet that lacks the first two of these columns, and so holds something else."""
        grid = self.book.grid(title)
        titles = ([fold(str(cell)) for cell in row] for row in grid.rows)
        top, order = next(((at, t) for at, t in enumerate(titles) if set(columns[:2]) <= set(t)), (0, []))
        rows = []
        for line, row in enumerate(grid.rows[top + 1 :], top + 2):
            cells = zip(order, row, strict=False)
            said = {name: str(cell) for name, cell in cells if name in columns and not isinstance(cell, ErrorCell)}
            rows.append(located(said, grid.place._replace(line=line)))
        return located(rows, grid.place) if order else None


def _entry(cells: dict[str, GridCell], place: Place) -> Yaml:
    """The value joined to its unit, with its source and uncertainty if it has any."""
    value, parts = cells["value"], {name: str(cell) for name, cell in cells.items() if not isinstance(cell, MergedCell)}
    unit, is_share = parts.pop("unit", ""), isinstance(value, NumberCell) and value.percent
    if isinstance(value, MergedCell):
        raise fault(place, *MERGED_FIGURE)
    if isinstance(value, DurationCell) and not value.has_seconds:
        raise fault(place, *HOURS_OR_MINUTES)
    if unit and not is_share and parts["value"].strip()[-1].isdigit():
        parts["value"] += f" {unit}"
    return located(parts if len(parts) > 1 else parts["value"].strip(), place)
