"""Records of a time in which nothing was made, whose other figures plants leave blank or fill with zeros."""

import re
from collections.abc import Mapping, Sequence

from cdmrules.inputs.parsing.ranges import in_range
from cdmrules.inputs.parsing.written import Written
from cdmrules.language.definitions import Input
from cdmrules.language.pack import Pack

_ZERO = re.compile(r"\s*0+([.,]0*)?\s*%?\s*")


def without_fillers(pack: Pack, column: Input, cells: Sequence[Written], idle: Sequence[int]) -> Sequence[Written]:
    """A zero that the column cannot take, such as an efficiency of 0, stands for a blank."""
    if not idle or column.spec.roll_up != "mean" or in_range(pack, column, 0):
        return cells
    fillers = {at for at in idle if _ZERO.fullmatch(str(cells[at]))}
    return [None if at in fillers else cell for at, cell in enumerate(cells)]


def stop_machines(inputs: Mapping[str, Input], numbers: Mapping[str, list[float | None]], idle: Sequence[int]) -> bool:
    """Cells that are listed in an idle record would dilute the year's rates, so they count as 0. True if any did.

    They did run if the record counts an event, or gives a rate that they weight.
    """
    events = [figures for name, figures in numbers.items() if inputs[name].spec.type == "integer"]
    stopped = False
    for name, figures in numbers.items() if idle else ():
        weighted = [own for own in inputs if name in re.findall(r"\w+", " ".join(inputs[own].spec.weights))]
        if weighted and is_amount(inputs[name]):
            rates = [numbers[own] for own in weighted if own in numbers]
            for at in (at for at in idle if figures[at] and not any(own[at] for own in (*events, *rates))):
                figures[at], stopped = 0.0, True
    return stopped


def standing_still(amounts: Sequence[Sequence[float | None]], idle: Sequence[int]) -> set[int]:
    """The idle records that count nothing else either, such as cells."""
    return {at for at in idle if not any(figures[at] for figures in amounts)}


def fill_with_zeros(amounts: Sequence[list[float | None]], still: set[int]) -> None:
    """A record that stands still has 0 of each amount that all the others give."""
    for figures in amounts if still else ():
        blank = {at for at, figure in enumerate(figures) if figure is None}
        if blank <= still and len(blank) < len(figures):
            figures[:] = [figure or 0.0 for figure in figures]


def is_amount(column: Input) -> bool:
    """A sum, or a plain mean such as the cells in operation. A weighted mean is a rate, which stays blank."""
    return column.spec.roll_up in ("sum", "mean") and not column.spec.weights
