"""Marks what rests on a frozen value, and plans the sheet that notices when one is out of date."""

from collections.abc import Callable, Iterable

from xlsxwriter.worksheet import Worksheet

from cdmrules.language.titles import label_titles
from cdmrules.language.values import Cell, Label, Term, Unknown, is_number
from cdmrules.reports.workbook.book import ALARM, Book, Style, given_format
from cdmrules.reports.workbook.frozen import Frozen
from cdmrules.reports.workbook.names import Names
from cdmrules.reports.workbook.plan import Captions, Entry, Group, Sheet
from cdmrules.reports.workbook.references import References

MARK = "Rests on a frozen value"
AMBER: Style = {"bg_color": "#FCD9A8"}
_ABOUT = "What no formula can follow. Each holds only while what decided it stays as it was written"
_STATE: Style = {"num_format": '[Red]"out of date";;"holds"'}
_NOW, _WRITTEN, _CHANGED = 1, 2, 3
_MOST_NAMES = 10  # in one test; beyond that, any frozen value that is out of date counts


class Marks:
    def __init__(self, book: Book, frozen: Frozen, names: Names, references: References) -> None:
        self._book, self.frozen, self._references, self._pack = book, frozen, references, frozen.terms.pack
        columns: dict[Label, int] = {"Now": _NOW, "As written": _WRITTEN, "State": _CHANGED}
        self.sheet = Sheet(names.sheet("Frozen"), _ABOUT, columns=columns)
        self.states: dict[Cell, Entry] = {}  # above 0 once the cell's frozen value is out of date
        self._changes: dict[Term, Entry] = {}
        self._red = book.xlsx.add_format({**ALARM, "font_strikeout": True})

    def plan(self, formula_of: Callable[[Term], str]) -> None:
        if not self.frozen.watched:
            return
        states = self.sheet.group("", "states", Captions("Figures that hold a search, a selection of rows or a date"))
        for number, (origin, watched) in enumerate(self.frozen.watched.items(), 1):
            changes = [self._changes.get(term) or self._watch(origin, term, formula_of) for term in watched]
            line = states.line(origin, self._title(origin), self._pack.label(origin))
            self.states[origin] = self._state(line.put(_CHANGED, 0), changes, f"Frozen.{number}")
        if len(self.states) > _MOST_NAMES:
            self._state(states.line("all", "All of these").put(_CHANGED, 0), [*self.states.values()], "Frozen.all")

    def _state(self, entry: Entry, changes: list[Entry], name: str) -> Entry:
        entry.formula = f"SUM({','.join(map(self._references.token, changes))})"
        entry.style, entry.name = dict(_STATE), name
        return entry

    def _watch(self, origin: Cell, term: Term, formula_of: Callable[[Term], str]) -> Entry:
        definition = self._pack[origin[0]]
        captions = Captions(self._title(origin), clause=definition.clause)
        group: Group = self.sheet.group("What decided each", origin, captions)
        line = group.line(term, self._title(term.cell) if term.cell else f"Part {len(group.lines) + 1}")
        now, written, changed = line.put(_NOW, term.value), line.put(_WRITTEN, term.value), line.put(_CHANGED, 0)
        now.formula, now.style = formula_of(term), {"num_format": given_format(term.value)}
        self._references.settle(now)
        written.style = {**now.style, "bg_color": "#EEEEEE"}
        changed.formula = _has_changed(term, self._references.token(now), self._references.token(written))
        changed.style = {"num_format": '[Red]"changed";;"same"'}
        return self._changes.setdefault(term, changed)

    def _title(self, cell: Cell) -> str:
        return ", ".join([self._pack[cell[0]].title, *label_titles(self._pack, cell)])

    def is_stale(self, cells: Iterable[Cell]) -> str | None:
        """A test that any sheet can use. None if these cells rest on nothing frozen."""
        names = [self.states[origin].name for origin in self.frozen.under(cells)]
        return f"{'+'.join(names) if len(names) <= _MOST_NAMES else 'Frozen.all'}>0" if names else None

    def flag(self, sheet: Worksheet, row: int, column: int, cells: Iterable[Cell]) -> Style:
        """Makes a cell turn red once it is out of date, and gives its style until then."""
        if not (test := self.is_stale(cells)):
            return {}
        sheet.conditional_format(row, column, row, column, {"type": "formula", "criteria": test, "format": self._red})
        return AMBER

    def banner(self, sheet: Worksheet, row: int, cells: Iterable[Cell]) -> None:
        if test := self.is_stale(cells):
            holds = f"Amber cells rest on a frozen value, which still holds: see the sheet {self.sheet.name}."
            stale = "OUT OF DATE: red cells cannot follow this change. Make it in the case, and write a new workbook."
            sheet.merge_range(row, 0, row, 5, "")
            self._book.put(sheet, row, 0, holds, f'IF({test},"{stale}","{holds}")', {**AMBER, "align": "left"})
            red = self._book.xlsx.add_format({**ALARM, "bold": True})
            sheet.conditional_format(row, 0, row, 5, {"type": "formula", "criteria": test, "format": red})


def _has_changed(term: Term, now: str, written: str) -> str:
    """1 or 0. A spreadsheet's floats differ from the exact figures in their last digits."""
    if type(term.value) is Unknown:
        return f"IF(ISERROR({now}),0,1)"
    same = f"ABS({now}-{written})<=1E-10*(ABS({written})+0.01)" if is_number(term.value) else f"{now}={written}"
    return f"IFERROR(IF({same},0,1),1)"
