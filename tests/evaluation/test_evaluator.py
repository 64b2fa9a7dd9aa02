import pytest

import cdmrules
from support import pack

INPUTS = "inputs:\n" + "".join(f"  {n}: {{title: T, clause: A, type: boolean}}\n" for n in "pq")
INPUTS += "".join(f"  {n}: {{title: T, clause: A}}\n" for n in "ab")


def rule(holds, case):
    body = f"{INPUTS}gates: {{g: {{title: G, clause: A}}}}\n"
    body += f'rules: {{r: {{title: R, clause: A, gate: g, holds: "{holds}"}}}}\n'
    result = cdmrules.assess(pack(body, case), packs="trial")
    return result.gates["g"], result.missing


@pytest.mark.parametrize(
    ("holds", "case", "outcome", "missing"),
    [
        ("p and q", "q: no", "fail", []),
        ("p and q", "q: yes", "unknown", ["p"]),
        ("p or q", "q: yes", "pass", []),
        ("p or q", "", "unknown", ["p", "q"]),
        ("not p", "", "unknown", ["p"]),
        ("(a if p else b) > 1", "p: no\nb: 2", "pass", []),
        ("(a if p else b) > 1", "a: 3\nb: 2", "pass", []),
        ("(a if p else b) > 1", "a: 3\nb: 0", "unknown", ["p"]),
        ("a * b == 0", "a: 0", "pass", []),
        ("max(a, b) >= 5", "a: 5", "pass", []),
        ("min(a, b) >= 5", "a: 5", "unknown", ["b"]),
        ("count(x for x in [p, q, true] if x) >= 1", "", "pass", []),
        ("a + b == 0.3", "a: 0.1\nb: 0.2", "pass", []),
        ("a / b * b == a", "a: 1\nb: 49", "pass", []),
        ("a >= 0.95", "a: 95 %", "pass", []),
        ("a / b > 0", "a: 1\nb: 0", "unknown", []),
    ],
)
def test_three_values_and_exact_thresholds(here, holds, case, outcome, missing):
    assert rule(holds, case) == (outcome, missing)


def test_division_by_zero_is_named_with_its_input(here):
    body = """
    headline: [ratio]
    inputs: {made: {title: Made, clause: A}, used: {title: Used, clause: A}}
    figures: {ratio: {title: Ratio, clause: A, formula: used / made}}
    """
    result = cdmrules.assess(pack(body, "made: 0\nused: 3\n"), packs="trial")
    assert result.values["ratio"] is None
    assert result.findings[0]["message"] == "Ratio cannot be computed: division by zero. Check made."
