"""Changes to a case by path, as `--set`, scenarios and tests write them: `history.2006.aef`."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from cdmrules.common.problems import Faults, Place, Refusal, suggest
from cdmrules.common.text import fold, fold_label
from cdmrules.common.yamlfile import Map, Yaml, located
from cdmrules.inputs.case import Case, Datum, Rows
from cdmrules.inputs.cases.file_settings import file_setting
from cdmrules.inputs.cases.multiplying import factor_in, multiply
from cdmrules.inputs.cases.responses import (
    AUDIT_FINDINGS,
    RESPONSES,
    is_free,
    read_auditors_findings,
    read_responses,
    takes_responses,
)
from cdmrules.inputs.cases.texts import TEXTS, read_texts, takes_texts
from cdmrules.inputs.cases.year_start import YEAR_STARTS, takes_year_start
from cdmrules.inputs.parsing.conventions import typed_style
from cdmrules.inputs.parsing.quantities import read_uncertainty
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.records.recorded import year_of
from cdmrules.inputs.tables.reader import TableReader
from cdmrules.inputs.tables.splitting import kind_of, written_key
from cdmrules.language.definitions import POSITION, Input, Table
from cdmrules.language.pack import Pack
from cdmrules.language.values import Cell, Key


class Target(NamedTuple):
    definition: Input | Table
    labels: str = ""
    column: str = ""


def find_target(pack: Pack, path: str) -> Target:
    if file_setting(pack, path):
        raise Refusal(f"'{path}' cannot change once the files are read.", "Write it in the case, or use --set.")
    for definition in sorted(pack.inputs, key=lambda d: -len(d.name)):
        if path == definition.name:
            return Target(definition)
        if isinstance(definition, Table) and path.startswith(definition.name + "."):
            rest = path[len(definition.name) + 1 :]
            labels, _, last = rest.rpartition(".")
            return Target(definition, labels, last) if last in definition.input_columns else Target(definition, rest)
    if path == YEAR_STARTS and takes_year_start(pack):
        raise Refusal(f"'{path}' cannot change once the records are read.", "Write it in the case, or use --set.")
    raise Refusal(f"'{path}' is not an input of {pack.id}.", suggest(path, (d.name for d in pack.inputs)))


def matching_rows(case: Case, table: Table, labels: str) -> list[Key]:
    """The rows whose labels start as given; `*` stands for any label."""
    wanted = labels.split(".") if labels else []
    rows = case.tables.get(table.name, {})

    def fits(written: Iterable[object]) -> bool:
        parts = ".".join(str(label) for label in written if label != "").split(".")
        return len(parts) >= len(wanted) and all(
            w == "*" or fold_label(w) == fold_label(p) or p in _years_in(case, w)
            for w, p in zip(wanted, parts, strict=False)
        )

    def by_kind(key: Key) -> Key:
        return (*written_key(table, key, rows[key]), kind_of(table, rows[key]) or "")

    found = [key for key in rows if fits(key) or (table.spec.split_by and fits(by_kind(key)))]
    if not found and table.axes == [POSITION]:  # a numbered row also answers to its first column
        first = list(table.columns)[1]
        found = [key for key, record in rows.items() if first in record and fits([record[first].value])]
    return found


def _years_in(case: Case, label: str) -> list[str]:
    """The years of a range such as 2009-2017. In a case with fiscal years, 2008-2009 is one year and no range."""
    found = re.fullmatch(r"([12]\d{3})-([12]\d{3})", label)
    years = range(int(found[1]), int(found[2]) + 1) if found else range(0)
    return [] if len(years) == 2 and case.conventions.get("fiscal_year") else list(map(str, years))


def cells_at(case: Case, path: str) -> list[Cell]:
    """The values that a path names."""
    definition, labels, column = find_target(case.pack, path)
    if isinstance(definition, Input):
        return [(definition.name, ())]
    keys = matching_rows(case, definition, labels)
    if not column or column in definition.axes or not keys:
        cause = f"'{path}' names no value in this case." if column or not keys else f"'{path}' names no column."
        raise Refusal(cause, f"Write it like {_example(case, definition)}.")
    return [(f"{definition.name}.{column}", key) for key in keys]


def _example(case: Case, table: Table) -> str:
    key = next(iter(case.tables.get(table.name, {})), tuple(axis.upper() for axis in table.axes))
    column = next((c for name, c in table.input_columns.items() if name not in table.axes), table)
    return case.pack.label((column.name, key))


def apply_setting(values: ValueReader, path: str, raw: Yaml, place: Place, faults: Faults) -> None:
    """Changes the reader's case. An empty value makes an input unknown, or removes a row."""
    case = values.case
    owner, _, last = path.rpartition(".")
    group = [d.name for d in case.pack.inputs if d.name.startswith(path + ".")]
    with faults.at(place):
        if group and (raw is None or isinstance(raw, Map)):
            for name in group:
                case.values.pop(name, None)
                case.tables.pop(name, None)
            for key, value in raw.items() if raw else ():
                apply_setting(values, f"{path}.{key}", value, place, faults)
        elif path == "name":
            case.name = str(raw or case.name)
        elif path.partition(".")[0] == RESPONSES and takes_responses(case.pack):
            _set_responses(case, path.partition(".")[2], raw, place, faults)
        elif path == AUDIT_FINDINGS and is_free(case.pack, fold(AUDIT_FINDINGS)):
            case.auditors_findings = read_auditors_findings(raw, faults)
        elif path.partition(".")[0] == TEXTS and takes_texts(case.pack):
            _set_texts(case, path.partition(".")[2], raw, place, faults)
        elif last in ("uncertainty", "source") and _is_value(case, owner) and path not in case.pack.definitions:
            _annotate(values.case, cells_at(case, owner), last, raw)
        else:
            target = find_target(case.pack, path)
            with faults.at(place, path):
                if not _holds_text(target) and (factor := factor_in(raw)):
                    multiply(case, cells_at(case, path), factor, place)
                else:
                    _set(values, target, raw, place, faults)


def _holds_text(target: Target) -> bool:
    definition, _, column = target
    own = definition.input_columns.get(column) if isinstance(definition, Table) else definition
    return own is not None and own.spec.type == "text"


def _set(values: ValueReader, target: Target, raw: Yaml, place: Place, faults: Faults) -> None:
    case, (definition, labels, column) = values.case, target
    if isinstance(definition, Input):
        case.put((definition.name, ()), values.read(definition, raw, place, typed_style(case.conventions)))
    elif labels or column:
        _set_rows(TableReader(values, definition, faults), labels, column, raw, place)
    else:
        _set_table(TableReader(values, definition, faults), raw, place)


def _set_responses(case: Case, finding: str, raw: Yaml, place: Place, faults: Faults) -> None:
    """The response to one finding, or else all of them."""
    kept = tuple(response for response in case.responses if finding and response.finding != finding)
    case.responses = kept + read_responses(located({finding: raw}, place) if finding else raw, faults)


def _set_texts(case: Case, name: str, raw: Yaml, place: Place, faults: Faults) -> None:
    """The passages under one name, or else all of them."""
    kept = {own: passage for own, passage in case.texts.items() if name and not f"{own}.".startswith(f"{name}.")}
    case.texts = kept | read_texts(case, located({name: raw}, place) if name else raw, faults)


def _set_table(reader: TableReader, raw: Yaml, place: Place) -> None:
    """What the old table's total rows claimed goes with it."""
    case, table = reader.case, reader.table
    claimed = {column.total_claims for column in table.input_columns.values()}
    case.claims = [claim for claim in case.claims if claim.name not in claimed]
    rows = reader.read(raw, place)
    case.tables.pop(table.name, None)
    if rows is not None:
        case.tables[table.name] = rows


def _is_value(case: Case, path: str) -> bool:
    try:
        target = find_target(case.pack, path)
    except Refusal:
        return False
    return isinstance(target.definition, Input) or bool(target.column)


def _annotate(case: Case, cells: list[Cell], part: str, raw: Yaml) -> None:
    def changed(datum: Datum, name: str) -> Datum:
        items = tuple(changed(item, name) for item in datum.items)
        if part == "source":
            return replace(datum, items=items, source=str(raw or ""))
        share = None if raw is None else read_uncertainty(case.pack, case.pack.get(Input, name), raw)
        return replace(datum, items=items, uncertainty=share)

    made: dict[Datum, Datum] = {}  # rows of one range of years go on sharing one value
    for cell in cells:
        if datum := case.datum(cell):
            case.put(cell, made.setdefault(datum, changed(datum, cell[0])))


def _set_rows(reader: TableReader, labels: str, column: str, raw: Yaml, place: Place) -> None:
    case, table = reader.case, reader.table
    keys = matching_rows(case, table, labels)
    rows = case.tables.setdefault(table.name, {})
    if column and keys:
        _set_column(reader, keys, column, raw, place)
        for own in _years_with_no_row(case, table, labels) if raw is not None else ():
            _set_rows(reader, own, column, raw, place)
        return
    added: Rows = {}
    if column and raw is not None:
        added = _new_rows(reader, keys, labels, located({column: raw}, place), place)
        if rows:
            case.note("note", "setting", f"{table.name} had no row for {labels}, so one was added.")
    elif isinstance(raw, Map):
        added = _new_rows(reader, keys, labels, raw, place)
    elif not column and (raw is not None or not keys):
        raise _names_nothing(case, table, labels, keys)
    for key in keys:
        if key not in added:
            del rows[key]
    rows.update(added)
    if not rows and not table.spec.may_be_empty:
        del case.tables[table.name]


def _years_with_no_row(case: Case, table: Table, labels: str) -> list[str]:
    """Where the labels hold a range of years: the labels of each of its years that has no row yet."""
    each = (labels.replace(part, year, 1) for part in labels.split(".") for year in _years_in(case, part))
    return [own for own in each if "*" not in own and not matching_rows(case, table, own)]


def _set_column(reader: TableReader, keys: list[Key], column: str, raw: Yaml, place: Place) -> None:
    """A new label moves its row."""
    case, table = reader.case, reader.table
    rows = case.tables[table.name]
    if case.period and table.spec.period and table.input_columns[column].spec.roll_up == "sum" and raw is not None:
        for year in {year for key in keys if (year := year_of(table, key)) and case.share_in_period(year) < 1}:
            message = f"{table.name}: the {column} set for {year} is taken for the days of the period alone."
            case.note("CL", "setting", f"{message} If it is the whole year's, write it in the case, or use 'times'.")
    for key in keys:
        record = dict(rows.pop(key) if column in reader.table.axes else rows[key])
        reader.row_reader.read_into(record, column, raw, place, typed_style(reader.case.conventions))
        moved = reader.key_of(record, place)
        if moved != key and moved in rows:
            raise Refusal("two rows would have the same labels.", "Remove one first.")
        rows[moved] = record


def _new_rows(reader: TableReader, matches: list[Key], labels: str, given: Map, place: Place) -> Rows:
    case, table = reader.case, reader.table
    if "*" in labels or not labels:
        raise Refusal(f"no row of {table.name} matches.", f"Name a row, as in {_example(case, table)}.")
    named = _labels_by_axis(table, list(case.tables[table.name]), matches, labels, set(given))
    return reader.read(located([named | given], place), place) or {}


def _names_nothing(case: Case, table: Table, labels: str, matches: list[Key]) -> Refusal:
    before, _, last = labels.rpartition(".")
    if matching_rows(case, table, before) and not matches and not last.isdecimal():
        return Refusal(f"'{last}' is not a column or a row of {table.name}.", suggest(last, table.input_columns))
    return Refusal("this names no column, and no row that can be removed.", f"Write it like {_example(case, table)}.")


def _labels_by_axis(table: Table, rows: list[Key], matches: list[Key], labels: str, given: set[str]) -> dict[str, str]:
    """A path leaves out empty labels, so where it is short, the optional axes that other rows leave empty go first."""
    if len(matches) == 1:
        return {axis: str(label) for axis, label in zip(table.axes, matches[0], strict=True) if label != ""}
    axes = [axis for axis in table.axes if axis not in given]
    optional = [axis for axis in reversed(axes) if table.input_columns[axis].spec.optional]
    optional.sort(key=lambda axis: any(key[table.axes.index(axis)] != "" for key in rows))
    spare = optional[: max(len(axes) - labels.count(".") - 1, 0)]
    axes = [axis for axis in axes if axis not in spare]
    return dict(zip(axes, labels.split(".", len(axes) - 1), strict=False))
