"""Cells that hold an error, and formulas whose stored results cannot be trusted."""

from collections.abc import Iterator

from cdmrules.inputs.files.cells import ErrorCell, GridCell, NumberCell
from cdmrules.inputs.files.markup import CellRows, Markup, Spot, reference_of

# Opening and saving is not enough: LibreOffice keeps the zeros that it finds.
RECALCULATE = (
    "Calculate every formula anew, and save: in Excel press Ctrl+Alt+F9, and in LibreOffice choose "
    "Data > Calculate > Recalculate Hard."
)


def failed_cells(markup: Markup, sheet: str) -> Iterator[tuple[Spot, ErrorCell]]:
    placeholders = markup.awaits_calculation and {formula.stored for formula in markup.formulas.values()} == {"0"}
    for spot, formula in markup.formulas.items():
        if placeholders or formula.stored is None:
            yield spot, ErrorCell(f"the formula in {sheet}!{reference_of(spot)} has no stored value.", RECALCULATE)
    for spot, error in markup.errors.items():
        name = f"{sheet}!{reference_of(spot)}"
        if spot in markup.formulas:
            yield spot, ErrorCell(f"the formula in {name} gives {error}.", "Correct the formula.")
        else:
            yield spot, ErrorCell(f"{name} holds the error {error}.", "Give its value, or empty it if that is unknown.")


def doubtful_zeros(markup: Markup, rows: CellRows) -> list[Spot]:
    """Programs that cannot calculate store 0 or nothing for every formula. These have no evident cause to be so."""
    results = {formula.stored for formula in markup.formulas.values()}
    has_text = any(formula.text for formula in markup.formulas.values())
    if not (results <= {"0", "0.0"} or (results == {""} and not has_text)):
        return []
    # A formula that was filled down has its text only in the first cell, which then speaks for the rest.
    return [
        spot
        for spot, formula in markup.formulas.items()
        if not isinstance(_at(rows, spot), ErrorCell)
        and (not has_text or (formula.text and not _draws_on_zero(formula.text, rows)))
    ]


def _draws_on_zero(formula: str, rows: CellRows) -> bool:
    from openpyxl.formula.tokenizer import Tokenizer, TokenizerError

    try:
        operands = [token for token in Tokenizer(f"={formula}").items if token.type == "OPERAND"]
    except (TokenizerError, IndexError):
        return False
    return formula == "0" or any(token.subtype == "RANGE" and _is_zero(token.value, rows) for token in operands)


def _is_zero(reference: str, rows: CellRows) -> bool:
    from openpyxl.utils import range_boundaries

    try:
        left, top, right, bottom = range_boundaries(reference)
    except ValueError:  # a name, or another sheet
        return False
    cells = (cell for row in rows[(top or 1) - 1 : bottom] for cell in row[(left or 1) - 1 : right])
    return not any(cell.value if isinstance(cell, NumberCell) else cell for cell in cells)


def _at(rows: CellRows, spot: Spot) -> GridCell | None:
    return rows[spot[0]][spot[1]] if spot[0] < len(rows) and spot[1] < len(rows[spot[0]]) else None
