"""A pack's rules under its gates, as the JSON of `show` gives them beside the flow chart."""

from collections.abc import Sequence

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import WORST_FIRST
from cdmrules.language.definitions import Definition, Figure, Gate, Rule
from cdmrules.language.pack import Pack
from cdmrules.reports.document import Vertex


def decision_graph(pack: Pack, assessment: Assessment | None) -> Vertex:
    """A pack with no gates shows what its headline figures rest on."""

    def vertex(definition: Definition, below: Sequence[Definition]) -> Vertex:
        name, outcome = definition.name.removeprefix("gates."), _outcome(assessment, definition) if assessment else ""
        return Vertex(name, definition.title, definition.clause, outcome, [vertex(inner, []) for inner in below])

    def figures_under(name: str) -> list[Figure]:
        return [figure for used in pack[name].uses if isinstance(figure := pack[used], Figure)]

    gates = [vertex(gate, pack.rules_of(gate.name)) for gate in pack.all(Gate)]
    branches = gates or [vertex(pack[name], figures_under(name)) for name in pack.headline]
    return Vertex("verdict", "Verdict", "", assessment.verdict if assessment else "", branches)


def _outcome(assessment: Assessment, definition: Definition) -> str:
    """The worst among a rule's rows."""
    if not isinstance(definition, Rule | Gate):
        return ""
    outcomes = map(assessment.evaluation.outcome, assessment.evaluation.cells(definition.name))
    return min(outcomes, key=WORST_FIRST.index, default="not_applicable")
