"""A written number with its unit becomes a figure in the unit that the pack declares."""

import re
from fractions import Fraction
from typing import NamedTuple

from cdmrules.common.problems import Refusal
from cdmrules.common.text import Number, exact
from cdmrules.inputs.files.cells import MERGED_FIGURE, GridCell, MeasuredCell, MergedCell, NumberCell
from cdmrules.inputs.parsing.durations import parse_duration
from cdmrules.inputs.parsing.measures import MONEY, parse_money
from cdmrules.inputs.parsing.numerals import Style, parse_numeral
from cdmrules.inputs.parsing.written import Written
from cdmrules.language.definitions import Definition, Input
from cdmrules.language.pack import Pack
from cdmrules.language.units import Unit

_PERCENT = Unit(Fraction(1, 100))


class BelongsTo(Refusal):
    """The unit shows that the value is meant for the column's sibling, as a volume given for a mass."""


class Quantity(NamedTuple):
    value: Number
    half_digit: Number
    unit: str  # as it was written


def is_numeric(definition: Input) -> bool:
    return definition.spec.type in ("number", "integer")


def read_quantity(pack: Pack, definition: Definition, cell: GridCell, style: Style) -> Quantity:
    kind = definition.spec.any_unit if isinstance(definition, Input) else ""
    if isinstance(cell, MeasuredCell):
        return read_quantity(pack, definition, cell.figure, style._replace(unit=cell.unit))
    if isinstance(cell, MergedCell):
        raise Refusal(*MERGED_FIGURE)
    timed = parse_duration(cell, style.unit or definition.unit)
    value, half_digit, own_unit = timed or (
        parse_money(pack.units, cell, style) if kind == MONEY else parse_numeral(cell, style)
    )
    unit = own_unit or style.unit
    if unit and isinstance(cell, NumberCell) and pack.units.parse(unit) == _PERCENT and _is_share(cell, value):
        unit = ""
    if unit:
        written, declared = units_for(pack, definition, unit)
        value, half_digit = written.convert(value, declared), half_digit * written.scale / declared.scale
    if style.factor != 1:
        value, half_digit = exact(value * style.factor), half_digit * style.factor
    return Quantity(value, half_digit if value else 0, unit)


def _is_share(cell: NumberCell, value: Number) -> bool:
    """Under a heading in per cent, a cell that shows 2% holds 0.02, and one that shows 2 holds 2."""
    if cell.percent is None and 0 < value <= 1:
        raise Refusal(
            f"the heading says per cent, and {cell} may be a share formatted as one.",
            "Save the workbook as .xlsx, or take the % out of the heading.",
        )
    return bool(cell.percent)


def units_for(pack: Pack, definition: Definition, unit: str) -> tuple[Unit, Unit]:
    """The written unit and the declared one, if one converts to the other."""
    written, declared = pack.units.parse(unit), pack.units.parse(definition.unit)
    if isinstance(definition, Input) and definition.spec.any_unit:
        return written, Unit(powers=written.powers)
    if pack.units.physical(written) == written:
        declared = pack.units.physical(declared)
    if written.powers != declared.powers:
        has_sibling = isinstance(definition, Input) and definition.spec.or_as
        remedy = f"Give it in {definition.unit}." if definition.unit else "Write the number alone."
        if definition.unit and not written.powers and written.scale > 1:
            remedy = f"Name the unit with its scale, like 'thousand {definition.unit}', there or under 'units:'."
        cause = f"'{unit}' cannot be converted to {definition.unit or 'a plain number'}."
        raise (BelongsTo if has_sibling else Refusal)(cause, remedy)
    return written, declared


def read_uncertainty(pack: Pack, definition: Input, raw: Written) -> Number:
    if not is_numeric(definition) or not isinstance(raw, str):
        raise Refusal("only a number has an uncertainty, and that is a share.", "Write it like 'uncertainty: 12 %'.")
    value, _, unit = parse_numeral(re.sub(r"^\s*(±|\+/?-)", "", raw), Style())
    share = exact(value * pack.units.parse(unit).scale)
    if pack.units.parse(unit).powers or not 0 <= share <= (10 if unit else 1):
        raise Refusal(f"an uncertainty of '{raw}' is not a plausible share.", f'For per cent, write "{value} %".')
    return share
