"""Another evaluation's values, taken over for a changed case."""

from collections.abc import Callable, Collection, Mapping

from cdmrules.language.values import Cell, Value


def without(values: dict[Cell, Value], stale: Collection[str]) -> dict[Cell, Value]:
    return {cell: value for cell, value in values.items() if cell[0] not in stale} if stale else values.copy()


class Inherited(dict[Cell, Value]):
    """Takes over each value when it is asked for, since copying all of them for each of many trials is quadratic.

    Only `get` sees what is inherited, and the evaluator asks in no other way.
    """

    def __init__(self, source: Mapping[Cell, Value], is_stale: Callable[[Cell], bool]) -> None:
        self._source, self._is_stale = source, is_stale

    def get(self, cell: Cell, default: "Value | None" = None) -> "Value | None":  # type: ignore[override]
        if cell in self:
            return self[cell]
        return default if self._is_stale(cell) else self._source.get(cell, default)
