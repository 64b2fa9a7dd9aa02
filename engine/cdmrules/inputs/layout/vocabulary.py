"""What a heading means: which column, and in what unit."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from cdmrules.common.text import fold
from cdmrules.inputs.layout.heading_units import has_scale, plain_heading, together, unit_in
from cdmrules.language.days import JANUARY, YearStart
from cdmrules.language.units import Unit, Units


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
    amounts: list[str] = field(default_factory=list)  # the columns that add up
    mapped: dict[str, str] = field(default_factory=dict)  # the case's own, which come first
    claimed: set[str] = field(default_factory=set)  # the columns that the case gives a heading, or says have none
    details: set[str] = field(default_factory=set)  # optional figures that only explain an amount of money
    declared: dict[str, str] = field(default_factory=dict)  # the pack's unit for each numeric column
    is_statement: bool = False  # the table holds cash flows, whose years may be counted or be dates
    year_start: YearStart = JANUARY  # by which a date that heads a column is a year
    money: set[str] = field(default_factory=set)
    usual: list[str] = field(default_factory=list)  # the columns that are neither optional nor have a default
    optional: set[str] = field(default_factory=set)  # the labels that a row may leave out
    splitting: list[str] = field(default_factory=list)  # the column in which rows with the same labels may differ
    describing: list[str] = field(default_factory=list)  # words, other than labels, that each row should give
    is_log: bool = False  # its rows are events, which may share their labels

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(self.names.values()))

    def words_for(self, column: str) -> list[str]:
        """The column's names, folded."""
        return [name for name, own in self.names.items() if own == column]

    def add(self, column: str, *names: str) -> None:
        for name in (column, *names):
            self.names.setdefault(fold(name), column)

    def measures(self, column: str, unit: str) -> bool:
        """Whether the column can be in that unit. A bare scale fits only money."""
        known = self.units.find(unit)
        if known is None or column not in self.declared:
            return False
        if column in self.money:
            return Unit(powers=known.powers) in self.units.currencies or (not known.powers and has_scale(unit))
        declared = self.units.parse(self.declared[column])
        return bool(known.powers) and known.powers in (declared.powers, self.units.physical(declared).powers)

    def _named(self, text: str) -> str | None:
        word = fold(text)
        column = self.mapped.get(word) or self.names.get(word)
        return column if word in self.mapped or column not in self.claimed else None

    def _split(self, text: str) -> list[tuple[str, str]]:
        """Ways to read a heading as a name and a unit, the longest name first."""
        text = plain_heading(text, self.units)
        cuts = [(m.start(), m[0]) for m in re.finditer(r"[,(\[_ ]", text)][::-1]
        ways = []
        for at, mark in cuts:
            rest = text[at + 1 :].strip()
            rest = re.sub(r"^in ", "", rest[:-1] if mark in "([" and rest.endswith((")", "]")) else rest)
            rest = rest.replace("_per_", "/")
            if rest and (mark in ",([" or self.units.find(rest) or unit_in(rest, self.units) == rest):
                ways.append((text[:at], rest))
        ways += [(text[m.end() :], text[: m.start()]) for m in re.finditer(" ", text) if self._leads(text[: m.start()])]
        # Folding drops signs such as '%', so a unit must be split off before the whole is tried as a name.
        return [*ways, (text, "")] if re.search("[%‰$€£₹¥]", text) else [(text, ""), *ways]

    def _leads(self, start: str) -> bool:
        """Whether the unit comes first, as in "GWh generation"."""
        return len(start) < 20 and self.units.find(start) is not None and unit_in(start, self.units) == start

    def match(self, upper: str, lower: str = "") -> Heading | None:
        text = " ".join(f"{upper} {lower}".split())
        if not text:
            return None
        bare = plain_heading(lower, self.units).strip("()[]")
        if bare and upper and self.units.find(bare) and (found := self.match(upper)):
            return Heading(found.column, together([found.unit, "" if bare == "-" else bare], self.units), text)
        for name, unit in self._ways(upper, lower):
            if column := self._named(name) or self._named(plain_heading(name, self.units)):
                if fold(name) in self.mapped and self.names.get(fold(name)) != column:  # the user's words may hold one
                    own = unit_in(text if fold(text) == fold(name) else name, self.units)
                    unit = together([own, unit], self.units) if not unit or has_scale(own) else unit
                if self._is_physical_detail(column, unit):
                    return None
                return Heading(column, unit if column in self.numeric else "", text)
        return None

    def _is_physical_detail(self, column: str, unit: str) -> bool:
        """True of "Price (USD/MWh)" beside the amounts. Its unit cannot be read, so it is an extra column."""
        if column not in self.details or unit in ("", "%"):
            return False
        return column not in self.money or re.search("/| per ", unit) is not None

    def _ways(self, upper: str, lower: str) -> list[tuple[str, str]]:
        ways = self._split(upper or lower)
        if not (upper and lower and upper != lower):
            return [*ways, (upper or lower, "")]
        below, above = self._split(lower), unit_in(upper, self.units)
        pairs = [(a, b, together([u, v], self.units)) for a, u in ways for b, v in below]
        alone = [
            (name, together([above, unit], self.units) if has_scale(above) else unit or above)
            for name, unit in below
            if not unit or self._named(name) in self.numeric  # "Month (t)", under "Output", is no month
        ]
        return [(name, unit) for a, b, unit in pairs for name in (f"{b} {a}", f"{a} {b}")] + alone
