"""Expressions in Python's syntax, parsed against a whitelist into a tree of our own. Nothing is ever run by Python."""

import ast
import re
import warnings
from collections.abc import Callable
from fractions import Fraction

from cdmrules.common import limits
from cdmrules.common.problems import Refusal
from cdmrules.common.text import exact, excerpt
from cdmrules.language.notation import Misspelt, comma_numbers, foreign_notation, sure_comma_number
from cdmrules.language.syntax import Loop, Node, Template

_Converter = Callable[..., list[Node]]  # converts the parts of a tree, one level down
_OPERATORS: dict[type, str] = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.Div: "div",
    ast.Pow: "pow",
    ast.Lt: "lt",
    ast.LtE: "le",
    ast.Gt: "gt",
    ast.GtE: "ge",
    ast.Eq: "eq",
    ast.NotEq: "ne",
    ast.In: "in",
    ast.And: "and",
    ast.Or: "or",
    ast.Not: "not",
    ast.USub: "neg",
}
_WORDS = {"true": True, "false": False}
_FIELD = re.compile(r"\{([^{}]*?)(?::(\+?,?\.\d[f%]|title|phrase))?\}")
_ALLOWED = "An expression may hold names, numbers, text, arithmetic, comparisons, and, or, not, if, for and functions."


def parse(source: str) -> Node:
    if len(" ".join(source.split())) > limits.EXPRESSION_LENGTH:
        raise Refusal("this expression is too long.", "Split it into figures.")
    try:
        node = _parse(source)
    except Refusal as refusal:
        raise foreign_notation(source) or sure_comma_number(source) or refusal from None
    if node.op == "tuple" and (slip := next(comma_numbers(source), None)):
        raise slip
    return node


def _parse(source: str) -> Node:
    text = re.sub(r"\.from\b", ".from_", " ".join(source.split()))  # `from` is a column, and a word of Python's
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        reason = getattr(error, "msg", "too deeply nested")
        raise Refusal(
            f"'{excerpt(text)}' is not a valid expression ({reason}).", "Check brackets and quotes."
        ) from None
    return _convert(tree, 0)


def parse_template(source: str) -> Node:
    """Text with `{expression}` or `{expression:,.0f}` in it."""
    pieces = _FIELD.split(source.strip())
    fields = []
    for found in _FIELD.finditer(source):
        try:
            fields.append(parse(found[1]))
        except Misspelt as slip:
            slip.offset += found.start(1)
            raise
    return Node("template", fields, Template(pieces[0::3], list(pieces[2::3])))


def _convert(tree: ast.expr, depth: int) -> Node:
    if depth > limits.EXPRESSION_DEPTH:
        raise Refusal("this expression is nested too deeply.", "Split it into figures.")

    def each(*trees: ast.expr) -> list[Node]:
        return [_convert(part, depth + 1) for part in trees]

    node = _operand(tree, each) or _operation(tree, each)
    if node is None:
        shown = ast.unparse(tree) if sum(1 for _ in ast.walk(tree)) < 50 else "this"
        raise Refusal(f"'{excerpt(shown)}' is not allowed in an expression.", _ALLOWED)
    return node


def _operand(tree: ast.expr, each: _Converter) -> Node | None:
    match tree:
        case ast.Constant(value=bool() | str() as value):
            return Node("const", value=value)
        case ast.Constant(value=int() | float() as number) if abs(number) < 1e100:
            return Node("const", value=exact(Fraction(repr(number))))
        case ast.Name(id=name) if not name.startswith("_"):
            return Node("const", value=_WORDS[name]) if name in _WORDS else Node("name", value=name)
        case ast.Attribute(value=owner, attr=name) if not name.startswith("_"):
            name, (base,) = name.removesuffix("_") if name == "from_" else name, each(owner)
            return Node("name", value=f"{base.name}.{name}") if base.op == "name" else Node("attr", [base], name)
        case ast.Subscript(value=owner, slice=index):
            return Node("index", each(owner, *(index.elts if isinstance(index, ast.Tuple) else [index])))
        case ast.List(elts=items):
            return Node("list", each(*items))
        case ast.Tuple(elts=items):
            return Node("tuple", each(*items))
    return None


def _operation(tree: ast.expr, each: _Converter) -> Node | None:
    match tree:
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return Node(_OPERATORS[type(op)], each(left, right))
        case ast.UnaryOp(op=op, operand=operand) if type(op) in _OPERATORS:
            return Node(_OPERATORS[type(op)], each(operand))
        case ast.BoolOp(op=op, values=values):
            return Node(_OPERATORS[type(op)], each(*values))
        case ast.Compare(ops=ops) if not any(type(op) in (ast.Is, ast.IsNot) for op in ops):
            return _comparison(tree, each)
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            return Node("if", each(test, body, otherwise))
        case ast.ListComp(elt=item, generators=loops) | ast.GeneratorExp(elt=item, generators=loops) if len(loops) < 6:
            return _loops(item, loops, each)
        case ast.Call(func=function, args=args, keywords=keywords) if all(k.arg == "default" for k in keywords):
            (callee,) = each(function)
            if callee.op == "name":
                defaults = [Node("default", each(keyword.value)) for keyword in keywords]
                return Node("call", each(*args) + defaults, callee.name)
    return None


def _comparison(tree: ast.Compare, each: _Converter) -> Node:
    """`a < b < c` becomes `a < b and b < c`."""
    sides = [tree.left, *tree.comparators]
    if not all(isinstance(side, ast.Name | ast.Attribute | ast.Subscript) for side in sides[1:-1]):
        raise Refusal("only a name may stand between two comparisons.", "Join the comparisons with 'and'.")
    links = [
        Node("not", [Node("in", each(a, b))]) if type(op) is ast.NotIn else Node(_OPERATORS[type(op)], each(a, b))
        for a, op, b in zip(sides, tree.ops, sides[1:], strict=False)
    ]
    return links[0] if len(links) == 1 else Node("and", links)


def _loops(item: ast.expr, loops: list[ast.comprehension], each: _Converter) -> Node:
    """Nested loops become: each(source, condition, each(...)), flattened by the outer one."""
    (node,) = each(item)
    for position, loop in enumerate(reversed(loops)):
        if not isinstance(loop.target, ast.Name) or loop.is_async:
            raise Refusal("a loop takes one name.", "Write it like: for y in years.")
        tests = each(*loop.ifs) or [Node("const", value=True)]
        condition = tests[0] if len(tests) == 1 else Node("and", tests)
        node = Node("each", [*each(loop.iter), condition, node], Loop(loop.target.id, nested=position > 0))
    return node
