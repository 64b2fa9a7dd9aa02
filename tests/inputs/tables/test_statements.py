"""A financial model is read as its author wrote it. Every figure here is made up."""

import pytest

import cdmrules
from support import refusal, write

YEARS = range(2020, 2026)
ROWS = {
    "Capital cost": [900, 0, 0, 0, 0, 0],
    "Sales": [0, 410.5, 420.3, 433.1, 445.9, 452.2],
    "Coal": [0, 101.2, 99.4, 108.8, 111.3, 120.6],
    "O&M expenses": [0, 30.1, 31.7, 32.2, 35.9, 36.4],
}
NET = [-900, 279.2, 289.2, 292.1, 298.7, 295.2]
NPV = sum(flow / 1.1**at for at, flow in enumerate(NET))
SIGNED = {name: [own if name == "Sales" else -own for own in row] for name, row in ROWS.items()}


def across(rows, years=YEARS, title=""):
    lines = [["Item", *years], *([name, *row] for name, row in rows.items())]
    return write("model.csv", title + "\n".join(",".join(map(str, line)) for line in lines))


def assess(file, more=None, **options):
    case = {"format": 1, "methodology": "investment-analysis", "indicator": "npv", "benchmark": 0.1}
    return cdmrules.assess(case | {"technical_life": 5, "cash_flows": {"file": file, **options}} | (more or {}))


def questions(result):
    return [finding["message"] for finding in result.findings if finding["kind"] in ("CAR", "CL")]


def is_right(result, scale=1):
    return result.values["NPV"] == pytest.approx(NPV * scale) and questions(result) == []


@pytest.mark.parametrize(
    "years",
    [range(6), [f"Year {n}" for n in range(1, 7)], [f"{y}-06-30" for y in YEARS], [f"31/03/{y}" for y in YEARS]],
)
@pytest.mark.parametrize("is_down", [False, True])
def test_each_timeline_across_and_down(years, is_down):
    lines = [["Year", *SIGNED], *zip(years, *SIGNED.values(), strict=True)]
    down = "\n".join(",".join(map(str, line)) for line in lines)
    assert is_right(assess(write("model.csv", down) if is_down else across(SIGNED, years)))


def test_counted_years_are_placed_by_year_zero():
    more = {"expected_cers": [{"year": 2021, "cers": 110}], "cer_price": 1}
    assert "year_zero" in questions(assess(across(SIGNED, range(6)), more))[0]
    assert assess("model.csv", more, year_zero=2020).values["NPV_with_cer"] == pytest.approx(NPV + 100)


def test_the_net_row_gives_the_signs_and_the_rows_that_count():
    memo = {"Staff numbers": [0, 40, 41, 41, 42, 44], "Depreciation": [0, 180, 180, 180, 180, 180]}
    assert is_right(assess(across(ROWS | memo | {"Net cash flow": NET})))


def test_the_parts_of_total_expenses_are_expenses():
    total = [round(coal + upkeep, 1) for coal, upkeep in zip(ROWS["Coal"], ROWS["O&M expenses"], strict=True)]
    assert is_right(assess(across(ROWS | {"Total expenses": total}), costs="positive"))


def test_an_item_of_no_known_direction_is_asked_about_once():
    (question,) = questions(assess(across(ROWS), costs="positive"))
    assert "'Coal' may be paid or received" in question
    assert is_right(assess("model.csv", costs="positive", payments=["coal"]))
    assert "Did you mean 'Coal'" in refusal(assess, "model.csv", payments=["Cole"])


def test_an_income_that_the_net_row_leaves_out_is_counted_and_questioned():
    result = assess(across(ROWS | {"Sale of ash": [0, 11.5, 12.5, 13.5, 14.5, 15.5], "Net cash flow": NET}))
    assert result.values["NPV"] > NPV + 40
    assert "'Sale of ash' is counted" in questions(result)[0]


def test_a_subtotal_that_does_not_add_up_is_questioned():
    assert "'EBITDA' reads like a subtotal" in questions(assess(across(SIGNED | {"EBITDA": [0, *[250] * 5]})))[0]


def test_a_quantity_and_a_price_are_no_money():
    factors = {"Energy sold": [0, 8210, 8406, 8662, 8918, 9044], "Tariff": [5] * 6}
    assert is_right(assess(across(factors | SIGNED)))
    assert "may not be money" in questions(assess(across(SIGNED | {"DSCR": [0, *[1.4] * 5]})))[0]


def test_a_doubtful_name_is_a_question_until_the_user_or_the_net_row_settles_it():
    rows = SIGNED | {"Receipts of principal buyer": [0, *[50.5] * 5]}
    assert "change the NPV by 191.43" in questions(assess(across(rows)))[0]
    stated = assess("model.csv", {"item_kinds": {"Receipts of principal buyer": "revenue"}})
    assert (stated.values["NPV"], questions(stated)) == (pytest.approx(NPV + 191.4347, abs=1e-3), [])
    assert is_right(assess(across(rows | {"Net cash flow": NET})))


def test_a_bare_cer_price_is_in_the_scale_of_the_model():
    file, cers = across(SIGNED, title="Cash flow (USD million)\n"), [{"year": 2021, "cers": 1100000}]
    for price in (0.00001, "10 USD"):
        result = assess(file, {"cer_price": price, "expected_cers": cers})
        assert is_right(result, 1e6)
        assert result.values["NPV_with_cer"] == pytest.approx((NPV + 10) * 1e6)
    assert "Amounts are in USD million" in str(result)


def test_a_subtotal_overrules_a_name_and_a_name_of_two_ways_is_asked_about():
    rows = {"Sales": [0, 400.5, 410.3, 423.1, 435.9, 442.2], "Lease of roof": [0, *[10] * 5]}
    costs = {name: ROWS[name] for name in ("Capital cost", "Coal", "O&M expenses")}
    assert is_right(assess(across(rows | {"Total revenue": ROWS["Sales"]} | costs), costs="positive", payments="Coal"))
    rows["Lease revenue"] = rows.pop("Lease of roof")
    (question,) = questions(assess(across(rows | costs), costs="positive", payments="Coal"))
    assert "'Lease revenue' may be paid or received" in question


@pytest.mark.parametrize("is_down", [False, True])
def test_a_cash_flow_takes_up_the_accounts_above_it(is_down):
    tax, depreciation = ["", 9.2, 19.2, 22.1, 28.7, 25.2], ["", *[180] * 5]
    profit = ["", 90, 90, 90, 90, 90]
    rows = [*((name, ["", *ROWS[name][1:]]) for name in ("Sales", "Coal", "O&M expenses")), ("EBITDA", ["", *NET[1:]])]
    rows += [("Depreciation", depreciation), ("Income tax", tax), ("PAT", profit), ("Capital cost", [900, *[""] * 5])]
    rows += [("PAT", profit), ("Depreciation", depreciation), ("Tax paid", tax), ("Net cash flow", [-900, *[270] * 5])]
    lines = [["Year", *YEARS], *([name, *row] for name, row in rows), ["DSCR", "", *[1.4] * 5]]
    text = "\n".join(",".join(map(str, line)) for line in (zip(*lines, strict=True) if is_down else lines))
    result = assess(write("model.csv", text))
    assert (result.values["NPV"], questions(result)) == (pytest.approx(-900 + 270 * 3.790787), [])


@pytest.mark.parametrize(
    ("title", "scale"),
    [('"Cash flow (USD thousand, nominal)"', 1e3), ("Wind farm 50 MW (INR million)", 1e6), ('"Unit: 10,000 RMB"', 1e4)],
)
def test_the_scale_of_a_title_is_found_among_its_other_words(title, scale):
    assert is_right(assess(across(SIGNED, title=title + "\n")), scale)
