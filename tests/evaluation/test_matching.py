import pytest

import cdmrules
from cdmrules.common import limits
from support import pack

BODY = """
inputs: {chosen: {title: T, clause: A, type: text}}
tables:
  output:
    title: T
    clause: A
    key: [year, line]
    columns: {year: {title: T, type: year}, line: {title: T, type: text}, amount: {title: T}}
figures:
  found: {title: T, clause: A, %s formula: "%s"}
"""
ROWS = """
output:
  - {year: 2008, line: B, amount: 1}
  - {year: 2008, line: A, amount: 20}
  - {year: 2009, line: B, amount: 300}
  - {year: 2009, line: C, amount: 4000}
"""


@pytest.mark.parametrize(
    ("formula", "chosen", "expected"),
    [
        ("sum(r.amount for r in output if r.line == chosen)", "B", 301),
        ("sum(r.amount for r in output if r.line == chosen)", "Z", 0),
        ("sum(r.amount for r in output if r.line == chosen)", "", None),
        ("sum(r.amount for r in output if r.line == chosen and r.year > 2008)", "B", 300),
        ("sum(r.amount for r in output if r.line == chosen or r.year > 2008)", "A", 4320),
        ("sum(r.amount for r in output if r.line in [chosen, 'A', 'A'])", "C", 4020),
        ("sum(r.amount for r in output if r.line in [chosen, 'A'])", "", None),
        ("first(r.amount for r in output if r.line in [chosen, 'B'])", "A", 1),
        ("sum(r.amount for r in output if r.year == r.amount + 1988)", "", 20),
        ("sum(r.amount for y in [2008, 2009] for r in output[y] if r.line == chosen)", "B", 301),
    ],
)
def test_rows_picked_by_a_key_are_those_that_pass_the_test(here, formula, chosen, expected):
    case = pack(BODY % ("", formula), ROWS + (f"chosen: {chosen}" if chosen else ""))
    assert cdmrules.assess(case, packs="trial").values["found"] == expected


def test_each_row_finds_its_own_line_without_trying_every_row(here, monkeypatch):
    monkeypatch.setattr(limits, "STEPS", 20_000)  # trying all 400 rows for each of them takes 160,000
    rows = "".join(f"  - {{year: {year}, line: L{n}, amount: {n}}}\n" for year in (2008, 2009) for n in range(200))
    body = BODY % ("per: [output], working: true,", "sum(r.amount for r in output if r.line == line)")
    body += '  total: {title: T, clause: A, formula: "sum(found[r] for r in output)"}\n'
    assert cdmrules.assess(pack(body, "output:\n" + rows), packs="trial").values["total"] == 4 * sum(range(200))
