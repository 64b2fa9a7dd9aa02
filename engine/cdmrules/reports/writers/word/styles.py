"""Finds each style in the file by its name, whatever its id, and supplies those that the file lacks."""

from docx.document import Document as WordFile
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.parts.numbering import NumberingPart

from cdmrules.language.symbols import SymbolText
from cdmrules.reports.writers.word.looks import BUILT_IN, LOOKS, TRANSLATIONS, Look
from cdmrules.reports.writers.word.markup import elements, run, safe

_BULLET = (
    '<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>'
    '<w:pPr><w:ind w:left="340" w:hanging="340"/></w:pPr></w:lvl>'
)
_NO_WIDER_THAN_ARIAL = ("Arial", "Helvetica", "Liberation Sans", "Liberation Serif", "Times New Roman")


class Styles:
    def __init__(self, file: WordFile) -> None:
        self._file, self._sheet = file, file.styles.element
        self._by_id = {style.get(qn("w:styleId")): style for style in self._sheet.findall(qn("w:style"))}
        self._by_id.pop(None, None)
        self._ids: dict[str, str] = {}
        for name, look in LOOKS.items():
            self._ids[name] = self._find(name, look.kind) or self._supply(name, look)

    def __getitem__(self, name: str) -> str:
        return safe(self._ids[name])

    def paragraph(self, name: str, content: str = "", settings: str = "") -> str:
        return f'<w:p><w:pPr><w:pStyle w:val="{self[name]}"/>{settings}</w:pPr>{content}</w:p>'

    def run(self, text: str, name: str = "") -> str:
        if isinstance(text, SymbolText) and text.subscript:
            return self.run(text.head, name) + self.run(text.subscript, "Subscript")
        return run(text, name and self[name])

    def points(self, name: str) -> float:
        """The size of Arial that is at least as wide as this style's font, or the one that stands in for it."""
        size, family = self._setting(name, "w:rPr/w:sz/@w:val"), self._setting(name, "w:rPr/w:rFonts/@w:ascii")
        return (int(size) / 2 if size.isdecimal() else 10) * (1 if family in _NO_WIDER_THAN_ARIAL else 1.2)

    def is_numbered(self, name: str) -> bool:
        return self._setting(name, "w:pPr/w:numPr/w:numId/@w:val") not in ("", "0")

    def _setting(self, name: str, path: str) -> str:
        style_id, seen = self._ids[name], set()
        while style_id in self._by_id and style_id not in seen:
            if found := _value(self._by_id[style_id], path):
                return found
            seen.add(style_id)
            style_id = _value(self._by_id[style_id], "w:basedOn/@w:val")
        return _value(self._sheet, f"w:docDefaults/*/{path}")

    def _find(self, name: str, kind: str) -> str:
        own = {key: style for key, style in self._by_id.items() if style.get(qn("w:type"), "paragraph") == kind}
        if name == "Normal" and (default := [key for key in own if own[key].get(qn("w:default")) in ("1", "true")]):
            return default[-1]
        ids = {_name_of(style): key for key, style in own.items()}
        return next((ids[key] for key in map(str.casefold, (name, *TRANSLATIONS.get(name, ()))) if key in ids), "")

    def _supply(self, name: str, look: Look) -> str:
        style_id = name.title().replace(" ", "").replace("Toc", "TOC")
        while style_id in self._by_id:
            style_id += "1"
        is_taken = any(_name_of(style) == name.casefold() for style in self._by_id.values())  # by another kind of style
        flags = ' w:default="1"' if name == "Normal" else "" if name in BUILT_IN else ' w:customStyle="1"'
        links = f'<w:basedOn w:val="{self[look.based_on]}"/>' if look.based_on else ""
        if name.startswith("heading"):
            links += f'<w:next w:val="{self["Normal"]}"/>'
        layout = look.layout.format(bullets=self._add_bullets()) if "{bullets}" in look.layout else look.layout
        (style,) = elements(
            f'<w:style w:type="{look.kind}" w:styleId="{style_id}"{flags}>'
            f'<w:name w:val="{name}{" (report)" * is_taken}"/>{links}<w:qFormat/>'
            + (f"<w:pPr>{layout}</w:pPr>" if layout else "")
            + (f"<w:rPr>{look.font}</w:rPr>" if look.font else "")
            + f"{look.table}</w:style>"
        )
        self._sheet.append(style)
        self._by_id[style_id] = style
        return style_id

    def _add_bullets(self) -> int:
        """Gives the number of the new list."""
        main = self._file.part
        if not any(link.reltype == RELATIONSHIP_TYPE.NUMBERING for link in main.rels.values()):
            (empty,) = elements("<w:numbering/>")
            part = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, main.package)
            main.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
        lists = main.numbering_part.element
        number = 1 + max(map(int, lists.xpath("w:abstractNum/@w:abstractNumId")), default=0)
        (bullets,) = elements(f'<w:abstractNum w:abstractNumId="{number}">{_BULLET}</w:abstractNum>')
        lists.insert(len(lists.xpath("w:numPicBullet | w:abstractNum")), bullets)
        return int(lists.add_num(number).numId)


def _value(element: BaseOxmlElement, path: str) -> str:
    return str(next(iter(element.xpath(path)), ""))


def _name_of(style: BaseOxmlElement) -> str:
    return _value(style, "w:name/@w:val").casefold()
