"""What an expression can give besides a plain value."""

import math
from collections.abc import Container
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

Label: TypeAlias = str | int | Fraction | date | None  # None where the label itself is unknown
Key: TypeAlias = tuple[Label, ...]
Cell: TypeAlias = tuple[str, Key]  # a definition's name, and one label for each of its axes
Single: TypeAlias = bool | int | Fraction | str | date
Plain: TypeAlias = "Single | Row | Unknown | tuple[Plain, ...] | dict[Value, Value]"
Value: TypeAlias = "Single | Row | Unknown | Term | Conditional | tuple[Value, ...] | dict[Value, Value]"


@dataclass(eq=False, slots=True)
class Unknown:
    """A value that cannot be had: for want of inputs, because of a problem, or because it does not apply.

    A number may still be known to lie within bounds, which can settle a comparison.
    """

    missing: frozenset[Cell] = frozenset()
    problems: frozenset[tuple[Cell | None, str]] = frozenset()
    low: Any = -math.inf
    high: Any = math.inf

    @property
    def not_applicable(self) -> bool:
        return not self.missing and not self.problems

    @property
    def bounded(self) -> bool:
        return self.low != -math.inf or self.high != math.inf


NOT_APPLICABLE = Unknown()


def is_not_applicable(value: Any) -> bool:
    return type(value) is Unknown and value.not_applicable


def problem(text: str) -> Unknown:
    return Unknown(problems=frozenset([(None, text)]))


def merged(values: Any) -> Unknown:
    unknowns = [value for value in values if type(value) is Unknown]
    if len(unknowns) == 1 and not unknowns[0].bounded:
        return unknowns[0]
    return Unknown(
        frozenset().union(*(u.missing for u in unknowns)), frozenset().union(*(u.problems for u in unknowns))
    )


class Row(NamedTuple):
    """A row of a table. It need not exist: then its columns are unknown, under the path that would supply them."""

    table: str
    key: Key


class Conditional(list[tuple[Any, Any]]):
    """A list whose items are each there only if a condition holds that is not settled: (condition, item)."""


@dataclass(eq=False, slots=True)
class Term:
    """A value together with how it was computed, which is what the other readings follow.

    `op` is an operation, or `input` or `cell` for a named value; `varies` says whether a lifted input is below it.
    """

    op: str
    args: tuple[Any, ...]
    value: Any
    varies: bool
    cell: Cell | None = None
    datum: Any = None


def settled(value: Any) -> Any:
    """The plain value of a term that no lifted input can change."""
    return value.value if type(value) is Term and not value.varies else value


def plain(value: Any) -> Any:
    kind = type(value)
    if kind is Term:
        return value.value
    if kind is Conditional:
        pairs = [(plain(condition), plain(item)) for condition, item in value]
        if any(type(condition) is Unknown for condition, _ in pairs):
            return merged(condition for condition, _ in pairs)
        return tuple(item for condition, item in pairs if condition)
    return tuple(map(plain, value)) if kind is tuple else value


def terms_in_order(roots: Any, done: Container[Term] = ()) -> list[Term]:
    """Every varying term under the roots but those done, each after its arguments."""
    order: list[Term] = []
    seen: set[Term] = set()
    stack = [(root, False) for root in reversed(list(roots))]
    while stack:
        term, expanded = stack.pop()
        if expanded:
            order.append(term)
        elif type(term) is Term and term.varies and term not in seen and term not in done:
            seen.add(term)
            stack.append((term, True))
            stack += [(arg, False) for arg in reversed(term.args)]
    return order
