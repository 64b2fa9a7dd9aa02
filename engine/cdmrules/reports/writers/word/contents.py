"""The table of contents: a field whose entries are already there, each linked to its heading."""

from cdmrules.reports.document import Block, Heading
from cdmrules.reports.writers.word.markup import FIELD_END, field, field_start, run
from cdmrules.reports.writers.word.styles import Styles

_LONGEST = 40  # entries that fit under the title


def bookmarked(position: int, content: str) -> str:
    start = f'<w:bookmarkStart w:id="{10_000 + position}" w:name="{_bookmark(position)}"/>'
    return f'{start}{content}<w:bookmarkEnd w:id="{10_000 + position}"/>'


def _bookmark(position: int) -> str:
    return f"_Toc9{position:08}"


def contents(blocks: list[Block], styles: Styles, width: int, after_cover: bool = False) -> str:
    """Only Word knows where pages break, so page numbers are fields that it fills when it updates the table."""
    headings = {position: block for position, block in enumerate(blocks) if isinstance(block, Heading)}
    depth = 3 if sum(heading.level <= 3 for heading in headings.values()) <= _LONGEST else 2
    listed = [position for position, heading in headings.items() if heading.level <= depth]
    if not listed:
        return ""
    entries = [styles.paragraph("TOC Heading", run("Contents"), "<w:pageBreakBefore/>" * after_cover)]
    tab = f'<w:tabs><w:tab w:val="right" w:pos="{width}"/></w:tabs>'
    for position in listed:
        heading, name = headings[position], _bookmark(position)
        page = "<w:r><w:tab/></w:r>" + field(rf"PAGEREF {name} \h", "")
        link = f'<w:hyperlink w:anchor="{name}" w:history="1">{run(heading.text)}{page}</w:hyperlink>'
        start = field_start(rf'TOC \o "1-{depth}" \h \z') if position == listed[0] else ""
        entries.append(styles.paragraph(f"toc {heading.level}", start + link, tab))
    entries.append(styles.paragraph("After Table", FIELD_END))
    gallery = '<w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/></w:docPartObj>'
    # A break at the end of a full page would leave a blank one.
    new_page = styles.paragraph("After Table", settings="<w:pageBreakBefore/>")
    return f"<w:sdt><w:sdtPr>{gallery}</w:sdtPr><w:sdtContent>{''.join(entries)}</w:sdtContent></w:sdt>{new_page}"
