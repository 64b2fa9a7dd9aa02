"""A report in the format that its file's extension asks for. Each format's library is imported only for it."""

from cdmrules.analyses.assess import Assessment
from cdmrules.reports.content.outline import Outline, find_outline

FORMATS = (".xlsx", ".docx", ".html", ".md")


def render(assessment: Assessment, suffix: str, kind: str | None) -> bytes:
    if suffix == ".xlsx":
        from cdmrules.reports.workbook.live import LiveWorkbook

        if kind:
            find_outline(assessment.pack, kind)  # a workbook follows no outline, but a misspelt kind is still refused
        return LiveWorkbook(assessment).build()
    document = Outline(assessment).document(kind or ("page" if suffix == ".html" else "pdd"))
    if suffix == ".docx":
        from cdmrules.reports.writers.word import as_word

        return as_word(document)
    if suffix == ".html":
        from cdmrules.reports.writers.page import as_page

        return as_page(document, assessment).encode()
    from cdmrules.reports.writers.markdown import as_markdown

    return as_markdown(document).encode()
