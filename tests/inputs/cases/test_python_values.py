"""Cases and settings that a program gives, and `times`."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import yaml

import cdmrules
from support import ROOT, pack, refusal, write

PACK = """
    inputs:
      x: {title: X, clause: c, unit: t, min: 0, max: 1000000}
      tries: {title: Tries, clause: c, many: true}
      cost: {title: Cost, clause: c, any_unit: money}
      count: {title: Count, clause: c, type: integer}
      share: {title: Share, clause: c, default: 0.5}
      note: {title: Note, clause: c, type: text}
    tables:
      log:
        title: Log
        clause: c
        key: [year]
        columns:
          year: {title: Year, clause: c, type: year}
          made: {title: Made, clause: c, unit: t}
    figures:
      X: {title: X, clause: c, unit: t, formula: x}
      Tries: {title: Tries, clause: c, formula: sum(tries)}
      Cost: {title: Cost, clause: c, formula: cost}
      Made: {title: Made, clause: c, unit: t, per: [log], formula: row.made}
"""
COMMAS = {"format": 1, "methodology": "trial", "reading": {"decimal": "comma"}}


def values(case, **options):
    return cdmrules.assess(case, packs=".", **options).values


@pytest.mark.parametrize("number", [130.125, Decimal("130.125"), Fraction(1041, 8), np.float64(130.125)])
def test_a_number_is_never_read_by_the_decimal_mark(number):
    path = pack(PACK, "reading: {decimal: comma}")
    given = {"x": number, "tries": [number, 1], "cost": number, "log": [{"year": 2020, "made": number}]}
    for found in (values(path, set=given), values(COMMAS | given)):
        assert [found[name] for name in ("X", "Tries", "Cost", "Made")] == [
            130.125,
            131.125,
            130.125,
            {"2020": 130.125},
        ]


def test_a_number_beside_text_with_commas_keeps_its_value():
    pack(PACK)
    rows = [{"year": 2020, "made": "1,5"}, {"year": 2021, "made": 2.125}, {"year": 2022, "made": "2.125"}]
    made = values({"format": 1, "methodology": "trial", "log": rows})["Made"]
    assert made == {
        "2020": 1.5,
        "2021": 2.125,
        "2022": 2125,
    }


def test_a_dictionary_gives_what_its_file_gives(monkeypatch):
    path = ROOT / "cases/smelter-monthly.yaml"
    monkeypatch.chdir(path.parent)
    found = cdmrules.assess(yaml.safe_load(path.read_text("utf-8")))
    assert (found.verdict, found.values) == ("eligible", cdmrules.assess(path).values)


def test_a_fault_in_a_dictionary_is_placed_by_its_keys():
    pack(PACK)
    rows = [{"year": 2020, "made": 1}, {"year": 2021, "made": "much"}]
    assert "case['log'][1]" in refusal(values, COMMAS | {"log": rows})
    assert "names no methodology" in refusal(values, {"x": 1})


@pytest.mark.parametrize("factor", ["times 0.9", "Times 90%", "times 0,9"])
def test_times_multiplies_values_lists_and_columns(factor):
    path = pack(PACK, "x: 200\ntries: [10, 20]\nlog: [{year: 2020, made: 10}, {year: 2021}]")
    found = values(path, set=dict.fromkeys(["x", "tries", "log.*.made"], factor))
    assert (found["X"], found["Tries"], found["Made"]) == (180, 27, {"2020": 9, "2021": None})


def test_times_works_in_a_scenario():
    write(
        "case.yaml",
        (ROOT / "cases/fuel.yaml").read_text() + "scenarios: {half: {fuels.*.amount: times 0.5}}",
    )
    whole, half = (case["values"]["combustion_emissions"]["2020"] for case in cdmrules.compare("case.yaml").cases)
    assert half == pytest.approx(whole / 2)


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("x=times 1.125", "ambiguous"),
        ("x=times -1", "outside 0 to"),
        ("x=times 2 t", "not a plain factor"),
        ("count=times 0,5", "not a whole number"),
        ("share=times 2", "none to multiply"),
        ("cost=times 2", "none to multiply"),
    ],
)
def test_times_refuses_what_it_cannot_multiply(setting, words):
    assert words in refusal(values, pack(PACK, "reading: {decimal: comma}\nx: 200\ncount: 3"), set=[setting])


def test_a_range_of_years_names_its_rows_and_keeps_their_other_columns():
    path = pack(PACK, "log: [{year: 2020-2022, made: 10}]")
    assert values(path, set=["log.2021-2022.made=times 2"])["Made"] == {"2020": 10, "2021": 20, "2022": 20}
    assert values(path, set=["log.2022-2023.made=7"])["Made"] == {"2020": 10, "2021": 10, "2022": 7, "2023": 7}
    assert cdmrules.assess("smelter-ex-ante", set={"monitoring.2009-2017.production": 90000}).missing == []


def test_an_amount_set_for_a_year_that_the_period_cuts_is_questioned():
    def messages(period):
        result = cdmrules.verify("smelter-monthly", period=period, set={"monitoring.2008.production": 99000})
        return [finding["message"] for finding in result.findings if finding["rule"] == "setting"]

    assert "days of the period alone" in messages("2008-04..2008-09")[0]
    assert messages("2008-01..2008-12") == []


def test_show_takes_a_dictionary():
    case = yaml.safe_load((ROOT / "cases/investment.yaml").read_text("utf-8"))
    assert cdmrules.show(case) == cdmrules.show("investment")
