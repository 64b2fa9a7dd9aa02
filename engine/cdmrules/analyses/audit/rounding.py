"""How far figures can move within the rounding of the inputs as they were written."""

import math

from cdmrules.analyses.numbers import as_number
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.readings.intervals import intervals
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.writing.ranges import valid_range
from cdmrules.language.definitions import Definition, Input
from cdmrules.language.functions.bounds import Bounds
from cdmrules.language.values import Term, Value


def rounded_terms(case: Case) -> Evaluation:
    """An evaluation in which every input that was rounded is lifted."""

    def is_rounded(definition: Definition, datum: Datum) -> bool:
        is_given = isinstance(definition, Input) and not definition.fixed and definition.name not in case.exact
        return is_given and bool(datum.linked or datum.half_digit)

    return Evaluation(case, is_rounded)


def rounding_bounds(terms: Evaluation, roots: list[Value]) -> list[Bounds | None]:
    def bounds_of(term: Term) -> Bounds | None:
        datum = term.datum
        assert term.cell is not None and isinstance(datum, Datum)
        definition = terms.pack.get(Input, term.cell[0])
        if datum.linked:
            inner = rounded_terms(datum.linked)
            return rounding_bounds(inner, [inner.cell(terms.link(definition, datum, term.cell)[1])])[0]
        low, high, _ = valid_range(terms.pack, definition)
        value, half = as_number(term.value), datum.half_digit
        return (
            max(value - half, -math.inf if low is None else low),
            min(value + half, math.inf if high is None else high),
        )

    return intervals(roots, bounds_of)
