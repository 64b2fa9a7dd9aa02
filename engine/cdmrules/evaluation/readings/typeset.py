"""The typeset reading: a definition in symbols, or a term with its numbers put in, as a small tree of maths."""

from cdmrules.evaluation.display import show
from cdmrules.language.definitions import Definition, Equation
from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.functions.entry import Declined
from cdmrules.language.functions.forms.typeset import (
    ADDING,
    ATOM,
    LOOSE,
    MULTIPLYING,
    Math,
    Series,
    as_call,
    grouped,
    in_brackets,
    row,
)
from cdmrules.language.syntax import Node
from cdmrules.language.values import Plain, Term, Unknown, Value, plain


def symbol(name: str, *labels: str) -> Math:
    """`BE_PFC` becomes BE with the subscript PFC. A name in plain words stays whole."""
    name = name.rpartition(".")[2]
    head, _, tail = name.partition("_") if name != name.lower() else (name, "", "")
    subscript = ",".join(filter(None, [tail.replace("_", ","), *labels]))
    return Math("symbol", head, (Math("word", subscript),) if subscript else ())


def _combine(name: str, parts: list[Math]) -> Math:
    form = FUNCTIONS[name].typeset if name in FUNCTIONS else as_call
    return as_call(name, parts) if isinstance(form, Declined) else form(name, parts)


def _value(value: Plain) -> Math:
    text = show(value)
    is_number = not isinstance(value, str | bool | Unknown) and text.lstrip("-")[:1].isdigit()
    return Math("number" if is_number else "word", text, binding=ADDING if text.startswith("-") else ATOM)


def with_numbers(term: Value, depth: int = 0) -> Math:
    """Named values appear as their numbers, and a choice as the branch that it took."""
    if type(term) is not Term or term.op in ("input", "cell") or depth > 12:
        return _value(plain(term))
    if term.op == "if" and type(condition := plain(term.args[0])) is bool:
        return with_numbers(term.args[1 if condition else 2], depth + 1)
    return _combine(term.op, [with_numbers(arg, depth + 1) for arg in term.args])


def in_symbols(node: Node) -> Math:
    match node.op:
        case "const":
            return _value(node.constant)
        case "var" | "cell" | "column" | "table":
            labels = [plain_text(in_symbols(arg)) for arg in node.args]
            return symbol(node.name, *("y" if label == "year" else label for label in labels if label != "row"))
        case "default":
            return in_symbols(node.args[0])
        case "each":
            over, item = _loop(node)
            return row(item, Math("word", f" for {over}"), binding=LOOSE)
        case "call" if isinstance(form := FUNCTIONS[node.name].typeset, Series):
            return _series(form, node)
    parts = [in_symbols(arg) for arg in node.args]
    if node.op in ("list", "tuple"):
        return in_brackets(parts)
    if node.op == "equation":
        return as_call(node.name, parts)
    return _combine(node.name if node.op == "call" else node.op, parts)


def _series(form: Series, call: Node) -> Math:
    if call.args[0].op != "each":
        return as_call(form.word, [in_symbols(arg) for arg in call.args])
    over, item = _loop(call.args[0], brief=True)
    return row(Math("symbol", form.large_sign, (Math("word", over),)), grouped(item, MULTIPLYING), binding=ADDING)


def _loop(node: Node, brief: bool = False) -> tuple[str, Math]:
    words = []
    while True:
        source, test, item = node.args
        words.append(f"{node.loop.variable} {'∈' if brief else 'in'} {plain_text(in_symbols(source))}")
        if test.op != "const":
            words[-1] += f", {plain_text(in_symbols(test))}"
        if not node.loop.nested:
            return "; ".join(words), in_symbols(item)
        node = item


def equation_lines(definition: Definition) -> list[tuple[Math, str]]:
    """Each case as `name = ...`, with the condition under which it holds."""
    labels = [] if isinstance(definition, Equation) else ["y" if axis == "year" else axis for axis in definition.axes]
    cases = [(when.node if when else None, then.node) for when, then in definition.cases]
    while cases[-1][1].op == "if":
        test, then, otherwise = cases.pop()[1].args
        cases += [(test, then), (None, otherwise)]
    last = "otherwise" if len(cases) > 1 else ""
    return [
        (
            row(symbol(definition.name, *labels), Math("sign", "="), in_symbols(then)),
            f"if {plain_text(in_symbols(when))}" if when else last,
        )
        for when, then in cases
    ]


def plain_text(math: Math) -> str:
    parts = [plain_text(part) for part in math.parts]
    if math.kind == "fraction":
        above, below = grouped(math.parts[0], MULTIPLYING), grouped(math.parts[1], MULTIPLYING + 1)
        return f"{plain_text(above)} / {plain_text(below)}"
    if math.kind == "power":
        return f"{parts[0]}^{plain_text(grouped(math.parts[1], ATOM))}"
    if math.kind == "symbol":
        return math.text + (f"[{parts[0]}]" if parts else "")
    if math.kind in ("group", "root"):
        return ("sqrt" if math.kind == "root" else "") + f"({parts[0]})"
    return f" {math.text} " if math.kind == "sign" else math.text + "".join(parts)
