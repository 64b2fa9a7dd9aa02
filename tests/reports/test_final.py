"""The copies that are handed in, for the full-size example."""

import json
import re
import zipfile
from pathlib import Path

import pytest
from openxml_audit import OpenXmlValidator
from PIL import Image

import cdmrules
from cdmrules.reports.writers import drawing
from support import ROOT, command, pack, refusal, write

CASES = {
    "pdd": "conversion",
    "validation": "conversion",
    "monitoring": "conversion-monitoring",
    "verification": "conversion-monitoring",
}
WRITTEN = "extends: smelter-pdd\ntexts:\n  boundary: |\n    Before.\n    {}\n    After.\n"


@pytest.fixture(scope="module")
def texts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("final")
    paths = {kind: cdmrules.report(case, folder / f"{kind}.md", kind=kind, final=True) for kind, case in CASES.items()}
    return {kind: path.read_text(encoding="utf-8").replace("\\", "") for kind, path in paths.items()}


def test_the_example_gives_the_separately_calculated_figures():
    expected = json.loads((ROOT / "tests/data/conversion.expected.json").read_text())
    values = cdmrules.assess("conversion-monitoring").values
    for name in ("MP", "BE", "PE"):
        assert values[name] == pytest.approx(expected["monitoring"][name], rel=1e-3)
    assert values["ER"] == pytest.approx(expected["monitoring"]["ER"], abs=50)


def test_final_copies_do_not_speak_of_the_work_on_them(texts):
    for kind, text in texts.items():
        assert not re.search(r"To be completed|Left out of its files|were skipped|\bunknown\b", text), kind
        assert "Date of completion" in text and "implemented from its draft" in text
    assert [(texts[kind].count("cdmrules"), "Verdict" in texts[kind]) for kind in ("pdd", "monitoring")] == [
        (1, False)
    ] * 2


def test_the_pdd_has_its_evidence_where_it_is_needed(texts):
    body = texts["pdd"].partition("## Appendix 1")[0]
    for wanted in ("| Plant G | India | PFPB |", "The supplier's letter of 4 October 2006", "Amounts are in Rs crore"):
        assert wanted in body
    assert re.search(r"\| Capital expenditure \| -10% to \+10% \| 13.37% \* \| 11.39% \| 9.73% \| -8.3% \|", body)
    assert "Signed contracts already exceed the estimate." in body and "| Carry on as today | 0.00 | n/a |" in body
    assert "| Net cash flow | -260.0 | -159.5 | -88.0 |" in texts["pdd"]
    assert not re.search(r"Anode effect frequency \(200[89]", texts["pdd"])  # an interval on a forecast


def test_the_break_even_is_where_the_npv_is_zero():
    # By hand: the NPV is -46.53, and the outlays are 260, 200 and 160. Listed tax does not move with them.
    shown = str(cdmrules.explain("conversion", "additionality.break_even[Capital expenditure]", depth=0))
    assert float(re.search(r"= (\S+)", shown)[1]) == pytest.approx(
        -46.53 / (260 + 200 / 1.13 + 160 / 1.13**2), abs=1e-4
    )


def test_the_reports_cover_the_period_and_each_parameter(texts):
    for kind in ("monitoring", "verification"):
        assert "| **Monitoring period** | 2008-04-01 to 2010-03-31 |" in texts[kind]
        assert "Casthouse scale: calibrated throughout." in texts[kind] and "| 2008 | 16,209 |" in texts[kind]
        assert "TOOL02 v02.2, step 3)" not in texts[kind].partition("Interpretations used")[2].partition("Record")[0]
    assert "### Anode effect frequency" in texts["verification"]
    assert "| n/a |" not in texts["validation"].partition("Checklist")[2].partition("Plan of evidence")[0]


@pytest.mark.parametrize("name, kind", [("a.docx", "pdd"), ("a.docx", "verification"), ("a.xlsx", "monitoring")])
def test_files_are_valid_ooxml(name, kind):
    path = cdmrules.report(CASES[kind], name, kind=kind, final=True)
    assert [str(error) for error in OpenXmlValidator().validate(path).errors] == []
    assert path.stat().st_size < 1_000_000


@pytest.mark.parametrize(
    "case, settings, said",
    [
        ("smelter-pdd", {"texts.location": ""}, "these gaps are open: location"),
        ("smelter-pdd", {"texts.location": "TBD"}, "'TBD' still stands in for a text"),
        ("smelter-pdd", {"project.new_potlines": True}, "a condition is not met"),
        ("smelter-pdd", {"crediting_period.start": "2000-01-01"}, "the CAR "),
        ("smelter-pdd", {"history": None}, "is unknown"),
    ],
)
def test_a_draft_is_refused(case, settings, said):
    assert said in refusal(cdmrules.report, case, "a.docx", final=True, set=settings)
    assert not Path("a.docx").exists()


def test_an_auditor_may_hand_in_a_car_and_open_findings_are_named():
    own = "audit_findings: [{id: CAR 1, kind: CAR, text: The seal is broken.}]"
    done = command(
        "report", write("a.yaml", f"extends: conversion\n{own}"), "-o", "a.md", "--kind", "validation", "--final"
    )
    assert done.returncode == 0 and "still open:\n  CAR auditor[CAR 1]" in done.stdout


def test_a_picture_gets_its_caption():
    Image.new("RGB", (40, 20), "red").save("site map.jpg")
    case = write("a.yaml", WRITTEN.format("![The <site>](site map.jpg)"))
    assert re.search(
        r"Before.\n\n!\[.*\]\(data:image/jpeg.*\n\nFigure 1. The &lt;site&gt;\n\nAfter.",
        cdmrules.report(case, "a.md").read_text("utf-8"),
    )
    with zipfile.ZipFile(cdmrules.report(case, "a.docx")) as file:
        assert any(name.endswith(".jpg") for name in file.namelist())


def test_a_picture_that_cannot_be_had():
    assert "gaps are open: boundary" in refusal(
        cdmrules.report, write("a.yaml", WRITTEN.format("![A](no.png)")), "a.md", final=True
    )
    write("bad.png", "text")
    assert "not a picture" in refusal(cdmrules.report, write("a.yaml", WRITTEN.format("![A](bad.png)")), "a.md")
    text = cdmrules.report(write("a.yaml", WRITTEN.format("![A](https://example.org/a.png)")), "a.md").read_text(
        "utf-8"
    )
    assert "(https://example.org/a.png) After." in text


def test_a_comma_inside_braces_does_not_end_a_passage():
    case = write("a.yaml", "extends: smelter-pdd\ntexts:\n  history: {choice: They are three, and they are whole.}")
    text = cdmrules.report(case, "a.md").read_text("utf-8")
    assert "They are three, and they are whole." in text and "Potroom logs and meter readings" in text


def test_no_input_puts_more_at_stake_than_there_is():
    result = cdmrules.verify("smelter-ex-ante")
    total = sum(result.values["ER_credited"].values())
    assert max(own["tonnes"] for own in result.evidence) <= 1.001 * total
    (lifetime,) = (own for own in result.evidence if own["input"].startswith("lifetime."))
    assert lifetime["one_percent"] < 0.02 * total


def test_a_pack_under_a_prefix_keeps_its_details():
    case = pack(
        "imports: [{pack: investment-analysis, as: money}]",
        "money:\n  benchmark: 0.2\n  indicator: project_irr\n"
        "  cash_flows: [{item: investment, from: 2012, amount: -100}, {item: sales, from: 2013, amount: 110}]",
    )
    assert "IRR 10.00%" in cdmrules.report(case, "a.md", packs=["."]).read_text("utf-8")


def test_fractional_margins_are_rounded():
    with zipfile.ZipFile(cdmrules.report("fuel", "a.docx")) as source, zipfile.ZipFile("firm.docx", "w") as target:
        for name in source.namelist():
            target.writestr(name, re.sub(rb'(<w:pgMar [^>]*w:left=")\d+', rb"\g<1>1133.8582677", source.read(name)))
    with zipfile.ZipFile(cdmrules.report("fuel", "b.docx", template="firm.docx")) as file:
        assert b'w:left="1134"' in file.read("word/document.xml")


def test_chinese_takes_a_font_that_has_it():
    if not any(drawing._installed(name, 20) for name in ("msyh.ttc", "PingFang.ttc", "NotoSansCJK-Regular.ttc")):
        pytest.skip("this machine has no Chinese font")
    font = drawing.font_for("铝厂 A", False, 20)
    assert bytes(font.getmask("铝")) != bytes(font.getmask("厂"))


@pytest.mark.parametrize(
    "conclusion, status", [("The FAR remains open.", "open"), ("Not closed.", "open"), ("Closed.", "answered")]
)
def test_the_auditor_can_keep_an_answered_finding_open(conclusion, status):
    said = f"responses: {{next_campaign_is_planned: {{response: It is booked., conclusion: {conclusion}}}}}"
    findings = cdmrules.verify(write("a.yaml", f"extends: smelter\n{said}")).findings
    assert [own["status"] for own in findings if own["rule"] == "next_campaign_is_planned"] == [status]
