"""Parts of a year: which definitions have one, and how much of an input falls in it.

A part is a cell like any other, whose key ends with its days: `MP[2008, 2008-07-01 to 2008-12-31]`.
"""

from fractions import Fraction

from cdmrules.common.text import Number, exact
from cdmrules.inputs.case import Case
from cdmrules.inputs.records.recorded import dated_records, recorded_days
from cdmrules.language.days import Days, YearStart
from cdmrules.language.definitions import Definition, Equation, Figure, Input, Table
from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.pack import Pack, PerPack
from cdmrules.language.values import Cell, Key, Row

AMOUNTS = ("sum", "count")
_CUT: PerPack[dict[str, bool]] = PerPack(lambda _: {})


def has_parts(pack: Pack, name: str) -> bool:
    """The amounts and means of a monitored table do, and the yearly figures that rest on them. A rule never does."""
    known = _CUT(pack)
    if name not in known:
        definition = pack[name]
        known[name] = is_rolled_up(pack, definition) or (_can_be_cut(definition) and follows_parts(pack, definition))
    return known[name]


def is_rolled_up(pack: Pack, definition: Definition) -> bool:
    return bool((table := _table_of_amount(pack, definition)) and table.spec.period)


def is_cut_in_place(pack: Pack, definition: Definition) -> bool:
    """Such a column is cut only where it is written inside `during`, so a monitored year's cut never reaches it."""
    return bool((table := _table_of_amount(pack, definition)) and table.spec.parts)


def _table_of_amount(pack: Pack, definition: Definition) -> Table | None:
    """The table of a yearly sum or mean."""
    if not (isinstance(definition, Input) and definition.table and "year" in definition.axes):
        return None
    return pack.get(Table, definition.table) if definition.spec.roll_up in (*AMOUNTS, "mean") else None


def follows_parts(pack: Pack, definition: Definition, seen: set[str] | None = None) -> bool:
    """Whether its formula, or an input's default, reads something that has parts."""
    passed = {definition.name} if seen is None else seen

    def leads_to_parts(used: Definition) -> bool:
        if not used.carried_along:
            return has_parts(pack, used.name)
        if used.name in passed:  # a carried figure leads back to itself
            return False
        passed.add(used.name)
        return is_rolled_up(pack, used) or (_can_be_cut(used) and follows_parts(pack, used, passed))

    calls = (
        node.name for expression in definition.expressions() for node in expression.node.walk() if node.op == "call"
    )
    reads_parts = any(leads_to_parts(pack[used]) for used in definition.uses)
    return reads_parts or any(FUNCTIONS[name].sees_days for name in calls)


def _can_be_cut(definition: Definition) -> bool:
    if isinstance(definition, Figure) and (definition.spec.whole_year or definition.is_series):
        return False
    return isinstance(definition, Equation) or (isinstance(definition, Figure | Input) and "year" in definition.axes)


def days_of(definition: Definition, key: Key) -> Days | None:
    """None for a cell that is no part."""
    return Days.from_label(str(key[-1])) if len(key) > len(definition.axes) else None


def is_part(pack: Pack, cell: Cell) -> bool:
    return len(cell[1]) > len(pack[cell[0]].axes)


def days_in_year(definition: Definition, key: Key, days: Days, start: YearStart) -> Days | None:
    """The days that lie in the cell's year. None if they are all of it, or if the year is unknown."""
    year = key[definition.axes.index("year")]
    if type(year) is not int:
        return None
    own = days & (whole := start.days_of(year))
    return None if own == whole else own


def share_of(case: Case, column: Input, key: Key, days: Days) -> Number:
    """The factor from a row's figure to that of some of its days. What is not dated is shared out by days."""
    row = Row(column.table, key)
    if (dated := dated_records(case, row)) and (share := dated.part_of(column.short_name, days)) is not None:
        return share
    if column.spec.roll_up not in AMOUNTS:
        return 1
    year = key[column.axes.index("year")]
    assert type(year) is int
    stretches = recorded_days(case, row, year)
    whole = sum(stretch.count for stretch in stretches)
    return exact(Fraction(sum((stretch & days).count for stretch in stretches), whole)) if whole else 0
