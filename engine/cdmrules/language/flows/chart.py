"""Unfolds a pack's flows into one graph of questions, outcomes and exits."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cdmrules.common.problems import Place, fault, suggest
from cdmrules.common.yamlfile import Text
from cdmrules.language.definitions import Expression, Figure, Flow, FlowStep, Gate, Rule
from cdmrules.language.pack import Pack, PerPack

END = "end"  # the name by which a step leads to whatever follows its flow
_MOST_NODES = 20_000


@dataclass(eq=False)
class ChartNode:
    kind: Literal["rules", "test", "outcome", "exit", "chart", "end"]
    text: str
    place: Place
    within: tuple[Flow, ...] = ()  # the sub-charts that it is in
    names: list[str] = field(default_factory=list)  # its rules, or its figure
    when: Expression | None = None  # the case of its figure that a test asks about
    shows: Expression | None = None
    aside: bool = False


class Edge(NamedTuple):
    source: int
    target: int
    label: str  # yes, no or nothing


class Loose(NamedTuple):
    """An edge whose target is yet to come."""

    source: int
    label: str = ""


@dataclass
class Chart:
    nodes: list[ChartNode] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)
    figures: list[str] = field(default_factory=list)  # of the calculation in which it ends


@PerPack
def chart_of(pack: Pack) -> Chart:
    return _Builder(pack).build()


def own_flow(pack: Pack) -> Flow | None:
    return next((flow for flow in pack.all(Flow) if flow.origin == pack.id), None)


def gate_rules_in(pack: Pack, flow: Flow, outer: tuple[Flow, ...] = ()) -> list[str]:
    _refuse_loop(flow, outer)
    found = []
    for definition in (pack[name] for step in flow.steps.values() for name in step.names):
        if isinstance(definition, Flow):
            found += gate_rules_in(pack, definition, (*outer, flow))
        elif isinstance(definition, Rule) and definition.gate:
            found.append(definition.name)
    return list(dict.fromkeys(found))


def _refuse_loop(flow: Flow, outer: tuple[Flow, ...]) -> None:
    if flow in outer or len(outer) > 5:
        raise fault(flow.place, f"{flow.name}: this chart holds itself, or lies over five deep.", "Remove a 'chart'.")


class _Builder:
    def __init__(self, pack: Pack) -> None:
        self.pack, self.chart = pack, Chart()

    def build(self) -> Chart:
        pack, flow = self.pack, own_flow(self.pack)
        loose = self._flow(flow, [], ()) if flow else self._unworded()
        text = "Eligible" if pack.all(Gate) else "Calculation"
        self._add(ChartNode("end", text, Place(str(pack.folder))), loose)
        self.chart.figures = list(dict.fromkeys([*(flow.calculates if flow else ()), *pack.headline]))
        return self.chart

    def _unworded(self) -> list[Loose]:
        """The chart of a pack with no flow: a question for each rule, and the charts of the tools that it imports."""
        covering = {flow: gate_rules_in(self.pack, flow) for flow in self.pack.all(Flow)}
        widest_first = sorted(covering, key=lambda flow: -len(covering[flow]))
        loose: list[Loose] = []
        shown: set[str] = set()
        for rule in (rule for gate in self.pack.all(Gate) for rule in self.pack.rules_of(gate.name)):
            if rule.name in shown:
                continue
            flow = next((f for f in widest_first if rule.name in covering[f] and shown.isdisjoint(covering[f])), None)
            if flow:
                loose = self._flow(flow, loose, (flow,))
            else:
                loose = self._rules(ChartNode("rules", f"{rule.title}?", rule.place, (), [rule.name]), "", loose)
            shown.update(covering[flow] if flow else [rule.name])
        return loose

    def _add(self, node: ChartNode, loose: list[Loose]) -> int:
        nodes = self.chart.nodes
        if len(nodes) > _MOST_NODES:
            raise fault(node.place, f"the chart passes the limit of {_MOST_NODES:,} steps.", "Fold a sub-chart.")
        self.chart.edges += [Edge(source, len(nodes), label) for source, label in loose]
        nodes.append(node)
        return len(nodes) - 1

    def _flow(self, flow: Flow, loose: list[Loose], within: tuple[Flow, ...]) -> list[Loose]:
        starts: dict[str, int] = {}
        jumps: list[tuple[Text, Loose]] = []
        for name, step in flow.steps.items():
            starts[name], spec = len(self.chart.nodes), step.spec
            ways = self._step(step, ChartNode("outcome", spec.say, name.place, within, step.names), loose)
            branches = {"yes": spec.if_yes, "no": spec.if_no} if spec.test else {}
            targets = [(branches.get(way.label) or spec.next, way) for way in ways]
            loose = [way for target, way in targets if not target]
            jumps += [(target, way) for target, way in targets if target]
        for target, way in jumps:
            if target in starts:
                self.chart.edges.append(Edge(way.source, starts[target], way.label))
            elif target == END:
                loose.append(way)
            else:
                raise fault(target.place, f"{flow.name}: '{target}' is not a step.", suggest(target, [*starts, END]))
        return loose

    def _step(self, step: FlowStep, node: ChartNode, loose: list[Loose]) -> list[Loose]:
        spec, first = step.spec, self.pack[step.names[0]] if step.names else None
        node.shows = step.shows[0] if step.shows else None
        if isinstance(first, Flow):
            _refuse_loop(first, node.within)
            if not spec.folded:
                return self._flow(first, loose, (*node.within, first))
            node.kind, node.text, node.names = "chart", first.title, gate_rules_in(self.pack, first)
            node.within = (*node.within, first)
            return self._rules(node, spec.exit, loose) if node.names else [Loose(self._add(node, loose))]
        if isinstance(first, Figure) and spec.cases:
            return self._cases(step, first, node, loose)
        if first is None:
            return [Loose(self._add(node, loose))]
        node.kind, node.text = "rules" if spec.rules else "test", spec.ask or f"{first.title}?"
        if spec.rules:
            return self._rules(node, spec.exit, loose)
        at = self._add(node, loose)
        return [Loose(at, "yes"), Loose(at, "no")]

    def _rules(self, node: ChartNode, ending: str, loose: list[Loose]) -> list[Loose]:
        """Only a rule of a gate ends the path. An importer may ask about the others in a rule of its own."""
        at, gates = self._add(node, loose), [self.pack.get(Rule, name).gate for name in node.names]
        gate = next(filter(None, gates), "")
        node.names = [name for name, own in zip(node.names, gates, strict=True) if own or not gate]
        text = f"Not eligible: {ending or self.pack[gate].title}" if gate else ending[:1].upper() + ending[1:]
        side = ChartNode("exit" if gate else "outcome", text or "Not met", node.place, node.within, aside=True)
        beside = self._add(side, [Loose(at, "no")])
        return [Loose(at, "yes")] if gate else [Loose(at, "yes"), Loose(beside)]

    def _cases(self, step: FlowStep, figure: Figure, node: ChartNode, loose: list[Loose]) -> list[Loose]:
        """A ladder of questions. A figure that an importer has replaced is one box."""
        spec, place, within = step.spec, node.place, node.within
        if len(figure.cases) != len(spec.outcomes):
            node.text, node.shows = figure.title, None
            return [Loose(self._add(node, loose))]
        ways = []
        for index, ask in enumerate(spec.asks):
            if work := spec.before.get(index + 1):
                loose = [Loose(self._add(ChartNode("outcome", work, place, within, step.names), loose))]
            if not ask:  # an earlier step has ruled this case out
                continue
            shows = step.shows[index] if index < len(step.shows) else None
            at = self._add(ChartNode("test", ask, place, within, step.names, figure.cases[index][0], shows), loose)
            outcome = ChartNode("outcome", spec.outcomes[index], place, within, step.names, aside=True)
            ways.append(Loose(self._add(outcome, [Loose(at, "yes")])))
            loose = [Loose(at, "no")]
        return [*ways, Loose(self._add(ChartNode("outcome", spec.outcomes[-1], place, within, step.names), loose))]
