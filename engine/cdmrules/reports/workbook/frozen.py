"""What no formula can follow: where it is frozen, what decided it, and which figures rest on it.

A search, the order of a list and a day at which a year is cut are all taken as they were. Each is watched through the
values that decided it, so that a change which leaves those alone raises no alarm.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import groupby, pairwise
from typing import cast

from cdmrules.evaluation.backends.formulas import is_frozen
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Constant, Input, Table
from cdmrules.language.functions.operations import apply, connect
from cdmrules.language.values import Cell, Plain, Term, Unknown, Value, is_number, plain, terms_in_order, varying_in
from cdmrules.reports.workbook.selection import LONG_ROW, label_order

_WEIGHT = Fraction(1, 100)  # as a discount rate, it gives each year another weight


class Frozen:
    def __init__(self, terms: Evaluation, shown: Iterable[Cell]) -> None:
        self.terms = terms
        self.watched: dict[Cell, list[Term]] = {}  # under each cell that freezes something
        self._checksums: dict[tuple[Term, ...], Term] = {}
        readers: dict[Cell, list[Cell]] = {}
        for cell in terms.reached_from(list(shown)):
            for read in terms.reads.get(cell, ()):
                readers.setdefault(read, []).append(cell)
            if watched := self._by_rows(dict.fromkeys(self._deciding(cell))):
                self.watched[cell] = watched
        self._under: dict[Cell, list[Cell]] = {}
        for origin in self.watched:
            for cell in _above(origin, readers):
                self._under.setdefault(cell, []).append(origin)

    def _by_rows(self, watched: Iterable[Term]) -> list[Term]:
        """The years of one long row are watched through one weighted sum, which any edit changes."""
        rows: dict[object, list[Term]] = {}
        for term in watched:
            rows.setdefault(self._row_of(term), []).append(term)
        found: list[Term] = []
        for row in (
            tuple(sorted(own, key=self._year_of)) if len(own) >= LONG_ROW else tuple(own) for own in rows.values()
        ):
            if len(row) >= LONG_ROW and row not in self._checksums:
                self._checksums[row] = cast(Term, apply("npv", (_WEIGHT, *row)))
            found += [self._checksums[row]] if len(row) >= LONG_ROW else row
        return found

    def _row_of(self, term: Term) -> object:
        """A year of a series or of a statement belongs to a row. Any other term stands alone."""
        pack = self.terms.pack
        if term.cell is None or not is_number(term.value):
            return term
        table = pack.table_of(term.cell[0])
        is_yearly = pack[term.cell[0]].is_series or (table and pack.get(Table, table).statement)
        return (term.cell[0], term.cell[1][:-1]) if is_yearly else term

    @staticmethod
    def _year_of(term: Term) -> tuple[int, int | Fraction, str]:
        return label_order(term.cell[1][-1] if term.cell else None)

    def _deciding(self, cell: Cell) -> Iterator[Term]:
        terms = self.terms
        yield from varying_in(tuple(terms.frozen_values.get(cell, ())))
        if others := terms.apart.get(cell):
            read = [*terms.reached_from([cell]), *(each for other in others for each in other.memo)]
            for each in (each for each in read if isinstance(terms.pack[each[0]], Input | Constant)):
                yield from _inputs_under(terms.memo.get(each, 0))
        for term in _own_terms(cell, terms.memo.get(cell, 0)):
            if is_frozen(term):
                yield from _deciders(term)

    def under(self, cells: Iterable[Cell]) -> list[Cell]:
        """The cells that freeze something on which these rest."""
        return list(dict.fromkeys(origin for cell in cells for origin in self._under.get(cell, ())))


def _deciders(term: Term) -> Iterator[Term]:
    flows = [plain(arg) for arg in term.args]
    signs = [flow > 0 for flow in flows if is_number(flow) and flow]
    if term.op == "irr_count" and all(map(is_number, flows)) and sum(a != b for a, b in pairwise(signs)) < 2:
        # By Descartes' rule, the signs alone then fix the number of rates.
        signs_hold = []
        for sign, run in groupby(zip(term.args, flows, strict=True), lambda pair: _sign(pair[1])):
            args = [arg for arg, _ in run]
            lowest, highest = (apply(end, args) if len(args) > 1 else args[0] for end in ("min", "max"))
            tests = {1: [("gt", lowest)], -1: [("lt", highest)], 0: [("eq", lowest), ("eq", highest)]}[sign]
            signs_hold += [apply(test, (end, 0)) for test, end in tests]
        yield from varying_in(connect("and", signs_hold))
        return
    for arg in term.args:  # an unknown shows no change, though its bounds move
        yield from _inputs_under(arg) if type(plain(arg)) is Unknown else varying_in(arg)


def _sign(flow: Plain) -> int:
    return (flow > 0) - (flow < 0) if is_number(flow) else 0


def _inputs_under(value: Value) -> list[Term]:
    return [term for term in terms_in_order(varying_in(value)) if term.op == "input"]


def _own_terms(cell: Cell, value: Value) -> Iterator[Term]:
    """Down to the other cells that it names."""
    stack, seen = list(varying_in(value)), set()
    while stack:
        if (term := stack.pop()) not in seen and term.cell in (None, cell):
            seen.add(term)
            yield term
            stack += varying_in(term.args)


def _above(origin: Cell, readers: dict[Cell, list[Cell]]) -> set[Cell]:
    found, stack = {origin}, [origin]
    while stack:
        fresh = set(readers.get(stack.pop(), ())) - found
        found |= fresh
        stack += fresh
    return found
