"""Lays the computed cells out: a row for each figure, with the years across."""

from cdmrules.evaluation.display import show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Gate
from cdmrules.language.titles import in_sentence, input_title, label_titles
from cdmrules.language.values import Cell, Label, is_number, plain
from cdmrules.reports.content.amounts import capitalised
from cdmrules.reports.workbook.names import Names, symbol_of
from cdmrules.reports.workbook.outline import TESTS, Part, SheetOutline, across
from cdmrules.reports.workbook.plan import Captions, Entry, Group, Sheet
from cdmrules.reports.workbook.selection import label_order

_MOST_COLUMNS = 200  # more labels than these go down the sheet


class FigureSheets:
    def __init__(self, terms: Evaluation, cells: list[Cell], names: Names) -> None:
        self._terms, self._pack = terms, terms.pack
        self._outline = SheetOutline(terms.pack, cells)
        self.entries: dict[Cell, Entry] = {}
        self.sheets: list[Sheet] = []
        self._homes: dict[Group, Sheet] = {}
        self._links: dict[tuple[Sheet, str], Group] = {}
        by_title: dict[str, list[tuple[Part, Cell]]] = {}
        for cell in cells:
            part = self._outline.part_of(cell)
            by_title.setdefault(part.title, []).append((part, cell))
        for title in sorted(by_title, key=self._outline.rank):
            self.sheets.append(Sheet(names.sheet(title), by_title[title][0][0].subtitle))
            self._fill(self.sheets[-1], by_title[title])

    def link(self, reader: Entry, cell: Cell) -> Entry | None:
        """A row that brings a yearly input on to the reader's sheet, so that formulas run along their rows."""
        definition, sheet = self._pack[cell[0]], self._homes[reader.line.group]
        index = across(definition, Part("", "").spec, cell)
        if index is None or len(reader.line.entries) < 2 or sheet.columns.get(cell[1][index]) != reader.position:
            return None
        if (sheet, cell[0]) not in self._links:
            captions = self._captions(cell)._replace(clause="From the case's data")
            self._links[sheet, cell[0]] = Group(captions, "link")
            reader.line.group.links.append(self._links[sheet, cell[0]])
        key = (*cell[1][:index], *cell[1][index + 1 :])
        labels = self._words(cell, [at for at in range(len(cell[1])) if at != index], Part("", ""))
        line = self._links[sheet, cell[0]].line(key, labels, self._pack.label(cell))
        return line.entries.get(reader.position) or line.put(reader.position, plain(self._terms.memo[cell]))

    def _fill(self, sheet: Sheet, cells: list[tuple[Part, Cell]]) -> None:
        axes = {cell: across(self._pack[cell[0]], part.spec, cell) for part, cell in cells}
        heads = {cell[1][index] for cell, index in axes.items() if index is not None}
        if len(heads) > _MOST_COLUMNS:
            axes, heads = dict.fromkeys(axes), set()
        sheet.columns = {label: at for at, label in enumerate(sorted(heads, key=label_order), 1)}
        for part, cell in sorted(cells, key=lambda pair: self._order(pair[0], pair[1], axes[pair[1]])):
            definition, index, run = self._pack[cell[0]], axes[cell], self._run(part, cell)
            heading = self._outline.heading(definition) if part.title == TESTS else self._words(cell, run, part)
            group = sheet.group(heading, (cell[0], *(cell[1][at] for at in run)), self._captions(cell))
            if cell[0] in self._pack.headline or isinstance(definition, Gate) or definition.short_name in part.spec.npv:
                group.role = "result"
            self._homes[group] = sheet
            rest = [at for at in range(len(cell[1])) if at != index and at not in run]
            key = tuple(cell[1][at] for at in rest)
            said = [at for at in rest if at >= len(definition.axes) or definition.axes[at] not in part.spec.without]
            line = group.lines.get(key) or group.line(key, self._words(cell, said, part), self._pack.label(cell))
            position = 0 if index is None else sheet.columns[cell[1][index]]
            self.entries[cell] = line.put(position, plain(self._terms.memo[cell]))

    def _run(self, part: Part, cell: Cell) -> list[int]:
        """The labels under whose heading the cell stands."""
        axes = self._pack[cell[0]].axes
        return [axes.index(axis) for axis in part.spec.by] if set(part.spec.by) <= set(axes) else []

    def _order(self, part: Part, cell: Cell, index: int | None) -> tuple[object, ...]:
        definition, listed = self._pack[cell[0]], [str(name) for name in part.spec.figures]
        named = list(part.spec.labels)  # these lead, as the run without a variation does
        run = [cell[1][at] for at in self._run(part, cell)]
        runs = [(named.index(str(own)) if str(own) in named else len(named), label_order(own)) for own in run]
        own = definition.name.removeprefix(definition.prefix)
        gate = getattr(definition, "gate", None) if not isinstance(definition, Gate) else definition.name
        tests = -1 if gate is None else self._pack.position(gate) if gate in self._pack.definitions else 10**9
        rows = [label_order(label) for at, label in enumerate(cell[1]) if at != index]
        place = listed.index(own) if own in listed else len(listed)
        return runs, tests, isinstance(definition, Gate), place, self._pack.position(cell[0]), rows

    def _words(self, cell: Cell, which: list[int], part: Part) -> str:
        if not which:
            return ""
        titles = iter(label_titles(self._pack, cell))
        words = ["" if label in ("", None) else next(titles, str(label)) for label in cell[1]]
        # On a sheet of runs the outline's words are for the runs alone: another axis may have the same label.
        own = part.spec.labels if not part.spec.by or which == self._run(part, cell) else {}
        said = (own.get(str(cell[1][at]), self._with_axis(cell, at) or words[at]) for at in which)
        text = ", ".join(filter(None, said))
        return capitalised(text) if part.spec.by else text

    def _with_axis(self, cell: Cell, at: int) -> str:
        """A bare number says nothing, unless it is a year."""
        definition, label = self._pack[cell[0]], cell[1][at]
        is_bare = is_number(label) or (isinstance(label, str) and label[:1].isdigit() and len(label) < 4)
        if not is_bare or at >= len(definition.axes) or _is_year(label):
            return ""
        axis = definition.axes[at]
        owners = (f"{over}.{axis}" if self._pack[over].axes else over for over in definition.per)
        found = (self._pack.definitions.get(name) for name in owners)
        title = next((own.title for own in found if own and own.short_name == axis), "")
        return f"{in_sentence(title)}: {show(label)}" if title else ""

    def _captions(self, cell: Cell) -> Captions:
        definition = self._pack[cell[0]]
        title = input_title(self._pack, cell[0]) if self._pack.table_of(cell[0]) else definition.title
        title = f"{title}: all conditions are met" if isinstance(definition, Gate) else title
        return Captions(title, symbol_of(definition), definition.unit, definition.clause)


def _is_year(label: Label) -> bool:
    return type(label) is int and 1900 <= label <= 2200
