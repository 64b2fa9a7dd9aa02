"""Rows that include other rows, as `wholes:` names them.

If a station is listed with its units, their output is subtracted from the station's, so that nothing counts twice.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from cdmrules.common.problems import Place, Refusal, fault
from cdmrules.common.text import Number, fold_label
from cdmrules.inputs.files.cells import EMPTY, GridCell, NumberCell
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.layout.body import Body, without
from cdmrules.inputs.parsing.numerals import Numeral, Style, parse_numeral
from cdmrules.inputs.parsing.written import BLANKS

_NOISE = Fraction(1, 10**6)  # our own: what a spreadsheet's arithmetic may leave over


@dataclass
class Remainders:
    body: Body
    amounts: dict[str, Style]  # the columns that add up
    account: Account

    def take(self, is_whole: Sequence[bool], families: Sequence[tuple[str, ...]]) -> tuple[Body, list[int]]:
        """The new body, and the lines of the wholes that are smaller than their parts and so stand alone."""
        groups: dict[tuple[str, ...], list[int]] = {}
        for index, family in enumerate(families):
            groups.setdefault(family, []).append(index)
        dropped: set[int] = set()
        short = []
        for group in groups.values():
            wholes, parts = [at for at in group if is_whole[at]], [at for at in group if not is_whole[at]]
            if len(wholes) > 1:
                cause = f"this whole and that of line {self.body.lines[wholes[0]]} have the same parts."
                raise fault(self._place(wholes[1]), cause, "Under 'wholes:', let 'same:' tell them apart.")
            if wholes and parts:
                gone = self._subtract(wholes[0], parts)
                dropped.update(gone)
                short += [self.body.lines[wholes[0]]] if gone == parts else []
        return without(self.body, dropped), short

    def _subtract(self, whole: int, parts: list[int]) -> list[int]:
        """Returns the rows that are no longer needed."""
        left = {name: self._left(name, whole, parts) for name in self.amounts}
        if any(rest is not None and rest < 0 for rest in left.values()):
            return self._leave(parts, "the parts pass their whole, which is read alone")
        stated = [name for name in left if self._number(name, whole)]
        if all(left[name] == 0 for name in stated):
            return self._leave([whole], "a whole that its parts make up")
        for name, rest in left.items():
            self.body.columns[name][whole] = EMPTY if rest is None else NumberCell(float(rest))
        return []

    def _left(self, name: str, whole: int, parts: list[int]) -> Number | None:
        """Zero if rounding explains it. Unknown if any of the figures is."""
        own, theirs = self._number(name, whole), [self._number(name, at) for at in parts]
        known = [number for number in theirs if number]
        if own is None or len(known) < len(theirs):
            return None
        rest = own.value - sum(number.value for number in known)
        rounding = sum(number.half_digit for number in (own, *known) if number.value)
        noise = own.value * _NOISE
        return 0 if -max(rounding, noise) <= rest <= noise else rest

    def _number(self, name: str, index: int) -> Numeral | None:
        cell: GridCell = self.body.columns[name][index]
        if fold_label(cell) in BLANKS:
            return None
        try:
            number = parse_numeral(cell, self.amounts[name])
            if number.unit:
                raise Refusal("a whole and its parts need one unit.", "Put the unit in the heading.")
        except Refusal as refusal:
            problem = refusal.at(self._place(index), name)
            raise fault(problem.place, problem.cause, problem.remedy) from None
        return number

    def _leave(self, rows: list[int], reason: str) -> list[int]:
        for at in rows:
            texts = (str(cells[at]) for name, cells in self.body.columns.items() if name not in self.amounts)
            self.account.leave_row(self.body.lines[at], " ".join(list(texts)[:2]), reason)
        return rows

    def _place(self, index: int) -> Place:
        return self.account.place._replace(line=self.body.lines[index])
