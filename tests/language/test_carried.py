"""Figures that use their own earlier years. Expected values are sums of series, worked by hand."""

import json

import openpyxl
import pytest

import cdmrules
from cdmrules.api.arguments import open_case
from cdmrules.evaluation.backends.intervals import intervals
from cdmrules.evaluation.evaluator import Evaluation
from support import command, pack, refusal

HEAD = """headline: [balance]
inputs:
  deposit: {title: Deposit, clause: A, unit: t, min: 0}
  start: {title: Start, clause: A, type: year}
dimensions: {year: {title: Year, labels: "range(2001, END)"}}
figures:
"""
GIVEN = "deposit: {value: 10, uncertainty: 10 %}\nstart: 2001\n"
DIRECT = "deposit if year == start else balance[year - 1] + deposit"


def carried(case=GIVEN, years=3, **formulas):
    lines = [
        f'  {name}: {{title: T, clause: A, per: [year], unit: t, formula: "{f}"}}\n' for name, f in formulas.items()
    ]
    return pack(HEAD.replace("END", str(2001 + years)) + "".join(lines), case)


def balances(case):
    return list(cdmrules.assess(case, packs="trial").values["balance"].values())


@pytest.mark.parametrize(
    ("formulas", "expected"),
    [
        ({"balance": DIRECT}, [10, 20, 30]),
        ({"opening": "0 if year <= start else balance[year - 1]", "balance": "2 * opening + deposit"}, [10, 30, 70]),
        ({"balance": "0 if year < 1999 else opening + deposit", "opening": "balance[year - 1]"}, [30, 40, 50]),
        ({"balance": "deposit + sum(balance[y] for y in range(start, year))"}, [10, 20, 40]),
        ({"balance": "deposit + sum(balance[y] for y in [2001, 2002, 2003] if y < year)"}, [10, 20, 40]),
    ],
)
def test_a_balance_is_carried(here, formulas, expected):
    assert balances(carried(**formulas)) == expected


@pytest.mark.parametrize(
    "formulas",
    [
        {"balance": "balance + deposit"},
        {"balance": "balance[year - 0]"},
        {"balance": "balance[year + 1]"},
        {"balance": "balance[2002]"},
        {"balance": "balance[year - 1] + other", "other": "balance"},
        {"balance": "other[year - 1]", "other": "balance[year + 1]"},
        {"balance": "sum(balance[year - 1] for year in [2002, 2003])"},
        {"balance": "sum(balance[y] for y in [2001, 2002] if y <= year)"},
    ],
)
def test_a_true_cycle_is_refused(here, formulas):
    assert "form a cycle" in refusal(cdmrules.assess, carried(**formulas), packs="trial")


def test_the_unit_of_an_earlier_year_is_checked(here):
    case = carried(balance="deposit if year == start else balance[year - 1] * deposit")
    assert "units clash" in refusal(cdmrules.assess, case, packs="trial")


def test_no_first_year_is_a_named_problem(here):
    case = carried(balance="balance[year - 1] + deposit")
    assert balances(case) == [None] * 3
    assert "no starting value" in cdmrules.assess(case, packs="trial").findings[0]["message"]


def test_a_missing_start_is_asked_for(here):
    result = cdmrules.assess(carried("deposit: 10\n", balance=DIRECT), packs="trial")
    assert result.verdict == "undetermined" and "start" in json.dumps(result.to_dict()["missing"])
    assert not result.findings


def test_a_year_far_ahead_is_refused(here):
    case = carried(balance="ahead[year + 100000]", ahead=DIRECT.replace("balance", "ahead"))
    assert "too many earlier years" in refusal(cdmrules.assess, case, packs="trial")


def test_every_reading_follows_150_years(here):
    case = carried(years=150, balance="opening + deposit", opening="0 if year == start else balance[year - 1] * 1.05")
    last = 10 * (1.05**150 - 1) / 0.05
    assert balances(case)[-1] == pytest.approx(last)
    explained = command("explain", case, "balance[2150]", "--packs", "trial", "--depth", "400", "--json")
    assert "balance[2001]" in explained.stdout
    swept = json.loads(command("sweep", case, "--packs", "trial", "--samples", "500", "--json").stdout)
    spread = swept["summary"]["balance"]["2150"]
    assert (spread["mean"], spread["sd"]) == pytest.approx((last, last * 0.1 / 1.96), rel=0.1)
    assert command("report", case, "--packs", "trial", "-o", "out.xlsx").returncode == 0
    cells = [cell.value for sheet in openpyxl.load_workbook("out.xlsx") for row in sheet.rows for cell in row]
    assert sum(str(cell).startswith("=") and "*1.05" in str(cell) for cell in cells) == 149


def test_intervals_follow_it(here):
    case = open_case(carried(years=150, balance=DIRECT), None, "trial")
    last = Evaluation(case, lambda definition, datum: True).cell("balance", (2150,))
    assert intervals([last], lambda term: (9, 11)) == [(9 * 150, 11 * 150)]


def test_a_part_of_a_year_takes_over_the_whole_balance(here):
    body = """
        headline: [half]
        tables:
          log:
            title: Log
            clause: A
            key: [year]
            period: loose
            columns: {year: {title: Year, type: year}, made: {title: Made, roll_up: sum}}
        dimensions: {year: {title: Year, labels: "[2001, 2002]"}}
        figures:
          stock: {title: S, clause: A, per: [year], formula: "0 if year < 2001 else stock[year - 1] + log[year].made"}
          half: {title: H, clause: A, formula: "during(stock[2002], new_year(2001), add_days(new_year(2002), 100))"}
    """
    case = pack(body, "log:\n  - {year: 2001, made: 1000}\n  - {year: 2002, made: 365}\n")
    assert cdmrules.assess(case, packs="trial").values["half"] == 1100
