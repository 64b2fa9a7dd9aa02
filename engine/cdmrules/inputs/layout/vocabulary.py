"""What a heading means: which column, and in what unit."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from cdmrules.common.text import fold
from cdmrules.inputs.writing.numerals import without_footnote
from cdmrules.language.units import Units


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
    naming: list[str] = field(default_factory=list)  # the columns in which a row may be called anything
    mapped: dict[str, str] = field(default_factory=dict)  # the case's own, which come first

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(self.names.values()))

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
