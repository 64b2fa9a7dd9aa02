"""The documents read as prose, and say only what is true of the case."""

import re

import pytest

import cdmrules
from support import EXAMPLES, write

LAST_OF_EACH_PACK = [entry["examples"][-1] for entry in cdmrules.packs()["packs"] if entry["examples"]]
NAME = re.compile(r"\b[a-z][a-z0-9]*(?:_[a-z0-9]+|\.[a-z][a-z0-9_]+)+\b")
NOT_PROSE = re.compile(
    r"```.*?```|\$\$.*?\$\$|\$[^$\n]*\$|[\w-]+\.(?:yaml|csv|md|xlsx)\b", re.S
)  # charts, maths, files
SYMBOL = re.compile(r"\*\*Data or parameter\*\* \| \*\*\w_[\w,]+\*\*")  # one letter with its subscript, as r_e
TO_TYPE = re.compile(
    r"(?ms:^#+ Missing inputs$.*?(?=^#|\Z))"
    r"|with no technical_life|campaign\.measured: a year"  # notes that name the input to correct
    r"|the response to '[^']*'"  # as the user wrote it
    r"|Needs [^\n]*"  # the inputs at which a flow chart is stuck
    r"|'[\w.]+:[^'\n]*'"  # a line to write in the case
    r"|\b(?:[Ss]et|[Gg]ive|Name:|like this:|named for:|Options:) [^\n|]*"
)


def text_of(case, kind="pdd", **options):
    path = cdmrules.report(case, "out.md", kind=kind, force=True, **options)
    return path.read_text(encoding="utf-8").replace("\\", "")


def outcomes(text):
    return re.findall(r"^Outcome of step (\d): (.*)", text, re.M)


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_document_shows_a_name_from_the_yaml(here, name):
    for kind in ["pdd", "monitoring", "validation", "verification"] if name in LAST_OF_EACH_PACK else ["pdd"]:
        text = text_of(name, kind)
        prose = TO_TYPE.sub("", NOT_PROSE.sub("", SYMBOL.sub("", text)))
        assert not [line for line in prose.splitlines() if NAME.search(line)], kind
        assert "**pass**" not in text and "'cdmrules " not in text


def test_the_finished_example_leaves_no_gap_and_no_finding(here):
    text = text_of("smelter-pdd")
    assert "To be completed" not in text and "Unknown" not in text and "unknown" not in text
    assert "**Verdict: ELIGIBLE**" in text and [f["rule"] for f in cdmrules.assess("smelter-pdd").findings] == [
        "unread"
    ]
    assert "This document is illustrative" in text


def test_the_steps_end_in_their_outcomes_in_order(here):
    found = outcomes(text_of("smelter"))
    assert [step for step, _ in found] == ["1", "2", "3", "4"]
    assert "removes 1 of the 7" in found[0][1] and found[3][1] == "the project is not common practice."


def test_the_summary_holds_the_credited_years_only(here):
    text = text_of("smelter-ex-ante").split("B.6.4. ")[-1].split("B.7.")[0]  # 9 years of life are left, of 10 forecast
    rows = re.findall(r"^\| (\d{4}|Total) \|.* ([\d,]+) \|$", text, re.M)
    assert [year for year, _ in rows] == [*map(str, range(2008, 2017)), "Total"]
    average = int(rows[-1][1].replace(",", "")) / 9
    assert "| 9.00 |" in text and f"| {average:,.0f} |" in text


def test_an_empty_case_claims_nothing(here):
    write("empty.yaml", "format: 1\nmethodology: am00xx\n")
    text = text_of("empty.yaml")
    assert [step for step, said in outcomes(text) if re.search("open|cannot yet", said)] == ["1", "2", "3", "4"]
    assert "every condition is met" not in text and "The project replaces" not in text


@pytest.mark.parametrize(
    ("name", "settings", "said", "unsaid"),
    [
        ("smelter-not-additional", {}, ["NOT ELIGIBLE", "for information only"], ["Additionality: every condition"]),
        (
            "smelter-undetermined",
            {},
            ["cannot yet be decided", "not shown to be eligible"],
            ["Method: every condition"],
        ),
        (
            "smelter-renewed",
            {},
            ["not tested again", "No investment analysis"],
            ["Outcome of step 4", "baseline for the expanded capacity is"],
        ),
        ("krasnoyarsk-am00xx", {}, ["does not replace one smelting"], ["The project replaces", "Applicability: every"]),
        (
            "smelter",
            {"additionality.similar_activities": "common"},
            ["is common practice, so"],
            ["4: the project is not"],
        ),
        ("smelter", {"baseline_pfc.tier": "3"}, ["at IPCC Tier 3"], ["at IPCC Tier 2", "Method: every condition"]),
        ("smelter", {"additionality.discount_rate": "10 %"}, ["is not conclusive"], ["ranking is conclusive"]),
        ("smelter", {"crediting_period.start": "2012-01-01"}, ["None of the years"], ["a year on average"]),
        (
            "smelter",
            {
                "additionality.alternatives.project_without_cdm.barriers": ["no_skilled_labour"],
                "additionality.alternatives.continue_with_controls.barriers": ["no_skilled_labour"],
            },
            ["Barriers prevent the project itself", "No investment analysis"],
            ["Cash flows of the alternatives, with"],
        ),
    ],
)
def test_sentences_follow_the_case(here, name, settings, said, unsaid):
    text = re.sub(r"```.*?```", "", text_of(name, set=settings), flags=re.S)
    assert [words for words in said if words not in text] == []
    assert [words for words in unsaid if words in text] == []
