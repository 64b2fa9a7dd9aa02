import cdmrules
from support import pack

BODY = """
headline: [x]
inputs:
  share: {title: Share burnt, clause: A, min: 0, max: 1}
  part: {title: Part, clause: A}
  period: {title: Period, clause: A, setting: true}
  lines: {title: Lines, clause: A, type: integer, max: 40}
  start: {title: Start, clause: A, type: year}
figures:
  x: {title: Output, clause: A, formula: 100 * share + part + period + lines + start - 2000}
rules:
  whole: {title: Whole, clause: A, finding: error, holds: part <= 52}
"""


def test_moves_that_make_no_sense_are_left_out(here):
    case = pack(BODY, "share: 0.95\npart: 50\nperiod: 10\nlines: 20\nstart: 2005\n")
    result = cdmrules.sweep(case, packs="trial")
    # 95 + 50 + 10 + 20 + 5 = 180. A share of 1.045 and a part of 55 cannot be.
    assert [(bar["input"], bar["low"], bar["high"], bar["left_out"]) for bar in result["tornado"]] == [
        ("share", 170.5, None, ["high"]),
        ("part", 175, None, ["high"]),
    ]
    assert "Share burnt, -10%" in str(result) and "+10%" not in str(result)


def test_the_crediting_period_is_not_moved():
    assert "crediting_period.years" not in [bar["input"] for bar in cdmrules.sweep("smelter-ex-ante")["tornado"]]


def test_a_row_that_flips_the_verdict_alone_is_found():
    result = cdmrules.sweep("kiln", set=["discount_rate=11%"])
    assert any(bar["flips"] and bar.get("flipping_rows") for bar in result["tornado"])
    assert "of unknown" not in str(result)


def test_tonnes_that_earn_nothing_are_marked():
    assert "for information only" in " ".join(str(cdmrules.sweep("smelter-not-additional")).split())
