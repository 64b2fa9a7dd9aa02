"""The path that a case takes through its pack's flow chart."""

from collections import defaultdict
from dataclasses import dataclass, field

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.results import Verdict
from cdmrules.analyses.assessment.verdict import WORST_FIRST
from cdmrules.language.flows.chart import ChartNode, Edge, chart_of
from cdmrules.language.values import NOT_APPLICABLE, Cell, Key, Label, Plain, Unknown, is_not_applicable, plain

Labels = frozenset[tuple[str, Label]]  # a path may fork, as it does for historic and expanded capacity
_ALL: Labels = frozenset()


@dataclass
class Path:
    states: dict[int, str] = field(default_factory=dict)  # of each node on it: an outcome, or "taken"
    edges: set[Edge] = field(default_factory=set)
    answers: dict[int, dict[Key, Plain]] = field(default_factory=dict)  # to each test
    lacking: dict[int, frozenset[Cell]] = field(default_factory=dict)  # the inputs that a node waits for
    ending: Verdict = "undetermined"


def follow(assessment: Assessment) -> Path:
    """It goes on past what is unknown, since a later rule may fail whatever the answer."""
    return _Walk(assessment).run()


class _Walk:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.evaluation, self.pack = assessment, assessment.evaluation, assessment.pack
        self.chart, self.path = chart_of(assessment.pack), Path()
        self.arrivals: dict[int, set[Labels]] = defaultdict(set, {0: {_ALL}})
        self.leaving: dict[int, list[Edge]] = defaultdict(list)
        for edge in self.chart.edges:
            self.leaving[edge.source].append(edge)
        self.is_open = False

    def run(self) -> Path:
        for at, node in enumerate(self.chart.nodes):
            if not self.arrivals[at]:
                continue
            if node.kind in ("exit", "end"):
                self.path.ending = "not_eligible" if node.kind == "exit" else self._ending()
                self.path.states[at] = "fail" if node.kind == "exit" else "pass"
                break
            if node.kind == "test":
                self._test(at, node)
            elif node.kind == "outcome":
                self.path.states[at] = "taken" if self._has_a_value(node) else "not_applicable"
                self._leave(self.leaving[at], self.arrivals[at])
            else:
                self._rules(at, node)
        return self.path

    def _ending(self) -> Verdict:
        if self.assessment.gates:
            return "undetermined" if self.is_open else "eligible"
        return "undetermined" if self.assessment.unknown_figures else "calculated"

    def _leave(self, edges: list[Edge], labels: set[Labels]) -> None:
        for edge in edges:
            self.path.edges.add(edge)
            self.arrivals[edge.target] |= labels

    def _applies(self, node: ChartNode) -> bool:
        return all(self.evaluation.holds(flow.conditions, {}) is not False for flow in node.within)

    def _has_a_value(self, node: ChartNode) -> bool:
        cells = [cell for name in node.names for cell in self.evaluation.cells(name)] if self._applies(node) else None
        return cells == [] or any(not is_not_applicable(self.evaluation.value(*cell)) for cell in cells or ())

    def _rules(self, at: int, node: ChartNode) -> None:
        cells = [cell for name in node.names for cell in self.evaluation.cells(name)]
        unruled = "taken" if not node.names and self._applies(node) else "not_applicable"
        state = min(map(self.evaluation.outcome, cells), key=WORST_FIRST.index, default=unruled)
        self.path.states[at] = state
        if state == "unknown":
            self._wait(at, [self.evaluation.value(*cell) for cell in cells])
            self.is_open |= any(self.chart.nodes[edge.target].kind == "exit" for edge in self.leaving[at])
        self._leave([e for e in self.leaving[at] if (e.label == "no") == (state == "fail")], self.arrivals[at])

    def _test(self, at: int, node: ChartNode) -> None:
        figure = self.pack[node.names[0]]
        answers = self.path.answers[at] = {}
        for key in self.evaluation.keys(figure):
            own = frozenset(zip(figure.axes, key, strict=True))
            arrived = {labels for labels in self.arrivals[at] if all(p in own for p in labels if p[0] in figure.axes)}
            if arrived:
                answers[key] = self._answer(node, key)
                self._leave(self._branches(at, answers[key]), {own} if own else arrived)
        if not answers:
            self._leave(self._branches(at, NOT_APPLICABLE), self.arrivals[at])
        unknown = [answer for answer in answers.values() if type(answer) is Unknown]
        self.path.states[at] = "taken" if len(unknown) < len(answers) else "not_applicable"
        if not all(map(is_not_applicable, unknown)):
            self.path.states[at] = "unknown"
            self._wait(at, [*unknown])

    def _answer(self, node: ChartNode, key: Key) -> Plain:
        figure = self.pack[node.names[0]]
        if not self._applies(node):
            return NOT_APPLICABLE
        value = self.evaluation.value(figure.name, key)
        if node.when is None or is_not_applicable(value):
            return value
        return plain(self.evaluation.run(node.when, self.evaluation.scope_of(figure, key)))

    def _branches(self, at: int, answer: Plain) -> list[Edge]:
        """Both, for want of an answer. Where the question does not apply, the one that leads straight on."""
        edges = self.leaving[at]
        if type(answer) is bool:
            return [edge for edge in edges if (edge.label == "yes") is answer]
        if not is_not_applicable(answer):
            return edges
        return [min(edges, key=lambda edge: (self.chart.nodes[edge.target].aside, edge.target))]

    def _wait(self, at: int, values: list[Plain]) -> None:
        missing = (cell for value in values if type(value) is Unknown for cell in value.missing)
        self.path.lacking[at] = frozenset(missing)
