"""The empty file that a document is written into: our own, or a firm's template without its body."""

import io
import re
import zipfile
import zlib
from pathlib import Path
from typing import NamedTuple

import docx
from docx.document import Document as WordFile
from docx.exceptions import PythonDocxError
from docx.opc.exceptions import OpcError
from docx.opc.oxml import serialize_part_xml
from docx.oxml import parse_xml
from docx.oxml.ns import qn
from docx.shared import Cm, Emu

from cdmrules.common.files import read_bytes
from cdmrules.common.problems import Place, fault
from cdmrules.reports.writers.word.markup import elements

_LARGEST, _LARGEST_UNPACKED = 50_000_000, 200_000_000
_MEASURED = ("pgSz", "pgMar", "cols", "col", "spacing", "ind", "sz", "szCs", "tab", "top", "left", "bottom", "right")
_LEAST_ROOM = Cm(8).twips
_SAVE_AGAIN = "Open it in Word, and save it as a Word Document (.docx) or a Word Template (.dotx), with no password."
# What a damaged zip file, or damaged XML in a sound one, can raise.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, SyntaxError, LookupError, ValueError, TypeError)
_PARTS_OF_THE_BODY = ("comments", "people", "thumbnail", "stylesWithEffects", "extended-properties")
_DEFAULTS = (
    '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>'
    '<w:sz w:val="20"/><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault></w:docDefaults>'
)
_CURRENT_WORD = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
    'w:val="15"/></w:compat>'
)


class Template(NamedTuple):
    place: Place
    content: bytes


class Area(NamedTuple):
    """The part of a page that holds text, in twips: twentieths of a point."""

    width: int
    height: int


def read_template(path: Path) -> Template:
    """Tried at once, so that a bad one is refused before the case is worked out."""
    template = Template(Place(str(path)), read_bytes(path, _LARGEST))
    emptied(template)
    return template


def blank_file() -> WordFile:
    file = docx.Document()
    file.styles.element[:] = elements(_DEFAULTS)
    file.settings.element[:] = elements(_CURRENT_WORD)
    del file.part.numbering_part.element[:]
    page = file.sections[0]
    page.page_width = page.page_height = None
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = None
    _complete_page(file)
    _drop_body(file)
    return file


def emptied(template: Template) -> WordFile:
    try:
        file = docx.Document(_as_document(template))
        _drop_body(file)
        _round_measures(file)
        _complete_page(file)
        room = min(text_area(file))
    except (*_DAMAGE, AttributeError, OpcError, PythonDocxError):
        raise fault(template.place, "this template is not a Word file that can be read.", _SAVE_AGAIN) from None
    if room < _LEAST_ROOM:
        cause = "this template leaves less than 8 cm for the text."
        raise fault(template.place, cause, "Give its last section a larger page, smaller margins or one column.")
    return file


def text_area(file: WordFile) -> Area:
    page = file.sections[0]

    def twips(*lengths: int | None) -> int:
        return Emu(sum(abs(length or 0) for length in lengths)).twips

    width = twips(page.page_width) - twips(page.left_margin, page.right_margin, page.gutter)
    columns = max(int(next(iter(page._sectPr.xpath("w:cols/@w:num")), 1)), 1)
    height = twips(page.page_height) - twips(page.top_margin, page.bottom_margin)
    return Area((width - 720 * (columns - 1)) // columns, height)


def _as_document(template: Template) -> io.BytesIO:
    """A .dotx differs from a .docx only in the type that it declares."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(template.content)) as source, zipfile.ZipFile(stream, "w") as target:
        if sum(entry.file_size for entry in source.infolist()) > _LARGEST_UNPACKED:
            raise fault(template.place, "this template unpacks to more than 200 MB.", "Delete its text and pictures.")
        for name in dict.fromkeys(source.namelist()):
            part = source.read(name)
            if name == "[Content_Types].xml":
                if b"macroEnabled.main" in part or b"macroEnabledTemplate" in part:
                    raise fault(template.place, "this template can hold macros, and a .docx cannot.", _SAVE_AGAIN)
                part = part.replace(b"wordprocessingml.template.main", b"wordprocessingml.document.main")
            target.writestr(name, part)
    return stream


def _round_measures(file: WordFile) -> None:
    """Google Docs writes lengths like 1133.858, where the standard wants whole twips."""
    for root in (file.sections[0]._sectPr, file.styles.element):
        for element in root.iter("{*}*"):
            for name, value in element.attrib.items():
                if element.tag.rpartition("}")[2] in _MEASURED and re.fullmatch(r"-?\d+\.\d+", value):
                    element.set(name, str(round(float(value))))


def _complete_page(file: WordFile) -> None:
    """A4, where the file does not say."""
    page = file.sections[0]
    sizes = {"page_width": 21, "page_height": 29.7, "left_margin": 2, "right_margin": 2}
    for name, centimetres in {**sizes, "top_margin": 2.3, "bottom_margin": 2.2}.items():
        if getattr(page, name) is None:
            setattr(page, name, Cm(centimetres))


def _drop_body(file: WordFile) -> None:
    """Drops the text, pictures, comments and notes, which may be another client's. The page layout stays."""
    body = file.element.body
    last = body.get_or_add_sectPr()
    for earlier in reversed(body.xpath(".//w:p/w:pPr/w:sectPr")):  # a section inherits the headers that it lacks
        for reference in earlier.xpath("w:headerReference | w:footerReference"):
            if not any(own.get(qn("w:type")) == reference.get(qn("w:type")) for own in last.findall(reference.tag)):
                last.insert(0, reference)
    unused = set(body.xpath(".//@r:*")) - set(last.xpath(".//@r:*"))
    body[:] = [last]
    for links, gone in ((file.part.rels, unused), (file.part.package.rels, set())):
        for key, link in list(links.items()):
            kind = link.reltype.rpartition("/")[2]
            if key in gone or kind.startswith(_PARTS_OF_THE_BODY):
                del links[key]
            elif kind in ("footnotes", "endnotes"):
                notes = parse_xml(link.target_part.blob)
                notes[:] = [note for note in notes if note.get(qn("w:type"), "normal") != "normal"]
                link.target_part._blob = serialize_part_xml(notes)
                link.target_part.rels.clear()
    for prompt in file.settings.element.findall(qn("w:updateFields")):
        file.settings.element.remove(prompt)
