"""Where a chart's bars, labels and ticks go, in the units of the page's SVG."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from cdmrules.common.text import show_number
from cdmrules.reports.document import Chart

LEFT, TOP, WIDTH, HEIGHT = 84, 10, 546, 210
_WIDEST_BAR = 70
_MOST_LABELS = 12


class Bar(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    series: int
    title: str
    unknown: bool


class Plot(NamedTuple):
    bars: list[Bar]
    labels: list[tuple[float, str]]  # each at its x
    ticks: list[tuple[float, str]]  # each at its y


class Axis(NamedTuple):
    step: float
    ticks: list[float]

    def y(self, value: float) -> float:
        return round(TOP + HEIGHT * (self.ticks[-1] - value) / (self.ticks[-1] - self.ticks[0]), 1)


def axis_over(values: list[float]) -> Axis:
    """Takes in zero, in about four steps of 1, 2 or 5 times a power of ten."""
    low, high = min(0, *values), max(0, *values)
    rough = (high - low or 1) / 4
    power = 10 ** math.floor(math.log10(rough))
    step = next(n * power for n in (1, 2, 5, 10) if n * power >= rough)
    first = math.floor(low / step)
    last = max(math.ceil(high / step), first + 1)
    return Axis(step, [n * step for n in range(first, last + 1)])


def lay_out(chart: Chart) -> Plot:
    columns = [[values[at] or 0 for values in chart.series.values()] for at in range(len(chart.labels))]
    if chart.stacked:
        axis = axis_over([_pile(column, side) for column in columns for side in (1, -1)])
    else:
        axis = axis_over([value for column in columns for value in column])
    slot = WIDTH / len(columns)
    labels = [(round(LEFT + slot * (at + 0.5), 1), label) for at, label in enumerate(chart.labels)]
    every = 1 + len(columns) // (_MOST_LABELS + 1)
    spec = ",.0f" if axis.step >= 1 else ""
    ticks = [(axis.y(tick), show_number(float(tick), spec)) for tick in axis.ticks]
    return Plot(list(_bars(chart, columns, axis)), labels[::every], ticks)


def _pile(values: list[float], side: float) -> float:
    """Gains are stacked above zero, and losses below it."""
    return sum(value for value in values if value * side > 0)


def _bars(chart: Chart, columns: list[list[float]], axis: Axis) -> Iterator[Bar]:
    slot, abreast = WIDTH / len(columns), 1 if chart.stacked else len(chart.series)
    width = min(slot * 0.76 / abreast, _WIDEST_BAR)
    for at, label in enumerate(chart.labels):
        start = LEFT + slot * (at + 0.5) - width * abreast / 2
        for number, (name, values) in enumerate(chart.series.items()):
            value, unknown = columns[at][number], values[at] is None
            x, base = (start, _pile(columns[at][:number], value)) if chart.stacked else (start + width * number, 0)
            foot, tip = axis.y(base), axis.y(base + value)
            title = f"{label}, {name}: {'unknown' if unknown else show_number(value, chart.format)}"
            yield Bar(
                round(x, 1), min(foot, tip), round(width - 1, 1), round(abs(foot - tip), 1), number, title, unknown
            )
