"""Documents as Markdown."""

import re

from cdmrules.common.text import printable
from cdmrules.reports.document import Block, Document, FlowChart, Formula, Heading, Item, Items, Paragraph, Table, words
from cdmrules.reports.writers.flow.source import as_mermaid
from cdmrules.reports.writers.maths import latex

_MARKUP = re.compile(r"[\\`*\[\]|$~]|(?<![^\W_])_|_(?![^\W_])|^[#+=-]|(?<=^\d)[.)](?= )")
_PARAGRAPHS = {"": "{}", "note": "*{}*", "gap": r"> **\[To be completed: {}\]**"}  # any other style is bold


def escaped(text: str) -> str:
    plain = " ".join(printable(text).split()).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return _MARKUP.sub(lambda found: "\\" + found[0], plain)


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"{'#' * (block.level + 1)} {escaped(block.text)}"
        case Paragraph():
            return _PARAGRAPHS.get(block.style, "**{}**").format(escaped(block.text))
        case Items():
            return "\n".join(map(_item, block.items))
        case Formula():
            return f"$${latex(block.math)}$$" + (f"\n\n{escaped(block.note)}" if block.note else "")
        case FlowChart():
            return f"{escaped(block.title)}. {escaped(block.summary)}\n\n```mermaid\n{as_mermaid(block)}```"
        case Table():
            return _table(block)
    return ""  # a chart repeats a table


def _item(item: Item) -> str:
    tag = "" if item.tag == "-" else f"**{escaped(words(item.tag))}** "
    return f"- {tag}{escaped(item.text)} {escaped(item.detail)}".rstrip()


def _cell(text: str) -> str:
    """A sign starts no list inside a table, so it needs no backslash."""
    return escaped(text).removeprefix("\\") if text[:1] in "+-" else escaped(text)


def _table(table: Table) -> str:
    rule = ["--:" if table.is_numeric(column) else "---" for column in range(len(table.headings))]
    rows = [list(map(escaped, table.headings)), rule, *(list(map(_cell, row)) for row in table.rows)]
    caption = f"{escaped(table.caption)}\n\n" if table.caption else ""
    return caption + "\n".join(f"| {' | '.join(row)} |" for row in rows)


def as_markdown(document: Document) -> str:
    parts = [f"# {escaped(document.title)}", escaped(document.subtitle), *map(_block, document.blocks)]
    return "\n\n".join(filter(None, parts)) + "\n"
