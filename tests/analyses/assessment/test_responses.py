from pathlib import Path

import openpyxl
import pytest

import cdmrules
from support import PACK_HEAD, command, pack, refusal, write

PACK = """
headline: [ER]
tables:
  usage:
    title: Usage
    clause: A
    key: [year]
    columns:
      year: {title: Year, type: year}
      saved: {title: Saved, unit: t, roll_up: sum}
constants:
  usual: {title: Usual, clause: A, value: 100, unit: t}
figures:
  ER: {title: Reductions, clause: A, per: [usage], unit: t, formula: row.saved}
gates:
  sound: {title: Sound, clause: A}
rules:
  always: {title: Always, clause: A, gate: sound, holds: "true"}
  high: {title: Usual, clause: A, finding: CL, per: [usage], holds: ER <= usual, tonnes: ER - usual}
  vast: {title: Possible, clause: A, finding: CAR, per: [usage], holds: ER <= 100 * usual}
  later: {title: Planned, clause: A, finding: FAR, audit: true, holds: "false"}
"""
ROWS = "usage: [{year: 2009, saved: 1350}, {year: 2010, saved: 120}]\n"

pytestmark = pytest.mark.usefixtures("here")


def run(responses="", rows=ROWS, verb=cdmrules.assess, **options):
    return verb(pack(PACK, f"{rows}responses: {responses}\n"), packs="trial", **options)


def statuses(result):
    return {finding["name"]: finding["status"] for finding in result.findings if finding["status"]}


def unmatched(result):
    return [finding["message"] for finding in result.findings if finding["rule"] == "unmatched_response"]


def flat(result):
    return " ".join(str(result).split())


def test_open_findings_are_counted_with_their_tonnes():
    result = run()
    assert [finding["tonnes"] for finding in result.findings] == [1250, 20]
    assert (result.open_findings, result.figures_known, result.exit_code) == ({"CAR": 0, "CL": 2}, True, 0)
    assert "Verdict: ELIGIBLE; 2 CLs open\n" in str(result)
    assert "At stake: 1,250 t. Name: high[2009]." in flat(result)


@pytest.mark.parametrize(
    "written",
    [
        "\n  high[2009]: A new line",
        "{High.2009: A new line}",
        "\n  - high[2009]: A new line",
        "[{finding: 'high[2009]', response: A new line}, {finding: 'high[2010]', response: ' '}]",
    ],
)
def test_a_response_answers_its_own_finding_only(written):
    result = run(written, strict=True)
    assert statuses(result) == {"high[2009]": "answered", "high[2010]": "open"}
    assert (result.findings[0]["response"], unmatched(result), result.exit_code) == ("A new line", [], 1)
    assert "1 CL open" in str(result) and "Answered. Not met: Usual. Response: A new line" in flat(result)


def test_strict_passes_once_all_are_answered():
    result = run("\n  high[*]: {response: A new line, source: Permit 7}", strict=True)
    assert result.exit_code == 0 and "Verdict: ELIGIBLE\n" in str(result)
    assert result.findings[1]["response"] == "A new line (Source: Permit 7)"
    write("open.yaml", "format: 1\nmethodology: trial\n" + ROWS)
    for cases, code in [
        (["case.yaml"], 0),
        (["open.yaml"], 1),
        (["case.yaml"] * 2, 0),
        (["case.yaml", "open.yaml"], 1),
    ]:
        assert command("assess", *cases, "--packs", "trial", "--strict").returncode == code


def test_a_car_stays_open():
    options = {"responses": "{high.2009: Yes, vast.2009: It is so}", "rows": "usage: [{year: 2009, saved: 20000}]\n"}
    for result in (run(strict=True, **options), run(verb=cdmrules.verify, **options)):
        assert (statuses(result)["vast[2009]"], result.exit_code) == ("open", 1)
        assert "1 CAR open" in str(result) and "corrected): It is so" in flat(result)


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("high", "raised high[2009], high[2010]"),
        ("high[2011]", "raised high[2009]"),
        ("hihg[2009]", "Did you mean 'high[2009]'"),
        ("*", "Use the name printed"),
        ("", "Use the name printed"),
    ],
)
def test_a_response_that_matches_nothing_is_said(name, hint):
    for verb in (cdmrules.assess, cdmrules.verify):
        result = run(f"[{{finding: '{name}', response: Why}}]", verb=verb)
        (message,) = unmatched(result)
        assert message.startswith("case.yaml:4: ") and hint in message
        assert result.open_findings["CL"] == 2


def test_findings_of_verify_are_answered_there():
    result = run(
        "{later: Booked, ER.2011: Not yet}", ROWS + "claimed: [{symbol: ER, year: 2011, value: 5}]\n", cdmrules.verify
    )
    assert (statuses(result)["later"], statuses(result)["ER[2011]"], unmatched(result)) == ("answered", "answered", [])
    assert "3 CLs (1 answered), 1 FAR (1 answered)" in str(result) and "2 CLs open" in str(result)


def test_a_response_to_a_finding_from_reading_lapses_when_the_facts_change():
    def totalled(responses, total, title=""):
        write("usage.csv", f"{title}year,saved\n2009,50\n2010,60\nTotal,{total}\n")
        return statuses(run(responses, "usage: usage.csv\n"))

    (name,) = totalled("", 150)
    assert totalled(f"\n  {name}: Misprint", 150, "A title\n") == {name: "answered"}
    assert list(totalled(f"\n  {name}: Misprint", 900).values()) == ["open"]


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ("All is well", "wrong form"),
        ("[All is well]", "names no finding"),
        ("[{finding: high, respnse: Why}]", "Did you mean 'response'"),
        ("[{finding: high, response: One, two}]", "holds a comma in quotes"),
        ("{high: [a, b]}", "must be text"),
    ],
)
def test_a_bad_response_is_refused(written, message):
    assert message in refusal(run, written)


def test_responses_can_be_set():
    assert run(set=["responses.high[2010]=Why"]).open_findings["CL"] == 1
    assert run("{high.*: Why}", set=["responses="]).open_findings["CL"] == 2


@pytest.mark.parametrize(("second", "said"), [(", saved: 5", "some figures unknown"), ("", "figures unknown")])
def test_the_verdict_says_that_figures_are_unknown(second, said):
    result = run(rows=f"usage: [{{year: 2009}}, {{year: 2010{second}}}]\n")
    assert f"Verdict: ELIGIBLE; {said}\n" in str(result) and not result.figures_known


@pytest.mark.parametrize("kind", ["pdd", "monitoring", "verification"])
def test_documents_show_the_response(kind):
    run("{high.2009: A <new> line}")
    text = cdmrules.report("case.yaml", "out.md", kind=kind, packs="trial").read_text("utf-8")
    label = "| **Participant's response** |" if kind == "verification" else "Response:"
    assert f"{label} A &lt;new&gt; line" in text and "1 CL open" in text


def test_the_forms_take_responses():
    pack(PACK)
    assert "\nresponses:\n" in cdmrules.init("trial", "form.xlsx", packs="trial")
    book = openpyxl.load_workbook("form.xlsx")
    book["usage"].append([2009, 1350])
    book.save("form.xlsx")
    assert [finding["status"] for finding in cdmrules.assess("form.xlsx", packs="trial").findings] == ["open"]
    book["responses"].append(["high[2009]", "A new line"])
    book.save("form.xlsx")
    assert statuses(cdmrules.assess("form.xlsx", packs="trial")) == {"high[2009]": "answered"}
    book["responses"]["A1"] = "Survey"
    book.save("form.xlsx")
    assert "skipped: 'responses'" in flat(cdmrules.assess("form.xlsx", packs="trial"))


def test_a_pack_keeps_its_own_input_named_responses():
    body = "headline: [N]\ninputs:\n  responses: {title: Replies, clause: A, type: integer}\n"
    pack(body + "figures:\n  N: {title: Twice, clause: A, formula: 2 * responses}\n", "responses: 21\n")
    assert cdmrules.assess("case.yaml", packs="trial").values == {"N": 42}
    assert cdmrules.assess("case.yaml", packs="trial", set={"responses": 4}).values == {"N": 8}
    assert cdmrules.init("trial", packs="trial").count("\nresponses:") == 1


def test_a_pack_keeps_its_own_table_named_responses():
    pack(PACK.replace("usage", "responses"))
    cdmrules.init("trial", Path("form.xlsx"), packs="trial")
    book = openpyxl.load_workbook("form.xlsx")
    book["responses"].append([2009, 7])
    book.save("form.xlsx")
    assert cdmrules.assess("form.xlsx", packs="trial").values == {"ER": {"2009": 7}}


def test_a_finding_of_a_linked_case_is_answered_in_either():
    shown = 'figures:\n  all: {title: All, clause: A, unit: t, formula: "ER[2009]"}\n'
    write("packs/trial/pack.yaml", PACK_HEAD + PACK.replace("figures:\n", shown))
    inputs = "inputs:\n  got: {title: Got, clause: A, unit: t, from_case: {pack: trial, figure: all}}\n"
    figures = "figures:\n  ER: {title: Same, clause: A, unit: t, formula: got}\n"
    write("packs/outer/pack.yaml", f"{PACK_HEAD}headline: [ER]\n{inputs}{figures}")
    write("inner.yaml", f"format: 1\nmethodology: trial\n{ROWS}responses: {{high.2009: Inside}}\n")
    write(
        "outer.yaml",
        "format: 1\nmethodology: outer\ngot: {case: inner.yaml}\nresponses:\n  high[2010, inner.yaml]: Outside",
    )
    assert [f["response"] for f in cdmrules.assess("outer.yaml", packs="packs").findings] == ["Inside", "Outside"]
