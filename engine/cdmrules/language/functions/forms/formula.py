"""Formula forms: a term in functions that Excel 2016 and LibreOffice share."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from cdmrules.language.values import Plain, Term, Unknown, Value, plain

READABLE = 110  # characters; a longer part moves to a cell of its own
COMPARING, ADDING, MULTIPLYING, RAISING, ATOM = 1, 2, 3, 5, 9  # how tightly each binds
_ADDRESS = re.compile(r"((?:\w+!)?[A-Z]+)(\d+)")


class Formula(NamedTuple):
    text: str
    binding: int = ATOM


class Writer(Protocol):
    def part(self, value: Value, binding: int = 0, longest: int = READABLE) -> str:
        """An argument: in brackets if it binds less tightly than this, and in a cell of its own if it is longer."""

    def step(self, formula: str, value: Plain) -> str:
        """Puts a formula in a cell of its own, and gives the address."""

    def can_be_unknown(self, value: Value) -> bool:
        """Now, or once an input has changed."""

    def can_be_missing(self, value: Value) -> bool:
        """Unknown for want of an input, now or once another has changed."""

    def constant(self, value: Value) -> "Plain | None":
        """A term's value, if nothing that is typed into the workbook can change it."""


def has_unknown_constant(writer: Writer, term: Term) -> bool:
    return any(type(writer.constant(arg)) is Unknown for arg in term.args)


@dataclass(frozen=True)
class FormulaForm:
    write: Callable[[Writer, Term], Formula | None]
    may_be_undefined: bool = False  # for ordinary arguments, so that `and` and `or` must allow for an error
    can_write: Callable[[Term], bool] = lambda _: True  # if not, the term is frozen
    is_settled: Callable[[Writer, Term], bool] = has_unknown_constant  # by some arguments, whatever the others are
    passes_errors: Callable[[Term], bool] = lambda _: True  # whether an unknown argument makes the formula an error
    settled_by_bounds: bool = False  # the bounds of an unknown can give it a value, and no cell holds those


def infix(sign: str, binding: int) -> FormulaForm:
    left_binding = binding + 1 if binding in (COMPARING, RAISING) else binding  # these two do not chain

    def write(writer: Writer, term: Term) -> Formula:
        left, right = term.args
        return Formula(writer.part(left, left_binding) + sign + writer.part(right, binding + 1), binding)

    return FormulaForm(write)


def function(name: str) -> FormulaForm:
    def write(writer: Writer, term: Term) -> Formula:
        return Formula(f"{name}({','.join(writer.part(arg, 0, 70) for arg in term.args)})")

    return FormulaForm(write)


def pattern(text: str, binding: int = MULTIPLYING, longest: int = READABLE) -> FormulaForm:
    """The arguments stand at `{0}` and `{1}`."""
    return FormulaForm(
        lambda writer, term: Formula(text.format(*(writer.part(a, binding, longest) for a in term.args)))
    )


def of_many(name: str) -> FormulaForm:
    """A function of any number of arguments, which may be ranges."""
    return FormulaForm(lambda writer, term: over_ranges(writer, name, term, parts_of(writer, term)))


def parts_of(writer: Writer, term: Term) -> list[str]:
    return [writer.part(arg, 0, READABLE if len(term.args) < 3 else 45) for arg in term.args]


def over_ranges(writer: Writer, name: str, term: Term, parts: list[str]) -> Formula:
    if len(",".join(ranges(parts))) > 2 * READABLE:
        parts = in_cells(writer, parts, term.args)
    return Formula(f"{name}({','.join(ranges(parts))})")


def in_cells(writer: Writer, parts: list[str], args: Sequence[Value]) -> list[str]:
    return [writer.step(text, plain(arg)) for text, arg in zip(parts, args, strict=True)]


def in_one_range(writer: Writer, parts: list[str], args: Sequence[Value]) -> str:
    """Where they stand, if they are neighbours already, and else in new cells."""
    runs = ranges(parts)
    (cells,) = runs if len(runs) == 1 and len(parts) > 1 else ranges(in_cells(writer, parts, args))
    return cells


def ranges(parts: list[str]) -> list[str]:
    """Runs of cells in one column, written as ranges."""
    runs: list[str] = []
    below: tuple[str, int] | None = None  # the cell that would continue the last run
    for part in parts:
        found = _ADDRESS.fullmatch(part)
        if found and (found[1], int(found[2])) == below:
            runs[-1] = f"{runs[-1].partition(':')[0]}:{part.rpartition('!')[2]}"
        else:
            runs.append(part)
        below = (found[1], int(found[2]) + 1) if found else None
    return runs
