"""The numbers that went in, each in the form's box: those fixed beforehand, and those monitored."""

from collections.abc import Iterator
from typing import NamedTuple

from cdmrules.analyses.assessment.assumed import source_of_default
from cdmrules.evaluation.display import show
from cdmrules.evaluation.parts import is_part
from cdmrules.language import definitions
from cdmrules.language.definitions import Input, ReferenceTable
from cdmrules.language.gaps import ASPECTS, parameters_of
from cdmrules.language.symbols import indices_of, own_symbol, symbol_text
from cdmrules.language.titles import cell_title, in_sentence
from cdmrules.language.values import Cell, is_not_applicable
from cdmrules.reports.content.amounts import show_json
from cdmrules.reports.content.parts import evidence, measurement
from cdmrules.reports.content.parts.parameter_values import calculated_as, rows_named, values_of
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Box, Heading, Paragraph, Table


class Parameter(NamedTuple):
    definition: Input
    cells: list[Cell]
    serves: list[str]  # the titles of the headline figures that rest on it


def fixed(subject: Subject) -> Iterator[Block]:
    for parameter in _used(subject):
        if not parameter.definition.spec.monitored:
            yield _ParameterBox(subject, parameter).fixed()


def readings(subject: Subject) -> Iterator[Block]:
    for parameter in _used(subject):
        if parameter.definition.spec.monitored:
            yield _ParameterBox(subject, parameter).monitored("Values monitored", is_past=True)


def verified(subject: Subject) -> Iterator[Block]:
    """A heading and a box for each monitored parameter, for the verifier."""
    for parameter in _used(subject):
        if parameter.definition.spec.monitored and not (box := _ParameterBox(subject, parameter)).is_default:
            yield from (Heading(box.description, 2), box.verified())


def monitored(subject: Subject) -> Iterator[Block]:
    """The plan. Before a case uses any number, it has all that the pack monitors."""
    used = {parameter.definition.name: parameter for parameter in _used(subject)}
    for own in parameters_of(subject.pack):
        if own.spec.monitored and (own.name in used or own.spec.always_planned or not used):
            yield _ParameterBox(subject, used.get(own.name, Parameter(own, [], []))).monitored("Values applied")


def intervals(subject: Subject) -> Iterator[Block]:
    pack, data = subject.pack, subject.assessment.case.data() if subject.is_handed_in else ()
    titles = {pack.label(cell): cell_title(pack, cell) for cell, datum in data if datum.spread}
    rows = [
        [
            titles.get(e["input"], e["input"]),
            show_json(e["value"]),
            *map(show, (e["records"], e["mean"], max(e["low"], 0) if e["mean"] > 0 else e["low"], e["high"])),
        ]
        for e in subject.assessment.intervals
    ]
    if rows:
        caption = (
            "Student's t 95% intervals about the plain mean of the records, cut off at zero. They change no figure."
        )
        yield Table(["Input", "Yearly value", "Records", "Mean", "Low", "High"], rows, caption)


def _used(subject: Subject) -> list[Parameter]:
    """The numbers under the headline figures, or else under the gates, in the pack's order."""
    pack, evaluation = subject.pack, subject.evaluation
    cells: dict[str, dict[Cell, None]] = {own.name: {} for own in parameters_of(pack)}
    for name, key in evaluation.reached_from(subject.headline_cells or subject.assessment.roots):
        if name in cells:
            whole = (name, key[:-1] if is_part(pack, (name, key)) else key)
            if not is_not_applicable(evaluation.value(*whole)):
                cells[name][whole] = None
    under = {name: _names_under(subject, name) for name in pack.headline}
    parameters = []
    for name in (name for name in cells if cells[name]):
        figures = [figure for figure in under if name in under[figure]]
        # One that is made of other headline figures is named only where none of those is.
        before = [figure for figure in figures if under[figure] & under.keys() == {figure}]
        definition = pack.get(Input, name)
        order = {key: at for at, key in enumerate(evaluation.table(definition.table) or ())} if definition.table else {}
        own = sorted(cells[name], key=lambda cell: order.get(cell[1], len(order)))
        parameters.append(Parameter(definition, own, [pack[figure].title for figure in before or figures]))
    return parameters


def _names_under(subject: Subject, figure: str) -> set[str]:
    roots = [cell for cell in subject.headline_cells if cell[0] == figure]
    return {name for name, _ in subject.evaluation.reached_from(roots)}


class _ParameterBox:
    def __init__(self, subject: Subject, parameter: Parameter) -> None:
        self.subject, self.pack, self.evaluation = subject, subject.pack, subject.evaluation
        self.definition, self.cells, self.serves = parameter
        self.defaulted = [cell for cell in self.cells if self.definition.fixed or cell in self.evaluation.defaulted]
        self.is_default = bool(self.cells) and len(self.defaulted) == len(self.cells)
        self.is_calculated = self.is_default and all(calculated_as(self.evaluation, cell) for cell in self.cells)

    def fixed(self) -> Box:
        choice = self._said("choice") or [Paragraph(self._usual_choice())]
        methods = [block for aspect in ("instrument", "calibration", "quality_checks") for block in self._said(aspect)]
        label = "Choice of data, or measurement methods and procedures"
        return Box([*self._head("Values applied"), (label, [*choice, *methods]), *self._foot()])

    def monitored(self, values: str, is_past: bool = False) -> Box:
        """A default is not measured, so it needs no instrument."""
        frequency, unmeasured = self.definition.spec.monitored, "Not measured: the default is applied."
        if self.is_calculated:
            unmeasured = "Calculated from other data of the project."
        ask = self._said if self.is_default else self._asked
        methods = [*self._said("choice"), *ask("instrument")] or [Paragraph(unmeasured)]
        checks = [*ask("calibration"), *ask("quality_checks")] or [Paragraph("-")]
        rows: list[tuple[str, list[Block]]] = [
            ("Measurement methods and procedures", methods),
            ("Monitoring frequency", [Paragraph(frequency[0].upper() + frequency[1:])]),
            ("QA/QC procedures", checks),
        ]
        return Box(
            [*self._head(values), *rows, *(self._history() if is_past and not self.is_default else ()), *self._foot()]
        )

    def verified(self) -> Box:
        entry = next((own for own in self.subject.audit.evidence if own["input"] == self.definition.name), None)
        name, unit, _, _, values = self._head("Values verified", asks_source=False)
        weight: list[Block] = [Paragraph(evidence.in_words(entry, self.pack.result_unit))] if entry else []
        rows = [
            name,
            unit,
            values,
            *self._history(),
            ("Weight in the result", weight),
            ("Verification", self._asked("verification")),
        ]
        return Box([row for row in rows if row[1]])

    def _history(self) -> list[tuple[str, list[Block]]]:
        if not self.definition.table or not self.pack.get(definitions.Table, self.definition.table).spec.period:
            return []
        meters = measurement.meters(self.subject, self.definition)
        gaps = ("Gaps and corrections", measurement.gaps_and_corrections(self.subject, self.definition))
        return [("Meters", meters), gaps] if meters else [gaps]

    @property
    def description(self) -> str:
        table = self.pack[self.definition.table].title if self.definition.table else ""
        return self.definition.title + (f" ({in_sentence(table)})" if table else "")

    def _head(self, values: str, asks_source: bool = True) -> list[tuple[str, list[Block]]]:
        definition = self.definition
        return [
            ("Data or parameter", [Paragraph(self._name(), "lead")]),
            ("Unit", [Paragraph(definition.spec.unit_in_words or definition.unit or "-")]),
            ("Description", [Paragraph(self.description)]),
            ("Source of data", self._sources() if asks_source else []),
            (values, list(self._values())),
        ]

    def _values(self) -> Iterator[Block]:
        if not self.cells:
            yield Paragraph("None: the estimate does not use it." if self.definition.spec.always_planned else "unknown")
            return
        yield from values_of(self.subject, self.definition, self.cells)
        if shared := [
            cell for cell in self.cells if (datum := self.evaluation.datum(cell)) and datum.basis == "by days"
        ]:
            rows = rows_named(self.subject, shared)
            yield Paragraph(f"Not read for this period: the whole year's amount is shared out by days ({rows}).")

    def _name(self) -> str:
        """A parameter's symbol, with an index for the year, and one for the row where it has several."""
        if not own_symbol(self.definition):
            return self.definition.title
        indices = indices_of(self.definition).values()
        varying = {index for at, index in enumerate(indices) if len({key[at] for _, key in self.cells}) > 1}
        return symbol_text(self.definition, sorted(varying | {"y"} & set(indices)))

    def _foot(self) -> list[tuple[str, list[Block]]]:
        *others, last = [in_sentence(title) for title in self.serves] or [""]
        purpose = f"Calculation of {', '.join(others)}{' and ' if others else ''}{last}" if last else "-"
        if not last and self.definition.spec.always_planned:
            purpose = "Calculation of emissions, once it has been measured"
        return [("Purpose of data", [Paragraph(purpose)]), ("Comment", self._said("comment") or [Paragraph("-")])]

    def _usual_choice(self) -> str:
        bases = {datum.basis for cell in self.cells if (datum := self.evaluation.datum(cell)) and datum.basis}
        lead = (
            "Calculated from other data of the project"
            if self.is_calculated
            else "A default value"
            if self.is_default
            else "Shared out by days from the whole year's amount"
            if bases == {"by days"}
            else "Rolled up from dated records"
            if bases
            else "Given for the project"
        )
        return lead + (f" ({self.definition.clause})." if self.definition.clause else ".")

    def _sources(self) -> list[Block]:
        by_source: dict[str, list[Cell]] = {}
        for cell in self.cells:
            by_source.setdefault(self._source(cell), []).append(cell)
        lacks = by_source.pop("", None) is not None or not self.cells
        is_alone = len(by_source) == 1 and not lacks
        stated = [
            Paragraph(source if is_alone else f"{source} ({rows_named(self.subject, cells)})")
            for source, cells in by_source.items()
        ]
        return [*(self._asked("source") if lacks else self._said("source", or_of_table=False)), *stated]

    def _source(self, cell: Cell) -> str:
        if self.definition.fixed:
            table = self.pack.get(ReferenceTable, self.definition.table).spec
            return table.source if table.date in table.source else f"{table.source} ({table.date})"
        if figure := calculated_as(self.evaluation, cell):
            return f"Calculated: {in_sentence(figure.title)} ({figure.clause})"
        if cell in self.evaluation.defaulted:
            return f"Default: {source_of_default(self.evaluation, cell)}"
        if (datum := self.evaluation.datum(cell)) is None:
            return ""
        own = datum.source or "; ".join(dict.fromkeys(item.source for item in datum.items if item.source))
        return own or (f"Calculated in: {datum.linked.name}" if datum.linked else "")

    def _said(self, aspect: str, or_of_table: bool = True) -> list[Block]:
        """What is written of a whole table is about the project's data, and not about a default among them."""
        passages, table = self.subject.passages, self.definition.table
        is_shared = table and or_of_table and (self.definition.fixed or not self.is_default)
        return passages.written(f"{self.definition.name}.{aspect}") or (
            passages.written(f"{table}.{aspect}") if is_shared else []
        )

    def _asked(self, aspect: str) -> list[Block]:
        return self._said(aspect) or [self.subject.passages.gap(f"{self.definition.name}.{aspect}", ASPECTS[aspect])]
