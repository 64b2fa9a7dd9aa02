"""Puts a Word file together: a blank file or a template, the styles, the body, and the header and footer."""

import io
import zipfile
from itertools import takewhile

from docx.document import Document as WordFile
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement

from cdmrules.common.text import printable
from cdmrules.reports.document import Document
from cdmrules.reports.writers.word.blank import Template, blank_file, emptied, text_area
from cdmrules.reports.writers.word.body import Body
from cdmrules.reports.writers.word.markup import document_of, elements, field, run
from cdmrules.reports.writers.word.styles import Styles


def as_word(document: Document, template: Template | None = None) -> bytes:
    file = emptied(template) if template else blank_file()
    styles = Styles(file)
    _add_header_and_footer(file, styles)
    _fill_titles(file, document.title)
    _set_body(file, Body(file, styles, text_area(file)).of(document))
    properties = file.core_properties
    properties._element.clear()  # a template's author and dates are not this document's
    properties.title, properties.subject = printable(document.title)[:255], printable(document.subtitle)[:255]
    return _saved(file)


def _set_body(file: WordFile, body: str) -> None:
    """The page's settings move to the body, as lxml takes quadratic time to move a long table to them."""
    root = document_of(body)
    root[0].append(file.element.body.sectPr)
    root[:0] = file.element.findall(qn("w:background"))
    file.part._element = root


def _add_header_and_footer(file: WordFile, styles: Styles) -> None:
    """Adds ours only if a template has neither, since they are the firm's to decide."""
    section = file.sections[0]
    if any(child.tag in (qn("w:headerReference"), qn("w:footerReference")) for child in section._sectPr):
        return
    pages = run("Page ") + field("PAGE", "1") + run(" of ") + field("NUMPAGES", "1")
    section.header._element[:] = elements(styles.paragraph("header", field("TITLE", "Title")))
    section.footer._element[:] = elements(styles.paragraph("footer", pages))


def _fill_titles(file: WordFile, title: str) -> None:
    """Word does not refresh a Title field when it opens a file, so an earlier report's title would stay."""
    for link in file.part.rels.values():
        if link.reltype in (RELATIONSHIP_TYPE.HEADER, RELATIONSHIP_TYPE.FOOTER):
            for start in link.target_part.element.xpath(".//w:r[w:instrText] | .//w:fldSimple"):
                instruction = start.get(qn("w:instr")) or start.findtext(qn("w:instrText")) or ""
                if instruction.upper().split()[:1] == ["TITLE"]:
                    for number, text in enumerate(_result_of(start)):
                        text.text = "" if number else printable(title)


def _result_of(start: BaseOxmlElement) -> list[BaseOxmlElement]:
    """The pieces of text that a field shows."""
    if start.tag == qn("w:fldSimple"):
        return list(start.iter(qn("w:t")))
    end = f"{qn('w:fldChar')}[@{qn('w:fldCharType')}='end']"
    runs = takewhile(lambda own: own.find(end) is None, start.itersiblings())
    return [text for own in runs for text in own.iter(qn("w:t"))]


def _saved(file: WordFile) -> bytes:
    """The file's bytes, with no time of day in them, so that the same case gives the same bytes."""
    dated, undated = io.BytesIO(), io.BytesIO()
    file.save(dated)
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in sorted(source.namelist()):
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()
