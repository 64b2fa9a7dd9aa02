import cdmrules
from support import pack

PACK = """
headline: [total]
inputs:
  by_meter: {title: Metered, clause: A, type: boolean}
  meter: {title: Reading, clause: A, optional: true}
  remark: {title: Remark, clause: A, type: text, optional: true}
tables:
  rows:
    title: Rows
    clause: A
    key: [name]
    columns: {name: {title: Name, type: text}, own: {title: Own, optional: true}, guess: {title: Guess, optional: true}}
figures:
  total:
    title: Total
    clause: A
    formula: meter if by_meter else sum(r.own if given(r.own) else r.guess for r in rows)
"""


def unread(case):
    findings = cdmrules.assess(pack(PACK, case), packs=["."]).findings
    return [own["message"] for own in findings if own["rule"] == "unread"]


def test_a_value_that_a_choice_switches_off_is_named():
    (message,) = unread("by_meter: false\nmeter: 5\nrows: [{name: A, own: 1, guess: 2}, {name: B, guess: 2}]")
    assert "meter, rows.A.guess." in message


def test_a_case_whose_values_all_count_has_no_note():
    assert unread("by_meter: true\nmeter: 5\nremark: Words serve documents.") == []
