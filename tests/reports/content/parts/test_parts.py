import re

import cdmrules
from cdmrules.api.arguments import open_case
from cdmrules.language.source.schema import INSERT_NAMES
from cdmrules.reports.content.parts.assumptions import default_line, interpretation_line
from cdmrules.reports.content.parts.inserts import INSERTS
from cdmrules.reports.content.parts.verdict import deciding_gates


def test_the_audit_report_has_claims_findings_and_hashes(here):
    text = cdmrules.report("smelter-mistakes", "a.md", kind="verification").read_text(encoding="utf-8")
    assert all(part in text for part in ("## Checklist", "## Claimed against recomputed", "**CAR 1**"))
    assert re.search(r"File smelter-mistakes.yaml \| [0-9a-f]{64}", text)


def test_figures_are_marked_when_the_case_is_not_eligible():
    assert "not eligible: these figures are for information only" in str(cdmrules.assess("smelter-not-additional"))


def test_every_insert_that_a_pack_may_name_has_its_part():
    pattern = INSERT_NAMES
    assert set(re.findall(r"\w+", pattern)) == set(INSERTS)


def test_the_verdict_names_only_the_gates_that_decide_it():
    gates = {"scope": "fail", "baseline": "unknown", "dates": "pass"}
    assert deciding_gates("not_eligible", gates) == " (fails: scope)"
    assert deciding_gates("undetermined", gates) == " (open: baseline)"
    assert deciding_gates("undetermined", {}) == ""


def test_a_default_gives_its_title_rows_and_source():
    entry = {
        "input": "rate",
        "title": "Rate",
        "value": [0.5, 3000],
        "unit": "t",
        "rows": list("abcde"),
        "source": "IPCC",
    }
    pack = open_case("smelter", None, ()).pack
    assert default_line(pack, entry) == "Rate (a, b, c, d and 1 more): 0.5, 3,000 t [IPCC]"
    choice = entry | {"input": "additionality.indicator", "value": "npv", "unit": "", "rows": []}
    assert default_line(pack, choice) == "Rate: Net present value [IPCC]"


def test_a_reading_says_when_the_case_chose_it():
    entry = {"title": "Potentials", "choice": "ar4", "default": False, "reading": "Use the fourth report"}
    assert interpretation_line(entry) == "Potentials (the case's choice): Use the fourth report."
    assert interpretation_line(entry | {"choice": None}) == "Use the fourth report"
