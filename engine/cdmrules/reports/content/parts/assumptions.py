"""What the result takes for granted: defaults, and readings of the text."""

from collections.abc import Iterator

from cdmrules.analyses.assessment.results import Default, Interpretation
from cdmrules.common.text import listed
from cdmrules.language.pack import Pack
from cdmrules.language.titles import choice_title
from cdmrules.reports.content.amounts import show_json
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Item, Items


def defaults(subject: Subject) -> Iterator[Block]:
    entries = subject.assessment.defaults
    if subject.is_brief:
        subject.folded["default", " applied"] += len(entries)
    elif entries:
        yield Items([Item("-", default_line(subject.pack, entry)) for entry in entries])


def default_line(pack: Pack, entry: Default) -> str:
    file, _, name = entry["input"].rpartition(": ")  # the default of a linked case comes after its file
    value = entry["value"]
    items = value if isinstance(value, list) else [value]
    shown = show_json([choice_title(pack, item, [name]) if isinstance(item, str) else item for item in items])
    rows = f" ({listed((choice_title(pack, row) for row in entry['rows']), 4)})" if entry["rows"] else ""
    taken = f"{entry['title']}{rows}: {shown} {entry['unit']}".strip()
    return f"{file}{': ' if file else ''}{taken} [{entry['source']}]"


def interpretations(subject: Subject) -> Iterator[Block]:
    """A brief report still shows those that the case chose for itself."""
    entries = subject.assessment.interpretations
    if subject.is_brief:
        subject.folded["interpretation", " used"] += sum(entry["default"] for entry in entries)
        entries = [entry for entry in entries if not entry["default"]]
    if entries:
        yield Items([Item("-", interpretation_line(entry)) for entry in entries])


def interpretation_line(entry: Interpretation) -> str:
    if not entry["choice"]:
        return entry["reading"]
    whose = "" if entry["default"] else " (the case's choice)"
    return f"{entry['title']}{whose}: {entry['reading']}."
