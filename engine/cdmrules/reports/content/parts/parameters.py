"""The numbers that went in: those fixed beforehand, and those monitored."""

from collections.abc import Iterator

from cdmrules.common.text import listed
from cdmrules.evaluation.display import labels_of, show
from cdmrules.language.definitions import Input
from cdmrules.language.values import Cell
from cdmrules.reports.content.amounts import show_json
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Table


def fixed(subject: Subject) -> Iterator[Block]:
    return _parameters(subject, [cell for cell, used in _used_inputs(subject).items() if not used.spec.monitored])


def readings(subject: Subject) -> Iterator[Block]:
    return _parameters(subject, [cell for cell, used in _used_inputs(subject).items() if used.spec.monitored])


def monitored(subject: Subject) -> Iterator[Block]:
    inputs = list(dict.fromkeys(_used_inputs(subject).values())) or subject.pack.all(Input)
    if rows := [[d.name, d.title, d.unit, d.spec.monitored, d.clause] for d in inputs if d.spec.monitored]:
        yield Table(["Parameter", "Description", "Unit", "Frequency", "Clause"], rows)


def intervals(subject: Subject) -> Iterator[Block]:
    rows = [
        [e["input"], show_json(e["value"]), *map(show, (e["records"], e["mean"], e["low"], e["high"]))]
        for e in subject.assessment.intervals
    ]
    if rows:
        caption = "Student's t 95% intervals about the plain mean of the records. They change no figure."
        yield Table(["Input", "Yearly value", "Records", "Mean", "Low", "High"], rows, caption)


def _used_inputs(subject: Subject) -> dict[Cell, Input]:
    """The numbers under the headline figures, or else under the gates, in the pack's order."""
    pack = subject.pack
    used = [
        (cell, definition)
        for cell in subject.evaluation.reached_from(subject.headline_cells or subject.assessment.roots)
        if isinstance(definition := pack[cell[0]], Input) and definition.spec.type in ("number", "integer")
    ]
    return dict(sorted(used, key=lambda pair: (pack.position(pair[1].name), str(pair[0][1]))))


def _parameters(subject: Subject, cells: list[Cell]) -> Iterator[Block]:
    groups: dict[tuple[str, ...], list[str]] = {}  # rows with one value and one source share a line
    for cell in cells:
        if (step := subject.explainer.step(cell)).shown != "n/a":
            source = step.source or "[To be completed: source]"
            groups.setdefault((cell[0], step.title, step.shown, step.unit, source), []).append(labels_of(cell[1]))
    rows = [[f"{name} ({listed(labels, 3)})" if labels[0] else name, *rest] for (name, *rest), labels in groups.items()]
    if rows:
        yield Table(["Parameter", "Description", "Value", "Unit", "Source"], rows)
