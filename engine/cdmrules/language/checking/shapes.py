"""What can be settled without following formulas: axes, gates, and the settings of inputs."""

from cdmrules.common.problems import Refusal, suggest
from cdmrules.common.yamlfile import Text
from cdmrules.language.checking.names import find
from cdmrules.language.definitions import (
    Constant,
    Definition,
    Dimension,
    Figure,
    Gate,
    Input,
    ReferenceTable,
    Rule,
    Table,
)
from cdmrules.language.linking.names import decimal
from cdmrules.language.pack import Pack


def shape(pack: Pack, definition: Definition) -> None:
    pack.units.parse(definition.unit)
    if isinstance(definition, Figure | Rule):
        _add_axes(pack, definition)
    if isinstance(definition, Figure) and definition.spec.series:
        definition.is_series = True
    if len(set(definition.axes)) < len(definition.axes):
        raise Refusal("'per' names a dimension twice.", "A table brings the columns of its key with it.")
    for axis in definition.spec.once_per if isinstance(definition, Rule) else ():
        if axis not in definition.axes:
            raise Refusal(f"the rule is not per '{axis}'.", suggest(axis, definition.axes))
    match definition:
        case Rule(gate=gate) if gate:
            find(pack, gate.removeprefix("gates."), "", (Gate,), "gates.")
        case Gate() if not pack.rules_of(definition.name):
            raise Refusal("no rule belongs to this gate, so it could never fail.", "Give a rule 'gate:' with its name.")
        case Figure(is_series=True) if not (definition.per and isinstance(pack[definition.per[-1]], Dimension)):
            raise Refusal("a series runs over a dimension.", "End 'per' with the dimension of the years.")
        case Table() if definition.spec.statement:
            _link_statement(pack, definition, definition.spec.statement)
        case Constant():
            decimal(definition.spec.value)
        case Input():
            _check_range(definition)
            _link_choices(pack, definition)
            _check_siblings(pack, definition)
            _link_claims(pack, definition)


def _add_axes(pack: Pack, definition: Figure | Rule) -> None:
    for name in definition.spec.per:
        over: Definition = find(pack, name, definition.prefix, (Dimension, Table))
        if isinstance(over, Table) and any(isinstance(pack[other], Table) for other in definition.per):
            raise Refusal("'per' names two tables.", "Name one table at most.")
        definition.per.append(over.name)
        definition.axes = definition.axes + (over.axes if isinstance(over, Table) else [over.short_name])


def _link_statement(pack: Pack, table: Table, name: str) -> None:
    words = find(pack, name, table.prefix, (ReferenceTable,))
    if not (
        {"role", "words"} <= set(words.columns) and {"item", "from"} <= set(table.axes) and "amount" in table.columns
    ):
        remedy = "Give it the keys item and from, and a column amount. Its table of words needs a role and words."
        raise Refusal("this table cannot be read as a statement.", remedy)
    table.statement = words.name


def _check_range(definition: Input) -> None:
    for bound in (definition.spec.min, definition.spec.max, definition.spec.above):
        if bound is not None:
            decimal(bound)


def _link_choices(pack: Pack, definition: Input) -> None:
    spec = definition.spec
    if (spec.type == "choice") != bool(spec.choices):
        raise Refusal("'choices' and 'type: choice' go together.", "Give both or neither.")
    if isinstance(spec.choices, Text):
        table = find(pack, spec.choices, definition.prefix, (Table,))
        if not table.fixed or len(table.axes) != 1 or table.name == definition.table:
            raise Refusal(f"'{spec.choices}' cannot supply choices.", "Name a reference table with one key.")
        definition.choices_from = table.name


def _check_siblings(pack: Pack, definition: Input) -> None:
    """The columns and inputs that its settings name."""
    spec = definition.spec
    columns = pack.get(Table, definition.table).columns if definition.table else {}
    for name in [spec.or_as, *(name.strip() for weight in spec.weights for name in weight.split("*"))]:
        column = columns.get(name)
        if name not in ("", "days") and not (isinstance(column, Input) and column.spec.type in ("number", "integer")):
            raise Refusal(f"'{name}' is not a column of numbers in this table.", suggest(name, columns))
    owner, dot, _ = definition.name.rpartition(".")
    for sibling in (spec.from_case[part] for part in ("by", "along") if part in spec.from_case):
        find(pack, owner + dot + sibling, "", (Input,))


def _link_claims(pack: Pack, definition: Input) -> None:
    if name := definition.spec.claims:
        definition.claims = find(pack, name, definition.prefix, (Figure,)).name
    if name := definition.spec.total_claims:
        definition.total_claims = find(pack, name, definition.prefix, (Figure,)).name
