"""Numbers a document's tables and figures, by one rule for every format."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from cdmrules.reports.document import Block, Chart, Document, FlowChart, Heading, Picture, Table


class Caption(NamedTuple):
    label: str
    number: int
    text: str

    def __str__(self) -> str:
        return f"{self.label} {self.number}. {self.text}"


def captions(document: Document) -> dict[int, Caption]:
    """Captions by their block's position. A table with none takes its heading. One in a box has no number."""
    found, heading = {}, Heading(document.title)
    untitled = {"", document.title}  # a section lends its title to a table that has none
    counts: Counter[str] = Counter()
    for position, block in enumerate(document.blocks):
        if isinstance(block, Heading):
            heading = block
            untitled.add(block.text)
        elif isinstance(block, Chart | FlowChart | Picture) or (isinstance(block, Table) and block.is_numbered):
            label, text = ("Table", block.caption) if isinstance(block, Table) else ("Figure", block.title)
            counts[label] += 1
            text = heading.without_number if text in untitled else text
            found[position] = Caption(label, counts[label], text)
    return found


def numbered(document: Document) -> Document:
    """The blocks, with each number written into its caption."""
    blocks: list[Block] = list(document.blocks)
    for position, caption in captions(document).items():
        block = blocks[position]
        if isinstance(block, Table):
            blocks[position] = replace(block, caption=str(caption))
        elif isinstance(block, Chart | FlowChart | Picture):
            blocks[position] = replace(block, title=str(caption))
    return replace(document, blocks=blocks)
