"""Looks for changes to a case under which one failed rule no longer fails."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from fractions import Fraction
from itertools import combinations, starmap
from typing import NamedTuple

from cdmrules.analyses.margins.other_values import FREEST_FIRST, is_changeable, nature_of, other_values
from cdmrules.analyses.margins.traces import Traces
from cdmrules.analyses.turning import fine_step, first_turn, steps_allowed
from cdmrules.common.problems import InputError
from cdmrules.common.text import Number, exact
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import Set, what_if
from cdmrules.inputs.case import Given
from cdmrules.language.definitions import Input
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.values import Cell, is_number

Moves = dict[Cell, Given]
MOST_STEPS = 400_000  # of evaluation, over all trials for one case
LEAST_STEPS = 200  # charged for a trial
MOST_CELLS = 40  # of one nature
MOST_NUMBERS = 12
MOST_PAIRED = 5
DEEPEST = 4
LONGEST_SLIP = 1826  # days; a date of the past that is five years out is another project, not a slip of entry


class Turn(NamedTuple):
    cell: Cell
    share: Fraction  # the size of the change, in proportion
    moves: Moves


class Budget:
    """The steps that a search for remedies may take. Counts, and not seconds, give one answer on every machine."""

    def __init__(self) -> None:
        self.left, self.ran_out = MOST_STEPS, False

    def allows_more(self) -> bool:
        self.ran_out |= self.left <= 0
        return not self.ran_out


class Search:
    def __init__(self, base: Evaluation, rule: Cell, budget: Budget) -> None:
        self.base, self.rule, self.pack, self.budget = base, rule, base.pack, budget
        self.cells = self._inputs_under(base)

    def remedies(self) -> Iterator[Moves]:
        """One input before several, the freest nature first, and of numbers the least change in proportion."""
        natures = [[cell for cell in self.cells if nature_of(self.pack, cell) == own] for own in FREEST_FIRST]
        for cells in natures:
            yield from self._single(cells[:MOST_CELLS])
        for cells in natures:
            yield from self._columns(cells)
        nearest = self._freest_first(self.cells[:MOST_PAIRED])
        yield from self._in_turn({}, nearest, set(self.cells))
        for first, second in combinations(nearest, 2):
            for value in other_values(self.base, first):
                yield from self._single([second], {first: value})
            if not any(True for _ in other_values(self.base, first)):
                for value in other_values(self.base, second):
                    yield from self._single([first], {second: value})

    def _freest_first(self, cells: list[Cell]) -> list[Cell]:
        return sorted(cells, key=lambda cell: FREEST_FIRST.index(nature_of(self.pack, cell)))

    def _inputs_under(self, evaluation: Evaluation) -> list[Cell]:
        """The inputs that the rule read, the nearest to it first."""
        seen, queue = {self.rule}, [self.rule]
        for cell in queue:
            fresh = [read for read in evaluation.reads.get(cell, ()) if read not in seen]
            seen.update(fresh)
            queue += fresh
        cells = [cell for cell in queue if is_changeable(self.base, cell)]
        # One year's figure in a long series is no remedy, and to try each would take long.
        counts = Counter(name for name, _ in cells if self.pack.get(Input, name).spec.type == "number")
        return [cell for cell in cells if counts[cell[0]] <= MOST_CELLS]

    def _trial(self, moves: Moves) -> Evaluation | None:
        """Evaluates the rule with these moves. None once the work is spent, or if a far value passes a limit."""
        if not self.budget.allows_more():
            return None
        trial = what_if(self.base, starmap(Set, moves.items()))
        try:
            trial.outcome(self.rule)
        except InputError:
            return None
        finally:
            self.budget.left -= max(trial.steps, LEAST_STEPS)
        return trial

    def _clears(self, moves: Moves) -> bool:
        return self._is_clear_in(self._trial(moves))

    def _is_clear_in(self, trial: Evaluation | None) -> bool:
        return trial is not None and trial.outcome(self.rule) in ("pass", "not_applicable")

    def _single(self, cells: list[Cell], made: Moves | None = None) -> Iterator[Moves]:
        made = made or {}
        for cell in cells:
            options = (made | {cell: value} for value in other_values(self.base, cell))
            yield from filter(self._clears, options)
        measured = [cell for cell in cells if self.pack.get(Input, cell[0]).spec.type in ("number", "integer", "date")]
        # An input that declares a margin is the one that the pack expects to decide the verdict.
        declared = [cell for cell in measured if self.pack[cell[0]].margins]
        for group in (declared, [cell for cell in measured if cell not in declared]):
            yield from self._least_first(group[:MOST_NUMBERS], made)

    def _least_first(self, cells: list[Cell], made: Moves) -> Iterator[Moves]:
        """The least change is mostly taken, so no cell is moved further than that until another is asked for."""
        least: Turn | None = None
        for cell in cells:
            least = self._turn([cell], made, below=least.share if least else None) or least
        if least:
            yield least.moves
            others = [turn for cell in cells if cell != least.cell and (turn := self._turn([cell], made))]
            yield from (turn.moves for turn in sorted(others, key=lambda turn: turn.share))

    def _turn(self, cells: list[Cell], made: Moves, below: Fraction | None = None) -> Turn | None:
        """Moves the first cell by steps, and the others to the same value."""
        definition, present = self.pack.get(Input, cells[0][0]), self.base.value(*cells[0])
        numbers = [own for own in (present if isinstance(present, tuple) else (present,)) if is_number(own)]
        step: Number = 1
        if isinstance(present, date):
            size = 3650
            ways = {1: (date.max - present).days // 2, -1: (present - date.min).days // 2}
            if nature_of(self.pack, cells[0]) == "past":
                ways = {way: min(most, LONGEST_SLIP) for way, most in ways.items()}
        elif numbers:
            step = 1 if definition.spec.type == "integer" else fine_step(min(numbers))
            size, ways = (
                max(int(magnitude(min(numbers)) / step), 100),
                steps_allowed(self.pack, definition, min(numbers), step),
            )
        else:
            return None

        def moves(steps: int) -> Moves:
            if isinstance(present, date):
                return made | dict.fromkeys(cells, present + timedelta(steps))
            value = exact(min(numbers) + steps * step)
            return made | dict.fromkeys(cells, (value,) if definition.spec.many else value)

        if (
            nature_of(self.pack, cells[0]) == "estimate"
            and numbers
            and min(numbers)
            and definition.spec.type == "number"
        ):
            ways = {way: min(most, size // 2) for way, most in ways.items()}  # beyond half, it is another project
        if below:
            ways = {way: min(most, math.ceil(below * size) - 1) for way, most in ways.items()}
        steps = self._first_clear(moves, [size // 4, size, size * 10], ways)
        return None if steps is None else Turn(cells[0], Fraction(abs(steps), size), moves(steps))

    def _first_clear(self, moves: Callable[[int], Moves], probes: list[int], ways: dict[int, int]) -> int | None:
        traces = Traces(self.base)

        def clears(steps: int) -> bool:
            if not steps:
                return False
            if trial := self._trial(moves(steps)):
                traces.keep(steps, trial)
            return self._is_clear_in(trial)

        return first_turn(clears, probes, ways, aim=traces.aim)

    def _columns(self, cells: list[Cell]) -> Iterator[Moves]:
        """One value in several rows of a column. Each row that is not needed is then put back."""
        for name in dict.fromkeys(name for name, key in cells if key):
            rows = [cell for cell in cells if cell[0] == name][:MOST_CELLS]
            values = dict.fromkeys(value for cell in rows for value in other_values(self.base, cell))
            options: list[Moves] = [dict.fromkeys(rows, value) for value in values]
            if len(rows) > 1 and not values and (turn := self._turn(rows, {})):
                options.append(turn.moves)
            yield from map(self._fewest, filter(self._clears, options if len(rows) > 1 else []))

    def _fewest(self, moves: Moves) -> Moves:
        for cell in list(moves):
            rest = {own: value for own, value in moves.items() if own != cell}
            moves = rest if rest and self._clears(rest) else moves
        return moves

    def _in_turn(self, made: Moves, cells: list[Cell], known: set[Cell]) -> Iterator[Moves]:
        """A rule stops reading at its first unmet condition, so a change that makes it read on is progress."""
        for cell in cells if len(made) < DEEPEST else []:
            values = list(other_values(self.base, cell)) or self._extremes(cell)
            for moves in (made | {cell: value} for value in values):
                if (trial := self._trial(moves)) is None:
                    continue
                if fresh := [own for own in self._inputs_under(trial) if own not in known][:MOST_PAIRED]:
                    yield from map(self._least, self._single(self._freest_first(fresh), moves))
                    yield from self._in_turn(moves, self._freest_first(fresh), known | set(fresh))

    def _extremes(self, cell: Cell) -> list[Given]:
        """A value far below a number and one far above, to be drawn back once the rule passes."""
        if not is_number(present := self.base.value(*cell)) or self.pack.get(Input, cell[0]).spec.type == "year":
            return []
        step = 1 if self.pack.get(Input, cell[0]).spec.type == "integer" else fine_step(present)
        ways = steps_allowed(self.pack, self.pack[cell[0]], present, step)
        return [exact(present + way * min(most, 1000) * step) for way, most in ways.items() if most]

    def _least(self, moves: Moves) -> Moves:
        for cell in [cell for cell, value in moves.items() if is_number(value)]:
            moves = turn.moves if (turn := self._turn([cell], moves)) else moves
        return self._fewest(moves)
