"""An author's Markdown as blocks. HTML and links stay the text that was typed."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from cdmrules.common.problems import Refusal
from cdmrules.common.text import excerpt
from cdmrules.reports.content.passages.pictures import NAMED
from cdmrules.reports.content.passages.quoting import UNKNOWN
from cdmrules.reports.document import Block, Heading, Item, Items, Paragraph, Run, Table

DEEPEST = 40  # the parser drops what is nested further
_OPEN, _CLOSE = "\ufdd0", "\ufdd1"  # Unicode keeps these for a program's own use
_MARK = re.compile(f"({_OPEN}\\d+{_CLOSE})")
_TIMES = re.compile(rf"(?:(?<=[^\W_])|(?<=[)%{_CLOSE}]))\*(?=[^\W_]|[({_OPEN}])|(?<=\d)\*\*(?=\d)")


@cache
def _parser() -> MarkdownIt:
    rules = ["table", "list", "heading", "lheading", "emphasis", "escape", "newline"]
    return MarkdownIt("zero", {"maxNesting": DEEPEST}).enable(rules)


class Markup:
    """Values are put in after the parsing, so that a name with a star or a bar in it stays text."""

    def __init__(self, level: int) -> None:
        self.level = level
        self._literals: dict[str, str] = {}
        self._pictures: dict[str, Block] = {}
        self._lines: list[str] = []
        self._top = "h1"

    @staticmethod
    def without_marks(text: str) -> str:
        return re.sub(f"[{_OPEN}{_CLOSE}]", "\ufffd", text)

    def literal(self, text: str) -> str:
        """What stands for this text in the Markdown."""
        mark = f"{_OPEN}{len(self._literals)}{_CLOSE}"
        self._literals[mark] = text
        return mark

    def blocks(self, text: str, picture: Callable[[str, str], Block]) -> list[Block]:
        """`picture` takes a caption and the name of a file."""

        def set_apart(found: re.Match[str]) -> str:
            mark = self.literal(found[0])
            self._pictures[mark] = picture(self._restored(found[1]), self._restored(found[2]).strip())
            return f"\n{mark}\n"

        text = NAMED.sub(set_apart, text)
        text = _TIMES.sub(lambda found: self.literal(found[0]), text)  # 5*3*2 is a product, not emphasis
        tokens, self._lines = _parser().parse(text), text.split("\n")
        inner = [child for token in tokens for child in token.children or ()]
        if any(token.level >= DEEPEST - 2 for token in (*tokens, *inner)):
            raise Refusal("its lists or its emphasis are nested too deeply.", "Use fewer levels.")
        self._top = min((token.tag for token in tokens if token.type == "heading_open"), default="h1")
        return [block for node in SyntaxTreeNode(tokens).children for block in self._block(node)]

    def _block(self, node: SyntaxTreeNode) -> Iterator[Block]:
        if node.type == "heading" and self.level:
            yield Heading(self._plain(node), min(self.level + int(node.tag[1]) - int(self._top[1]), 5))
        elif node.type == "heading":
            yield Paragraph(self._plain(node), "lead")
        elif node.type == "table":
            yield self._table(node)
        elif node.type.endswith("_list"):
            yield from self._list(node)
        elif node.children and node.children[0].content in self._pictures:
            yield self._pictures[node.children[0].content]
        else:
            yield Paragraph.of(self._runs(node))

    def _list(self, node: SyntaxTreeNode) -> Iterator[Block]:
        """What an item holds after its first paragraph follows it, and a list within it is one step deeper."""
        items: list[Item] = []
        for number, item in enumerate(node.children, int(node.attrs.get("start", 1))):
            runs, rest = self._runs(item.children[0]) if item.children else [], item.children[1:]
            tag = f"{number}." if node.type == "ordered_list" else "-"
            if item.children and item.children[0].type != "paragraph":
                runs, rest = [], item.children
            items.append(Item(tag, "".join(run.text for run in runs), runs=runs))
            for block in (block for child in rest for block in self._block(child)):
                if isinstance(block, Items):
                    items += [replace(inner, depth=inner.depth + 1) for inner in block.items]
                else:
                    yield from [Items(items), block] if items else [block]
                    items = []
        if items:
            yield Items(items)

    def _table(self, node: SyntaxTreeNode) -> Table:
        rows = [row for part in node.children for row in part.children]
        for row in rows:  # the parser would drop the cells that have no heading
            line = self._lines[row.map[0]].strip() if row.map else ""
            if len(re.split(r"(?<!\\)\|", line.strip("|"))) > len(row.children):
                cause = f"the row '{excerpt(self._restored(line))}' has more cells than its table has headings."
                raise Refusal(cause, "Add a heading, or write \\| for a plain bar.")
        headings, *body = ([self._plain(cell) for cell in row.children] for row in rows)
        return Table(headings, body, has_total=len(body) > 1 and body[-1][0].casefold() == "total")

    def _runs(self, node: SyntaxTreeNode) -> list[Run]:
        runs: list[Run] = []
        for run in self._pieces(node, False, False):
            if runs and runs[-1][1:] == run[1:]:
                runs[-1] = run._replace(text=runs[-1].text + run.text)
            else:
                runs.append(run)
        return runs

    def _pieces(self, node: SyntaxTreeNode, bold: bool, italic: bool) -> Iterator[Run]:
        if node.type.endswith("break"):
            yield Run(" ", bold, italic)
        elif node.type == "text":
            for piece in filter(None, _MARK.split(node.content)):
                value = self._literals.get(piece, "")
                yield Run(self._restored(piece), bold or value.startswith(UNKNOWN), italic)
        for child in node.children:
            yield from self._pieces(child, bold or node.type == "strong", italic or node.type == "em")

    def _plain(self, node: SyntaxTreeNode) -> str:
        return "".join(run.text for run in self._pieces(node, False, False))

    def _restored(self, text: str) -> str:
        return _MARK.sub(lambda found: self._literals[found[0]], text)
