"""Values that a case gives, and that no result and no check reads."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from cdmrules.analyses.assessment.figures import published
from cdmrules.analyses.assessment.findings import Finding
from cdmrules.analyses.assessment.verdict import headline_cells
from cdmrules.common.text import listed
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Gate, Input, Rule
from cdmrules.language.pack import Pack, PerPack
from cdmrules.language.values import Cell

UNREAD = "unread"
_MOST_NAMED = 8


@PerPack
def _results(pack: Pack) -> list[str]:
    return [own.name for own in (*pack.all(Gate), *pack.all(Rule), *published(pack))]


@PerPack
def _meant_for_results(pack: Pack) -> set[str]:
    """The others serve documents, or the rolling up of records."""
    reached, stack = set(_results(pack)), _results(pack)[:]
    while stack:
        new = [name for name in pack[stack.pop()].uses if name not in reached and name in pack.definitions]
        reached.update(new)
        stack += new
    inputs = [own for own in pack.all(Input) if own.name in reached]
    weights = {(own.table, word) for own in pack.all(Input) for each in own.spec.weights for word in each.split()}
    return {
        own.name
        for own in inputs
        if own.spec.type != "text"
        and own.short_name not in own.axes
        and own.spec.roll_up != "longest_step"
        and (own.table, own.short_name) not in weights
    }


def unread_in(evaluation: Evaluation) -> Iterator[Finding]:
    """A flag or a date is often needless in some rows, so it counts only if none is read. A number counts in any."""
    pack = evaluation.pack
    given = [cell for cell, _ in evaluation.case.data() if cell[0] in _meant_for_results(pack)]
    roots = [*headline_cells(evaluation), *(cell for name in _results(pack) for cell in evaluation.cells(name))]
    for cell in roots:
        evaluation.value(*cell)
    read, counts = evaluation.reached_from(roots), Counter(name for name, _ in given)
    unread: dict[str, list[Cell]] = defaultdict(list)
    for cell in (cell for cell in given if cell not in read):
        unread[cell[0]].append(cell)
    paths = [
        name
        if len(cells) == counts[name]
        else f"{pack.label(cells[0])}{f' and {len(cells) - 1} more' if cells[1:] else ''}"
        for name, cells in unread.items()
        if len(cells) == counts[name] or pack.get(Input, name).spec.type == "number"
    ]
    if paths:
        yield Finding("note", UNREAD, "", f"Given, but read by no result: {listed(paths, _MOST_NAMED)}.")
