"""A case kept as one workbook: a sheet of single values, and a sheet for each table."""

from pathlib import Path
from typing import Any

from cdmrules.common.problems import Faults, Place, fault, suggest
from cdmrules.common.text import fold
from cdmrules.common.yamlfile import Map, Text, located
from cdmrules.inputs.files.workbooks import Broken, Workbook, broken_cell
from cdmrules.inputs.layout.sheets import sheet_title
from cdmrules.inputs.writing.numerals import Stored
from cdmrules.language.pack import Pack

CASE_SHEET, LISTS_SHEET = "case", "lists"
HEADINGS = ("input", "value", "unit", "source", "uncertainty")


class CaseWorkbook:
    def __init__(self, path: Path, asked_at: Place | None) -> None:
        self.path, self.book = path, Workbook(path, asked_at)
        self.title = next((name for name in self.book.names if fold(name) == CASE_SHEET), "")
        if not self.title:
            remedy = "Start from 'cdmrules init PACK -o case.xlsx'. A table alone belongs in a case, under 'file:'."
            raise fault(self.book.place, f"this workbook has no sheet named '{CASE_SHEET}'.", remedy)

    def values(self) -> Map:
        grid = self.book.grid(self.title)
        result, faults = located({}, grid.place), Faults()
        top = next((at for at, row in enumerate(grid.rows) if {"input", "value"} <= set(map(fold, row))), -1)
        order = [fold(cell) for cell in grid.rows[top]] if top >= 0 else list(HEADINGS[:2])
        for line, row in enumerate(grid.rows[top + 1 :], top + 2):
            cells = {name: cell for name, cell in zip(order, row, strict=False) if name in HEADINGS and cell.strip()}
            place = grid.place._replace(line=line)
            if broken := [cell for cell in cells.values() if isinstance(cell, Broken)]:
                faults.extend(broken_cell(broken[0], place).problems)
            elif "input" in cells and "value" in cells:
                key = located(cells.pop("input").strip(), place)
                if key in result:
                    faults.add(place, f"'{key}' is given twice.", "Keep one.")
                result[key] = _entry(cells, place)
        faults.stop_if_any()
        return result

    def tables(self, pack: Pack, given: Map) -> tuple[dict[Text, Any], list[str]]:
        """An entry for each sheet that is a table, and the titles of the other sheets."""
        names = [d.name for d in pack.inputs if d.kind == "table"] + ["claimed"]
        by_title = {fold(form): name for name in names for form in (name.rpartition(".")[2], name[:31])}
        by_title |= {fold(sheet_title(name)): name for name in names}
        entries, others = {}, []
        for title in self.book.names:
            place = self.book.place._replace(sheet=title)
            if (name := by_title.get(fold(title))) and name not in given:
                # A sheet with headings alone says nothing, unlike `[]` in YAML.
                if sum(1 for row in self.book.grid(title).rows if any(cell.strip() for cell in row)) > 1:
                    entries[located(name, place)] = located({"file": self.path.name, "sheet": title}, place)
            elif title != self.title and fold(title) != LISTS_SHEET:
                hint = suggest(title, names)
                others.append(f"'{title}' ({hint})" if hint.startswith("Did") else f"'{title}'")
        return entries, others


def _entry(cells: dict[str, str], place: Place) -> Any:
    value, unit = cells["value"], cells.pop("unit", "")
    is_percent = isinstance(value, Stored) and value.percent
    if unit and not is_percent and value.strip()[-1].isdigit():
        cells["value"] = f"{value} {unit}"
    return located(cells if len(cells) > 1 else cells["value"].strip(), place)
