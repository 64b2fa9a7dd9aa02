"""A case as typed values, each of which knows where it came from."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from cdmrules.common.problems import Place
from cdmrules.common.text import Number
from cdmrules.language.pack import Cell, Key, Pack

Period = tuple[date, date]  # both days included


class Spread(NamedTuple):
    """The records behind a yearly mean."""

    records: int
    mean: float
    deviation: float


@dataclass(eq=False, slots=True)
class Datum:
    value: Any
    place: Place
    rounding: Number | Callable[[], Number] = 0  # half a unit of the last digit written
    source: str = ""
    uncertainty: Number | None = None
    items: tuple["Datum", ...] = ()
    basis: str = ""  # how records were rolled up
    spread: Callable[[], Spread] | None = None
    linked: "Case | None" = None

    @property
    def half_digit(self) -> Number:
        return self.rounding() if callable(self.rounding) else self.rounding


Record = dict[str, Datum]
Rows = dict[Key, Record]


class Note(NamedTuple):
    """Something noticed while reading, which becomes a finding."""

    kind: str
    rule: str
    message: str


@dataclass
class Claim:
    """A figure or a decision as a document states it. Labels left out are summed over."""

    name: str
    labels: dict[str, Any]
    datum: Datum


@dataclass(eq=False)
class Case:
    pack: Pack
    name: str
    path: Path
    values: dict[str, Datum] = field(default_factory=dict)
    tables: dict[str, Rows] = field(default_factory=dict)
    claims: list[Claim] = field(default_factory=list)
    scenarios: dict[str, Any] = field(default_factory=dict)
    exact: list[str] = field(default_factory=list)
    reading: dict[str, Any] = field(default_factory=dict)
    period: Period | None = None
    notes: list[Note] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    parents: tuple[Path, ...] = ()  # the cases that name this one

    def copy(self) -> "Case":
        """Records are shared, so a change replaces a record and never edits it."""
        tables = {name: dict(rows) for name, rows in self.tables.items()}
        return replace(
            self,
            values=dict(self.values),
            tables=tables,
            claims=self.claims[:],
            notes=self.notes[:],
            files=self.files[:],
        )

    def datum(self, cell: Cell) -> Datum | None:
        definition = self.pack[cell[0]]
        if not definition.table:
            return self.values.get(cell[0])
        return self.tables.get(definition.table, {}).get(cell[1], {}).get(definition.short_name)

    def put(self, cell: Cell, datum: Datum | None) -> None:
        definition = self.pack[cell[0]]
        holder, name = self.values, cell[0]
        if definition.table:
            rows = self.tables.setdefault(definition.table, {})
            holder = rows[cell[1]] = dict(rows.get(cell[1], {}))
            name = definition.short_name
        if datum is None:
            holder.pop(name, None)
        else:
            holder[name] = datum

    def data(self) -> Iterator[tuple[Cell, Datum]]:
        """Every value but the labels of rows."""
        for name, datum in self.values.items():
            yield (name, ()), datum
        for table, rows in self.tables.items():
            axes = self.pack[table].axes
            for key, record in rows.items():
                yield from (((f"{table}.{name}", key), datum) for name, datum in record.items() if name not in axes)

    def note(self, kind: str, rule: str, message: str) -> None:
        if Note(kind, rule, message) not in self.notes:
            self.notes.append(Note(kind, rule, message))
