"""Checks a chart as a graph: no cycle, no dead end, and every rule of a gate on some path."""

from cdmrules.common.problems import Faults, fault
from cdmrules.language.definitions import Flow, Rule
from cdmrules.language.flows.chart import chart_of, own_flow
from cdmrules.language.pack import Pack


def check_chart(pack: Pack) -> None:
    """Checks a pack's flows. With none, the chart is the rules in a row, which cannot be unsound."""
    if not pack.all(Flow) or pack.manifest.library:
        return
    import networkx

    chart, faults = chart_of(pack), Faults()
    graph = networkx.DiGraph()
    graph.add_nodes_from(range(len(chart.nodes)))
    graph.add_edges_from(edge[:2] for edge in chart.edges)
    for source, target in ((source, target) for source, target in graph.edges if target <= source):
        cause = "this step closes a cycle." if networkx.has_path(graph, target, source) else "this step leads upwards."
        raise fault(chart.nodes[source].place, cause, "Let it lead to a step below it, or to 'end'.")
    reached = {0, *networkx.descendants(graph, 0)}
    finishing = networkx.ancestors(graph, len(chart.nodes) - 1)
    for at, node in enumerate(chart.nodes):
        if not node.aside and (at not in reached or (at not in finishing and node.kind != "end")):
            faults.add(node.place, f"no path runs through '{node.text}'.", "Let a step lead to it, or remove it.")
    asked = {name for at in reached for name in chart.nodes[at].names}
    for rule in (rule for rule in pack.all(Rule) if rule.gate and rule.name not in asked):
        cause = f"the rule '{rule.name}' decides a gate, but is on no path of the chart."
        faults.add((own_flow(pack) or rule).place, cause, "Name it under 'rules' in a step.")
    faults.stop_if_any()
