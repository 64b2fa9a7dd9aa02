"""The tree under a figure or a rule, down to its inputs and their sources."""

from functools import partial

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.names import find_cells
from cdmrules.analyses.steps import Step
from cdmrules.evaluation.backends.typeset import plain_text, with_numbers
from cdmrules.evaluation.display import as_json
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.parts import days_of, is_part
from cdmrules.inputs.case import Case
from cdmrules.language.days import ALWAYS
from cdmrules.language.definitions import Definition, Equation, Gate, Input, ReferenceTable, Rule, Table
from cdmrules.language.functions.forms.typeset import Math
from cdmrules.language.values import Cell, Row, Term, Unknown, is_not_applicable

MOST_BELOW = 120  # inputs listed under one figure; an instrument can log thousands


class Explainer:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.pack, self.evaluation = assessment, assessment.pack, assessment.evaluation
        self.terms = Evaluation(assessment.case, lambda definition, datum: True, name_every_number=True)
        self._seen: set[Cell] = set()
        self._linked: dict[Case, Explainer] = {}

    def explain(self, name: str, depth: int | None) -> list[Step]:
        if name == "verdict":
            return [self._verdict(depth)]
        return [self.tree(cell, depth) for cell in find_cells(self.evaluation, name)]

    def _verdict(self, depth: int | None) -> Step:
        """It rests on the gates, or without any, on the headline figures."""
        roots, verdict = self.assessment.roots, self.assessment.verdict
        cells = [cell for cell in roots if isinstance(self.pack[cell[0]], Gate)] or roots
        steps = [self.tree(cell, _deeper(depth)) for cell in cells] if depth != 0 else []
        return Step("verdict", "Verdict", verdict, verdict, "", "", inputs=steps)

    def inputs_of(self, cell: Cell) -> list[Cell]:
        if isinstance(self.pack[cell[0]], Equation):
            return []
        self.evaluation.cell(*cell)
        return [read for read in self.evaluation.reads.get(cell, ()) if self._is_listed(self.pack[read[0]])]

    def _is_listed(self, definition: Definition) -> bool:
        """A table shows through its rows, and by name only when it is missing."""
        if isinstance(definition, Table):
            return self.evaluation.table(definition.name) is None and not definition.spec.optional
        return True

    def tree(self, cell: Cell, depth: int | None) -> Step:
        step, definition = self.step(cell), self.pack[cell[0]]
        if isinstance(definition, Table | Equation):
            return step
        datum = self.evaluation.datum(cell) if isinstance(definition, Input) else None
        below, deeper = self.inputs_of(cell), _deeper(depth)
        if below and cell in self._seen:
            step.repeated = True
        elif depth == 0:
            step.cut = bool(below or (datum and datum.linked))
        elif isinstance(definition, Input) and datum and datum.linked:
            figure = self.evaluation.link(definition, datum, cell)[1]
            step.inputs = [self._explainer_of(datum.linked).tree((figure, ()), deeper)]
        else:
            self._seen.add(cell)
            step.inputs = [self.tree(read, deeper) for read in below[:MOST_BELOW]]
            if rest := below[MOST_BELOW:]:
                advice = f"Explain any of them by name, such as {self.pack.label(rest[0])}"
                step.inputs.append(Step(f"... and {len(rest):,} more", advice, None, "", "", "", cut=True))
        return step

    def _explainer_of(self, linked: Case) -> "Explainer":
        if linked not in self._linked:
            self._linked[linked] = Explainer(Assessment(linked))
        return self._linked[linked]

    def step(self, cell: Cell) -> Step:
        """One step of an explanation, without the steps below it."""
        definition = self.pack[cell[0]]
        step = Step(self.pack.label(cell), definition.title, None, "", definition.unit, definition.clause)
        match definition:
            case Table():
                step.shown, step.source = "unknown", "not given"
            case Equation():
                step.name, step.unit = f"{definition.name}({', '.join(definition.spec.takes)})", ""
                step.formula = "; or ".join(" ".join(then.source.split()) for _, then in definition.cases)
            case _:
                self._add_value(step, definition, cell)
                self._add_origin(step, definition, cell)
        return step

    def _add_value(self, step: Step, definition: Definition, cell: Cell) -> None:
        value = self.evaluation.value(*cell)
        step.value, step.shown = as_json(value), self.assessment.shown(cell)
        step.unit = "" if type(value) is Unknown else step.unit
        if isinstance(definition, Rule | Gate):
            step.value = step.shown = self.evaluation.outcome(cell)
            step.reason = self.assessment.result_of(cell).reason if isinstance(definition, Rule) else ""
        elif type(value) is Unknown and value.problems:
            step.reason = "; ".join(sorted({f"{text} in {self.pack.label(at)}" for at, text in value.problems if at}))

    def _add_origin(self, step: Step, definition: Definition, cell: Cell) -> None:
        """Where a value was given, or how it was computed."""
        if isinstance(definition, Input) and is_part(self.pack, cell):
            is_dated = self.evaluation.is_dated(Row(definition.table, cell[1][:-1]))
            step.source = "from the records of these days" if is_dated else "the year's figure, shared out by days"
        elif isinstance(definition, Input) and cell not in self.evaluation.defaulted:
            self._add_source(step, definition, cell)
        elif definition.cases and not is_not_applicable(self.evaluation.value(*cell)):
            step.source = "default" if isinstance(definition, Input) else ""
            step.formula = self._formula(definition, cell)
            numbers = self.numbers(cell)
            step.numbers = plain_text(numbers) if numbers else ""

    def _add_source(self, step: Step, definition: Input, cell: Cell) -> None:
        datum = self.evaluation.datum(cell)
        if definition.fixed:
            table = self.pack.get(ReferenceTable, definition.table).spec
            step.source = f"{table.source} ({table.date})"
        elif datum is None:
            step.source = "not given"
        else:
            sources = [datum.source] if datum.source else [item.source for item in datum.items]
            step.place, step.source = datum.place.short, "; ".join(filter(None, [*sources, datum.basis]))

    def numbers(self, cell: Cell) -> Math | None:
        term = self.terms.cell(*cell)
        math = with_numbers(term.args[0]) if type(term) is Term and term.op == "cell" else None
        return math if math and math.parts else None

    def _formula(self, definition: Definition, cell: Cell) -> str:
        """The case that applied."""
        scope, undecided = self.evaluation.scope_of(definition, cell[1]), []
        days = days_of(definition, cell[1]) or ALWAYS
        for when, then in definition.cases:
            holds = True if when is None else self.evaluation.during(days, partial(self.evaluation.run, when, scope))
            if holds is not False:
                formula = f"{then.source}, when {when.source}" if when else then.source
                undecided.append(" ".join(formula.split()))
            if holds is True:
                break
        return "; else ".join(undecided)


def _deeper(depth: int | None) -> int | None:
    return None if depth is None else depth - 1
