"""Another evaluation's values, taken over as they are asked for. Copying all of them for each trial is quadratic."""

from collections.abc import Callable, Mapping

from cdmrules.language.values import Cell, Value


class Inherited(dict[Cell, Value]):
    """Only `get` sees what is inherited, and the evaluator asks in no other way."""

    def __init__(self, source: Mapping[Cell, Value], is_stale: Callable[[Cell], bool]) -> None:
        self._source, self._is_stale = source, is_stale

    def get(self, cell: Cell, default: "Value | None" = None) -> "Value | None":  # type: ignore[override]
        if cell in self:
            return self[cell]
        return default if self._is_stale(cell) else self._source.get(cell, default)
