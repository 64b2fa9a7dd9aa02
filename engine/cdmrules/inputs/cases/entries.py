"""The nested keys of a case file become entries under their full names, such as `project.start`."""

from collections.abc import Iterator
from typing import NamedTuple

from cdmrules.common.problems import Faults, Place, suggest
from cdmrules.common.text import excerpt, fold
from cdmrules.common.yamlfile import Map, Text, Yaml
from cdmrules.inputs.cases.file_settings import UNPLACED, file_setting
from cdmrules.inputs.cases.responses import AUDIT_FINDINGS, RESPONSES, is_free, takes_responses
from cdmrules.inputs.cases.texts import TEXTS, takes_texts
from cdmrules.inputs.cases.year_start import YEAR_STARTS, takes_year_start
from cdmrules.inputs.parsing.conventions import READING
from cdmrules.language.linking.names import RESERVED
from cdmrules.language.pack import Pack, PerPack

CLAIMED_CELLS = "claimed_cells"
EXTENDS, REGISTERED = "extends", "registered"


class Entry(NamedTuple):
    raw: Yaml
    place: Place  # of its key


def _paths_of(pack: Pack) -> dict[str, bool]:
    """Each name that a case may use, and whether it holds further entries."""
    names = [*(d.name for d in pack.inputs), *(f"reading.{key}" for key in READING)]
    groups = {name[:at] for name in names for at, letter in enumerate(name) if letter == "."} | {"options"}
    leaves = [*names, *(key for key in RESERVED if key not in groups)]
    leaves += [RESPONSES] if takes_responses(pack) else []
    leaves += [YEAR_STARTS] if takes_year_start(pack) else []
    leaves += [
        key for key in (UNPLACED, EXTENDS, REGISTERED, AUDIT_FINDINGS, CLAIMED_CELLS) if is_free(pack, fold(key))
    ]
    leaves += [TEXTS] if takes_texts(pack) else []
    return dict.fromkeys(sorted(groups), True) | dict.fromkeys(leaves, False)


_PATHS = PerPack(_paths_of)


def read_entries(pack: Pack, data: Map, faults: Faults) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    for name, entry in list(_flatten(pack, data, "", faults)):
        if name in entries:
            cause = f"'{name}' is given twice; it is also on line {entries[name].place.line}."
            faults.add(entry.place, cause, "Keep one.")
        entries[name] = entry
    return entries


def _flatten(pack: Pack, data: Map, prefix: str, faults: Faults) -> Iterator[tuple[str, Entry]]:
    paths = _PATHS(pack)
    for key, raw in data.items():
        name = _as_declared(prefix + key, paths)
        if name == "$schema":
            continue
        if name not in paths and file_setting(pack, name):
            yield name, Entry(raw, key.place)
        elif name not in paths:
            faults.add(key.place, f"'{excerpt(name)}' is not an input of {pack.id}.", _remedy(prefix, key, paths))
        elif not paths[name]:
            yield name, Entry(raw, key.place)
        elif isinstance(raw, Map):
            yield from _flatten(pack, raw, name + ".", faults)
        elif raw is not None:
            member = next((path for path in paths if path.startswith(name + ".")), name + ".NAME")[len(name) + 1 :]
            remedy = f"Write it like {key}: {{{member}: ...}}."
            faults.add(key.place, f"'{name}' holds further entries, not a value.", remedy)


def _as_declared(name: str, paths: dict[str, bool]) -> str:
    """Letter case, spaces and accents do not count."""
    if name in paths:
        return name
    folded = list(map(fold, name.split(".")))
    return next((path for path in paths if list(map(fold, path.split("."))) == folded), name)


def _remedy(prefix: str, key: Text, paths: dict[str, bool]) -> str:
    if elsewhere := [path for path in paths if path.endswith("." + key) or path == key]:
        return f"It belongs at '{elsewhere[0]}': check the indentation."
    depth = (prefix + key).count(".")
    return suggest(key, [p.removeprefix(prefix) for p in paths if p.startswith(prefix) and p.count(".") == depth])
