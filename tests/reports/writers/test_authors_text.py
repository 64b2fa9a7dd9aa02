"""An author's products, lists and tables, and a parameter's symbol, in each format."""

import io

import docx
import pytest

from cdmrules.language.symbols import symbol_text
from cdmrules.reports.content.passages.markup import Markup
from cdmrules.reports.document import Box, Derivations, Document, Heading, Paragraph, Run, Table
from cdmrules.reports.writers.captions import captions
from cdmrules.reports.writers.markdown import as_markdown
from cdmrules.reports.writers.page import as_page
from cdmrules.reports.writers.word.file import as_word
from support import example


def written(blocks):
    document = Document("Title", "", blocks)
    word = docx.Document(io.BytesIO(as_word(document)))
    return as_markdown(document), as_page(document, Derivations({}, {}, {})), word.paragraphs


@pytest.mark.parametrize("product", ["5*3*2", "a*b and c*d", "(a+b)*2*(c+d)", "2**3 and 4**5"])
def test_a_product_keeps_its_asterisks(product):
    blocks = Markup(2).blocks(f"*So* {product}", picture=None)
    assert blocks[0].runs == [Run("So", italic=True), Run(f" {product}")]
    markdown, page, word = written(blocks)
    assert product.replace("*", r"\*") in markdown and product in page and word[-1].text == f"So {product}"


def test_a_numbered_list_keeps_its_numbers_and_depths():
    text = "1. first\n   - nested\n2. second"
    markdown, page, word = written(Markup(2).blocks(text, picture=None))
    assert text in markdown and "list-style-type: '2. '" in page and 'margin-left: 1.5rem"><span>nested' in page
    first, nested, second = word[-3:]
    assert (first.text, second.text) == ("1.\tfirst", "2.\tsecond") and first._p.xpath(".//w:numId/@w:val") == ["0"]
    assert nested.paragraph_format.left_indent > first.paragraph_format.left_indent


def test_a_table_below_a_subheading_takes_its_words():
    blocks = [Heading("A.1. Purpose"), Heading("Costs", 2), Table(["a"], [["b"]], "A.1. Purpose")]
    assert str(captions(Document("Title", "", blocks))[2]) == "Table 1. Costs"


def test_a_symbol_in_a_box_has_its_subscript():
    symbol = symbol_text(example("smelter").pack["monitoring.production"], ["y"])
    markdown, page, _ = written([Box([("Data or parameter", [Paragraph(symbol, "lead")])])])
    assert "MP<sub>y</sub>" in markdown and "MP<sub>y</sub>" in page
