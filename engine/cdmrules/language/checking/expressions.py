"""Infers an expression's type, turning each name in its tree into what it stands for."""

from cdmrules.common.problems import Refusal, suggest
from cdmrules.language.checking.calls import FUNCTION_NAMES, call_type
from cdmrules.language.checking.names import find, lookup
from cdmrules.language.checking.operators import operator_type
from cdmrules.language.checking.scopes import Scope, TypeOf, key_types, scope_of
from cdmrules.language.definitions import VALUED, Definition, Dimension, Equation, Figure, Table
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import Node
from cdmrules.language.titles import sources_of
from cdmrules.language.types import (
    ANY,
    BOOLEAN,
    PLAIN,
    ZERO,
    Type,
    describe,
    expect,
    item_of,
    list_of,
    series_of,
    unify,
)


class Inference:
    """Infers the types of the expressions under one prefix. `type_of` gives a used definition's type."""

    def __init__(self, pack: Pack, prefix: str, type_of: TypeOf) -> None:
        self.pack, self.prefix, self.type_of = pack, prefix, type_of

    def infer(self, node: Node, scope: Scope) -> Type:
        if node.op in ("name", "index"):
            self._resolve(node, scope)
        match node.op:
            case "const":
                return _constant(node)
            case "var":
                return scope[node.name]
            case "entry":
                return _entry(self._arguments(node, scope))
            case "attr" | "column":
                return self._column(node, scope)
            case "cell" | "table":
                return self._labelled(node, scope)
            case "call" if node.name in FUNCTION_NAMES and not self._has_equation(node.name):
                return call_type(self.pack, node, self._arguments(node, scope))
            case "call" | "equation":
                return self._equation(node, scope)
            case "each":
                return self._loop(node, scope)
            case "template":
                types = self._arguments(node, scope)
                node.value = node.template._replace(chosen_in=tuple(map(sources_of, types)))
                return operator_type(node, types)
        return operator_type(node, self._arguments(node, scope))

    def _has_equation(self, name: str) -> bool:
        """A pack keeps its own equation when the language gains a function of that name."""
        return isinstance(lookup(self.pack, name, self.prefix), Equation)

    def _arguments(self, node: Node, scope: Scope) -> list[Type]:
        return [self.infer(arg, scope) for arg in node.args]

    def _resolve(self, node: Node, scope: Scope) -> None:
        """Turns a name, with or without labels, into what it stands for."""
        base, labels = (node.args[0], node.args[1:]) if node.op == "index" else (node, [])
        if base.op != "name" or (labels and base.name.partition(".")[0] in scope):
            node.op = "entry"
        elif base.name in scope:
            node.op = "var"
        elif self._is_attribute(base.name, scope):
            head, _, last = base.name.rpartition(".")
            node.op, node.args, node.value = "attr", [Node("name", value=head)], last
        else:
            self._resolve_definition(node, base.name, labels, scope)

    def _is_attribute(self, name: str, scope: Scope) -> bool:
        """Whether its last part is a column of the row that the rest gives."""
        head = name.rpartition(".")[0]
        if not head or name.partition(".")[0] in scope:
            return bool(head)
        return lookup(self.pack, name, self.prefix) is None and isinstance(lookup(self.pack, head, self.prefix), Figure)

    def _resolve_definition(self, node: Node, name: str, labels: list[Node], scope: Scope) -> None:
        found: Definition = find(self.pack, name, self.prefix, (*VALUED, Table, Dimension), others=scope)
        if isinstance(found, Dimension):
            raise Refusal(f"this is not per {name}.", f"Add 'per: [{name}]', or loop over its labels.")
        if isinstance(found, Table):
            node.op, node.value, node.args = "table", found.name, labels
        elif labels and not found.axes:
            node.op = "entry"
        else:
            node.op, node.value = "cell", found.name
            node.args = labels or self._line_up(found, scope)

    def _line_up(self, target: Definition, scope: Scope) -> list[Node]:
        """The labels in scope, for a name that is written without any."""
        labels = []
        for over in (self.pack[name] for name in target.per):
            if isinstance(over, Table):
                labels += ["row"] if scope.get("row", ANY).table == over.name else over.axes
            else:
                labels.append(over.short_name)
        if target.is_series and labels[-1] not in scope:
            labels.pop()
        if absent := [label for label in labels if label not in scope]:
            raise Refusal(
                f"the dimensions clash: '{target.name}' is per {', '.join(target.axes)}, "
                f"and there is no {absent[0]} here.",
                f"Add it to 'per', pick one as in {target.short_name}[...], or sum over it.",
            )
        return [Node("var", value=label) for label in labels]

    def _column(self, node: Node, scope: Scope) -> Type:
        (row,) = self._arguments(node, scope)
        if node.op == "attr":
            if expect(row, "row").kind == "any":
                return ANY
            table = self.pack.get(Table, row.table)
            if node.name not in table.columns:
                raise Refusal(f"'{table.name}' has no column '{node.name}'.", suggest(node.name, table.columns))
            node.op, node.value = "column", table.columns[node.name].name
        return self.type_of(self.pack[node.name])

    def _labelled(self, node: Node, scope: Scope) -> Type:
        """A cell, a row, or the rows whose key starts with the labels."""
        types, target = self._arguments(node, scope), self.pack[node.name]
        result = self.type_of(target)
        if any(type_.kind == "any" for type_ in types):
            return ANY if node.op == "table" or target.is_series else result
        labels = [label for type_ in types for label in self._labels_in(type_)]
        if target.is_series and len(labels) == len(target.axes) - 1:
            result = series_of(result)
        elif len(labels) > len(target.axes) or (node.op == "cell" and len(labels) < len(target.axes)):
            raise Refusal(
                f"the dimensions clash: '{target.name}' is per {', '.join(target.axes)}, "
                f"but {len(labels)} label(s) are given.",
                "Give one label for each dimension.",
            )
        self._check_labels(target, labels)
        return result.parts[0] if node.op == "table" and len(labels) == len(target.axes) else result

    def _labels_in(self, type_: Type) -> list[Type]:
        if type_.kind != "row":
            return [type_]
        return list(key_types(self.pack, self.pack.get(Table, type_.table)).values())

    def _check_labels(self, target: Definition, labels: list[Type]) -> None:
        wanted = (
            key_types(self.pack, target) if isinstance(target, Table) else scope_of(self.pack, target, self.type_of)
        )
        for axis, label in zip(target.axes, labels, strict=False):
            if wanted[axis].kind not in (label.kind, "any"):
                raise Refusal(
                    f"the dimensions clash: the {axis} of '{target.name}' cannot be {describe(label)}.",
                    f"Give the labels in the order {', '.join(target.axes)}.",
                )

    def _equation(self, node: Node, scope: Scope) -> Type:
        name = node.name
        if node.op == "call":
            node.op, node.value = (
                "equation",
                find(self.pack, name, self.prefix, (Equation,), others=FUNCTION_NAMES).name,
            )
        equation = self.pack[node.name]
        wanted = scope_of(self.pack, equation, self.type_of)
        if len(node.args) != len(wanted):
            raise Refusal(f"'{name}' takes {', '.join(wanted)}.", "Give them in that order.")
        for arg, type_ in zip(node.args, wanted.values(), strict=True):
            unify(self.infer(arg, scope), type_)
        return self.type_of(equation)

    def _loop(self, node: Node, scope: Scope) -> Type:
        source, test, item = node.args
        inner = {**scope, node.loop.variable: item_of(self.infer(source, scope))}
        expect(self.infer(test, inner), "boolean")
        return self.infer(item, inner) if node.loop.nested else list_of(self.infer(item, inner))


def _constant(node: Node) -> Type:
    match node.constant:
        case bool():
            return BOOLEAN
        case str(text):
            return Type("text", choices=frozenset([text]))
    return PLAIN if node.constant else ZERO


def _entry(types: list[Type]) -> Type:
    if types[0].kind != "any" and (types[0].kind != "map" or len(types) != 2):
        raise Refusal("the dimensions clash: this has none, so it takes no labels.", "Remove the [...].")
    return types[0].parts[1] if types[0].parts else ANY
