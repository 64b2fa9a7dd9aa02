"""How a file was read: its header, what each heading became, and what was left out."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cdmrules.common.problems import Place
from cdmrules.language.values import Single

Entry = Single | tuple[Single, ...] | float | None


class ReadHeading(NamedTuple):
    text: str  # as the file has it
    column: str
    unit: str  # empty where neither the file nor the case states one, so that the pack's applies


class LeftOut(NamedTuple):
    label: str  # a column's heading, or what a row is called
    reason: str
    line: int = 0  # of a row


class Understood(NamedTuple):
    """The rows in the pack's own types and units. A line that covers several years gives a row for each."""

    lines: Sequence[int]
    columns: Mapping[str, Sequence[Entry]]


@dataclass
class Account:
    table: str
    place: Place  # the file and the sheet
    header_line: int = 0  # the last, where the header has two
    has_header: bool = False  # some row names a column
    years_across: bool = False
    items: list[str] = field(default_factory=list)  # of a statement that was turned, in the order written
    headings: list[ReadHeading] = field(default_factory=list)
    columns_left_out: list[LeftOut] = field(default_factory=list)
    rows_left_out: list[LeftOut] = field(default_factory=list)  # empty rows are not listed
    understood: Callable[[], Understood] | None = None

    def leave_row(self, line: int, label: str, reason: str) -> None:
        self.rows_left_out.append(LeftOut(label, reason, line))

    def leave_column(self, heading: str, reason: str) -> None:
        self.columns_left_out.append(LeftOut(heading, reason))
