"""Which cells a workbook shows, and in what order."""

import re
from collections.abc import Sequence
from fractions import Fraction

from cdmrules.analyses.assessment.figures import published
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.parts import is_part
from cdmrules.language.definitions import Constant, Dimension, Equation, Figure, Gate, Input, Table
from cdmrules.language.values import Cell, Label, Term, is_not_applicable

LONG_ROW = 4  # years of one item, from which they are laid out and watched as one row


def shown_cells(terms: Evaluation, also: Sequence[Cell] = ()) -> list[Cell]:
    """All that the gates and the published figures rest on, in the pack's order."""
    pack = terms.pack
    names = [*(gate.name for gate in pack.all(Gate)), *pack.headline, *map(pack.credited, pack.headline)]
    names += [figure.name for figure in published(pack)]
    roots = [cell for name in names for cell in terms.cells(name)] + list(also)
    for cell in roots:
        terms.cell(*cell)
    shown = (cell for cell in terms.reached_from(roots) if _is_shown(terms, cell))
    return sorted(shown, key=lambda cell: (pack.position(cell[0]), list(map(label_order, cell[1]))))


def is_given(terms: Evaluation, cell: Cell) -> bool:
    """An input that took its default is computed, and so is its part for some days of the year."""
    definition = terms.pack[cell[0]]
    if is_part(terms.pack, cell):
        return False
    return isinstance(definition, Constant) or (isinstance(definition, Input) and cell not in terms.defaulted)


def is_plain_default(terms: Evaluation, cell: Cell) -> bool:
    """One that fills a gap in a table and has no formula, so that the table alone shows it."""
    return cell in terms.defaulted and bool(terms.pack.table_of(cell[0])) and type(terms.memo[cell]) is not Term


def label_order(label: Label) -> tuple[int, int | Fraction, str]:
    """Numbers by size, then the rest as text, with potline 9 before potline 10."""
    return (0, label, "") if type(label) is int or type(label) is Fraction else (1, 0, _padded(str(label)))


def _is_shown(terms: Evaluation, cell: Cell) -> bool:
    definition, value = terms.pack[cell[0]], terms.memo.get(cell)
    if isinstance(definition, Table | Equation | Dimension) or len(cell[1]) < len(definition.axes):  # a whole series
        return False
    if type(value) is Term:
        return True  # a formula may name it
    is_working = isinstance(definition, Figure) and definition.spec.working
    return None not in cell[1] and not is_not_applicable(value) and not is_working


def _padded(text: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), text)
