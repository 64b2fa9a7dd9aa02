import json
import os
import re
import zipfile

import docx
import jsonschema
import openpyxl
import pytest
import yaml

import cdmrules
from cdmrules.reports.content.exploring import sweep_csv
from support import EXAMPLES, ROOT, refusal, write

RUNNABLE = [entry["id"] for entry in cdmrules.packs()["packs"] if not entry["library"]]
ONE_FOR_EACH_PACK = [entry["examples"][-1] for entry in cdmrules.packs()["packs"] if entry["examples"]]
HOSTILE = '=1+1 <script>alert("x")</script> [bold red]*a*[/] | \x1b[31m'


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_terminal_reports_fit_80_columns(name):
    for result in (cdmrules.assess(name), cdmrules.verify(name), cdmrules.explain(name, "verdict")):
        assert max(map(len, str(result).splitlines())) <= 80


@pytest.mark.parametrize("name", ONE_FOR_EACH_PACK)
def test_every_pack_works_with_every_command(here, name):
    title = cdmrules.assess(name).name
    for kind in ("pdd", "monitoring", "validation", "verification"):
        assert cdmrules.report(name, f"{kind}.md", kind=kind).read_text(encoding="utf-8").startswith("# ")
    assert docx.Document(str(cdmrules.report(name, "a.docx"))).paragraphs[0].text == title
    page = cdmrules.report(name, "a.html").read_text(encoding="utf-8")
    assert set(re.findall(r'href="#([^"]*)"', page)) <= set(re.findall(r'id="([^"]*)"', page))
    assert title in str(cdmrules.sweep(name, samples=20, tornado=True))
    assert title in str(cdmrules.compare(name, name, interpretations=True))
    assert cdmrules.show(name, format="dot").startswith("digraph")


@pytest.mark.parametrize("pack", RUNNABLE)
def test_an_empty_form_is_a_case_and_works_with_every_command(here, pack):
    for name in ("a.yaml", "a.xlsx"):
        cdmrules.init(pack, name)
        assert cdmrules.assess(name).verdict == "undetermined"
        assert "exists" in refusal(cdmrules.init, pack, name)
    assert cdmrules.assess("a.yaml").missing
    for suffix in ("xlsx", "html", "md"):
        assert cdmrules.report("a.yaml", f"out.{suffix}").stat().st_size > 300
    assert cdmrules.verify("a.yaml").exit_code == 3
    assert cdmrules.sweep("a.yaml", samples=5).verdicts["undetermined"] == 1
    jsonschema.validate(yaml.safe_load((here / "a.yaml").read_text(encoding="utf-8")), cdmrules.schema(pack))


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_schema_accepts_the_examples_and_catches_a_typo(name):
    case = json.loads(
        json.dumps(yaml.safe_load((ROOT / "cases" / f"{name}.yaml").read_text(encoding="utf-8")), default=str)
    )
    validator = jsonschema.Draft202012Validator(cdmrules.schema(case["methodology"]))
    assert validator.is_valid(case) and not validator.is_valid(case | {"projet": {}})


def test_the_pdd_has_real_headings_equations_and_marked_gaps(here):
    file = docx.Document(str(cdmrules.report("smelter", "a.docx")))
    headings = [p.text[:4] for p in file.paragraphs if p.style.name == "Heading 1"]
    assert headings[:7] == [f"B.{number}." for number in range(1, 8)]
    assert zipfile.ZipFile("a.docx").read("word/document.xml").count(b"<m:oMath") > 80
    assert sum(p.text.startswith("[To be completed") for p in file.paragraphs) >= 5
    assert any(cell.text == "159,873" for table in file.tables for cell in table._cells)


def test_the_audit_report_has_claims_findings_and_hashes(here):
    text = cdmrules.report("smelter-mistakes", "a.md", kind="verification").read_text(encoding="utf-8")
    assert all(part in text for part in ("## Checklist", "## Claimed against recomputed", "**CAR 1**"))
    assert re.search(r"File smelter-mistakes.yaml \| [0-9a-f]{64}", text)


def test_figures_are_marked_when_the_case_is_not_eligible():
    assert "not eligible: these figures are for information only" in str(cdmrules.assess("smelter-not-additional"))


def test_users_text_stays_text(here):
    settings = {"name": HOSTILE, "monitoring.2009.potline": HOSTILE, "history.production.source": HOSTILE}
    page, text = (
        cdmrules.report("smelter", name, set=settings).read_text(encoding="utf-8") for name in ("a.html", "a.md")
    )
    assert page.count("<script>") == 1 and "&lt;script&gt;alert" in page and not re.search(r"https?://|src=", page)
    assert "<script>" not in text and "\\*a\\*" in text
    assert (
        docx.Document(str(cdmrules.report("smelter", "a.docx", set=settings)))
        .paragraphs[0]
        .text.startswith("=1+1 <script>")
    )
    title = openpyxl.load_workbook(cdmrules.report("smelter", "a.xlsx", set=settings))["Summary"]["A1"]
    assert (title.data_type, title.value[:4]) == ("s", "=1+1")
    assert "[bold red]*a*[/]" in (shown := str(cdmrules.assess("smelter", set=settings))) and "\x1b" not in shown
    assert "\n'=1+1,0.1,-5," in sweep_csv(
        {"tornado": [{"input": "=1+1", "swing": 0.1, "low": -5, "high": 1, "flips": False}]}
    )


def test_nothing_is_lost_or_half_written(here, monkeypatch):
    write("a.md", "mine")
    assert "add --force" in refusal(cdmrules.report, "smelter", "a.md")
    assert "the folder 'nowhere' does not exist" in refusal(cdmrules.report, "smelter", "nowhere/a.md")
    cdmrules.init("am00xx", "case.xlsx")
    assert "never written over" in refusal(cdmrules.report, "case.xlsx", "case.xlsx", force=True)

    def locked(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(os, "replace", locked)
    assert "open in Excel" in refusal(cdmrules.report, "smelter", "a.md", force=True)
    assert (sorted(os.listdir()), (here / "a.md").read_text()) == (["a.md", "case.xlsx"], "mine")


def test_graphs_are_coloured_by_a_case():
    graph = cdmrules.show("am00xx", case="krasnoyarsk-am00xx", format="mermaid")
    assert graph.startswith('flowchart LR\n  n0["Verdict: not eligible"]') and "style n0 fill:#f8d3d0" in graph
    assert "Emission reductions, eq. 14" in cdmrules.show("am00xx", "ER")
