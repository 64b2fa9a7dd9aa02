"""Fills a case from its layers, and from the settings of a run."""

from collections.abc import Mapping

from cdmrules.common.problems import Faults, Place
from cdmrules.common.yamlfile import Yaml
from cdmrules.inputs.case import Case, Conventions
from cdmrules.inputs.cases.common_keys import read_common_keys
from cdmrules.inputs.cases.entries import Entry, read_entries
from cdmrules.inputs.cases.file_settings import UNPLACED, file_setting, with_file_setting
from cdmrules.inputs.cases.layers import Layer, add_sheets, laid_on
from cdmrules.inputs.cases.settings import apply_setting
from cdmrules.inputs.cases.year_start import YEAR_STARTS, takes_year_start, with_year_start
from cdmrules.inputs.parsing.conventions import read_conventions, typed_style
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.parsing.written import place_of
from cdmrules.inputs.records.correcting import correct_undated_rows
from cdmrules.inputs.tables.reader import TableReader
from cdmrules.language.definitions import Input, Table
from cdmrules.language.linking.names import RESERVED

Setting = tuple[str, Yaml, Place]  # a path, its new value, and where that was said


def fill(values: ValueReader, layers: list[Layer], settings: list[Setting]) -> Case:
    case, faults = values.case, Faults()
    entries: dict[str, Entry] = {}
    inherited: dict[str, Conventions] = {}  # by file, how each earlier layer writes its numbers and dates
    for layer in layers:
        add_sheets(layer, case)
        entries = laid_on(entries, read_entries(case.pack, layer.data, faults))
        settings_left = _set_how_files_are_read(case, entries, settings if layer is layers[-1] else [], faults)
        case.conventions = inherited[str(layer.path)] = _conventions_in(entries, faults)
    inherited.pop(str(layers[-1].path))
    settings = _set_year_start(case, entries, settings_left)
    stored = {place: shown for layer in layers if layer.book for place, shown in layer.book.stored_numbers.items()}
    own, replaced = case.conventions, {path for path, _, _ in settings}
    for name, entry in sorted(entries.items(), key=lambda entry: _follows_scale(case, entry[0])):
        case.conventions = _with_marks_of(inherited[file], own) if (file := entry.place.file) in inherited else own
        if name not in replaced or not isinstance(case.pack.definitions.get(name), Table):
            _read_entry(values, name, entry, stored, faults)
    case.conventions = own
    read_common_keys(values, entries, faults)
    if UNPLACED in entries and UNPLACED not in case.pack.definitions:
        from cdmrules.inputs.cases.unplaced import ask_where_sheets_belong

        ask_where_sheets_belong(values, entries[UNPLACED].raw, faults)
    for path, raw, place in settings:
        apply_setting(values, path, raw, place, faults)
    faults.stop_if_any()
    correct_undated_rows(case)
    return case


def _conventions_in(entries: Mapping[str, Entry], faults: Faults) -> Conventions:
    stated = {name.removeprefix("reading."): raw for name, (raw, _) in entries.items() if name.startswith("reading.")}
    return read_conventions(stated, faults)


def _with_marks_of(earlier: Conventions, own: Conventions) -> Conventions:
    """A later case's decimal comma does not change what an earlier one's 1.125 means."""
    both = own.copy()
    both.pop("decimal", None)
    both.pop("dates", None)
    if "decimal" in earlier:
        both["decimal"] = earlier["decimal"]
    if "dates" in earlier:
        both["dates"] = earlier["dates"]
    return both


def _read_entry(
    values: ValueReader, name: str, entry: Entry, stored: Mapping[Place, int | None], faults: Faults
) -> None:
    """`stored` are the entries that a workbook held as numbers, with the decimals that each showed."""
    case, (raw, place) = values.case, entry
    definition = None if name in RESERVED else case.pack.definitions.get(name)
    with faults.at(place_of(raw, place), name):
        if isinstance(definition, Input):
            typed = typed_style(case.conventions)
            style = typed._replace(decimal=".", shown_decimals=stored[place]) if place in stored else typed
            case.put((name, ()), values.read(definition, raw, place, style))
        elif (
            isinstance(definition, Table)
            and (rows := TableReader(values, definition, faults).read(raw, place)) is not None
        ):
            case.tables[name] = rows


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
