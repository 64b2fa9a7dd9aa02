"""Inputs that a sweep moves."""

from fractions import Fraction

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.numbers import as_number
from cdmrules.common.problems import Refusal
from cdmrules.common.text import Number, exact
from cdmrules.evaluation.what_if import Set
from cdmrules.inputs.cases.settings import cells_at
from cdmrules.inputs.parsing.ranges import valid_range
from cdmrules.language.definitions import Input
from cdmrules.language.values import Cell, Unknown

MOVABLE = ("number", "integer")


class Lever:
    """The numbers that one path names, to be moved together."""

    def __init__(self, base: Assessment, path: str, cells: list[Cell] | None = None) -> None:
        self.base, self.path = base, path
        self.cells = cells or cells_at(base.case, path)
        self.definition = base.pack.get(Input, self.cells[0][0])
        if self.definition.spec.type not in MOVABLE:
            raise Refusal(f"'{path}' is not a number.", "To try another choice, use --set or a scenario.")
        self.current = [base.evaluation.value(*cell) for cell in self.cells]

    def fit(self, value: Number) -> Number:
        """The nearest value that the input allows."""
        low, high, _ = valid_range(self.base.pack, self.definition)
        value = min(max(value, value if low is None else low), value if high is None else high)
        return round(value) if self.definition.spec.type == "integer" else exact(Fraction(value))

    def set_to(self, value: Number) -> list[Set]:
        return [Set(cell, (value,) if self.definition.spec.many else value) for cell in self.cells]

    def scaled(self, factor: Number) -> list[Set]:
        """What is unknown stays so."""

        def moved(value: object) -> Number:
            return self.fit(as_number(value) * factor)

        return [
            Set(cell, tuple(map(moved, value)) if type(value) is tuple else moved(value))
            for cell, value in zip(self.cells, self.current, strict=True)
            if type(value) is not Unknown
        ]
