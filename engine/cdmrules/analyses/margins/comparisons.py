"""The margin of a rule that declares none: the gap between the two sides of each comparison that decides it."""

from collections.abc import Callable, Iterator
from datetime import date

from cdmrules.analyses.margins.results import MarginJson
from cdmrules.common.text import counted, exact
from cdmrules.evaluation.compiler import compile_node
from cdmrules.evaluation.display import as_json, show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Figure
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.pack import Pack
from cdmrules.language.syntax import Node
from cdmrules.language.titles import cell_title, in_sentence
from cdmrules.language.values import Cell, Value, is_number


def automatic_margins(evaluation: Evaluation, cell: Cell) -> Iterator[tuple[float, MarginJson]]:
    """Each with its gap, as a share of the larger side or of ten years."""
    pack, rule = evaluation.pack, evaluation.pack[cell[0]]
    scope, holds = evaluation.scope_of(rule, cell[1]), evaluation.outcome(cell) == "pass"

    def value(node: Node) -> Value:
        return compile_node(pack, node)(evaluation, scope)

    deciding = list(_deciding(rule.cases[0][1].node, value))
    for node in deciding:
        if len(node.args) != 2:
            continue
        sides = sorted(node.args, key=lambda side: side.op == "const")  # a limit comes second
        present, limit = map(value, sides)
        if sides[0].op == "call" and sides[0].name == "count" and limit == 0:
            continue  # it asks whether there is any, which is no threshold
        if isinstance(present, date) and isinstance(limit, date):
            days = abs((present - limit).days)
            share, both, gap = days / 3650, f"{present} against {limit}", counted(days, "day")
        elif is_number(present) and is_number(limit):
            unit, spec = _unit_and_format(pack, sides)
            spec = "" if show(present, spec) == show(limit, spec) and present != limit else spec
            share = float(magnitude(present - limit) / (max(magnitude(present), magnitude(limit)) or 1))
            both = f"{show(present, spec)} against {show(limit, spec)}{unit}"
            gap = show(exact(magnitude(present - limit)), spec).replace("%", " points") + unit
        else:
            continue
        if len(deciding) > 1 and sides[0].op == "cell":  # the rule's title does not say which is meant
            both = f"{in_sentence(pack[sides[0].name].title)} is {both}"
        ending = "right at the limit" if present == limit else f"{gap} to spare" if holds else f"missed by {gap}"
        yield (
            share,
            {
                "id": pack.label(cell),
                "clause": rule.clause,
                "text": f"{cell_title(pack, cell)}: {both}, {ending}.",
                "varied": None,
                "present": as_json(present),
                "turn": as_json(limit),
            },
        )


def _deciding(node: Node, value: Callable[[Node], Value]) -> Iterator[Node]:
    """The comparisons behind the outcome. One that holds beside another that would do as well has no margin."""
    if node.op in ("lt", "le", "gt", "ge"):
        yield node
    elif node.op == "not":
        yield from _deciding(node.args[0], value)
    elif node.op in ("and", "or") and isinstance(whole := value(node), bool):
        agreeing = [arg for arg in node.args if value(arg) is whole]
        if len(agreeing) == 1 or whole is (node.op == "and"):
            for arg in agreeing:
                yield from _deciding(arg, value)
    elif node.op == "if" and isinstance(test := value(node.args[0]), bool):
        yield from _deciding(node.args[1 if test else 2], value)


def _unit_and_format(pack: Pack, sides: list[Node]) -> tuple[str, str]:
    """The unit and the format of the first side of a comparison that is a plain name."""
    for definition in (pack[side.name] for side in sides if side.op == "cell"):
        unit = f" {definition.unit}" if definition.unit not in ("", "1") else ""
        return unit, definition.spec.format if isinstance(definition, Figure) else ""
    return "", ""
