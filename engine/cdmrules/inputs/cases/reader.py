"""Opens a case: YAML, JSON or a workbook."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from cdmrules.common import limits, yamlfile
from cdmrules.common.problems import Faults, Place, fault, suggest
from cdmrules.common.text import excerpt, fold, listed, printable
from cdmrules.common.yamlfile import Map, Text
from cdmrules.inputs.case import Case, Period
from cdmrules.inputs.cases.claims import read_claims
from cdmrules.inputs.cases.settings import apply_setting
from cdmrules.inputs.cases.workbook import CaseWorkbook
from cdmrules.inputs.files.grids import WORKBOOKS
from cdmrules.inputs.layout.sheets import READING, check_reading, resolve, typed_style
from cdmrules.inputs.tables.reader import TableReader, value_reader
from cdmrules.inputs.writing.values import ValueReader
from cdmrules.language.linking.linker import RESERVED
from cdmrules.language.loader import load_pack, runnable
from cdmrules.language.pack import Pack
from cdmrules.language.source.library import check_format, examples

CASE_FILES = (".yaml", ".yml", ".json", *WORKBOOKS)
Setting = tuple[str, yamlfile.Yaml, Place]


def find_case(name: str | os.PathLike[str]) -> Path:
    """A path, or the name of a shipped example."""
    path = Path(name)
    if os.path.isfile(path):
        return path
    if str(name) in examples():
        return examples()[str(name)]
    if os.path.isfile(forward := str(name).replace("\\", "/")):
        return Path(forward)
    if not os.path.exists(path):
        nearby = [str(p) for p in path.parent.glob("*") if p.suffix in CASE_FILES] if os.path.isdir(path.parent) else []
        hint = suggest(str(name), [*nearby[:500], *examples()])
        remedy = hint if hint.startswith("Did") else "Check the name. 'cdmrules packs' lists the examples."
        raise fault(Place(str(name)), "there is no such file or example.", remedy)
    return path


def read_case(
    path: Path,
    search: tuple[Path, ...] = (),
    settings: Iterable[Setting] = (),
    period: Period | None = None,
    parents: tuple[Path, ...] = (),
    asked_at: Place | None = None,
) -> Case:
    book = CaseWorkbook(path, asked_at) if path.suffix.lower() in WORKBOOKS else None
    data = book.values() if book else yamlfile.load(path, asked_at)
    if not isinstance(data, Map) or not isinstance(data.get("methodology"), Text):
        if isinstance(data, Map) and "format" in data:
            check_format(data["format"], data.place, "case")
        remedy = "A case starts with 'format: 1' and 'methodology: PACK'. 'cdmrules init PACK' writes one to fill in."
        raise fault(Place(str(path), 1), "this file names no methodology.", remedy)
    check_format(data.get("format"), data.place, "case")
    named = data["methodology"]
    pack = runnable(load_pack(named.strip().casefold(), search, named.place), named.place)
    case = Case(pack, path.stem, path, period=period, files=[path], parents=parents)
    if book:
        tables, others = book.tables(pack, data)
        data.update(tables)
        if others:
            case.note("note", "reading", f"{path.name}: sheets that are not tables were skipped: {listed(others)}.")
    return fill_case(case, data, settings)


def fill_case(case: Case, data: Map, settings: Iterable[Setting] = ()) -> Case:
    faults = Faults()
    values = value_reader(case, _open_linked)
    entries = dict(_flatten(case.pack, data, "", faults))
    reading = {name.removeprefix("reading."): raw for name, (raw, _) in entries.items() if name.startswith("reading.")}
    case.reading = check_reading(reading, faults)
    style, settings = typed_style(case.reading), list(settings)
    replaced = {path for path, _, _ in settings}
    for name, (raw, place) in entries.items():
        definition = case.pack.definitions.get(name)
        if definition is None or name in RESERVED:
            continue
        with faults.at(getattr(raw, "place", place), name):
            if definition.kind == "input":
                case.put((name, ()), values.read(definition, raw, place, style))
            elif (
                name not in replaced and (rows := TableReader(values, definition, faults).read(raw, place)) is not None
            ):
                case.tables[name] = rows
    _read_common_keys(values, {name: raw for name, (raw, _) in entries.items() if raw is not None}, faults)
    for path, raw, place in settings:
        apply_setting(values, path, raw, place, faults)
    faults.stop_if_any()
    return case


def with_settings(case: Case, settings: Iterable[Setting]) -> Case:
    changed, faults = case.copy(), Faults()
    values = value_reader(changed, _open_linked)
    for path, raw, place in settings:
        apply_setting(values, path, raw, place, faults)
    faults.stop_if_any()
    return changed


def settings_of(entries: Map | None) -> list[Setting]:
    return [(str(path), raw, path.place) for path, raw in (entries or {}).items()]


def parse_setting(text: str) -> Setting:
    """`PATH=VALUE`, with the value in YAML."""
    path, equals, value = text.partition("=")
    place = Place(f"--set {excerpt(path)}")
    if not equals or not path.strip():
        raise fault(Place("--set"), f"'{excerpt(text)}' is not PATH=VALUE.", "Write it like --set options.gwp=AR5.")
    return path.strip(), parse_value(value, place), place


def parse_value(text: str, place: Place) -> Any:
    if text.strip()[:1] in ("[", "{", '"', "'") or text.strip() in ("", "null", "~"):
        return yamlfile.parse(text, place.file, numbered=False)
    return yamlfile.located(text.strip(), place)


def add_claims(case: Case, path: Path) -> None:
    """Claims from a file of their own: a table, or YAML with a list or a `claimed:` key."""
    place, faults = Place(str(path)), Faults()
    raw = yamlfile.located({"file": path.name}, place)
    if path.suffix.lower() in CASE_FILES[:3]:
        raw = yamlfile.load(path)
        raw = raw.get("claimed", raw) if isinstance(raw, Map) else raw
        case.files.append(path)
    beside = Case(case.pack, case.name, path, reading=case.reading, notes=case.notes, files=case.files)
    case.claims += read_claims(value_reader(beside), raw, faults)
    faults.stop_if_any()


def _known_paths(pack: Pack) -> dict[str, str]:
    if "paths" not in pack.cache:
        names = [*(d.name for d in pack.inputs), *(f"reading.{key}" for key in READING)]
        groups = {name[:at] for name in names for at, letter in enumerate(name) if letter == "."} | {"options"}
        leaves = [*names, *(key for key in RESERVED if key not in groups)]
        pack.cache["paths"] = dict.fromkeys(sorted(groups), "group") | dict.fromkeys(leaves, "leaf")
    return pack.cache["paths"]


def _flatten(pack: Pack, data: Map, prefix: str, faults: Faults) -> list[tuple[str, tuple[Any, Place]]]:
    paths, found = _known_paths(pack), []
    for key, raw in data.items():
        name = prefix + key
        if name not in paths:
            name = next(
                (path for path in paths if list(map(fold, path.split("."))) == list(map(fold, name.split(".")))), name
            )
        if name == "$schema":
            continue
        if name not in paths:
            level = [p.removeprefix(prefix) for p in paths if p.startswith(prefix) and p.count(".") == name.count(".")]
            elsewhere = [path for path in paths if path.endswith("." + key) or path == key]
            hint = suggest(key, level)
            remedy = f"It belongs at '{elsewhere[0]}': check the indentation." if elsewhere else hint
            faults.add(key.place, f"'{excerpt(name)}' is not an input of {pack.id}.", remedy)
        elif paths[name] == "leaf":
            found.append((name, (raw, key.place)))
        elif isinstance(raw, Map):
            found += _flatten(pack, raw, name + ".", faults)
        elif raw is not None:
            member = next((path for path in paths if path.startswith(name + ".")), name + ".NAME")[len(name) + 1 :]
            faults.add(
                key.place, f"'{name}' holds further entries, not a value.", f"Write it like {key}: {{{member}: ...}}."
            )
    seen: dict[str, Place] = {}
    for name, (_, place) in found if not prefix else []:
        if name in seen:
            faults.add(place, f"'{name}' is given twice; it is also on line {seen[name].line}.", "Keep one.")
        seen[name] = place
    return found


def _read_common_keys(values: ValueReader, given: dict[str, Any], faults: Faults) -> None:
    case, pack = values.case, values.pack
    if isinstance(given.get("name"), str):
        case.name = " ".join(printable(given["name"]).split())
    forms = {
        "name": (lambda raw: isinstance(raw, str), "name: My project"),
        "scenarios": (
            lambda raw: isinstance(raw, Map) and all(item is None or isinstance(item, Map) for item in raw.values()),
            "scenarios: {NAME: {PATH: VALUE}}",
        ),
        "uncertainties": (lambda raw: isinstance(raw, Map), "uncertainties: {PATH: 12 %}"),
        "exact": (lambda raw: not isinstance(raw, Map) and all(isinstance(i, str) for i in raw), "exact: [slope]"),
    }
    for name, (fits, example) in forms.items():
        if name in given and not fits(given[name]):
            faults.add(given.pop(name).place, f"'{name}' has the wrong form.", f"Write it like {example}")
    case.scenarios = dict(given.get("scenarios", {}))
    for path, raw in given.get("uncertainties", {}).items():
        apply_setting(values, f"{path}.uncertainty", raw, path.place, faults)
    exact = given.get("exact", [])
    inputs = pack.of_kind("input")
    for name in [part.strip() for part in exact.split(",")] if isinstance(exact, str) else exact:
        found = [d.name for d in inputs if name in (d.name, d.table) or d.name.endswith("." + name)]
        if not found:
            faults.add(exact.place, f"exact: '{name}' is not an input.", suggest(name, (d.short_name for d in inputs)))
        case.exact += found
    if "claimed" in given:
        with faults.at():
            case.claims += read_claims(values, given["claimed"], faults)


def _open_linked(case: Case, written: Any, pack: str) -> Case:
    place = getattr(written, "place", Place(str(case.path)))
    path = resolve(case, written, place)
    if len(case.parents) >= limits.LINKED_CASES:
        raise fault(place, "cases name each other in a circle, or too deeply.", "Give a figure here.")
    linked = read_case(path, case.pack.search, parents=(*case.parents, case.path), asked_at=place)
    if linked.pack.id != pack:
        raise fault(place, f"'{written}' is a case of {linked.pack.id}.", f"Name a case of {pack}, or give a figure.")
    case.files += linked.files
    return linked
