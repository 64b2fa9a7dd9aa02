"""Every step behind a case's verdict and figures, linked to the steps that it read."""

from collections import Counter

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.figures import published
from cdmrules.analyses.explain import Explainer
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Constant, Definition, Dimension, Equation, Figure, Gate, Input, Rule, Table
from cdmrules.language.graph import on_series
from cdmrules.language.titles import cell_title
from cdmrules.language.values import Cell
from cdmrules.reports.document import Derivation, Derivations

_CHAPTERS: dict[str, tuple[type[Definition], ...]] = {
    "Figures": (Figure, Dimension, Equation),
    "Gates and rules": (Gate, Rule),
    "Inputs and constants": (Input, Constant),
}


_MOST_RUNS = 12  # cells of one working figure that rests on a series


def _reached(evaluation: Evaluation, roots: list[Cell]) -> list[Cell]:
    """A financial model has thousands of runs, all worked out alike. A few stand for them, and `explain` has each."""
    pack = evaluation.pack
    working = (own for own in pack.all(Figure) if own.spec.working and own.name in on_series(pack))
    runs = {own.name for own in working if not any(isinstance(pack[over], Table) for over in own.per)}
    nearest_first = sorted(roots, key=lambda root: isinstance(pack[root[0]], Gate))  # so the base case leads
    seen, counts = set(nearest_first), Counter[str]()
    for cell in nearest_first:
        for read in (read for read in evaluation.reads.get(cell, ()) if read not in seen):
            counts[read[0]] += 1
            if read[0] not in runs or counts[read[0]] <= _MOST_RUNS:
                seen.add(read)
                nearest_first.append(read)
    return [cell for cell in evaluation.reached_from(roots) if cell in seen]


def derivations(assessment: Assessment) -> Derivations:
    pack, evaluation, explainer = assessment.pack, assessment.evaluation, Explainer(assessment)
    roots = assessment.roots + [cell for figure in published(pack) for cell in evaluation.cells(figure.name)]
    cells = [c for c in _reached(evaluation, roots) if None not in c[1] and not isinstance(pack[c[0]], Table)]
    anchors = {pack.label(cell): f"f{number}" for number, cell in enumerate(cells)}
    steps = {cell: explainer.step(cell) for cell in cells}
    by_name: dict[str, list[Derivation]] = {}
    for cell, step in steps.items():
        anchor = anchors[pack.label(cell)]
        below = [(anchors[pack.label(read)], steps[read]) for read in explainer.inputs_of(cell) if read in steps]
        by_name.setdefault(cell[0], []).append(Derivation(anchor, step, below))
        anchors.setdefault(cell[0].removeprefix("gates."), anchor)
    chapters = {
        title: [entry for name, entries in by_name.items() if isinstance(pack[name], kinds) for entry in entries]
        for title, kinds in _CHAPTERS.items()
    }
    return Derivations(chapters, anchors, {anchors[pack.label(cell)]: cell_title(pack, cell) for cell in cells})
