"""The usual mistakes, each tried to see whether it reproduces a claim."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.checks import Check, recompute
from cdmrules.analyses.numbers import as_number
from cdmrules.analyses.options import chosen, readings_of, with_choice
from cdmrules.common.text import Number
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.readings.intervals import intervals
from cdmrules.inputs.case import Case
from cdmrules.language.definitions import Figure, Input
from cdmrules.language.functions.bounds import Bounds
from cdmrules.language.values import Cell, Term, Value, terms_in_order

FACTORS = (1000, 100)
MOST_TRIALS = 150  # rows or inputs tried for one claim


def taking_as_claimed(case: Case, checks: Sequence[Check]) -> Evaluation:
    """An evaluation that takes these claims in place of what it would compute."""
    evaluation = Evaluation(case)
    for check in checks:
        if len(check.cells) != 1 or check.claimed is None:
            continue
        if check.is_number or isinstance(case.pack[check.claim.name], Figure):
            evaluation.memo[check.cells[0]] = check.claimed
    return evaluation


@dataclass
class Suspects:
    """For one claim that differs."""

    assessment: Assessment
    check: Check
    below: dict[Cell, None]  # the cells that it rests on
    above: list[Check]  # the claims among those, which stand above it in a document
    slack: Number  # their rounding

    def reproducing(self, thorough: bool) -> Iterator[str]:
        yield from self._other_readings()
        if not self.check.is_number:
            return
        yield from off_by_a_factor(self.check)
        yield from self._terms_left_out()
        if part := self._part_left_out():
            yield part
        elif thorough:
            yield from self._rows_left_out()

    def _reproduces(self, case: Case, zeroed: Sequence[Cell] = (), cells: list[Cell] | None = None) -> bool:
        """From the inputs, or else from the claims above it."""

        def given(taken: list[Check], slack: Number) -> bool:
            evaluation = taking_as_claimed(case, taken)
            evaluation.memo.update(dict.fromkeys(zeroed, 0))
            found = recompute(evaluation, self.check.claim, self.check.cells if cells is None else cells)
            return self.check.matches(found, slack)

        return given([], 0) or (bool(self.above) and given(self.above, self.slack))

    def _other_readings(self) -> Iterator[str]:
        case = self.assessment.case
        for name in dict.fromkeys(name for name, _ in self.below):
            if isinstance(option := case.pack[name], Input) and option.is_option:
                current = chosen(self.assessment.evaluation, option)
                for choice, reading in readings_of(option).items():
                    if choice != current and self._reproduces(with_choice(case, option, choice)):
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
            if any(self._reproduces(case, zeroed) for zeroed in [cells, *each]):
                yield text

    def _part_left_out(self) -> str | None:
        case, cells = self.assessment.case, self.check.cells
        for left_out in cells[:MOST_TRIALS] if len(cells) > 1 else []:
            if self._reproduces(case, cells=[cell for cell in cells if cell != left_out]):
                return f"{case.pack.label(left_out)} left out of the total"
        return None

    def _rows_left_out(self) -> Iterator[str]:
        case = self.assessment.case
        rows = dict.fromkeys((case.pack.table_of(name), key) for name, key in self.below)
        for table, key in [(table, key) for table, key in rows if key in case.tables.get(table, {})][:MOST_TRIALS]:
            changed = case.copy()
            del changed.tables[table][key]
            if self._reproduces(changed):
                yield f"the row {case.pack.label((table, key))} left out of the total"


def off_by_a_factor(check: Check) -> Iterator[str]:
    """Kilograms for tonnes, or per cent for a fraction."""
    claimed = as_number(check.claimed)
    for factor in FACTORS:
        for scale, word in ((Fraction(1, factor), "large"), (Fraction(factor), "small")):
            if claimed and check.spans(claimed * scale, check.half_digit * scale):
                yield f"a figure too {word} by a factor of {factor:,}"


def inputs_off_by_a_factor(terms: Evaluation, check: Check) -> Iterator[str]:
    """`terms` has the given inputs lifted."""
    root = terms.total(check.cells)
    for suspect in [term for term in terms_in_order([root]) if term.op == "input"][:MOST_TRIALS]:
        for factor in FACTORS:
            scales: dict[str, Number] = {"large": factor, "small": Fraction(1, factor)}
            for word, scale in scales.items():
                if check.matches(_with_scaled(root, suspect, scale)) and suspect.cell:
                    yield f"{terms.pack.label(suspect.cell)} taken too {word} by a factor of {factor:,}"


def _with_scaled(root: Value, suspect: Term, scale: Number) -> Number | float | None:
    """Intervals of no width recompute a term far sooner than a new evaluation would."""

    def point(term: Term) -> Bounds:
        value = as_number(term.value) * scale if term is suspect else as_number(term.value)
        return value, value

    found = intervals([root], point)[0]
    return found[0] if found else None
