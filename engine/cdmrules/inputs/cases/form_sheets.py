"""The sheets of a case workbook that name a client's files, and that hold scenarios."""

from cdmrules.common.problems import fault, suggest
from cdmrules.common.text import fold
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml, located
from cdmrules.inputs.cases.file_settings import merged

FILES, SCENARIOS = "files", "scenarios"
FILE_HELP = {
    "table": "The table that a client's file holds, such as monitoring. Leave it empty to say more of the file above.",
    "file": "Its name, from this workbook's folder. 'cdmrules read CASE --ask' asks for what is in doubt.",
    "sheet": "The sheet, if the file has several.",
    "column": "One of the table's columns, to which the next three cells refer.",
    "heading": "What the file calls that column.",
    "unit": "Its unit, if the heading gives none.",
    "fill": "Its value in all rows, if the file lacks it.",
}
SCENARIO_HELP = {
    "scenario": "A name, for 'cdmrules compare'. Leave it empty to add to the scenario above.",
    "input": "A path, such as options.gwp or monitoring.production.",
    "value": "Its value in that scenario, or for example: times 0.9",
}
_SETTINGS = {"heading": "columns", "unit": "units", "fill": "fill"}


def files_in_rows(rows: Seq, tables: list[str]) -> dict[Text, list[Yaml]]:
    """The `file:` entries of each table."""
    by_name = {fold(form): name for name in tables for form in (name.rpartition(".")[2], name)}
    found: dict[Text, list[Yaml]] = {}
    entries: list[Yaml] = []
    for row in (row for row in rows if isinstance(row, Map) and any(row.values())):
        if table := str(row.get("table") or ""):
            if fold(table) not in by_name:
                raise fault(row.place, f"'{table}' is not a table.", suggest(table, tables))
            entries = found.setdefault(located(by_name[fold(table)], row.place), [])
        if row.get("file") and (table or entries):
            entries.append(located({key: row[key] for key in ("file", "sheet") if row.get(key)}, row.place))
        said = {key: {row.get("column"): row[name]} for name, key in _SETTINGS.items() if row.get(name)}
        if not entries or (said and not row.get("column")):
            raise fault(row.place, "this row lacks its table, its file or its column.", "Fill it in, or empty the row.")
        entries[-1] = merged(entries[-1], located(said, row.place))
    return found


def scenarios_in_rows(rows: Seq) -> Map:
    found: dict[Yaml, dict[Yaml, Yaml]] = {}
    name: Yaml = None
    for row in (row for row in rows if isinstance(row, Map) and any(row.values())):
        if not (name := row.get("scenario") or name) or not row.get("input"):
            raise fault(row.place, "this row lacks its scenario or its input.", "Fill it in, or empty the row.")
        found.setdefault(name, {})[row["input"]] = row.get("value") or None
    return located(found, rows.place)
