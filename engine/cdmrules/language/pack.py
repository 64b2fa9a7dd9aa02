"""A loaded pack: its definitions, with those of the packs it imports."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from cdmrules.common.problems import Place
from cdmrules.common.yamlfile import Text
from cdmrules.language.source.schema import Manifest
from cdmrules.language.syntax import Node
from cdmrules.language.units import Unit, Units

Key = tuple[Any, ...]
Cell = tuple[str, Key]  # a definition's name, and one label for each of its axes
POSITION = "position"  # the key of a table that declares none


class Type(NamedTuple):
    """`kind` is number, boolean, text, date, row, list, map, tuple, or any where a fault is already reported."""

    kind: str
    unit: Unit | None = None  # None fits every unit: the type of a written 0
    parts: tuple["Type", ...] = ()
    table: str = ""
    choices: frozenset[str] | None = None


@dataclass(eq=False)
class Expression:
    """A piece of a definition: its source, the prefix under which its names are looked up, and its tree."""

    source: Text
    prefix: str
    node: Node
    compiled: Any = None


@dataclass(eq=False)
class Definition:
    """`kind` is input, table, constant, dimension, figure, equation, rule, gate, reading, section or document."""

    name: str
    kind: str
    spec: Any
    place: Place
    origin: str
    prefix: str = ""
    title: str = ""
    clause: str = ""
    unit: str = ""
    per: list[str] = field(default_factory=list)  # tables and dimensions
    axes: list[str] = field(default_factory=list)  # the name of each label in a key
    table: str = ""  # for a column
    columns: dict[str, "Definition"] = field(default_factory=dict)
    gate: str = ""
    fixed: bool = False  # part of a reference table
    conditions: list[Expression] = field(default_factory=list)  # all hold where the definition applies
    cases: list[tuple[Expression | None, Expression]] = field(default_factory=list)
    parts: dict[Any, Expression] = field(default_factory=dict)  # reasons, and the text of a section
    links: dict[str, str] = field(default_factory=dict)  # names in the spec, as the checker resolved them
    uses: dict[str, None] = field(default_factory=dict)
    type: Type | None = None

    @property
    def short_name(self) -> str:
        return self.name.rpartition(".")[2]

    @property
    def is_option(self) -> bool:
        return self.name.startswith("options.")

    def expressions(self) -> Iterator[Expression]:
        """Those that decide the value."""
        yield from self.conditions
        for when, then in self.cases:
            yield from [when, then] if when else [then]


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
    cache: dict[Any, Any] = field(default_factory=dict)  # what later layers derive from the pack alone

    def __getitem__(self, name: str) -> Definition:
        return self.definitions[name]

    def of_kind(self, *kinds: str) -> list[Definition]:
        if kinds not in self.cache:
            self.cache[kinds] = [d for d in self.definitions.values() if d.kind in kinds]
        return self.cache[kinds]

    @property
    def inputs(self) -> list[Definition]:
        """What a case may give: single values, options and tables."""
        return [d for d in self.of_kind("input", "table") if not d.table and not d.fixed]

    @property
    def headline(self) -> list[str]:
        return [str(name) for name in self.manifest.headline]

    @property
    def result(self) -> str:
        """The figure that comparisons, sweeps and audits measure."""
        return str(self.manifest.result or (self.headline[-1] if self.headline else ""))

    @property
    def result_unit(self) -> str:
        return self[self.result].unit if self.result else ""

    def position(self, name: str) -> int:
        """Its place in the order in which the pack declares its definitions."""
        if "positions" not in self.cache:
            self.cache["positions"] = {own: index for index, own in enumerate(self.definitions)}
        return self.cache["positions"][name]

    def rules_of(self, gate: str) -> list[Definition]:
        return [rule for rule in self.of_kind("rule") if rule.gate == gate]

    def label(self, cell: Cell) -> str:
        """`history.2006.aef` for an input, as `--set` takes it; `ER[2009]` for the rest."""
        definition = self[cell[0]]
        labels = [str(label) for label in cell[1] if label not in ("", None)]
        if definition.kind == "table":
            return ".".join([cell[0], *labels])
        if definition.table and definition.kind == "input":
            return ".".join([definition.table, *labels, definition.short_name])
        return cell[0] + (f"[{', '.join(labels)}]" if labels else "")
