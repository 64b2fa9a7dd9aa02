"""Decides, for each row whose label hints at a total, whether it is one."""

from collections.abc import Iterator
from enum import Enum, auto
from fractions import Fraction
from itertools import chain
from typing import NamedTuple

from cdmrules.common.text import fold
from cdmrules.inputs.layout.totals import Hint, declared_total, is_subtotal
from cdmrules.inputs.parsing.quantities import Quantity
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.totals.lines import Amounts, Line
from cdmrules.inputs.tables.totals.parts import Peers, partial_sets, whole_sets
from cdmrules.inputs.tables.totals.sums import Match, compare

_NEAR = Fraction(1, 10)  # our own: a company whose figure is this near the sum of the others is asked about


class Fate(Enum):
    DATA = auto()
    NAME = auto()  # data, though it is called Total
    DOUBTFUL = auto()  # counted, and asked about
    TOTAL = auto()


class Ruling(NamedTuple):
    line: Line
    fate: Fate
    match: Match | None = None  # the rows that come nearest to it


class Judge:
    def __init__(self, lines: list[Line], columns: Columns, amounts: Amounts) -> None:
        self.columns, self.amounts, self.peers = columns, amounts, Peers(lines, columns)
        self.pending = {line for line in lines if line.caption.hint}
        self.borders = sorted(line.order for line in self.pending if line.caption.hint > Hint.FAINT)
        self.left_out: set[Line] = set()

    def rulings(self) -> Iterator[Ruling]:
        """Subtotals come first, so that a grand total is compared with data alone."""
        for line in sorted(self.pending, key=lambda line: (line.caption.hint >= Hint.PLAIN, line.order)):
            ruling = self._rule(line)
            self.pending.remove(line)
            if ruling.fate is Fate.TOTAL:
                self.left_out.add(line)
            yield ruling

    def _rule(self, line: Line) -> Ruling:
        hint = line.caption.hint
        peers = [
            peer
            for peer in self.peers.of(line)
            if peer not in self.left_out and (peer not in self.pending or peer.caption.hint < min(hint, Hint.QUALIFIED))
        ]
        stated = {name: amount for name in self.columns.amounts if (amount := self.amounts.of(line, name))}
        match = self._nearest(line, stated, peers) if stated and peers else None
        if self._cannot_be_data(line) or (match and self._convinces(line, match)):
            return Ruling(line, Fate.TOTAL, match)
        # A row that stands alone, or only beside others like it, is all that the table says of its subject.
        lesser = [peer for peer in peers if peer.caption.hint < hint]
        if hint is Hint.FAINT or not lesser:
            return Ruling(line, Fate.DATA)
        if self._may_be_a_name(line):
            return Ruling(line, self._fate_of_name(line, match), match)
        return Ruling(line, Fate.TOTAL if hint >= Hint.PLAIN else self._fate_by_size(stated, lesser), match)

    def _cannot_be_data(self, line: Line) -> bool:
        _, text, column = line.caption
        return column not in self.columns.naming or declared_total(text, line.sheet.conventions)

    def _nearest(self, line: Line, stated: dict[str, Quantity], peers: list[Line]) -> Match | None:
        """The first set of rows that agrees, or else the whole set that comes nearest."""
        if line.caption.hint is Hint.AVERAGE:
            return None
        wholes = []
        for rows in filter(None, whole_sets(line, peers, self.borders, self.columns)):
            wholes.append(compare(line, stated, rows, self.amounts))
            if self._convinces(line, wholes[-1]):
                return wholes[-1]
        if line.caption.hint < Hint.PLAIN or is_subtotal(line.caption.text):
            for rows in filter(None, chain(self._of_one_sign(stated, peers), partial_sets(line, peers, self.columns))):
                if self._convinces(line, match := compare(line, stated, rows, self.amounts)):
                    return match
        return min((match for match in wholes if match.sums), key=lambda match: match.distance, default=None)

    def _of_one_sign(self, stated: dict[str, Quantity], peers: list[Line]) -> Iterator[list[Line]]:
        """All revenues, or all costs."""
        for name, own in stated.items() if self.columns.has_signs else ():
            yield [peer for peer in peers if (part := self.amounts.of(peer, name)) and part.value * own.value > 0]

    def _convinces(self, line: Line, match: Match) -> bool:
        """The weaker the label, the more the arithmetic must show. Two equal rows are no total."""
        hint = line.caption.hint
        if not (match.sums and match.agrees):
            return False
        if len(match.rows) == 1 and match.rows[0].caption.hint >= hint:
            return False
        if hint is Hint.PLAIN:
            return True
        if not all(each.is_close for each in match.sums) or not any(each.stated.value for each in match.sums):
            return False
        parts = [row for row in match.rows if (part := self.amounts.of(row, match.sums[0].column)) and part.value]
        return len(parts) > 1 or (hint is Hint.QUALIFIED and not self._may_be_a_name(line))

    def _may_be_a_name(self, line: Line) -> bool:
        column = self.columns.inputs.get(line.caption.column)
        if column is None or not column.spec.proper_name:
            return False
        return line.caption.hint < Hint.PLAIN or fold(line.caption.text) == "total"

    def _fate_of_name(self, line: Line, match: Match | None) -> Fate:
        """A total leaves empty what describes a single thing, and a company does not."""
        headings, apart = line.sheet.headings, (*self.columns.labels, *self.columns.amounts)
        written = [name for name in headings if headings[name] != headings.get(line.caption.column)]
        others = [name for name in (written if headings else line.sheet.cells) if name not in apart]
        described = any(line.text(name) for name in others if name != "source")
        if not described and (match is None or any(row.text(name) for row in match.rows[:1] for name in others)):
            return Fate.TOTAL if line.caption.hint is Hint.PLAIN else Fate.DOUBTFUL
        near = match and any(each.added and each.gap <= _NEAR * each.added for each in match.sums)
        return Fate.DOUBTFUL if near and match and (len(match.rows) > 1 or match.agrees) else Fate.NAME

    def _fate_by_size(self, stated: dict[str, Quantity], peers: list[Line]) -> Fate:
        """Decides on a label like "Total costs" whose rows do not add up to it. It may be the only such row."""
        if not self.columns.amounts:
            return Fate.DATA
        smaller = [
            0 < part.value / own.value < 1
            for name, own in stated.items()
            for peer in peers
            if own.value and (part := self.amounts.of(peer, name)) and part.value and not self._is_named_kind(peer)
        ]
        if self.columns.has_signs:
            return Fate.DOUBTFUL if any(smaller) else Fate.DATA
        return Fate.TOTAL if all(smaller) else Fate.DOUBTFUL

    def _is_named_kind(self, line: Line) -> bool:
        """An item that the pack treats on its own is seldom a part of the user's subtotal."""
        name = self.columns.naming[-1]
        choices = self.columns.inputs[name].spec.choices
        return isinstance(choices, dict) and fold(line.text(name)) in map(fold, chain(choices, choices.values()))
