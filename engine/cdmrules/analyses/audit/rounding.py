"""How far figures can move within the rounding of the inputs as they were written."""

import math
from collections import Counter, defaultdict

from cdmrules.analyses.numbers import as_number
from cdmrules.evaluation.backends.intervals import intervals
from cdmrules.evaluation.evaluator import Evaluation, datum_of
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.parsing.ranges import valid_range
from cdmrules.language.definitions import Definition, Input
from cdmrules.language.functions.bounds import Bounds
from cdmrules.language.values import Cell, Key, Term, Value


def rounded_terms(case: Case) -> Evaluation:
    """An evaluation in which every input that was rounded is a variable."""

    def is_rounded(definition: Definition, datum: Datum) -> bool:
        is_given = isinstance(definition, Input) and not definition.fixed and definition.name not in case.exact
        return is_given and bool(datum.linked or datum.half_digit)

    terms = Evaluation(case, is_rounded)
    terms.withholds = False  # a figure that is known stays known under rounding
    return terms


def rounding_bounds(terms: Evaluation, roots: list[Value]) -> list[Bounds | None]:
    def bounds_of(term: Term) -> Bounds | None:
        datum = term.datum
        assert term.cell is not None and isinstance(datum, Datum)
        definition = terms.pack.get(Input, term.cell[0])
        if datum.linked:
            inner = rounded_terms(datum.linked)
            return rounding_bounds(inner, [inner.cell(terms.link(definition, datum, term.cell)[1])])[0]
        return input_bounds(terms, term)

    return intervals(roots, bounds_of)


def input_bounds(terms: Evaluation, term: Term) -> Bounds:
    """The values that round to the one written, within the input's valid range."""
    assert term.cell is not None
    low, high, _ = valid_range(terms.pack, terms.pack.get(Input, term.cell[0]))
    value, half = as_number(term.value), datum_of(term).half_digit
    return max(value - half, -math.inf if low is None else low), min(value + half, math.inf if high is None else high)


def equal_by_chance(case: Case) -> set[Cell]:
    """Where most of a year's rows differ, the few that are equal were measured apart, and so rounded apart."""
    columns: dict[tuple[str, Key], dict[Cell, Datum]] = defaultdict(dict)
    for (name, key), datum in case.data():
        columns[name, key[:1] if case.pack[name].axes[:1] == ("year",) else ()][name, key] = datum
    found = set()
    for column in columns.values():
        counts = Counter(datum.value for datum in column.values())
        if 2 * len(counts) > len(column):
            found |= {cell for cell, datum in column.items() if 4 * counts[datum.value] < len(column)}
    return found
