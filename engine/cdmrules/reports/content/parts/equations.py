"""Equations in the source's symbols, each followed by what they mean and by an example with the case's numbers."""

from collections.abc import Iterator

from cdmrules.evaluation.backends.printed.forms import Form, forms_of
from cdmrules.evaluation.backends.printed.legend import rounded
from cdmrules.evaluation.backends.typeset import plain_text
from cdmrules.evaluation.display import show, show_titled
from cdmrules.language.definitions import Definition, Equation, Figure, Rule
from cdmrules.language.functions.forms.typeset import Math, row
from cdmrules.language.symbols import symbol_math
from cdmrules.language.titles import label_titles
from cdmrules.language.values import Cell, Unknown
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Formula, Paragraph, Table

MOST_LABELS = 6
SHORT_LABELS = 16  # characters that still read as a subscript
WHERE = ["Symbol", "Meaning", "Unit"]
_EQUALS = Math("sign", "=")


def equations(subject: Subject) -> Iterator[Block]:
    """Every computed number under the headline figures, from the top down."""
    reads, pack = subject.evaluation.reads, subject.pack
    cells = list(subject.headline_cells)
    seen = set(cells)
    for cell in cells:  # what only a cross-check reads is no part of the calculation
        fresh = [read for read in reads.get(cell, ()) if read not in seen and not isinstance(pack[read[0]], Rule)]
        seen.update(fresh)
        cells += fresh
    names = dict.fromkeys(name for name, _ in cells)
    computed = [d for name in names if isinstance(d := subject.pack[name], Figure)]
    return equations_of(subject, [d.name for d in computed if d.type and d.type.kind == "number"])


def equations_of(subject: Subject, names: list[str], one_legend: bool = False) -> Iterator[Block]:
    figures = _figures(subject, names)
    rows: list[list[str]] = []
    for position, figure in enumerate(figures, 1):
        forms = forms_of(figure, subject.evaluation)
        # An equation that only passes another figure on is followed by that one.
        steps = dict.fromkeys(subject.pack[form.same_as] for form in forms if form.same_as)
        figures[position:position] = [d for d in steps if isinstance(d, Figure) and d not in figures]
        if forms:
            yield Paragraph(f"{figure.title} ({figure.clause})", "lead")
        for form in forms:
            labels = f"For {_listed(subject, list(form.numbers))}" if len(forms) > 1 and form.equation else ""
            conditions = "; ".join(form.conditions)
            if preface := ". ".join(filter(None, [labels, conditions and f"Applies because {conditions}"])):
                yield Paragraph(f"{preface}:")
            if not form.equation:
                yield from _in_words(subject, figure, form)
                continue
            yield Formula(form.equation, keeps_with_next=not one_legend)
            if one_legend:
                rows += [own for own in _legend(form) if (own[0], own[1]) not in subject.explained]
                subject.explained.update((symbol, meaning) for symbol, meaning, _ in rows)
            else:
                yield from (Paragraph("where:"), Table(WHERE, _legend(form), is_numbered=False))
            yield from _example(subject, figure, form)
    if rows:
        rows.sort(key=lambda own: (len(own[0]) == 1 and own[0].islower(), own[0].casefold()))
        yield from (Paragraph("The symbols that are new here are:"), Table(WHERE, rows, is_numbered=False))


def _figures(subject: Subject, names: list[str]) -> list[Definition]:
    """An equation is written out in the figures that use it, so these stand in for one that is named alone."""
    pack, found = subject.pack, []
    for name in names:
        if not isinstance(pack[name], Equation):
            found.append(name)
        elif not any(name in pack[other].uses for other in names):
            found += [figure.name for figure in pack.all(Figure) if name in figure.uses]
    return [pack[name] for name in dict.fromkeys(found)]


def _legend(form: Form) -> list[list[str]]:
    entries = sorted(form.legend.items(), key=lambda entry: len(entry[0]) == 1 and entry[0].islower())  # indices last
    return [[symbol, meaning.text, "" if meaning.unit == "1" else meaning.unit] for symbol, meaning in entries]


def _example(subject: Subject, figure: Definition, form: Form) -> Iterator[Block]:
    known = [cell for cell in form.numbers if type(subject.evaluation.value(*cell)) is not Unknown]
    if not known:
        return
    cell = next((cell for cell in known if subject.evaluation.value(*cell) != 0), known[0])
    labels, numbers, result = label_titles(subject.pack, cell), form.numbers[cell], _result(subject, figure, cell)
    is_short = len(",".join(labels)) <= SHORT_LABELS
    left = symbol_math(
        figure, sorted(labels, key=lambda label: label.isdigit() and len(label) == 4) if is_short else None
    )
    steps = [numbers, _EQUALS] if numbers and numbers.parts and "unknown" not in plain_text(numbers) else []
    yield Paragraph(f"For example, for {', '.join(labels)}:" if labels else "In this case:")
    yield Formula(row(left, _EQUALS, *steps, result))


def _result(subject: Subject, figure: Definition, cell: Cell) -> Math:
    value = subject.evaluation.value(*cell)
    is_share = isinstance(figure, Figure) and figure.spec.format.endswith("%")
    text = show(value, ".2%") if is_share else rounded(value).text
    unit = "" if figure.unit == "1" or type(value) is Unknown else figure.unit
    return Math("number", f"{text} {unit}".rstrip())


def _in_words(subject: Subject, figure: Definition, form: Form) -> Iterator[Block]:
    is_amount = figure.type and figure.type.kind == "number"
    by_value: dict[str, list[Cell]] = {}
    for cell in form.numbers:
        shown = (
            _result(subject, figure, cell).text
            if is_amount
            else show_titled(subject.pack, subject.evaluation.value(*cell))
        )
        by_value.setdefault(shown, []).append(cell)
    values = [f"{shown} for {_listed(subject, cells)}".removesuffix(" for ") for shown, cells in by_value.items()]
    more = f"; and {len(values) - MOST_LABELS:,} more" if len(values) > MOST_LABELS else ""
    yield Paragraph(
        f"{' '.join(figure.help.split())} In this case it is {'; '.join(values[:MOST_LABELS])}{more}.".strip()
    )


def _listed(subject: Subject, cells: list[Cell]) -> str:
    labels = [" ".join(label_titles(subject.pack, cell)) for cell in cells]
    more = f" and {len(labels) - MOST_LABELS:,} more" if len(labels) > MOST_LABELS else ""
    return ", ".join(labels[:MOST_LABELS]) + more
