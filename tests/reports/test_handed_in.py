"""What a consultant would otherwise have to correct by hand."""

import re

import cdmrules


def text_of(case, kind="pdd", **options):
    path = cdmrules.report(case, "out.md", kind=kind, force=True, **options)
    return path.read_text(encoding="utf-8").replace("\\", "")


def box(text, words):
    return next(own for own in text.split("| **Data or parameter**")[1:] if words in own.split("**Source of data**")[0])


def test_the_finished_example(here):
    text = text_of("smelter-pdd")
    plan = text[text.rindex("B.7.1.") :]
    assert plan.count("| Every three years or less |") == 2
    assert "To be completed" not in text and "CO2 from a fuel" not in text
    assert text.count("| Suppliers' letters |") == 2
    assert "nevertheless compared with those of PFPB" in text
    assert "Transport emissions for a tonne of anodes (" in text


def test_a_box_says_how_its_value_came_about(here):
    text = text_of("smelter-monthly", "monitoring", period="2008-04-01..2008-09-30")
    grid = box(text, "Emission factor of the grid")
    assert "Calculated from other data" in grid and "the default is applied" not in grid
    assert re.search(r"462,500.*shared out by days", text)
    assert "(kg CF4/t)/(min/cell-day) for a slope" in text
    assert "Transport emissions for a tonne of anodes (" not in text
    assert "campaign-real-time.yaml:" not in text
    assert re.search(r"derives from its records or assumes(?s:.*)Time sampled", text)


def test_a_negative_total_is_not_called_creditable(here):
    text = text_of("smelter-pdd", set={"monitoring.2008.aef": 9, "monitoring.2008.aed": 9})
    assert "The total is negative" in text and "Reductions that can be credited" not in text


def test_no_shorthand_is_left_to_retype(here):
    text = text_of("smelter", "validation")
    assert "production_split" not in text and "Level: " not in text and "The area is the host country" in text
    assert "This is so." not in text_of("smelter-renewed")


def test_a_ranking_names_its_capacity_in_a_sentence(here):
    assert "not conclusive for the historic capacity" in text_of("smelter", set={"additionality.discount_rate": "10 %"})
