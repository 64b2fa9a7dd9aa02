"""What an author writes under `texts:`, and the boxes of parameters and findings. Figures are worked by hand."""

import json
import zipfile
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.inputs.cases.reader import read_case
from cdmrules.reports.content.outline import Outline
from cdmrules.reports.document import Box, Heading, Items, Paragraph, Run, Table
from support import command, example, pack, refusal, write

PACK = """
imports: [{pack: standard}]
headline: [BE, PE, ER]
inputs:
  start: {title: Start, clause: "1", type: date}
  site: {title: Site, clause: "1", type: text}
  old_rate: {title: Old rate, clause: "2", unit: tCO2e/t, symbol: "R_{BL}", default: "quantity(3, 'tCO2e/t')"}
  spare: {title: Spare, clause: "2", unit: t}
tables:
  log:
    title: Log
    clause: "3"
    key: [year, line]
    columns:
      year: {title: Year, type: year}
      line: {title: Line, type: text}
      metal: {title: Metal, unit: t, monitored: monthly}
      rate: {title: New rate, unit: tCO2e/t, monitored: daily}
figures:
  BE: {title: Baseline emissions, clause: "4", unit: tCO2e, per: [log], formula: log.metal * old_rate}
  PE: {title: Project emissions, clause: "5", unit: tCO2e, per: [log], formula: log.metal * log.rate}
  ER: {title: Reductions, clause: "6", unit: tCO2e, per: [log], formula: BE - PE}
sections:
  story: {title: Story, blocks: [{gap: the story, name: story}, {gap: the people involved}]}
documents:
  pdd: {title: Design, sections: [story, fixed, monitored]}
"""
ROWS = """start: 2008-03-01
log:
  - {year: 2008, line: A, metal: 1000, rate: 1, source: Weighbridge}
  - {year: 2009, line: A, metal: 2000, rate: 0.5, source: Weighbridge}
"""
HERE = ["."]
HOSTILE = "<script>alert(1)</script> </w:t> &amp; [x](javascript:y) ![i](a.png) =1+1 \x1b[31m"


def case_with(texts, rows=ROWS):
    return pack(PACK, rows + (texts if isinstance(texts, str) else "texts: " + json.dumps(texts)))


def blocks(case, kind="pdd"):
    return (
        Outline(Assessment(read_case(Path(case), (Path(),)) if isinstance(case, str) else case)).document(kind).blocks
    )


def boxes(found):
    return {box.rows[0][1][0].text: dict(box.rows) for box in found if isinstance(box, Box)}


def said(row):
    return [block.text for block in row]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{ER[2009]} and {ER}", "5,000 and 7,000"),  # 2000 x 2.5, and 1000 x 2 more
        ("{ER:.1f}, {log.2009.A.rate:.0%}", "7000.0, 50%"),
        ("{start}; {start:year}; {start:iso}", "1 March 2008; 2008; 2008-03-01"),
        ("{{ER}} and {{{ER}}}", "{ER} and {7,000}"),
        ("At {site}.", "At [Unknown: site]."),
    ],
)
def test_figures_are_put_in(here, text, expected):
    assert blocks(case_with({"story": text}))[1].text == expected


def test_a_total_with_an_unknown_part_is_unknown(here):
    case = case_with({"story": "{ER}"}, ROWS.replace(" rate: 0.5,", ""))
    assert blocks(case)[1].runs == [Run("[Unknown: reductions]", bold=True)]


def test_markdown_becomes_blocks(here):
    write(
        "story.md",
        "### Aim\r\nA **b** *c*\r\nd\r\n\r\n3. x\r\n4. y\r\n\r\n| P | Q |\r\n|--|--|\r\n| {site} | {ER} |\r\n",
    )
    heading, paragraph, items, table = blocks(case_with({"story": {"file": "story.md"}}, ROWS + "site: a|*b*c\n"))[1:5]
    assert heading == Heading("Aim", 2)
    assert paragraph.runs == [Run("A "), Run("b", bold=True), Run(" "), Run("c", italic=True), Run(" d")]
    assert isinstance(items, Items) and [(item.tag, item.text) for item in items.items] == [("3.", "x"), ("4.", "y")]
    assert (table.headings, table.rows) == (["P", "Q"], [["a|*b*c", "7,000"]])


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        ("  story: >\n    One\n    two\n    {strat}\n", ["case.yaml:11:", "Did you mean 'start'?"]),
        ("  story: In {ER[2011]}\n", ["case.yaml:8:", "ER[2009, A]"]),
        ("  story: {file: bad.md}\n", ["bad.md:3:", "'q' is not a format"]),
        ("  story: Of {log.rate}\n", ["sum would mean nothing"]),
        ("  story: a { b\n", ["write two"]),
        ("  story: {ER}\n", ["must be text"]),
        ("  storey: Text\n", ["case.yaml:8:", "Did you mean 'story'?"]),
        ("  log.metal: {instrumnet: Scales}\n", ["Did you mean 'log.metal.instrument'?"]),
        ("  log.metal: Scales\n", ["has several passages"]),
        ('  story: "| a |\\n|---|\\n| 1 | 2 |"\n', ["more cells"]),
        (f'  story: "{"- " * 60}x"\n', ["nested too deeply"]),
    ],
)
def test_a_fault_stops_the_document_and_no_assessment(here, texts, expected):
    write("bad.md", "One\n\n{ER:q}\n")
    case = case_with("texts:\n" + texts)
    message = refusal(cdmrules.report, case, "out.md", packs=HERE)
    assert all(part in message for part in expected), message
    assert not Path("out.md").exists() and cdmrules.assess(case, packs=HERE).exit_code == 0


def test_hostile_text_stays_text(here):
    response = {"response": HOSTILE, "assessment": HOSTILE, "conclusion": HOSTILE}
    text = f"# {HOSTILE}\n\n**{HOSTILE}** a\n\n- {HOSTILE}\n\n| {HOSTILE} |\n|--|\n| {HOSTILE} |"
    texts = {"description": text, "monitoring": {"comment": text}}
    for kind, changes in (("pdd", {"texts": texts}), ("validation", {"responses.next_campaign_is_planned": response})):
        for suffix in (".md", ".html", ".docx"):
            path = cdmrules.report("smelter", kind + suffix, kind=kind, set=changes)
            written = zipfile.ZipFile(path).read("word/document.xml") if suffix == ".docx" else path.read_bytes()
            assert written.count(b"&lt;script&gt;alert(1)") >= 3
            assert not any(bad in written for bad in (b"<script>alert", b"\x1b", b'href="javascript', b'<img src="a'))
            assert suffix != ".md" or b"[x](" not in written


def test_report_lists_the_gaps_that_remain(here):
    case = case_with(
        {"story": "Done.", "log": {"calibration": "Yearly.", "quality_checks": "Two.", "metal.instrument": "Scales."}}
    )
    gaps = {}
    assert cdmrules.report(case, "a.md", gaps=gaps, packs=HERE) == Path("a.md")
    assert list(gaps) == ["story_people_involved", "log.rate.instrument"]
    printed = command("report", case, "-o", "b.md", "--packs", ".").stdout
    assert "2 gaps" in printed and "story_people_involved:" in printed and "log.rate: {instrument: ...}" in printed


def test_a_file_of_text_is_on_record_and_is_never_written_over(here):
    write("story.md", "One.")
    case = case_with({"story": {"file": "story.md"}})
    cdmrules.verify(case, record="record.json", packs=HERE)
    assert "never written over" in refusal(cdmrules.report, case, "story.md", force=True, packs=HERE)
    write("story.md", "Two.")
    against = cdmrules.verify(case, against="record.json", packs=HERE).to_dict()["against"]
    assert against == {"stands": True, "changes": ["file story.md changed"], "results": []}


def test_a_pack_keeps_its_own_input_called_texts(here):
    case = pack(PACK.replace("  spare:", "  texts:"), ROWS + "texts: 4\n")
    gaps = {}
    cdmrules.report(case, "a.md", gaps=gaps, packs=HERE)
    assert read_case(Path(case), (Path(),)).values["texts"].value == 4 and not gaps


def test_forms_list_the_passages_and_are_read_back(here):
    assert "description" in yaml.safe_load(cdmrules.init("am00xx", full=True))["texts"]
    schema, case = cdmrules.schema("am00xx"), {"format": 1, "methodology": "am00xx"}
    jsonschema.validate(case | {"texts": {"description": {"file": "a.md"}, "monitoring.aef": {"source": "A"}}}, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(case | {"texts": {"description": ["a"]}}, schema)
    cdmrules.init("am00xx", "form.xlsx", full=True)
    book = openpyxl.load_workbook("form.xlsx")
    next(row for row in book["texts"].rows if row[0].value == "description")[1].value = "It yields {CER}."
    book.save("form.xlsx")
    assert "It yields [Unknown: certified emission reductions]." in [
        getattr(b, "text", "") for b in blocks(read_case(Path("form.xlsx")))
    ]


def test_each_parameter_that_is_used_has_a_box(here):
    found = boxes(blocks(case_with({"log.metal": {"instrument": "Scales."}, "log.comment": "Kept."})))
    assert list(found) == ["R_BL", "Metal", "New rate"]
    old, metal, rate = found.values()
    assert said(old["Source of data"]) == ["Default: 2"] and said(old["Values applied"]) == ["3"]
    assert [said(box["Purpose of data"])[0].removeprefix("Calculation of ") for box in (old, metal, rate)] == [
        "baseline emissions",
        "baseline emissions and project emissions",
        "project emissions",
    ]
    assert metal["Source of data"] == [Paragraph("Weighbridge")]
    assert rate["Values applied"] == [Table(["Line", "2008", "2009"], [["A", "1", "0.5"]])]
    assert said(metal["Measurement methods and procedures"]) == ["Scales."] and said(rate["Comment"]) == ["Kept."]
    assert rate["Measurement methods and procedures"][0].style == "gap"


def test_sixty_lines_share_a_box(here):
    rows = [{"year": y, "line": f"L{n}", "metal": 100 + n, "rate": 1} for n in range(60) for y in range(2008, 2018)]
    found = boxes(blocks(case_with({}, f"log: {json.dumps(rows)}\n")))
    first, second = found["Metal"]["Values applied"]
    assert len(found) == 3 and len(first.rows) == 60 and second.rows[59] == ["L59", *["159"] * 5]
    assert said(found["New rate"]["Values applied"]) == ["1 (L0, L1, L2, L3, L4, L5 and 54 more; 2008 to 2017)"]


def test_a_finding_has_a_box_with_room_to_write():
    box = boxes(blocks(example("smelter"), "validation"))["FAR 1"]
    assert [said(box[row]) for row in ("Participant's response", "Conclusion", "Status")] == [[""], [""], ["Open"]]


def test_a_conclusion_closes_no_car(here):
    rows = ROWS + "claimed: [{symbol: ER, year: 2009, line: A, value: 9000}]\n"
    name = cdmrules.verify(case_with({}, rows), packs=HERE).to_dict()["findings"][0]["name"]
    answer = {name: {"response": "Checked.", "assessment": "Seen.", "conclusion": "Closed."}}
    case = case_with("responses: " + json.dumps(answer), rows)
    box = boxes(blocks(case, "verification"))["CAR 1"]
    assert [said(box[row]) for row in ("Participant's response", "Auditor's assessment", "Conclusion")] == [
        ["Checked."],
        ["Seen."],
        ["Closed."],
    ]
    assert said(box["Status"])[0].startswith("Open.") and cdmrules.verify(case, packs=HERE).exit_code == 1
