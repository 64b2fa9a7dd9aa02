"""How a file was read: its header, what each heading became, and what was left out."""

from dataclasses import dataclass, field
from typing import NamedTuple

from cdmrules.common.problems import Place


class ReadHeading(NamedTuple):
    text: str  # as the file has it
    column: str
    unit: str  # empty where neither the file nor the case states one, so that the pack's applies


class LeftOut(NamedTuple):
    label: str  # a column's heading, or what a row is called
    reason: str
    line: int = 0  # of a row


@dataclass
class Account:
    table: str
    place: Place  # the file and the sheet
    header_line: int = 0  # the last, where the header has two
    years_across: bool = False
    headings: list[ReadHeading] = field(default_factory=list)
    columns_left_out: list[LeftOut] = field(default_factory=list)
    rows_left_out: list[LeftOut] = field(default_factory=list)  # empty rows are not listed

    def leave_row(self, line: int, label: str, reason: str) -> None:
        self.rows_left_out.append(LeftOut(label, reason, line))

    def leave_column(self, heading: str, reason: str) -> None:
        self.columns_left_out.append(LeftOut(heading, reason))
