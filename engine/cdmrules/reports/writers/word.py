"""Documents for Word, with real headings, tables and equations."""

import io
import re

import docx
from docx.document import Document as WordFile
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_COLOR_INDEX
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm, Pt, RGBColor
from docx.text.paragraph import Paragraph as WordParagraph

from cdmrules.common.text import printable
from cdmrules.reports.document import Block, Box, Document, FlowChart, Formula, Heading, Items, Paragraph, Table
from cdmrules.reports.writers.flow.picture import as_pictures
from cdmrules.reports.writers.line_breaks import broken
from cdmrules.reports.writers.maths import omml

_COLOURS = {"good": "1B6E20", "bad": "B3261E", "open": "8A5A00", "note": "555555"}
_TEXT_WIDTH = 17.0  # cm


def as_word(document: Document) -> bytes:
    file = docx.Document()
    page = file.sections[0]
    page.page_width, page.page_height = Cm(21), Cm(29.7)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Cm(2)
    normal = file.styles["Normal"]
    normal.font.name, normal.font.size, normal.paragraph_format.space_after = "Calibri", Pt(10.5), Pt(6)
    properties = file.core_properties
    properties.title, properties.author, properties.comments = printable(document.title)[:255], "", ""
    page.footer.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
    page.footer.paragraphs[0]._p.append(
        parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>')
    )
    file.add_heading(printable(document.title), 0)
    file.add_paragraph(printable(document.subtitle), "Subtitle")
    for block in document.blocks:
        _add(file, block)
    stream = io.BytesIO()
    file.save(stream)
    return stream.getvalue()


def _run(paragraph: WordParagraph, text: str, tone: str = "", bold: bool = False, size: float = 0) -> None:
    run = paragraph.add_run(printable(text))
    run.bold = bold or None
    if size:
        run.font.size = Pt(size)
    if tone in _COLOURS:
        run.font.color.rgb = RGBColor.from_string(_COLOURS[tone])
    if text.startswith("[To be completed"):
        run.font.highlight_color = WD_COLOR_INDEX.YELLOW


def _add(file: WordFile, block: Block) -> None:
    """A chart repeats a table, and is left out."""
    match block:
        case Heading():
            file.add_heading(printable(block.text), min(block.level, 4))
        case Paragraph():
            _add_paragraph(file, block)
        case Items():
            _add_items(file, block)
        case Formula():
            _add_formula(file, block)
        case Box():
            _add_box(file, block)
        case Table():
            _add_table(file, block)
        case FlowChart():
            _add_flow_chart(file, block)


def _add_box(file: WordFile, box: Box) -> None:
    table = file.add_table(0, 2)
    table.style = "Table Grid"
    for label, blocks in box.rows:
        left, right = table.add_row().cells
        _run(left.paragraphs[0], label, bold=True)
        for block in blocks:
            start = len(file.element.body) - 1
            _add(file, block)
            right._tc.extend(file.element.body[start:-1])
        if len(right.paragraphs) > 1:
            right._tc.remove(right.paragraphs[0]._p)
    file.add_paragraph()


def _add_flow_chart(file: WordFile, chart: FlowChart) -> None:
    pictures = as_pictures(chart)
    for number, picture in enumerate(pictures, 1):
        caption = chart.title + (f", part {number} of {len(pictures)}" if len(pictures) > 1 else "")
        shape = file.add_picture(io.BytesIO(picture), Cm(_TEXT_WIDTH - 1))
        shape._inline.docPr.set("descr", printable(f"{caption}. {chart.summary}"))
        file.paragraphs[-1].paragraph_format.keep_with_next = True
        file.add_paragraph(printable(caption), "Caption")
    file.add_paragraph(printable(chart.summary))


def _add_paragraph(file: WordFile, block: Paragraph) -> None:
    paragraph = file.add_paragraph()
    text = f"[To be completed: {block.text}]" if block.style == "gap" else block.text
    for run in block.runs:
        own = paragraph.add_run(printable(run.text))
        own.bold, own.italic = run.bold or None, run.italic or None
    if not block.runs:
        _run(paragraph, text, block.style, bold=block.style not in ("", "note", "gap"))
    if block.style == "lead":
        paragraph.paragraph_format.keep_with_next, paragraph.paragraph_format.space_before = True, Pt(10)


def _add_items(file: WordFile, block: Items) -> None:
    for item in block.items:
        paragraph = file.add_paragraph(style="List Bullet")
        _run(paragraph, "" if item.tag == "-" else f"{item.tag}: ", item.tone, bold=True)
        _run(paragraph, item.text)
        _run(paragraph, f" {item.detail}".rstrip(), "note")


def _add_formula(file: WordFile, block: Formula) -> None:
    for number, line in enumerate(broken(block.math)):
        paragraph = file.add_paragraph()
        paragraph.paragraph_format.left_indent = Cm(1.6 if number else 0.6)
        paragraph.paragraph_format.space_after = Pt(3)
        paragraph._p.append(parse_xml(f"<m:oMath {nsdecls('m')}>{omml(line)}</m:oMath>"))
        _run(paragraph, " ")  # keeps the equation in line, and so at the left
    _run(paragraph, f"  {block.note}".rstrip(), "note", size=9)


def _column_widths(rows: list[list[str]]) -> list[float]:
    """Each column gets room for its longest word or figure, and long texts share what is left."""
    columns = list(zip(*rows, strict=True))
    least = [
        0.45 + 0.2 * min(max(len(word) for cell in cells for word in re.split(r"[\s/]", cell)), 22) for cells in columns
    ]
    wanted = [min(max(map(len, cells)), 60) for cells in columns]
    spare = max(_TEXT_WIDTH - sum(least), 0)
    return [
        own * min(_TEXT_WIDTH / sum(least), 1) + spare * want / sum(wanted)
        for own, want in zip(least, wanted, strict=True)
    ]


def _add_table(file: WordFile, block: Table) -> None:
    if block.caption:
        file.add_paragraph(printable(block.caption), "Caption").paragraph_format.keep_with_next = True
    rows, columns = [block.headings, *block.rows], range(len(block.headings))
    table = file.add_table(0, len(columns))
    table.style, table.autofit = "Table Grid", False
    widths = [Cm(width) for width in _column_widths(rows)]
    numeric = [block.is_numeric(column) for column in columns]
    for grid_column, width in zip(table.columns, widths, strict=True):
        grid_column.width = width
    for number, cells in enumerate(rows):
        line = table.add_row()
        settings = line._tr.get_or_add_trPr()
        for setting in ["cantSplit"] if number else ["cantSplit", "tblHeader"]:
            settings.append(parse_xml(f"<w:{setting} {nsdecls('w')}/>"))
        for column, cell in enumerate(line.cells):
            paragraph = cell.paragraphs[0]
            paragraph.paragraph_format.space_after = Pt(1)
            paragraph.paragraph_format.keep_with_next = number == 0 or None
            if numeric[column]:
                paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
            _run(paragraph, cells[column], bold=number == 0 or (block.has_total and number == len(rows) - 1), size=9)
            if number == 0:
                cell._tc.get_or_add_tcPr().append(parse_xml(f'<w:shd {nsdecls("w")} w:val="clear" w:fill="DCE6F1"/>'))
    file.add_paragraph().paragraph_format.space_after = Pt(2)
