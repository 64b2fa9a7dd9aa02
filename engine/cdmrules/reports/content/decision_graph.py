"""A pack's decision graph, from rules through gates to the verdict: as a tree, Mermaid or DOT."""

from dataclasses import dataclass, field
from typing import Any

from cdmrules.analyses.assess import WORST_FIRST, Assessment
from cdmrules.analyses.explain import Step
from cdmrules.common.text import printable
from cdmrules.language.pack import Definition, Pack
from cdmrules.reports.document import TONES, words

FILLS = {"good": "#d5ecd4", "bad": "#f8d3d0", "open": "#fdf0c2", "": "#f1f3f5"}


@dataclass
class Vertex:
    name: str
    title: str
    clause: str = ""
    outcome: str = ""
    below: list["Vertex"] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        own = {"name": self.name, "title": self.title, "clause": self.clause, "outcome": self.outcome or None}
        return own | {"below": [vertex.to_dict() for vertex in self.below]}

    @property
    def fill(self) -> str:
        return FILLS[TONES.get(self.outcome, "")]

    @property
    def caption(self) -> str:
        return printable(self.title) + (f": {words(self.outcome)}" if self.outcome else "")


def decision_graph(pack: Pack, assessment: Assessment | None) -> Vertex:
    """A pack with no gates shows what its headline figures rest on."""

    def vertex(definition: Definition, below: list[Definition]) -> Vertex:
        outcome = ""
        if assessment and definition.kind in ("rule", "gate"):
            outcomes = map(assessment.evaluation.outcome, assessment.evaluation.cells(definition.name))
            outcome = min(outcomes, key=WORST_FIRST.index, default="not_applicable")
        name = definition.name.removeprefix("gates.")
        return Vertex(name, definition.title, definition.clause, outcome, [vertex(inner, []) for inner in below])

    branches = [vertex(gate, pack.rules_of(gate.name)) for gate in pack.of_kind("gate")]
    figures = (vertex(pack[n], [pack[u] for u in pack[n].uses if pack[u].kind == "figure"]) for n in pack.headline)
    return Vertex("verdict", "Verdict", "", assessment.verdict if assessment else "", branches or list(figures))


def as_tree(vertex: Vertex) -> Step:
    return Step(
        vertex.name, vertex.title, None, vertex.outcome, "", vertex.clause, inputs=list(map(as_tree, vertex.below))
    )


def _numbered(root: Vertex) -> tuple[list[Vertex], list[tuple[int, int]]]:
    vertices, edges = [root], []
    for index, vertex in enumerate(vertices):
        for inner in vertex.below:
            edges.append((len(vertices), index))
            vertices.append(inner)  # noqa: B909
    return vertices, edges


def as_mermaid(root: Vertex) -> str:
    vertices, edges = _numbered(root)
    captions = ["".join(c if c.isalnum() or c in " .,:%'-" else f"#{ord(c)};" for c in v.caption) for v in vertices]
    lines = [f'  n{index}["{caption}"]' for index, caption in enumerate(captions)]
    lines += [f"  n{source} --> n{target}" for source, target in edges]
    lines += [f"  style n{index} fill:{vertex.fill}" for index, vertex in enumerate(vertices) if vertex.outcome]
    return "\n".join(["flowchart LR", *lines, ""])


def as_dot(root: Vertex) -> str:
    vertices, edges = _numbered(root)
    captions = [" ".join(v.caption.split()).replace("\\", "\\\\").replace('"', '\\"') for v in vertices]
    lines = [f'  n{index} [label="{captions[index]}", fillcolor="{v.fill}"];' for index, v in enumerate(vertices)]
    lines += [f"  n{source} -> n{target};" for source, target in edges]
    return "\n".join(
        ["digraph decision {", "  rankdir=LR;", '  node [shape=box, style="filled,rounded"];', *lines, "}", ""]
    )
