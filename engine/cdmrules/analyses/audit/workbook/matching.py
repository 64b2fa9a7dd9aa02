"""Which of the case's figures and inputs each line of the workbook is, by its labels, its unit and its values."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.workbook.model import Model, are_equal
from cdmrules.common.problems import Place, fault, suggest
from cdmrules.common.text import fold
from cdmrules.evaluation.parts import is_part
from cdmrules.inputs.calculations.book import At
from cdmrules.inputs.calculations.lines import TOTAL, Line, When, lines_of
from cdmrules.language.definitions import Constant, Definition, Figure, Input
from cdmrules.language.symbols import own_symbol
from cdmrules.language.values import Cell, is_number

NO_FIGURE = "none"
SAME_NAME, LIKE_NAME, SOME_WORDS = 0.75, 0.5, 0.3  # shares of their words that two labels have in common
_A_STRAY = 1.5  # times the total, up to which a number may be meant as the total
_A_COPY = 0.02  # by which a copy of a result may be out of date
_SMALL_WORDS = {"of", "the", "a", "in", "from", "for", "and", "by", "y", "per", "year", "annual", "total", "net"}


@dataclass(eq=False)
class Ours:
    """A figure or an input of the case, for one potline, fuel or the like."""

    definition: Definition
    labels: tuple[str, ...]
    values: dict[When, float] = field(default_factory=dict)
    cells: dict[When, Cell] = field(default_factory=dict)

    @property
    def is_given(self) -> bool:
        return not isinstance(self.definition, Figure)

    def value(self, when: When) -> float | None:
        if None in self.values:
            return self.values[None]
        return sum(self.values.values()) if when in (TOTAL, None) else self.values.get(when)

    def behind(self, when: When) -> list[Cell]:
        return [cell for own, cell in self.cells.items() if own in (when, None) or when in (TOTAL, None)]


class Match(NamedTuple):
    line: Line
    ours: Ours
    scale: float  # by which our value becomes the workbook's
    score: float
    is_sure: bool  # its values bear it out, or the case names it

    def wanted(self) -> Iterator[tuple[At, When, float]]:
        for when, at in self.line.cells.items():
            if (value := self.ours.value(when)) is not None:
                yield at, when, value * self.scale


def ours_of(assessment: Assessment) -> list[Ours]:
    evaluation, pack = assessment.evaluation, assessment.pack
    found: dict[tuple[str, tuple[str, ...]], Ours] = {}
    for cell in {**evaluation.reached_from(assessment.roots), **dict(assessment.case.data())}:
        definition = pack[cell[0]]
        is_figure = isinstance(definition, Figure | Input | Constant) and len(cell[1]) == len(definition.axes)
        if is_figure and definition.short_name not in definition.axes and not is_part(pack, cell):
            labels = dict(zip(definition.axes, cell[1], strict=True))
            year = labels.pop(
                next((axis for axis, own in labels.items() if "year" in axis and type(own) is int), ""), None
            )
            if is_number(value := evaluation.value(*cell)) and isinstance(year, int | None):
                others = tuple(str(own) for own in labels.values() if own != "")
                ours = found.setdefault((cell[0], others), Ours(definition, others))
                ours.values[year], ours.cells[year] = float(value), cell
    return list(found.values())


def _words(text: str) -> set[str]:
    return {word.removesuffix("s")[:4] for word in re.findall(r"[^\W_]+", text.casefold()) if word not in _SMALL_WORDS}


def _wordings(line: Line) -> list[set[str]]:
    """The words of each label, of each part of one, and of all together."""
    parts = [own for label in line.labels for own in (label, *re.split(r"[(\[,:)\]]", label))]
    return [words for part in (*parts, " ".join(line.labels)) if (words := _words(part))]


def _digits(value: float) -> str:
    return f"{value:.7g}"


class Matcher:
    def __init__(self, assessment: Assessment, model: Model) -> None:
        self.pack, self.case, self.model = assessment.pack, assessment.case, model
        self.ours = ours_of(assessment)
        self._names = {own: [_words(name) for name in self._names_of(own)] for own in self.ours}
        self._index: dict[str, dict[Ours, None]] = defaultdict(dict)
        for own in self.ours:
            for key in (
                *(word for name in self._names[own] for word in name),
                *map(_digits, own.values.values()),
            ):
                self._index[key][own] = None
        years = {when for own in self.ours if own.definition.name == self.pack.result for when in own.values}
        self.lines = lines_of(model.values, {when for when in years if isinstance(when, int)})
        self._answered = self._stated(self.case.claimed_cells)

    @staticmethod
    def _names_of(ours: Ours) -> list[str]:
        own = ours.definition
        names = [own.short_name, own_symbol(own), own.title, *(own.spec.also if isinstance(own, Input) else ())]
        return [*filter(None, names), *(f"{name} {' '.join(ours.labels)}" for name in names if name and ours.labels)]

    def matches(self) -> list[Match]:
        found = (self._answered[line] if line in self._answered else self._best(line) for line in self.lines)
        matches = [match for match in found if match]
        best = {match.ours: match for match in sorted(matches, key=lambda match: match.score)}
        return [match for match in matches if self._can_stand_beside(match, best[match.ours])]

    def _can_stand_beside(self, match: Match, best: Match) -> bool:
        """A result may be stated twice. But a part of it, or a line with only its label, is another figure."""
        if match is best or match.ours.definition.name not in self.pack.headline:
            return True
        stated = {when: self.model.values[at] for when, at in best.line.cells.items()}
        pairs = ((self.model.values[at], stated.get(when)) for when, at in match.line.cells.items())
        alike = [
            abs(own - other) <= _A_COPY * abs(other)
            for own, other in pairs
            if isinstance(own, float) and isinstance(other, float)
        ]
        if self.model.under(best.line.cells.values()).keys() & match.line.cells.values():
            return all(alike)
        return match.is_sure or any(alike)

    def strays(self, matches: list[Match], totals: list[float]) -> Iterator[tuple[At, Line]]:
        """Cells that are worded like the result and are somewhat above its total, but were not taken for it."""
        names = {self.pack.result, *self.pack.manifest.credits}
        results = [own for own in self.ours if own.definition.name in names]
        words = {word for own in results for name in self._names[own] for word in name}
        taken = {at for match in matches if match.ours in results or match.is_sure for at in match.line.cells.values()}
        for line in self.lines:
            if line not in self._answered and words & _words(" ".join(line.labels)):
                for at in line.cells.values():
                    value = self.model.values[at]
                    is_above = isinstance(value, float) and totals and max(totals) + 1 < value < _A_STRAY * max(totals)
                    if is_above and at not in taken:
                        yield at, line

    def _stated(self, answers: Mapping[str, str]) -> dict[Line, Match | None]:
        """What the case says that a line is, by any of its cells."""
        lines = {fold(str(at)): line for line in self.lines for at in line.cells.values()}
        known = {own.definition.name: own for own in self.ours if not own.labels}
        found: dict[Line, Match | None] = {}
        for cell, name in answers.items():
            line, place = lines.get(fold(cell)), getattr(name, "place", Place(str(self.case.path)))
            if line is None:
                raise fault(
                    place,
                    f"claimed_cells: {self.model.book.path.name} has no number in {cell}.",
                    "Write it like Sheet1!C14.",
                )
            if name != NO_FIGURE and name not in known:
                raise fault(
                    place, f"claimed_cells: '{name}' is no figure of this case.", suggest(name, [*known, NO_FIGURE])
                )
            found[line] = None
            if name in known:
                found[line] = Match(line, known[name], self._best_scale(line, known[name]), 10, True)
        return found

    def _best(self, line: Line) -> Match | None:
        values = [value for at in line.cells.values() if isinstance(value := self.model.values[at], float) and value]
        keys = [*(word for label in line.labels for word in _words(label)), *map(_digits, values)]
        candidates = {own: None for key in keys for own in self._index.get(key, ())}
        wordings = _wordings(line)
        shaped = (own for own in candidates if self._has_its_shape(line, own))
        rated = (self._rated(line, own, self._likeness(wordings, own)) for own in shaped)
        return max(filter(None, rated), key=lambda match: match.score, default=None)

    def _has_its_shape(self, line: Line, ours: Ours) -> bool:
        """A single number can be a total, but only of the headline. A figure with no year is the same in each."""
        if None in ours.values:
            return len({self.model.values[at] for when, at in line.cells.items() if when != TOTAL}) <= 1 + (
                len(line.cells) > 2 and ours.is_given
            )
        return None not in line.cells or ours.definition.name in self.pack.headline

    def _rated(self, line: Line, ours: Ours, likeness: float) -> Match | None:
        size = sum(bool(self.model.values[at]) for at in line.cells.values())
        scale = self._best_scale(line, ours) if likeness else 1.0
        equal, near = (self._agreeing(line, ours, scale, slack) for slack in (0, 0.5))
        is_headline = ours.definition.name in self.pack.headline
        telling = {value for at in line.cells.values() if isinstance(value := self.model.values[at], float) and value}
        by_values = 2 * equal >= size and (
            (equal > 1 and len(telling) > 1) or all(len(_digits(own).strip("0.")) > 4 for own in telling)
        )
        is_sure = bool(equal) and (by_values or (likeness >= SOME_WORDS and 3 * equal >= size))
        if not (
            is_sure or (likeness >= LIKE_NAME and near) or (likeness >= SAME_NAME and (is_headline or ours.is_given))
        ):
            return None
        is_typed = not any(at in self.model.book.formulas for at in line.cells.values())
        score = (2 * equal + near) / max(size, 1) + 1.5 * likeness + 0.4 * (is_typed == ours.is_given)
        return Match(line, ours, scale, score + 0.6 * (is_headline and likeness >= LIKE_NAME), is_sure)

    def _agreeing(self, line: Line, ours: Ours, scale: float, slack: float) -> int:
        """How many of the line's cells are ours, or within that share of it. A zero shows nothing."""
        pairs = (
            (self.model.values[at], value) for at, _, value in Match(line, ours, scale, 0, False).wanted() if value
        )
        return sum(
            isinstance(own, float) and (are_equal(own, value) or abs(own / value - 1) <= slack) for own, value in pairs
        )

    def _likeness(self, wordings: list[set[str]], ours: Ours) -> float:
        return max((len(one & name) / len(one | name) for one in wordings for name in self._names[ours]), default=0)

    def _best_scale(self, line: Line, ours: Ours) -> float:
        return max(self._scales(line, ours), key=lambda scale: self._agreeing(line, ours, scale, 0.5))

    def _scales(self, line: Line, ours: Ours) -> list[float]:
        """1, or what a unit among its labels calls for."""
        units, scales = self.pack.units, [1.0]
        own = units.find(ours.definition.unit or "1")
        for text in (part.strip() for label in line.labels for part in (label, *re.findall(r"[(\[](.*?)[)\]]", label))):
            if (
                own
                and (theirs := units.find(text))
                and theirs.powers == own.powers
                and not (own.offset or theirs.offset)
            ):
                scales.append(float(own.convert(1, theirs)))
        return scales
