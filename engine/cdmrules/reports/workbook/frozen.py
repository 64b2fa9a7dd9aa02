"""What no formula can follow: where it is frozen, what decided it, and which figures rest on it.

A search, the order of a list and a day at which a year is cut are all taken as they were. Each is watched through the
values that decided it, so that a change which leaves those alone raises no alarm.
"""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from cdmrules.evaluation.backends.formulas import is_frozen
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Constant, Input
from cdmrules.language.functions.operations import apply
from cdmrules.language.values import Cell, Term, Unknown, Value, is_number, plain, terms_in_order, varying_in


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
        self._under: dict[Cell, list[Cell]] = {}
        for origin in self.watched:
            for cell in _above(origin, readers):
                self._under.setdefault(cell, []).append(origin)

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
        for arg, flow in zip(term.args, flows, strict=True):
            yield from varying_in(apply("eq" if not flow else "gt" if is_number(flow) and flow > 0 else "lt", (arg, 0)))
        return
    for arg in term.args:  # an unknown shows no change, though its bounds move
        yield from _inputs_under(arg) if type(plain(arg)) is Unknown else varying_in(arg)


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
