"""The operations of an array program, over numbered registers."""

from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple

import numpy as np

from cdmrules.language.functions.forms.array import Register

Range = tuple[float, float]


class Node(NamedTuple):
    op: str
    operands: list[int]
    compute: Callable[..., Register]


class Graph:
    def __init__(self) -> None:
        self.constants: list[Register | None] = []  # one entry for each register
        self.nodes: dict[int, Node] = {}  # each after its operands
        self.slot: dict[Hashable, int] = {}
        self.ranges: dict[int, Range] = {}  # only of registers that are never unknown

    def register(self, key: Hashable, constant: "Register | None" = None) -> int:
        if key not in self.slot:
            self.slot[key] = len(self.constants)
            self.constants.append(constant)
        return self.slot[key]

    def number(self, value: float) -> int:
        slot = self.register(("number", value), np.float64(value))
        self.ranges[slot] = (value, value)
        return slot

    def result(self, node: Node) -> int:
        """An operation is computed once, however often it is written."""
        slot = self.register((node.op, *node.operands))
        self.nodes.setdefault(slot, node)
        return slot

    def needed(self, outputs: Iterable[int]) -> dict[int, Node]:
        wanted = set(outputs)
        for slot, node in reversed(self.nodes.items()):
            if slot in wanted:
                wanted.update(node.operands)
        return {slot: node for slot, node in self.nodes.items() if slot in wanted}
