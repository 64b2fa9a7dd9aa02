"""What stands on each sheet. Formulas are written before rows are numbered, since their steps add rows."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cdmrules.language.values import Label, Plain
from cdmrules.reports.workbook.addresses import Address
from cdmrules.reports.workbook.book import Style


class Captions(NamedTuple):
    """The texts around a row of values."""

    title: str
    symbol: str = ""
    unit: str = ""
    clause: str = ""  # or an input's source
    path: str = ""  # as `explain` and `--set` take it


@dataclass(eq=False)
class Entry:
    """One cell."""

    line: "Line"
    position: int  # on a sheet of figures, 0 for a single value and from 1 for the years
    value: Plain
    style: Style = field(default_factory=dict)
    formula: str | None = None
    note: str = ""
    name: str = ""  # a defined name
    address: Address = Address("", 0, 0)  # once the rows are numbered


@dataclass(eq=False)
class Line:
    """One row."""

    group: "Group"
    index: int
    labels: str  # what tells it from the others of its group
    path: str = ""
    source: str = ""
    entries: dict[int, Entry] = field(default_factory=dict)
    steps: "Group | None" = None

    def put(self, position: int, value: Plain) -> Entry:
        entry = self.entries[position] = Entry(self, position, value)
        return entry


@dataclass(eq=False)
class Group:
    """Rows that stay together, such as those of one figure for each potline, so that a range can span them."""

    captions: Captions
    role: Literal["value", "result", "step", "link"] = "value"
    lines: dict[object, Line] = field(default_factory=dict)
    links: list["Group"] = field(default_factory=list)  # the inputs that it is the first on its sheet to read

    def line(self, key: object, labels: str = "", path: str = "") -> Line:
        if key not in self.lines:
            self.lines[key] = Line(self, len(self.lines), labels, path)
        return self.lines[key]


@dataclass(eq=False)
class Sheet:
    """A sheet of rows with captions at the left."""

    name: str
    subtitle: str = ""
    cites: str = "Clause"  # the heading of that column
    columns: dict[Label, int] = field(default_factory=dict)  # the position of each year
    sections: dict[str, dict[object, Group]] = field(default_factory=dict)  # under their headings

    def group(self, heading: str, key: object, captions: Captions) -> Group:
        groups = self.sections.setdefault(heading, {})
        if key not in groups:
            groups[key] = Group(captions)
        return groups[key]


@dataclass(eq=False)
class DataTable:
    """A table of the case, in its own shape."""

    rows: Group
    headings: list[Captions]
    keys: int  # how many of its columns label a row
