import re

import pytest

import cdmrules
from cdmrules.language.source.library import examples
from support import ROOT, command, write

PACK = """
format: 1
title: Meters (illustrative)
version: "1"
source: Made up
headline: [total]
inputs:
  use: {title: Use, clause: A, type: choice, choices: {space_heat: Heating of rooms, other: Any other use}}
tables:
  meters:
    title: Meters
    clause: A
    key: [number]
    columns: {number: {title: Number, type: integer}, reading: {title: Reading}}
figures:
  total: {title: All readings, clause: A, formula: sum(m.reading for m in meters), format: ",.0f"}
gates:
  scope: {title: Scope, clause: A, summary: "{use:title}, or {use:phrase}, or {use}."}
rules:
  is_heat: {title: It is heat, clause: A, gate: scope, holds: use == 'space_heat', reason: It gives heat.}
sections:
  details:
    blocks:
      - rows: m in meters
        main_rows: m.reading > 150
        columns: {Meter: "meter {m.number}.", Reading: "{m.reading}"}
        total: [Total, "{total}"]
documents:
  assessment: {title: Own outline, sections: [verdict, details, gates]}
"""


def flowing(text):
    return " ".join(str(text).split())


def test_the_smelter_is_answered_on_the_first_screen():
    lines = str(cdmrules.assess("smelter")).splitlines()
    screen = flowing("\n".join(lines[:24]))
    assert len(lines) <= 90
    assert "Certified emission reductions: 503,620 tCO2e from 2008 to 2010" in screen
    assert screen.count(" pass ") == 5 and "Next: answer 2 requests for clarification" in screen


@pytest.mark.parametrize("name", examples())
def test_each_example_says_what_is_next_at_once_and_hides_no_failure(name):
    result = cdmrules.assess(name)
    assert any(line.startswith("Next: ") for line in str(result).splitlines()[:24])
    never_folded = [rule["reason"] for rule in result.rules if rule["outcome"] == "fail"]
    never_folded += [finding["message"] for finding in result.findings] + result.caveats
    assert [text for text in never_folded if "".join(text.split()) not in "".join(str(result).split())] == []


def test_full_opens_what_is_counted_and_names_appear_only_to_be_typed():
    brief, full = cdmrules.assess("smelter"), command("assess", "smelter", "--full").stdout
    passed = [rule["reason"] for rule in brief.rules if rule["outcome"] == "pass"]
    assert f"{len(passed)} requirements met" in flowing(brief)
    assert f"{len(brief.defaults)} defaults applied" in flowing(brief)
    assert all(text in flowing(full) for text in passed + [entry["title"] for entry in brief.defaults])
    assert "Geographical area" in full and "Geographical area" not in str(brief)
    to_type = re.compile(r"additionality\.barriers_have_evidence\[\w+\]")
    assert not re.search("project_without_cdm|reduce_pfc|tier_2|expand_|remaining-lifetime", to_type.sub("", full))


def test_an_empty_case_gets_a_few_things_to_fill_in(here):
    cdmrules.init("am00xx", "plant.yaml")
    lines = str(cdmrules.assess("plant.yaml")).splitlines()
    assert "  -  Host country: host_country" in lines[:24] and len(lines) < 40


def test_the_credits_span_only_the_years_that_earn():
    # The lifetime ends on 31 December 2016, a year before the crediting period.
    assert "from 2008 to 2016" in flowing(cdmrules.assess(ROOT / "cases/smelter-ex-ante.yaml"))


def test_a_packs_own_outline_gets_a_first_screen_and_its_long_table_is_cut(here):
    write("meters/pack.yaml", PACK)
    rows = "".join(f"  - {{number: {number}, reading: {10 * number}}}\n" for number in range(1, 21))
    write("case.yaml", f"format: 1\nmethodology: meters\nuse: space_heat\nmeters:\n{rows}")
    brief, full = (flowing(cdmrules.assess("case.yaml", packs="meters", full=own)) for own in (False, True))
    assert "All readings: 2,100 pass Scope: Heating of rooms, or heating of rooms, or space_heat." in brief
    assert re.findall(r"meter (\d+)", brief) == ["16", "17", "18", "19", "20"]
    assert "15 of 20 rows are hidden, and count in the total" in brief and "It gives heat" not in brief
    saved = cdmrules.report("case.yaml", "a.md", kind="assessment", packs="meters").read_text(encoding="utf-8")
    assert full.count("meter ") == saved.count("meter ") == 20 and "It gives heat" in full


def test_a_gate_line_ends_with_its_sentence():
    screen = " ".join(str(cdmrules.assess("smelter-not-additional")).partition("Next:")[0].split())
    assert "without the CDM'. fail Additionality" in screen
