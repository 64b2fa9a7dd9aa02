"""The flow chart: its checks, the path of a case, and its pictures."""

import zipfile
from itertools import combinations, pairwise

import pytest

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.api.arguments import open_case
from cdmrules.api.showing import show_pack
from cdmrules.language.source.library import examples
from cdmrules.reports.content.flow_chart import flow_chart
from cdmrules.reports.writers.flow.layout import WIDTH, lay_out
from support import pack, refusal, write

BODY = """
inputs:
  size: {title: Size, clause: A}
  old: {title: Old, clause: A, type: boolean}
gates:
  fit: {title: Fit, clause: A}
rules:
  small: {title: It is small, clause: A, gate: fit, holds: size <= 5}
  real: {title: It is real, clause: A, gate: fit, holds: size > 0}
"""


def flowing(steps):
    return BODY + "flows:\n  main:\n    title: Main\n    steps: {" + steps + "}\n"


def marked(case, set=None, packs=()):
    return [box for box in show_pack(case, None, None, "text", set, packs)["flow"]["boxes"] if box["state"]]


def test_a_pack_with_no_flow_gets_a_question_for_each_rule(here):
    boxes = marked(pack(BODY, "size: 7\n"), packs="trial")
    assert [(box["text"], box["facts"]) for box in boxes] == [
        ("It is small?", ["7 against 5."]),
        ("Not eligible: Fit", []),
    ]


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ("a: {rules: [small]}", "'real' decides a gate, but is on no path"),
        ("a: {rules: [small, real]}, b: {test: old, if_no: a}", "closes a cycle"),
        ("a: {rules: [small, real], next: end}, b: {say: Idle}", "no path runs through 'Idle'"),
        ("a: {rules: [small, real], next: ende}", "Did you mean 'end'"),
        ("a: {rules: [small, real], say: Both}", "needs one of"),
        ("a: {rules: [small, real]}, b: {chart: main}", "holds itself"),
        ("a: {rules: [small, real]}, b: {cases: old}", "cannot be drawn as cases"),
    ],
)
def test_an_unsound_flow_is_refused(here, steps, message):
    assert message in refusal(cdmrules.assess, pack(flowing(steps), "size: 3\n"), packs="trial")


def test_check_finds_a_path_that_misses_the_verdict(here):
    case = pack(flowing("a: {test: old, if_no: end}, b: {rules: [small, real]}"), "size: 7\nold: false\n")
    write("trial/tests/t.yaml", "case: {size: 7, old: false}\ntests: {big: {expect: {verdict: not_eligible}}}\n")
    assert "the flow chart ends at eligible" in cdmrules.check("trial").packs[0]["failures"][0]
    assert marked(case, packs="trial") == []


@pytest.mark.parametrize(
    ("case", "outcome"),
    [("area-host", "the host country"), ("area-neighbours", "with neighbours"), ("area-iai", "the IAI's survey")],
)
def test_the_path_widens_the_area(case, outcome):
    assert [box["text"] for box in marked(case) if box["text"].startswith("Area")] == [f"Area: {outcome}"]


def test_an_undetermined_case_is_stuck_on_an_input():
    last = marked("smelter", set={"project.new_potlines": None})[-1]
    assert last["state"] == "unknown" and last["facts"][0].endswith("(project.new_potlines).")


def test_a_case_that_earns_nothing_shows_no_credits():
    assert "503,620" in cdmrules.show("smelter")
    assert "tCO2e" not in cdmrules.show("smelter-not-additional")


@pytest.mark.parametrize("example", examples())
def test_nothing_overlaps_or_is_cut_off(example):
    assessment = Assessment(open_case(example, None, ()))
    chart = flow_chart(assessment.pack, assessment)
    assert not chart.summary.startswith("No path")
    drawing = lay_out(chart)
    boxes = [(s.x, s.y, s.x + s.width, s.y + s.height) for s in drawing.shapes]
    pieces = [(*map(min, a, b), *map(max, a, b)) for line in drawing.lines for a, b in pairwise(line.points)]

    def meet(a, b):
        return a[0] + 0.01 < b[2] and b[0] + 0.01 < a[2] and a[1] + 0.01 < b[3] and b[1] + 0.01 < a[3]

    assert not any(meet(a, b) for a, b in combinations(boxes, 2))
    assert not any(meet(box, piece) for box in boxes for piece in pieces)
    assert all(a >= 0 and b >= 0 and c <= WIDTH and d <= drawing.height for a, b, c, d in boxes + pieces)


def test_word_and_the_page_hold_the_picture(here):
    with zipfile.ZipFile(cdmrules.report("smelter", "a.docx", kind="page")) as word:
        assert any(name.startswith("word/media/") for name in word.namelist())
    page = cdmrules.report("smelter", "a.html").read_text("utf-8")
    chart = page[page.index('<figure id="graph"') :].partition("</figure>")[0]
    targets = [piece.partition('"')[0] for piece in chart.split('href="#')[1:]]
    assert len(targets) > 30 and all(f'<details id="{target}"' in page for target in targets)


def test_a_tool_that_is_not_used_reaches_no_outcome():
    states = {box["text"]: box["state"] for box in marked("wind-farm", set={"analysis": "barriers"})}
    assert {state for text, state in states.items() if text.startswith("Unattractive")} == {"not_applicable"}
