"""The steps of a verification, each on figures worked by hand."""

from fractions import Fraction

import pytest

from cdmrules.analyses.assessment.findings import Finding
from cdmrules.analyses.audit.check import Check
from cdmrules.analyses.audit.checks import judge
from cdmrules.analyses.audit.findings import numbered
from cdmrules.analyses.audit.materiality import weigh
from cdmrules.analyses.audit.record import differences
from cdmrules.analyses.audit.suspects import off_by_a_factor
from cdmrules.common.problems import Place
from cdmrules.inputs.case import Claim, Datum
from cdmrules.language.values import Unknown


def check(claimed, computed=100, low=95, high=105):
    return Check(
        Claim("ER", {}, Datum(claimed, Place("claims"), Fraction(1, 2))), "ER", [], computed, 0, 200, low, high
    )


@pytest.mark.parametrize(
    ("given", "status"),
    [
        (check(101), "agrees"),
        (check(102), "within_rounding"),
        (check(106), "differs"),
        (check(102, high=None), "differs"),
        (check(100, Unknown()), "unknown"),
        (check("pass", "fail"), "differs"),
        (check("eligible", "undetermined"), "unknown"),
    ],
)
def test_a_claim_is_judged_by_its_last_digit_and_then_by_the_bounds(given, status):
    assert judge(given)[0] == status


def test_a_factor_is_suspected_only_where_it_lands_within_the_bounds():
    assert list(off_by_a_factor(check(103_000))) == ["a figure too large by a factor of 1,000"]
    assert list(off_by_a_factor(check(110_000))) == []


@pytest.mark.parametrize(
    ("claimed", "computed", "threshold", "share", "material"),
    [
        (200, 190, Fraction(5, 100), 0.05, False),
        (200, 212, Fraction(5, 100), -0.06, True),
        (0, 1, Fraction(5, 100), None, True),
        (200, 100, None, 0.5, None),
    ],
)
def test_a_gap_is_weighed_against_the_claim(claimed, computed, threshold, share, material):
    entry = weigh("ER", claimed, computed, threshold)
    assert (entry["share"], entry["material"]) == (share, material)


def test_findings_are_numbered_within_their_kind_and_the_gravest_come_first():
    findings = [Finding(kind, rule, "", "") for kind, rule in (("CL", "a"), ("CAR", "b"), ("CL", "c"))]
    assert [(name, f.rule) for name, f in numbered(findings).items()] == [("CAR 1", "b"), ("CL 1", "a"), ("CL 2", "c")]


def test_records_differ_by_more_than_a_float_s_last_digits():
    before, after = {"a": 0.3, "b": None, "c": 1}, {"a": 0.1 + 0.2, "b": 2500, "d": 1}
    assert differences(before, after, "input") == [
        "input b changed from unknown to 2,500",
        "input c was removed",
        "input d was added",
    ]
