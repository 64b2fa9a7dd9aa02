"""The sets of rows that a total may stand for."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import combinations

from cdmrules.inputs.layout.totals import Hint, hint_of
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.totals.lines import Line

_LONGEST_RUN = 30  # rows next to a subtotal that are tried one by one
_FEW = 8  # rows among which every choice is tried

_Index = dict[tuple[str, ...], list[Line]]


class Peers:
    """The rows that share a total's years, and every label that the total gives."""

    def __init__(self, lines: list[Line], columns: Columns) -> None:
        self.lines, self.columns = [line for line in lines if not line.apart], columns
        self._indexes: dict[tuple[str, ...], _Index] = {}

    def of(self, total: Line) -> list[Line]:
        """A date that no other row has, as a year among months, stands for its years."""
        names = tuple(name for name in self.columns.naming if _is_label(total, name))
        dates = tuple(name for name in ("date", "month", "year", "from") if _is_label(total, name))
        if {"date", "month"} & set(dates) or len(total.text("from")) > 4:
            peers = self._sharing(total, names + dates)
            if any(not peer.caption.hint for peer in peers):
                return peers
        years = total.years()
        return [peer for peer in self._sharing(total, names) if not years or _overlap(years, peer.years())]

    def _sharing(self, total: Line, names: tuple[str, ...]) -> list[Line]:
        if self.columns.has_spans:  # an empty label there is one more set of flows, not all of them
            names = tuple(name for name in self.columns.naming if name in names or name != total.caption.column)
        if names not in self._indexes:
            index: _Index = {}
            for line in self.lines:
                index.setdefault(tuple(map(line.text, names)), []).append(line)
            self._indexes[names] = index
        return [line for line in self._indexes[names].get(tuple(map(total.text, names)), []) if line is not total]


def _is_label(total: Line, name: str) -> bool:
    text = total.text(name)
    return bool(text) and name != total.caption.column and hint_of(text, total.sheet.conventions) < Hint.PLAIN


def _overlap(one: range, other: range) -> bool:
    return not other or max(one.start, other.start) < min(one.stop, other.stop)


def whole_sets(total: Line, peers: list[Line], borders: list[int], columns: Columns) -> Iterator[list[Line]]:
    """All its peers; those up to the next total either way; and those that have a label or a kind in common.

    `borders` holds the order of every total, rising.
    """
    at = bisect_left(borders, total.order)
    previous = borders[at - 1] if at else -1
    following = next((border for border in borders[at : at + 2] if border > total.order), None)
    above = [peer for peer in peers if peer.order < total.order]
    yield peers
    yield [peer for peer in above if peer.order > previous]
    yield [peer for peer in peers[len(above) :] if following is None or peer.order < following]
    nearest = above[-1] if above else peers[0]
    yield [peer for peer in peers if peer.years() == nearest.years()]
    for name in (*columns.naming[:-1], *columns.kinds):
        own = total.text(name) if name in columns.kinds else nearest.text(name)
        yield [peer for peer in peers if own and peer.text(name) == own]


def partial_sets(total: Line, peers: list[Line], columns: Columns) -> Iterator[list[Line]]:
    """What a subtotal may cover: the rows next to it, those its label names, or any of a few flows."""
    above = [peer for peer in peers if peer.order < total.order]
    below = peers[len(above) :]
    yield above
    for length in range(1, _LONGEST_RUN + 1):
        yield above[-length:] if length < len(above) else []
        yield below[:length] if length <= len(below) else []
    words = set(total.caption.text.casefold().split())
    for name in (*columns.naming, *columns.kinds):
        yield [peer for peer in peers if words & set(peer.text(name).split())]
    if columns.has_signs and len(peers) <= _FEW:
        for size in range(1, len(peers)):
            yield from map(list, combinations(peers, size))
