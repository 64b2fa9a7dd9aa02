"""The type that a function gives, from those of its arguments."""

from cdmrules.common.problems import Refusal
from cdmrules.language.definitions import Input
from cdmrules.language.functions.signatures import SIGNATURES, SPECIAL
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import Node
from cdmrules.language.types import BOOLEAN, PLAIN, TEXT, Type, expect, item_of, unify

FUNCTION_NAMES = (*SIGNATURES, *SPECIAL)


def call_type(pack: Pack, node: Node, types: list[Type]) -> Type:
    name = node.name
    try:
        if any(arg.op == "default" for arg in node.args) and name not in ("min", "max", "argmin", "argmax"):
            raise TypeError
        return _special(pack, node, types) if name in SPECIAL else SIGNATURES[name](*types)
    except (TypeError, ValueError):
        raise Refusal(f"'{name}' does not take these arguments.", "See the functions in docs/language.md.") from None


def _special(pack: Pack, node: Node, types: list[Type]) -> Type:
    first, *rest = node.args
    if node.name == "solve":
        if (
            rest
            or first.op != "each"
            or first.loop.nested
            or first.args[0].op != "list"
            or len(first.args[0].args) != 2
        ):
            raise TypeError
        expect(item_of(types[0]), "number")
        return PLAIN
    if node.name in ("given", "source"):
        is_input = first.op in ("cell", "column") and isinstance(pack[first.name], Input)
        is_rows = node.name == "given" and (first.op == "table" or types[0].kind in ("row", "any"))
        if not (is_input or is_rows) or len(rest) > (node.name == "source"):
            raise Refusal(f"'{node.name}' takes an input.", "Name an input, a column, a row or a table.")
        return BOOLEAN if node.name == "given" else TEXT
    (text,) = rest
    if text.op != "const" or not isinstance(text.value, str):
        raise TypeError
    measured = Type("number", pack.units.parse(text.value))
    unify(types[0], PLAIN if node.name == "quantity" else measured)
    return measured if node.name == "quantity" else PLAIN
