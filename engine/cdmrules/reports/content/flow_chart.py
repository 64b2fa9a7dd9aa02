"""A pack's flow chart in words, with the path of a case and its numbers."""

from collections.abc import Iterator

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.reasons import paths_of
from cdmrules.analyses.path import Path, follow
from cdmrules.common.jsontypes import Json
from cdmrules.common.text import listed
from cdmrules.evaluation.compiler import compile_node
from cdmrules.evaluation.display import show
from cdmrules.language.definitions import Expression, Figure, Rule
from cdmrules.language.flows.chart import ChartNode, chart_of
from cdmrules.language.functions.evaluating import Scope
from cdmrules.language.graph import downstream
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import COMPARISONS
from cdmrules.language.titles import in_sentence, labels_title
from cdmrules.language.values import Cell, Unknown, is_number, plain
from cdmrules.reports.content.amounts import SUMMABLE, format_of
from cdmrules.reports.document import FlowArrow, FlowBox, FlowChart, FlowFigure, words

_MOST_FACTS = 3


def flow_chart(pack: Pack, assessment: Assessment | None) -> FlowChart:
    chart = chart_of(pack)
    marks = _Marks(assessment) if assessment else None
    boxes = [
        _box(node, marks.facts(at, node) if marks else [], marks.state(at) if marks else "")
        for at, node in enumerate(chart.nodes)
    ]
    arrows = [
        FlowArrow(*edge, bool(marks and marks.takes(edge.source) and edge in marks.path.edges)) for edge in chart.edges
    ]
    earning = assessment if assessment and assessment.verdict in ("eligible", "calculated") else None
    figures = [
        FlowFigure(name, pack[name].title, _total(earning, name), _sources(pack, name, chart.figures))
        for name in chart.figures
    ]
    return FlowChart(f"Flow chart of {pack.manifest.title}", boxes, arrows, figures, marks.summary() if marks else "")


def flow_json(chart: FlowChart) -> dict[str, Json]:
    def box(own: FlowBox) -> Json:
        facts: list[Json] = [*own.facts]
        return {"shape": own.shape, "text": own.text, "name": own.name, "state": own.state or None, "facts": facts}

    return {"boxes": list(map(box, chart.boxes)), "arrows": [{**arrow._asdict()} for arrow in chart.arrows]}


def _box(node: ChartNode, facts: list[str], state: str) -> FlowBox:
    frames = tuple(flow.title for flow in (node.within[:-1] if node.kind == "chart" else node.within))
    details = (node.text, node.aside, frames, next(iter(node.names), ""), facts, state)
    match node.kind:
        case "rules" | "test":
            return FlowBox("question", *details)
        case "exit" | "end":
            return FlowBox("end", *details)
    return FlowBox(node.kind, *details)


def _sources(pack: Pack, name: str, figures: list[str]) -> list[int]:
    """The charted figures that this one rests on directly, with no other of them in between."""

    def feeds(source: str, target: str) -> bool:
        return source != target and any(target in downstream(pack, own) for own in (source, pack.credited(source)))

    under = [other for other in figures if feeds(other, name) and not feeds(name, other)]
    return [figures.index(source) for source in under if not any(feeds(source, other) for other in under)]


def _total(assessment: Assessment | None, name: str) -> str:
    """The sum over its years, as far as it is credited; for a figure that does not add up, its range."""
    if assessment is None:
        return ""
    pack, evaluation = assessment.pack, assessment.evaluation
    figure, cells = pack.get(Figure, name), evaluation.cells(pack.credited(name))
    if len(cells) > 1 and format_of(figure) != SUMMABLE:
        numbers = [number for cell in cells if is_number(number := evaluation.value(*cell))]
        ends = [min(numbers), max(numbers)] if len(numbers) == len(cells) else []
        text = " to ".join(dict.fromkeys(show(end, figure.spec.format) for end in ends)) or "unknown"
    else:
        text = show(plain(evaluation.total(cells)), figure.spec.format) if cells else "n/a"
    return text if text in ("unknown", "n/a") else f"{text} {figure.unit}".strip()


class _Marks:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.pack, self.evaluation = assessment, assessment.pack, assessment.evaluation
        self.nodes, self.path = chart_of(self.pack).nodes, follow(assessment)
        self.is_sound = self.path.ending == assessment.verdict
        if not self.is_sound:
            self.path = Path()
        self.stuck = self._stuck() if self.path.ending == "undetermined" and self.is_sound else None

    def _stuck(self) -> int:
        """The first question that waits for an input which the verdict needs."""
        path = self.path
        waiting = [at for at, cells in path.lacking.items() if self._holds_up(self.nodes[at], cells)]
        return min(waiting, default=len(self.nodes) - 1)

    def _holds_up(self, node: ChartNode, cells: frozenset[Cell]) -> bool:
        decides = node.kind != "test" and any(self.pack.get(Rule, name).gate for name in node.names)
        return decides or bool(cells & self.assessment.open_inputs)

    def takes(self, at: int) -> bool:
        """An arrow from a question with no answer is not taken, nor any after the case is stuck."""
        is_guess = self.path.states.get(at) == "unknown" and self.nodes[at].kind == "test"
        return not is_guess and (self.stuck is None or at < self.stuck)

    def state(self, at: int) -> str:
        if self.stuck is None or at < self.stuck:
            return self.path.states.get(at, "")
        return "unknown" if at == self.stuck else ""

    def summary(self) -> str:
        if not self.is_sound:
            return "No path is marked, since the chart does not lead to this case's verdict. Tell the pack's author."
        if self.stuck is not None:
            return f"The case is undetermined. It is stuck at: {self.nodes[self.stuck].text} {self._needs(self.stuck)}"
        return f"The marked path ends at the verdict: {words(self.path.ending)}."

    def _needs(self, at: int) -> str:
        lacking = self.path.lacking.get(at, self.assessment.open_inputs)
        cells = {self.pack.label(cell): cell for cell in lacking}
        named = (f"{in_sentence(self.pack[cells[path][0]].title)} ({path})" for path in paths_of(self.pack, lacking))
        return f"Needs {listed(named, 2)}." if lacking else ""

    def facts(self, at: int, node: ChartNode) -> list[str]:
        state = self.state(at)
        if state == "unknown" and self._needs(at):
            return [self._needs(at)]
        if state == "not_applicable":
            return ["Does not apply."]
        if not state or node.kind in ("exit", "end"):
            return []
        if node.kind == "test":
            found = self._answers(at, node)
        elif node.shows and state in ("pass", "taken"):
            found = iter([str(self.evaluation.run(node.shows, {}))])
        else:
            found = self._reasons(node, state) if node.kind != "outcome" else iter(())
        facts = list(dict.fromkeys(filter(None, found)))
        return facts[:_MOST_FACTS] + [f"And {len(facts) - _MOST_FACTS} more."] * (len(facts) > _MOST_FACTS)

    def _answers(self, at: int, node: ChartNode) -> Iterator[str]:
        figure, answers = self.pack[node.names[0]], self.path.answers[at]
        forks = len(self.evaluation.keys(figure)) > 1
        for key, answer in answers.items():
            if type(answer) is not Unknown:
                scope = self.evaluation.scope_of(figure, key)
                numbers = str(self.evaluation.run(node.shows, scope)) if node.shows else self._sides(node.when, scope)
                fork = labels_title(self.pack, (figure.name, key)).capitalize()
                yield f"{fork}: {show(answer)}. {numbers}".strip() if forks else numbers

    def _reasons(self, node: ChartNode, state: str) -> Iterator[str]:
        """The reasons of the rules that came out as the question did. Several passes would only repeat it."""
        results = self.assessment.results_of(self.pack.get(Rule, name) for name in node.names)
        results = [result for result in results if result.outcome == state]
        if state == "pass" and len({result.cell[0] for result in results}) > 1:
            return
        for result in results:
            rule = self.pack.get(Rule, result.cell[0])
            has_numbers = rule.reason and rule.reason.node.args
            is_worded = state == "unknown" or has_numbers or (state == "fail" and rule.otherwise)
            scope = self.evaluation.scope_of(rule, result.cell[1])
            yield result.reason if is_worded else self._sides(rule.cases[0][1], scope)

    def _sides(self, test: Expression | None, scope: Scope) -> str:
        """The two numbers of a comparison that the pack has not worded."""
        if test is None or test.node.op not in COMPARISONS:
            return ""
        sides = [plain(compile_node(self.pack, side)(self.evaluation, scope)) for side in test.node.args]
        return " against ".join(map(show, sides)) + "." if all(map(is_number, sides)) else ""
