import io
import re
import time
import zipfile

import docx
from PIL import Image

import cdmrules
from cdmrules.language.symbols import SymbolText
from cdmrules.reports.document import Box, Chart, Derivations, Document, Heading, Item, Items, Paragraph, Run, Table
from cdmrules.reports.writers.captions import numbered
from cdmrules.reports.writers.chart_picture import as_picture
from cdmrules.reports.writers.markdown import as_markdown
from cdmrules.reports.writers.page import as_page
from cdmrules.reports.writers.word.file import as_word

SMALL = Table(["Year", "Tonnes"], [["2008", "1,000"]])
BLOCKS = [
    Heading("B.1. First <&>"),
    SMALL,
    Box([("Values", [SMALL]), ("Method", [Paragraph("how", "gap"), Items([Item("-", "one")])]), ("Comment", [])]),
    Heading("Second", 2),
    Chart("Credits", ["2008", "2009"], {"CERs": [1, None]}),
    Table(["Year"], [["2009"]], "Years"),
    Paragraph.of([Run("plain "), Run("bold ", bold=True), Run("both", True, True)]),
]


def written(*blocks):
    return docx.Document(io.BytesIO(as_word(Document("Title", "Subtitle", list(blocks)))))


def test_the_pdd_has_real_headings_equations_and_marked_gaps(here):
    file = docx.Document(str(cdmrules.report("smelter", "a.docx")))
    headings = [p.text[:4] for p in file.paragraphs if p.style.name == "Heading 2" and p.text.startswith("B.")]
    assert headings[:7] == [f"B.{number}." for number in range(1, 8)]
    assert zipfile.ZipFile("a.docx").read("word/document.xml").count(b"<m:oMath") > 50
    assert sum(p.text.startswith("[To be completed") for p in file.paragraphs) >= 5
    assert any(cell.text == "159,873" for table in file.tables for cell in table._cells)


def test_the_contents_are_a_filled_field_whose_links_lead_to_the_headings():
    file = written(*BLOCKS)
    body = file.element.body
    assert body.xpath("w:sdt//w:instrText/text()")[0].startswith(" TOC ")
    entries = [(link.anchor, link.text.strip()) for link in body.xpath("w:sdt//w:hyperlink")]
    targets = [(p.xpath("w:bookmarkStart/@w:name")[0], p.text) for p in body.xpath("w:p[w:bookmarkStart]")]
    assert entries == targets and [text for _, text in entries] == ["B.1. First <&>", "Second"]
    marks = body.xpath(".//w:fldChar/@w:fldCharType")
    assert marks.count("begin") == marks.count("separate") == marks.count("end")
    assert "updateFields" not in file.settings.element.xml and not body.xpath(".//@w:dirty")
    assert file.sections[0].footer._element.xpath(".//w:instrText/text()") == [" PAGE ", " NUMPAGES "]


def test_tables_and_figures_are_numbered_but_not_inside_a_box():
    file = written(*BLOCKS)
    captions = [p for p in file.paragraphs if p.style.name == "Caption"]
    assert [p.text for p in captions] == ["Table 1. First <&>", "Figure 1. Credits", "Table 2. Years"]
    assert all(p._p.xpath(".//w:instrText/text()")[0].startswith(" SEQ ") for p in captions)
    text = as_markdown(numbered(Document("Title", "", BLOCKS)))
    assert "Table 2. Years" in text and "plain **bold** ***both***" in text
    assert "| **Method** | **\\[To be completed: how\\]**<br>- one |" in text and text.count("| 2008 | 1,000 |") == 2


def test_a_box_holds_tables_lists_and_gaps_and_every_look_is_a_style():
    file = written(*BLOCKS)
    values, method, comment = (row.cells[1] for row in file.tables[1].rows)
    assert values.tables[0].cell(1, 1).text == "1,000" and method.text == "[To be completed: how]\none"
    assert all(cell._tc[-1].tag.endswith("}p") for cell in (values, method, comment))  # else Word refuses the file
    assert [run.style.name for run in file.paragraphs[-1].runs[1:]] == ["Strong", "Strong Emphasis"]
    body = file.element.body
    assert not body.xpath(".//w:rPr/*[not(self::w:rStyle)]")
    used = body.xpath(".//w:pStyle/@w:val | .//w:rStyle/@w:val | .//w:tblStyle/@w:val")
    assert set(used) <= {style.style_id for style in file.styles}


def test_a_wide_table_is_continued_and_loses_no_figure_and_breaks_no_word():
    years = [str(year) for year in range(2008, 2029)]
    figures = [f"{123_456_000 + number:,}" for number in range(21)]
    file = written(Table(["Figure", *years], [["Hexafluoroethane emissions", *figures]], "Wide"))
    assert [cell.text for table in file.tables for cell in table.rows[1].cells[1:]] == figures
    assert file.paragraphs[-2].text == "Table 1. Wide (continued)"
    for table in file.tables:
        assert sum(column.width.cm for column in table.columns) < 17.01
        # In Arial a digit is 0.556 em wide and a comma 0.278. The type is 8 pt, and the margins take 8 pt.
        assert all(column.width.pt >= 8 * (9 * 0.556 + 2 * 0.278) + 8 for column in list(table.columns)[1:])


def test_a_long_table_is_whole():
    table = Table(["Day", "Tonnes"], [[f"day {number}", str(number)] for number in range(5000)])
    assert len(written(table).tables[0]._tbl.tr_lst) == 5001


def test_bars_are_as_tall_as_their_values():
    picture = Image.open(io.BytesIO(as_picture(Chart("Credits", ["a", "b"], {"CERs": [100, 400]}))))
    low, high = (sum(picture.getpixel((x, y)) == (0x1F, 0x3A, 0x5F) for y in range(445)) for x in (441, 987))
    assert abs(high / low - 4) < 0.1


def test_the_same_document_gives_the_same_bytes_on_another_day(monkeypatch):
    first = as_word(Document("Title", "", BLOCKS))
    monkeypatch.setattr(time, "time", lambda: 1e9)
    assert as_word(Document("Title", "", BLOCKS)) == first


def test_the_symbols_under_an_equation_are_no_numbered_table(here):
    text = cdmrules.report("smelter", "a.md").read_text(encoding="utf-8")
    assert text.count("\n\n| Symbol |") > 5
    assert not re.search(r"^Table \d.*\n\n\| Symbol \|", text, re.MULTILINE)


def test_a_parameter_s_symbol_has_its_subscript_set_low():
    box = Box([("Parameter", [Paragraph(SymbolText("MP_i,y"), "lead")])])
    runs = written(box).tables[0].cell(0, 1).paragraphs[0].runs
    assert [(run.text, run.style.name) for run in runs] == [("MP", "Strong"), ("i,y", "Subscript")]
    assert "MP<sub>i,y</sub>" in as_page(Document("Title", "", [box]), Derivations({}, {}, {}))
