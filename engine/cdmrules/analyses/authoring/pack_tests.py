"""Runs the YAML tests that stand beside a pack."""

import ast
import operator
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

from cdmrules.analyses.assess import WORST_FIRST, Assessment
from cdmrules.analyses.names import find_cells
from cdmrules.common import yamlfile
from cdmrules.common.problems import Faults, InputError, Problem, Refusal, fault, suggest
from cdmrules.common.yamlfile import Map, Text
from cdmrules.evaluation.display import show
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.reader import fill_case, settings_of, with_settings
from cdmrules.inputs.tables.reader import reference_rows
from cdmrules.inputs.writing.numerals import Style, parse_numeral
from cdmrules.language.pack import Definition, Pack
from cdmrules.language.values import Unknown

_ARITHMETIC: dict[type, Any] = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul}
_ARITHMETIC |= {ast.Div: operator.truediv, ast.Pow: operator.pow}


@dataclass
class PackTest:
    name: Text
    case: Case
    expected: Map

    def failures(self) -> Iterator[Problem]:
        try:
            assessment = Assessment(self.case)
            if "error" in self.expected:
                yield Problem(self.name.place, f"{self.name}: the case was accepted.", "An error was expected.")
                return
        except InputError as error:
            if str(self.expected.get("error") or "\0") not in str(error):
                yield Problem(self.name.place, f"{self.name}: the case was refused.", error.problems[0].cause)
            return
        yield from self.failures_of(assessment)

    def failures_of(self, assessment: Assessment) -> Iterator[Problem]:
        for name, expected in self.expected.items():
            try:
                found = _observed(assessment, name)
                if not _agrees(found, expected):
                    shown = f"{float(found):.12g}" if type(found) is Fraction else show(found)
                    yield Problem(name.place, f"{self.name}: {name} is {shown}.", f"Expected {expected}.")
            except Refusal as refusal:
                yield refusal.at(name.place, self.name)


def _observed(assessment: Assessment, name: str) -> Any:
    if name in ("verdict", "missing"):
        return assessment.verdict if name == "verdict" else tuple(assessment.missing)
    evaluation = assessment.evaluation
    cells = find_cells(evaluation, name)
    if assessment.pack[cells[0][0]].kind in ("rule", "gate"):
        return min(map(evaluation.outcome, cells), key=WORST_FIRST.index)
    return evaluation.value(*cells[0]) if len(cells) == 1 else tuple(evaluation.value(*cell) for cell in cells)


def _agrees(found: Any, expected: Any) -> bool:
    """A number agrees to the digits written, and a whole one exactly; `= 2 * 3.5` is a sum worked by hand."""
    if isinstance(expected, list):
        return type(found) is tuple and len(found) == len(expected) and all(map(_agrees, found, expected))
    if not isinstance(expected, str):
        raise Refusal("an expectation is a value or a list.", "Write 'unknown' or 'not_applicable' for no value.")
    if type(found) is Unknown:
        return expected == ("not_applicable" if found.not_applicable else "unknown")
    if type(found) not in (int, Fraction):
        return expected == (str(found).lower() if type(found) is bool else show(found))
    if expected.startswith("="):
        worked = _by_hand(expected[1:].strip())
        return abs(found - worked) <= abs(worked) * 1e-9 + 1e-12
    if not expected.lstrip("-")[:1].isdigit():
        return False
    value, half_digit, _ = parse_numeral(expected, Style("."))
    return abs(found - value) <= (half_digit if "." in expected else 0)


def _by_hand(text: str) -> float:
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


def load_tests(pack: Pack) -> list[PackTest]:
    tests, faults = [], Faults()
    for path in sorted((pack.folder / "tests").glob("*.yaml")):
        with faults.at():
            tests += _tests_in(pack, path, faults)
    faults.stop_if_any()
    return tests


def _entries(data: Any, keys: tuple[str, ...], needed: str, place: Any) -> Map:
    if not isinstance(data, Map) or not isinstance(data.get(needed), Map) or not data[needed]:
        raise fault(
            place,
            f"'{needed}' is missing or empty here.",
            "A test file has 'case' and 'tests'; a test has 'set' and 'expect'.",
        )
    for key, value in data.items():
        if key not in keys:
            raise fault(key.place, f"'{key}' is not a known key.", suggest(key, keys))
        if not isinstance(value, Map) and not (key == "case" and isinstance(value, Text)):
            raise fault(key.place, f"'{key}' has the wrong form.", "Write 'name: value' entries.")
    return data


def _tests_in(pack: Pack, path: Path, faults: Faults) -> list[PackTest]:
    data = _entries(yamlfile.load(path), ("case", "set", "tests"), "tests", yamlfile.Place(str(path)))
    written = data.get("case", Map())
    if isinstance(written, Text):  # the case of another test file
        other = yamlfile.load(path.parent / Path(written).name, written.place)
        written = other.get("case") if isinstance(other, Map) else None
        if not isinstance(written, Map):
            raise fault(data["case"].place, "that file has no case of its own.", "Name one that does.")
    base = fill_case(Case(pack, path.stem, path), written, settings_of(data.get("set")))
    tests = []
    for name, body in data["tests"].items():
        with faults.at():
            test = _entries(body, ("set", "expect"), "expect", name.place)
            tests.append(PackTest(name, with_settings(base, settings_of(test.get("set"))), test["expect"]))
    return tests


def clause_map(pack: Pack) -> dict[str, list[Definition]]:
    """Each clause that the manifest lists, with the definitions that cite it."""
    cited = {name: [part.strip() + "," for part in d.clause.split(";")] for name, d in pack.definitions.items()}
    return {
        clause: [d for d in pack.definitions.values() if any(part.startswith(clause + ",") for part in cited[d.name])]
        for clause in pack.manifest.clauses
    }


def check_pack(pack: Pack) -> tuple[int, list[Problem]]:
    """The number of tests, and what failed. Faults in the pack or its tests are raised."""
    for table in (table for table in pack.of_kind("table") if table.fixed):
        reference_rows(pack, table.name)
    tests = load_tests(pack)
    place = yamlfile.Place(str(pack.files[pack.id][0]))
    remedy = "Cite it, or move it to 'not_encoded' with the reason."
    uncited = [
        Problem(place, f"nothing cites '{clause}'.", remedy) for clause, found in clause_map(pack).items() if not found
    ]
    return len(tests), uncited + [failure for test in tests for failure in test.failures()]
