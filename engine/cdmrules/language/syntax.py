"""The tree of an expression."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from cdmrules.common.text import Number

COMPARISONS = {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "=", "ne": "<>"}


class Loop(NamedTuple):
    variable: str
    nested: bool  # its item is another loop, whose items it takes as its own


class Template(NamedTuple):
    texts: list[str]  # one more than there are fields
    formats: list[str | None]
    chosen_in: tuple[tuple[str, ...], ...] = ()  # for each field, from the checker: the inputs that title its choices


Payload: TypeAlias = bool | Number | str | Loop | Template | None
Packed: TypeAlias = "tuple[str, Payload, tuple[Packed, ...]]"


@dataclass(eq=False, slots=True)
class Node:
    """`op` is an operator's name, or: const, name, attr, index, call, list, tuple, each, if, template.

    The checker turns each name into: var, cell, table, column or equation.
    """

    op: str
    args: list["Node"] = field(default_factory=list)
    value: Payload = None

    @property
    def name(self) -> str:
        """The name of a variable, a definition, a column or a function."""
        assert isinstance(self.value, str)
        return self.value

    @property
    def constant(self) -> bool | Number | str:
        assert isinstance(self.value, int | Fraction | str)
        return self.value

    @property
    def loop(self) -> Loop:
        assert isinstance(self.value, Loop)
        return self.value

    @property
    def template(self) -> Template:
        assert isinstance(self.value, Template)
        return self.value

    @property
    def size(self) -> int:
        return 1 + sum([arg.size for arg in self.args]) if self.args else 1

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()


def packed(node: Node) -> Packed:
    """The tree as plain tuples, which load several times as fast."""
    if not node.args and not isinstance(node.value, Template):
        return _leaf(node.op, node.value)
    return node.op, node.value, tuple(map(packed, node.args))


@lru_cache(maxsize=None, typed=True)
def _leaf(op: str, value: Payload) -> Packed:
    """Leaves that are alike are stored once."""
    return op, value, ()


def unpacked(tree: Packed) -> Node:
    op, value, args = tree
    return Node(op, list(map(unpacked, args)) if args else [], value)
