"""A copy of the workbook in which cells can be changed, to see what follows."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import date

import formualizer

from cdmrules.inputs.calculations.book import At, Book, Stored
from cdmrules.inputs.calculations.formula import Area, Formula, NotUnderstood, Parser

Content = Formula | float
_DAY_ZERO = date(1899, 12, 30).toordinal()


def are_equal(one: object, other: object) -> bool:
    """But for the last digits, which a spreadsheet's floats lose."""
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-7)
    return one == other


class Model:
    """A formula that cannot be followed, or that does not give its saved result, keeps that result and is `unread`."""

    def __init__(self, book: Book) -> None:
        self.book, self.trials = book, 0
        self.formulas: dict[At, Formula] = {}
        self.changed: dict[At, Content] = {}
        parser, self._engine = Parser(book), formualizer.Workbook()
        self._columns: dict[tuple[str, int], list[int]] = defaultdict(list)
        for name in book.sheets:
            self._engine.add_sheet(name)
        for at in sorted(book.values):
            self._columns[at.sheet, at.column].append(at.row)
            with suppress(NotUnderstood):
                if at in book.formulas:
                    self.formulas[at] = parser.parse(at)
        for at in sorted(book.values, key=self.formulas.__contains__):
            self._restore(at)
        self._freeze_what_differs()
        self.unread = [at for at in book.formulas if at not in self.formulas]
        self.values = {**book.values, **self.read(self.formulas)}

    def _freeze_what_differs(self) -> None:
        """Those in which a difference begins come first, as the cells after them may then be right."""
        saved = self.book.values
        while self.book.was_calculated:
            found = self.read(self.formulas)
            wrong = {
                at for at, value in found.items() if isinstance(saved[at], float) and not are_equal(value, saved[at])
            }
            if not wrong:
                return
            for at in [at for at in wrong if wrong.isdisjoint(self.reads(at))] or wrong:
                del self.formulas[at]
                self._restore(at)

    def _restore(self, at: At) -> None:
        self._put(at, self.changed.get(at, self.formulas.get(at, self.book.values.get(at))))

    def _put(self, at: At, content: Formula | Stored) -> None:
        if not isinstance(content, Formula):
            self._engine.set_value(
                *at, float(content.toordinal() - _DAY_ZERO) if isinstance(content, date) else content
            )
            return
        try:
            self._engine.set_formula(*at, content.text(at.sheet))
        except (formualizer.FormualizerHostError, formualizer.ExcelEvaluationError, RuntimeError, ValueError):
            self._engine.set_value(*at, None)

    def read(self, cells: Iterable[At]) -> dict[At, Stored]:
        """An error is None."""
        wanted = list(cells)
        try:
            found = self._engine.evaluate_cells([tuple(at) for at in wanted]) if wanted else []
        except (formualizer.FormualizerHostError, formualizer.ExcelEvaluationError, RuntimeError):
            found = [None] * len(wanted)
        plain = (
            float(own) if type(own) is int else own if isinstance(own, float | str | bool) else None for own in found
        )
        return dict(zip(wanted, plain, strict=True))

    @contextmanager
    def trying(self, contents: Mapping[At, Content]) -> Iterator[None]:
        self.trials += 1
        for at, content in contents.items():
            self._put(at, content)
        try:
            yield
        finally:
            for at in contents:
                self._restore(at)

    def keep(self, contents: Mapping[At, Content]) -> None:
        """In place of all that was kept before."""
        before, self.changed = self.changed, dict(contents)
        for at in {**before, **contents}:
            self._restore(at)

    def formula(self, at: At) -> Formula | None:
        content = self.changed.get(at, self.formulas.get(at))
        return content if isinstance(content, Formula) else None

    def cells_in(self, area: Area) -> Iterator[At]:
        """Those that hold something."""
        for column in range(area.left, area.right + 1):
            rows = self._columns.get((area.sheet, column), [])
            yield from (
                At(area.sheet, row, column)
                for row in rows[bisect_left(rows, area.top) : bisect_right(rows, area.bottom)]
            )

    def reads(self, at: At) -> list[At]:
        formula = self.formula(at)
        return [own for area in formula.areas for own in self.cells_in(area)] if formula else []

    def under(self, cells: Iterable[At]) -> dict[At, None]:
        """These cells, and all that they rest on."""
        found = dict.fromkeys(cells)
        stack = list(found)
        while stack:
            new = dict.fromkeys(at for at in self.reads(stack.pop()) if at not in found)
            found |= new
            stack += new
        return found
