"""Lays the given cells out: single inputs and constants under names, and each table in its own shape."""

import re

from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Datum, Measure
from cdmrules.inputs.parsing.measures import MONEY
from cdmrules.language.definitions import POSITION, Constant, Input, ReferenceTable, Table
from cdmrules.language.titles import input_title, label_titles
from cdmrules.language.values import Cell, Key, Term, Value, is_list, is_number, plain
from cdmrules.reports.workbook.book import FIXED_INPUT, LIVE_INPUT, given_format
from cdmrules.reports.workbook.names import Names, in_words, symbol_of
from cdmrules.reports.workbook.plan import Captions, DataTable, Entry, Group, Line, Sheet
from cdmrules.reports.workbook.references import References
from cdmrules.reports.workbook.selection import LONG_ROW, label_order


class InputSheets:
    def __init__(self, terms: Evaluation, names: Names, references: References) -> None:
        self._terms, self._pack, self._names, self._references = terms, terms.pack, names, references
        self.singles = Sheet(names.sheet("Inputs"), "The case's single values. Formulas call them by name", "Source")
        self.constants = Sheet(names.sheet("Constants"), "Values that the methodology fixes or refers to", "Source")
        self.tables: list[DataTable] = []
        self.entries: dict[Cell, Entry] = {}
        self.in_tables: set[Cell] = set()
        self.variables: dict[Term, Entry] = {}  # the one cell in which each live input is changed

    def fill(self, given: list[Cell], defaults: list[Cell], computed: dict[Cell, Entry]) -> None:
        """A table shows all that the case gives in it, and where it has a gap, the default that fills it."""
        pack, used = self._pack, set(given)
        tables: dict[str, dict[Cell, None]] = {}
        for cell in (*given, *defaults):
            definition = pack[cell[0]]
            if isinstance(definition, Input) and definition.table and not definition.fixed:
                tables.setdefault(definition.table, {})[cell] = None
            elif cell in used:
                self._list(cell)
        data = [cell for cell, _ in self._terms.case.data()]
        for name, cells in tables.items():
            own = [cell for cell in data if pack.table_of(cell[0]) == name]
            table, shown = pack.get(Table, name), list(dict.fromkeys([*own, *cells]))
            across = self._years_across(table, shown, used) if table.statement and table.axes[-1] == "from" else set()
            if rest := [cell for cell in shown if cell[1][:-1] not in across]:
                self._table(table, rest, used, computed)

    def _years_across(self, table: Table, cells: list[Cell], used: set[Cell]) -> set[Key]:
        """Lays out the items that have an amount for each year as a model has them: items down, and years across."""
        items: dict[Key, list[Cell]] = {}
        for cell in cells:
            items.setdefault(cell[1][:-1], []).append(cell)
        amount = table.columns["amount"]
        items = {key: own for key, own in items.items() if self._is_one_row(amount.name, own)}
        if not items:
            return set()
        keys = [at for at in range(len(table.axes) - 1) if any(key[at] for key in items)]
        others = list(dict.fromkeys(name for own in items.values() for name, _ in own if name != amount.name))
        years = sorted({key[-1] for own in items.values() for _, key in own}, key=label_order)
        left = [*(table.columns[table.axes[at]] for at in keys), *(self._pack[name] for name in others)]
        group = Group(Captions(_without_hint(table.title), clause=table.clause, path=table.name))
        for key, own in items.items():
            line = group.line(key, path=self._pack.label((table.name, key)))
            for position, at in enumerate(keys):
                line.put(position, in_words(self._pack, left[position], key[at] or "")).style = {
                    "align": "left",
                    **FIXED_INPUT,
                }
            for cell in own:
                position = (
                    len(left) + years.index(cell[1][-1])
                    if cell[0] == amount.name
                    else len(keys) + others.index(cell[0])
                )
                self._table_cell(line, position, cell, cell in used, None)
            line.source = _sources([datum for cell in own if (datum := self._terms.datum(cell))])
        money = self._terms.case.measures.get(MONEY, Measure()).unit
        headings = [*(Captions(own.title) for own in left), *(Captions(str(year), unit=money) for year in years)]
        headings[len(left)] = headings[len(left)]._replace(path=amount.short_name)
        self.tables.append(DataTable(group, headings, len(left)))
        return set(items)

    def _is_one_row(self, amount: str, cells: list[Cell]) -> bool:
        """Whether an item has many amounts, and says nothing else that is a number or differs from year to year."""
        data = [(cell[0], self._terms.datum(cell)) for cell in cells]
        others = {(name, datum.value if datum else 0) for name, datum in data if name != amount or not datum}
        is_alike = len(dict(others)) == len(others) and not any(is_number(value) for _, value in others)
        return is_alike and sum(name == amount for name, _ in data) >= LONG_ROW

    def _list(self, cell: Cell) -> Entry:
        definition, value = self._pack[cell[0]], self._terms.memo[cell]
        table = self._pack.table_of(cell[0])
        is_fixed = isinstance(definition, Constant) or (isinstance(definition, Input) and definition.fixed)
        heading = (
            _without_hint(self._pack[table].title) if table else "Options" if cell[0].startswith("options.") else ""
        )
        title = definition.title if table or is_fixed else input_title(self._pack, cell[0])
        captions = Captions(title, symbol_of(definition), definition.unit)
        group = (self.constants if is_fixed else self.singles).group(heading, cell[0], captions)
        items = value if _holds_terms(value) and is_list(value) else (value,)
        for number, item in enumerate(items, 1):
            labels = [*label_titles(self._pack, cell), *([str(number)] if len(items) > 1 else [])]
            line = group.line((cell[1], number), ", ".join(labels), self._pack.label(cell))
            line.source = self._source(cell)
            entry = self._put(line, 0, cell, item)
            if not labels and type(item) is Term:
                entry.name = self._names.cell(definition)
            self.entries.setdefault(cell, entry)
        return self.entries[cell]

    def _table(self, table: Table, cells: list[Cell], used: set[Cell], computed: dict[Cell, Entry]) -> None:
        keys = [table.columns[axis] for axis in table.axes]
        filled = {name for name, _ in cells}
        rows: dict[Key, list[Cell]] = {}
        for cell in cells:
            rows.setdefault(cell[1], []).append(cell)
        keys = [own for at, own in enumerate(keys) if any(key[at] not in ("", None) for key in rows)]
        columns = [
            *keys,
            *(own for own in table.columns.values() if own.name in filled and own.short_name not in table.axes),
        ]
        positions = {own.name: at for at, own in enumerate(columns)}
        group = Group(Captions(_without_hint(table.title), clause=table.clause, path=table.name))
        for key, own in rows.items():
            line = group.line(key, path=self._pack.label((table.name, key)))
            for column in keys:
                label = key[table.axes.index(column.short_name)]
                words = in_words(self._pack, column, "" if label is None else label)
                line.put(positions[column.name], words).style = {"align": "left", **FIXED_INPUT}
            for cell in (cell for cell in own if cell[0] in positions):
                self._table_cell(line, positions[cell[0]], cell, cell in used, computed.get(cell))
            line.source = _sources([datum for cell in own if (datum := self._terms.datum(cell))])
        headings = [
            Captions(own.title, symbol_of(own), own.unit, path="" if own.short_name == POSITION else own.short_name)
            for own in columns
        ]
        self.tables.append(DataTable(group, headings, len(keys)))

    def _table_cell(self, line: Line, position: int, cell: Cell, is_used: bool, default: Entry | None) -> None:
        value = self._terms.memo[cell] if is_used else None
        if position in line.entries:  # a label of the row
            if type(value) is Term:
                self._list(cell)
            elif is_used:
                self.entries[cell] = line.entries[position]
        elif cell in self._terms.defaulted and cell in self._terms.memo:
            taken = default.value if default else in_words(self._pack, self._pack[cell[0]], self._terms.value(*cell))
            entry = line.put(position, taken)
            entry.formula, entry.note = self._references.token(default) if default else None, "Italics: a default"
            entry.style = {"italic": True, "num_format": given_format(taken), **({} if default else FIXED_INPUT)}
            self.entries[cell] = entry
        elif value is None:
            datum = self._terms.datum(cell)
            self._put(line, position, cell, "" if datum is None or datum.value is None else datum.value)
        elif _holds_terms(value):  # each number of a list needs a cell of its own
            line.put(position, f"See the sheet {self.singles.name}").style = {"italic": True}
            self._list(cell)
        else:
            self.entries[cell] = self._put(line, position, cell, value)
            self.in_tables.add(cell)

    def _put(self, line: Line, position: int, cell: Cell, item: Value) -> Entry:
        """A value that several rows share is typed once, and the other rows repeat it."""
        variable = _variable_input(item)
        entry = line.put(
            position, plain(item) if type(item) is Term else in_words(self._pack, self._pack[cell[0]], plain(item))
        )
        entry.style = {"num_format": given_format(entry.value)}
        if variable in self.variables:
            entry.formula = self._references.token(self.variables[variable])
        elif variable:
            self.variables[variable] = entry
            entry.style |= LIVE_INPUT
        else:
            entry.style |= FIXED_INPUT
        return entry

    def _source(self, cell: Cell) -> str:
        match self._pack[cell[0]]:
            case Constant(clause=clause):
                return clause
            case Input(fixed=True, table=table):
                return self._pack.get(ReferenceTable, table).spec.source
        datum = self._terms.datum(cell)
        return _sources([datum]) if datum else "Not given"


def _without_hint(title: str) -> str:
    """A table's title may end by telling a case's author which name to write."""
    return re.sub(r", [^,]*\w_\w.*", "", title)


def _sources(data: list[Datum]) -> str:
    """What the case cites, and else the place in the case."""
    cited = dict.fromkeys(text for datum in data for text in (datum.source, datum.basis) if text)
    return "; ".join(cited or [datum.place.short for datum in data[-1:]])


def _holds_terms(value: Value) -> bool:
    return is_list(value) and any(type(item) is Term for item in value)


def _variable_input(item: Value) -> Term | None:
    leaf = item.args[0] if type(item) is Term and item.op == "cell" else item
    return leaf if type(leaf) is Term and leaf.op == "input" else None
