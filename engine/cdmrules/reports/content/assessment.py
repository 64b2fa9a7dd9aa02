"""The report of `assess`."""

from cdmrules.analyses.assess import Assessment
from cdmrules.reports.content.outline import Outline
from cdmrules.reports.document import Document, Heading, Item, Items, Paragraph


def assessment_document(assessment: Assessment) -> Document:
    document = Outline(assessment).document("assessment")
    if assessment.firing_order:
        fired = [Item(str(number), line) for number, line in enumerate(assessment.firing_order, 1)]
        document.blocks += [
            Heading("Forward chaining"),
            Paragraph("The rule network agrees. It fired in this order:"),
            Items(fired),
        ]
    return document
