"""Documents as Markdown."""

import re

from cdmrules.common.text import printable
from cdmrules.reports.document import Block, Document, Formula, Heading, Items, Paragraph, Table, words
from cdmrules.reports.writers.maths import latex

_MARKUP = re.compile(r"[\\`*\[\]|$~]|(?<![^\W_])_|_(?![^\W_])|^[#+=-]|(?<=^\d)[.)](?= )")


def escaped(text: str) -> str:
    plain = " ".join(printable(text).split()).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return _MARKUP.sub(lambda found: "\\" + found[0], plain)


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        return f"{'#' * (block.level + 1)} {escaped(block.text)}"
    if isinstance(block, Paragraph):
        text = escaped(block.text)
        return {"": text, "note": f"*{text}*", "gap": f"> **\\[To be completed: {text}\\]**"}.get(
            block.style, f"**{text}**"
        )
    if isinstance(block, Items):
        lines = [
            (f"**{escaped(words(i.tag))}** " * (i.tag != "-"), escaped(i.text), escaped(i.detail)) for i in block.items
        ]
        return "\n".join(f"- {tag}{text} {detail}".rstrip() for tag, text, detail in lines)
    if isinstance(block, Formula):
        return f"$${latex(block.math)}$$" + (f"\n\n{escaped(block.note)}" if block.note else "")
    if isinstance(block, Table):
        rule = ["--:" if block.is_numeric(column) else "---" for column in range(len(block.headings))]
        rows = [
            list(map(escaped, block.headings)),
            rule,
            *(
                [escaped(cell).removeprefix("\\") if cell[:1] in "+-" else escaped(cell) for cell in row]
                for row in block.rows
            ),
        ]
        return f"{escaped(block.caption)}\n\n" * bool(block.caption) + "\n".join(
            f"| {' | '.join(row)} |" for row in rows
        )
    return ""  # a chart repeats a table


def as_markdown(document: Document) -> str:
    parts = [f"# {escaped(document.title)}", escaped(document.subtitle), *map(_block, document.blocks)]
    return "\n\n".join(filter(None, parts)) + "\n"
