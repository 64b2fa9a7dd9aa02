"""The parts of a document that come from an assessment. An outline names those without arguments under `insert`."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cached_property
from typing import Any

from cdmrules.analyses.assess import Assessment, Finding, RuleResult, published
from cdmrules.analyses.explain import Explainer
from cdmrules.common.text import counted, listed, show_number
from cdmrules.evaluation.display import labels_of, show
from cdmrules.evaluation.readings.typeset import Math, equation_lines, row, symbol
from cdmrules.language.pack import Cell, Definition
from cdmrules.language.values import Unknown, is_not_applicable
from cdmrules.reports.document import TONES, Block, Chart, Formula, Item, Items, Paragraph, Table, words

WORKED_EXAMPLES = 3
SUMMABLE = ",.0f"  # figures in this format are amounts, and get a total


def rule_items(rules: Iterable[RuleResult]) -> Items:
    return Items(
        [
            Item(
                words(r.outcome),
                f"{r.title}. {r.reason}" if r.outcome == "unknown" else r.reason,
                f"[{r.clause}]",
                TONES.get(r.outcome, ""),
            )
            for r in rules
        ]
    )


def finding_items(findings: Iterable[tuple[str, Finding]], unit: str) -> Items:
    items = []
    for tag, finding in findings:
        effect = f"Effect: {show_number(finding.tonnes, '+,.0f')} {unit}." if finding.tonnes else ""
        detail = " ".join(filter(None, (effect, finding.clause and f"[{finding.clause}]")))
        items.append(Item(tag, finding.message, detail, TONES.get(finding.kind, "")))
    return Items(items)


class Parts:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.pack, self.evaluation = assessment, assessment.pack, assessment.evaluation

    @cached_property
    def _explainer(self) -> Explainer:
        return Explainer(self.assessment)

    def verdict(self) -> Iterator[Block]:
        assessment = self.assessment
        gates = {
            outcome: listed(g for g, own in assessment.gates.items() if own == outcome)
            for outcome in ("fail", "unknown")
        }
        why = {
            "not_eligible": f" (fails: {gates['fail']})",
            "undetermined": gates["unknown"] and f" (open: {gates['unknown']})",
        }
        yield Paragraph(
            f"Verdict: {words(assessment.verdict).upper()}{why.get(assessment.verdict, '')}", TONES[assessment.verdict]
        )
        if period := assessment.case.period:
            yield Paragraph(f"Period: {period[0]} to {period[1]}.")
        if assessment.caveats:
            yield Paragraph(" ".join(assessment.caveats), "note")

    def gates(self) -> Iterator[Block]:
        yield from self.rules_of([gate.name for gate in self.pack.of_kind("gate")])

    def rules_of(self, gates: list[str]) -> Iterator[Block]:
        for gate in (self.pack[name] for name in gates):
            rules = [
                r
                for r in self.assessment.rules
                if self.pack[r.cell[0]].gate == gate.name and r.outcome != "not_applicable"
            ]
            outcome = self.assessment.gates[gate.short_name].upper()
            yield Paragraph(
                f"{gate.title}: {outcome}" + ("" if rules else " (no requirement applies to this case)"), "lead"
            )
            yield from [rule_items(rules)] * bool(rules)

    def results(self) -> Iterator[Block]:
        tables = list(self.figure_tables(self.pack.headline))
        if tables and self.assessment.gates and self.assessment.verdict != "eligible":
            state = "is not eligible" if self.assessment.verdict == "not_eligible" else "is not shown to be eligible"
            yield Paragraph(f"The case {state}: these figures are for information only.", "open")
        yield from tables

    def figures(self) -> Iterator[Block]:
        yield from self.figure_tables([d.name for d in published(self.pack) if d.name not in self.pack.headline])

    def figure_tables(self, names: list[str], caption: str = "") -> Iterator[Block]:
        """A table for each set of labels among the figures."""
        groups: dict[tuple[str, ...], list[Definition]] = {}
        for figure in (self.pack[name] for name in names):
            values = [
                self.evaluation.value(*cell) for cell in self.evaluation.cells(figure.name) if None not in cell[1]
            ]
            if not all(map(is_not_applicable, values)):
                groups.setdefault(tuple(figure.per), []).append(figure)
        for per, figures in groups.items():
            if per:
                yield self._by_labels(figures, caption)
            else:
                rows = [[d.title, d.short_name, self.assessment.shown((d.name, ())), d.unit] for d in figures]
                links = {(index, 2): d.name for index, d in enumerate(figures)}
                yield Table(["Figure", "Name", "Value", "Unit"], rows, caption, links=links)

    def _by_labels(self, figures: list[Definition], caption: str) -> Table:
        keys, units = self.evaluation.keys(figures[0]), {figure.unit for figure in figures}
        rows = [[labels_of(key), *(self.assessment.shown((d.name, key)) for d in figures)] for key in keys]
        axes = [axis for at, axis in enumerate(figures[0].axes) if any(key[at] != "" for key in keys)]
        headings = [d.short_name + (f" ({d.unit})" if len(units) > 1 and d.unit else "") for d in figures]
        summed = [getattr(figure.spec, "format", "") == SUMMABLE for figure in figures]
        has_total = len(keys) > 1 and any(summed)
        if has_total:
            totals = [show(self.evaluation.total([(d.name, key) for key in keys]), SUMMABLE) for d in figures]
            rows.append(
                ["Total", *(total if is_summed else "" for total, is_summed in zip(totals, summed, strict=True))]
            )
        legend = caption or "; ".join(f"{figure.short_name}: {figure.title}" for figure in figures)
        unit = f". In {figures[0].unit}." if len(units) == 1 and figures[0].unit else "."
        links = {(r, c): self.pack.label((d.name, key)) for r, key in enumerate(keys) for c, d in enumerate(figures, 1)}
        return Table([", ".join(axes).capitalize(), *headings], rows, legend + unit, has_total, links)

    def chart(self, names: list[str], caption: str, stacked: bool) -> Iterator[Block]:
        if not names:
            return
        first = self.pack[names[0]]
        keys = [key for key in self.evaluation.keys(first) if None not in key]
        values = {
            self.pack[n].title: [self.evaluation.value(n, k) for k in keys]
            for n in names
            if self.pack[n].per == first.per
        }
        series = {
            title: [float(v) if type(v) in (int, Fraction) else None for v in own] for title, own in values.items()
        }
        if any(value is not None for own in series.values() for value in own):
            title = f"{caption} ({first.unit})" if first.unit else caption
            yield Chart(title, list(map(labels_of, keys)), series, stacked, first.spec.format)

    def equations(self) -> Iterator[Block]:
        """Every computed number under the headline figures, from the top down."""
        cells = [cell for cell in self.assessment.roots if self.pack[cell[0]].kind != "gate"]
        names = dict.fromkeys(name for name, _ in self.evaluation.reached_from(cells))
        figures = [d for d in map(self.pack.definitions.__getitem__, names) if d.kind in ("figure", "equation")]
        yield from self.equations_of([d.name for d in figures if d.type and d.type.kind == "number"])

    def equations_of(self, names: list[str]) -> Iterator[Block]:
        for definition in (self.pack[name] for name in names):
            cells = self.evaluation.cells(definition.name) if definition.kind == "figure" else []
            values = {cell: self.evaluation.value(*cell) for cell in cells}
            if values and all(map(is_not_applicable, values.values())):
                continue
            yield Paragraph(f"{definition.title} ({definition.clause})", "lead")
            yield from (Formula(math, condition) for math, condition in equation_lines(definition))
            worked: dict[Any, Cell] = {}  # labels that give the same numbers are worked once
            for cell in (cell for cell, value in values.items() if type(value) is not Unknown):
                if len(worked) < WORKED_EXAMPLES:
                    worked.setdefault((self._explainer.numbers(cell), values[cell]), cell)
            for (numbers, value), cell in worked.items():
                equals = Math("sign", "=")
                result = [Math("number", show(value)), Math("word", f" {definition.unit}".rstrip())]
                left = symbol(definition.name, *(str(label) for label in cell[1] if label != ""))
                yield Formula(row(left, equals, *([numbers, equals] if numbers else []), *result))

    def _used_inputs(self) -> list[Cell]:
        roots = [cell for cell in self.assessment.roots if self.pack[cell[0]].kind != "gate"] or self.assessment.roots
        cells = [
            c
            for c in self.evaluation.reached_from(roots)
            if self.pack[c[0]].kind == "input" and self.pack[c[0]].spec.type in ("number", "integer")
        ]
        return sorted(cells, key=lambda cell: (self.pack.position(cell[0]), str(cell[1])))

    def _parameters(self, cells: list[Cell]) -> Iterator[Block]:
        groups: dict[tuple[str, ...], list[str]] = {}  # rows with one value and one source share a line
        for cell in cells:
            if (step := self._explainer.step(cell)).shown != "n/a":
                source = step.source or "[To be completed: source]"
                groups.setdefault((cell[0], step.title, step.shown, step.unit, source), []).append(labels_of(cell[1]))
        rows = [
            [f"{name} ({listed(labels, 3)})" if labels[0] else name, *rest] for (name, *rest), labels in groups.items()
        ]
        yield from [Table(["Parameter", "Description", "Value", "Unit", "Source"], rows)] * bool(rows)

    def fixed(self) -> Iterator[Block]:
        yield from self._parameters([cell for cell in self._used_inputs() if not self.pack[cell[0]].spec.monitored])

    def readings(self) -> Iterator[Block]:
        yield from self._parameters([cell for cell in self._used_inputs() if self.pack[cell[0]].spec.monitored])

    def monitored(self) -> Iterator[Block]:
        names = dict.fromkeys(name for name, _ in self._used_inputs())
        columns = [self.pack[name] for name in names] or self.pack.of_kind("input")
        rows = [[d.name, d.title, d.unit, d.spec.monitored, d.clause] for d in columns if d.spec.monitored]
        yield from [Table(["Parameter", "Description", "Unit", "Frequency", "Clause"], rows)] * bool(rows)

    def findings(self) -> Iterator[Block]:
        if findings := self.assessment.findings:
            yield finding_items(((f.kind, f) for f in findings), self.pack.result_unit)

    def defaults(self) -> Iterator[Block]:
        items = []
        for entry in self.assessment.defaults:
            rows = f" ({listed(entry['rows'], 4)})" if entry["rows"] else ""
            value = show(tuple(entry["value"]) if isinstance(entry["value"], list) else entry["value"])
            items.append(
                Item("-", f"{entry['input']} = {value} {entry['unit']}".strip() + f"{rows} [{entry['source']}]")
            )
        yield from [Items(items)] * bool(items)

    def interpretations(self) -> Iterator[Block]:
        items = []
        for entry in self.assessment.interpretations:
            chosen = f"{entry['name']} = {entry['choice']}" + " (the case's choice)" * (not entry["default"])
            items.append(Item("-", f"{chosen}: {entry['reading']}." if entry["choice"] else entry["reading"]))
        yield from [Items(items)] * bool(items)

    def missing(self) -> Iterator[Block]:
        if missing := self.assessment.missing:
            yield Paragraph(
                f"{counted(len(missing), 'input')} could still change the result. Giving these may call for more."
            )
            titles = {self.pack.label(cell): self.pack[cell[0]].title for cell in self.assessment.open_inputs}
            yield Items([Item("-", f"{path}: {titles[path]}") for path in missing])

    def intervals(self) -> Iterator[Block]:
        keys = ("value", "records", "mean", "low", "high")
        rows = [[entry["input"], *(show(entry[key]) for key in keys)] for entry in self.assessment.intervals]
        caption = "Student's t 95% intervals about the plain mean of the records. They change no figure."
        yield from [Table(["Input", "Yearly value", "Records", "Mean", "Low", "High"], rows, caption)] * bool(rows)
