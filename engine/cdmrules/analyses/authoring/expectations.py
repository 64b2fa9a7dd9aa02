"""What a pack's test expects of a name, against what the case gives."""

import ast
import operator
from collections.abc import Callable

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import WORST_FIRST
from cdmrules.analyses.names import find_cells
from cdmrules.common.problems import Refusal
from cdmrules.common.yamlfile import Yaml
from cdmrules.evaluation.display import show
from cdmrules.inputs.parsing.numerals import Style, parse_numeral
from cdmrules.language.definitions import Gate, Rule
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.values import Plain, Unknown, Value, is_list, is_number

_ARITHMETIC: dict[type[ast.operator], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}


def observed(assessment: Assessment, name: str) -> Plain:
    if name in ("verdict", "missing"):
        return assessment.verdict if name == "verdict" else tuple(assessment.missing)
    evaluation = assessment.evaluation
    cells = find_cells(evaluation, name)
    if isinstance(assessment.pack[cells[0][0]], Rule | Gate):
        return min(map(evaluation.outcome, cells), key=WORST_FIRST.index)
    return evaluation.value(*cells[0]) if len(cells) == 1 else tuple(evaluation.value(*cell) for cell in cells)


def agrees(found: Value, expected: Yaml) -> bool:
    """A number agrees to the digits written, and a whole one exactly; `= 2 * 3.5` is a sum worked by hand."""
    if isinstance(expected, list):
        return is_list(found) and len(found) == len(expected) and all(map(agrees, found, expected))
    if not isinstance(expected, str):
        raise Refusal("an expectation is a value or a list.", "Write 'unknown' or 'not_applicable' for no value.")
    if type(found) is Unknown:
        return expected == ("not_applicable" if found.not_applicable else "unknown")
    if not is_number(found):
        return expected == (str(found).lower() if type(found) is bool else show(found))
    if expected.startswith("="):
        worked = by_hand(expected[1:].strip())
        return abs(found - worked) <= abs(worked) * 1e-9 + 1e-12
    if not expected.lstrip("-")[:1].isdigit():
        return False
    value, half_digit, _ = parse_numeral(expected, Style("."))
    return magnitude(found - value) <= (half_digit if "." in expected else 0)


def by_hand(text: str) -> float:
    """Plain floats, apart from the engine's own arithmetic."""

    def value(node: ast.expr) -> float:
        match node:
            case ast.Constant(value=int() | float() as number):
                return float(number)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return -value(operand)
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
                return float(_ARITHMETIC[type(op)](value(left), value(right)))
        raise ValueError

    try:
        return value(ast.parse(text[:2000], mode="eval").body)
    except (SyntaxError, ValueError, ArithmeticError, TypeError, RecursionError, MemoryError):
        raise Refusal(f"'{text}' is not arithmetic.", "Use numbers, brackets, + - * / and **.") from None
