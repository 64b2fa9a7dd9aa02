"""How far the rounding of the records, and of their weights, can move a rolled-up figure.

Only an audit asks, so a datum holds one of these functions and not its result.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from operator import mul

from cdmrules.common.text import Number, from_float
from cdmrules.inputs.records.columns import Records
from cdmrules.inputs.records.groups import Group
from cdmrules.inputs.records.weights import weights_by


def rounding_of_sum(records: Records, name: str, group: Group) -> Number:
    return from_float(math.fsum(_half_digits(records, name, group)))


def rounding_of_mean(records: Records, name: str, group: Group, by: str, mean: float) -> Number:
    weights = weights_by(by, records, group)  # again, as keeping them would double a long table's memory
    assert weights is not None
    highs = [1.0] * len(group.positions)
    for column, factor in weights.factors:
        slack = [0.0] * len(highs) if column == "days" else _half_digits(records, column, group)
        highs = [high * (value + half) for high, value, half in zip(highs, factor, slack, strict=True)]
    distances = [abs((value or 0.0) - mean) for value in group.take(records.numbers(name))]
    return from_float(max(_half_digits(records, name, group)) + shift_by_weights(weights.values, highs, distances))


def scatter_of_sum(records: Records, name: str, group: Group) -> float:
    return math.sqrt(_variance(records, name, group, [1.0] * len(group.positions)))


def scatter_of_mean(records: Records, name: str, group: Group, by: str, mean: float) -> float:
    weights = weights_by(by, records, group)
    assert weights is not None
    total = math.fsum(weights.values)
    shares = [weight / total if total else 1 / len(weights.values) for weight in weights.values]
    pulls = [
        share * ((value or 0.0) - mean) for share, value in zip(shares, group.take(records.numbers(name)), strict=True)
    ]
    variance = _variance(records, name, group, shares)
    for column, factor in weights.factors:
        if column != "days":
            slopes = [pull / value if value else 0.0 for pull, value in zip(pulls, factor, strict=True)]
            variance += _variance(records, column, group, slopes)
    return math.sqrt(variance)


def _variance(records: Records, name: str, group: Group, slopes: Sequence[float]) -> float:
    """Each rounding is even over its digit, and a value that records repeat is one rounding."""
    reach: dict[float | None, float] = defaultdict(float)
    halves = _half_digits(records, name, group)
    for value, half, slope in zip(group.take(records.numbers(name)), halves, slopes, strict=True):
        reach[value] += half * slope
    return math.fsum(each**2 for each in reach.values()) / 3


def shift_by_weights(weights: Sequence[float], highs: Sequence[float], distances: Sequence[float]) -> float:
    """The most that a mean moves if each weight may be off by as much as its high lies above it."""
    play = [high - weight for high, weight in zip(highs, weights, strict=True)]
    least = math.fsum(weights) - math.fsum(play)
    return min(math.fsum(map(mul, play, distances)) / least, max(distances)) if least > 0 else max(distances)


def _half_digits(records: Records, name: str, group: Group) -> Sequence[float]:
    return group.take(records.half_digits(name))
