"""The report of `assess`."""

from cdmrules.analyses.assess import Assessment
from cdmrules.reports.content.outline import Outline
from cdmrules.reports.content.parts.first_screen import first_screen
from cdmrules.reports.content.parts.folding import folded_line
from cdmrules.reports.content.parts.verdict import basis
from cdmrules.reports.document import Document, Heading, Item, Items, Paragraph


def assessment_document(assessment: Assessment, full: bool = False) -> Document:
    """Whatever outline a pack gives, its verdict is the first screen, and the texts that it follows come last."""
    outline = Outline(assessment, is_brief=not full)
    outline.inserts["verdict"] = first_screen
    if full:
        outline.inserts["main_margins"] = outline.inserts["margins"]
    document = outline.document("assessment")
    document.blocks += [*folded_line(outline.subject), *basis(outline.subject)]
    if assessment.firing_order:
        fired = [Item(str(number), line) for number, line in enumerate(assessment.firing_order, 1)]
        document.blocks += [
            Heading("Forward chaining"),
            Paragraph("The rule network agrees. It fired in this order:"),
            Items(fired),
        ]
    return document
