"""The columns that a table can be written with."""

from typing import TYPE_CHECKING

from cdmrules.inputs.parsing.measures import MONEY
from cdmrules.inputs.parsing.quantities import is_numeric
from cdmrules.inputs.records.estimates import SUBSTITUTE
from cdmrules.inputs.records.spans import DATING
from cdmrules.language.definitions import ReferenceTable, Table
from cdmrules.language.units import Units

if TYPE_CHECKING:
    from cdmrules.inputs.layout.vocabulary import Vocabulary


class Columns:
    def __init__(self, table: Table) -> None:
        self.table, self.inputs = table, table.input_columns
        self.has_years = "year" in table.axes and self.inputs["year"].spec.type == "year"
        extra = ["source"]
        if self.has_years:
            extra += ["from", "to"]
        if table.spec.records:
            extra += DATING
        if table.spec.records == "periods" and table.spec.period:
            extra.append(SUBSTITUTE)
        self.extra = [name for name in dict.fromkeys(extra) if name not in self.inputs]  # which the pack does not name
        specs = {name: column.spec for name, column in self.inputs.items()}
        self.amounts = [name for name, spec in specs.items() if spec.roll_up == "sum"]  # they add up over rows
        # The labels that a user is free to choose, and the other columns that sort rows into kinds.
        self.naming = [axis for axis in table.axes if specs[axis].type == "text" or specs[axis].open]
        self.kinds = [n for n, spec in specs.items() if spec.type in ("text", "choice") and n not in table.axes]
        self.has_spans = "from" in table.axes  # rows whose years overlap, as cash flows do
        self.has_signs = any(specs[name].min is None and specs[name].above is None for name in self.amounts[:1])

    @property
    def names(self) -> list[str]:
        return [*self.inputs, *self.extra]

    @property
    def labels(self) -> list[str]:
        """The columns that name or date a row."""
        return [*self.table.axes, *(name for name in self.extra if name not in ("source", SUBSTITUTE))]

    def vocabulary(self, units: Units) -> "Vocabulary":
        from cdmrules.inputs.layout.vocabulary import Vocabulary  # only a file has headings

        vocabulary = Vocabulary(units, numeric={name for name, column in self.inputs.items() if is_numeric(column)})
        vocabulary.naming = [] if isinstance(self.table, ReferenceTable) else self.naming
        vocabulary.amounts, vocabulary.is_statement = self.amounts, bool(self.table.statement)
        vocabulary.usual = [
            name
            for name, column in self.inputs.items()
            if not (column.spec.optional or column.cases or name in self.table.axes)
        ]
        specs = {name: column.spec for name, column in self.inputs.items()}
        vocabulary.optional = {n for n, spec in specs.items() if spec.optional or spec.numbered or spec.default}
        vocabulary.splitting = [str(self.table.spec.split_by)] if self.table.spec.split_by else []
        worded = (name for name in vocabulary.usual if specs[name].type in ("text", "choice", "boolean"))
        vocabulary.describing = [*worded, *vocabulary.splitting]
        vocabulary.is_log = self.table.spec.records == "events"
        vocabulary.declared = {name: self.inputs[name].unit for name in vocabulary.numeric}
        vocabulary.money = {name for name, column in self.inputs.items() if column.spec.any_unit == MONEY}
        if vocabulary.money & set(self.amounts):
            vocabulary.details = {name for name in vocabulary.numeric if self.inputs[name].spec.optional}
        for name in self.inputs:  # a column's own name beats another's title
            vocabulary.add(name)
        for name, column in self.inputs.items():
            vocabulary.add(name, column.title, *column.spec.also)
        for name in self.extra:
            vocabulary.add(name, *DATING.get(name, ()))
        return vocabulary
