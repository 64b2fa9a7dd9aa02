"""Finds the rows that a loop's test picks by a key column, as in `if r.potline == potline`, without trying each row.

Such a loop mostly runs once for each row, so trying them all would take quadratic time.
"""

from collections.abc import Callable
from typing import NamedTuple

from cdmrules.language.functions.operations import members
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import Node
from cdmrules.language.values import Items, Row, Value

Member = tuple[Value, Value]
Places = dict[object, list[int]]
_LABELS = {int, str}


class Match(NamedTuple):
    position: int  # of the column in a row's key
    wanted: Node  # the same for every row
    is_list: bool


def match_in(pack: Pack, test: Node, variable: str) -> Match | None:
    """Only a test's first condition counts: where that fails, the others are never read."""
    while test.op == "and":
        test = test.args[0]
    if test.op not in ("eq", "in") or test.args[0].op != "column":
        return None
    column, (owner,), wanted = pack[test.args[0].name], test.args[0].args, test.args[1]

    def is_looped(node: Node) -> bool:
        return node.op == "var" and node.name == variable

    if column.short_name not in column.axes or not is_looped(owner) or any(map(is_looped, wanted.walk())):
        return None
    return Match(column.axes.index(column.short_name), wanted, test.op == "in")


class Matches:
    """The indexes of one evaluation: for each loop, that of the list which it ran over last."""

    def __init__(self) -> None:
        self._last: dict[int, tuple[Items, list[Member], Places | None]] = {}

    def among(self, items: Items, match: Match, wanted: Callable[[], Value]) -> list[Member]:
        """The members that can pass, in their order. Where a label is not settled, that is all of them."""
        last = self._last.get(id(match))
        if last is None or last[0] is not items:
            last = self._last[id(match)] = (items, members(items), _places(members(items), match.position))
        _, every, places = last
        if not places:
            return every
        labels = wanted() if match.is_list else (wanted(),)
        if type(labels) is not tuple or not _LABELS.issuperset(map(type, labels)):
            return every
        return [every[at] for at in sorted(at for label in set(labels) for at in places.get(label, ()))]


def _places(every: list[Member], position: int) -> Places | None:
    places: Places = {}
    for at, (_, row) in enumerate(every):
        if type(row) is not Row or type(row.key[position]) not in _LABELS:
            return None
        places.setdefault(row.key[position], []).append(at)
    return places
