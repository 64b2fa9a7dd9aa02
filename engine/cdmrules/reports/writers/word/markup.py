"""Word's XML as text. It is parsed once, as python-docx's own tables take quadratic time."""

import re
from html import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.xmlchemy import BaseOxmlElement

from cdmrules.common.text import printable

TWIPS_PER_POINT = 20
KEEP_WITH_NEXT = "<w:keepNext/>"
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
_TEXT = '<w:t xml:space="preserve">'


def document_of(body: str) -> BaseOxmlElement:
    return parse_xml(f"<w:document {nsdecls('w', 'm', 'r', 'wp')}><w:body>{body}</w:body></w:document>")


def elements(xml: str) -> list[BaseOxmlElement]:
    return list(document_of(xml)[0])


def safe(text: str) -> str:
    return escape(printable(text))


def run(text: str, style_id: str = "") -> str:
    style = f'<w:rPr><w:rStyle w:val="{style_id}"/></w:rPr>' if style_id else ""
    lines = re.sub(r"\r?\n", f"</w:t><w:br/>{_TEXT}", safe(text))
    return f"<w:r>{style}{_TEXT}{lines}</w:t></w:r>" if text else ""


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


def field(instruction: str, result: str) -> str:
    return field_start(instruction) + run(result) + FIELD_END
