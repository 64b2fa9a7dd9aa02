"""Results are shown as far as they can be credited, so that no total counts a day that earns nothing."""

from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.values import Cell, Unknown

ONLY_CREDITED = "Only the days that can be credited are counted."


def shown_for(evaluation: Evaluation, cell: Cell) -> Cell:
    """The cell for the credited part of a figure, where that is known and is not all of it."""
    part = (evaluation.pack.credited(cell[0]), cell[1])
    value = evaluation.value(*part)
    return cell if type(value) is Unknown or value == evaluation.value(*cell) else part


def is_cut(evaluation: Evaluation) -> bool:
    """Whether some of the result lies outside the days that can be credited."""
    result = evaluation.pack.result
    return bool(result) and any(shown_for(evaluation, cell) != cell for cell in evaluation.cells(result))
