"""Applies what an import says about the definitions that it brought."""

from cdmrules.common.problems import Faults, suggest
from cdmrules.common.yamlfile import Text
from cdmrules.language.definitions import Definition, Equation, Figure, Flow, Gate, Input, Outline, Rule, Section, Table
from cdmrules.language.linking.parsing import parse_expression
from cdmrules.language.pack import Pack
from cdmrules.language.source import schema


class Import:
    """`outer` is the importer's prefix, and `inner` that of what it imports."""

    def __init__(self, pack: Pack, spec: schema.ImportSpec, outer: str, faults: Faults) -> None:
        self.pack, self.spec, self.outer, self.faults = pack, spec, outer, faults
        self.inner = outer + (f"{spec.prefix}." if spec.prefix else "")
        self.brought: dict[str, Definition] = {}

    def adapt(self, brought: list[Definition]) -> list[Definition]:
        """Gives the definitions that stay in the pack."""
        self.brought = {definition.name: definition for definition in brought}
        for name in self.spec.shares:
            if definition := self._find(name, (Input, Table)):
                self._share(name, definition)
        for name, source in self.spec.replace.items():
            if definition := self._find(name, (Input, Figure)):
                self._replace(name, definition, source)
        for name, clause in self.spec.clauses.items():
            if definition := self._find(name, (Figure, Input, Rule, Table, Equation)):
                definition.clause = f"{clause}; {definition.clause}"
        for definition in self.brought.values() if self.spec.cites else ():
            definition.clause = "; ".join(self.spec.cites.get(own, own) for own in definition.clause.split("; "))
        self._join_gates()
        for definition in self.brought.values():
            if self.spec.when and isinstance(definition, Rule | Section | Flow):
                definition.conditions.insert(
                    0, parse_expression(self.spec.when, self.outer, definition.name, self.faults)
                )
        return [d for d in self.brought.values() if self.pack.definitions.get(d.name) is d]

    def _find(self, name: Text, kinds: tuple[type[Definition], ...], space: str = "") -> Definition | None:
        known = [n.removeprefix(space + self.inner) for n, d in self.brought.items() if isinstance(d, kinds)]
        if name in known:
            return self.brought[space + self.inner + name]
        self.faults.add(name.place, f"'{self.spec.pack}' has no {kinds[0].kind} '{name}'.", suggest(name, known))
        return None

    def _share(self, name: Text, definition: Definition) -> None:
        """The importer's input or table of the same name takes the place of this one."""
        if not self.spec.prefix or self.pack.table_of(definition.name):
            cause = "only a whole input or table can be shared, and only under a prefix."
            self.faults.add(name.place, cause, "Give the import 'as:', and name no single column.")
            return
        self.pack.shared[definition.name] = self.outer + name
        for own in [definition, *(definition.columns.values() if isinstance(definition, Table) else ())]:
            self.pack.definitions.pop(own.name, None)

    def _replace(self, name: Text, definition: Definition, source: Text) -> None:
        if isinstance(definition, Input):
            if definition.short_name in definition.axes:
                self.faults.add(name.place, f"'{name}' is a key, and cannot be replaced.", "Remove this line.")
                return
            definition = self._as_figure(definition)
        definition.place = source.place
        definition.cases = [(None, parse_expression(source, self.outer, definition.name, self.faults))]

    def _as_figure(self, given: Input) -> Figure:
        figure = Figure(
            spec=schema.FigureSpec(title=given.title, clause=given.clause, format="", working=True),
            name=given.name,
            place=given.place,
            origin=given.origin,
            prefix=given.prefix,
            title=given.title,
            clause=given.clause,
            unit=given.unit,
            per=given.per,
            axes=given.axes,
            table=given.table,
        )
        self.pack.definitions[given.name] = self.brought[given.name] = figure
        if given.table:
            self.pack.get(Table, given.table).columns[given.short_name] = figure
        return figure

    def _join_gates(self) -> None:
        """Moves rules to the importer's gates. Under a prefix, the other gates and the documents stay behind."""
        found = {name: self._find(name, (Gate,), "gates.") for name in self.spec.gates}
        targets = {gate.name: f"gates.{self.outer}{self.spec.gates[name]}" for name, gate in found.items() if gate}
        for definition in self.brought.values():
            match definition:
                case Gate() | Outline() if self.spec.prefix or definition.name in targets:
                    del self.pack.definitions[definition.name]
                case Rule() if definition.gate in targets:
                    definition.gate = targets[definition.gate]
                case Rule() if self.spec.prefix:
                    definition.gate = ""  # the importer may still use the rule's outcome in rules of its own
