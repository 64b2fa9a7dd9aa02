"""How far the rounding of the records, and of their weights, can move a rolled-up figure.

Only an audit asks, so a datum holds one of these functions and not its result.
"""

import math
from collections.abc import Hashable, Sequence
from operator import mul

from cdmrules.common.text import Number, from_float
from cdmrules.inputs.records.columns import Records
from cdmrules.inputs.records.groups import Group
from cdmrules.inputs.records.weights import weights_by
from cdmrules.inputs.writing.numerals import Style
from cdmrules.inputs.writing.written import single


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


def shift_by_weights(weights: Sequence[float], highs: Sequence[float], distances: Sequence[float]) -> float:
    """The most that a mean moves if each weight may be off by as much as its high lies above it."""
    play = [high - weight for high, weight in zip(highs, weights, strict=True)]
    least = math.fsum(weights) - math.fsum(play)
    return min(math.fsum(map(mul, play, distances)) / least, max(distances)) if least > 0 else max(distances)


def _half_digits(records: Records, name: str, group: Group) -> list[float]:
    halves = []
    seen: dict[tuple[int, Hashable], float] = {}
    for sheet, index in map(records.locate, group.positions):
        raw = sheet.cells[name][index] if name in sheet.cells else None
        if (key := (id(sheet), single(raw) or str(raw))) not in seen:
            datum = records.values.read(records.inputs[name], raw, sheet.place, sheet.styles.get(name, Style()))
            seen[key] = float(datum.half_digit) if datum else 0.0
        halves.append(seen[key])
    return halves
