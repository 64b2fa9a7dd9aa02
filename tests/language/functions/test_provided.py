"""`provided` withholds a value only where its rule fails."""

import pytest

import cdmrules
from support import pack, refusal

BODY = """
headline: [doubled]
inputs:
  amount: {title: Amount, clause: A}
  limit: {title: Limit, clause: A}
  checked: {title: Checked, clause: A, type: boolean, default: true}
figures:
  sound: {title: Sound, clause: A, formula: "provided(amount, fits)"}
  doubled: {title: Doubled, clause: A, formula: 2 * sound}
rules:
  fits: {title: Fits, clause: A, finding: CAR, applies: checked, holds: amount <= limit}
"""


@pytest.mark.parametrize(
    "rest", ["limit: 3", "", "limit: 2\nchecked: false"], ids=["holds", "undecided", "not applied"]
)
def test_the_value_stands_unless_the_rule_fails(here, rest):
    result = cdmrules.assess(pack(BODY, f"amount: 3\n{rest}\n"), packs="trial")
    findings = [own for own in result.findings if own["rule"] != "unread"]
    assert (result.verdict, result.values["doubled"], result.missing, findings) == ("calculated", 6, [], [])


def test_a_failed_rule_withholds_all_that_rests_on_it_with_one_finding(here):
    result = cdmrules.assess(pack(BODY, "amount: 3\nlimit: 2\n"), packs="trial")
    assert (result.verdict, result.values["doubled"], result.missing) == ("undetermined", None, [])
    assert [(finding["kind"], finding["rule"]) for finding in result.findings] == [("CAR", "fits")]


def test_the_second_argument_must_be_a_rule(here):
    case = pack(BODY.replace("provided(amount, fits)", "provided(amount, checked)"), "amount: 3\n")
    assert "takes a value and a rule" in refusal(cdmrules.assess, case, packs="trial")


def test_a_list_is_withheld_sample_by_sample(here):
    """The amount is drawn evenly about its limit, so about half of the samples keep the list."""
    body = BODY.replace("provided(amount, fits)", "count(provided([1, 2], fits))")
    case = pack(body, "amount: {value: 3, uncertainty: 10 %}\nlimit: 3\n")
    verdicts = cdmrules.sweep(case, samples=200, packs="trial")["verdicts"]
    assert verdicts["calculated"] == pytest.approx(0.5, abs=0.1)
