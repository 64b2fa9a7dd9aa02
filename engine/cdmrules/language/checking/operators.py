"""The type that an operator gives, from those of its operands."""

from functools import reduce

from cdmrules.common.problems import Refusal, suggest
from cdmrules.language.syntax import COMPARISONS, Node
from cdmrules.language.types import (
    ANY,
    BOOLEAN,
    PLAIN,
    TEXT,
    ZERO,
    Type,
    expect,
    item_of,
    list_of,
    pair_of,
    unify,
    year_by_year,
)
from cdmrules.language.units import ONE


def operator_type(node: Node, types: list[Type]) -> Type:
    if node.op in ("add", "sub", "mul", "div", "neg", "if"):
        return year_by_year(lambda yearly: _operator_type(node, yearly), types)
    return _operator_type(node, types)


def _operator_type(node: Node, types: list[Type]) -> Type:
    match node.op:
        case "invalid":
            return ANY
        case "template":
            return TEXT
        case "default":
            return types[0]
        case "tuple":
            return pair_of(types)
        case "list":
            return list_of(reduce(unify, types, ANY))
        case "and" | "or" | "not":
            for type_ in types:
                expect(type_, "boolean")
            return BOOLEAN
        case "if":
            expect(types[0], "boolean")
            return unify(types[1], types[2])
        case "neg":
            return expect(types[0], "number")
    return _comparison(node, *types) if node.op == "in" or node.op in COMPARISONS else _arithmetic(node, *types)


def _comparison(node: Node, left: Type, right: Type) -> Type:
    right = item_of(right) if node.op == "in" else right
    if node.op in ("eq", "ne", "in"):
        expect(unify(left, right), "number", "date", "text", "boolean", "row")
    else:
        expect(unify(left, right), "number", "date")
    for side, other in zip(node.args, (right, left), strict=True):
        for word in (n.constant for n in (side.args if side.op == "list" else [side]) if n.op == "const"):
            if other.choices and len(other.choices) > 1 and word not in other.choices:
                raise Refusal(f"'{word}' is not among the choices.", suggest(str(word), sorted(other.choices)))
    return BOOLEAN


def _arithmetic(node: Node, left: Type, right: Type) -> Type:
    if node.op == "add":
        return expect(unify(left, right), "number", "list")
    if node.op == "sub":
        return expect(unify(left, right), "number")
    if "any" in (expect(left, "number").kind, expect(right, "number").kind):
        return ANY
    if node.op == "pow":
        unify(right, PLAIN)
        return _power(left, node.args[1])
    if left.unit is None:
        return ZERO
    return Type("number", left.unit * (right.unit or ONE) if node.op == "mul" else left.unit / (right.unit or ONE))


def _power(base: Type, exponent: Node) -> Type:
    """Only a small power, written out, may raise a unit."""
    power = exponent.constant if exponent.op == "const" else None
    if not (isinstance(power, int) and power <= 4 and base.unit):
        return unify(base, PLAIN)
    if base.unit.scale.denominator.bit_length() + base.unit.scale.numerator.bit_length() > 400:
        raise Refusal("this power is too high for a figure with a unit.", "Use number(x, 'unit') first.")
    return Type("number", base.unit**power)
