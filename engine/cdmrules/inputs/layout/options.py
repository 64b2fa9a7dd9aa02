"""What a case says beside `file:` about how to read a table."""

from pathlib import Path
from typing import NamedTuple

from cdmrules.common.problems import Faults, Place, fault, suggest
from cdmrules.common.yamlfile import Map, Text, Yaml
from cdmrules.inputs.case import Case, Conventions
from cdmrules.inputs.writing.conventions import READING, read_conventions

FILE_KEYS = ("file", "sheet", "columns", "units", "fill", "source", *READING)


class FileOptions(NamedTuple):
    place: Place
    path: Path
    sheet: str
    source: str
    conventions: Conventions
    # These three are by column.
    headings: dict[str, Text]
    units: dict[str, Text]
    fill: dict[str, Text]


def read_options(table: str, entry: Map, columns: list[str], case: Case) -> FileOptions:
    faults = Faults()
    for key in entry:
        if key not in FILE_KEYS:
            faults.add(key.place, f"{table}: '{key}' is not a setting of a file.", suggest(key, FILE_KEYS))
    conventions = case.reading | read_conventions({key: entry.get(key) for key in READING}, faults)
    headings, units, fill = (_by_column(table, entry, part, columns, faults) for part in ("columns", "units", "fill"))
    faults.stop_if_any()
    path = resolve(case, entry["file"], entry.place)
    sheet, source = (str(entry.get(key) or "") for key in ("sheet", "source"))
    return FileOptions(entry.place, path, sheet, source, conventions, headings, units, fill)


def resolve(case: Case, written: Yaml, place: Place) -> Path:
    """A file is named from the folder of its case."""
    if not isinstance(written, Text):
        raise fault(place, "the name of a file is needed here.", "Write it like: file: monitoring.csv")
    return case.path.parent / written.replace("\\", "/")


def _by_column(table: str, entry: Map, part: str, columns: list[str], faults: Faults) -> dict[str, Text]:
    given = entry.get(part) or Map()
    pairs = [(key, value) for key, value in given.items() if isinstance(value, Text)] if isinstance(given, Map) else []
    if len(pairs) != len(given):
        remedy = f"Write it like {part}: {{{columns[0]}: ...}}."
        faults.add(entry.place, f"{table}: '{part}' has the wrong form.", remedy)
        return {}
    result = {}
    for column, value in pairs:
        if part == "columns" and column not in columns and value in columns:  # written the other way round
            column, value = value, column
        if column not in columns:
            faults.add(column.place, f"{table}: '{column}' is not a known column.", suggest(column, columns))
        result[str(column)] = value
    return result
