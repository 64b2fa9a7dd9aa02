"""A table as named columns of written values, whether it came from YAML rows or from a file."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from cdmrules.common.problems import Place
from cdmrules.inputs.case import Conventions
from cdmrules.inputs.files.cells import GridCell
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.parsing.written import Written
from cdmrules.inputs.questions import WHOLE_CASE

NEGATED = "-"  # a column that is no input: it marks the rows whose amount takes the opposite sign


class Signs(NamedTuple):
    """What the case says of the signs in a file of cash flows."""

    costs_are_positive: bool = False
    payments: frozenset[str] = frozenset()  # names of items, folded
    receipts: frozenset[str] = frozenset()


class TotalRow(NamedTuple):
    line: int
    cells: dict[str, GridCell]
    label: str


@dataclass
class Sheet:
    place: Place
    lines: Sequence[int]
    cells: dict[str, Sequence[Written]]
    styles: dict[str, Style]
    totals: list[TotalRow] = field(default_factory=list)  # those that cannot be data, set apart
    headings: dict[str, str] = field(default_factory=dict)  # as a file wrote them; YAML rows have none
    source: str = ""
    conventions: Conventions = field(default_factory=Conventions)
    account: Account | None = None  # YAML rows have none
    signs: Signs = Signs()
    origin: str = WHOLE_CASE  # the path under which a setting reaches it
    estimated_lines: frozenset[int] = frozenset()  # that a remark or a footnote calls estimates

    def keeping(self, indexes: list[int]) -> "Sheet":
        cells: dict[str, Sequence[Written]] = {name: [own[at] for at in indexes] for name, own in self.cells.items()}
        return replace(self, lines=[self.lines[at] for at in indexes], cells=cells)

    def without(self, column: str) -> "Sheet":
        cells = {name: own for name, own in self.cells.items() if name != column}
        totals = [total._replace(cells={n: c for n, c in total.cells.items() if n != column}) for total in self.totals]
        return replace(
            self, cells=cells, totals=totals, headings={n: h for n, h in self.headings.items() if n in cells}
        )

    def place_of(self, index: int) -> Place:
        return self.place._replace(line=self.lines[index])

    def row(self, index: int) -> dict[str, Written]:
        return {name: column[index] for name, column in self.cells.items()}


def sheet_title(table: str) -> str:
    """A sheet's name has at most 31 characters."""
    while len(table) > 31 and "." in table:
        table = table.partition(".")[2]
    return table[:31]
