"""Lengths of time written as on a clock."""

import re
from fractions import Fraction

from cdmrules.common.problems import Refusal
from cdmrules.common.text import exact
from cdmrules.inputs.files.cells import HOURS_OR_MINUTES, DurationCell, GridCell
from cdmrules.inputs.parsing.numerals import STORED, Numeral, parse_numeral

_CLOCK = re.compile(r"(?:([0-9]{1,6}):(?=[0-5]?[0-9]:))?([0-9]{1,6}):([0-5][0-9])(?:[.,]([0-9]{1,6}))?")


def parse_duration(cell: GridCell, unit: str) -> Numeral | None:
    """A duration in seconds, or None if the cell holds none. `unit` is the heading's, else the input's."""
    in_minutes = unit.partition("/")[0].strip().casefold().startswith(("min", "s"))
    if isinstance(cell, DurationCell):
        if in_minutes and not cell.has_seconds:
            raise Refusal(*HOURS_OR_MINUTES)
        return parse_numeral(str(cell), STORED)
    if not (isinstance(cell, str) and ":" in cell and (clock := _CLOCK.fullmatch(cell.strip()))):
        return None
    hours, minutes, seconds, part = clock.groups("")
    if not hours and not in_minutes:
        cause = f"'{cell}' may be hours and minutes, or minutes and seconds."
        raise Refusal(cause, "Give a number, or hours, minutes and seconds, like 2:35:00.")
    value = (int(hours or 0) * 60 + int(minutes)) * 60 + Fraction(f"{seconds}.{part or 0}")
    return Numeral(exact(value), Fraction(1, 2 * 10 ** len(part)), "s")
