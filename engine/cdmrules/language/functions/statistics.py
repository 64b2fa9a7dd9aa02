"""Functions of samples and distributions."""

import math
from fractions import Fraction
from typing import cast

from cdmrules.common.text import Number, exact, from_float
from cdmrules.language.functions import algorithms
from cdmrules.language.functions.entry import Declined, Function, define
from cdmrules.language.functions.forms import formula
from cdmrules.language.functions.forms.array import OnArrays, np
from cdmrules.language.functions.forms.exact import SLIGHT, Cost, by_length, on_numbers, on_values
from cdmrules.language.functions.forms.interval import RISING, AtCorners, Corners, Finite
from cdmrules.language.functions.forms.signature import a_number, one_of_the_numbers, taking
from cdmrules.language.functions.forms.typeset import as_call
from cdmrules.language.types import PLAIN, unify
from cdmrules.language.values import Term, Unknown, plain

define(
    Function(
        name="median",
        signature=one_of_the_numbers,
        exact=on_numbers("median", algorithms.median),
        cost=by_length(power=1),
        interval=RISING,
        array=Declined("is too rare in a sampled figure to need one"),
        formula=formula.of_many("MEDIAN"),
        typeset=as_call,
    )
)
define(
    Function(
        name="student_t",
        signature=taking(PLAIN, PLAIN, gives=PLAIN),
        exact=on_values(algorithms.student_t),
        cost=Cost(per_call=20_000),
        interval=Declined("is defined only for whole degrees of freedom"),
        array=Declined("each sample needs its own search for the quantile"),
        formula=formula.pattern("TINV(1-{0},{1})"),
        typeset=as_call,
    )
)


def _normal_below(score: float) -> float:
    return math.erfc(-score / math.sqrt(2)) / 2


define(
    Function(
        name="normal_below",
        signature=taking(PLAIN, gives=PLAIN),
        exact=on_values(lambda score: from_float(_normal_below(float(score)))),
        cost=SLIGHT,
        interval=AtCorners(rounded=True),
        array=OnArrays(lambda scores: np.vectorize(_normal_below, otypes=[float])(scores)),
        formula=formula.function("NORMSDIST"),
        typeset=as_call,
    )
)


def _level_corners(args: list[Finite]) -> Corners:
    """The level rises with the area, and falls with the heights until the area fills them all."""
    (least_area, most_area), *heights = args
    lows, highs = [low for low, _ in heights], [high for _, high in heights]
    corners = [[area, *ends] for area in (least_area, most_area) for ends in (lows, highs)]
    if most_area >= sum(lows):
        corners += [[sum(highs), *highs], [sum(lows), *lows]]
    return corners


def _level_formula(writer: formula.Writer, term: Term) -> formula.Formula:
    """Take the k lowest heights as full, and spread the rest of the area over the others: the greatest such level."""
    area, *heights = term.args
    cells = formula.in_one_range(writer, [writer.part(height) for height in heights], heights)
    left, *ordered = cast("list[Number]", [plain(arg) for arg in term.args])  # by the signature
    ordered.sort()
    rests = [(writer.step(writer.part(area), left), left)]
    for rank, height in enumerate(ordered[:-1], 1):
        left -= height
        rests.append((writer.step(f"{rests[-1][0]}-SMALL({cells},{rank})", left), left))
    counts = range(len(ordered), 0, -1)
    levels = [writer.step(f"{at}/{n}", exact(Fraction(rest) / n)) for (at, rest), n in zip(rests, counts, strict=True)]
    return formula.Formula(f"MIN(MAX({cells}),MAX({','.join(formula.ranges(levels))}))")


define(
    Function(
        name="fill_level",
        signature=lambda heights, area: unify(one_of_the_numbers(heights), a_number(area)),
        exact=on_numbers("fill_level", algorithms.fill_level),
        cost=by_length(power=1),
        interval=AtCorners(_level_corners),
        array=Declined("each sample needs its own order of heights"),
        formula=formula.FormulaForm(
            _level_formula, can_write=lambda term: Unknown not in map(type, map(plain, term.args))
        ),
        typeset=as_call,
    )
)
