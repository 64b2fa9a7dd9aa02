"""The sheets that a draft has given to no table. Each is a question until it has a `use`."""

from pathlib import Path

from cdmrules.common.problems import Faults, Place, fault
from cdmrules.common.yamlfile import Map, Seq, Yaml
from cdmrules.inputs.cases.file_settings import ADD_FILE, UNPLACED
from cdmrules.inputs.files.delimited import read_delimited
from cdmrules.inputs.files.grids import WORKBOOKS, Grid
from cdmrules.inputs.files.workbooks import open_workbook
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.questions import Choice, Plain, Question, choice
from cdmrules.inputs.tables.placing import Fit, placings

_MOST_WAYS = 4


def grids_in(path: Path, asked_at: Place | None, sheet: str = "") -> list[Grid]:
    """The sheet that is named, or else every visible one."""
    if path.suffix.lower() not in WORKBOOKS:
        return [read_delimited(path, asked_at, "", lambda rows: max(map(len, rows), default=0))]
    book = open_workbook(path, asked_at)
    if sheet and sheet not in book.names:
        raise fault(asked_at, f"{path.name} has no sheet '{sheet}'.", "Correct the name, or remove the entry.")
    return [book.grid(name) for name in ([sheet] if sheet else book.visible)]


def entry_for(file: str, grid: Grid, fit: Fit | None = None) -> dict[str, Plain]:
    return {"file": file, **({"sheet": grid.place.sheet} if grid.place.sheet else {}), **(fit.settings if fit else {})}


def ask_where_sheets_belong(values: ValueReader, raw: Yaml, faults: Faults) -> None:
    for number, entry in enumerate(raw if isinstance(raw, Seq) else filter(None, [raw]), 1):
        with faults.at():
            if not isinstance(entry, Map) or "file" not in entry or set(entry) - {"file", "sheet", "use"}:
                remedy = "Write each like '- {file: a.xlsx, sheet: Power, use: none}'."
                raise fault(entry.place if entry else None, f"an entry of '{UNPLACED}' has the wrong form.", remedy)
            if not entry.get("use"):
                path = values.case.file_named(entry["file"], entry.place)
                for grid in grids_in(path, entry.place, str(entry.get("sheet") or ""))[:1]:
                    values.case.ask(_question(f"{UNPLACED}.file{number}", str(entry["file"]), grid, values))


def _question(origin: str, file: str, grid: Grid, values: ValueReader) -> Question:
    def using(way: list[Fit], entries: list[dict[str, Plain]], remark: str = "") -> Choice:
        label = " and ".join(f"{fit.table.name} ({fit.table.title})" for fit in way)
        settings: dict[str, Plain] = {
            f"{fit.table.name}.{ADD_FILE}": own for fit, own in zip(way, entries, strict=True)
        }
        return Choice(label + remark, settings | {f"{origin}.use": ", ".join(fit.table.name for fit in way)})

    choices, ways = [], placings(grid, values)[:_MOST_WAYS]
    for way in ways:
        entries = [entry_for(file, grid, fit) for fit in way]
        choices.append(using(way, entries))
        if len(way) == 1 and way[0].unnamed and way in ways[:2]:
            label, title, fill = way[0].unnamed[-1], grid.place.sheet or Path(file).stem, entries[0].get("fill")
            named = entries[0] | {"fill": {**(fill if isinstance(fill, dict) else {}), label: title}}
            choices.append(using(way, [named], f", for the {label} '{title}'"))
    choices.append(choice("None: leave it out", origin, "use", "none"))
    days = next((f" It runs from {fit.days[0]:%Y} to {fit.days[1]:%Y}." for way in ways for fit in way if fit.days), "")
    return Question(
        f"{origin}.use", grid.place, f"Which table does this sheet hold?{days}", tuple(choices), "it is not read"
    )
