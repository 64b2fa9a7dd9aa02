"""The interval back end: what a term can be when each variable input lies anywhere within its bounds."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import cast

from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.functions.bounds import Bounds
from cdmrules.language.functions.entry import Declined
from cdmrules.language.functions.forms.interval import Interval, at_a_point
from cdmrules.language.values import Term, Unknown, Value, is_number, settled, terms_in_order


def intervals(roots: Sequence[Value], bounds_of: Callable[[Term], Bounds | None]) -> list[Bounds | None]:
    """The bounds of each root, which must be a number. None for a root that is never defined."""
    found: dict[Term, Interval] = {}

    def of(value: Value) -> Interval:
        value = settled(value)
        return found[value] if type(value) is Term else _fixed(value)

    for term in terms_in_order(roots):
        found[term] = bounds_of(term) if term.op == "input" else _read(term, [of(arg) for arg in term.args])
    return cast("list[Bounds | None]", [of(root) for root in roots])  # dates and sets occur only on the way


def _fixed(value: Value) -> Interval:
    """The interval of a value that no variable input changes."""
    if type(value) is Unknown:
        return (value.low, value.high) if value.bounded else None
    if is_number(value):
        return value, value
    return (value, value) if type(value) is date else frozenset([value])


def _read(term: Term, args: list[Interval]) -> Interval:
    if term.op == "cell":
        return args[0]
    form = FUNCTIONS[term.op].interval
    return at_a_point(term, args) if isinstance(form, Declined) else form(term, args)
