"""What a case writes under a table's name, be it rows, files or both, becomes sheets."""

from cdmrules.common.problems import Faults, fault
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml, located
from cdmrules.inputs.layout.from_rows import sheet_from_rows
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.tables.columns import Columns


def sheets_of(raw: Yaml, columns: Columns, values: ValueReader, faults: Faults) -> list[Sheet]:
    items, sheets, case = _items(raw, columns), [], values.case
    entries = [item for item in items if "file" in item]
    for number, entry in enumerate(entries, 1):
        from cdmrules.inputs.tables.from_file import sheet_of_file  # most cases need none of its modules

        with faults.at():
            origin = f"{columns.table.name}.file{number if len(entries) > 1 else ''}"
            sheets.append(sheet_of_file(entry, origin, columns, values, faults))
    yearly: list[Map] = []
    dated: list[Map] = []
    for row in (item for item in items if item and "file" not in item):
        (dated if columns.table.spec.records and ("date" in row or "month" in row) else yearly).append(row)
    sheets += [
        sheet_from_rows(columns.table.name, rows, columns.names, case, faults) for rows in (yearly, dated) if rows
    ]
    return [sheet for sheet in sheets if len(sheet.lines) or sheet.totals]


def _items(raw: Yaml, columns: Columns) -> list[Map]:
    """Each row, and each `file:` entry."""
    if isinstance(raw, Map) and "file" not in raw:
        return _rows_from_entries(raw, columns)
    name, items = columns.table.name, []
    for item in raw if isinstance(raw, Seq) else [raw]:
        if isinstance(item, Map):
            items.append(item)
        elif isinstance(item, Text) and "." in item:
            items.append(located({"file": item}, item.place))
        elif item is not None:
            remedy = f"Write rows like '- {{{columns.names[0]}: ...}}', or '{{file: {name}.csv}}'."
            raise fault(item.place, f"{name}: this is not a row or a file.", remedy)
    return items


def _rows_from_entries(raw: Map, columns: Columns) -> list[Map]:
    """`{A: 90, B: 30}` and `{2008: {...}}` give rows under their first label."""
    table = columns.table
    first, others = table.axes[0], [name for name in columns.inputs if name not in table.axes]
    if raw and all(key in columns.inputs for key in raw):
        return [raw]
    rows = []
    for label, value in raw.items():
        row: dict[str, Yaml] = {first: label}
        if isinstance(value, Map) and not (len(others) == 1 and "value" in value):
            row.update(value.items())
        elif len(others) == 1:
            row[others[0]] = value
        else:
            cause = f"{table.name}: '{label}' is not a column, and holds no row."
            raise fault(label.place, cause, "Write '- {...}' rows.")
        rows.append(located(row, label.place))
    return rows
