"""Documents as Markdown."""

import re
from collections.abc import Sequence

from cdmrules.common.text import printable
from cdmrules.language.symbols import SymbolText
from cdmrules.reports.document import (
    Block,
    Box,
    Document,
    FlowChart,
    Formula,
    Heading,
    Item,
    Items,
    Paragraph,
    Picture,
    Run,
    Table,
    words,
)
from cdmrules.reports.writers.flow.source import as_mermaid
from cdmrules.reports.writers.maths import latex

_MARKUP = re.compile(r"[\\`*\[\]|$~]|(?<![^\W_])_|_(?![^\W_])|^[#+=-]|(?<=^\d)[.)](?= )")
_FIT_A_CELL = (Heading, Paragraph, Items)
_PARAGRAPHS = {"": "{}", "note": "*{}*", "gap": r"> **\[To be completed: {}\]**"}  # any other style is bold


def escaped(text: str) -> str:
    plain = " ".join(printable(text).split()).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return _MARKUP.sub(lambda found: "\\" + found[0], plain)


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"{'#' * (block.level + 1)} {escaped(block.text)}"
        case Paragraph():
            return _PARAGRAPHS.get(block.style, "**{}**").format(_emphasised(block.runs) or _with_subscript(block.text))
        case Items():
            return _items(block.items)
        case Formula():
            return f"$${latex(block.math)}$$" + (f"\n\n{escaped(block.note)}" if block.note else "")
        case FlowChart():
            return f"{escaped(block.title)}. {escaped(block.summary)}\n\n```mermaid\n{as_mermaid(block)}```"
        case Picture():
            return f"![{escaped(block.title)}]({block.as_address})\n\n{escaped(block.title)}"
        case Box():
            return _box(block)
        case Table():
            return _table(block)
    return ""  # a chart repeats a table


def _emphasised(runs: Sequence[Run]) -> str:
    """Spaces stay outside the marks, where Markdown needs them."""
    parts = []
    for text, bold, italic in runs:
        mark = "*" * (2 * bold + italic) if text.strip() else ""
        parts.append(f"{' ' * text[:1].isspace()}{mark}{escaped(text)}{mark}{' ' * text[-1:].isspace()}")
    return " ".join("".join(parts).split())


def _box(box: Box) -> str:
    """A cell holds one line, so a table or a diagram follows the box, under its row's label."""
    rows, below = [], []
    for label, blocks in box.rows:
        lines = [_in_cell(block) for block in blocks if isinstance(block, _FIT_A_CELL)]
        if large := [text for block in blocks if not isinstance(block, _FIT_A_CELL) and (text := _block(block))]:
            lines.append("See below.")
            below += [f"**{escaped(label)}**", *large]
        rows.append(f"| **{escaped(label)}** | {'<br>'.join(lines)} |")
    return "\n\n".join(["\n".join([*rows[:1], "| --- | --- |", *rows[1:]]), *below]) if rows else ""


def _in_cell(block: Block) -> str:
    text = _block(Paragraph(block.text, "lead") if isinstance(block, Heading) else block)
    return re.sub(r"\n+", "<br>", text.removeprefix("> "))


def _items(items: list[Item]) -> str:
    """An inner list starts below the text of the item that holds it."""
    lines: list[str] = []
    indents: list[int] = []
    for item in items:
        marker = f"{item.tag} " if item.is_numbered else "- "
        tag = "" if item.tag == "-" or item.is_numbered else f"**{escaped(words(item.tag))}** "
        text = f"{tag}{_emphasised(item.runs) or _with_subscript(item.text)} {escaped(item.detail)}"
        indents[item.depth :] = [len(marker)]
        lines.append(f"{' ' * sum(indents[:-1])}{marker}{text}".rstrip())
    return "\n".join(lines)


def _with_subscript(text: str) -> str:
    if isinstance(text, SymbolText) and text.subscript:
        return f"{escaped(text.head)}<sub>{escaped(text.subscript)}</sub>"
    return escaped(text)


def _cell(text: str) -> str:
    """A sign starts no list inside a table, so it needs no backslash."""
    return escaped(text).removeprefix("\\") if text[:1] in "+-" else _with_subscript(text)


def _table(table: Table) -> str:
    rule = ["--:" if table.is_numeric(column) else "---" for column in range(len(table.headings))]
    rows = [list(map(escaped, table.headings)), rule, *(list(map(_cell, row)) for row in table.rows)]
    caption = f"{escaped(table.caption)}\n\n" if table.caption else ""
    return caption + "\n".join(f"| {' | '.join(row)} |" for row in rows)


def as_markdown(document: Document) -> str:
    parts = [f"# {escaped(document.title)}", escaped(document.subtitle), *map(_block, document.blocks)]
    return "\n\n".join(filter(None, parts)) + "\n"
