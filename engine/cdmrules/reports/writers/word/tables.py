"""Tables and boxes. A wide table is set smaller, and then cut into parts."""

from collections.abc import Iterable

from cdmrules.reports.document import TONES, Table
from cdmrules.reports.writers.word.looks import TONE_STYLES
from cdmrules.reports.writers.word.markup import KEEP_WITH_NEXT
from cdmrules.reports.writers.word.styles import Styles
from cdmrules.reports.writers.word.widths import Need, need_of, panels, shared

_SHORT = 8  # rows of a table that stays on one page
_LONG_TEXT = 600  # characters of a row that may run over the foot of a page


def table_parts(table: Table, styles: Styles, room: int) -> list[str]:
    def needs_in(style: str) -> list[Need]:
        points = styles.points(style)
        return [need_of(text, [row[at] for row in table.rows], points, room) for at, text in enumerate(table.headings)]

    size, needs = "", needs_in("Table Text")
    if sum(need.least for need in needs) > room:
        size, needs = " Small", needs_in("Table Text Small")
    names = [f"Table {'Number' if table.is_numeric(column) else 'Text'}{size}" for column in range(len(needs))]
    return [
        _part(table, styles, {own: names[own] for own in panel}, shared([needs[own] for own in panel], room))
        for panel in panels(needs, room)
    ]


def _part(table: Table, styles: Styles, columns: dict[int, str], widths: list[int]) -> str:
    rows, last = [], len(table.rows)
    is_short = last <= _SHORT and sum(len(text) for texts in table.rows for text in texts) < 2 * _LONG_TEXT
    for number, texts in enumerate([table.headings, *table.rows]):
        is_bold = number == 0 or (table.has_total and number == last)
        is_kept = number < last and (is_short or number == 0 or (table.has_total and number == last - 1))
        cells = (
            styles.paragraph(name, styles.run(texts[at], _emphasis(texts[at], is_bold)), KEEP_WITH_NEXT * is_kept)
            for at, name in columns.items()
        )
        rows.append(row(cells, widths, is_whole=sum(map(len, texts)) < _LONG_TEXT, is_heading=number == 0))
    return grid(styles["Report Table"], widths, rows, is_box=False)


def _emphasis(text: str, is_bold: bool) -> str:
    if text.startswith("[To be completed"):
        return "To Be Completed"
    return "Strong" if is_bold else TONE_STYLES.get(TONES.get(text, ""), "")


def row(cells: Iterable[str], widths: list[int], is_whole: bool, is_heading: bool = False) -> str:
    content = "".join(
        f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr>{cell}</w:tc>'
        for cell, width in zip(cells, widths, strict=True)
    )
    return f"<w:tr><w:trPr>{'<w:cantSplit/>' * is_whole}{'<w:tblHeader/>' * is_heading}</w:trPr>{content}</w:tr>"


def grid(style_id: str, widths: list[int], rows: list[str], is_box: bool) -> str:
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    look = f'w:val="{"0680" if is_box else "0620"}" w:firstRow="{int(not is_box)}" w:firstColumn="{int(is_box)}"'
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style_id}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/><w:tblLook {look} w:noHBand="1" w:noVBand="1"/></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
