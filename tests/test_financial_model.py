"""Random models of real size, against a separate implementation in plain floats, for every run."""

import random

import pytest

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.api.arguments import open_case

RATE = 0.11


def random_model(seed):
    """Items as {name: (kind, {year: amount})}, and the settings of tax and debt."""
    generator = random.Random(seed)
    years = range(2010, 2010 + generator.randint(20, 40))

    def amounts(size, span):
        return {year: round(size * generator.uniform(0.6, 1.4), 2) for year in span}

    items = {"Plant": ("investment", amounts(-2500, years[:2])), "Overhaul": ("investment", amounts(-300, years[9:10]))}
    for number in range(count := generator.randint(13, 27)):
        kind, size = ("revenue", 3000 / count) if number % 2 else ("cost", -1700 / count)
        items[f"Item {number}"] = (kind, amounts(size, years[generator.randint(2, 4) :]))
    items["Salvage"] = ("residual_value", amounts(200, years[-1:]))
    items["CERs"] = ("cer_revenue", amounts(90, years[2:12]))
    settings = {"tax_rate": generator.choice([0, 0.25, 0.3399]), "indicator": "project_irr"}
    settings |= generator.choice([{"depreciation_years": generator.randint(5, 25)}, {"depreciation_rate": 0.15}])
    settings |= generator.choice([{}, {"tax_holiday_years": generator.randint(1, 10)}])
    settings |= generator.choice([{}, {"working_capital": 0.2}])
    settings |= generator.choice([{}, {"indicator": "equity_irr", "debt": {"share": 0.7, "rate": 0.09, "years": 12}}])
    if seed % 4 == 0:
        items["Income tax"] = ("tax", amounts(-120, years[5:]))
    return years, items, settings


def statement(years, items, settings, factors, with_credits):
    """Year by year, as an accountant would: the cash flow before the tax that is worked out, and the profit."""

    def total(year, *kinds):
        return sum(own.get(year, 0) * factors.get(name, 1) for name, (kind, own) in items.items() if kind in kinds)

    debt, life = settings.get("debt", {"share": 0, "rate": 0, "years": 1}), settings.get("depreciation_years")
    book = owed = tied_up = 0
    for year in years:
        earlier = [(year - own, -total(own, "investment")) for own in years if own < year]
        depreciation = sum(cost / life for age, cost in earlier if age <= life) if life else book * 0.15
        book += -total(year, "investment") - depreciation
        interest, loan = owed * debt["rate"], -debt["share"] * total(year, "investment")
        due = sum(debt["share"] * cost / debt["years"] for age, cost in earlier if age <= debt["years"])
        repaid = owed + loan if year == years[-1] else due
        owed += loan - repaid
        needed = 0 if year == years[-1] else settings.get("working_capital", 0) * total(year, "revenue")
        operating = total(year, "revenue", "cost") + with_credits * total(year, "cer_revenue")
        others = total(year, "investment", "residual_value", "tax") + loan - repaid - interest + tied_up - needed
        tied_up = needed
        yield operating + others, operating - depreciation - interest


def net_flows(years, items, settings, factors=None, with_credits=False):
    start = min(min(own) for kind, own in items.values() if kind == "revenue")
    base = [profit for _, profit in statement(years, items, settings, {}, with_credits)]
    flows, losses = [], 0
    for at, (flow, profit) in enumerate(statement(years, items, settings, factors or {}, with_credits)):
        taxable, losses = max(profit - losses, 0), max(losses - profit, 0)
        if "Income tax" in items:
            taxable = profit - base[at]
        is_holiday = "tax_holiday_years" in settings and years[at] < start + settings["tax_holiday_years"]
        flows.append(flow - (0 if is_holiday else settings["tax_rate"] * taxable))
    return flows


def npv(flows, rate=RATE):
    return sum(flow / (1 + rate) ** at for at, flow in enumerate(flows))


def runs_of(items):
    totals = {"total investment": "investment", "total revenue": "revenue", "total cost": "cost"}
    runs = {name: [name] for name, (kind, _) in items.items() if kind != "cer_revenue"}
    return runs | {total: [name for name in items if items[name][0] == kind] for total, kind in totals.items()}


def rows_of(items, **labels):
    flows = ((name, kind, year, amount) for name, (kind, own) in items.items() for year, amount in own.items())
    return [
        {"item": name, "kind": kind, "from": year, "amount": amount, **labels} for name, kind, year, amount in flows
    ]


@pytest.mark.parametrize("seed", range(12))
def test_every_run_of_the_investment_analysis(seed):
    model = _, items, settings = random_model(seed)
    case = {"format": 1, "methodology": "investment-analysis", "benchmark": RATE, "cash_flows": rows_of(items)}
    assessment = Assessment(open_case(case | settings, None, ()))
    value, runs = assessment.evaluation.value, runs_of(items)
    assert set(value("items")) == set(runs)
    highest = npv(net_flows(*model))
    assert value("NPV") == pytest.approx(highest)
    assert value("NPV_with_cer") == pytest.approx(npv(net_flows(*model, with_credits=True)))
    for run, change in ((run, change) for run in runs for change in (-10, 10)):
        flows = net_flows(*model, dict.fromkeys(runs[run], 1 + change / 100))
        highest = max(highest, npv(flows))
        assert value("NPV_run", ("", run, change)) == pytest.approx(npv(flows)), (run, change)
        if value("rates_run", ("", run, change)) == 1:
            assert npv(flows, float(value("IRR_run", ("", run, change)))) == pytest.approx(0, abs=1e-4)
    assert assessment.verdict == ("eligible" if highest < 0 else "not_eligible")


def combined_case(items, settings):
    alternatives = [{"id": name, "legal": True, "barriers": []} for name in ("continue", "project_without_cdm")]
    nothing = {"alternative": "continue", "item": "nothing", "from": 2010, "amount": 0}
    flows = [*rows_of(items, alternative="project_without_cdm"), nothing]
    case = {"format": 1, "methodology": "combined-tool", "discount_rate": RATE, "alternatives": alternatives}
    return case | settings | {"cash_flows": flows}


@pytest.mark.parametrize("seed", range(12, 20))
def test_every_run_of_the_combined_tool(seed):
    model = _, items, settings = random_model(seed)
    value = Assessment(open_case(combined_case(items, settings), None, ())).evaluation.value
    assert value("NPV_with_cer") == pytest.approx(npv(net_flows(*model, with_credits=True)))
    for run, moved in runs_of(items).items():
        for direction, factor in (("down", 0.9), ("up", 1.1)):
            wanted = npv(net_flows(*model, dict.fromkeys(moved, factor)))
            assert value("NPV_varied", ("project_without_cdm", run, direction)) == pytest.approx(wanted), run


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_at_the_break_even_price_the_project_earns_its_benchmark(seed):
    years, items, settings = random_model(seed)
    items["Plant"][1][2010] -= 4000
    cers = [{"year": year, "cers": 1000} for year in years[2:12]]
    found = cdmrules.assess(combined_case(items, settings) | {"expected_cers": cers, "cer_price": 0.05}).values

    def npv_at(price):
        items["CERs"] = ("cer_revenue", dict.fromkeys(years[2:12], 1000 * price))
        return npv(net_flows(years, items, settings, with_credits=True))

    assert found["NPV_with_cer"] == pytest.approx(npv_at(0.05))
    assert npv_at(found["break_even_cer_price"]) == pytest.approx(0, abs=1e-6)


def test_am00xx_earns_from_the_cers_that_it_computes():
    found = cdmrules.assess("smelter-not-additional", set={"additionality.cer_price": 0.00001})
    pack_case = open_case("smelter-not-additional", None, ())
    rate = float(pack_case.values["additionality.discount_rate"].value)
    first = min(key[2] for key in pack_case.tables["additionality.cash_flows"])
    income = sum(0.00001 * cers / (1 + rate) ** (int(year) - first) for year, cers in found.values["CER"].items())
    assert income > 0
    assert found.values["NPV_with_cer"] - found.values["NPV"] == pytest.approx(income)
