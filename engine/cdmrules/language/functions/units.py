"""Putting a unit on a number, and taking it off. Both are for the checker alone."""

from collections.abc import Callable

from cdmrules.language.functions.entry import Declined, Function, define
from cdmrules.language.functions.forms.exact import SLIGHT, Exact
from cdmrules.language.functions.forms.signature import Arguments, OfSyntax
from cdmrules.language.types import PLAIN, Type, unify


def _measured(arguments: Arguments) -> Type:
    """The type that the second argument names."""
    _, text = arguments.nodes
    if text.op != "const" or not isinstance(text.value, str):
        raise TypeError
    return Type("number", arguments.pack.units.parse(text.value))


def _quantity_type(arguments: Arguments) -> Type:
    measured = _measured(arguments)
    unify(arguments.types[0], PLAIN)
    return measured


def _number_type(arguments: Arguments) -> Type:
    measured = _measured(arguments)
    unify(arguments.types[0], measured)
    return PLAIN


def _relabelling(name: str, check: Callable[[Arguments], Type]) -> Function:
    unchanged = Declined("passes its argument on unchanged")
    return Function(
        name=name,
        signature=OfSyntax(check),
        exact=Exact(lambda call: call.args[0]),
        cost=SLIGHT,
        interval=unchanged,
        array=unchanged,
        formula=unchanged,
        typeset=lambda _, parts: parts[0],
    )


define(_relabelling("quantity", _quantity_type))
define(_relabelling("number", _number_type))
