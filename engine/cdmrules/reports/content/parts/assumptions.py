"""What the result takes for granted: defaults, and readings of the text."""

from collections.abc import Iterator

from cdmrules.analyses.assessment.results import Default, Interpretation
from cdmrules.common.text import listed
from cdmrules.reports.content.amounts import show_json
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Item, Items


def defaults(subject: Subject) -> Iterator[Block]:
    if entries := subject.assessment.defaults:
        yield Items([Item("-", default_line(entry)) for entry in entries])


def default_line(entry: Default) -> str:
    taken = f"{entry['input']} = {show_json(entry['value'])} {entry['unit']}".strip()
    rows = f" ({listed(entry['rows'], 4)})" if entry["rows"] else ""
    return f"{taken}{rows} [{entry['source']}]"


def interpretations(subject: Subject) -> Iterator[Block]:
    if entries := subject.assessment.interpretations:
        yield Items([Item("-", interpretation_line(entry)) for entry in entries])


def interpretation_line(entry: Interpretation) -> str:
    if not entry["choice"]:
        return entry["reading"]
    whose = "" if entry["default"] else " (the case's choice)"
    return f"{entry['name']} = {entry['choice']}{whose}: {entry['reading']}."
