"""A document as one HTML page that needs no network, with the decision graph and every derivation."""

import math
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from cdmrules.analyses.assess import Assessment, published
from cdmrules.analyses.explain import Explainer
from cdmrules.common.text import printable, show_number
from cdmrules.reports.content.decision_graph import decision_graph
from cdmrules.reports.document import TONES, Chart, Document, words
from cdmrules.reports.writers.maths import mathml

_PLOT = {"left": 84, "top": 10, "width": 546, "height": 210}


def _chart_layout(chart: Chart) -> dict[str, Any]:
    columns = [[values[at] or 0 for values in chart.series.values()] for at in range(len(chart.labels))]
    reach = [sum(v for v in c if v * side > 0) if chart.stacked else v for c in columns for side in (1, -1) for v in c]
    low, high = min(0, *reach), max(0, *reach)
    rough = (high - low or 1) / 4
    step = next(
        n * 10 ** math.floor(math.log10(rough))
        for n in (1, 2, 5, 10)
        if n * 10 ** math.floor(math.log10(rough)) >= rough
    )
    ticks = [
        n * step for n in range(math.floor(low / step), max(math.ceil(high / step), math.floor(low / step) + 1) + 1)
    ]

    def y(value: float) -> float:
        return round(_PLOT["top"] + _PLOT["height"] * (ticks[-1] - value) / (ticks[-1] - ticks[0]), 1)

    slot = _PLOT["width"] / len(columns)
    width = min(slot * 0.76 / (1 if chart.stacked else len(chart.series)), 70)
    bars = []
    for at, label in enumerate(chart.labels):
        start = _PLOT["left"] + slot * (at + 0.5) - width * (1 if chart.stacked else len(chart.series)) / 2
        for number, (name, values) in enumerate(chart.series.items()):
            value = columns[at][number]
            base = sum(v for v in columns[at][:number] if v * value > 0) if chart.stacked else 0
            shown = "unknown" if values[at] is None else show_number(value, chart.format)
            bars.append(
                {"x": round(start + width * number * (not chart.stacked), 1), "y": min(y(base), y(base + value))}
                | {"width": round(width - 1, 1), "height": round(abs(y(base) - y(base + value)), 1), "series": number}
                | {"title": f"{label}, {name}: {shown}", "unknown": values[at] is None}
            )
    every = 1 + len(columns) // 13
    labels = [(round(_PLOT["left"] + slot * (at + 0.5), 1), label) for at, label in enumerate(chart.labels)][::every]
    return {
        "bars": bars,
        "labels": labels,
        "ticks": [(y(tick), show_number(float(tick), ",.0f" * (step >= 1))) for tick in ticks],
    }


def as_page(document: Document, assessment: Assessment) -> str:
    pack, evaluation, explainer = assessment.pack, assessment.evaluation, Explainer(assessment)
    roots = assessment.roots[:] + [cell for figure in published(pack) for cell in evaluation.cells(figure.name)]
    cells = [cell for cell in evaluation.reached_from(roots) if None not in cell[1] and pack[cell[0]].kind != "table"]
    anchors = {pack.label(cell): f"f{number}" for number, cell in enumerate(cells)}
    steps = {cell: explainer.step(cell) for cell in cells}
    groups: dict[Any, list[Any]] = {}
    for cell, step in steps.items():
        below = [(anchors[pack.label(read)], steps[read]) for read in explainer.inputs_of(cell) if read in steps]
        groups.setdefault(pack[cell[0]], []).append((anchors[pack.label(cell)], step, below))
        anchors.setdefault(cell[0].removeprefix("gates."), anchors[pack.label(cell)])
    kinds = {
        "Figures": ("figure", "dimension", "equation"),
        "Gates and rules": ("gate", "rule"),
        "Inputs and constants": ("input", "constant"),
    }
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    return environment.get_template("page.html").render(
        document=document,
        graph=decision_graph(pack, assessment) if assessment.gates else None,
        derivations={
            title: [e for d, entries in groups.items() if d.kind in own for e in entries]
            for title, own in kinds.items()
        },
        anchors=anchors,
        tones=TONES,
        words=words,
        kind=lambda block: type(block).__name__,
        layout=_chart_layout,
        mathml=lambda formula: Markup(mathml(formula)),
    )
