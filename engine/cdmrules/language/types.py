"""The types of expressions, and how they go together."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from cdmrules.common.problems import Refusal
from cdmrules.language.units import ONE, Unit

TypeKind = Literal["number", "boolean", "text", "date", "row", "list", "map", "tuple", "series", "any"]


class Type(NamedTuple):
    kind: TypeKind  # `any` where a fault is already reported
    unit: Unit | None = None  # None fits every unit: the type of a written 0
    parts: tuple["Type", ...] = ()
    table: str = ""
    choices: frozenset[str] | None = None
    chosen_in: tuple[str, ...] = ()  # the inputs whose choices give this text its title


ANY, BOOLEAN, TEXT, DATE = Type("any"), Type("boolean"), Type("text"), Type("date")
PLAIN, ZERO = Type("number", ONE), Type("number")


def _is_flat(type_: Type) -> bool:
    return type_.kind not in ("list", "map", "tuple")


def pair_of(parts: list[Type]) -> Type:
    if not all(_is_flat(part) or (part.kind == "tuple" and all(map(_is_flat, part.parts))) for part in parts):
        raise Refusal("a pair holds single values, or pairs of them.", "Give the inner list a figure of its own.")
    return Type("tuple", parts=tuple(parts))


def list_of(item: Type) -> Type:
    """Lists do not nest, so that a list's length says all about its size."""
    if not _is_flat(item) and item.kind != "tuple":
        raise Refusal("a list holds single values or pairs, not lists.", "Join lists with '+', or use two 'for' parts.")
    return Type("list", parts=(item,))


def series_of(type_: Type) -> Type:
    return type_._replace(kind="series") if type_.kind == "number" else type_


def each_year(type_: Type) -> Type:
    """The type of one year of a series, or of a list of series. Any other type stays as it is."""
    if type_.kind == "list":
        return type_._replace(parts=(each_year(type_.parts[0]),))
    return type_._replace(kind="number") if type_.kind == "series" else type_


def year_by_year(type_of: Callable[[list[Type]], Type], types: list[Type]) -> Type:
    """The type of an operation on numbers, which gives a series if it is given one."""
    yearly = list(map(each_year, types))
    result = type_of(yearly)
    if yearly != types and result.kind == "list":
        return list_of(series_of(result.parts[0]))
    return result if yearly == types else series_of(result)


def describe(type_: Type) -> str:
    if type_.kind == "number":
        return str(type_.unit or "a number")
    words = {"boolean": "true or false", "text": "text", "row": f"a row of {type_.table}"}
    return words.get(type_.kind, f"a {type_.kind}")


def expect(type_: Type, *kinds: TypeKind) -> Type:
    if type_.kind not in (*kinds, "any"):
        wanted = " or ".join(describe(Type(kind, table="a table")) for kind in kinds)
        raise Refusal(f"{describe(type_)} stands where {wanted} is needed.", "Check the names and the brackets.")
    return type_


def unify(first: Type, second: Type) -> Type:
    """The type of two things that are added, compared or chosen between."""
    if first.kind == "any" or second.kind == "any":
        return second if first.kind == "any" else first
    if (first.kind, first.table, len(first.parts)) != (second.kind, second.table, len(second.parts)):
        raise Refusal(f"{describe(first)} and {describe(second)} do not go together.", "Both must be of one kind.")
    if first.unit and second.unit and first.unit != second.unit:
        raise Refusal(
            f"the units clash: {first.unit} against {second.unit}.",
            "Convert one side with a constant that has a unit, or write quantity(2, 'min') for a number with one.",
        )
    choices = first.choices | second.choices if first.choices is not None and second.choices is not None else None
    parts = tuple(unify(a, b) for a, b in zip(first.parts, second.parts, strict=True))
    chosen_in = tuple(dict.fromkeys(first.chosen_in + second.chosen_in))
    return Type(first.kind, first.unit or second.unit, parts, first.table, choices, chosen_in)


def item_of(type_: Type) -> Type:
    return expect(type_, "list").parts[0] if type_.kind != "any" else ANY
