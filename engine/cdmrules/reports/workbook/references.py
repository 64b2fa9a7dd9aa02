"""Formulas name cells by tokens until the rows are numbered, and then by names, addresses and ranges.

A token looks like an address, so the formula forms join consecutive steps into ranges as they would real cells.
"""

import re
from collections.abc import Callable, Container, Iterator
from itertools import pairwise

from xlsxwriter.utility import xl_rowcol_to_cell

from cdmrules.language.values import Plain
from cdmrules.reports.workbook.addresses import quoted
from cdmrules.reports.workbook.plan import Captions, Entry, Group, Line

_FIRST = 10_000_000  # past a sheet's last row. Tokens have one length, so a formula is cut alike in every year
_TOKEN = r"Z\d{8}"
_PIECE = re.compile(
    rf""""[^"]*"|'[^']*'|(?P<opens>[A-Z][A-Z.]*\(|\()|(?P<closes>\))"""
    rf"|(?P<tokens>(?<=[(,]){_TOKEN}(?:[,:]{_TOKEN})*(?=[,)])|{_TOKEN}(?::{_TOKEN})?)"
)
_TAKE_ANY_RANGES = {"SUM(", "MIN(", "MAX(", "AND(", "OR(", "MEDIAN("}
_MOST_RANGES = 12  # in one call; more are gathered in rows of their own


def _rewritten(formula: str, change: Callable[[list[int], bool], str]) -> str:
    """`change` gets each run of tokens, and whether it may be cut into ranges in any way."""
    calls = [""]

    def piece(found: re.Match[str]) -> str:
        if found["opens"]:
            calls.append(found["opens"])
        elif found["closes"]:
            calls.pop()
        elif found["tokens"]:
            runs = [_numbers(run) for run in found["tokens"].split(",")]
            if calls[-1] in _TAKE_ANY_RANGES:
                return change([number for run in runs for number in run], True)
            return ",".join(change(run, False) for run in runs)
        return found[0]

    return _PIECE.sub(piece, formula)


def _numbers(run: str) -> list[int]:
    ends = [int(token[1:]) for token in run.split(":")]
    return list(range(ends[0], ends[-1] + 1))


def _mentioned(formula: str) -> Iterator[int]:
    for found in _PIECE.finditer(formula):
        for run in found["tokens"].split(",") if found["tokens"] else ():
            yield from _numbers(run)


def _runs(entries: list[Entry]) -> list[list[Entry]]:
    """Each run lies along one row, or down one group."""
    runs, way = [entries[:1]], None
    for before, entry in pairwise(entries):
        move = (entry.line.index - before.line.index, entry.position - before.position)
        if entry.line.group is before.line.group and move in ((0, 1), (1, 0)) and way in (None, move):
            runs[-1].append(entry)
            way = move
        else:
            runs.append([entry])
            way = None
    return runs


def _fewest_runs(entries: list[Entry]) -> list[list[Entry]]:
    """Where their order does not matter."""
    groups = {group: at for at, group in enumerate(dict.fromkeys(entry.line.group for entry in entries))}
    down = sorted(entries, key=lambda entry: (groups[entry.line.group], entry.position, entry.line.index))
    along = sorted(entries, key=lambda entry: (groups[entry.line.group], entry.line.index, entry.position))
    return min(_runs(down), _runs(along), key=len)


class References:
    def __init__(self) -> None:
        self._next = _FIRST
        self._entries: dict[int, Entry] = {}
        self._numbers: dict[Entry, int] = {}
        self._spans: dict[int, list[Entry]] = {}  # tokens that stand for a range
        self._steps: dict[int, tuple[str | None, Plain]] = {}  # of the formula being written

    def token(self, entry: Entry) -> str:
        if entry not in self._numbers:
            self._numbers[entry] = number = self._apart()
            self._entries[number] = entry
        return f"Z{self._numbers[entry]}"

    def span(self, entries: list[Entry]) -> str | None:
        """A token for these as one range, if they lie so."""
        if len(_runs(entries)) > 1:
            return None
        self._spans[number := self._apart()] = entries
        return f"Z{number}"

    def step(self, formula: str | None, value: Plain) -> str:
        self._steps[self._next] = (formula, value)
        self._next += 1
        return f"Z{self._next - 1}"

    def settle(self, owner: Entry) -> list[Entry]:
        """Gives the steps of a formula rows above it, and returns them. A step that only repeats a cell is left out."""
        steps, self._steps = self._steps, {}
        self._apart()
        repeats = {n: int(text[1:]) for n, (text, _) in steps.items() if text and re.fullmatch(_TOKEN, text)}
        kept: set[int] = set()

        def direct(numbers: list[int], may_be_cut: bool) -> str:
            targets = [self._entries.get(repeats.get(number, number)) for number in numbers]
            known = [target for target in targets if target]
            runs = _fewest_runs(known) if may_be_cut else _runs(known)
            if len(known) == len(numbers) and len(runs) <= (_MOST_RANGES if may_be_cut else 1):
                return ",".join(self.token(run[0]) if len(run) == 1 else self.span(run) or "" for run in runs)
            kept.update(numbers)
            return ",".join(f"Z{n}" for n in numbers) if may_be_cut or len(numbers) == 1 else _range(numbers)

        owner.formula = owner.formula and _rewritten(owner.formula, direct)
        placed = {}
        for number, (formula, value) in reversed(steps.items()):
            if number in kept or number not in repeats:
                placed[number] = (formula and _rewritten(formula, direct), value)
        for ordinal, (number, (formula, value)) in enumerate(reversed(placed.items()), 1):
            owner.line.steps = owner.line.steps or Group(Captions(""), "step")
            entry = self._entries[number] = owner.line.steps.line(ordinal).put(owner.position, value)
            entry.formula, self._numbers[entry] = formula, number
        return [self._entries[number] for number in reversed(placed)]

    def read_by(self, entry: Entry) -> list[Entry]:
        """The cells that its formula names."""
        return self._expanded(list(_mentioned(entry.formula or "")))

    def formulas(self, line: Line) -> dict[int, str]:
        """A row's formula in each column. What the whole row reads is anchored, so that it can be copied along."""
        live = [entry for entry in line.entries.values() if entry.formula]
        read = [set(self.read_by(entry)) for entry in live] if len(live) > 1 else [set()]
        anchored = set.intersection(*read)
        return {entry.position: self._formula(entry, anchored) for entry in live}

    def _formula(self, owner: Entry, anchored: Container[Entry]) -> str:
        def cell(entry: Entry) -> str:
            is_fixed = entry in anchored or (owner.position > 0 and entry.position == 0)
            return str(xl_rowcol_to_cell(entry.address.row, entry.address.column, is_fixed, is_fixed))

        def written(run: list[Entry]) -> str:
            if len(run) == 1 and run[0].name:
                return run[0].name
            sheet = "" if run[0].address.sheet == owner.address.sheet else f"{quoted(run[0].address.sheet)}!"
            return sheet + cell(run[0]) + (f":{cell(run[-1])}" if len(run) > 1 else "")

        return _rewritten(
            owner.formula or "", lambda numbers, _: ",".join(map(written, _runs(self._expanded(numbers))))
        )

    def _expanded(self, numbers: list[int]) -> list[Entry]:
        return [entry for number in numbers for entry in self._spans.get(number) or [self._entries[number]]]

    def _apart(self) -> int:
        """A number with no neighbour, which is never taken for a part of a range."""
        self._next += 3
        return self._next - 2


def _range(numbers: list[int]) -> str:
    return f"Z{numbers[0]}:Z{numbers[-1]}"
