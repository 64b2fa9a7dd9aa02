"""The dependency graph of a pack. networkx is slow to import, so a plain assessment never asks for it."""

from typing import Any

from cdmrules.common.problems import Problem
from cdmrules.language.pack import Definition, Pack


def dependencies(pack: Pack) -> Any:
    """A networkx graph with an edge from each definition to those that use it."""
    if "graph" not in pack.cache:
        import networkx

        graph = networkx.DiGraph()
        graph.add_nodes_from(pack.definitions)
        graph.add_edges_from((used, d.name) for d in pack.definitions.values() for used in [*d.uses, *d.per])
        pack.cache["graph"] = graph
    return pack.cache["graph"]


def downstream(pack: Pack, name: str) -> set[str]:
    if ("downstream", name) not in pack.cache:
        import networkx

        pack.cache["downstream", name] = {name} | networkx.descendants(dependencies(pack), name)
    return pack.cache["downstream", name]


def cycle_problem(cycle: list[Definition]) -> Problem:
    edges = [f"{a.name} ({a.place.short}) uses {b.name}" for a, b in zip(cycle, cycle[1:] + cycle[:1], strict=True)]
    return Problem(
        cycle[0].place, "these definitions form a cycle: " + "; ".join(edges) + ".", "Break one of the links."
    )
