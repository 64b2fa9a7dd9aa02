"""Where in a formula the printing has got to: the values in scope, and the letters that stand for them."""

from dataclasses import dataclass, field, replace

from cdmrules.evaluation.compiler import compile_node
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.days import ALWAYS, Days
from cdmrules.language.functions.evaluating import Compiled, Scope
from cdmrules.language.syntax import Node
from cdmrules.language.values import Plain, Series, Value, plain


class Unprintable(Exception):
    """The formula is no mathematics that a reader would know."""


@dataclass(frozen=True)
class Context:
    evaluation: Evaluation
    scope: Scope
    letters: dict[str, tuple[str, ...]]  # the indices that each variable stands for
    taken: frozenset[str]  # the letters in use
    arguments: dict[str, tuple[Node, "Context"]] = field(default_factory=dict)  # of an equation that is written out
    days: Days = ALWAYS
    days_letter: str = ""
    has_decimals: bool = False
    year: int = 0  # which value of a series is printed
    compiled: dict[Node, Compiled] = field(default_factory=dict)

    def value(self, node: Node) -> Plain:
        if node not in self.compiled:
            self.compiled[node] = compile_node(self.evaluation.pack, node)
        run = self.compiled[node]
        if self.days is ALWAYS:
            value = run(self.evaluation, self.scope)
            return plain(value.values[self.year] if type(value) is Series else value)
        return plain(self.evaluation.during(self.days, lambda: run(self.evaluation, self.scope)))

    def with_variable(self, name: str, value: Value, letters: tuple[str, ...]) -> "Context":
        return replace(
            self,
            scope={**self.scope, name: value},
            letters={**self.letters, name: letters},
            taken=self.taken | set(letters),
            arguments={own: bound for own, bound in self.arguments.items() if own != name},
        )

    def inside(self, names: list[str], call: Node) -> "Context":
        """The context in which the formula of a called equation is printed."""
        pairs = list(zip(names, call.args, strict=True))
        scope: Scope = {name: self.value(arg) for name, arg in pairs}
        return replace(self, scope=scope, letters={}, arguments={name: (arg, self) for name, arg in pairs})

    def resolved(self, node: Node) -> tuple[Node, "Context"]:
        """What an equation's argument stands for."""
        context = self
        while node.op == "var" and node.name in context.arguments:
            node, context = context.arguments[node.name]
        return node, context

    def letters_in(self, node: Node) -> list[str]:
        """The indices on which an expression depends."""
        node, context = self.resolved(node)
        if node.op == "var":
            return list(context.letters.get(node.name, ()))
        return list(dict.fromkeys(letter for arg in node.args for letter in context.letters_in(arg)))
