"""The calculation as the claimant may have made it: with some claims taken as true, and no figure withheld."""

from collections.abc import Iterable

from cdmrules.analyses.audit.check import Check
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import Change, Hold, IgnoreCrossChecks, what_if
from cdmrules.language.definitions import Figure


class Claimant:
    def __init__(self, evaluation: Evaluation) -> None:
        self._start = start = what_if(evaluation, [IgnoreCrossChecks()])
        if start.pack.result:  # worked out once, so that each trial computes only what its claims touch
            start.total(start.cells(start.pack.result))

    def taking(self, checks: Iterable[Check], *changes: Change) -> Evaluation:
        """The evaluation with these claims in place of the computed figures, and with any further changes."""
        held = [
            Hold(check.cells[0], check.claimed)
            for check in checks
            if len(check.cells) == 1 and check.claimed is not None
            if check.is_number or isinstance(self._start.pack[check.claim.name], Figure)
        ]
        return what_if(self._start, [*held, *changes])
