from cdmrules.reports.document import Document, Item, Items, Paragraph, Table
from cdmrules.reports.writers.markdown import as_markdown


def test_gaps_lists_and_tables():
    blocks = [
        Paragraph("the {site}", "gap"),
        Items([Item("-", "plain"), Item("not_eligible", "tagged", "why")]),
        Table(["Year", "ER"], [["2009", "-5"]], "In t."),
    ]
    assert as_markdown(Document("Title", "", blocks)).split("\n\n")[1:] == [
        r"> **\[To be completed: the {site}\]**",
        "- plain\n- **not eligible** tagged why",
        "In t.",
        "| Year | ER |\n| --- | --: |\n| 2009 | -5 |\n",
    ]
