"""Finding a table's header in a grid, and what each heading means."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from cdmrules.common.text import fold
from cdmrules.inputs.files.grids import HEAD
from cdmrules.inputs.writing.numerals import without_footnote
from cdmrules.language.units import Units

_NUMBER = re.compile(r"\s*[-+]?[\d.,]*\d[\d.,\s]*%?\s*")
_YEAR = re.compile(r"\s*(18[5-9]\d|19\d\d|2[01]\d\d)\s*")


class Heading(NamedTuple):
    column: str
    unit: str = ""
    text: str = ""


@dataclass
class Vocabulary:
    """The names under which a table's columns may appear."""

    units: Units
    names: dict[str, str] = field(default_factory=dict)
    numeric: set[str] = field(default_factory=set)
    mapped: dict[str, str] = field(default_factory=dict)  # the case's own, which come first

    def add(self, column: str, *names: str) -> None:
        for name in (column, *names):
            self.names.setdefault(fold(name), column)

    def _named(self, text: str) -> str | None:
        word = fold(text)
        column = self.mapped.get(word) or self.names.get(word)
        return column if word in self.mapped or column not in self.mapped.values() else None

    def _split(self, text: str) -> list[tuple[str, str]]:
        """Ways to read a heading as a name and a unit, the longest name first."""
        whole = " ".join(text.split())[:200]
        text = without_footnote(whole)
        mark = whole[len(text) :].strip(" ()[]")
        text = whole if mark.isalpha() and self.units.find(mark) else text  # "(t)" and "[kt]" are no footnotes
        cuts = [(m.start(), m[0]) for m in re.finditer(r"[,(\[_ ]", text)][::-1]
        ways = []
        for at, mark in cuts:
            rest = text[at + 1 :].strip()
            rest = re.sub(r"^in ", "", rest[:-1] if mark in "([" and rest.endswith((")", "]")) else rest)
            if rest and (mark in ",([" or self.units.find(rest.replace("_per_", "/"))):
                ways.append((text[:at], rest.replace("_per_", "/")))
        # Folding drops '%', so a unit must be split off before the whole is tried as a name.
        return [*ways, (text, "")] if "%" in text else [(text, ""), *ways]

    def match(self, upper: str, lower: str = "") -> Heading | None:
        text = f"{upper} {lower}".strip()
        if not text:
            return None
        bare = lower.strip().strip("()[]")
        if bare and upper and self.units.find(bare) and (found := self.match(upper)):
            return Heading(found.column, bare, text)
        ways = self._split(upper or lower)
        if upper and lower and upper != lower:
            pairs = [(a, b, u or v) for a, u in ways for b, v in self._split(lower)]
            ways = [(name, unit) for a, b, unit in pairs for name in (f"{b} {a}", f"{a} {b}")] + self._split(lower)
        for name, unit in ways:
            if column := self._named(name):
                own = fold(text) in self.mapped
                if own and not unit:
                    unit = next((u for _, u in self._split(upper or lower) if u and self.units.find(u)), "")
                return Heading(column, unit if column in self.numeric else "", text)
        return None


class Header(NamedTuple):
    start: int  # the first row of data
    headings: dict[int, Heading]
    texts: list[str]

    @property
    def score(self) -> int:
        return len({heading.column for heading in self.headings.values()})


def find_header(rows: list[list[str]], vocabulary: Vocabulary) -> Header:
    """The row, or pair of rows, that names the most columns."""
    best = Header(0, {}, [])
    for index, row in enumerate(rows[:HEAD]):
        if _has_numbers(row):
            if best.score > 1:
                break
            continue
        options = [_read(row, [], index + 1, vocabulary)]
        if best.score > 1 and index >= best.start and any(row) and not options[0].score:
            break  # the data have begun
        below = rows[index + 1] if index + 1 < len(rows) else []
        if any(below) and not _has_numbers(below):
            double = _read(row, below, index + 2, vocabulary)
            only_units = all(vocabulary.units.find(cell.strip().strip("()[]")) for cell in below)
            if double.score > options[0].score or only_units:
                options.insert(0, double)
        best = max([best, *options], key=lambda header: header.score)
    return best


def _has_numbers(row: list[str]) -> bool:
    return any(_NUMBER.fullmatch(cell[:40]) for cell in row)


def _read(upper: list[str], lower: list[str], start: int, vocabulary: Vocabulary) -> Header:
    headings, texts, spanning = {}, [], ""
    for index in range(max(len(upper), len(lower))):
        top, bottom = (row[index].strip() if index < len(row) else "" for row in (upper, lower))
        spanning = top or (spanning if bottom else "")
        texts.append(" ".join(dict.fromkeys(filter(None, (spanning, bottom)))))
        if heading := vocabulary.match(spanning, "" if bottom == spanning else bottom):
            headings[index] = heading
    return Header(start, headings, texts)


def years_across(rows: list[list[str]]) -> tuple[int, dict[int, str]] | None:
    """The row that holds years as headings, and the year of each such column."""
    for index, row in enumerate(rows[:HEAD]):
        years = {at: cell.strip() for at, cell in enumerate(row) if _YEAR.fullmatch(without_footnote(cell.strip()))}
        if years and min(years) > 0 and not _has_numbers([c for at, c in enumerate(row) if at not in years]):
            return index, years
        if _has_numbers(row):
            break
    return None
