"""A flow chart as Mermaid or DOT."""

from collections.abc import Iterator
from typing import NamedTuple

from cdmrules.reports.document import FlowArrow, FlowBox, FlowChart, words
from cdmrules.reports.writers.flow.colours import colours_of
from cdmrules.reports.writers.terminal_layout import wrap

_MERMAID = {"question": '{{"%s"}}', "outcome": '["%s"]', "chart": '[["%s"]]', "end": '(["%s"])'}
_DOT = {"question": "hexagon", "outcome": "box", "chart": "box, peripheries=2", "end": 'box, style="filled,rounded"'}


class _Entry(NamedTuple):
    number: int
    box: FlowBox
    closes: int  # frames
    opens: tuple[str, ...]


def _with_figures(chart: FlowChart) -> tuple[list[FlowBox], list[FlowArrow]]:
    first, reached = len(chart.boxes), chart.boxes[-1].state == "pass"
    boxes, arrows = [*chart.boxes], [*chart.arrows]
    for at, figure in enumerate(chart.figures, first):
        facts = [figure.value] if figure.value else []
        boxes.append(FlowBox("outcome", figure.title, False, ("Figures",), figure.name, facts, "taken" * reached))
        arrows += [FlowArrow(first + source, at, "", reached) for source in figure.uses or [-1]]
    return boxes, arrows


def _entries(boxes: list[FlowBox]) -> Iterator[_Entry]:
    opened: tuple[str, ...] = ()
    for number, box in enumerate(boxes):
        kept = max(n for n in range(len(opened) + 1) if opened[:n] == box.frames[:n])
        yield _Entry(number, box, len(opened) - kept, box.frames[kept:])
        opened = box.frames


def _label(box: FlowBox) -> list[str]:
    said = f" ({words(box.state)})" if box.shape != "end" and box.state in ("pass", "fail", "unknown") else ""
    return [line for text in (box.text + said, *box.facts) for line in wrap(" ".join(text.split()), 44)]


def _mermaid_text(text: str) -> str:
    return "".join(c if c.isalnum() or c in " .,:%'-?" else f"#{ord(c)};" for c in text)


def as_mermaid(chart: FlowChart) -> str:
    (boxes, arrows), lines = _with_figures(chart), ["flowchart TD"]
    for number, box, closes, opens in _entries(boxes):
        lines += ["  end"] * closes
        lines += [f'  subgraph g{number}_{at}["{_mermaid_text(title)}"]' for at, title in enumerate(opens)]
        lines.append(f"  n{number}" + _MERMAID[box.shape] % "<br>".join(map(_mermaid_text, _label(box))))
    lines += ["  end"] * len(boxes[-1].frames)
    lines += [f"  n{a} {'==>' if taken else '-->'}{label and f'|{label}|'} n{b}" for a, b, label, taken in arrows]
    lines += [f"  style n{at} fill:{colours_of(box.state, True).paper}" for at, box in enumerate(boxes) if box.state]
    return "\n".join([*lines, ""])


def _dot_text(lines: list[str]) -> str:
    return '"' + "\\n".join(line.replace("\\", "\\\\").replace('"', '\\"') for line in lines) + '"'


def as_dot(chart: FlowChart) -> str:
    boxes, arrows = _with_figures(chart)
    lines = ["digraph decision {", '  node [style=filled, fontname="Helvetica"];']
    for number, box, closes, opens in _entries(boxes):
        lines += ["  }"] * closes
        for at, title in enumerate(opens):
            lines.append(f"  subgraph cluster_{number}_{at} {{ label={_dot_text(wrap(title, 80))};")
        paper = colours_of(box.state, bool(chart.summary)).paper
        lines.append(f'  n{number} [label={_dot_text(_label(box))}, fillcolor="{paper}", shape={_DOT[box.shape]}];')
    lines += ["  }"] * len(boxes[-1].frames)
    lines += [f'  n{a} -> n{b} [label="{label}", penwidth={3 if taken else 1}];' for a, b, label, taken in arrows]
    return "\n".join([*lines, "}", ""])
