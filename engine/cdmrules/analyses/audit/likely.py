"""The range that holds 99.9% of what independent roundings give, found by drawing them with a fixed seed."""

from collections.abc import Hashable, Sequence

import numpy as np

from cdmrules.analyses.audit.rounding import equal_by_chance, input_bounds, rounded_terms
from cdmrules.analyses.numbers import as_number
from cdmrules.evaluation.backends.arrays import Program
from cdmrules.evaluation.evaluator import Evaluation, datum_of
from cdmrules.inputs.case import Datum
from cdmrules.language.functions.forms.array import Floats
from cdmrules.language.values import Cell, Term, Value

DRAWS, CHUNK = 20_000, 2_500
OUTSIDE = 0.001
TAIL = round(DRAWS * OUTSIDE / 2)
Range = tuple[float, float]


def likely_ranges(terms: Evaluation, roots: Sequence[Value]) -> list[Range | None]:
    """None for a root that some roundings leave undefined, as by a division by zero."""
    generator = np.random.Generator(np.random.SFC64(0))
    program = Program(roots, [False] * len(roots))
    tails = np.empty((len(roots), 0))
    roundings = _Roundings(terms, generator)
    for _ in range(DRAWS // CHUNK):
        roundings.forget()
        drawn = np.array(program.run(roundings.of(program.inputs), CHUNK), float)
        ordered = np.partition(np.hstack([tails, drawn]), (TAIL - 1, -TAIL), axis=1)  # NaN goes last
        tails = np.hstack([ordered[:, :TAIL], ordered[:, -TAIL:]])
    ends = zip(tails[:, :TAIL].max(axis=1).tolist(), tails[:, TAIL:].min(axis=1).tolist(), strict=True)
    return [(low, high) if np.isfinite([low, high]).all() else None for low, high in ends]


class _Roundings:
    """Draws, a chunk at a time. A value that rows repeat was rounded once, so it is drawn once."""

    def __init__(self, terms: Evaluation, generator: np.random.Generator) -> None:
        self.terms, self.generator, self.by_chance = terms, generator, equal_by_chance(terms.case)
        self._inner: dict[Evaluation, _Roundings] = {}
        self._drawn: dict[Hashable, Floats] = {}

    def forget(self) -> None:
        self._drawn.clear()
        for inner in self._inner.values():
            inner.forget()

    def of(self, inputs: Sequence[Term]) -> list[Floats]:
        return [self._linked(term) if datum_of(term).linked else self._written(term) for term in inputs]

    def _rounding_of(self, cell: Cell, datum: Datum) -> Hashable:
        return datum if cell in self.by_chance else (cell[0], datum.value, datum.half_digit)

    def _written(self, term: Term) -> Floats:
        assert term.cell is not None
        datum, value = datum_of(term), float(as_number(term.value))
        if (key := self._rounding_of(term.cell, datum)) not in self._drawn:
            low, high = map(float, input_bounds(self.terms, term))
            if datum.scatter:  # of many records, whose roundings mostly cancel
                self._drawn[key] = np.clip(self.generator.normal(value, datum.scatter(), CHUNK), low, high)
            else:
                self._drawn[key] = self.generator.uniform(low, high, CHUNK)
        return self._drawn[key]

    def _linked(self, term: Term) -> Floats:
        """A figure of another case varies as that case's own roundings do."""
        assert term.cell is not None
        linked, figure = self.terms.link(self.terms.pack[term.cell[0]], datum_of(term), term.cell)
        if linked not in self._inner:
            self._inner[linked] = _Roundings(rounded_terms(linked.case), self.generator)
        inner = self._inner[linked]
        program = Program([inner.terms.cell(figure)], [False])
        return np.asarray(program.run(inner.of(program.inputs), CHUNK)[0], float)
