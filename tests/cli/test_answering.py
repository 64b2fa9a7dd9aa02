"""Answers are saved in a user's case, and a case is drafted from a folder. All figures are made up."""

import json
from pathlib import Path

import openpyxl
import pytest
import yaml

import cdmrules
from cdmrules.cli.answering import answer_questions
from cdmrules.common.yaml_text import holding
from support import command, write

COAL = "Year,Fuel,Amount (MT),GCV (GJ/t),EF (t/TJ)\n{},coal,100,20,100\n"
CASE = """\
# My notes
format: 1
methodology:   fuel-combustion   # the tool

fuels:
    file: a.csv   # from the client
    columns: { ncv: 'GCV (GJ/t)' }
    # the end of the entry
name: "2.50"
"""


def emissions(name="case.yaml"):
    return cdmrules.assess(name).values["combustion_emissions"]


@pytest.mark.parametrize(("newline", "encoding"), [("\n", "utf-8"), ("\r\n", "utf-8-sig"), ("\r\n", "utf-16")])
def test_answers_are_added_and_every_other_byte_stays(newline, encoding):
    write("a.csv", COAL.format(2019))
    write("case.yaml", CASE.replace("\n", newline).encode(encoding))
    run = command("read", "case.yaml", "--ask", input="7\n1\n2\n")
    assert (run.returncode, "2 answers saved" in run.stdout, "from 1 to 3" in run.stdout) == (0, True, True)
    added = "    unit_words: {MT: t}\n    times: {ncv: 0.95}\n"
    assert Path("case.yaml").read_bytes() == CASE.replace("    # the end", added + "    # the end").replace(
        "\n", newline
    ).encode(encoding)
    assert emissions() == {"2019": 190}


def test_ctrl_c_keeps_what_was_answered(monkeypatch):
    write("a.csv", COAL.format(2019))
    answers = ["1"]

    def typed(prompt):
        if not answers:
            raise KeyboardInterrupt
        return answers.pop()

    monkeypatch.setattr("builtins.input", typed)
    assert answer_questions(write("case.yaml", CASE), None, ()) == 130
    assert [own["name"] for own in cdmrules.read("case.yaml").questions] == ["fuels.file.times.ncv"]


def test_an_answer_for_one_file_does_not_reach_another_through_an_alias():
    write("a.csv", COAL.format(2019))
    write("b.csv", COAL.format(2020))
    entries = "  - &a {file: a.csv, columns: {ncv: GCV (GJ/t)}, units: {amount: t}}\n  - {<<: *a, file: b.csv}\n"
    write("case.yaml", "format: 1\nmethodology: fuel-combustion\nfuels:\n" + entries)
    command("read", "case.yaml", "--ask", input="2\n\n")
    assert emissions() == {"2019": 190, "2020": 200}
    assert [own["name"] for own in cdmrules.read("case.yaml").questions] == ["fuels.file2.times.ncv"]


def test_a_json_case_stays_json():
    write("a.csv", COAL.format(2019))
    write("case.json", json.dumps(yaml.safe_load(CASE), indent=2))
    command("read", "case.json", "--ask", input="3\n=1\n")
    assert json.loads(Path("case.json").read_text())["reading"] == {"unit_words": {"MT": "t"}}
    assert emissions("case.json") == {"2019": 200}


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("a:\n  file: x  # why\n  k: v\nb: 1\n", {"a": [{"file": "x", "k": "v"}, {"file": "y"}], "b": "1"}),
        ("a:\n- x\nb: |\n  text\n", {"a": ["x", "y: z"], "b": "text\n", "c": {"d": "null"}}),
        ("a: {x: , y: }\nb: {}", {"a": {"x": "1", "z": "#2"}, "b": {"c": ["d"]}}),
        ("a: &m {x: 1}\nb: *m\n", {"a": {"x": "1"}, "b": {"x": "1", "y": "2"}}),
    ],
)
def test_spliced_text_holds_the_data_by_another_parser(text, wanted):
    def filled(value):
        if isinstance(value, dict):
            return {key: filled(own) for key, own in value.items() if own is not None}
        return list(map(filled, value)) if isinstance(value, list) else str(value)

    spliced = holding(text, wanted)
    assert filled(yaml.safe_load(spliced)) == wanted and spliced.count("# why") == text.count("# why")


def test_the_excel_form_names_a_file_holds_a_scenario_and_takes_answers():
    write("a.csv", COAL.format(2019))
    cdmrules.init("fuel-combustion", "case.xlsx")
    book = openpyxl.load_workbook("case.xlsx")
    book["files"].append(["fuels", "a.csv", None, "ncv", "GCV (GJ/t)"])
    book["scenarios"].append(["Half", "fuels.amount", "times 0.5"])
    book.save("case.xlsx")
    assert command("read", "case.xlsx", "--ask", input="3\n2\n").returncode == 0
    assert [own["values"]["combustion_emissions"]["2019"] for own in cdmrules.compare("case.xlsx").cases] == [190, 95]


def test_forms_open_with_the_usual_inputs():
    usual, more = cdmrules.init("am00xx", "a.xlsx"), cdmrules.init("am00xx", more=["grid"])
    assert len(usual.splitlines()) < 200 and "\ngrid:" not in usual and "\ngrid:" in more
    assert "\ntexts:" in cdmrules.init("am00xx", full=True)
    assert sum(sheet.sheet_state == "visible" for sheet in openpyxl.load_workbook("a.xlsx")) <= 14


def test_a_draft_proposes_tables_and_headings_and_asks_the_rest():
    write("client/bills.csv", "Power bills\nBilling month;Import (MU);Remarks\nJan 2019;1,5;\nFeb 2019;2,5;late\n")
    write("client/staff.csv", "Surname,Room\nAlder,North\nBirch,South\n")
    text = cdmrules.init("electricity-consumption", "case.yaml", folder="client")
    (entry,) = yaml.safe_load(text)["supply"]
    assert (entry["file"], entry["columns"]["grid_mwh"]) == ("client/bills.csv", "Import (MU)")
    assert "staff.csv: it fits no table" in text
    assert "supply.file.fill.grid_ef" in [own["name"] for own in cdmrules.read("case.yaml").questions]
    assert cdmrules.read("case.yaml").files[0]["summary"]["grid_mwh"]["sum"] == 4000


def test_two_sheets_for_the_same_years_are_left_to_the_user():
    for name, amount in (("first", 100), ("revised", 150)):
        write(f"client/{name}.csv", f"Year,Fuel,Amount (t),NCV (GJ/t),EF (t/TJ)\n2019,coal,{amount},20,100\n")
    cdmrules.init("fuel-combustion", "case.yaml", folder="client")
    assert command("read", "case.yaml", "--ask", input="2\n1\n").returncode == 0
    assert emissions() == {"2019": 300}


def test_the_interview_takes_numbers():
    run = command("init", "am00xx", "--ask", "-o", "case.yaml", input="2\n")
    assert "  2. " in run.stdout and "Traceback" not in run.stderr
    assert run.returncode == 1
