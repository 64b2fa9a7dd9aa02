"""A case's figures, as tables and charts."""

from collections.abc import Iterator
from fractions import Fraction

from cdmrules.analyses.assessment.figures import published
from cdmrules.evaluation.display import show, show_titled
from cdmrules.language.definitions import Definition, Figure
from cdmrules.language.titles import label_titles, sources_of
from cdmrules.language.values import Cell, Key, is_not_applicable
from cdmrules.reports.content.amounts import SUMMABLE, format_of
from cdmrules.reports.content.credited import ONLY_CREDITED, is_cut, shown_for
from cdmrules.reports.content.parts.folding import says_nothing, shortened
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Chart, Paragraph, Table, words


def results(subject: Subject) -> Iterator[Block]:
    if tables := list(figure_tables(subject, subject.pack.headline, is_result=True)):
        yield from standing(subject)
        yield from tables


def standing(subject: Subject) -> Iterator[Block]:
    """A warning above the figures of a case that may earn nothing."""
    assessment = subject.assessment
    if assessment.gates and assessment.verdict != "eligible":
        state = "is not eligible" if assessment.verdict == "not_eligible" else "is not shown to be eligible"
        yield Paragraph(f"The case {state}: these figures are for information only.", "open")


def other_figures(subject: Subject) -> Iterator[Block]:
    headline = subject.pack.headline
    return figure_tables(subject, [figure.name for figure in published(subject.pack) if figure.name not in headline])


def figure_tables(subject: Subject, names: list[str], caption: str = "", is_result: bool = False) -> Iterator[Block]:
    """A table for each set of labels among the figures. A result keeps all its years."""
    evaluation = subject.evaluation
    groups: dict[tuple[str, ...], list[Definition]] = {}
    for figure in (subject.pack[name] for name in names):
        values = [evaluation.value(*cell) for cell in evaluation.cells(figure.name) if None not in cell[1]]
        if not all(map(is_not_applicable, values)):
            groups.setdefault(tuple(figure.per), []).append(figure)
    for per, figures in groups.items():
        table = _by_labels(subject, figures, caption) if per else _singles(subject, figures, caption)
        if subject.is_brief and says_nothing(table):
            continue
        is_whole = not per or (is_result and figures[0].axes == ["year"])
        yield from [table] if is_whole else shortened(subject, table)


def _singles(subject: Subject, figures: list[Definition], caption: str) -> Table:
    rows = [
        [d.title + (f" ({symbol(d)})" if symbol(d) else ""), _shown(subject, (d.name, ())), d.unit] for d in figures
    ]
    links = {(index, 1): figure.name for index, figure in enumerate(figures)}
    return Table(["Figure", "Value", "Unit"], rows, caption, links=links)


def symbol(figure: Definition) -> str:
    """A name with a capital in it is the methodology's own symbol. Any other is only the pack's."""
    return "" if figure.short_name.islower() else figure.short_name


def _shown(subject: Subject, cell: Cell) -> str:
    sources = sources_of(subject.pack[cell[0]].type)
    value = subject.evaluation.value(*cell)
    return show_titled(subject.pack, value, sources) if sources else subject.assessment.shown(cell)


def _labels(subject: Subject, figure: Definition, key: Key) -> str:
    return " ".join(label_titles(subject.pack, (figure.name, key)))


def _by_labels(subject: Subject, figures: list[Definition], caption: str) -> Table:
    evaluation, units = subject.evaluation, {figure.unit for figure in figures}
    keys = evaluation.keys(figures[0])
    cells = [[shown_for(evaluation, (figure.name, key)) for figure in figures] for key in keys]
    rows = [
        [_labels(subject, figures[0], key), *(_shown(subject, cell) for cell in own)]
        for key, own in zip(keys, cells, strict=True)
    ]
    axes = [axis for at, axis in enumerate(figures[0].axes) if any(key[at] != "" for key in keys)]
    headings = [(symbol(d) or d.title) + (f" ({d.unit})" if len(units) > 1 and d.unit else "") for d in figures]
    totals = [_total(subject, figure, keys) for figure in figures]
    if has_total := len(keys) > 1 and any(totals):
        rows.append(["Total", *totals])
    legend = caption or "; ".join(f"{symbol(figure)}: {figure.title}" for figure in figures if symbol(figure))
    legend += "." if legend else ""
    legend += f" In {figures[0].unit}." if len(units) == 1 and figures[0].unit else ""
    if any(name != figure.name for own in cells for (name, _), figure in zip(own, figures, strict=True)):
        legend += f" {ONLY_CREDITED}"
    links = {(r, c): subject.pack.label(cell) for r, own in enumerate(cells) for c, cell in enumerate(own, 1)}
    return Table([words(", ".join(axes)).capitalize(), *headings], rows, legend.strip(), has_total, links)


def _total(subject: Subject, figure: Definition, keys: list[Key]) -> str:
    """The total that can be credited. A figure given only for whole years has none if some year is cut."""
    pack, evaluation = subject.pack, subject.evaluation
    is_result = figure.name in {name for own in pack.headline for name in (own, pack.credited(own))}
    if format_of(figure) != SUMMABLE or (not is_result and "year" in figure.axes and is_cut(evaluation)):
        return ""
    return show(evaluation.credited_total([(figure.name, key) for key in keys]), SUMMABLE)


def chart(subject: Subject, names: list[str], caption: str, stacked: bool) -> Iterator[Block]:
    """A chart of the figures that have the same labels as the first."""
    figures = [subject.pack.get(Figure, name) for name in names]
    first, evaluation = figures[0], subject.evaluation
    keys = [key for key in evaluation.keys(first) if None not in key]
    series = {
        figure.title: [_height(evaluation.value(*shown_for(evaluation, (figure.name, key)))) for key in keys]
        for figure in figures
        if figure.per == first.per
    }
    if any(value is not None for own in series.values() for value in own):
        title = f"{caption} ({first.unit})" if first.unit else caption
        yield Chart(title, [_labels(subject, first, key) for key in keys], series, stacked, first.spec.format)


def _height(value: object) -> float | None:
    return float(value) if type(value) is int or type(value) is Fraction else None
