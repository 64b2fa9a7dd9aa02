"""A loaded pack: its definitions, with those of the packs it imports."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Generic, TypeVar, cast
from weakref import WeakKeyDictionary

from cdmrules.language.definitions import Definition, Figure, Input, Rule, Table
from cdmrules.language.source.schema import Manifest
from cdmrules.language.units import Units
from cdmrules.language.values import Cell

Kind = TypeVar("Kind", bound=Definition)
Derived = TypeVar("Derived")


@dataclass(eq=False)
class Pack:
    id: str
    manifest: Manifest
    definitions: dict[str, Definition] = field(default_factory=dict)
    units: Units = field(default_factory=Units)
    manifests: dict[str, Manifest] = field(default_factory=dict)
    files: dict[str, list[Path]] = field(default_factory=dict)
    folder: Path = Path()
    search: tuple[Path, ...] = ()
    shared: dict[str, str] = field(default_factory=dict)  # an imported name, and the importer's that it stands for
    sources: bytes = b""  # of a shipped pack: the digest under which it and its tables are cached
    _by_kind: dict[type[Definition], list[Definition]] = field(default_factory=dict)
    _positions: dict[str, int] = field(default_factory=dict)

    def __getitem__(self, name: str) -> Definition:
        return self.definitions[name]

    def get(self, kind: type[Kind], name: str) -> Kind:
        """A definition whose kind the caller knows."""
        found = self.definitions[name]
        assert isinstance(found, kind), f"{name} is not a {kind.kind}"
        return found

    def all(self, kind: type[Kind]) -> list[Kind]:
        if kind not in self._by_kind:
            self._by_kind[kind] = [d for d in self.definitions.values() if isinstance(d, kind)]
        return cast(list[Kind], self._by_kind[kind])  # each list is filed under its own kind

    @cached_property
    def inputs(self) -> list[Input | Table]:
        """What a case may give: single values, options and tables."""
        return [
            d
            for d in self.definitions.values()
            if (isinstance(d, Input) and not d.table) or (isinstance(d, Table) and not d.fixed)
        ]

    @property
    def options(self) -> list[Input]:
        return [d for d in self.all(Input) if d.is_option]

    @property
    def headline(self) -> list[str]:
        return [str(name) for name in self.manifest.headline]

    @property
    def result(self) -> str:
        """The figure that comparisons, sweeps and audits measure."""
        return str(self.manifest.result or (self.headline[-1] if self.headline else ""))

    @property
    def total(self) -> str:
        """The figure whose cells add up to the result's total."""
        return str(self.manifest.total or self.credited(self.result)) if self.result else ""

    def credited(self, name: str) -> str:
        """The figure for the part of this one that can be credited. Most figures are their own."""
        definition = self.definitions[name]
        return (isinstance(definition, Figure) and definition.credited) or name

    def credited_cells(self, cells: list[Cell]) -> list[Cell]:
        return [(self.credited(name), key) for name, key in cells]

    @property
    def result_unit(self) -> str:
        return self[self.result].unit if self.result else ""

    @property
    def result_is_in_tonnes(self) -> bool:
        return self.result_unit.startswith("t") and "/" not in self.result_unit

    def position(self, name: str) -> int:
        """Its place in the order in which the pack declares its definitions."""
        if not self._positions:
            self._positions = {own: index for index, own in enumerate(self.definitions)}
        return self._positions[name]

    def table_of(self, name: str) -> str:
        """The table of which this is a column, if it is one."""
        definition = self.definitions[name]
        return definition.table if isinstance(definition, Input | Figure) else ""

    def rules_of(self, gate: str) -> list[Rule]:
        return [rule for rule in self.all(Rule) if rule.gate == gate]

    def label(self, cell: Cell) -> str:
        """`history.2006.aef` for an input, as `--set` takes it; `ER[2009]` for the rest."""
        labels = [str(label) for label in cell[1] if label not in ("", None)]
        match self[cell[0]]:
            case Table():
                return ".".join([cell[0], *labels])
            case Input(table=table, short_name=column) if table:
                return ".".join([table, *labels, column])
        return cell[0] + (f"[{', '.join(labels)}]" if labels else "")


class PerPack(Generic[Derived]):
    """What a module derives from a pack alone: made once for each pack, and kept by that module."""

    def __init__(self, derive: Callable[[Pack], Derived]) -> None:
        self._derive = derive
        self._kept: WeakKeyDictionary[Pack, Derived] = WeakKeyDictionary()

    def __call__(self, pack: Pack) -> Derived:
        try:
            return self._kept[pack]
        except KeyError:
            derived = self._kept[pack] = self._derive(pack)
            return derived
