import cdmrules
from support import refusal


def names(step):
    return [step["name"], *(name for inner in step["inputs"] for name in names(inner))]


def test_explain_reaches_inputs_with_their_lines():
    text = str(cdmrules.explain("smelter", "ER[2009]"))
    assert "history.2006.aef = 0.95 1/cell-day" in text and "Source: smelter.yaml:63" in text
    assert names(cdmrules.explain("smelter", "ER[2009]", depth=1).explanations[0]) == [
        "ER[2009]",
        "BE[2009]",
        "PE[2009]",
        "LE[2009]",
    ]
    assert "It has ER[2008], ER[2009], ER[2010]." in refusal(cdmrules.explain, "smelter", "ER[2020]")


def test_explain_runs_from_a_credit_to_the_duct():
    below = names(cdmrules.explain("smelter-monthly", "CER[2008]").explanations[0])
    assert "readings.2008-03-12 02:50.cf4" in below
