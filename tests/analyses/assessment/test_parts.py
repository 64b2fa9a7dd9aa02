"""Each part of an assessment, on a pack small enough to work by hand."""

from pathlib import Path

import pytest

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.figures import nest
from cdmrules.inputs.cases.reader import read_case
from support import pack

PACK = """
    headline: [rate]
    inputs:
      fuel: {title: Fuel, clause: A}
      hours: {title: Hours, clause: B, default: "4"}
    figures:
      rate: {title: Rate, clause: C, formula: fuel / hours}
    gates:
      size: {title: Size, clause: D}
    rules:
      small: {title: It is small, clause: E, gate: size, holds: rate < 10, otherwise: "The rate is {rate}."}
      brief: {title: It is brief, clause: F, finding: FAR, holds: hours < 5, tonnes: hours - 5}
"""


def assessed(case):
    return Assessment(read_case(Path(pack(PACK, case)), (Path("trial"),)))


@pytest.mark.parametrize(
    ("case", "verdict", "reason"),
    [
        ("fuel: 36", "eligible", "Met: It is small."),
        ("fuel: 48", "not_eligible", "The rate is 12."),
        ("", "undetermined", "Cannot be decided: 'Fuel' not given."),
        ("fuel: 1\nhours: 0", "undetermined", "Cannot be decided: division by zero in rate."),
    ],
)
def test_the_verdict_and_its_reason(here, case, verdict, reason):
    assessment = assessed(case)
    assert (assessment.verdict, assessment.rules[0].reason) == (verdict, reason)


def test_a_rule_raises_its_finding_with_its_tonnes(here):
    [finding] = assessed("fuel: 1\nhours: 8").findings
    assert (finding.kind, finding.rule, finding.tonnes) == ("FAR", "brief", 3)


def test_a_division_by_zero_names_only_the_input_that_is_zero(here):
    [finding] = assessed("fuel: 1\nhours: 0").findings
    assert finding.message == "Rate cannot be computed: division by zero. Check hours."


def test_a_default_is_listed_only_when_it_is_taken(here):
    assert assessed("fuel: 1\nhours: 4").defaults == []
    assert assessed("fuel: 1").defaults == [
        {"input": "hours", "rows": [], "value": 4, "unit": "", "title": "Hours", "source": "B"}
    ]


@pytest.mark.parametrize(
    ("pairs", "tree"),
    [
        ([((), 1)], 1),
        ([], {}),
        ([((None,), 1)], None),
        ([((2008, "a"), 1), ((2009, ""), 2), ((2008, "b"), 3)], {"2008": {"a": 1, "b": 3}, "2009": {"all": 2}}),
    ],
)
def test_values_nest_under_their_labels(pairs, tree):
    assert nest(pairs) == tree
