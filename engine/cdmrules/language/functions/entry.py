"""What is said about each operator and function."""

from collections.abc import Callable
from dataclasses import dataclass

from cdmrules.language.functions.forms.array import OnArrays
from cdmrules.language.functions.forms.exact import SLIGHT, Cost, Exact
from cdmrules.language.functions.forms.formula import FormulaForm
from cdmrules.language.functions.forms.interval import IntervalForm, OnBounds
from cdmrules.language.functions.forms.signature import OfSyntax
from cdmrules.language.functions.forms.typeset import TypesetForm, as_call
from cdmrules.language.functions.operations import ON_BOUNDS, OPERATIONS
from cdmrules.language.types import Type


@dataclass(frozen=True)
class Declined:
    """In place of a form that a function does not have.

    If a term is recorded under its name all the same, its interval is unbounded, its samples are evaluated one by one,
    its cell in a workbook holds a value that is marked as not live, and it is typeset as a call.
    """

    reason: str


class Operator:
    """In place of a signature, for what is written as syntax: the checker types it, and no call can name it."""


OPERATOR = Operator()


@dataclass(frozen=True, kw_only=True)
class Function:
    """No form has a default, so that none can be forgotten."""

    name: str
    signature: Callable[..., Type] | OfSyntax | Operator  # from the arguments' types to the result's
    takes_default: bool = False
    year_by_year: bool = False  # it takes series in place of numbers
    sees_days: bool = False  # its value differs inside `during`
    exact: Exact
    cost: Cost
    interval: IntervalForm | Declined
    array: OnArrays | Declined
    formula: FormulaForm | Declined
    typeset: TypesetForm | Declined


def exact_only(
    name: str, signature: Callable[..., Type] | OfSyntax, exact: Exact, why: Declined, cost: Cost = SLIGHT
) -> Function:
    """The entry of a function that no back end needs a form for, or can have one for."""
    return Function(
        name=name, signature=signature, exact=exact, cost=cost, interval=why, array=why, formula=why, typeset=as_call
    )


FUNCTIONS: dict[str, Function] = {}


def define(function: Function) -> None:
    assert function.name not in FUNCTIONS, f"{function.name} is defined twice"
    FUNCTIONS[function.name] = function
    if function.exact.operation:
        OPERATIONS[function.name] = function.exact.operation
    if isinstance(function.interval, OnBounds):
        ON_BOUNDS[function.name] = function.interval.compute
