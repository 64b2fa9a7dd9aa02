"""Documents for a terminal or a pipe: 80 columns, no figure ever cut, and no meaning in colour alone."""

import re
from collections.abc import Iterable, Iterator

from rich.cells import cell_len

from cdmrules.analyses.steps import Step
from cdmrules.common.text import show_number
from cdmrules.evaluation.backends.typeset import plain_text
from cdmrules.reports.document import (
    TONES,
    Block,
    Box,
    Chart,
    Document,
    FlowChart,
    Formula,
    Heading,
    Items,
    Paragraph,
    Picture,
    Table,
)
from cdmrules.reports.writers.flow.text import rows_of
from cdmrules.reports.writers.terminal_columns import side_by_side
from cdmrules.reports.writers.terminal_layout import fit, measure, panels, wrap

Line = list[tuple[str, str]]  # pieces of text, each with its style
WIDTH = 80
_STYLES = {"good": "green", "bad": "red", "open": "yellow", "note": "dim", "gap": "yellow", "lead": "bold", "": ""}
_ASCII = str.maketrans({"×": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "…": "...", "∈": "in", "∑": "sum"})


class Terminal:
    def __init__(self, width: int = WIDTH, unicode: bool = False) -> None:
        self.width, self.unicode = width, unicode
        self._dash = "─" if unicode else "-"

    def lines(self, document: Document) -> list[Line]:
        lines = [*self._text(document.title, "bold"), *self._text(document.subtitle, "dim")]
        previous: Block | None = None
        for block in document.blocks:
            is_detail = isinstance(previous, Paragraph) and previous.style == "lead" and isinstance(block, Items)
            if lines and not isinstance(previous, Heading) and not is_detail:
                lines.append([])
            lines += self._block(block)
            previous = block
        return lines

    def _text(self, text: str, style: str = "", first: str = "", rest: str | None = None) -> list[Line]:
        rest = first if rest is None else rest
        lines = wrap(text, max(self.width - len(rest), 20)) if text else []
        return [[(rest if index else first, ""), (line, style)] for index, line in enumerate(lines)]

    def _rule(self, widths: Iterable[int]) -> Line:
        return [("  ".join(self._dash * width for width in widths), "dim")]

    def _block(self, block: Block) -> list[Line]:
        match block:
            case Heading():
                rule = [self._rule([min(cell_len(block.text), self.width)])] if block.level == 1 else []
                return self._text(block.text, "bold") + rule
            case Paragraph():
                style = _STYLES[block.style] + (" bold" if block.style in TONES.values() else "")
                return self._text(f"[To be completed: {block.text}]" if block.style == "gap" else block.text, style)
            case Items():
                return list(self._items(block))
            case Table():
                return self._text(block.caption, "dim") + list(self._table(block))
            case Formula():
                return self._text(f"{plain_text(block.math)}  {block.note}".translate(_ASCII).strip(), "", "  ")
            case FlowChart():
                rows = (
                    self._text(text, _STYLES[tone], *margins) for text, tone, *margins in rows_of(block, self.unicode)
                )
                return self._text(block.summary, "bold") + [line for lines in rows for line in lines]
            case Chart():
                return list(self._chart(block))
            case Picture():
                return self._block(Paragraph(block.title, "note"))
            case Box():
                parts = (part for label, blocks in block.rows for part in (Paragraph(label, "lead"), *blocks))
                return [line for part in parts for line in self._block(part)]
        return list(self._tree(block.root, "", ""))

    def _items(self, block: Items) -> Iterator[Line]:
        indent = " " * (max((len(item.tag) for item in block.items), default=0) + 4)
        for item in block.items:
            first, *rest = self._text(item.text or "-", "", "", indent)
            yield [("  ", ""), (item.tag.ljust(len(indent) - 2), _STYLES[item.tone]), *first]
            yield from rest
            yield from self._text(item.detail, "dim", indent)

    def _together(self, table: Table, widths: dict[int, int], is_stacked: bool) -> Iterator[Line]:
        numeric = [column > 0 for column in widths]
        yield from self._row(table.headings, widths, numeric, "bold")
        yield self._rule(widths.values())
        for label, *cells in table.rows:
            if not any(cells) or (is_stacked and cell_len(label) > widths[0]):
                yield from self._text(label)
                label = ""
            if any(cells):
                yield from self._row([label, *cells], widths, numeric, "")

    def _table(self, table: Table) -> Iterator[Line]:
        if table.side_by_side and (layout := side_by_side(table, self.width)):
            yield from self._together(table, *layout)
            return
        measures = [measure(table, column) for column in range(len(table.headings))]
        numeric = [column.numeric for column in measures]
        for number, panel in enumerate(panels(measures, self.width)):
            widths = fit(measures, panel, self.width)
            rule = self._rule(widths.values())
            if number:
                yield []
            yield from self._row(table.headings, widths, numeric, "bold")
            yield rule
            for index, row in enumerate(table.rows):
                is_total = table.has_total and index == len(table.rows) - 1
                if is_total:
                    yield rule
                yield from self._row(row, widths, numeric, "bold" if is_total else "")

    def _row(self, row: list[str], widths: dict[int, int], numeric: list[bool], style: str) -> Iterator[Line]:
        wrapped = {column: wrap(row[column], width) for column, width in widths.items()}
        for index in range(max(map(len, wrapped.values()))):
            line = []
            for column, width in widths.items():
                piece = wrapped[column][index] if index < len(wrapped[column]) else ""
                padding = " " * (width - cell_len(piece))
                tone = _STYLES[TONES.get(row[column].replace(" ", "_"), "")]
                line.append((padding + piece + "  " if numeric[column] else piece + padding + "  ", style or tone))
            yield _stripped(line)

    def _chart(self, chart: Chart) -> Iterator[Line]:
        bars = [
            (f"{label} {name}" if len(chart.series) > 1 else label, values[index])
            for index, label in enumerate(chart.labels)
            for name, values in chart.series.items()
        ]
        figures = ["unknown" if value is None else show_number(value, chart.format) for _, value in bars]
        left, right = min(max(cell_len(label) for label, _ in bars), 34), max(map(len, figures))
        low, high = (edge(0, *(value or 0 for _, value in bars)) for edge in (min, max))
        scale = max(self.width - left - right - 5, 5) / ((high - low) or 1)
        yield from self._text(chart.title, "dim")
        for (label, value), figure in zip(bars, figures, strict=True):
            start, end = (round((edge(value or 0, 0) - low) * scale) for edge in (min, max))
            *above, last = wrap(label, left)
            yield from ([(line, "")] for line in above)
            bar = " " * start + ("█" if self.unicode else "#") * (end - start)
            yield _stripped([(last + " " * (left - cell_len(last)) + f"  {figure:>{right}}  ", ""), (bar, "cyan")])

    def _tree(self, step: Step, first: str, rest: str) -> Iterator[Line]:
        tee, last, pipe = ("├ ", "└ ", "│ ") if self.unicode else ("+ ", "+ ", "| ")
        first, rest = first[-40:], rest[-40:]  # deep levels stop moving right, to leave room for the text
        head = f"{step.name} = {step.shown} {step.unit}".strip() if step.shown else step.name
        body = rest + (pipe if step.inputs else "  ")
        style = "bold " + _STYLES[TONES.get(step.shown, "")]
        marks = (" (see above)" if step.repeated else "") + (" (...)" if step.cut else "")
        yield from self._text(head + marks, style, first, body)
        if not step.repeated:
            yield from self._text(step.title + (f" [{step.clause}]" if step.clause else ""), "dim", body)
            for text in dict.fromkeys(filter(None, (step.formula, step.numbers.translate(_ASCII)))):
                if not re.fullmatch(r"[\d.]+|true|false", text):
                    yield from self._text(text, "", body + "= ", body + "  ")
            origin = "; ".join(filter(None, (step.place, step.source)))
            yield from self._text(step.reason, "", body) + self._text(origin and f"Source: {origin}", "cyan", body)
        for index, below in enumerate(step.inputs, 1 - len(step.inputs)):
            yield from self._tree(below, rest + (tee if index else last), rest + (pipe if index else "  "))


def _stripped(line: Line) -> Line:
    while line and not line[-1][0].strip():
        line.pop()
    return [*line[:-1], (line[-1][0].rstrip(), line[-1][1])] if line else []


def joined(lines: list[Line]) -> str:
    return "".join("".join(text for text, _ in line) + "\n" for line in lines)


def as_text(document: Document) -> str:
    return joined(Terminal().lines(document))
