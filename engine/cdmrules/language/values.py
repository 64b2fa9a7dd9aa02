"""What an expression can give: plain values, unknowns, and terms that remember how they were computed."""

import math
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import NamedTuple, TypeAlias, TypeGuard, cast, final

Label: TypeAlias = str | int | Fraction | date | None  # None where the label itself is unknown
Key: TypeAlias = tuple[Label, ...]
Cell: TypeAlias = tuple[str, Key]  # a definition's name, and one label for each of its axes
Single: TypeAlias = bool | int | Fraction | str | date
Plain: TypeAlias = "Single | Row | Unknown | Series | tuple[Plain, ...] | dict[Value, Value]"
Value: TypeAlias = "Single | Row | Unknown | Series | Term | Conditional | tuple[Value, ...] | dict[Value, Value]"
Items: TypeAlias = "tuple[Value, ...] | Conditional"  # a list

# The classes are final, so that mypy follows `type(value) is ...`, which is the fastest test.


@final
@dataclass(eq=False, slots=True)
class Unknown:
    """A value that cannot be had: for want of inputs, because of a problem, or because it does not apply.

    A number may still be known to lie within bounds, which can settle a comparison.
    """

    missing: frozenset[Cell] = frozenset()
    problems: frozenset[tuple[Cell | None, str]] = frozenset()
    low: int | Fraction | float = -math.inf
    high: int | Fraction | float = math.inf

    @property
    def not_applicable(self) -> bool:
        return not self.missing and not self.problems

    @property
    def bounded(self) -> bool:
        return self.low != -math.inf or self.high != math.inf


NOT_APPLICABLE = Unknown()
NUMBERS = frozenset([int, Fraction])


def is_number(value: object) -> TypeGuard[int | Fraction]:
    """True and False are not numbers."""
    return type(value) is int or type(value) is Fraction


def is_list(value: object) -> TypeGuard[Items]:
    """A row is a tuple too, but not a list."""
    return type(value) is tuple or type(value) is Conditional


def is_not_applicable(value: object) -> bool:
    return type(value) is Unknown and value.not_applicable


def problem(text: str) -> Unknown:
    return Unknown(problems=frozenset([(None, text)]))


def merged(values: Iterable[object]) -> Unknown:
    unknowns = [value for value in values if type(value) is Unknown]
    if len(unknowns) == 1 and not unknowns[0].bounded:
        return unknowns[0]
    return Unknown(
        frozenset().union(*(u.missing for u in unknowns)), frozenset().union(*(u.problems for u in unknowns))
    )


@final
class Row(NamedTuple):
    """A row of a table. It need not exist: then its columns are unknown, under the path that would supply them."""

    table: str
    key: Key


@final
class Conditional(list[tuple[Value, Value]]):
    """A list whose items are each there only if a condition holds that is not settled: (condition, item)."""


@final
class Series:
    """A value for each year in turn.

    While all are known numbers, they are also held as whole numbers over one denominator. That is as exact as
    fractions are, and many times quicker.
    """

    __slots__ = ("_values", "denominator", "numerators")

    def __init__(self, values: Iterable[Value] = (), numerators: list[int] | None = None, denominator: int = 1) -> None:
        self._values, self.numerators, self.denominator = tuple(values), numerators, denominator
        if numerators is None and NUMBERS.issuperset(map(type, self._values)):
            numbers = cast("tuple[int | Fraction, ...]", self._values)  # as just tested
            self.denominator = common = math.lcm(*(number.denominator for number in numbers))
            self.numerators = [number.numerator * (common // number.denominator) for number in numbers]

    @property
    def values(self) -> tuple[Value, ...]:
        if self.numerators and not self._values:
            below = self.denominator
            self._values = tuple(Fraction(own, below) if own % below else own // below for own in self.numerators)
        return self._values

    def __len__(self) -> int:
        return len(self.numerators or self._values)


@final
@dataclass(eq=False, slots=True)
class Term:
    """A value together with how it was computed, which is what the back ends follow.

    `op` is an operation, or `input` or `cell` for a named value; `varies` says whether a variable input is below it.
    """

    op: str
    args: tuple[Value, ...]
    value: Plain
    varies: bool
    cell: Cell | None = None
    datum: object = None  # of an input; `evaluator.datum_of` knows its type


def settled(value: Value) -> Value:
    """The plain value of a term that no variable input can change."""
    return value.value if type(value) is Term and not value.varies else value


def plain(value: Value) -> Plain:
    """A value without its term: what it is for the inputs' present values."""
    if type(value) is int or type(value) is Fraction or type(value) is bool:
        return value
    if type(value) is Term:
        return value.value
    if type(value) is Conditional:
        pairs = [(plain(condition), plain(item)) for condition, item in value]
        if any(type(condition) is Unknown for condition, _ in pairs):
            return merged(condition for condition, _ in pairs)
        return tuple(item for condition, item in pairs if condition)
    if type(value) is Series and value.numerators is None:
        return Series(map(plain, value.values))
    if type(value) is tuple:
        return tuple(map(plain, cast("tuple[Value, ...]", value)))  # mypy cannot see that a Row fails this test
    return cast("Plain", value)  # nor that every other tuple passes it


def varying_in(value: Value) -> Iterator[Term]:
    """The terms that vary, in a value or among the items and conditions of a list."""
    if type(value) is Term:
        yield from [value] if value.varies else []
    elif type(value) is Series:
        yield from varying_in(value.values)
    elif is_list(value) or type(value) is dict:
        for item in value.values() if type(value) is dict else value:
            yield from varying_in(item)


def terms_in_order(roots: Iterable[Value], done: Container[Term] = ()) -> list[Term]:
    """Every varying term under the roots but those done, each after its arguments."""
    order: list[Term] = []
    seen: set[Term] = set()
    stack: list[tuple[Value, bool]] = [(root, False) for root in reversed(list(roots))]
    while stack:
        term, expanded = stack.pop()
        if type(term) is not Term:
            continue
        if expanded:
            order.append(term)
        elif term.varies and term not in seen and term not in done:
            seen.add(term)
            stack.append((term, True))
            stack += [(arg, False) for arg in reversed(term.args)]
    return order
