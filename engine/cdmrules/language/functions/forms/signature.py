"""Signatures: from the types of a call's arguments to the type of its result.

A signature raises TypeError or ValueError for arguments that it does not take at all, and Refusal to say more.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from cdmrules.common.problems import Refusal
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import Node
from cdmrules.language.types import ANY, Type, expect, item_of, unify


class Arguments(NamedTuple):
    nodes: list[Node]
    types: list[Type]
    pack: Pack


@dataclass(frozen=True)
class OfSyntax:
    """The signature of a function that looks at its arguments as they are written."""

    check: Callable[[Arguments], Type]


def taking(*wanted: Type, gives: Type) -> Callable[..., Type]:
    def check(*types: Type) -> Type:
        for type_, expected in list(zip(types, wanted, strict=True)):  # a wrong count is reported first
            unify(type_, expected)
        return gives

    return check


def a_number(type_: Type) -> Type:
    return expect(type_, "number")


def one_of_the_numbers(items: Type) -> Type:
    return a_number(item_of(items))


def pairs_in(type_: Type) -> tuple[Type, Type]:
    item = item_of(type_)
    if item.kind == "any":
        return ANY, ANY
    if item.kind != "tuple" or len(item.parts) != 2:
        raise Refusal("this function takes pairs.", "Write it like: ((r, r.year) for r in rows).")
    return item.parts[0], item.parts[1]
