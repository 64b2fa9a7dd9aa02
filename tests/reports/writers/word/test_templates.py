import io
import zipfile
from pathlib import Path

import docx
import pytest
from docx.shared import Cm, Pt
from PIL import Image

import cdmrules
from cdmrules.reports.document import Document, Heading, Item, Items, Table
from cdmrules.reports.writers.word.blank import read_template
from cdmrules.reports.writers.word.file import as_word
from support import command, refusal, write

BLOCKS = [Heading("B.1. First"), Items([Item("-", "one")]), Table(["Year", "Tonnes"], [["2008", "1"]])]


@pytest.fixture
def firm(here):
    """An earlier report on A5 paper, whose second section inherits the header."""
    file = docx.Document()
    file.styles["Heading 1"].font.size = Pt(31)
    file.sections[0].header.paragraphs[0].text = "The firm"
    file.add_paragraph("Another client")
    Image.new("RGB", (4, 4)).save("site.png")
    file.add_picture("site.png")
    page = file.add_section()
    page.page_width, page.page_height, page.left_margin, page.right_margin = Cm(14.8), Cm(21), Cm(2), Cm(2)
    file.save("firm.docx")
    return file


def changed(name, *pairs):
    with zipfile.ZipFile("firm.docx") as source, zipfile.ZipFile(name, "w") as target:
        for entry in source.namelist():
            part = source.read(entry)
            for old, new in pairs:
                part = part.replace(old.encode(), new.encode())
            target.writestr(entry, part)
    return name


def following(name):
    return docx.Document(io.BytesIO(as_word(Document("Title", "", BLOCKS), read_template(Path(name)))))


def heading_of(file):
    return next(p for p in file.paragraphs if p.text == "B.1. First")


def test_a_report_takes_the_styles_page_and_header_and_none_of_the_body(firm):
    before = Path("firm.docx").read_bytes()
    assert command("report", "smelter", "-o", "a.docx", "--kind", "page", "--template", "firm.docx").returncode == 0
    file = docx.Document("a.docx")
    (page,) = file.sections
    assert (round(page.page_width.cm, 1), page.header.paragraphs[0].text) == (14.8, "The firm")
    assert file.styles["Heading 1"].font.size == Pt(31) and Path("firm.docx").read_bytes() == before
    assert all(sum(column.width.cm for column in table.columns) < 10.81 for table in file.tables)
    assert len(file.inline_shapes) > 1 and all(s.width.cm < 10.81 and s.height.cm < 14 for s in file.inline_shapes)
    with zipfile.ZipFile("a.docx") as parts:
        contents = [parts.read(name) for name in parts.namelist()]
    assert Path("site.png").read_bytes() not in contents and not any(b"Another client" in part for part in contents)


@pytest.mark.parametrize(
    "pairs",
    [
        [('"Heading1"', '"berschrift1"'), ('w:styleId="Normal"', 'w:styleId="Standard"')],
        [('"Heading1"', '"1"'), ('"heading 1"', '"Заголовок 1"')],
        [("document.main+xml", "template.main+xml")],
    ],
)
def test_styles_are_found_in_any_language_and_in_a_dotx(firm, pairs):
    assert heading_of(following(changed("other.dotx", *pairs))).style.font.size == Pt(31)


def test_missing_styles_and_lists_are_supplied(firm):
    del firm.styles.element[:]
    firm.part.drop_rel(next(key for key, link in firm.part.rels.items() if link.reltype.endswith("numbering")))
    firm.save("bare.docx")
    file = following("bare.docx")
    assert heading_of(file).style.name == "Heading 1" and file.tables[0].style.name == "Report Table"
    (number,) = file.styles["List Bullet"].element.xpath(".//w:numId/@w:val")
    assert file.part.numbering_part.element.xpath("w:num/@w:numId") == [number]


def test_a_heading_is_not_numbered_twice(firm):
    firm.styles["Heading 1"].element.pPr.get_or_add_numPr().get_or_add_numId().val = 5
    firm.save("numbered.docx")
    assert heading_of(following("numbered.docx"))._p.xpath(".//w:numId/@w:val") == ["0"]


def test_a_bad_template_is_refused_and_a_good_one_is_never_written_over(firm):
    def refused(output, template):
        return refusal(cdmrules.report, "smelter", output, template=template, force=True)

    assert "never written over" in refused("firm.docx", "./firm.docx")
    assert "only a Word report takes a template" in refused("a.xlsx", "firm.docx")
    assert "does not exist" in refused("a.docx", "none.docx")
    macros = ("openxmlformats-officedocument.wordprocessingml.document.main", "ms-word.document.macroEnabled.main")
    assert "macros" in refused("a.docx", changed("macros.docm", macros))
    assert "less than 8 cm" in refused("a.docx", changed("narrow.docx", ('w:left="1134"', 'w:left="6000"')))
    cdmrules.init("am00xx", "case.xlsx")
    damaged = [write("text.docx", "words"), write("cut.docx", Path("firm.docx").read_bytes()[:9000]), "case.xlsx"]
    for name in [*damaged, changed("xml.docx", ("</w:styles>", ""))]:
        assert name in (message := refused("a.docx", name)) and "not a Word file that can be read" in message
    assert not Path("a.docx").exists()


def test_an_earlier_report_as_a_template_does_not_keep_its_title(here):
    write("earlier.docx", as_word(Document("Another client", "", BLOCKS)))
    file = following("earlier.docx")
    assert file.sections[0].header.paragraphs[0].text == "Title"
    assert len(file.styles) == len(docx.Document("earlier.docx").styles)
