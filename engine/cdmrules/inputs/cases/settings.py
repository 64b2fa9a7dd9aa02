"""Changes to a case by path, as `--set`, scenarios and tests write them: `history.2006.aef`."""

from dataclasses import replace
from typing import Any, NamedTuple

from cdmrules.common.problems import Faults, Place, Refusal, suggest
from cdmrules.common.text import fold_label
from cdmrules.common.yamlfile import Map, located
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.layout.sheets import typed_style
from cdmrules.inputs.tables.reader import TableReader, input_columns
from cdmrules.inputs.writing.values import ValueReader
from cdmrules.language.pack import POSITION, Cell, Definition, Key, Pack


class Target(NamedTuple):
    definition: Definition  # an input or a table
    labels: str = ""
    column: str = ""


def find_target(pack: Pack, path: str) -> Target:
    for definition in sorted(pack.inputs, key=lambda d: -len(d.name)):
        if path == definition.name:
            return Target(definition)
        if definition.kind == "table" and path.startswith(definition.name + "."):
            rest = path[len(definition.name) + 1 :]
            labels, _, last = rest.rpartition(".")
            return Target(definition, labels, last) if last in input_columns(definition) else Target(definition, rest)
    raise Refusal(f"'{path}' is not an input of {pack.id}.", suggest(path, (d.name for d in pack.inputs)))


def matching_rows(case: Case, table: Definition, labels: str) -> list[Key]:
    """The rows whose labels start as given; `*` stands for any label."""
    wanted = labels.split(".") if labels else []
    rows = case.tables.get(table.name, {})

    def fits(written: list[Any]) -> bool:
        parts = ".".join(str(label) for label in written if label != "").split(".")
        return len(parts) >= len(wanted) and all(
            w == "*" or fold_label(w) == fold_label(p) for w, p in zip(wanted, parts, strict=False)
        )

    found = [key for key in rows if fits(list(key))]
    if not found and table.axes == [POSITION]:  # a numbered row also answers to its first column
        first = list(table.columns)[1]
        found = [key for key, record in rows.items() if first in record and fits([record[first].value])]
    return found


def cells_at(case: Case, path: str) -> list[Cell]:
    """The values that a path names."""
    definition, labels, column = find_target(case.pack, path)
    if definition.kind == "input":
        return [(definition.name, ())]
    keys = matching_rows(case, definition, labels)
    if not column or column in definition.axes or not keys:
        raise Refusal(f"'{path}' names no value in this case.", f"Write it like {_example(case, definition)}.")
    return [(f"{definition.name}.{column}", key) for key in keys]


def _example(case: Case, table: Definition) -> str:
    key = next(iter(case.tables.get(table.name, {})), tuple(axis.upper() for axis in table.axes))
    column = next((c for name, c in input_columns(table).items() if name not in table.axes), table)
    return case.pack.label((column.name, key))


def apply_setting(values: ValueReader, path: str, raw: Any, place: Place, faults: Faults) -> None:
    """Changes the reader's case. An empty value makes an input unknown, or removes a row."""
    case = values.case
    with faults.at(place):
        group = [d for d in case.pack.inputs if d.name.startswith(path + ".")]
        if group and (raw is None or isinstance(raw, Map)):
            for definition in group:
                case.values.pop(definition.name, None)
                case.tables.pop(definition.name, None)
            for key, value in (raw or {}).items():
                apply_setting(values, f"{path}.{key}", value, place, faults)
            return
        if path == "name":
            case.name = str(raw or case.name)
            return
        owner, _, last = path.rpartition(".")
        if last in ("uncertainty", "source") and _is_value(case, owner) and path not in case.pack.definitions:
            _annotate(values, cells_at(case, owner), last, raw)
            return
        definition, labels, column = find_target(case.pack, path)
        with faults.at(place, path):
            if definition.kind == "input":
                datum = values.read(definition, raw, place, typed_style(case.reading))
                case.put((definition.name, ()), datum)
            elif not labels and not column:
                case.claims = [c for c in case.claims if c.name not in _claimed_by(definition)]
                rows = TableReader(values, definition, faults).read(raw, place)
                case.tables.pop(definition.name, None)
                case.tables.update({} if rows is None else {definition.name: rows})
            else:
                _set_rows(TableReader(values, definition, faults), labels, column, raw, place)


def _claimed_by(table: Definition) -> set[str | None]:
    return {column.links.get("total_claims") for column in table.columns.values()}


def _is_value(case: Case, path: str) -> bool:
    try:
        target = find_target(case.pack, path)
    except Refusal:
        return False
    return target.definition.kind == "input" or bool(target.column)


def _annotate(values: ValueReader, cells: list[Cell], part: str, raw: Any) -> None:
    made: dict[Datum, Datum] = {}  # rows of one range of years go on sharing one value
    for cell in cells:
        if datum := values.case.datum(cell):
            change: dict[str, Any] = {"source": str(raw or "")}
            if part == "uncertainty":
                change = {part: None if raw is None else values.uncertainty(values.pack[cell[0]], raw)}
            items = tuple(replace(item, **change) for item in datum.items)
            values.case.put(cell, made.setdefault(datum, replace(datum, items=items, **change)))


def _set_rows(reader: TableReader, labels: str, column: str, raw: Any, place: Place) -> None:
    case, table = reader.case, reader.table
    keys = matching_rows(case, table, labels)
    rows = case.tables.setdefault(table.name, {})
    if not column and not (raw is None and keys) and not isinstance(raw, Map):
        last = labels.rpartition(".")[2]
        if matching_rows(case, table, labels.rpartition(".")[0]) and not keys and not last.isdecimal():
            raise Refusal(f"'{last}' is not a column or a row of {table.name}.", suggest(last, reader.columns))
        raise Refusal(
            "this names no column, and no row that can be removed.", f"Write it like {_example(case, table)}."
        )
    if column and keys:
        for key in keys:
            record = dict(rows.pop(key) if column in table.axes else rows[key])
            reader.read_into(record, column, raw, place, typed_style(case.reading))
            moved = reader.key_of(record, place)
            if moved != key and moved in rows:
                raise Refusal("two rows would have the same labels.", "Remove one first.")
            rows[moved] = record
        return
    if raw is not None:
        if "*" in labels or not labels:
            raise Refusal(f"no row of {table.name} matches.", f"Name a row, as in {_example(case, table)}.")
        named = _labels_by_axis(table, list(rows), keys, labels, {column} if column else set(raw))
        added = reader.read(located([{**named, **({column: raw} if column else raw)}], place), place) or {}
        if column and rows:
            case.note("note", "setting", f"{table.name} had no row for {labels}, so one was added.")
    else:
        added = {}
    for key in keys:
        if key not in added:
            del rows[key]
    rows.update(added)
    if not rows and not table.spec.may_be_empty:
        del case.tables[table.name]


def _labels_by_axis(
    table: Definition, rows: list[Key], matches: list[Key], labels: str, given: set[str]
) -> dict[str, str]:
    """A path leaves out empty labels, so where it is short, the optional axes that other rows leave empty go first."""
    if len(matches) == 1:
        return {axis: str(label) for axis, label in zip(table.axes, matches[0], strict=True) if label != ""}
    axes = [axis for axis in table.axes if axis not in given]
    optional = [axis for axis in reversed(axes) if table.columns[axis].spec.optional]
    optional.sort(key=lambda axis: any(key[table.axes.index(axis)] != "" for key in rows))
    spare = optional[: max(len(axes) - labels.count(".") - 1, 0)]
    axes = [axis for axis in axes if axis not in spare]
    return dict(zip(axes, labels.split(".", len(axes) - 1), strict=False))
