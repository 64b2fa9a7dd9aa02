"""The document model that every format is written from. All text in it is plain text."""

import re
from base64 import b64encode
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cdmrules.analyses.steps import Step
from cdmrules.common.jsontypes import Json
from cdmrules.language.functions.forms.typeset import Math

TONES = {
    **dict.fromkeys(("pass", "eligible", "calculated", "agrees"), "good"),
    **dict.fromkeys(("fail", "not_eligible", "CAR", "differs", "error"), "bad"),
    **dict.fromkeys(("unknown", "undetermined", "CL", "FAR", "within_rounding"), "open"),
}
_SECTION_NUMBER = re.compile(r"^(Section )?([A-Z]|\d+)\.(\d+\.?)* +", re.IGNORECASE)
_FIGURE = re.compile(r"[-+]?[\d.,]+(e[-+]?\d+)?%?( \*)?|unknown|n/a|-|")


@dataclass
class Heading:
    text: str
    level: int = 1
    new_page: bool = False

    @property
    def without_number(self) -> str:
        return _SECTION_NUMBER.sub("", self.text)


class Run(NamedTuple):
    """A stretch of a paragraph or an item."""

    text: str
    bold: bool = False
    italic: bool = False


@dataclass
class Paragraph:
    text: str
    style: str = ""  # note, gap, lead, or a tone for a verdict
    runs: Sequence[Run] = ()  # the same text with its emphasis, for the formats that show it

    @classmethod
    def of(cls, runs: Sequence[Run]) -> "Paragraph":
        return cls("".join(run.text for run in runs), runs=runs)


@dataclass
class Table:
    headings: list[str]
    rows: list[list[str]]
    caption: str = ""
    has_total: bool = False
    links: dict[tuple[int, int], str] = field(default_factory=dict)  # row and column, to the figure shown there
    side_by_side: bool = False  # its columns are cases, which stay together if they can
    is_numbered: bool = True

    def is_numeric(self, column: int) -> bool:
        cells = [row[column] for row in self.rows]
        return column > 0 and (self.side_by_side or (any(cells) and all(_FIGURE.fullmatch(cell) for cell in cells)))


@dataclass
class Item:
    tag: str
    text: str
    detail: str = ""
    tone: str = ""
    runs: Sequence[Run] = ()  # as in a paragraph
    depth: int = 0  # how many lists hold its own

    @property
    def is_numbered(self) -> bool:
        return self.tag.endswith(".") and self.tag[:-1].isdecimal()


@dataclass
class Items:
    items: list[Item]


@dataclass
class Formula:
    math: Math
    note: str = ""
    keeps_with_next: bool = False  # on one page with the meanings of its symbols


@dataclass
class Chart:
    title: str
    labels: list[str]
    series: dict[str, list[float | None]]
    stacked: bool = False
    format: str = ",.0f"


@dataclass
class Picture:
    """An author's own, as PNG or JPEG."""

    title: str
    content: bytes

    @property
    def as_address(self) -> str:
        kind = "png" if self.content.startswith(b"\x89PNG") else "jpeg"
        return f"data:image/{kind};base64,{b64encode(self.content).decode()}"


@dataclass
class Tree:
    root: Step


class FlowBox(NamedTuple):
    shape: Literal["question", "outcome", "chart", "end"]
    text: str
    aside: bool  # it stands beside the question that leads to it
    frames: tuple[str, ...]  # the titles of the sub-charts that it is in
    name: str  # of the rule or figure whose derivation it opens
    facts: list[str]
    state: str  # empty off the path; else pass, fail, unknown, not_applicable or taken


class FlowArrow(NamedTuple):
    source: int
    target: int
    label: str
    taken: bool


class FlowFigure(NamedTuple):
    name: str
    title: str
    value: str
    uses: list[int]  # those of the others that flow into it


@dataclass
class FlowChart:
    """Boxes in the order in which they are read. The figures flow from the last of them."""

    title: str
    boxes: list[FlowBox]
    arrows: list[FlowArrow]
    figures: list[FlowFigure]
    summary: str = ""  # of the path; empty where there is no case


@dataclass
class Box:
    """A form's box, as for a parameter or a finding: a label at the left of each row, and blocks at its right."""

    rows: list[tuple[str, list["Block"]]]


Block = Box | FlowChart | Heading | Paragraph | Table | Items | Formula | Chart | Picture | Tree
DataTable = list[Sequence[object]]  # headings, then rows of values as they are, for other programs to read


@dataclass
class Document:
    title: str
    subtitle: str
    blocks: list[Block]
    on_cover: int = 0  # how many of the blocks stand before the table of contents


class Vertex(NamedTuple):
    """A rule, a gate or the verdict in a decision graph."""

    name: str
    title: str
    clause: str
    outcome: str
    below: list["Vertex"]

    def to_dict(self) -> dict[str, Json]:
        return {
            "name": self.name,
            "title": self.title,
            "clause": self.clause,
            "outcome": self.outcome or None,
            "below": [vertex.to_dict() for vertex in self.below],
        }


class Derivation(NamedTuple):
    """One step, with the anchor and step of each value that it read."""

    anchor: str
    step: Step
    below: list[tuple[str, Step]]


class Derivations(NamedTuple):
    chapters: dict[str, list[Derivation]]  # by their titles
    anchors: dict[str, str]  # by a cell's label; a bare name leads to its first cell
    titles: dict[str, str]  # by anchor


def words(identifier: str) -> str:
    return "n/a" if identifier == "not_applicable" else identifier.replace("_", " ")
