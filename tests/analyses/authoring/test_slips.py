from pathlib import Path

import pytest

import cdmrules
from cdmrules.analyses.authoring.slips.making import changes_of
from support import PACK_HEAD, command, pack, refusal, write

PACK = """
headline: [ER]
inputs:
  baseline: {title: Baseline, clause: A, unit: t, min: 0, max: 5000}
tables:
  leaks:
    title: Leaks
    clause: A
    key: [site]
    columns:
      site: {title: Site, type: text}
      amount: {title: Amount, unit: t, min: 0}
figures:
  ER: {title: Reductions, clause: A, unit: t, formula: baseline - sum(leak.amount for leak in leaks)}
"""
ROWS = "baseline: 1000\nleaks: [{site: A, amount: 100}, {site: B, amount: 10}]\n"
# ER is 890, so a slip must give over 907.8. Without B it is 900; a baseline of 10,000 is refused.
OF_A = {("leaks.A", "left_out"): 990, ("leaks.A.amount", "x0"): 990}
OF_A |= {("leaks.A.amount", "x0.001"): 989.9, ("leaks.A.amount", "x0.1"): 980}

pytestmark = pytest.mark.usefixtures("here")


def checked(**options):
    return cdmrules.check("trial", slips=True, **({"cases": ["case.yaml"]} | options))


def found(result, part="silent"):
    return {(slip["input"], slip["slip"]): slip["result"] for slip in result.packs[0]["slips"]["cases"][0][part]}


def test_lists_what_earns_over_two_percent_more():
    pack(PACK, ROWS)
    result = checked()
    assert found(result) == OF_A
    assert result.exit_code == 1
    assert "+11.2%" in str(result)  # 100 / 890


@pytest.mark.parametrize(
    "table", ["site,amount\nB,10\nA,100\n", "Leaks of 2009\nsite;amount\nA;100,0\nB;10,0\n".encode("utf-16")]
)
def test_slips_are_made_in_files_which_stay_untouched(table):
    pack(PACK, "baseline: 1000\nleaks: {file: leaks.csv}\n")
    before = Path(write("leaks.csv", table)).read_bytes()
    assert found(checked()) == OF_A
    assert Path("leaks.csv").read_bytes() == before


@pytest.mark.parametrize("speaks", ["finding: CL", "gate: sound", "finding: error"])
def test_a_finding_a_worse_verdict_or_an_error_is_a_word(speaks):
    rule = f"{{title: Two, clause: A, {speaks}, holds: count(leak for leak in leaks) > 1}}"
    gate = "gates:\n  sound: {title: Sound, clause: A}\n" if "gate" in speaks else ""
    pack(f"{PACK}{gate}rules:\n  two: {rule}\n", ROWS)
    assert set(OF_A) - set(found(checked())) == {("leaks.A", "left_out")}


def test_a_finding_is_new_only_for_a_row_that_had_none():
    rule = "{title: Low, clause: A, finding: CL, per: [leaks], reason: '{row.amount}', "
    rule += "holds: \"row.amount > quantity(%d, 't')\"}"
    pack(f"{PACK}rules:\n  low: {rule % 500}\n", ROWS)
    assert found(checked()) == OF_A
    pack(f"{PACK}rules:\n  low: {rule % 50}\n", ROWS)
    assert found(checked()) == {("leaks.A", "left_out"): 990}


def test_what_the_pack_admits_is_shown_apart():
    pack(PACK, ROWS)
    rows = (
        "unseen:\n- {input: 'leaks.?', reason: Never}\n- {input: leaks.*, slips: left_out, reason: No list of sites}\n"
    )
    write("trial/tests/slips.yaml", rows)
    assert list(found(checked(), "unseen")) == [("leaks.A", "left_out")]
    assert checked().exit_code == 1
    write("trial/tests/slips.yaml", rows + "- {input: leaks.*.amount, examples: [case], reason: No meter}\n")
    result = checked()
    assert (found(result), found(result, "unseen"), result.exit_code) == ({}, OF_A, 0)
    assert result.packs[0]["slips"]["unused"] == ["slips.yaml:2: leaks.?"]
    assert "No meter" in str(result)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("unseen: [{input: baseline}]", "needs its 'input' and its 'reason'"),
        ("unseen: [{input: baseline, slips: x5, reason: R}]", "'x5' is not a slip"),
        ("unseen: [{imput: baseline, reason: R}]", "Did you mean 'input'"),
        ("- baseline", "wrong form"),
    ],
)
def test_a_bad_list_is_refused(text, message):
    pack(PACK, ROWS)
    write("trial/tests/slips.yaml", text)
    assert message in refusal(cdmrules.check, "trial")


def test_a_file_of_tests_may_be_named_slips():
    pack(PACK, ROWS)
    write("trial/tests/slips.yaml", "case: {baseline: 5}\ntests: {open: {expect: {ER: unknown}}}")
    assert cdmrules.check("trial").packs == [{"id": "trial", "tests": 1, "failures": []}]


def test_choosing_cases_and_inputs():
    pack(PACK, ROWS)
    assert "no example of trial" in refusal(checked, cases=[])
    for name in ("one", "two"):
        write(f"trial/cases/{name}.yaml", Path("case.yaml").read_text())
    for options, names in [({}, ["one", "two", "case"]), ({"cases": [], "only": ["two"]}, ["two"])]:
        assert [case["case"] for case in checked(**options).packs[0]["slips"]["cases"]] == names
    assert checked(inputs=["baseline"]).packs[0]["slips"]["cases"][0]["tried"] == 6
    assert "no slip could be tried" in refusal(checked, inputs=["basline"])
    assert "a case of am00xx" in refusal(checked, cases=["smelter"])
    assert "Add --slips" in refusal(cdmrules.check, "trial", only=["one"])


def test_an_unknown_result_is_said():
    pack(PACK, "baseline: 1000\n")
    result = checked()
    assert "The result is unknown" in str(result) and result.exit_code == 3


def test_slips_are_made_in_a_linked_case():
    write("packs/trial/pack.yaml", PACK_HEAD + PACK)
    inputs = "inputs:\n  got: {title: Got, clause: A, unit: t, from_case: {pack: trial, figure: ER}}\n"
    figures = "figures:\n  ER: {title: Same, clause: A, unit: t, formula: got}\n"
    write("packs/outer/pack.yaml", f"{PACK_HEAD}headline: [ER]\n{inputs}{figures}")
    write("inner.yaml", "format: 1\nmethodology: trial\n" + ROWS)
    write("outer.yaml", "format: 1\nmethodology: outer\ngot: {case: inner.yaml}\n")
    result = cdmrules.check("outer", packs="packs", slips=True, cases=["outer.yaml"])
    assert found(result) == {(f"inner.yaml: {name}", slip): figure for (name, slip), figure in OF_A.items()}


def test_many_slips_are_shared_among_processes():
    pack(PACK, ROWS.replace("]", "".join(f", {{site: S{n}x, amount: 0}}" for n in range(80)) + "]"))
    done = command("check", "trial", "--slips", "--only", "case.yaml")
    assert (done.returncode, done.stderr) == (1, "")
    assert "4 raised ER" in done.stdout


@pytest.mark.parametrize(
    ("text", "mark", "tenth"),
    [("98 %", ".", "9.8 %"), ("1.234,5", ",", "123,45"), ("1e3", ".", "100"), ("-14", ".", "-1.4")]
    + [(text, ".", None) for text in ("2008-03-15", "15/03/2008", "HSS", "0")],
)
def test_numbers_are_scaled_as_written(text, mark, tenth):
    assert dict(changes_of(text, mark)).get("x0.1") == tenth
