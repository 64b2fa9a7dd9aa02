"""What each record counts for in a mean."""

import math
from collections.abc import Sequence
from operator import mul
from typing import NamedTuple, TypeGuard

from cdmrules.inputs.records.columns import Records
from cdmrules.inputs.records.groups import Group
from cdmrules.language.definitions import Input


class Weights(NamedTuple):
    by: str  # as the pack writes it: `cells * days`
    factors: list[tuple[str, Sequence[float]]]  # each under its column's name
    values: Sequence[float]  # their product


def weighted_mean(values: Sequence[float], weights: Sequence[float]) -> float:
    """Where nothing has any weight, all count alike."""
    total = math.fsum(weights)
    return math.fsum(map(mul, values, weights)) / total if total else math.fsum(values) / len(values)


def is_complete(figures: Sequence[float | None]) -> TypeGuard[Sequence[float]]:
    return None not in figures


def choose_weights(subject: str, records: Records, column: Input, group: Group) -> Weights | None:
    """The first of the column's weights for which every record has the figures."""
    case, choices = records.values.case, column.spec.weights or ["days"]
    for by in choices:
        if weights := weights_by(by, records, group):
            if by.strip() == "days" and len(choices) > 1:
                message = f"{column.name} is weighted by days, as the records give no '{choices[0]}'."
                case.note("note", "records", message)
            return weights
    case.note("CL", "records", f"{subject}: '{column.short_name}' is unknown without {choices[-1]} to weight it by.")
    return None


def weights_by(by: str, records: Records, group: Group) -> Weights | None:
    factors: list[tuple[str, Sequence[float]]] = []
    for name in map(str.strip, by.split("*")):
        if name == "days":
            factors.append((name, group.take(records.days)))
        elif name in records.columns and is_complete(figures := group.take(records.numbers(name))):
            factors.append((name, figures))
        else:
            return None
    values = factors[0][1]
    for _, factor in factors[1:]:
        values = list(map(mul, values, factor))
    return Weights(by, factors, values)
