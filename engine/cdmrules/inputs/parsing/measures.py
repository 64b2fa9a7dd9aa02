"""Inputs that may be in any unit as long as they share it, such as capacities and money."""

import re
from fractions import Fraction

from cdmrules.common.problems import Refusal
from cdmrules.inputs.case import Case, Measure
from cdmrules.inputs.files.cells import GridCell, NumberCell
from cdmrules.inputs.parsing.numerals import Numeral, Style, parse_numeral
from cdmrules.language.units import Unit, Units

MONEY = "money"
_CURRENCY = re.compile(r"^[-−(\s]*([^\W\d_]{2,3}\.?)(?=\s*[-−(]?\d)|((?:US|R)?[$€£₹¥₽])")


def parse_money(units: Units, cell: GridCell, style: Style) -> Numeral:
    """A currency's sign beside the digits leaves the heading's scale in force."""
    found = None if isinstance(cell, NumberCell) else _CURRENCY.search(text := str(cell))
    sign = (found[1] or found[2]) if found else ""
    if not found or not (currency := units.find(sign)) or currency not in units.currencies:
        return parse_numeral(cell, style)
    numeral = parse_numeral(text.replace(sign, "", 1), style)
    heading = units.parse(style.unit)
    if heading.powers and heading.powers != currency.powers:
        raise _two_kinds(MONEY, sign, style.unit)
    if numeral.unit or not heading.powers:
        unit = numeral.unit or style.unit
        return numeral._replace(unit=unit if _is_in(units.find(unit), currency) else f"{sign} {unit}".strip())
    return numeral


def _is_in(unit: Unit | None, currency: Unit) -> bool:
    return unit is not None and unit.powers == currency.powers


def size_of_shared_unit(case: Case, kind: str, written: str) -> Fraction:
    """Money is counted in whole units of its currency, and anything else in the first unit that the case names."""
    units, seen = case.pack.units, case.measures.get(kind, Measure())
    unit = units.parse(written)
    if kind == MONEY and unit.powers and Unit(powers=unit.powers) not in units.currencies:
        raise Refusal(f"'{written}' is not a currency.", "Write it like USD, or like million EUR.")
    if unit.powers and seen.unit and units.parse(seen.unit).powers != unit.powers:
        raise _two_kinds(kind, written, seen.unit)
    name = seen.unit or (written if unit.powers else "")
    if name and kind == MONEY:
        name = units.parse(name).powers[0][0]
    size = units.parse(name).scale
    converted = seen.converted or (written if written and unit.scale != size else "")
    now = Measure(name, seen.has_bare or not written, converted)
    if now.has_bare and converted:
        cause = f"some figures of {kind} are in '{converted}', and others have no unit."
        raise Refusal(cause, "Give each its unit, in its heading or after the number.")
    case.measures[kind] = now
    if converted or (name and now.has_bare):
        bare = ", and so are those written with no unit" if now.has_bare else ""
        case.note("note", "reading", f"Figures of {kind} are counted in {name or 'ones'}{bare}.")
    return size if written else Fraction(1)


def scale_written(case: Case, kind: str) -> Fraction:
    """The size of the unit in which the case wrote these figures, in the unit in which they are counted."""
    measure, parse = case.measures.get(kind, Measure()), case.pack.units.parse
    return parse(measure.converted).scale / parse(measure.unit).scale if measure.converted else Fraction(1)


def _two_kinds(kind: str, one: str, other: str) -> Refusal:
    if kind == MONEY:
        return Refusal(f"there are two currencies, '{one}' and '{other}'.", "Convert all amounts to one.")
    return Refusal(f"'{one}' cannot be converted to '{other}', as other {kind} is given.", "Give all in one unit.")
