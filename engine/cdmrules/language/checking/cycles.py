"""Tells a figure that is carried from year to year, which is sound, from a true cycle."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

from cdmrules.common.problems import Faults
from cdmrules.language.definitions import Constant, Definition
from cdmrules.language.graph import cycle_problem
from cdmrules.language.linking.names import decimal
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import Node

if TYPE_CHECKING:
    from networkx import DiGraph

When = Literal["earlier", "same", "other"]  # a label, against that of the cell being computed
Known = dict[str, When]  # by variable
Link = tuple[str, str]  # a definition, and one that it uses


def check_cycles(pack: Pack, faults: Faults) -> None:
    """Definitions may use each other if, along one dimension, no link leads forward and each round leads back."""
    import networkx

    graph = networkx.DiGraph((d.name, used) for d in pack.definitions.values() for used in d.uses)
    for names in networkx.strongly_connected_components(graph):
        members = sorted(names, key=pack.position)
        links = [(name, used) for name in members for used in pack[name].uses if used in names]
        if not links:
            continue
        shared = [axis for axis in pack[members[0]].axes if all(axis in pack[name].axes for name in members)]
        shared.sort(key=lambda axis: axis != "year")
        cycles = {axis: _true_cycle(pack, links, axis) for axis in shared}
        if along := next((axis for axis, cycle in cycles.items() if not cycle), ""):
            for name in members:
                pack[name].carried_along = along
        else:
            cycle = cycles[shared[0]] if shared else _any_cycle(networkx.DiGraph(links))
            start = cycle.index(min(cycle, key=pack.position))
            faults.append(cycle_problem([pack[name] for name in cycle[start:] + cycle[:start]]))


def _any_cycle(graph: "DiGraph") -> list[str]:
    import networkx

    return [] if networkx.is_directed_acyclic_graph(graph) else [name for name, _ in networkx.find_cycle(graph)]


def _true_cycle(pack: Pack, links: list[Link], axis: str) -> list[str]:
    import networkx

    whens = {(name, used): set(_Links(pack, pack[used], axis).of(pack[name])) or {"other"} for name, used in links}
    for (name, used), found in whens.items():
        if "other" in found:
            return list(networkx.shortest_path(networkx.DiGraph(links), used, name))
    return _any_cycle(networkx.DiGraph([link for link, found in whens.items() if "same" in found]))


class _Links:
    """Which of the target's years a definition reads."""

    def __init__(self, pack: Pack, target: Definition, axis: str) -> None:
        self.pack, self.target, self.axis = pack, target, axis

    def of(self, owner: Definition) -> Iterator[When]:
        known: Known = {self.axis: "same"}
        if any(self.axis in self.pack[over].axes for over in owner.per):
            known["row"] = "same"
        for expression in owner.expressions():
            yield from self._within(expression.node, known)

    def _within(self, node: Node, known: Known) -> Iterator[When]:
        if node.op in ("cell", "column") and node.name == self.target.name:
            yield self._of_key(node.args, self.target.axes, known)
        inner = known
        if node.op == "each":
            inner = {**known, node.loop.variable: self._of_loop(node, known)}
        for position, arg in enumerate(node.args):
            # A loop's source and test are read before the test has ruled anything out.
            unsure: Known = {node.loop.variable: "other"} if node.op == "each" and position == 1 else {}
            yield from self._within(arg, {**inner, **unsure} if position else known)

    def _of_key(self, labels: list[Node], axes: list[str], known: Known) -> When:
        if len(labels) == len(axes) and self.axis in axes:
            return self._of_label(labels[axes.index(self.axis)], known)
        if len(labels) == 1:  # a row
            return self._of_label(labels[0], known)
        return "other"

    def _of_label(self, node: Node, known: Known) -> When:
        if node.op == "var":
            return known.get(node.name, "other")
        if node.op == "table":
            return self._of_key(node.args, self.pack[node.name].axes, known)
        if node.op == "column" and self.pack[node.name].short_name == self.axis:
            return self._of_label(node.args[0], known)
        if node.op == "sub" and self._is_a_step(node.args[1]) and self._of_label(node.args[0], known) != "other":
            return "earlier"
        return "other"

    def _is_a_step(self, node: Node) -> bool:
        if node.op == "cell" and isinstance(constant := self.pack[node.name], Constant):
            return decimal(constant.spec.value) >= 1
        return node.op == "const" and type(node.value) is int and node.value >= 1

    def _of_loop(self, node: Node, known: Known) -> When:
        """Earlier in `for y in range(first, year)`, and in `for y in years if y < year`."""
        source, test, _ = node.args
        is_range = source.op == "call" and source.name == "range" and len(source.args) == 2
        if is_range and self._of_label(source.args[1], known) != "other":
            return "earlier"
        outer: Known = {**known, node.loop.variable: "other"}
        for part in test.args if test.op == "and" else [test]:
            if part.op in ("lt", "le", "gt", "ge"):
                low, high = part.args if part.op in ("lt", "le") else part.args[::-1]
                bound = self._of_label(high, outer)
                is_below = bound == "earlier" or (bound == "same" and part.op in ("lt", "gt"))
                if is_below and low.op == "var" and low.name == node.loop.variable:
                    return "earlier"
        return "other"
