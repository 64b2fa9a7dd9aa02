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
            if by != choices[0] and by.strip() in ("days", records.table.spec.output):
                message = f"{column.name} is weighted by {by.strip()}, as the records give no '{choices[0]}'."
                case.note("note", "records", message)
            return weights
    case.note("CL", "records", f"{subject}: '{column.short_name}' is unknown without {choices[-1]} to weight it by.")
    return None


def weights_by(by: str, records: Records, group: Group) -> Weights | None:
    """A factor may be blank in a record where another is 0."""
    names = [name.strip() for name in by.split("*")]
    if any(name != "days" and name not in records.columns for name in names):
        return None
    columns = [group.take(records.days if name == "days" else records.numbers(name)) for name in names]
    if not all(map(is_complete, columns)) and any(None in own and 0 not in own for own in zip(*columns, strict=True)):
        return None
    factors = [
        (name, column if is_complete(column) else [figure or 0.0 for figure in column])
        for name, column in zip(names, columns, strict=True)
    ]
    values = factors[0][1]
    for _, factor in factors[1:]:
        values = list(map(mul, values, factor))
    return Weights(by, factors, values)
