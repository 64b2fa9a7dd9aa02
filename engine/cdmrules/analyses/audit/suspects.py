"""The usual mistakes, each tried to see whether it reproduces a claim."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.assumed import chosen, meanings_of
from cdmrules.analyses.assessment.verdict import verdict_of
from cdmrules.analyses.audit.check import Check
from cdmrules.analyses.audit.claimant import Claimant
from cdmrules.analyses.audit.trials import Trial, Trials
from cdmrules.analyses.numbers import as_number
from cdmrules.common.text import Number
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import Change, Hold, Set, SetRow
from cdmrules.inputs.case import Claim
from cdmrules.language.definitions import Figure, Gate, Input, Rule
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.values import Cell, Plain, Term, Unknown, is_number, plain

SCALES = (1000, 100, Fraction(1, 100), Fraction(1, 1000))
MOST_ROWS = 8  # tried in full for one claim, the likeliest first
CHANCE = Fraction(1, 50)  # of the gap: a match that is looser than this could be luck


def recompute(evaluation: Evaluation, claim: Claim, cells: list[Cell]) -> Plain:
    if claim.name == "verdict":
        return verdict_of(evaluation)
    if not cells:
        return Unknown()
    if isinstance(evaluation.pack[claim.name], Rule | Gate):
        return evaluation.outcome(cells[0])
    return plain(evaluation.total(cells))


@dataclass
class Suspects:
    """The usual mistakes, tried for one claim that differs."""

    assessment: Assessment
    claimant: Claimant
    check: Check
    below: dict[Cell, None]  # the cells that it rests on
    above: list[Check]  # the claims among those, which stand above it in a document
    slack: Number  # their rounding
    terms: Callable[[], Evaluation]  # with the given inputs as variables

    def reproducing(self, thorough: bool) -> Iterator[str]:
        if not self._is_almost_nothing:
            yield from self._other_readings()
        if not self.check.is_number:
            return
        yield from off_by_a_factor(self.check)
        yield from self._terms_left_out()
        if not self.is_telling:
            return
        if part := self._part_left_out():
            yield part
        elif thorough:
            yield from self._rows_left_out()

    @property
    def _is_almost_nothing(self) -> bool:
        """Any mistake that is large enough would give such a claim."""
        claimed, computed, digit = self.check.claimed, self.check.computed, 2 * self.check.half_digit
        return is_number(claimed) and is_number(computed) and magnitude(claimed) < 10 * digit < magnitude(computed) / 10

    @property
    def is_telling(self) -> bool:
        """Whether the claim has digits enough to tell one row or input from the many that are tried."""
        claimed, computed = self.check.claimed, self.check.computed
        if not (is_number(claimed) and is_number(computed)):
            return False
        return 2 * self.check.half_digit <= CHANCE * min(magnitude(claimed - computed), magnitude(claimed))

    @cached_property
    def _trials(self) -> Trials:
        return Trials([self.terms().total(self.check.cells)], [False])

    def _reproduces(self, *changes: Change) -> bool:
        """Whether these changes give the claim, starting from the inputs or else from the claims above it."""

        def given(taken: list[Check], slack: Number) -> bool:
            found = recompute(self.claimant.taking(taken, *changes), self.check.claim, self.check.cells)
            return self.check.matches(found, slack)

        return given([], 0) or (bool(self.above) and given(self.above, self.slack))

    def _other_readings(self) -> Iterator[str]:
        case = self.assessment.case
        for name in dict.fromkeys(name for name, _ in self.below):
            if isinstance(option := case.pack[name], Input) and option.is_option:
                current = chosen(self.assessment.evaluation, option)
                for choice, reading in meanings_of(option).items():
                    if choice != current and self._reproduces(Set((name, ()), choice)):
                        yield f"{name} = {choice} ({reading})"

    def _terms_left_out(self) -> Iterator[str]:
        """Figures that the pack marks as often forgotten: all that share a description, or any one of them."""
        case = self.assessment.case
        marked: dict[str, list[Cell]] = {}
        for cell in self.below:
            if isinstance(figure := case.pack[cell[0]], Figure) and figure.spec.suspect:
                marked.setdefault(figure.spec.suspect, []).append(cell)
        for text, cells in marked.items():
            each = [[cell for cell in cells if cell[0] == name] for name in dict.fromkeys(name for name, _ in cells)]
            if any(self._reproduces(*(Hold(cell, 0) for cell in zeroed)) for zeroed in [cells, *each]):
                yield text

    def _part_left_out(self) -> str | None:
        check, evaluation = self.check, self.assessment.evaluation
        cells = check.cells if len(check.cells) > 1 else []
        for taken, slack in (([], 0), (self.above, self.slack)) if cells else ():
            source = self.claimant.taking(taken) if taken else evaluation
            total = plain(source.total(cells))
            for cell in cells:
                if is_number(total) and is_number(part := source.value(*cell)) and check.matches(total - part, slack):
                    return f"{evaluation.pack.label(cell)} left out of the total"
        return None

    def _rows_left_out(self) -> Iterator[str]:
        case = self.assessment.case
        for table, key in self._likeliest_rows():
            if self._reproduces(SetRow(table, key, None)):
                yield f"the row {case.pack.label((table, key))} left out of the total"

    def _likeliest_rows(self) -> list[Cell]:
        """Leaving a row out does much the same as setting one of its numbers to 0."""
        case, inputs = self.assessment.case, self._trials.inputs
        gaps = np.abs(self._trials.run([Trial([term], 0) for term in inputs])[0] - float(as_number(self.check.claimed)))
        near = float(magnitude(as_number(self.check.claimed) - as_number(self.check.computed))) / 2
        cells = (inputs[at].cell for at in np.argsort(gaps, kind="stable").tolist() if not gaps[at] > near)
        rows = dict.fromkeys((case.pack.table_of(cell[0]), cell[1]) for cell in cells if cell)
        return [(table, key) for table, key in rows if key in case.tables.get(table, {})][:MOST_ROWS]

    def inputs_off_by_a_factor(self) -> Iterator[str]:
        """An input counts only if one factor alone reproduces the claim. Counts and years have no other unit."""
        pack, check = self.assessment.pack, self.check
        inputs = [term for term in self._trials.inputs if _is_measured(pack[term.cell[0]] if term.cell else None, term)]
        values = self._trials.run([Trial([term], float(scale)) for term in inputs for scale in SCALES])[0]
        hits = np.abs(values.reshape(-1, len(SCALES)) - float(as_number(check.claimed))) <= float(2 * check.half_digit)
        for term, row in zip(inputs, hits, strict=True):
            if row.sum() == 1 and term.cell:
                yield f"{pack.label(term.cell)} taken {_too(SCALES[int(row.argmax())])}"


def _is_measured(definition: object, term: Term) -> bool:
    return isinstance(definition, Input) and definition.spec.type == "number" and term.value != 0


def _too(scale: Number) -> str:
    return f"too large by a factor of {scale:,}" if scale > 1 else f"too small by a factor of {int(1 / scale):,}"


def off_by_a_factor(check: Check) -> Iterator[str]:
    """Kilograms for tonnes, or per cent for a fraction. A claim of one digit could land anywhere."""
    claimed = as_number(check.claimed)
    if magnitude(claimed) < 20 * check.half_digit or check.spans(0, 0):
        return
    for scale in SCALES:
        if check.spans(Fraction(claimed) / scale, Fraction(check.half_digit) / scale):
            yield f"a figure {_too(scale)}"
