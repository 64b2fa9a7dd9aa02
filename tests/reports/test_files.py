import os
import re

import docx
import openpyxl
import pytest

import cdmrules
from cdmrules.reports.files import sweep_csv
from support import refusal, write

ONE_FOR_EACH_PACK = [entry["examples"][-1] for entry in cdmrules.packs()["packs"] if entry["examples"]]
HOSTILE = '=1+1 <script>alert("x")</script> [bold red]*a*[/] | \x1b[31m'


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
