"""A case's figures, as tables and charts."""

from collections.abc import Iterator
from fractions import Fraction

from cdmrules.analyses.assessment.figures import published
from cdmrules.evaluation.display import labels_of, show
from cdmrules.language.definitions import Definition, Figure
from cdmrules.language.values import is_not_applicable
from cdmrules.reports.content.amounts import SUMMABLE, format_of
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Chart, Paragraph, Table


def results(subject: Subject) -> Iterator[Block]:
    assessment = subject.assessment
    tables = list(figure_tables(subject, subject.pack.headline))
    if tables and assessment.gates and assessment.verdict != "eligible":
        state = "is not eligible" if assessment.verdict == "not_eligible" else "is not shown to be eligible"
        yield Paragraph(f"The case {state}: these figures are for information only.", "open")
    yield from tables


def other_figures(subject: Subject) -> Iterator[Block]:
    headline = subject.pack.headline
    return figure_tables(subject, [figure.name for figure in published(subject.pack) if figure.name not in headline])


def figure_tables(subject: Subject, names: list[str], caption: str = "") -> Iterator[Block]:
    """A table for each set of labels among the figures."""
    evaluation = subject.evaluation
    groups: dict[tuple[str, ...], list[Definition]] = {}
    for figure in (subject.pack[name] for name in names):
        values = [evaluation.value(*cell) for cell in evaluation.cells(figure.name) if None not in cell[1]]
        if not all(map(is_not_applicable, values)):
            groups.setdefault(tuple(figure.per), []).append(figure)
    for per, figures in groups.items():
        yield _by_labels(subject, figures, caption) if per else _singles(subject, figures, caption)


def _singles(subject: Subject, figures: list[Definition], caption: str) -> Table:
    rows = [[d.title, d.short_name, subject.assessment.shown((d.name, ())), d.unit] for d in figures]
    links = {(index, 2): figure.name for index, figure in enumerate(figures)}
    return Table(["Figure", "Name", "Value", "Unit"], rows, caption, links=links)


def _by_labels(subject: Subject, figures: list[Definition], caption: str) -> Table:
    keys, units = subject.evaluation.keys(figures[0]), {figure.unit for figure in figures}
    rows = [[labels_of(key), *(subject.assessment.shown((d.name, key)) for d in figures)] for key in keys]
    axes = [axis for at, axis in enumerate(figures[0].axes) if any(key[at] != "" for key in keys)]
    headings = [d.short_name + (f" ({d.unit})" if len(units) > 1 and d.unit else "") for d in figures]
    summed = [format_of(figure) == SUMMABLE for figure in figures]
    has_total = len(keys) > 1 and any(summed)
    if has_total:
        totals = [show(subject.evaluation.total([(d.name, key) for key in keys]), SUMMABLE) for d in figures]
        rows.append(["Total", *(total if is_summed else "" for total, is_summed in zip(totals, summed, strict=True))])
    legend = caption or "; ".join(f"{figure.short_name}: {figure.title}" for figure in figures)
    unit = f". In {figures[0].unit}." if len(units) == 1 and figures[0].unit else "."
    links = {(r, c): subject.pack.label((d.name, key)) for r, key in enumerate(keys) for c, d in enumerate(figures, 1)}
    return Table([", ".join(axes).capitalize(), *headings], rows, legend + unit, has_total, links)


def chart(subject: Subject, names: list[str], caption: str, stacked: bool) -> Iterator[Block]:
    """Of the figures that have the first one's labels."""
    figures = [subject.pack.get(Figure, name) for name in names]
    first, evaluation = figures[0], subject.evaluation
    keys = [key for key in evaluation.keys(first) if None not in key]
    series = {d.title: [_height(evaluation.value(d.name, key)) for key in keys] for d in figures if d.per == first.per}
    if any(value is not None for own in series.values() for value in own):
        title = f"{caption} ({first.unit})" if first.unit else caption
        yield Chart(title, list(map(labels_of, keys)), series, stacked, first.spec.format)


def _height(value: object) -> float | None:
    return float(value) if type(value) is int or type(value) is Fraction else None
