"""The case's figures under each other reading of the methodology, which a workbook may follow."""

from collections.abc import Iterator, Mapping, Sequence

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.assumed import meanings_of
from cdmrules.analyses.audit.workbook.suspects import Repair
from cdmrules.analyses.numbers import known
from cdmrules.evaluation.what_if import Set, what_if
from cdmrules.inputs.calculations.book import At
from cdmrules.language.values import Cell, plain


def other_readings(assessment: Assessment, sums: Mapping[At, tuple[Sequence[Cell], float]]) -> Iterator[Repair]:
    """`sums` has, for a cell of the workbook, the case's cells that add up to it, and their scale."""
    evaluation = assessment.evaluation
    for option in (own for own in assessment.pack.options if (own.name, ()) in assessment.decisive):
        for choice, meaning in meanings_of(option).items():
            if choice != evaluation.value(option.name):
                other = what_if(evaluation, [Set((option.name, ()), choice)])
                totals = {
                    at: (known(plain(other.total(list(cells)))), scale) for at, (cells, scale) in sums.items() if cells
                }
                expects = {at: float(total) * scale for at, (total, scale) in totals.items() if total is not None}
                said = f"follows another reading than the case: {meaning} ({option.name}: {choice})"
                yield Repair("reading", {}, said, expects)
