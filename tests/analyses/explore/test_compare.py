import pytest

import cdmrules
from cdmrules.analyses.explore.attribution import changes_between
from cdmrules.inputs.cases.reader import parse_setting, with_settings
from support import example


def test_differences_add_up_to_the_whole():
    result = cdmrules.compare("smelter-ex-ante", "smelter", "area-host")
    totals = [sum(case["values"]["ER_credited"].values()) for case in result.cases]
    assert [case["name"] for case in result.cases][1:4] == ["Grid for coal", "More output", "Cheaper conversion"]
    for difference in result.differences:
        assert sum(cause["effect"] for cause in difference["causes"]) == pytest.approx(
            totals[difference["case"]] - totals[0], abs=1e-6
        )
    assert result.differences[2]["gates"] == ["baseline", "additionality"]


def test_what_an_interpretation_is_worth():
    lines = {
        (line["option"], line["choice"]): line
        for line in cdmrules.compare("smelter", interpretations=True).interpretations
    }
    # In 2008, 5,100 t move from the expanded rates to the historic ones.
    worth = 5100 * (0.873021 - 0.06 + (16.6 - 14.7) * 1.027781)
    assert lines["production_split", "literal"]["difference"] == pytest.approx(worth, abs=0.02)
    assert lines["area_fallback", "continent_first"]["verdict"] == "undetermined"


def test_a_row_that_goes_is_one_change_and_not_one_for_each_column():
    before = example("smelter")
    after = with_settings(before, map(parse_setting, ["monitoring.2009.aef=0.2", "monitoring.2010=null"]))
    assert [(change.label, change.detail) for change in changes_between(before, after)] == [
        ("monitoring.2009.aef", "0.18 -> 0.2"),
        ("monitoring.2010", "removed"),
    ]
