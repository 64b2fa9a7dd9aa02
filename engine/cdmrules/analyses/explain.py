"""The tree under a figure or a rule, down to its inputs and their sources."""

from dataclasses import dataclass, field
from typing import Any

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.names import find_cells
from cdmrules.evaluation.display import as_json
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.readings.typeset import Math, plain_text, with_numbers
from cdmrules.language.pack import Cell, Definition
from cdmrules.language.values import Term, Unknown, is_not_applicable

MOST_BELOW = 120  # inputs listed under one figure; an instrument can log thousands


@dataclass
class Step:
    name: str
    title: str
    value: Any
    shown: str
    unit: str
    clause: str
    formula: str = ""
    numbers: str = ""
    reason: str = ""
    source: str = ""
    place: str = ""
    repeated: bool = False  # explained further up
    cut: bool = False  # has inputs below the depth asked for
    inputs: list["Step"] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        parts = ("title", "unit", "clause", "formula", "numbers", "reason", "source", "place", "repeated", "cut")
        optional = {part: getattr(self, part) for part in parts if getattr(self, part)}
        return {"name": self.name, "value": self.value, **optional, "inputs": [s.to_dict() for s in self.inputs]}


class Explainer:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.pack, self.evaluation = assessment, assessment.pack, assessment.evaluation
        self.terms = Evaluation(assessment.case, lambda definition, datum: True, name_every_number=True)
        self._seen: set[Cell] = set()
        self._linked: dict[Any, Explainer] = {}

    def explain(self, name: str, depth: int | None) -> list[Step]:
        if name == "verdict":
            cells = [
                cell for cell in self.assessment.roots if not self.assessment.gates or self.pack[cell[0]].kind == "gate"
            ]
            steps = [self.tree(cell, depth and depth - 1) for cell in cells] if depth != 0 else []
            return [Step(name, "Verdict", self.assessment.verdict, self.assessment.verdict, "", "", inputs=steps)]
        return [self.tree(cell, depth) for cell in find_cells(self.evaluation, name)]

    def inputs_of(self, cell: Cell) -> list[Cell]:
        if self.pack[cell[0]].kind == "equation":
            return []
        self.evaluation.cell(*cell)
        absent = [name for name, _ in self.evaluation.reads.get(cell, ()) if self.pack[name].kind == "table"]
        hidden = {name for name in absent if self.evaluation.table(name) is not None or self.pack[name].spec.optional}
        return [read for read in self.evaluation.reads.get(cell, ()) if read[0] not in hidden]

    def tree(self, cell: Cell, depth: int | None) -> Step:
        step, definition = self.step(cell), self.pack[cell[0]]
        if definition.kind in ("table", "equation"):
            return step
        datum = self.evaluation.datum(cell) if definition.kind == "input" else None
        below, deeper = self.inputs_of(cell), None if depth is None else depth - 1
        if below and cell in self._seen:
            step.repeated = True
        elif depth == 0:
            step.cut = bool(below or (datum and datum.linked))
        elif datum and datum.linked:
            figure = self.evaluation.link(definition, datum, cell)[1]
            if datum.linked not in self._linked:
                self._linked[datum.linked] = Explainer(Assessment(datum.linked))
            step.inputs = [self._linked[datum.linked].tree((figure, ()), deeper)]
        else:
            self._seen.add(cell)
            step.inputs = [self.tree(read, deeper) for read in below[:MOST_BELOW]]
            if rest := below[MOST_BELOW:]:
                advice = f"Explain any of them by name, such as {self.pack.label(rest[0])}"
                step.inputs.append(Step(f"... and {len(rest):,} more", advice, None, "", "", "", cut=True))
        return step

    def step(self, cell: Cell) -> Step:
        """Without what lies below it."""
        definition = self.pack[cell[0]]
        step = Step(self.pack.label(cell), definition.title, None, "", definition.unit, definition.clause)
        if definition.kind == "table":
            step.shown, step.source = "unknown", "not given"
            return step
        if definition.kind == "equation":
            formulas = (" ".join(then.source.split()) for _, then in definition.cases)
            step.name, step.unit, step.formula = (
                f"{cell[0]}({', '.join(definition.spec.takes)})",
                "",
                "; or ".join(formulas),
            )
            return step
        value = self.evaluation.value(*cell)
        step.value, step.shown = as_json(value), self.assessment.shown(cell)
        step.unit = "" if type(value) is Unknown else step.unit
        if definition.kind in ("rule", "gate"):
            step.value = step.shown = self.evaluation.outcome(cell)
            step.reason = self.assessment.result_of(cell).reason if definition.kind == "rule" else ""
        elif type(value) is Unknown and value.problems:
            step.reason = "; ".join(sorted({f"{text} in {self.pack.label(at)}" for at, text in value.problems if at}))
        if definition.kind == "input" and cell not in self.evaluation.defaulted:
            self._describe_input(step, definition, cell)
        elif definition.cases and not is_not_applicable(value):
            step.source = "default" if definition.kind == "input" else ""
            step.formula = self._formula(definition, cell)
            numbers = self.numbers(cell)
            step.numbers = plain_text(numbers) if numbers else ""
        return step

    def numbers(self, cell: Cell) -> Math | None:
        term = self.terms.cell(*cell)
        math = with_numbers(term.args[0]) if type(term) is Term and term.op == "cell" else None
        return math if math and math.parts else None

    def _formula(self, definition: Definition, cell: Cell) -> str:
        """The case that applied."""
        scope, undecided = self.evaluation.scope_of(definition, cell[1]), []
        for when, then in definition.cases:
            holds = True if when is None else self.evaluation.run(when, scope)
            if holds is not False:
                undecided.append(" ".join(f"{then.source}{f', when {when.source}' if when else ''}".split()))
            if holds is True:
                break
        return "; else ".join(undecided)

    def _describe_input(self, step: Step, definition: Definition, cell: Cell) -> None:
        datum = self.evaluation.datum(cell)
        if definition.fixed:
            table = self.pack[definition.table].spec
            step.source = f"{table.source} ({table.date})"
        elif datum is None:
            step.source = "not given"
        else:
            sources = [datum.source] if datum.source else [item.source for item in datum.items]
            step.place, step.source = datum.place.short, "; ".join(filter(None, [*sources, datum.basis]))
