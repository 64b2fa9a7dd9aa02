"""What a cell of a file can hold.

Text is a plain `str`, which keeps a long CSV file quick. The other kinds come from workbooks. None of them is text, so
no string method can make a number forget that it is one. `str(cell)` writes any cell out, for headings, labels and
messages; a figure is read from the cell itself.
"""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import TypeAlias

from cdmrules.common.problems import Place, Problem


@dataclass(frozen=True, slots=True)
class NumberCell:
    """A number that a workbook holds as a number, so that no decimal mark applies to it."""

    value: float
    percent: bool | None = False  # shown as a percentage; None where the file does not say
    shown_decimals: int | None = None  # of the stored value, so 3 for 12.5%; None where its format fixes no digit
    shown_unit: str = ""  # what its format prints beside the digits

    def __str__(self) -> str:
        return f"{self.value:.15g}"  # the digits that a spreadsheet keeps


@dataclass(frozen=True, slots=True)
class DateCell:
    """A day, a time of day, or both."""

    value: date | time

    def __str__(self) -> str:
        if isinstance(self.value, datetime):
            return self.value.isoformat(" ").removesuffix(" 00:00:00")
        return self.value.isoformat()


@dataclass(frozen=True, slots=True)
class DurationCell:
    value: timedelta
    has_seconds: bool = True  # if it shows none, minutes and seconds may have been taken for hours and minutes

    def __str__(self) -> str:
        return f"{self.value.total_seconds():.15g} s"


@dataclass(frozen=True, slots=True)
class ErrorCell:
    """A cell with no usable value. It is a fault only if its column is read."""

    cause: str
    remedy: str

    def __str__(self) -> str:
        return self.cause

    def at(self, place: Place) -> Problem:
        return Problem(place, self.cause, self.remedy)


@dataclass(frozen=True, slots=True)
class MergedCell:
    """Lies under a merged number. It is a label like any other, but as a figure it would count twice."""

    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class MeasuredCell:
    """A figure whose row gives its unit."""

    figure: str | NumberCell
    unit: str

    def __str__(self) -> str:
        return f"{self.figure} {self.unit}"


class EmptyCell:
    """A workbook's cell that holds nothing. In delimited text that is the empty string."""

    __slots__ = ()

    def __str__(self) -> str:
        return ""

    def __bool__(self) -> bool:
        return False


HOURS_OR_MINUTES = (
    "this cell holds hours and minutes, where minutes and seconds may be meant.",
    "Type it in full, like 0:02:35, in a cell that shows seconds. Or give a number.",
)
MERGED_FIGURE = (
    "this number is merged over several cells, and would count in each.",
    "Unmerge them, and give each its own figure.",
)
EMPTY = EmptyCell()
GridCell: TypeAlias = str | NumberCell | DateCell | DurationCell | ErrorCell | MergedCell | MeasuredCell | EmptyCell


def is_filled(cell: GridCell) -> bool:
    return bool(cell.strip() if isinstance(cell, str) else cell)


def trimmed(cell: GridCell) -> GridCell:
    """Text loses the spaces around it, and any other cell stays what it is."""
    return cell.strip() if isinstance(cell, str) else cell
