"""The figures that a result lists, under their labels."""

from collections.abc import Sequence
from typing import TypeAlias, TypeVar

from cdmrules.common.jsontypes import Json
from cdmrules.evaluation.display import as_json
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Figure
from cdmrules.language.pack import Pack
from cdmrules.language.values import Key

Leaf = TypeVar("Leaf")
Nested: TypeAlias = "Leaf | dict[str, Nested[Leaf]] | None"


def published(pack: Pack) -> list[Figure]:
    """The figures that results list. `explain` reaches the rest."""
    return [figure for figure in pack.all(Figure) if not figure.spec.working and not figure.prefix and _is_data(figure)]


def _is_data(figure: Figure) -> bool:
    assert figure.type is not None
    return not {"row", "map", "tuple"} & {figure.type.kind, *(part.kind for part in figure.type.parts)}


def published_values(evaluation: Evaluation) -> dict[str, Json]:
    values: dict[str, Json] = {}
    for figure in published(evaluation.pack):
        pairs = [(key, as_json(evaluation.value(name, key))) for name, key in evaluation.cells(figure.name)]
        values[figure.name] = nest(pairs)
    return values


def nest(pairs: Sequence[tuple[Key, Leaf | None]]) -> "Nested[Leaf]":
    """Values under their labels, one level for each axis. None where the labels themselves are unknown."""
    if any(not key or None in key for key, _ in pairs):
        return pairs[0][1] if not pairs[0][0] else None
    return _by_label(pairs, 0)


def _by_label(pairs: Sequence[tuple[Key, Leaf | None]], axis: int) -> "Nested[Leaf]":
    if not pairs or axis == len(pairs[0][0]) - 1:
        return {str(key[axis]) or "all": value for key, value in pairs}
    groups: dict[str, list[tuple[Key, Leaf | None]]] = {}
    for key, value in pairs:
        groups.setdefault(str(key[axis]) or "all", []).append((key, value))
    return {label: _by_label(group, axis + 1) for label, group in groups.items()}
