"""The named styles that a document uses, as they look where a template does not have them."""

from typing import NamedTuple

NAVY, GREY, TINT = "1F3A5F", "555555", "E4EBF4"
CELL_MARGIN = 80  # twips, at each side
TONE_STYLES = {"good": "Outcome Met", "bad": "Outcome Not Met", "open": "Outcome Open", "note": "Note Text"}


class Look(NamedTuple):
    kind: str
    based_on: str = ""
    layout: str = ""
    font: str = ""
    table: str = ""


def _font(points: float = 0, colour: str = "", bold: bool = False, italic: bool = False) -> str:
    size = f'<w:sz w:val="{round(points * 2)}"/>' if points else ""
    return "<w:b/>" * bold + "<w:i/>" * italic + (f'<w:color w:val="{colour}"/>' if colour else "") + size


def _space(before: int, after: int) -> str:
    return f'<w:spacing w:before="{before * 20}" w:after="{after * 20}" w:line="240" w:lineRule="auto"/>'


def _line(side: str, colour: str = "A9B4C0", eighths: int = 4, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour}"/>'


def _paragraph(layout: str = "", font: str = "", based_on: str = "Normal") -> Look:
    return Look("paragraph", based_on, layout, font)


def _heading(level: int, points: float, before: int) -> Look:
    layout = f'{_KEEP}<w:keepLines/>{_space(before, 5)}<w:outlineLvl w:val="{level - 1}"/>'
    return _paragraph(layout, _font(points, NAVY, bold=True, italic=level > 3))


def _table(shaded: str) -> Look:
    lines = "".join(map(_line, ("top", "left", "bottom", "right", "insideH", "insideV")))
    sides = {"top": 30, "left": CELL_MARGIN, "bottom": 30, "right": CELL_MARGIN}
    margins = "".join(f'<w:{side} w:w="{twips}" w:type="dxa"/>' for side, twips in sides.items())
    return Look(
        "table",
        table=f"<w:tblPr><w:tblBorders>{lines}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        f'<w:tblStylePr w:type="{shaded}"><w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="{TINT}"/></w:tcPr>'
        "</w:tblStylePr>",
    )


_KEEP = "<w:keepNext/>"
_LEFT, _RIGHT, _CENTRE = (f'<w:jc w:val="{side}"/>' for side in ("left", "right", "center"))
_FLUSH = '<w:ind w:left="0" w:firstLine="0"/>'

# Word's own styles go by the English names that it stores in every language. A style follows the one it is based on.
BUILT_IN = {
    "Normal": Look("paragraph", layout="<w:widowControl/>" + _space(0, 6)),
    "Title": _paragraph(_KEEP + _space(48, 10), _font(24, NAVY, bold=True)),
    "Subtitle": _paragraph(f"<w:pBdr>{_line('bottom', NAVY, 12, 10)}</w:pBdr>{_space(0, 18)}", _font(13, GREY)),
    "heading 1": _heading(1, 13, 18),
    "heading 2": _heading(2, 11.5, 14),
    "heading 3": _heading(3, 10.5, 10),
    "heading 4": _heading(4, 10, 8),
    "heading 5": _heading(5, 10, 8),
    "heading 6": _heading(6, 10, 8),
    "TOC Heading": _paragraph(_KEEP + _space(18, 6), _font(14, NAVY, bold=True)),
    "toc 1": _paragraph(_space(5, 1), _font(bold=True)),
    "toc 2": _paragraph(_space(0, 1) + '<w:ind w:left="284"/>'),
    "toc 3": _paragraph(_space(0, 1) + '<w:ind w:left="567"/>'),
    "caption": _paragraph("<w:keepLines/>" + _space(6, 4), _font(9, NAVY, bold=True)),
    "header": _paragraph(f"<w:pBdr>{_line('bottom', space=3)}</w:pBdr>{_space(0, 6)}", _font(8.5, GREY)),
    "footer": _paragraph(_space(0, 0) + _RIGHT, _font(8.5, GREY)),
    "List Bullet": _paragraph('<w:numPr><w:numId w:val="{bullets}"/></w:numPr>' + _space(0, 3)),
    "Strong": Look("character", font=_font(bold=True)),
    "Emphasis": Look("character", font=_font(italic=True)),
}
LOOKS = {
    **BUILT_IN,
    "Lead": _paragraph(_KEEP + _space(10, 4), _font(bold=True)),
    "Note": _paragraph(font=_font(9, GREY)),
    "Equation": _paragraph(f'{_space(3, 3)}<w:ind w:left="340" w:firstLine="0"/>{_LEFT}'),
    "Equation Continued": _paragraph('<w:ind w:left="907"/>', based_on="Equation"),
    "Picture": _paragraph(_KEEP + _space(6, 0) + _FLUSH + _CENTRE),
    "After Table": _paragraph('<w:spacing w:before="0" w:after="0" w:line="140" w:lineRule="exact"/>'),
    "Table Text": _paragraph("<w:suppressAutoHyphens/>" + _space(1, 1) + _FLUSH + _LEFT, _font(9)),
    "Table Number": _paragraph(_RIGHT, based_on="Table Text"),
    "Table Text Small": _paragraph(font=_font(8), based_on="Table Text"),
    "Table Number Small": _paragraph(_RIGHT, based_on="Table Text Small"),
    "Table Bullet": _paragraph(_space(1, 1), _font(9), "List Bullet"),
    "Strong Emphasis": Look("character", font=_font(bold=True, italic=True)),
    "To Be Completed": Look("character", font='<w:shd w:val="clear" w:color="auto" w:fill="FFF099"/>'),
    "Outcome Met": Look("character", font=_font(colour="1B6E20", bold=True)),
    "Outcome Not Met": Look("character", font=_font(colour="B3261E", bold=True)),
    "Outcome Open": Look("character", font=_font(colour="8A5A00", bold=True)),
    "Subscript": Look("character", font='<w:vertAlign w:val="subscript"/>'),
    "Note Text": Look("character", font=_font(colour=GREY)),
    "Report Table": _table("firstRow"),
    "Report Box": _table("firstCol"),
}

# Some programs store a built-in style under its translated name: German, French, Spanish, Portuguese, Russian, Chinese.
TRANSLATIONS = {
    "Title": ("Titel", "Titre", "Título", "Название", "Заголовок", "标题"),
    "Subtitle": ("Untertitel", "Sous-titre", "Subtítulo", "Подзаголовок", "副标题"),
    "caption": ("Beschriftung", "Légende", "Descripción", "Legenda", "Название объекта", "题注"),
    "List Bullet": ("Aufzählungszeichen", "Liste à puces", "Lista con viñetas", "Маркированный список", "列表项目符号"),
    **{
        f"heading {level}": tuple(f"{word} {level}" for word in ("Überschrift", "Titre", "Título", "Заголовок", "标题"))
        for level in range(1, 7)
    },
}
