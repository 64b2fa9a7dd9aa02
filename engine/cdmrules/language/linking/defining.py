"""Turns each entry of a pack's YAML into units, fields or definitions."""

import re
from collections.abc import Callable
from pathlib import Path

from cdmrules.common.problems import Faults, Place, Refusal, suggest
from cdmrules.common.yamlfile import Map, Text, Yaml, located
from cdmrules.language import definitions
from cdmrules.language.definitions import (
    POSITION,
    Definition,
    Input,
    Interpretation,
    Outline,
    ReferenceTable,
    Section,
    Table,
)
from cdmrules.language.linking.names import check_name, decimal
from cdmrules.language.linking.parsing import DefinitionParser
from cdmrules.language.pack import Pack
from cdmrules.language.source import schema
from cdmrules.language.source.validation import validate
from cdmrules.language.units import Unit

# For each section: the kind of definition, its model, and the namespace of its names.
_SECTIONS: dict[str, tuple[Callable[..., Definition], type[schema.Spec], str]] = {
    "inputs": (Input, schema.InputSpec, ""),
    "tables": (Table, schema.TableSpec, ""),
    "references": (ReferenceTable, schema.ReferenceSpec, ""),
    "interpretations": (Interpretation, schema.InterpretationSpec, "readings."),
    "constants": (definitions.Constant, schema.ConstantSpec, ""),
    "dimensions": (definitions.Dimension, schema.DimensionSpec, ""),
    "equations": (definitions.Equation, schema.EquationSpec, ""),
    "figures": (definitions.Figure, schema.FigureSpec, ""),
    "gates": (definitions.Gate, schema.GateSpec, "gates."),
    "rules": (definitions.Rule, schema.RuleSpec, ""),
    "flows": (definitions.Flow, schema.FlowSpec, "flows."),
    "sections": (Section, schema.SectionSpec, "sections."),
    "documents": (Outline, schema.DocumentSpec, "documents."),
}


class Definer:
    """Adds the entries of the pack `origin` under one prefix. All packs that are linked share `fields`."""

    def __init__(self, pack: Pack, origin: str, prefix: str, fields: dict[str, Yaml], faults: Faults) -> None:
        self.pack, self.origin, self.prefix, self.fields, self.faults = pack, origin, prefix, fields, faults

    def add(self, section: str, member: Text, body: Yaml) -> list[Definition]:
        if section == "units":
            self._add_unit(member, body)
            return []
        if section == "fields":
            self.fields[member] = self._expand(body)
            return []
        return self._define(section, member, body)

    def _add_unit(self, name: Text, body: Yaml) -> None:
        spec, units = validate(schema.UnitSpec, body or Map(), name, name.place, self.faults), self.pack.units
        if spec is None:
            return
        unit = Unit(powers=((str(name), 1),))
        if spec.size:
            size, _, base = spec.size.partition(" ")
            if (scale := decimal(size)) <= 0:
                raise Refusal("a unit's size must be above zero.", "Write it like: 0.001 t.")
            known = units.parse(base)
            unit = Unit(scale * known.scale, known.powers, decimal(spec.offset))
        units.define(name, unit, spec.exact_case)
        if spec.measured_in:
            units.measured_in[str(name)] = units.parse(spec.measured_in)
        units.declared.append(str(name))
        for other in spec.also:
            units.define(other, unit)
        for other in spec.also_exactly:
            units.define(other, unit, exact_case=True)
        for word in spec.loosely:
            units.doubt(word, str(name))
        if spec.currency:
            units.currencies.add(unit)

    def _expand(self, body: Yaml, **inherited: str) -> Yaml:
        """An input with the settings of the field that it is `like`."""
        if not isinstance(body, Map):
            return body
        like = body.get("like")
        field = Map() if like is None else self.fields.get(str(like))
        if not isinstance(field, Map):
            raise Refusal(f"'{like}' is not a known field.", suggest(str(like), self.fields))
        merged = located(inherited, body.place)
        merged.update({**field, **body})
        merged.pop("like", None)
        return merged

    def _define(self, section: str, member: Text, body: Yaml) -> list[Definition]:
        kind, model, space = _SECTIONS[section]
        check_name(member, is_key_of_a_case=kind in (Input, Table, ReferenceTable))
        spec = validate(model, self._expand(body) if kind is Input else body, member, member.place, self.faults)
        if spec is None:
            return []
        if isinstance(spec, schema.InterpretationSpec) and spec.choices:
            return [self._register(Input, f"options.{member}", _option(spec), member.place)]
        if getattr(spec, "stand_in", None) and space + self.prefix + member in self.pack.definitions:
            return []
        definition = self._register(kind, space + self.prefix + member, spec, member.place)
        if isinstance(definition, Table):
            self._add_columns(definition)
            if isinstance(definition, ReferenceTable) and definition.spec.file:
                self._add_file(definition, definition.spec.file)
            return [definition, *definition.columns.values()]
        return [definition]

    def _register(self, kind: Callable[..., Definition], name: str, spec: schema.Spec, place: Place) -> Definition:
        first = self.pack.definitions.get(name)
        gives_way = first and (kind in (Outline, Section) or first.stand_in)
        if first and not (gives_way and first.origin != self.origin):
            raise Refusal(f"this name is defined twice; it is also at {first.place.short}.", "Rename or remove one.")
        described = {part: getattr(spec, part, "") for part in ("title", "clause", "help", "unit")}
        described["stand_in"] = getattr(spec, "stand_in", None) or ""
        definition = kind(spec=spec, name=name, place=place, origin=self.origin, prefix=self.prefix, **described)
        self.pack.definitions[name] = definition
        DefinitionParser(definition, self.faults).parse()
        return definition

    def _add_columns(self, table: Table) -> None:
        columns = dict(table.spec.columns)
        if not table.spec.key:
            numbering = {POSITION: {"title": "Row", "type": "text", "numbered": "true"}}
            columns = {**located(numbering, table.place), **columns}
        table.axes = [str(column) for column in table.spec.key] or [POSITION]
        for axis in table.axes:
            if axis not in columns:
                raise Refusal(f"the key '{axis}' is not a column.", suggest(axis, columns))
        for name, body in columns.items():
            with self.faults.at(name.place, f"{table.name}.{name}"):
                self._add_column(table, name, body)

    def _add_column(self, table: Table, name: Text, body: Yaml) -> None:
        spec = validate(schema.InputSpec, self._expand(body, clause=table.clause), name, name.place, self.faults)
        if spec is None:
            return
        if name in table.axes and spec.many:
            raise Refusal("a key column holds one label.", "Remove 'many'.")
        self._register(Input, f"{table.name}.{name}", spec, name.place)
        column = table.columns[str(name)] = self.pack.get(Input, f"{table.name}.{name}")
        column.table, column.per, column.axes, column.fixed = table.name, [table.name], table.axes, table.fixed

    def _add_file(self, table: ReferenceTable, name: str) -> None:
        files = self.pack.files[self.origin]
        path: Path = files[0].parent / name  # beside the manifest
        if not re.fullmatch(r"\w[\w.-]*\.csv", name) or path.is_symlink():
            raise Refusal("a reference table's file must be a CSV file in the pack's folder.", "Give its name alone.")
        table.file = path
        files.append(path)


def _option(spec: schema.InterpretationSpec) -> schema.InputSpec:
    if spec.default not in spec.choices:
        raise Refusal("the default must be one of the choices.", suggest(spec.default or "", spec.choices))
    return schema.InputSpec(
        title=spec.title,
        clause=spec.clause,
        help=spec.reason,
        type="choice",
        choices=spec.choices,
        default=spec.default,
    )
