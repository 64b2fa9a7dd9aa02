"""The typeset reading: a definition in symbols, or a term with its numbers put in, as a small tree of maths."""

from typing import Any, NamedTuple

from cdmrules.evaluation.display import show
from cdmrules.language.pack import Definition
from cdmrules.language.syntax import Node
from cdmrules.language.values import Term, Unknown, plain

MOST_TERMS = 8
_SIGNS = {
    "add": "+",
    "sub": "−",
    "mul": "×",
    "lt": "<",
    "le": "≤",
    "gt": ">",
    "ge": "≥",
    "eq": "=",
    "ne": "≠",
    "in": "∈",
}
_BINDING = {"or": 1, "and": 2, "add": 5, "sub": 5, "sum": 5, "mul": 6, "div": 6, "neg": 5, "if": 0}


class Math(NamedTuple):
    """`kind` is symbol (text, and a subscript), number, sign, word, row, group, fraction, power or root."""

    kind: str
    text: str = ""
    parts: tuple["Math", ...] = ()
    binding: int = 9


def row(*parts: Math, binding: int = 9) -> Math:
    return Math("row", parts=parts, binding=binding)


def symbol(name: str, *labels: str) -> Math:
    """`BE_PFC` becomes BE with the subscript PFC. A name in plain words stays whole."""
    name = name.rpartition(".")[2]
    head, _, tail = name.partition("_") if name != name.lower() else (name, "", "")
    subscript = ",".join(filter(None, [tail.replace("_", ","), *labels]))
    return Math("symbol", head, (Math("word", subscript),) if subscript else ())


def _grouped(part: Math, binding: int) -> Math:
    return Math("group", parts=(part,)) if part.binding < binding else part


def _joined(parts: list[Math], sign: Math, binding: int) -> Math:
    if len(parts) > MOST_TERMS:
        parts = [*parts[: MOST_TERMS - 2], Math("word", f"… ({len(parts) - MOST_TERMS + 1} more)"), parts[-1]]
    return row(*[piece for part in parts for piece in (sign, _grouped(part, binding))][1:], binding=binding)


def _combine(op: str, parts: list[Math]) -> Math:
    binding = _BINDING.get(op, 4)
    if op == "div":
        return Math("fraction", parts=tuple(parts), binding=6)
    if op == "pow":
        return Math("power", parts=(_grouped(parts[0], 9), parts[1]))
    if op == "sqrt":
        return Math("root", parts=tuple(parts))
    if op == "neg":
        return row(Math("sign", "−"), _grouped(parts[0], 6), binding=binding)
    if op in _SIGNS:
        right = _grouped(parts[1], binding + (op == "sub"))
        return row(_grouped(parts[0], binding), Math("sign", _SIGNS[op]), right, binding=binding)
    if op in ("and", "or", "sum"):
        return _joined(parts, Math("sign", "+") if op == "sum" else Math("word", f" {op} "), binding)
    if op == "if":
        return row(parts[1], Math("word", " if "), parts[0], Math("word", ", else "), parts[2], binding=0)
    arguments = Math("group", parts=(_joined(parts, Math("word", ", "), 0),))
    return arguments if op in ("list", "tuple") else row(Math("word", op.rpartition(".")[2]), arguments)


def _value(value: Any) -> Math:
    text = show(value)
    is_number = not isinstance(value, str | bool | Unknown) and text.lstrip("-")[:1].isdigit()
    return Math("number" if is_number else "word", text, binding=5 if text.startswith("-") else 9)


def with_numbers(term: Any, depth: int = 0) -> Math:
    """Named values appear as their numbers, and a choice as the branch that it took."""
    if type(term) is not Term or term.op in ("input", "cell") or depth > 12:
        return _value(plain(term))
    if term.op == "if" and type(condition := plain(term.args[0])) is bool:
        return with_numbers(term.args[1 if condition else 2], depth + 1)
    return _combine(term.op, [with_numbers(arg, depth + 1) for arg in term.args])


def in_symbols(node: Node) -> Math:
    op = node.op
    if op == "const":
        return _value(node.value)
    if op == "var":
        return symbol(node.value)
    if op in ("cell", "column", "table"):
        labels = [plain_text(in_symbols(arg)) for arg in node.args]
        return symbol(node.value, *("y" if label == "year" else label for label in labels if label != "row"))
    if op == "default" or (op == "call" and node.value in ("quantity", "number")):
        return in_symbols(node.args[0])
    if op == "each":
        over, item = _loop(node)
        return row(item, Math("word", f" for {over}"), binding=0)
    if op == "call" and node.value == "sum" and node.args[0].op == "each":
        over, item = _loop(node.args[0], brief=True)
        return row(Math("symbol", "∑", (Math("word", over),)), _grouped(item, 6), binding=5)
    name = node.value if op in ("call", "equation") else op
    return _combine("total" if name == "sum" else name, [in_symbols(arg) for arg in node.args])


def _loop(node: Node, brief: bool = False) -> tuple[str, Math]:
    words = []
    while True:
        source, test, item = node.args
        words.append(f"{node.value[0]} {'∈' if brief else 'in'} {plain_text(in_symbols(source))}")
        if test.op != "const":
            words[-1] += f", {plain_text(in_symbols(test))}"
        if not node.value[1]:
            return "; ".join(words), in_symbols(item)
        node = item


def equation_lines(definition: Definition) -> list[tuple[Math, str]]:
    """Each case as `name = ...`, with the condition under which it holds."""
    labels = [] if definition.kind == "equation" else ["y" if axis == "year" else axis for axis in definition.axes]
    cases = [(when.node if when else None, then.node) for when, then in definition.cases]
    while cases[-1][1].op == "if":
        test, then, otherwise = cases.pop()[1].args
        cases += [(test, then), (None, otherwise)]
    return [
        (
            row(symbol(definition.name, *labels), Math("sign", "="), in_symbols(then)),
            f"if {plain_text(in_symbols(when))}" if when else "otherwise" * (len(cases) > 1),
        )
        for when, then in cases
    ]


def plain_text(math: Math) -> str:
    parts = [plain_text(part) for part in math.parts]
    if math.kind == "fraction":
        return f"{plain_text(_grouped(math.parts[0], 6))} / {plain_text(_grouped(math.parts[1], 7))}"
    if math.kind == "power":
        return f"{parts[0]}^{plain_text(_grouped(math.parts[1], 9))}"
    if math.kind == "symbol":
        return math.text + (f"[{parts[0]}]" if parts else "")
    if math.kind in ("group", "root"):
        return ("sqrt" if math.kind == "root" else "") + f"({parts[0]})"
    return f" {math.text} " if math.kind == "sign" else math.text + "".join(parts)
