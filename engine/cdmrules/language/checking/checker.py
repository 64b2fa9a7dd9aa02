"""Resolves names, lines up dimensions, and checks types and units."""

from cdmrules.common import limits
from cdmrules.common.problems import Faults, InputError, Refusal, suggest
from cdmrules.common.yamlfile import Text
from cdmrules.language.graph import cycle_problem
from cdmrules.language.linking.linker import decimal
from cdmrules.language.pack import Definition, Expression, Pack, Type
from cdmrules.language.syntax import COMPARISONS, Node
from cdmrules.language.types import (
    ANY,
    BOOLEAN,
    DATE,
    PLAIN,
    SIGNATURES,
    SPECIAL,
    TEXT,
    ZERO,
    describe,
    expect,
    item_of,
    list_of,
    pair_of,
    unify,
)
from cdmrules.language.units import ONE

Scope = dict[str, Type]
VALUED = ("input", "constant", "figure", "rule", "gate")


def check(pack: Pack) -> None:
    _Checker(pack).run()


class _Checker:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.faults = Faults()
        self.open: list[Definition] = []
        self.depth: dict[str, int] = {}
        self.prefix = ""

    def run(self) -> None:
        for definition in self.pack.definitions.values():
            with self.faults.at(definition.place, definition.name):
                self._shape(definition)
        self.faults.stop_if_any()
        for definition in self.pack.definitions.values():
            self._type_of(definition)
        for definition in self.pack.definitions.values():
            self._check_texts(definition)
        manifest = self.pack.manifest
        for name in [*manifest.headline, *([manifest.result] if manifest.result else [])]:
            with self.faults.at(name.place, "the manifest"):
                expect(self._type_of(self._find(name, "", ("figure",))), "number")
        if manifest.materiality:
            with self.faults.at(manifest.materiality.place, "the manifest"):
                if len(self._find(manifest.materiality, "", ("equation",)).spec.takes) != 1:
                    raise Refusal("the materiality equation takes one figure.", "Let it take a year's claim.")
        self.faults.stop_if_any()

    def _lookup(self, name: str, prefix: str, space: str = "") -> Definition | None:
        """A name means the pack's own definition, else a library's or an option."""
        found = self.pack.definitions.get(space + prefix + name)
        shared = self.pack.definitions.get(space + name) if found is None else None
        is_shared = shared and (shared.is_option or self.pack.manifests[shared.origin].library == "shared")
        return shared if is_shared else found

    def _find(self, name: str, prefix: str, kinds: tuple[str, ...], space: str = "", *others: str) -> Definition:
        found = self._lookup(name, prefix, space)
        if found is None or found.kind not in kinds:
            known = [d.name.removeprefix(space + prefix) for d in self.pack.of_kind(*kinds)]
            noun = kinds[0] if len(kinds) < 3 else "name"
            raise Refusal(f"'{name}' is not a known {noun}.", suggest(name, [*others, *known]))
        return found

    def _shape(self, definition: Definition) -> None:
        """What can be settled without following formulas: axes, gates, and the settings of inputs."""
        spec = definition.spec
        self.pack.units.parse(definition.unit)
        for name in getattr(spec, "per", []):
            over = self._find(name, definition.prefix, ("dimension", "table"))
            if over.kind == "table" and any(self.pack[other].kind == "table" for other in definition.per):
                raise Refusal("'per' names two tables.", "Name one table at most.")
            definition.per.append(over.name)
            definition.axes = definition.axes + (over.axes if over.kind == "table" else [over.short_name])
        if len(set(definition.axes)) < len(definition.axes):
            raise Refusal("'per' names a dimension twice.", "A table brings the columns of its key with it.")
        if definition.gate:
            self._find(definition.gate.removeprefix("gates."), "", ("gate",), "gates.")
        if definition.kind == "gate" and not self.pack.rules_of(definition.name):
            raise Refusal("no rule belongs to this gate, so it could never fail.", "Give a rule 'gate:' with its name.")
        if definition.kind == "constant":
            decimal(spec.value)
        if definition.kind == "input":
            self._shape_input(definition)

    def _shape_input(self, definition: Definition) -> None:
        spec = definition.spec
        for bound in (spec.min, spec.max, spec.above):
            if bound is not None:
                decimal(bound)
        if (spec.type == "choice") != bool(spec.choices):
            raise Refusal("'choices' and 'type: choice' go together.", "Give both or neither.")
        if isinstance(spec.choices, Text):
            table = self._find(spec.choices, definition.prefix, ("table",))
            if not table.fixed or len(table.axes) != 1 or table.name == definition.table:
                raise Refusal(f"'{spec.choices}' cannot supply choices.", "Name a reference table with one key.")
            definition.links["choices"] = table.name
        siblings = self.pack[definition.table].columns if definition.table else {}
        for column in [spec.or_as, *(name.strip() for weight in spec.weights for name in weight.split("*"))]:
            if column not in ("", "days") and (
                column not in siblings or getattr(siblings[column].spec, "type", "") not in ("number", "integer")
            ):
                raise Refusal(f"'{column}' is not a column of numbers in this table.", suggest(column, siblings))
        for sibling in (spec.from_case[part] for part in ("by", "along") if part in spec.from_case):
            owner, dot, _ = definition.name.rpartition(".")
            self._find(owner + dot + sibling, "", ("input",))
        for part in ("claims", "total_claims"):
            if name := getattr(spec, part):
                definition.links[part] = self._find(name, definition.prefix, ("figure",)).name

    def _type_of(self, definition: Definition) -> Type:
        if self.open:
            self.open[-1].uses[definition.name] = None
        if definition in self.open:
            self.faults.append(cycle_problem(self.open[self.open.index(definition) :]))
            return ANY
        if definition.type is None:
            self._check_depth(definition, len(self.open))
            self.open.append(definition)
            definition.type = ANY
            with self.faults.at(definition.place, definition.name):
                definition.type = self._infer_definition(definition)
            self.open.pop()
            self.depth[definition.name] = 1 + max((self.depth.get(name, 0) for name in definition.uses), default=0)
            self._check_depth(definition, self.depth[definition.name])
        return definition.type

    def _check_depth(self, definition: Definition, depth: int) -> None:
        if depth > limits.DEPENDENCY_DEPTH:
            cause = f"definitions build on each other more than {limits.DEPENDENCY_DEPTH} deep."
            raise InputError(Refusal(cause, "Shorten the chain.").at(definition.place, definition.name))

    def _declared(self, definition: Definition) -> Type:
        spec = definition.spec
        closed = frozenset(spec.choices) if isinstance(spec.choices, dict) and not spec.open else None
        types = {"boolean": BOOLEAN, "date": DATE, "text": TEXT, "choice": Type("text", choices=closed)}
        single = types.get(spec.type) or Type("number", self.pack.units.parse(definition.unit))
        return list_of(single) if spec.many else single

    def _scope(self, definition: Definition) -> Scope:
        scope: Scope = {}
        for over in (self.pack[name] for name in definition.per):
            if over.kind == "table":
                scope["row"] = Type("row", table=over.name)
                scope |= {axis: self._declared(over.columns[axis]) for axis in over.axes}
            else:
                scope[over.short_name] = item_of(self._type_of(over))
        if definition.kind == "equation":
            kinds = {"boolean": BOOLEAN, "text": TEXT, "date": DATE}
            for name, unit in definition.spec.takes.items():
                scope[name] = kinds.get(unit) or Type("number", self.pack.units.parse(unit))
        return scope

    def _infer_definition(self, definition: Definition) -> Type:
        kind, unit = definition.kind, self.pack.units.parse(definition.unit)
        if kind == "table":
            return list_of(Type("row", table=definition.name))
        if kind == "constant":
            return Type("number", unit)
        if kind in ("section", "document", "reading"):
            return ANY
        scope = self._scope(definition)
        for condition in definition.conditions:
            self._check(definition, condition, scope, BOOLEAN)
        if kind == "gate":
            for rule in self.pack.rules_of(definition.name):
                self._type_of(rule)
            return BOOLEAN
        if definition.gate:
            gate = self.pack[definition.gate]
            if gate.conditions:
                # A rule applies only where its gate does; the gate checks that condition for itself.
                definition.conditions = gate.conditions + definition.conditions
                self._check(definition, gate.conditions[0], {}, BOOLEAN)
        result = BOOLEAN if kind == "rule" else self._declared(definition) if kind == "input" else ANY
        for when, then in definition.cases:
            if when:
                self._check(definition, when, scope, BOOLEAN)
            result = self._check(definition, then, scope, result)
        if kind == "input":
            return self._declared(definition)
        if kind == "dimension":
            expect(item_of(result), "number", "text", "date")
        inner = result.parts[-1] if result.kind in ("list", "map") else result
        if inner.kind == "number" and inner.unit and inner.unit != unit:
            declared = definition.unit or "no unit"
            raise Refusal(
                f"the formula gives {inner.unit}, but {declared} is declared.",
                "Correct the unit, or convert with a constant that has one.",
            )
        return Type("number", unit) if result.kind == "number" else result

    def _check(self, owner: Definition, expression: Expression, scope: Scope, wanted: Type = ANY) -> Type:
        outer, self.prefix = self.prefix, expression.prefix
        result = wanted
        with self.faults.at(expression.source.place, owner.name):
            result = unify(wanted, self._infer(expression.node, scope))
        self.prefix = outer
        return result

    def _check_texts(self, definition: Definition) -> None:
        """Reasons and sections may speak of anything, so they come last and add no edges."""
        spec = definition.spec
        scopes: dict[tuple[object, str], Scope] = {}
        for part, expression in definition.parts.items():
            if definition.kind == "rule":
                self._check(definition, expression, self._scope(definition), ZERO if part == "tonnes" else ANY)
                continue
            loops = {"columns": ["rows"], "heading": ["across"], "cell": ["rows", "across"]}.get(part[1], [])
            scope = {name: type_ for loop in loops for name, type_ in scopes.get((part[0], loop), {}).items()}
            before = len(self.faults)
            self._check(definition, expression, scope, BOOLEAN if part[1] == "when" else ANY)
            if part[1] in ("rows", "across"):
                scopes[part] = self._loop_scope(expression, is_sound=len(self.faults) == before)
        names: list[tuple[Text, tuple[str, ...], str]] = []
        if definition.kind == "section":
            for condition in definition.conditions:
                self._check(definition, condition, {}, BOOLEAN)
            for block in spec.blocks:
                names += [(name, VALUED, "") for name in block.figures]
                names += [(name, ("figure", "equation"), "") for name in block.equations]
                names += [(name, ("figure",), "") for name in block.chart]
                names += [(name, ("section",), "sections.") for name in block.sections]
                names += [(name, ("gate",), "gates.") for name in block.rules if not definition.prefix]
        elif definition.kind == "document":
            names = [(name, ("section",), "sections.") for name in spec.sections]
        elif definition.kind == "reading":
            names = [(name, (*VALUED, "equation"), "") for name in spec.affects]
        for name, kinds, space in names:
            with self.faults.at(name.place, definition.name):
                definition.links[space + name] = self._find(name, definition.prefix, kinds, space).name

    def _loop_scope(self, expression: Expression, is_sound: bool) -> Scope:
        scope: Scope = {}
        node, self.prefix = expression.node, expression.prefix
        while node.op == "each":
            scope[node.value[0]] = item_of(self._infer(node.args[0], scope)) if is_sound else ANY
            node = node.args[2]
        return scope

    def _infer(self, node: Node, scope: Scope) -> Type:
        op = node.op
        if op == "const":
            if isinstance(node.value, bool | str):
                return BOOLEAN if isinstance(node.value, bool) else Type("text", choices=frozenset([node.value]))
            return PLAIN if node.value else ZERO
        if op in ("name", "index"):
            self._resolve(node, scope)
            op = node.op
        if op in ("var", "cell", "table", "column", "attr", "entry"):
            return self._infer_reference(node, scope)
        if op in ("call", "equation"):
            return self._infer_call(node, scope)
        if op == "each":
            inner = {**scope, node.value[0]: item_of(self._infer(node.args[0], scope))}
            expect(self._infer(node.args[1], inner), "boolean")
            item = self._infer(node.args[2], inner)
            return item if node.value[1] else list_of(item)
        return self._infer_operator(node, [self._infer(arg, scope) for arg in node.args])

    def _resolve(self, node: Node, scope: Scope) -> None:
        """Turns a name, with or without labels, into what it stands for."""
        base, labels = (node.args[0], node.args[1:]) if node.op == "index" else (node, [])
        if base.op != "name" or (labels and base.value.partition(".")[0] in scope):
            node.op = "entry"
            return
        head, _, last = base.value.rpartition(".")
        found = None if base.value.partition(".")[0] in scope else self._lookup(base.value, self.prefix)
        if base.value in scope:
            node.op = "var"
        elif found is None and head and (head.partition(".")[0] in scope or self._is_value(head)):
            node.op, node.args, node.value = "attr", [Node("name", value=head)], last
        else:
            found = self._find(base.value, self.prefix, (*VALUED, "table", "dimension"), "", *scope)
            if found.kind == "dimension":
                raise Refusal(f"this is not per {base.value}.", f"Add 'per: [{base.value}]', or loop over its labels.")
            if found.kind != "table" and not found.axes and labels:
                node.op = "entry"
                return
            node.op, node.value = "table" if found.kind == "table" else "cell", found.name
            node.args = labels or ([] if found.kind == "table" else self._line_up(found, scope))

    def _is_value(self, name: str) -> bool:
        found = self._lookup(name, self.prefix)
        return found is not None and found.kind == "figure"

    def _line_up(self, target: Definition, scope: Scope) -> list[Node]:
        labels = []
        for over in (self.pack[name] for name in target.per):
            if over.kind == "table" and scope.get("row", ANY).table == over.name:
                labels.append("row")
            else:
                labels += over.axes if over.kind == "table" else [over.short_name]
        if absent := [label for label in labels if label not in scope]:
            raise Refusal(
                f"the dimensions clash: '{target.name}' is per {', '.join(target.axes)}, "
                f"and there is no {absent[0]} here.",
                f"Add it to 'per', pick one as in {target.short_name}[...], or sum over it.",
            )
        return [Node("var", value=label) for label in labels]

    def _infer_reference(self, node: Node, scope: Scope) -> Type:
        if node.op == "var":
            return scope[node.value]
        types = [self._infer(arg, scope) for arg in node.args]
        if node.op == "entry":
            if types[0].kind != "any" and (types[0].kind != "map" or len(types) != 2):
                raise Refusal("the dimensions clash: this has none, so it takes no labels.", "Remove the [...].")
            return types[0].parts[1] if types[0].parts else ANY
        if node.op == "attr":
            if expect(types[0], "row").kind == "any":
                return ANY
            table = self.pack[types[0].table]
            if node.value not in table.columns:
                raise Refusal(f"'{table.name}' has no column '{node.value}'.", suggest(node.value, table.columns))
            node.op, node.value = "column", table.columns[node.value].name
        target = self.pack[node.value]
        result = self._type_of(target)
        if node.op == "column" or any(type_.kind == "any" for type_ in types):
            return ANY if node.op == "table" else result
        labels = [label for type_ in types for label in self._labels_in(type_)]
        if len(labels) > len(target.axes) or (node.op == "cell" and len(labels) < len(target.axes)):
            raise Refusal(
                f"the dimensions clash: '{target.name}' is per {', '.join(target.axes)}, "
                f"but {len(labels)} label(s) are given.",
                "Give one label for each dimension.",
            )
        wanted = self._scope(target) if target.kind != "table" else self._key_types(target)
        for axis, label in zip(target.axes, labels, strict=False):
            if wanted[axis].kind not in (label.kind, "any"):
                raise Refusal(
                    f"the dimensions clash: the {axis} of '{target.name}' cannot be {describe(label)}.",
                    f"Give the labels in the order {', '.join(target.axes)}.",
                )
        return result.parts[0] if node.op == "table" and len(labels) == len(target.axes) else result

    def _key_types(self, table: Definition) -> Scope:
        return {axis: self._declared(table.columns[axis]) for axis in table.axes}

    def _labels_in(self, type_: Type) -> list[Type]:
        return list(self._key_types(self.pack[type_.table]).values()) if type_.kind == "row" else [type_]

    def _infer_call(self, node: Node, scope: Scope) -> Type:
        name = node.value
        if name not in SIGNATURES and name not in SPECIAL:
            found = self.pack[name] if node.op == "equation" else None
            equation = found or self._find(name, self.prefix, ("equation",), "", *SIGNATURES, *SPECIAL)
            node.op, node.value = "equation", equation.name
            wanted = self._scope(equation)
            if len(node.args) != len(wanted):
                raise Refusal(f"'{name}' takes {', '.join(wanted)}.", "Give them in that order.")
            for arg, type_ in zip(node.args, wanted.values(), strict=True):
                unify(self._infer(arg, scope), type_)
            return self._type_of(equation)
        types = [self._infer(arg, scope) for arg in node.args]
        try:
            if any(arg.op == "default" for arg in node.args) and name not in ("min", "max", "argmin", "argmax"):
                raise TypeError
            return self._infer_special(node, types) if name in SPECIAL else SIGNATURES[name](*types)
        except (TypeError, ValueError):
            raise Refusal(
                f"'{name}' does not take these arguments.", "See the functions in docs/language.md."
            ) from None

    def _infer_special(self, node: Node, types: list[Type]) -> Type:
        first, *rest = node.args
        if node.value == "solve":
            if (
                rest
                or first.op != "each"
                or first.value[1]
                or first.args[0].op != "list"
                or len(first.args[0].args) != 2
            ):
                raise TypeError
            expect(item_of(types[0]), "number")
            return PLAIN
        if node.value in ("given", "source"):
            is_input = first.op in ("cell", "column") and self.pack[first.value].kind == "input"
            is_rows = node.value == "given" and (first.op == "table" or types[0].kind in ("row", "any"))
            if not (is_input or is_rows) or len(rest) > (node.value == "source"):
                raise Refusal(f"'{node.value}' takes an input.", "Name an input, a column, a row or a table.")
            return BOOLEAN if node.value == "given" else TEXT
        (text,) = rest
        if text.op != "const" or not isinstance(text.value, str):
            raise TypeError
        measured = Type("number", self.pack.units.parse(text.value))
        unify(types[0], PLAIN if node.value == "quantity" else measured)
        return measured if node.value == "quantity" else PLAIN

    def _infer_operator(self, node: Node, types: list[Type]) -> Type:
        op = node.op
        if op in ("template", "default", "invalid"):
            return types[0] if op == "default" else TEXT if op == "template" else ANY
        if op == "tuple":
            return pair_of(types)
        if op in ("and", "or", "not"):
            for type_ in types:
                expect(type_, "boolean")
            return BOOLEAN
        if op == "list":
            item = ANY
            for type_ in types:
                item = unify(item, type_)
            return list_of(item)
        if op == "if":
            expect(types[0], "boolean")
            return unify(types[1], types[2])
        if op == "neg":
            return expect(types[0], "number")
        left, right = types
        if op == "in" or op in COMPARISONS:
            right = item_of(right) if op == "in" else right
            kinds = ("number", "date", "text", "boolean", "row") if op in ("eq", "ne", "in") else ("number", "date")
            expect(unify(left, right), *kinds)
            for side, other in zip(node.args, (right, left), strict=True):
                for word in (n.value for n in (side.args if side.op == "list" else [side]) if n.op == "const"):
                    if other.choices and len(other.choices) > 1 and word not in other.choices:
                        raise Refusal(f"'{word}' is not among the choices.", suggest(word, sorted(other.choices)))
            return BOOLEAN
        if op in ("add", "sub"):
            return expect(unify(left, right), "number", *(["list"] if op == "add" else []))
        if "any" in (expect(left, "number").kind, expect(right, "number").kind):
            return ANY
        if op == "pow":
            unify(right, PLAIN)
            exponent = node.args[1].value if node.args[1].op == "const" else None
            if isinstance(exponent, int) and exponent <= 4 and left.unit:
                if left.unit.scale.denominator.bit_length() + left.unit.scale.numerator.bit_length() > 400:
                    raise Refusal("this power is too high for a figure with a unit.", "Use number(x, 'unit') first.")
                return Type("number", left.unit**exponent)
            return unify(left, PLAIN)
        if left.unit is None:
            return ZERO
        return Type("number", left.unit * (right.unit or ONE) if op == "mul" else left.unit / (right.unit or ONE))
