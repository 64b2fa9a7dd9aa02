"""Opens a case: YAML, JSON or a workbook."""

import os
from collections.abc import Callable, Iterable, Mapping
from datetime import date
from functools import cache, partial
from pathlib import Path

from cdmrules.common import limits, yamlfile
from cdmrules.common.problems import Faults, InputError, Place, fault, suggest
from cdmrules.common.text import excerpt, listed
from cdmrules.common.yamlfile import Map, Text, Yaml
from cdmrules.inputs.case import Attempt, Case, Period
from cdmrules.inputs.cases.claims import read_claims
from cdmrules.inputs.cases.common_keys import read_common_keys
from cdmrules.inputs.cases.entries import Entry, read_entries
from cdmrules.inputs.cases.file_settings import UNPLACED, file_setting, with_file_setting
from cdmrules.inputs.cases.settings import apply_setting
from cdmrules.inputs.cases.year_start import YEAR_STARTS, takes_year_start, with_year_start
from cdmrules.inputs.files.grids import WORKBOOKS
from cdmrules.inputs.parsing.conventions import read_conventions, typed_style
from cdmrules.inputs.parsing.written import place_of
from cdmrules.inputs.questions import Choice
from cdmrules.inputs.records.recorded import year_of
from cdmrules.inputs.tables.reader import TableReader, value_reader
from cdmrules.language.days import DAY
from cdmrules.language.definitions import Input, Table
from cdmrules.language.linking.names import RESERVED
from cdmrules.language.loader import load_pack, runnable
from cdmrules.language.source.library import check_format, examples

CASE_FILES = (".yaml", ".yml", ".json", *WORKBOOKS)
Setting = tuple[str, Yaml, Place]  # a path, its new value, and where that was said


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
) -> Case:
    """A case that is given as data names its files from the working folder."""
    book, path = None, source if isinstance(source, Path) else Path("case")
    if path.suffix.lower() in WORKBOOKS:
        from cdmrules.inputs.cases.workbook import CaseWorkbook

        book = CaseWorkbook(path, asked_at)
    data = source if isinstance(source, Map) else book.values() if book else yamlfile.load(path, asked_at)
    if not isinstance(data, Map) or not isinstance(named := data.get("methodology"), Text):
        if isinstance(data, Map) and "format" in data:
            check_format(data["format"], data.place, "case")
        remedy = "A case starts with 'format: 1' and 'methodology: PACK'. 'cdmrules init PACK' writes one to fill in."
        if path.suffix.lower() in (".csv", ".tsv"):
            remedy = f"A data file is read through a case that names it, as 'TABLE: {{file: {path.name}}}'. {remedy}"
        if source is not path:
            raise fault(Place("case"), "it names no methodology.", "Give the keys 'format': 1 and 'methodology': PACK.")
        raise fault(Place(str(path), 1), "this file names no methodology.", remedy)
    check_format(data.get("format"), data.place, "case")
    pack = runnable(load_pack(named.strip().casefold(), search, named.place), named.place)
    case = Case(pack, path.stem, path, period=period, files=[path] if source is path else [], parents=parents)
    settings = list(settings)
    case.read_again = lambda answers: try_reading(source, search, [*settings, *as_settings(answers)], period, parents)
    if on_opening:
        on_opening(case)
    if book:
        tables, others = book.tables(pack, data)
        data.update(tables)
        for kind, message in book.notes:
            case.note(kind, "reading", message)
        if others:
            case.note("note", "reading", f"{path.name}: sheets that are not tables were skipped: {listed(others)}.")
    look_back(case, partial(read_case, source, search, settings))
    return fill_case(case, data, settings, book.stored_numbers if book else None)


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


def look_back(case: Case, read: Callable[[Period], Case]) -> None:
    """Lets a case with a period find its earlier records, should its pack ask for them."""
    if case.period and case.period[0] > date.min:
        case.before_period = cache(partial(_read_before, read, case.period[0]))


def _read_before(read: Callable[[Period], Case], day: date) -> Case | None:
    """The case with the records before a day, if it has any."""
    case = read((date.min, day - DAY))
    tables = [table for table in case.pack.all(Table) if table.spec.period and table.name in case.tables]
    last_year = case.year_start.year_of(day - DAY)
    for table in tables:  # a setting may have made a row for a later year
        rows = case.tables[table.name].items()
        case.tables[table.name] = {key: row for key, row in rows if (year_of(table, key) or 0) <= last_year}
    return case if any(table.spec.period == "strict" and case.tables[table.name] for table in tables) else None


def fill_case(
    case: Case, data: Map, settings: Iterable[Setting] = (), stored_numbers: Mapping[Place, int | None] | None = None
) -> Case:
    """`stored_numbers` are the entries that a workbook held as numbers, with the decimals that each showed."""
    faults = Faults()
    values = value_reader(case, _open_linked)
    entries = read_entries(case.pack, data, faults)
    settings = _set_how_files_are_read(case, entries, list(settings), faults)
    stated = {name.removeprefix("reading."): raw for name, (raw, _) in entries.items() if name.startswith("reading.")}
    case.conventions = read_conventions(stated, faults)
    typed, settings = typed_style(case.conventions), _set_year_start(case, entries, settings)
    replaced = {path for path, _, _ in settings}
    for name, (raw, place) in sorted(entries.items(), key=lambda entry: _follows_scale(case, entry[0])):
        definition = None if name in RESERVED else case.pack.definitions.get(name)
        with faults.at(place_of(raw, place), name):
            if isinstance(definition, Input):
                stored = stored_numbers or {}
                style = typed._replace(decimal=".", shown_decimals=stored[place]) if place in stored else typed
                case.put((name, ()), values.read(definition, raw, place, style))
            elif isinstance(definition, Table) and name not in replaced:
                rows = TableReader(values, definition, faults).read(raw, place)
                if rows is not None:
                    case.tables[name] = rows
    read_common_keys(values, entries, faults)
    if UNPLACED in entries and UNPLACED not in case.pack.definitions:
        from cdmrules.inputs.cases.unplaced import ask_where_sheets_belong

        ask_where_sheets_belong(values, entries[UNPLACED].raw, faults)
    for path, raw, place in settings:
        apply_setting(values, path, raw, place, faults)
    faults.stop_if_any()
    return case


def _set_how_files_are_read(
    case: Case, entries: dict[str, Entry], settings: list[Setting], faults: Faults
) -> list[Setting]:
    """Such a path may also be a key of the case itself. Gives the settings that are left to apply."""
    written = [name for name in entries if (own := file_setting(case.pack, name)) and own.entry != name]
    left: list[Setting] = []
    for path, value, place in [*((name, *entries.pop(name)) for name in written), *settings]:
        if (setting := file_setting(case.pack, path)) is None:
            left.append((path, value, place))
            continue
        with faults.at(place, path):
            if wholes := [at for at, own in enumerate(left) if own[0] == setting.entry]:
                name, raw, where = left[wholes[-1]]
                left[wholes[-1]] = name, with_file_setting(raw, setting, value, place), where
            else:
                raw, where = entries.get(setting.entry) or Entry(None, place)
                entries[setting.entry] = Entry(with_file_setting(raw, setting, value, place), where)
    return left


def _set_year_start(case: Case, entries: Mapping[str, Entry], settings: list[Setting]) -> list[Setting]:
    """Gives the settings that are left to apply."""
    if not takes_year_start(case.pack):
        return settings
    stated = [entries[YEAR_STARTS]] if YEAR_STARTS in entries else []
    stated += [Entry(raw, place) for path, raw, place in settings if path == YEAR_STARTS]
    faults = Faults()
    for raw, place in stated[-1:]:
        with faults.at(place, YEAR_STARTS):
            case.conventions = with_year_start(case.conventions, raw)
    faults.stop_if_any()
    return [setting for setting in settings if setting[0] != YEAR_STARTS]


def _follows_scale(case: Case, name: str) -> bool:
    """Such an input is read last, when the scale of the other figures is known."""
    return isinstance(definition := case.pack.definitions.get(name), Input) and definition.spec.follows_scale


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
