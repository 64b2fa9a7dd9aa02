"""Gathers a pack and its imports into one set of definitions."""

import re
from fractions import Fraction
from pathlib import Path
from typing import Any

from cdmrules.common import limits
from cdmrules.common.problems import Faults, Place, Refusal, fault, suggest
from cdmrules.common.yamlfile import Map, Text, located
from cdmrules.language import syntax
from cdmrules.language.pack import POSITION, Definition, Expression, Pack
from cdmrules.language.source import schema
from cdmrules.language.source.library import PackSource, pack_folders, read_pack
from cdmrules.language.units import Unit

STANDARD = "standard"  # the units and document outlines that every pack starts from
RESERVED = ("format", "methodology", "name", "options", "scenarios", "claimed", "exact", "reading", "uncertainties")
_NAME = re.compile(r"[A-Za-z]\w*(\.[A-Za-z]\w*)*")
_DECIMAL = re.compile(r"-?\d{1,30}(\.\d{1,30})?(e-?\d{1,2}|/[1-9]\d{0,9})?")
# For each section: the kind of definition, its model, and the namespace of its names.
_KINDS: dict[str, tuple[str, type[schema.Spec], str]] = {
    "inputs": ("input", schema.InputSpec, ""),
    "tables": ("table", schema.TableSpec, ""),
    "references": ("table", schema.ReferenceSpec, ""),
    "interpretations": ("reading", schema.InterpretationSpec, "readings."),
    "constants": ("constant", schema.ConstantSpec, ""),
    "dimensions": ("dimension", schema.DimensionSpec, ""),
    "equations": ("equation", schema.EquationSpec, ""),
    "figures": ("figure", schema.FigureSpec, ""),
    "gates": ("gate", schema.GateSpec, "gates."),
    "rules": ("rule", schema.RuleSpec, ""),
    "sections": ("section", schema.SectionSpec, "sections."),
    "documents": ("document", schema.DocumentSpec, "documents."),
}


def decimal(text: str) -> Fraction:
    if not _DECIMAL.fullmatch(text):
        raise Refusal(f"'{text}' is not a number.", "Write digits with a decimal point, like 0.95.")
    return Fraction(text)


def link(name: str, search: tuple[Path, ...], asked_at: Place | None) -> Pack:
    return _Linker(name, search, asked_at).pack


class _Linker:
    def __init__(self, name: str, search: tuple[Path, ...], asked_at: Place | None) -> None:
        self.folders = pack_folders(search)
        self.sources: dict[str, PackSource] = {}
        self.fields: dict[str, Map] = {}
        self.done: set[tuple[str, str]] = set()
        self.faults = Faults()
        root = self._source(name, asked_at)
        self.pack = Pack(name, root.manifest, folder=root.folder, search=search)
        self._include(STANDARD, "", [], None)
        self._include(name, "", [], asked_at)
        self.faults.stop_if_any()
        # A pack's own definitions lead, so that its reports and forms follow its own order.
        self.pack.definitions = dict(sorted(self.pack.definitions.items(), key=lambda item: item[1].origin != name))

    def _source(self, name: str, asked_at: Place | None) -> PackSource:
        if name not in self.sources:
            self.sources[name] = read_pack(name, self.folders, asked_at)
        return self.sources[name]

    def _include(self, name: str, prefix: str, chain: list[str], asked_at: Place | None) -> list[Definition]:
        if name in chain:
            raise fault(asked_at, f"packs import each other: {' -> '.join([*chain, name])}.", "Remove one import.")
        if len(self.done) > limits.IMPORTS:
            raise fault(asked_at, f"this pack has more than {limits.IMPORTS} imports.", "Import fewer.")
        source = self._source(name, asked_at)
        library = source.manifest.library == "shared"
        prefix = "" if library else prefix
        if (name, prefix) in self.done:
            return []
        self.done.add((name, prefix))
        self.pack.manifests[name], self.pack.files[name] = source.manifest, list(source.files)
        imported = []
        for spec in source.manifest.imports:
            inner = prefix + (f"{spec.prefix}." if spec.prefix else "")
            added = self._include(str(spec.pack), inner, [*chain, name], spec.pack.place)
            self._adapt(spec, added, prefix, inner)
            imported += [definition for definition in added if self.pack.definitions.get(definition.name) is definition]
        own: list[Definition] = []
        for section, member, body in sorted(source.entries, key=lambda entry: entry[0] not in ("units", "fields")):
            with self.faults.at(member.place, member):
                if section == "units":
                    self._add_unit(member, body)
                elif section == "fields":
                    self.fields[member] = self._expand(body)
                else:
                    own += self._define(section, member, body, name, prefix)
        return [] if library else imported + own

    def _add_unit(self, name: Text, body: Any) -> None:
        if spec := schema.validate(schema.UnitSpec, body or Map(), name, name.place, self.faults):
            unit = Unit(powers=((str(name), 1),))
            if spec.size:
                size, _, base = spec.size.partition(" ")
                if (scale := decimal(size)) <= 0:
                    raise Refusal("a unit's size must be above zero.", "Write it like: 0.001 t.")
                known = self.pack.units.parse(base)
                unit = Unit(scale * known.scale, known.powers, decimal(spec.offset))
            self.pack.units.define(name, unit, spec.exact_case)
            if spec.measured_in:
                self.pack.units.measured_in[str(name)] = self.pack.units.parse(spec.measured_in)
            self.pack.units.declared.append(str(name))
            for other in spec.also:
                self.pack.units.define(other, unit)

    def _expand(self, body: Any, **inherited: Any) -> Any:
        """An input with the settings of the field that it is `like`."""
        if not isinstance(body, Map):
            return body
        like = body.get("like")
        if like is not None and not isinstance(self.fields.get(str(like)), Map):
            raise Refusal(f"'{like}' is not a known field.", suggest(str(like), self.fields))
        merged = located(inherited, body.place)
        merged.update({**(self.fields[like] if like else {}), **body})
        merged.pop("like", None)
        return merged

    def _define(self, section: str, member: Text, body: Any, origin: str, prefix: str) -> list[Definition]:
        kind, model, space = _KINDS[section]
        if not _NAME.fullmatch(member):
            raise Refusal("this is not a valid name.", "Use letters, digits and '_', and start with a letter.")
        if kind in ("input", "table") and member.partition(".")[0] in RESERVED:
            raise Refusal("every case uses this name already.", "Choose another.")
        spec = schema.validate(
            model, self._expand(body) if kind == "input" else body, member, member.place, self.faults
        )
        if spec is None:
            return []
        name = space + prefix + member
        if kind == "reading" and spec.choices:
            kind, name, spec = "input", f"options.{member}", _option(spec)
        definition = self._register(name, kind, spec, member.place, origin, prefix)
        return [definition, *(self._add_columns(definition) if kind == "table" else [])]

    def _register(self, name: str, kind: str, spec: Any, place: Place, origin: str, prefix: str) -> Definition:
        first = self.pack.definitions.get(name)
        replaces_outline = first and kind in ("document", "section") and first.origin != origin
        if first and not replaces_outline:
            raise Refusal(f"this name is defined twice; it is also at {first.place.short}.", "Rename or remove one.")
        definition = Definition(name, kind, spec, place, origin, prefix, spec.title)
        definition.clause, definition.unit = getattr(spec, "clause", ""), getattr(spec, "unit", "")
        self.pack.definitions[name] = definition
        self._parse(definition)
        return definition

    def _add_columns(self, table: Definition) -> list[Definition]:
        table.fixed = isinstance(table.spec, schema.ReferenceSpec)
        columns = dict(table.spec.columns)
        if not table.spec.key:
            numbering = {POSITION: {"title": "Row", "type": "text", "numbered": "true"}}
            columns = {**located(numbering, table.place), **columns}
        table.axes = [str(column) for column in table.spec.key] or [POSITION]
        for column in table.axes:
            if column not in columns:
                raise Refusal(f"the key '{column}' is not a column.", suggest(column, columns))
        for column, body in columns.items():
            with self.faults.at(column.place, f"{table.name}.{column}"):
                body = self._expand(body, clause=table.clause)
                if spec := schema.validate(schema.InputSpec, body, column, column.place, self.faults):
                    if column in table.axes and spec.many:
                        raise Refusal("a key column holds one label.", "Remove 'many'.")
                    made = self._register(
                        f"{table.name}.{column}", "input", spec, column.place, table.origin, table.prefix
                    )
                    made.table, made.per, made.axes, made.fixed = table.name, [table.name], table.axes, table.fixed
                    table.columns[str(column)] = made
        if table.fixed and table.spec.file:
            folder = self.sources[table.origin].folder
            if not re.fullmatch(r"\w[\w.-]*\.csv", table.spec.file) or (folder / table.spec.file).is_symlink():
                raise Refusal(
                    "a reference table's file must be a CSV file in the pack's folder.", "Give its name alone."
                )
            table.links["file"] = str(folder / table.spec.file)
            self.pack.files[table.origin].append(folder / table.spec.file)
        return list(table.columns.values())

    def _expression(self, source: Text, prefix: str, subject: str, form: str = "") -> Expression:
        node = syntax.Node("invalid")
        with self.faults.at(source.place, subject):
            text = f"[0 for {source}]" if form == "loop" else source
            node = syntax.parse_template(text) if form == "template" else syntax.parse(text)
        return Expression(source, prefix, node)

    def _parse(self, definition: Definition) -> None:
        spec, kind = definition.spec, definition.kind

        def read(source: Text, form: str = "") -> Expression:
            return self._expression(source, definition.prefix, definition.name, form)

        condition = {"input": "default_when", "section": "when"}.get(kind, "applies")
        if source := getattr(spec, condition, None):
            definition.conditions.append(read(source))
        if kind == "input" and spec.default:
            literal = spec.type in ("choice", "text") and not spec.many and not spec.default.startswith("=")
            source = located(spec.default.removeprefix("="), spec.default.place)
            constant = Expression(source, definition.prefix, syntax.Node("const", value=str(source)))
            definition.cases = [(None, constant if literal else read(source))]
        elif kind in ("figure", "equation"):
            if bool(spec.formula) == bool(spec.cases):
                raise Refusal("give either 'formula' or 'cases'.", "Keep exactly one of them.")
            if spec.cases and [case.when is None for case in spec.cases] != [False] * (len(spec.cases) - 1) + [True]:
                raise Refusal(
                    "each case needs 'when', except the last, which covers the rest.", "End with '- then: ...'."
                )
            cases = [(case.when, case.then) for case in spec.cases] or [(None, spec.formula)]
            definition.cases = [(read(when) if when else None, read(then)) for when, then in cases]
        elif kind == "dimension":
            definition.cases = [(None, read(spec.labels))]
        elif kind == "rule":
            if bool(spec.gate) == bool(spec.finding):
                raise Refusal("give either 'gate' or 'finding'.", "A rule decides a gate, or raises a finding.")
            definition.gate = f"gates.{definition.prefix}{spec.gate}" if spec.gate else ""
            definition.cases = [(None, read(spec.holds))]
            for part, form in (("reason", "template"), ("otherwise", "template"), ("tonnes", "")):
                if source := getattr(spec, part):
                    definition.parts[part] = read(source, form)
        elif kind == "section":
            forms = {"when": "", "rows": "loop", "across": "loop", "text": "template"}
            for index, block in enumerate(spec.blocks):
                if block.across and not (block.heading and block.cell):
                    raise Refusal("'across' needs 'heading' and 'cell'.", "Add them.")
                for part, form in (forms | {"heading": "template", "cell": "template"}).items():
                    if source := getattr(block, part):
                        definition.parts[index, part] = read(source, form)
                for part, sources in (("columns", block.columns.values()), ("total", block.total)):
                    for position, source in enumerate(sources):
                        definition.parts[index, part, position] = read(source, "template")

    def _adapt(self, spec: schema.ImportSpec, added: list[Definition], outer: str, inner: str) -> None:
        """Applies what an import says about the definitions that it brought."""
        by_name = {definition.name: definition for definition in added}

        def find(name: Text, kinds: tuple[str, ...], space: str = "") -> Definition | None:
            known = [n.removeprefix(space + inner) for n, d in by_name.items() if d.kind in kinds]
            if name not in known:
                self.faults.add(name.place, f"'{spec.pack}' has no {kinds[0]} '{name}'.", suggest(name, known))
            return by_name[space + inner + name] if name in known else None

        for name, source in spec.replace.items():
            if definition := find(name, ("input", "figure")):
                if definition.kind == "input":
                    owner = by_name.get(definition.table)
                    if owner and definition.short_name in owner.axes:
                        self.faults.add(name.place, f"'{name}' is a key, and cannot be replaced.", "Remove this line.")
                        continue
                    definition.kind, definition.conditions = "figure", []
                    definition.spec = schema.FigureSpec(
                        title=definition.title, clause=definition.clause, format="", working=True
                    )
                definition.place = source.place
                definition.cases = [(None, self._expression(source, outer, definition.name))]
        for name, clause in spec.clauses.items():
            if definition := find(name, ("figure", "input", "rule", "table", "equation")):
                definition.clause = f"{clause}; {definition.clause}"
        gates = {gate.name: target for name, target in spec.gates.items() if (gate := find(name, ("gate",), "gates."))}
        for definition in added:
            if definition.kind == "gate" and (spec.prefix or definition.name in gates):
                del self.pack.definitions[definition.name]
            if definition.kind == "document" and spec.prefix:
                del self.pack.definitions[definition.name]
            if definition.kind == "rule" and definition.gate in gates:
                definition.gate = f"gates.{outer}{gates[definition.gate]}"
            elif definition.kind == "rule" and definition.gate and spec.prefix:
                definition.gate = ""  # the importer may still use the rule's outcome in rules of its own
            if spec.when and definition.kind in ("rule", "section"):
                definition.conditions.insert(0, self._expression(spec.when, outer, definition.name))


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
