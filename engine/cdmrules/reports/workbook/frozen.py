"""What no formula can follow: which figures rest on it, and a sheet that notices when it is out of date.

A search, the order of a list and a day at which a year is cut are all taken as they were. Each is watched through the
values that decided it, so that a change which leaves those alone raises no alarm.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from cdmrules.common.text import printable
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.readings.formulas import FormulaWriter, is_frozen
from cdmrules.language.definitions import Constant, Input
from cdmrules.language.functions.forms.formula import ranges
from cdmrules.language.functions.operations import apply
from cdmrules.language.values import Cell, Term, Unknown, Value, is_list, is_number, plain, terms_in_order
from cdmrules.reports.workbook.book import Book, Style

SHEET = "Frozen"
MARK = "Rests on a frozen value"
STALE = "OUT OF DATE: change the case and write the workbook again"
_TOP = 3  # the first row of the list, from 0
_HEADINGS = {"Frozen in": 60, "State": 16, "": 3, "Decided by": 70, "Now": 16, "As written": 16, "Changed": 10}
_ABOUT = "No formula can follow these. Each holds only while what decided it, on the right, stays as it was written."
_GREY: Style = {"bg_color": "#EEEEEE"}


class Frozen:
    def __init__(self, terms: Evaluation, shown: Iterable[Cell]) -> None:
        self.terms = terms
        self.watched: dict[Cell, list[Term]] = {}  # under each cell that freezes something
        readers: dict[Cell, list[Cell]] = {}
        for cell in terms.reached_from(list(shown)):
            for read in terms.reads.get(cell, ()):
                readers.setdefault(read, []).append(cell)
            if watched := list(dict.fromkeys(self._deciding(cell))):
                self.watched[cell] = watched
        self._under: dict[Cell, list[int]] = {}  # the rows of the list that each cell rests on
        for row, origin in enumerate(self.watched, _TOP):
            for cell in _above(origin, readers):
                self._under.setdefault(cell, []).append(row)

    def _deciding(self, cell: Cell) -> Iterator[Term]:
        terms = self.terms
        yield from _terms_in(tuple(terms.held.get(cell, ())))
        if others := terms.apart.get(cell):
            read = [*terms.reached_from([cell]), *(each for other in others for each in other.memo)]
            for each in (each for each in read if isinstance(terms.pack[each[0]], Input | Constant)):
                yield from _inputs_under(terms.memo.get(each, 0))
        for term in _own_terms(cell, terms.memo.get(cell, 0)):
            if is_frozen(term):
                yield from _deciders(term)

    def marks(self, cell: Cell) -> bool:
        return cell in self._under

    def warning(self, cells: Iterable[Cell]) -> str | None:
        """The formula of a note for these cells, which reads MARK until it reads STALE. None if they are all live."""
        rows = sorted({row for cell in cells for row in self._under.get(cell, ())})
        states = ranges([f"{SHEET}!B{row + 1}" for row in rows])
        if len(states) > 8:
            states = [f"{SHEET}!B{rows[0] + 1}:B{rows[-1] + 1}"]
        return f'IF(SUM({",".join(states)})>0,"{STALE}","{MARK}")' if rows else None

    def write(self, book: Book, writer: FormulaWriter, title: Callable[[Cell], str]) -> None:
        if not self.watched:
            return
        sheet = book.xlsx.add_worksheet(SHEET)
        sheet.write_string(0, 0, "Frozen values", book.format(bold=True, font_size=13))
        sheet.write_string(1, 0, _ABOUT, book.format(font_color="#555555"))
        for index, (heading, width) in enumerate(_HEADINGS.items()):
            sheet.set_column(index, index, width)
            sheet.write_string(_TOP - 1, index, heading, book.heading(align="left" if width > 20 else "right"))
        lines: dict[Term, int] = {}
        for row, (origin, watched) in enumerate(self.watched.items(), _TOP):
            for term in (term for term in watched if term not in lines):
                line = lines[term] = _TOP + len(lines)
                named = title(term.cell) if term.cell else f"A test or an amount within: {title(origin)}"
                sheet.write_string(line, 3, printable(named))
                book.put(sheet, line, 4, term.value, writer.formula(term), {})
                book.put(sheet, line, 5, term.value, None, _GREY)
                book.put(sheet, line, 6, 0, _changed(term, line + 1), {})
            flags = ranges([f"G{line + 1}" for line in sorted(lines[term] for term in watched)])
            flags = flags if len(flags) <= 20 else [f"{flags[0].partition(':')[0]}:{flags[-1].rpartition(':')[2]}"]
            sheet.write_string(row, 0, printable(title(origin)))
            book.put(sheet, row, 1, 0, f"SUM({','.join(flags)})", {"num_format": '[Red]"out of date";;"holds"'})
        sheet.freeze_panes(_TOP, 0)
        sheet.repeat_rows(_TOP - 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)


def _changed(term: Term, row: int) -> str:
    """1 or 0. A spreadsheet's floats differ from the exact figures in their last digits."""
    if type(term.value) is Unknown:
        return f"IF(ISERROR(E{row}),0,1)"
    same = f"ABS(E{row}-F{row})<=1E-10*(ABS(F{row})+0.01)" if is_number(term.value) else f"E{row}=F{row}"
    return f"IFERROR(IF({same},0,1),1)"


def _deciders(term: Term) -> Iterator[Term]:
    flows = [plain(arg) for arg in term.args]
    signs = [flow > 0 for flow in flows if is_number(flow) and flow]
    if term.op == "irr_count" and all(map(is_number, flows)) and sum(a != b for a, b in pairwise(signs)) < 2:
        # By Descartes' rule, the signs alone then fix the number of rates.
        for arg, flow in zip(term.args, flows, strict=True):
            yield from _terms_in(apply("eq" if not flow else "gt" if is_number(flow) and flow > 0 else "lt", (arg, 0)))
        return
    for arg in term.args:  # an unknown shows no change, though its bounds move
        yield from _inputs_under(arg) if type(plain(arg)) is Unknown else _terms_in(arg)


def _terms_in(value: Value) -> Iterator[Term]:
    """Those that vary, in a value or among the items and conditions of a list."""
    if type(value) is Term:
        yield from [value] if value.varies else []
    elif is_list(value) or type(value) is dict:
        for item in value.values() if type(value) is dict else value:
            yield from _terms_in(item)


def _inputs_under(value: Value) -> list[Term]:
    return [term for term in terms_in_order(_terms_in(value)) if term.op == "input"]


def _own_terms(cell: Cell, value: Value) -> Iterator[Term]:
    """Down to the other cells that it names."""
    stack, seen = list(_terms_in(value)), set()
    while stack:
        if (term := stack.pop()) not in seen and term.cell in (None, cell):
            seen.add(term)
            yield term
            stack += _terms_in(term.args)


def _above(origin: Cell, readers: dict[Cell, list[Cell]]) -> set[Cell]:
    found, stack = {origin}, [origin]
    while stack:
        fresh = set(readers.get(stack.pop(), ())) - found
        found |= fresh
        stack += fresh
    return found
