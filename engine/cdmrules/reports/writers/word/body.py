"""Each block of a document as Word's paragraphs, tables and pictures."""

import io
import math
from collections.abc import Sequence
from itertools import count

from docx.document import Document as WordFile
from docx.oxml.shape import CT_Inline
from docx.shared import Cm, Twips

from cdmrules.common.text import printable
from cdmrules.reports.document import (
    Block,
    Box,
    Chart,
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
)
from cdmrules.reports.writers.captions import Caption, captions
from cdmrules.reports.writers.chart_picture import as_picture
from cdmrules.reports.writers.flow.layout import WIDTH
from cdmrules.reports.writers.flow.picture import as_pictures
from cdmrules.reports.writers.line_breaks import broken
from cdmrules.reports.writers.maths import omml
from cdmrules.reports.writers.word import tables
from cdmrules.reports.writers.word.blank import Area
from cdmrules.reports.writers.word.contents import bookmarked, contents
from cdmrules.reports.writers.word.looks import CELL_MARGIN, TONE_STYLES
from cdmrules.reports.writers.word.markup import KEEP_WITH_NEXT, field, run
from cdmrules.reports.writers.word.styles import Styles

_EMPHASIS = {(True, True): "Strong Emphasis", (True, False): "Strong", (False, True): "Emphasis", (False, False): ""}
_MARKED = {**TONE_STYLES, "gap": "To Be Completed"}
_UNNUMBERED = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr>'
_WIDEST_PICTURE = Cm(16).twips
_BESIDE_A_PICTURE = Cm(3.5).twips  # of the page's height: for a heading, the caption and a deep header
_TOO_LONG = "This chart is too long to print. The report's web page shows all of it."
_OWN_PICTURE = 15  # twips for a pixel at most, so that a small picture is not blown up
_LIST_STEP = 400  # twips
_SHORT_BOX = 40  # lines of a box that stays on one page


class Body:
    def __init__(self, file: WordFile, styles: Styles, area: Area) -> None:
        self.file, self.styles, self.area = file, styles, area
        self._picture_ids = count(10_000)  # clear of those in a template's header
        self._is_in_box = False
        self._keep = ""

    def of(self, document: Document) -> str:
        styles, numbers, blocks = self.styles, captions(document), document.blocks
        has_numbers = any(isinstance(block, Heading) and block.without_number != block.text for block in blocks)
        parts = [
            styles.paragraph("Title", run(document.title)),
            styles.paragraph("Subtitle", run(document.subtitle)),
        ]
        for position, block in enumerate(blocks):
            if position == document.on_cover:
                parts.append(contents(blocks, styles, self.area.width, after_cover=position > 0))
            if isinstance(block, Heading):
                name = f"heading {min(block.level, 6)}"
                settings = "<w:pageBreakBefore/>" * block.new_page
                settings += _UNNUMBERED * (has_numbers and styles.is_numbered(name))  # the form's numbers prevail
                parts.append(styles.paragraph(name, bookmarked(position, run(block.text)), settings))
            else:
                parts.append(self._block(block, numbers.get(position)))
        return "".join(parts)

    def _block(self, block: Block, caption: Caption | None = None) -> str:
        match block:
            case Heading():
                return self._paragraph(Paragraph(block.text, "lead"))
            case Paragraph():
                return self._paragraph(block)
            case Items():
                return "".join(map(self._item, block.items))
            case Formula():
                return self._formula(block)
            case Table():
                return self._table(block, caption)
            case Box() if block.rows:
                return self._box(block)
            case Chart() if block.labels and block.series:
                description = f"{block.title}. A bar chart of: {', '.join(block.series)}."
                return self._picture(as_picture(block), description) + self._caption(caption, block.title)
            case Picture():
                return self._picture(block.content, block.title, _OWN_PICTURE) + self._caption(caption, block.title)
            case FlowChart():
                return self._flow_chart(block, caption)
        return ""

    def _text(self, text: str, runs: Sequence[Run], style: str = "") -> str:
        marked = "".join(self.styles.run(own.text, _EMPHASIS[own.bold, own.italic]) for own in runs)
        return marked or self.styles.run(text, style)

    def _paragraph(self, block: Paragraph) -> str:
        text = f"[To be completed: {block.text}]" if block.style == "gap" else block.text
        if self._is_in_box:
            marked = self._text(text, block.runs, {**_MARKED, "lead": "Strong"}.get(block.style, ""))
            return self.styles.paragraph("Table Text", marked, self._keep)
        if block.style in ("lead", "note"):
            return self.styles.paragraph(block.style.title(), self._text(text, block.runs))
        marked = self._text(text, block.runs, _MARKED.get(block.style, ""))
        return self.styles.paragraph("Normal", marked, KEEP_WITH_NEXT * text.endswith(":"))

    def _item(self, item: Item) -> str:
        tag = "" if item.tag == "-" else item.tag + (" " if item.tag.endswith((".", ")")) else ": ")
        marker, settings = self.styles.run(tag, TONE_STYLES.get(item.tone, "Strong")), self._keep
        if item.is_numbered:  # the author's number stands in place of the bullet
            marker, settings = run(item.tag) + "<w:r><w:tab/></w:r>", settings + _UNNUMBERED
        if item.is_numbered or item.depth:
            settings += f'<w:ind w:left="{_LIST_STEP * (item.depth + 1)}" w:hanging="{_LIST_STEP}"/>'
        content = marker + self._text(item.text, item.runs)
        detail = self.styles.run(f" {item.detail}".rstrip(), "Note Text")
        return self.styles.paragraph("Table Bullet" if self._is_in_box else "List Bullet", content + detail, settings)

    def _formula(self, block: Formula) -> str:
        # The space keeps an equation in line, and so at the left.
        lines = [f"<m:oMath>{omml(line)}</m:oMath>{run(' ')}" for line in broken(block.math)]
        lines[-1] += self.styles.run(f"  {block.note}".rstrip(), "Note Text")
        return "".join(
            self.styles.paragraph(
                "Equation Continued" if at else "Equation",
                line,
                KEEP_WITH_NEXT * (block.keeps_with_next or at < len(lines) - 1),
            )
            for at, line in enumerate(lines)
        )

    def _caption(self, caption: Caption | None, text: str, part: int = 0, settings: str = "") -> str:
        """A later part repeats the number of the first."""
        content = run(text)
        if caption:
            number = field(rf"SEQ {caption.label} \* ARABIC" + r" \c" * bool(part), str(caption.number))
            content = run(f"{caption.label} ") + number + run(f". {caption.text}{' (continued)' * bool(part)}")
        return self.styles.paragraph("caption", content, settings) if content else ""

    def _table(self, table: Table, caption: Caption | None) -> str:
        return "".join(
            self._caption(caption, table.caption, number, KEEP_WITH_NEXT) + part + self.styles.paragraph("After Table")
            for number, part in enumerate(tables.table_parts(table, self.styles, self.area.width))
        )

    def _box(self, box: Box) -> str:
        labels = self.area.width * 27 // 100
        widths, rows = [labels, self.area.width - labels], []
        inside = Body(self.file, self.styles, self.area._replace(width=widths[1] - 2 * CELL_MARGIN))
        inside._is_in_box, inside._picture_ids = True, self._picture_ids
        lines = [max(sum(map(_lines_of, blocks)), 1) for _, blocks in box.rows]
        for number, (label, blocks) in enumerate(box.rows):
            is_kept = number < len(lines) - 1 and (number == 0 or sum(lines) <= _SHORT_BOX)
            inside._keep = KEEP_WITH_NEXT * is_kept
            content = "".join(map(inside._block, blocks)) or inside._paragraph(Paragraph(""))
            cells = [inside._paragraph(Paragraph(label, "lead")), content]
            rows.append(tables.row(cells, widths, is_whole=lines[number] < _SHORT_BOX / 2))
        return tables.grid(self.styles["Report Box"], widths, rows, is_box=True) + self.styles.paragraph("Normal")

    def _flow_chart(self, chart: FlowChart, caption: Caption | None) -> str:
        width, height = self._picture_area()
        parts = [
            self._picture(picture, f"{chart.title}. {chart.summary}") + self._caption(caption, chart.title, number)
            for number, picture in enumerate(as_pictures(chart, WIDTH * height / width))
        ]
        drawn = "".join(parts) or self._caption(caption, chart.title) + self._paragraph(Paragraph(_TOO_LONG, "note"))
        return drawn + self._paragraph(Paragraph(chart.summary))

    def _picture_area(self) -> Area:
        return Area(min(self.area.width, _WIDEST_PICTURE), self.area.height - _BESIDE_A_PICTURE)

    def _picture(self, png: bytes, description: str, most: float = math.inf) -> str:
        link, image = self.file.part.get_or_add_image(io.BytesIO(png))
        width, height = self._picture_area()
        scale = min(width / image.px_width, height / image.px_height, most)
        size = (Twips(int(pixels * scale)) for pixels in (image.px_width, image.px_height))
        shape = CT_Inline.new_pic_inline(next(self._picture_ids), link, "picture.png", *size)
        shape.docPr.set("descr", printable(description))
        return self.styles.paragraph("Picture", f"<w:r><w:drawing>{shape.xml}</w:drawing></w:r>")


def _lines_of(block: Block) -> int:
    """Roughly, in a box."""
    match block:
        case Paragraph():
            return 1 + len(block.text) // 80
        case Items():
            return sum(1 + len(item.text + item.detail) // 80 for item in block.items)
        case Table():
            return 2 + len(block.rows)
    return 3
