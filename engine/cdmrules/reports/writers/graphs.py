"""A decision graph as Mermaid or DOT."""

from cdmrules.reports.document import TONES, Vertex

_FILLS = {"good": "#d5ecd4", "bad": "#f8d3d0", "open": "#fdf0c2", "": "#f1f3f5"}


def _fill(vertex: Vertex) -> str:
    return _FILLS[TONES.get(vertex.outcome, "")]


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
    lines += [f"  style n{index} fill:{_fill(vertex)}" for index, vertex in enumerate(vertices) if vertex.outcome]
    return "\n".join(["flowchart LR", *lines, ""])


def as_dot(root: Vertex) -> str:
    vertices, edges = _numbered(root)
    captions = [" ".join(v.caption.split()).replace("\\", "\\\\").replace('"', '\\"') for v in vertices]
    lines = [f'  n{index} [label="{captions[index]}", fillcolor="{_fill(v)}"];' for index, v in enumerate(vertices)]
    lines += [f"  n{source} -> n{target};" for source, target in edges]
    return "\n".join(
        ["digraph decision {", "  rankdir=LR;", '  node [shape=box, style="filled,rounded"];', *lines, "}", ""]
    )
