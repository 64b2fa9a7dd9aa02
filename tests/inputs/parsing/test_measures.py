import pytest

import cdmrules
from support import refusal, write


def value(case, name):
    return cdmrules.explain(case, name)["explanations"][0]["value"]


def flows(heading, outlay, sales):
    write("flows.csv", f"item,from,{heading}\ninvestment,2010,{outlay}\nsales,2011,{sales}\n")
    head = "format: 1\nmethodology: investment-analysis\nindicator: project_irr\nbenchmark: 12 %\n"
    return write("case.yaml", head + "cash_flows: {file: flows.csv}\n")


@pytest.mark.parametrize(
    "written",
    [("amount (Rs crore)", "-1", "1.1"), ("amount (million USD)", "-$10", "11"), ("amount", "-$10m", "USD 11000000"),
     ("amount ('000)", "-10000", "11000"), ("amount (k€)", "-10 million EUR", "11000")],
)  # fmt: skip
def test_money_is_counted_in_whole_units(here, written):
    case = flows(*written)
    assert value(case, "cash_flows.investment.2010.amount") == -10_000_000
    assert value(case, "IRR") == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("written", "cause"),
    [(("amount", "-$10", "€11"), "two currencies"), (("amount (USD)", "-10", "11 EUR"), "two currencies"),
     (("amount", "-10 million USD", "11"), "others have no unit"), (("amount", "-10 t", "11 t"), "not a currency")],
)  # fmt: skip
def test_mixed_money_is_refused(here, written, cause):
    assert cause in refusal(cdmrules.assess, flows(*written))


def projects(own, other):
    row = f"{{capacity: {other}, operating_since: 2008-04-01, cdm: no, different_technology: no}}"
    head = "format: 1\nmethodology: common-practice\n"
    return write("case.yaml", head + f"project: {{capacity: {own}, start: 2012-01-10}}\nprojects: [{row}]\n")


@pytest.mark.parametrize(
    ("own", "other", "similar"), [(50, "40 MW", 1), ("50 MW", "40000 kW", 1), ("50 MW", "40 kW", 0)]
)
def test_capacities(here, own, other, similar):
    assert value(projects(own, other), "N_all") == similar


def test_capacities_of_two_kinds_are_refused(here):
    assert "cannot be converted" in refusal(cdmrules.assess, projects("50 MW", "40 t/yr"))
