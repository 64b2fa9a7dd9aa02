"""What the result takes for granted: defaults, and readings of the text."""

from collections.abc import Iterator

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.assumed import defaults_taken, interpretations_used
from cdmrules.analyses.assessment.results import Default, InterpretationJson
from cdmrules.common.text import listed
from cdmrules.language.pack import Pack
from cdmrules.language.titles import choice_title, labels_title, titled
from cdmrules.language.values import Cell
from cdmrules.reports.content.amounts import show_json
from cdmrules.reports.content.parts.parameter_values import calculated_as
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Item, Items, Table


def defaults(subject: Subject) -> Iterator[Block]:
    entries = subject.assessment.defaults
    if subject.figures_only:
        roots = subject.headline_cells
        entries = defaults_taken(subject.evaluation, roots, subject.evaluation.reached_from(roots), only_these=True)
    if subject.is_brief:
        subject.folded["default", " applied"] += len(entries)
    elif entries and subject.is_handed_in:
        yield from _default_tables(subject.assessment, entries, "Default values applied")
    elif entries:
        yield Items([Item("-", default_line(subject.pack, entry)) for entry in entries])


def _default_tables(assessment: Assessment, taken: list[Default], caption: str) -> Iterator[Block]:
    """A linked case has a table of its own. What was worked out from the case's data is no default to a reader."""
    evaluation, pack = assessment.evaluation, assessment.pack
    cells: dict[str, list[Cell]] = {}
    for cell in filter(evaluation.defaulted.__contains__, evaluation.worked_out()):
        cells.setdefault(cell[0], []).append(cell)
    calculated = {name for name in cells if all(calculated_as(evaluation, cell) for cell in list(cells[name]))}
    own = [entry for entry in taken if ": " not in entry["input"]]
    for title, is_calculated in ((caption, False), ("Values calculated from other data of the project", True)):
        entries = [entry for entry in own if (entry["input"] in calculated) == is_calculated]
        if rows := [[*_named_value(pack, entry), entry["source"]] for entry in entries]:
            yield Table(["Parameter", "Value applied", "Source"], rows, title)
    for inner in assessment.linked:
        yield from _default_tables(
            inner, inner.defaults, f"Values that “{inner.case.name}” derives from its records or assumes"
        )


def cited(subject: Subject) -> Iterator[Block]:
    """The evidence that a table's rows give for the choices that they list, such as barriers."""
    pack = subject.pack
    rows = [
        [labels_title(pack, cell), choice_title(pack, item.value, [cell[0]]), source]
        for cell, datum in subject.assessment.case.data()
        for item in datum.items
        if cell[1] and isinstance(item.value, str) and (source := item.source or datum.source)
    ]
    if rows:
        yield Table(["For", "What is claimed", "Evidence"], rows, "Evidence cited")


def default_line(pack: Pack, entry: Default) -> str:
    return f"{': '.join(_named_value(pack, entry))} [{entry['source']}]"


def _named_value(pack: Pack, entry: Default) -> tuple[str, str]:
    file, _, name = entry["input"].rpartition(": ")  # the default of a linked case comes after its file
    value = entry["value"]
    items = value if isinstance(value, list) else [value]
    shown = show_json([choice_title(pack, item, [name]) if isinstance(item, str) else item for item in items])
    labels = (_row_title(pack, name, row) for row in entry["rows"])
    title = titled(entry["title"], [listed(labels, 4)] if entry["rows"] else [])
    return f"{file}{': ' if file else ''}{title}", f"{shown} {entry['unit']}".strip()


def _row_title(pack: Pack, column: str, row: str) -> str:
    """A row may have several labels, such as a year and a fuel."""
    axes = pack[column].axes if column in pack.definitions else []
    keys = [f"{column.rpartition('.')[0]}.{axis}" for axis in axes]
    return " ".join(choice_title(pack, part, keys) for part in (row.split(" ") if len(axes) != 1 else [row]))


def interpretations(subject: Subject) -> Iterator[Block]:
    """A brief report still shows those that the case chose for itself."""
    entries = subject.assessment.interpretations
    if subject.figures_only:
        entries = interpretations_used(subject.evaluation, subject.evaluation.reached_from(subject.headline_cells))
    if subject.is_brief:
        subject.folded["interpretation", " used"] += sum(entry["default"] for entry in entries)
        entries = [entry for entry in entries if not entry["default"]]
    if entries and subject.is_handed_in:
        rows = [[f"{entry['title']} ({entry['clause']})", _reading(entry)] for entry in entries]
        yield Table(["Point", "How it is read"], rows, "Readings of the text where it leaves a choice")
    elif entries:
        yield Items([Item("-", interpretation_line(entry)) for entry in entries])


def _reading(entry: InterpretationJson) -> str:
    reading = entry["reading"].rstrip(".")
    return f"{reading[:1].upper()}{reading[1:]}." + ("" if entry["default"] else " This is the project's own choice.")


def interpretation_line(entry: InterpretationJson) -> str:
    if not entry["choice"]:
        return entry["reading"]
    whose = "" if entry["default"] else " (the case's choice)"
    return f"{entry['title']}{whose}: {entry['reading']}."
