"""Which heading may be which column. Words suggest it, and the unit and the cells confirm it or rule it out."""

import re
from collections.abc import Iterator
from statistics import median_low
from typing import NamedTuple

from cdmrules.common.problems import Refusal
from cdmrules.common.text import fold
from cdmrules.inputs.files.cells import GridCell
from cdmrules.inputs.layout.headers import has_numbers
from cdmrules.inputs.layout.offers import Offer
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.parsing.choices import match_choice
from cdmrules.inputs.parsing.fiscal import find_fiscal, is_a_time
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.parsing.quantities import is_numeric, read_quantity
from cdmrules.inputs.parsing.ranges import in_range
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.records.spans import DATING
from cdmrules.inputs.tables.columns import Columns
from cdmrules.language.definitions import POSITION, Input

# Points, which are ours. A shared word gives 1, a whole phrase 2 and 1 for each of its words, and a fitting unit 2.
POSSIBLE, LIKELY, CONVINCING, KNOWN = 2, 3, 5, 10
TIMES = frozenset({"year", *DATING})  # the columns that say when
_CONFIRMED = 2
_FILLER = re.compile(r"an?|the|of|in|to|for|from|by|per|and|or|if|its?|is|that|with")
_STEM = 5  # letters by which words are compared


class Pairing(NamedTuple):
    points: float
    column: str
    heading: str


def stems(text: str) -> set[str]:
    words = re.findall(r"[^\W_]+", text.casefold())
    return {
        (word if len(word) < 4 else word.removesuffix("s"))[:_STEM] for word in words if not _FILLER.fullmatch(word)
    }


def points_for_words(text: str, phrases: list[str]) -> float:
    words = stems(text)
    each = ((own, own & words) for own in map(stems, phrases) if own)
    return max((2 + len(own) if shared == own else min(len(shared), 2) for own, shared in each), default=0)


class Matcher:
    def __init__(self, columns: Columns, vocabulary: Vocabulary, values: ValueReader) -> None:
        self.columns, self.vocabulary, self.values, self.pack = columns, vocabulary, values, values.pack

    def pairings(self, offers: list[Offer], names: list[str]) -> list[Pairing]:
        """Every pair that is possible, the best first."""
        known = {offer.heading: own.column for offer in offers if (own := self.vocabulary.match(offer.heading))}
        pairs = (
            Pairing(KNOWN if known.get(offer.heading) == name else self._points(offer, name), name, offer.heading)
            for offer in offers
            for name in names
        )
        return sorted((pair for pair in pairs if pair.points >= POSSIBLE), key=lambda pair: -pair.points)

    @property
    def askable(self) -> list[str]:
        """The columns that a file can give. The others follow from its records, or claim a figure."""
        derived = ("first_day", "last_day", "count", "longest_step")
        inputs = self.columns.inputs
        names = [
            n for n, own in inputs.items() if n != POSITION and own.spec.roll_up not in derived and not own.spec.claims
        ]
        return names + [name for name in self.columns.extra if name in DATING and name != "hour"]

    def _points(self, offer: Offer, name: str) -> float:
        if name not in self.columns.inputs:
            return self._as_dating(offer, name)
        column = self.columns.inputs[name]
        words = re.sub(r"\([^()]*/[^()]*\)", "", offer.heading)  # a unit such as kg/cell names no cells
        named = points_for_words(words, [name, column.title, *column.spec.also, *column.spec.suggested_by])
        if is_numeric(column) and not (named or offer.unit):
            return 0
        confirmed = self._as_figures(offer, column) if is_numeric(column) else self._as_words(offer, column)
        return 0 if confirmed is None else named + confirmed

    def _as_dating(self, offer: Offer, name: str) -> float:
        texts = list(map(str, offer.cells))
        if not _mostly([is_a_time(text) and not _is_a_year(text) for text in texts]):
            return 0
        ends = {"from": r"\b(from|start|opening)\b", "to": r"\b(to|end|until|closing)\b"}
        if name in ends:
            return CONVINCING if re.search(ends[name], offer.heading, re.I) else 0
        return points_for_words(offer.heading, [name, *DATING[name]]) + (LIKELY if name == "date" else 0.5)

    def _as_figures(self, offer: Offer, column: Input) -> float | None:
        """None where the cells are no numbers, the unit does not convert, or the usual figure is out of range."""
        cells = [cell for cell in offer.cells if has_numbers([str(cell)])]
        if 2 * len(cells) < len(offer.cells) or all(_is_a_year(str(cell)) for cell in cells):
            return None
        units = self.pack.units
        word, meanings = units.doubtful_word(offer.unit)
        unit = units.reworded(offer.unit, {word: meanings[0]}) if word else offer.unit if units.find(offer.unit) else ""
        figures = list(self._figures(cells, column, unit))
        if not figures or (unit and not in_range(self.pack, column, median_low(figures))):
            return None
        if not in_range(self.pack, column, median_low(figures)):
            return -0.5
        return _CONFIRMED if unit and (column.unit or column.spec.any_unit) else 0

    def _figures(self, cells: list[GridCell], column: Input, unit: str) -> Iterator[float]:
        for cell in cells[:9]:
            try:
                yield float(read_quantity(self.pack, column, cell, Style(".", unit=unit)).value)
            except Refusal:
                continue

    def _as_words(self, offer: Offer, column: Input) -> float | None:
        texts, kind = [str(cell).strip() for cell in offer.cells], column.spec.type
        if kind == "year":
            return LIKELY if _mostly(list(map(_is_a_year, texts))) else None
        if kind == "date":
            return 1 if _mostly(list(map(is_a_time, texts))) else None
        if kind == "boolean":
            return 0 if len(set(map(fold, texts))) <= 3 and not has_numbers(texts) else None
        if _mostly(list(map(is_a_time, texts))) or (offer.unit and has_numbers(texts)):
            return None
        if kind == "choice":
            choices = self.values.choices(column)
            if _mostly([match_choice(text, choices) is not None for text in texts]):
                return LIKELY
            return None if has_numbers(texts) else 0
        return 1 if column.spec.proper_name and not has_numbers(texts) else 0


def best_of(pairings: list[Pairing]) -> Iterator[tuple[Pairing, bool]]:
    """Each column's heading, the best pairs first, and whether it is likely and has no equal rival."""
    left = pairings
    while left:
        best, *others = left
        rivals = [pair for pair in others if best.column == pair.column or best.heading == pair.heading]
        yield best, best.points >= LIKELY and all(pair.points < best.points for pair in rivals)
        left = [pair for pair in others if pair not in rivals]


def _is_a_year(text: str) -> bool:
    return bool(re.fullmatch(r"(19|20)\d\d", text.strip()) or find_fiscal(text))


def _mostly(facts: list[bool]) -> bool:
    return sum(facts) >= 0.6 * len(facts) > 0
