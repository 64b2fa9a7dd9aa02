"""The things that a pack defines, a class for each kind."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import ClassVar

from cdmrules.common.problems import Place
from cdmrules.common.yamlfile import Text
from cdmrules.language.source import schema
from cdmrules.language.syntax import Node, Packed, packed, unpacked
from cdmrules.language.types import Type

POSITION = "position"  # the key of a table that declares none


class Expression:
    """A piece of a definition: its source, the prefix under which its names are looked up, and its tree."""

    _packed: Packed  # in a cached pack, most of whose trees a case never needs

    def __init__(self, source: Text, prefix: str, node: Node) -> None:
        self.source, self.prefix, self.node = source, prefix, node

    @cached_property
    def node(self) -> Node:
        return unpacked(self._packed)

    def __getstate__(self) -> dict[str, object]:
        return {"source": self.source, "prefix": self.prefix, "_packed": packed(self.node)}


@dataclass(eq=False)
class Margin:
    """What to vary to find where a definition turns, and the words for it."""

    spec: schema.MarginSpec
    vary: list[Expression]
    when: Expression | None
    says: Expression | None
    otherwise: Expression | None


@dataclass(eq=False, repr=False, kw_only=True)
class Definition:
    """What every kind has. The linker makes it, and the checker fills in `per`, `axes`, `uses` and `type`."""

    kind: ClassVar[str]  # the word for it in messages

    name: str
    place: Place
    origin: str  # the pack that wrote it
    prefix: str = ""
    title: str = ""
    clause: str = ""
    help: str = ""
    unit: str = ""
    per: list[str] = field(default_factory=list)  # tables and dimensions
    axes: list[str] = field(default_factory=list)  # the name of each label in a key
    conditions: list[Expression] = field(default_factory=list)  # all hold where the definition applies
    cases: list[tuple[Expression | None, Expression]] = field(default_factory=list)
    uses: dict[str, None] = field(default_factory=dict)
    type: Type | None = None
    margins: list[Margin] = field(default_factory=list)
    is_series: bool = False  # all years of its last axis are computed at once
    carried_along: str = ""  # the axis along which it uses its own earlier values
    stand_in: str = ""  # 'needed' or 'default', if another pack's definition may take its place

    def __getstate__(self) -> dict[str, object]:
        """A cached pack leaves out what the class has by default."""
        return {
            name: value
            for name, value in vars(self).items()
            if value not in ("", False) or not hasattr(type(self), name)
        }

    def __repr__(self) -> str:
        return f"<{self.kind} {self.name}>"

    @cached_property
    def short_name(self) -> str:
        return self.name.rpartition(".")[2]

    def expressions(self) -> Iterator[Expression]:
        """The expressions that decide the value."""
        yield from self.conditions
        for when, then in self.cases:
            yield from [when, then] if when else [then]


@dataclass(eq=False, repr=False, kw_only=True)
class Input(Definition):
    """A single value, an option or a column. Its `cases` hold its default, and its `conditions` when that applies."""

    kind = "input"
    spec: schema.InputSpec
    table: str = ""  # for a column
    fixed: bool = False  # a column of a reference table
    choices_from: str = ""  # the reference table whose keys are its choices
    claims: str = ""  # the figure that its values claim
    total_claims: str = ""  # the figure that its total row claims

    @property
    def is_option(self) -> bool:
        return self.name.startswith("options.")


@dataclass(eq=False, repr=False, kw_only=True)
class Figure(Definition):
    kind = "figure"
    spec: schema.FigureSpec
    table: str = ""  # where an importer computes what was a column
    credited: str = ""  # the figure for the part of it that can be credited


@dataclass(eq=False, repr=False, kw_only=True)
class Table(Definition):
    """Rows that a case gives."""

    kind = "table"
    fixed: ClassVar[bool] = False
    spec: schema.TableSpec
    columns: dict[str, Input | Figure] = field(default_factory=dict)
    statement: str = ""  # the reference table of the words in a financial statement
    due: list[str] = field(default_factory=list)  # the figures for the days on which a row's records start and stop

    @property
    def input_columns(self) -> dict[str, Input]:
        """The columns that a case gives: always the key, and never one that an importing pack computes."""
        return {name: column for name, column in self.columns.items() if isinstance(column, Input)}


@dataclass(eq=False, repr=False, kw_only=True)
class ReferenceTable(Table):
    """Rows that the pack gives, in its YAML or in a file beside it."""

    fixed = True
    spec: schema.ReferenceSpec
    file: Path | None = None


@dataclass(eq=False, repr=False, kw_only=True)
class Constant(Definition):
    kind = "constant"
    spec: schema.ConstantSpec


@dataclass(eq=False, repr=False, kw_only=True)
class Dimension(Definition):
    kind = "dimension"
    spec: schema.DimensionSpec


@dataclass(eq=False, repr=False, kw_only=True)
class Equation(Definition):
    kind = "equation"
    spec: schema.EquationSpec


@dataclass(eq=False, repr=False, kw_only=True)
class Rule(Definition):
    kind = "rule"
    spec: schema.RuleSpec
    gate: str = ""  # none for a rule that raises a finding
    reason: Expression | None = None
    otherwise: Expression | None = None
    tonnes: Expression | None = None
    advice: Expression | None = None  # a remedy that no search could find
    advice_when: Expression | None = None


@dataclass(eq=False, repr=False, kw_only=True)
class Gate(Definition):
    kind = "gate"
    spec: schema.GateSpec
    summary: Expression | None = None  # its line on the first screen, once it has passed


@dataclass(eq=False, repr=False, kw_only=True)
class Interpretation(Definition):
    """An interpretation that leaves no choice. One that does is an option, and so an `Input`."""

    kind = "reading"
    spec: schema.InterpretationSpec
    affects: list[str] = field(default_factory=list)


@dataclass(eq=False)
class SectionBlock:
    """A block of a section, with its expressions parsed and the names that it lists resolved."""

    spec: schema.BlockSpec
    when: Expression | None = None
    text: Expression | None = None
    rows: Expression | None = None
    main_rows: Expression | None = None
    across: Expression | None = None
    heading: Expression | None = None
    cell: Expression | None = None
    columns: list[Expression] = field(default_factory=list)
    total: list[Expression] = field(default_factory=list)
    figures: list[str] = field(default_factory=list)
    equations: list[str] = field(default_factory=list)
    chart: list[str] = field(default_factory=list)
    sections: list[str] = field(default_factory=list)
    gates: list[str] = field(default_factory=list)


@dataclass(eq=False, repr=False, kw_only=True)
class Section(Definition):
    kind = "section"
    spec: schema.SectionSpec
    blocks: list[SectionBlock] = field(default_factory=list)


@dataclass(eq=False, repr=False, kw_only=True)
class Outline(Definition):
    """A kind of document, as a list of sections."""

    kind = "document"
    spec: schema.DocumentSpec
    cover: list[str] = field(default_factory=list)
    sections: list[str] = field(default_factory=list)


@dataclass(eq=False)
class FlowStep:
    """A step of a flow, with its texts parsed and the names that it lists resolved."""

    spec: schema.StepSpec
    shows: list[Expression] = field(default_factory=list)
    names: list[str] = field(default_factory=list)  # its rules, its figure or its chart


@dataclass(eq=False, repr=False, kw_only=True)
class Flow(Definition):
    """The order and the wording in which a chart shows rules and cases."""

    kind = "flow"
    spec: schema.FlowSpec
    steps: dict[Text, FlowStep] = field(default_factory=dict)
    calculates: list[str] = field(default_factory=list)


VALUED = (Input, Constant, Figure, Rule, Gate)  # the kinds that have a value for a case
