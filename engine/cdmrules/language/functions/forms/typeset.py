"""Typeset forms: from a name and its typeset arguments to a small tree of maths."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

MOST_TERMS = 8
LOOSE, COMPARING, ADDING, MULTIPLYING, ATOM = 0, 4, 5, 6, 9  # how tightly each binds


class Math(NamedTuple):
    """A symbol has text, and may have a subscript as its part."""

    kind: Literal["symbol", "number", "sign", "word", "row", "group", "fraction", "power", "root"]
    text: str = ""
    parts: tuple["Math", ...] = ()
    binding: int = ATOM


TypesetForm = Callable[[str, list[Math]], Math]


def row(*parts: Math, binding: int = ATOM) -> Math:
    return Math("row", parts=parts, binding=binding)


def grouped(part: Math, binding: int) -> Math:
    return Math("group", parts=(part,)) if part.binding < binding else part


def joined(parts: list[Math], sign: Math, binding: int) -> Math:
    if len(parts) > MOST_TERMS:
        parts = [*parts[: MOST_TERMS - 2], Math("word", f"… ({len(parts) - MOST_TERMS + 1} more)"), parts[-1]]
    return row(*[piece for part in parts for piece in (sign, grouped(part, binding))][1:], binding=binding)


def in_brackets(parts: list[Math]) -> Math:
    return Math("group", parts=(joined(parts, Math("word", ", "), LOOSE),))


def as_call(name: str, parts: list[Math]) -> Math:
    return row(Math("word", name.rpartition(".")[2]), in_brackets(parts))


def between(sign: str, binding: int, right_binding: int | None = None) -> TypesetForm:
    def write(_: str, parts: list[Math]) -> Math:
        left, right = grouped(parts[0], binding), grouped(parts[1], right_binding or binding)
        return row(left, Math("sign", sign), right, binding=binding)

    return write


@dataclass(frozen=True)
class Series:
    """Written out item by item."""

    sign: str

    def __call__(self, name: str, parts: list[Math]) -> Math:
        return joined(parts, Math("sign", self.sign), ADDING)
