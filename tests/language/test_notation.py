"""Notation from print and spreadsheets. A pack's body starts on line 5."""

import pytest

import cdmrules
from support import pack, refusal

HEAD = "headline: [x]\nconstants:\n  a: {title: A, clause: A, value: 4}\nfigures:\n"
ENTRY = HEAD + "  x:\n    title: X\n    clause: A\n    formula: "  # on line 12


def message(body):
    return refusal(cdmrules.assess, pack(body), packs="trial")


@pytest.mark.parametrize(
    ("formula", "advice"),
    [
        ("1,5", "Write 1.5,"),
        ("a * 1,5", "Write 1.5,"),
        ("(a + 2,5)", "Write 2.5,"),
        ("a * (2,5 + a)", "Write 2.5,"),
        ("sqrt(2,25)", "Write 2.25,"),
        ("a + 1,000,000", "Write 1000000,"),
        ("a * 0,05", "Write 0.05,"),
        ("a + 1 000", "Write 1000,"),
        ("a * 5%", "Write 0.05."),
        ("2,5 % * a", "Write 0.025."),
        ("a = 1", "Write '=='"),
        ("=a + 1", "Leave it out"),
        ("a × 2", "Write '*'"),
        ("a x 2", "Write '*'"),
        ("a ÷ 2", "Write '/'"),
        ("a − 2", "Write '-'"),
        ("a ≤ 2", "Write '<='"),
        ("a ^ 2", "Write '**'"),
        ("a <> 2", "Write '!='"),
        ("max(a; 2)", "Write ','"),
        ("a > 1 AND a < 5", "A and B"),
        ("OR(a > 1, a < 5)", "A or B"),
        ("IF(a > 1, 2, 3)", "A if TEST else B"),
        ("a == ‘coal’", "straight quotes"),
    ],
)
def test_each_says_what_to_write(here, formula, advice):
    said = message(ENTRY + formula + "\n")
    assert "pack.yaml:12: x: " in said and advice in said


@pytest.mark.parametrize("slip", ["a × 2", "a * 1,5", "sqrt(2,25)", "5%", "b"])
@pytest.mark.parametrize(
    ("start", "end"), [(">-\n      ", ""), ("|\n      ", ""), ("\n      ", ""), ('"\n      ', '"')]
)
def test_the_line_within_a_long_formula(here, slip, start, end):
    assert "pack.yaml:14: x: " in message(f"{ENTRY}{start}a * 2 +\n      {slip}\n      + a{end}\n")


@pytest.mark.parametrize("formula", ["max(a, 2)", "a * 1,5", "min(a, 2, 3)", "a[2008]"])
def test_a_formula_cut_by_a_flow_mapping(here, formula):
    said = message(f"{HEAD}  x: {{title: X, clause: A, formula: {formula}}}\n")
    assert "pack.yaml:9: " in said and "in double quotes" in said


@pytest.mark.parametrize(
    ("formula", "value"),
    [("max(1,5)", 5), ("sum([1,500])", 501), ("sum(range(0,4))", 6), ("count(['5% × 1,000'])", 1), ("min(a,2)", 2)],
)
def test_sound_formulas_pass(here, formula, value):
    assert cdmrules.assess(pack(ENTRY + formula + "\n"), packs="trial").values["x"] == value


@pytest.mark.parametrize(
    ("formula", "advice"),
    [("max(0, 3 * 0,5)", "Write 0.5,"), ("min(7, 1,500)", "Write 1500 if"), ("sum([1,000, 2])", "Write 1000 if")],
)
def test_a_pack_that_has_always_loaded_still_does_with_a_warning(here, formula, advice):
    assert advice in cdmrules.assess(pack(ENTRY + formula + "\n"), packs="trial").caveats[0]
    assert "pack.yaml:12: x: " in cdmrules.check("trial").packs[0]["failures"][0]
