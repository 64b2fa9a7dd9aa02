"""Paths that reach the settings beside a file, like `supply.file.units.grid_mwh`, and those under `reading`.

They say how files are read, so they are put into the case's own YAML before it is. Maps and lists are added to.
"""

import re
from typing import NamedTuple

from cdmrules.common import yamlfile
from cdmrules.common.problems import Place, Refusal
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml, located
from cdmrules.inputs.parsing.conventions import READING
from cdmrules.language.definitions import Table
from cdmrules.language.pack import Pack

UNPLACED = "unplaced_sheets"
ADD_FILE = "add_file"
_PATH = re.compile(rf"(?P<table>.+?)\.(?:{ADD_FILE}|file(?P<number>\d{{0,4}})\.(?P<key>\w+)(?:\.(?P<part>.+))?)")
_READING = re.compile(r"(?P<table>reading\.(?P<key>\w+))(?:\.(?P<part>.+))?")


class FileSetting(NamedTuple):
    entry: str  # the name of the table, or of the key under `reading`
    number: int | None  # which of the table's files, from 1; 0 for a new one
    keys: tuple[str, ...]


def file_setting(pack: Pack, path: str) -> FileSetting | None:
    if (found := _READING.fullmatch(path)) and found["key"] in READING:
        return FileSetting(found["table"], None, (found["part"],) if found["part"] else ())
    found = _PATH.fullmatch(path)
    table = pack.definitions.get(found["table"]) if found else None
    if not found or not (isinstance(table, Table) or found["table"] == UNPLACED):
        return None
    if isinstance(table, Table) and found["key"] in table.input_columns and not found["part"]:
        return None  # a row that is called 'file'
    parts = (found["part"] or "").split(".", 1 if found["key"] == "values" else 0)
    keys = tuple(filter(None, (found["key"], *parts)))
    return FileSetting(found["table"], int(found["number"] or 1) if keys else 0, keys)


def with_file_setting(raw: Yaml, setting: FileSetting, value: Yaml, place: Place) -> Yaml:
    """`raw` is what the case has under the setting's entry. It is left as it is."""
    if isinstance(value, Text) and value.startswith(("[", "{")) and setting.keys[:1] != ("columns",):
        value = yamlfile.parse(value, place.file, numbered=False)  # as a workbook's cell holds it
    for key in reversed(setting.keys):
        value = located({key: value}, place)
    if setting.number is None:
        return merged(raw, value)
    items: list[Yaml] = list(raw) if isinstance(raw, Seq) else [] if raw is None else [raw]
    if not setting.number:
        return located([*items, value], raw.place if raw else place)
    files = [at for at, item in enumerate(items) if _is_file(item)]
    if raw is None or setting.number > len(files):
        raise Refusal(f"'{setting.entry}' has no file number {setting.number}.", "Count its files from 1.")
    entry = items[at := files[setting.number - 1]]
    items[at] = merged(located({"file": entry}, entry.place) if isinstance(entry, Text) else entry, value)
    return located(items, raw.place) if isinstance(raw, Seq) else items[0]


def _is_file(item: Yaml) -> bool:
    return "file" in item if isinstance(item, Map) else isinstance(item, Text) and "." in item


def merged(old: Yaml, new: Yaml) -> Yaml:
    if isinstance(old, Map) and isinstance(new, Map):
        return located(old | {key: merged(old.get(key), value) for key, value in new.items()}, old.place)
    if isinstance(old, Seq | Text) and isinstance(new, Seq):
        items = old if isinstance(old, Seq) else [old]
        return located([*items, *(item for item in new if item not in items)], old.place)
    return new
