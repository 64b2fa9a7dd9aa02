"""Opens a case: YAML, JSON or a workbook."""

import os
import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path

from cdmrules.common import limits, yamlfile
from cdmrules.common.problems import Faults, InputError, Place, fault, suggest
from cdmrules.common.text import excerpt
from cdmrules.common.yamlfile import Map, Yaml
from cdmrules.inputs.case import Attempt, Case, Correction, Period
from cdmrules.inputs.cases.claims import read_claims
from cdmrules.inputs.cases.filling import Setting, fill
from cdmrules.inputs.cases.layers import Layer, methodology_of, open_layers
from cdmrules.inputs.cases.other_times import look_around
from cdmrules.inputs.cases.settings import apply_setting
from cdmrules.inputs.files.grids import WORKBOOKS
from cdmrules.inputs.parsing.written import place_of
from cdmrules.inputs.questions import Choice
from cdmrules.inputs.tables.reader import value_reader
from cdmrules.language.loader import load_pack, runnable
from cdmrules.language.source.library import examples

CASE_FILES = (".yaml", ".yml", ".json", *WORKBOOKS)
_SUM = re.compile(r"=SUM\([\w$:]+\)", re.I)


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
    source: Path | Map,
    search: tuple[Path, ...] = (),
    settings: Iterable[Setting] = (),
    period: Period | None = None,
    parents: tuple[Path, ...] = (),
    asked_at: Place | None = None,
    on_opening: Callable[[Case], None] | None = None,
    corrections: tuple[Correction, ...] = (),
) -> Case:
    """A case that is given as data names its files from the working folder."""
    layers, settings = open_layers(source, asked_at, search), list(settings)
    named, path = methodology_of(layers), layers[-1].path or Path("case")
    pack = runnable(load_pack(named.strip().casefold(), search, named.place), named.place)
    files = [layer.path for layer in reversed(layers) if layer.path]
    case = Case(pack, path.stem, path, period=period, files=files, parents=parents, corrections=corrections)
    case.extended = [layer.path for layer in layers[:-1] if layer.path]
    case.read_again = lambda answers: try_reading(source, search, [*settings, *as_settings(answers)], period, parents)
    if on_opening:
        on_opening(case)
    look_around(case, lambda time, fixes: read_case(source, search, settings, time, parents, corrections=fixes))
    return fill_case(case, layers, settings)


def try_reading(
    source: Path | Map,
    search: tuple[Path, ...],
    settings: Iterable[Setting],
    period: Period | None = None,
    parents: tuple[Path, ...] = (),
) -> Attempt:
    """Raises only where the case cannot be opened at all."""
    begun: list[Case] = []
    try:
        return Attempt(read_case(source, search, settings, period, parents, on_opening=begun.append), None)
    except InputError as refusal:
        if not begun:
            raise
        return Attempt(begun[0], refusal)


def fill_case(case: Case, layers: list[Layer], settings: Iterable[Setting] = ()) -> Case:
    return fill(value_reader(case, _open_linked), layers, list(settings))


def with_settings(case: Case, settings: Iterable[Setting]) -> Case:
    changed, faults = case.copy(), Faults()
    values = value_reader(changed, _open_linked)
    for path, raw, place in settings:
        apply_setting(values, path, raw, place, faults)
    faults.stop_if_any()
    return changed


def settings_of(entries: Map | None) -> list[Setting]:
    return [(str(path), raw, path.place) for path, raw in entries.items()] if entries else []


def as_settings(answers: Iterable[Choice]) -> list[Setting]:
    place = Place("an answer")
    return [(path, yamlfile.located(value, place), place) for own in answers for path, value in own.settings.items()]


def parse_setting(text: str) -> Setting:
    """`PATH=VALUE`, with the value in YAML."""
    path, equals, value = text.partition("=")
    place = Place(f"--set {excerpt(path)}")
    if not equals or not path.strip():
        raise fault(Place("--set"), f"'{excerpt(text)}' is not PATH=VALUE.", "Write it like --set options.gwp=AR5.")
    return path.strip(), parse_value(value, place), place


def parse_value(text: str, place: Place) -> Yaml:
    if text.strip()[:1] in ("[", "{", '"', "'") or text.strip() in ("", "null", "~"):
        return yamlfile.parse(text, place.file, numbered=False)
    return yamlfile.located(text.strip(), place)


def add_claims(case: Case, path: Path) -> None:
    """A workbook is audited as a calculation, unless it is a plain table of claims."""
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        return _add_listed_claims(case, path)
    from cdmrules.inputs.calculations.book import read_book

    book, trial = read_book(path), replace(case, claims=[], notes=[], files=[])
    only_adds_up = all(_SUM.fullmatch(text) for text in book.formulas.values())
    try:
        _add_listed_claims(trial, path)
    except InputError:
        if not book.formulas and len(book.sheets) == 1:  # then its faults are those of a table
            raise
        only_adds_up = False
    if only_adds_up:
        return _add_listed_claims(case, path)
    case.calculation = book
    case.files.append(path)
    return None


def _add_listed_claims(case: Case, path: Path) -> None:
    """Claims from a file of their own: a table, or YAML with a list or a `claimed:` key."""
    place, faults = Place(str(path)), Faults()
    raw: Yaml = yamlfile.located({"file": path.name}, place)
    if path.suffix.lower() in CASE_FILES[:3]:
        raw = yamlfile.load(path)
        raw = raw.get("claimed", raw) if isinstance(raw, Map) else raw
        case.files.append(path)
    beside = Case(case.pack, case.name, path, conventions=case.conventions, notes=case.notes, files=case.files)
    case.claims += read_claims(value_reader(beside), raw, faults)
    faults.stop_if_any()


def _open_linked(case: Case, written: Yaml, pack: str) -> Case:
    place = place_of(written, Place(str(case.path)))
    path = case.file_named(written, place)
    if len(case.parents) >= limits.LINKED_CASES:
        raise fault(place, "cases name each other in a circle, or too deeply.", "Give a figure here.")
    linked = read_case(path, case.pack.search, parents=(*case.parents, case.path), asked_at=place)
    if linked.pack.id != pack:
        raise fault(place, f"'{written}' is a case of {linked.pack.id}.", f"Name a case of {pack}, or give a figure.")
    case.files += linked.files
    return linked
