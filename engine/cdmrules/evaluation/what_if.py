"""Changes a case and evaluates it again. Every analysis that asks "what if" asks it here.

The new evaluation computes only the cells that a change can reach. It takes each other cell from the old one, with
what the cell read and whether it was a default, so it answers every question as a fresh run would.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple, TypeAlias, TypeVar
from weakref import WeakKeyDictionary

from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case, Datum, Given, Record
from cdmrules.language.definitions import Rule, Table
from cdmrules.language.graph import downstream
from cdmrules.language.pack import Pack, PerPack
from cdmrules.language.values import Cell, Key, Plain

Entry = TypeVar("Entry")


class Set(NamedTuple):
    """Gives an input a value. None makes it unknown, or leaves it to its default."""

    cell: Cell
    value: Given | Datum | None


class Hold(NamedTuple):
    """Holds a cell at a value, whatever its formula gives. The case itself stays as it is."""

    cell: Cell
    value: Plain


class SetRow(NamedTuple):
    """Adds or replaces a row. None removes it."""

    table: str
    key: Key
    record: Record | None


class DropTable(NamedTuple):
    """Makes a table unknown, which is not the same as empty."""

    table: str


class IgnoreCrossChecks(NamedTuple):
    """Computes the figures that a failed cross-check withholds, as a claimant's spreadsheet would."""


Change: TypeAlias = Set | Hold | SetRow | DropTable | IgnoreCrossChecks


def what_if(base: Evaluation, changes: Iterable[Change] = ()) -> Evaluation:
    """The changes are made in order. `base` is left as it is, and may itself come from `what_if`."""
    changes = list(changes)
    evaluation, is_stale = Evaluation(changed_case(base.case, changes)), _staleness(base, changes)
    evaluation.memo = _Inherited(base.memo, is_stale)
    evaluation.reads = _Inherited(base.reads, is_stale)
    evaluation.applies = _Inherited(base.applies, is_stale)
    evaluation.defaulted = _Inherited(base.defaulted, is_stale)
    evaluation.links = _Inherited(base.links, is_stale)
    evaluation.partly_recorded = _Inherited(base.partly_recorded, is_stale)
    evaluation.linked_evaluations = base.linked_evaluations
    evaluation.withholds = base.withholds and IgnoreCrossChecks not in map(type, changes)
    evaluation.held = dict(base.held)
    for change in changes:
        if isinstance(change, Hold):
            evaluation.held[change.cell] = change.value
        elif isinstance(change, Set):
            evaluation.held.pop(change.cell, None)
    for cell, value in evaluation.held.items():
        evaluation.memo[cell], evaluation.reads[cell] = value, {}
    return evaluation


def changed_case(case: Case, changes: list[Change]) -> Case:
    if not any(isinstance(change, Set | SetRow | DropTable) for change in changes):
        return case
    case = case.copy()
    for change in changes:
        match change:
            case Set(cell, value):
                place = case.pack[cell[0]].place
                case.put(cell, value if value is None or isinstance(value, Datum) else Datum(value, place))
            case SetRow(table, key, None):
                case.tables.get(table, {}).pop(key, None)
            case SetRow(table, key, dict(record)):
                case.tables.setdefault(table, {})[key] = record
            case DropTable(table):
                case.tables.pop(table, None)
    return case


def _staleness(base: Evaluation, changes: list[Change]) -> Callable[[Cell], bool]:
    """Which cells must be computed again.

    A change to the case makes whole definitions stale, since a formula can ask whether a value is given without
    reading it. A held cell matters only to the cells that read it, so that holding one row of a long table is quick.
    """
    stale = downstream(base.pack, *(name for change in changes for name in _names_changed(base, change)))
    held = [change.cell for change in changes if isinstance(change, Hold)]
    if not held:
        return lambda cell: cell[0] in stale
    if base not in _READERS:
        _READERS[base] = _Readers(base)
    readers, exposed = _READERS[base], downstream(base.pack, *(name for name, _ in held))
    reached = readers.resting_on([*held, *(cell for cell in readers.unsure if cell[0] in exposed)])
    return lambda cell: cell[0] in stale or cell in reached or (cell[0] in exposed and cell not in readers.known)


def _names_changed(base: Evaluation, change: Change) -> list[str]:
    pack = base.pack
    match change:
        case Set((name, key), _):
            table = pack.table_of(name)
            return _table_names(pack, table) if table and key not in base.case.tables.get(table, {}) else [name]
        case SetRow(table, _, _) | DropTable(table):
            return _table_names(pack, table)
        case IgnoreCrossChecks() if base.withholds:
            return _reading_rules(pack)
    return []


def _table_names(pack: Pack, table: str) -> list[str]:
    return [table, *(column.name for column in pack.get(Table, table).columns.values())]


@PerPack
def _reading_rules(pack: Pack) -> list[str]:
    """The definitions that read a rule, which are the only ones that a cross-check can withhold."""
    return [name for name, own in pack.definitions.items() if any(isinstance(pack[used], Rule) for used in own.uses)]


class _Readers:
    """Which cells read each cell, among those that an evaluation had worked out when this was made."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.known = evaluation.worked_out()
        self.unsure = [cell for cell in self.known if cell in evaluation.partly_recorded]
        self._of: dict[Cell, list[Cell]] = defaultdict(list)
        for reader in self.known:
            for cell in evaluation.reads.get(reader, ()):
                self._of[cell].append(reader)

    def resting_on(self, cells: list[Cell]) -> set[Cell]:
        found, pending = set(cells), cells[:]
        while pending:
            fresh = [reader for reader in self._of.get(pending.pop(), ()) if reader not in found]
            found.update(fresh)
            pending += fresh
        return found


_READERS: WeakKeyDictionary[Evaluation, _Readers] = WeakKeyDictionary()


class _Inherited(dict[Cell, Entry]):
    """Takes an entry from `source` when it is first asked for. Copying them all for each of many trials is slow."""

    def __init__(self, source: dict[Cell, Entry], is_stale: Callable[[Cell], bool]) -> None:
        self._source, self._is_stale = source, is_stale

    def __missing__(self, cell: Cell) -> Entry:
        if self._is_stale(cell):
            raise KeyError(cell)
        return self.setdefault(cell, self._source[cell])

    def __contains__(self, cell: Cell) -> bool:  # type: ignore[override]
        return dict.__contains__(self, cell) or (not self._is_stale(cell) and cell in self._source)

    def get(self, cell: Cell, default: Entry | None = None) -> Entry | None:  # type: ignore[override]
        if dict.__contains__(self, cell):
            return self[cell]
        entry = None if self._is_stale(cell) else self._source.get(cell)
        return default if entry is None else self.setdefault(cell, entry)
