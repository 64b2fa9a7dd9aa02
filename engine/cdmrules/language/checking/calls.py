"""The type that a function gives, from those of its arguments."""

from cdmrules.common.problems import Refusal
from cdmrules.language.functions import CALLED_BY_NAME
from cdmrules.language.functions.entry import Operator
from cdmrules.language.functions.forms.signature import Arguments, OfSyntax
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import Node
from cdmrules.language.types import Type, year_by_year

FUNCTION_NAMES = tuple(CALLED_BY_NAME)


def call_type(pack: Pack, node: Node, types: list[Type]) -> Type:
    function = CALLED_BY_NAME[node.name]
    signature = function.signature
    assert not isinstance(signature, Operator)
    try:
        if any(arg.op == "default" for arg in node.args) and not function.takes_default:
            raise TypeError
        if isinstance(signature, OfSyntax):
            return signature.check(Arguments(node.args, types, pack))
        return year_by_year(lambda own: signature(*own), types) if function.year_by_year else signature(*types)
    except (TypeError, ValueError):
        raise Refusal(
            f"'{node.name}' does not take these arguments.", "See the functions in docs/language.md."
        ) from None
