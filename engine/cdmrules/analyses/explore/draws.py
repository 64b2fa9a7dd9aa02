"""Random values for the inputs that have an uncertainty."""

from collections.abc import Hashable
from dataclasses import dataclass, field

import numpy as np

from cdmrules.common.text import Number, from_float
from cdmrules.evaluation.what_if import Set
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.parsing.ranges import valid_range
from cdmrules.language.definitions import Input
from cdmrules.language.functions.forms.array import Floats
from cdmrules.language.pack import Pack

Z95 = 1.959963984540054
MOST_REDRAWS = 1000
REACH = 9  # deviations, beyond which lies one sample in 4e18


@dataclass(eq=False)
class Draw:
    """A normal distribution, cut to the input's valid range."""

    centre: float
    uncertainty: float  # half of the 95% interval, as a share of the centre
    low: float = -np.inf
    high: float = np.inf
    labels: list[str] = field(default_factory=list)  # the inputs that take its value

    @property
    def deviation(self) -> float:
        return abs(self.centre) * self.uncertainty / Z95

    @property
    def reach(self) -> tuple[float, float]:
        """The lowest and the highest sample. The centre is among them even if the case puts it out of range."""
        centre, width = self.centre, REACH * self.deviation
        return min(centre, max(self.low, centre - width)), max(centre, min(self.high, centre + width))

    def sample(self, generator: np.random.Generator, size: int) -> Floats:
        """A sample outside the range is drawn again."""
        centre, deviation, low, high = self.centre, self.deviation, self.low, self.high
        values = generator.standard_normal(size)
        values *= deviation
        values += centre
        if centre - REACH * deviation < low or centre + REACH * deviation > high:
            outside = np.flatnonzero((values < low) | (values > high))
            for _ in range(MOST_REDRAWS):
                if not outside.size:
                    break
                values[outside] = again = generator.normal(centre, deviation, outside.size)
                outside = outside[(again < low) | (again > high)]
            values[outside] = centre
        return values


DrawnValues = dict[Draw, Floats]


def _draw_for(pack: Pack, definition: Input, datum: Datum) -> Draw:
    low, high, _ = valid_range(pack, definition)
    limits = float(-np.inf if low is None else low), float(np.inf if high is None else high)
    return Draw(float(datum.number), float(datum.uncertainty or 0), *limits)


class Draws:
    """One for each value, or for each shared coefficient however many rows repeat it."""

    def __init__(self, case: Case) -> None:
        self.case, pack = case, case.pack
        self.of: dict[Datum, Draw] = {}
        distinct: dict[Hashable, Draw] = {}
        # Sorted, so that a seed gives the same samples whatever the order of the rows.
        for cell, whole in sorted(case.data(), key=lambda pair: str(pair[0])):
            for datum in (datum for datum in whole.items or [whole] if datum.uncertainty):
                definition = pack.get(Input, cell[0])
                key = (cell[0], datum.value, datum.uncertainty) if definition.spec.shared else datum
                if key not in distinct:
                    distinct[key] = _draw_for(pack, definition, datum)
                self.of[datum] = distinct[key]
                distinct[key].labels.append(pack.label(cell))
        self.all = list(distinct.values())

    def sample(self, generator: np.random.Generator, size: int) -> DrawnValues:
        return {draw: draw.sample(generator, size) for draw in self.all}

    def changes_at(self, drawn: DrawnValues, index: int) -> list[Set]:
        """One sample."""

        def sampled(datum: Datum) -> Number:
            return from_float(drawn[self.of[datum]][index]) if datum in self.of else datum.number

        return [
            Set(cell, tuple(map(sampled, datum.items)) or sampled(datum))
            for cell, datum in self.case.data()
            if any(part in self.of for part in datum.items or [datum])
        ]
