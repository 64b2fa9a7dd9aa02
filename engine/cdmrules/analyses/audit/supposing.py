"""What the figures come to if some claims are taken as true."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from cdmrules.analyses.audit.check import Check
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case
from cdmrules.language.definitions import Figure
from cdmrules.language.graph import downstream
from cdmrules.language.values import Cell, Plain, plain


def taking_as_claimed(
    base: Evaluation, checks: Sequence[Check], case: Case | None = None, changed: Iterable[str] = ()
) -> Evaluation:
    """An evaluation that takes these claims in place of what it would compute. `changed` names what `case` alters."""
    case = case or base.case
    stale = downstream(case.pack, *changed, *_names(checks))
    return _taking(base.trial(case, lambda cell: cell[0] in stale), checks)


def _names(checks: Sequence[Check]) -> frozenset[str]:
    return frozenset(check.cells[0][0] for check in checks if check.cells)


def _taking(evaluation: Evaluation, checks: Sequence[Check]) -> Evaluation:
    evaluation.withholds = False
    for check in checks:
        if len(check.cells) != 1 or check.claimed is None:
            continue
        if check.is_number or isinstance(evaluation.pack[check.claim.name], Figure):
            evaluation.memo[check.cells[0]] = check.claimed
    return evaluation


class Total:
    """The total of some cells under one set of claims after another. Only what read a claimed cell is computed anew."""

    def __init__(self, base: Evaluation, cells: list[Cell]) -> None:
        self._base, self._cells = base, cells
        self._starts: dict[frozenset[str], tuple[Evaluation, dict[Cell, list[Cell]]]] = {}

    def taking(self, checks: Sequence[Check]) -> Plain:
        start, readers = self._start(_names(checks))
        stale = {*start.partly_recorded, *(cell for check in checks for cell in check.cells[:1])}
        pending = list(stale)
        while pending:
            fresh = [cell for cell in readers.get(pending.pop(), ()) if cell not in stale]
            stale.update(fresh)
            pending += fresh
        return plain(_taking(start.trial(start.case, stale.__contains__), checks).total(self._cells))

    def _start(self, names: frozenset[str]) -> tuple[Evaluation, dict[Cell, list[Cell]]]:
        """The evaluation with no claim taken yet, and the cells that read each cell there."""
        if names not in self._starts:
            start, readers = taking_as_claimed(self._base, [], changed=names), defaultdict(list)
            start.total(self._cells)
            for reader, cells in start.reads.items():
                for cell in cells:
                    readers[cell].append(reader)
            self._starts[names] = start, readers
        return self._starts[names]
