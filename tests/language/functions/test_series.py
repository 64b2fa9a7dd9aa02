"""Series in a pack of their own. The expected values are worked out by hand."""

import pytest

import cdmrules
from support import pack, refusal

HEAD = """
    inputs:
      rate: {title: Rate, clause: c}
    tables:
      log: {title: Log, clause: c, key: [at], columns: {at: {title: Year, type: year}, made: {title: Made, unit: t}}}
    dimensions:
      year: {title: Year, labels: "range(2020, 2024)"}
    figures:
      made: {title: Made, clause: c, unit: t, per: [year], series: true,
             formula: "series(((r.at, r.made) for r in log), range(2020, 2024))"}
"""
CASE = "rate: 1\nlog: [{at: 2020, made: 4}, {at: 2021, made: -6}, {at: 2023, made: 8}]"


def result(formula, keys="per: [year], series: true", case=CASE):
    body = HEAD + f'      X: {{title: X, clause: c, unit: t, {keys}, formula: "{formula}"}}\n'
    found = cdmrules.assess(pack(body, case), packs=".").values["X"]
    return list(found.values()) if isinstance(found, dict) else found


@pytest.mark.parametrize(
    ("formula", "wanted"),
    [
        ("made / 4 - year_before(made)", [1, -5.5, 6, 2]),
        ("accumulated(made)", [4, -2, -2, 6]),
        ("highest_so_far(-made)", [-4, 6, 6, 6]),
        ("max(made, 0) + abs(made)", [8, 6, 0, 16]),
        ("sum(made * k for k in [1, 2])", [12, -18, 0, 24]),
        ("made * series([1, 0.5, 1, 0])", [4, -3, 0, 0]),
        ("0 if rate > 0 else made", [0, 0, 0, 0]),
        ("made + series(quantity(1, 't') for k in [1, 2])", [None] * 4),
    ],
)
def test_a_series_is_worked_out_for_all_years_at_once(formula, wanted):
    assert result(formula) == wanted


def test_a_series_gives_single_values():
    assert result("npv(made, rate)", "working: false") == 4 - 6 / 2 + 8 / 8
    assert result("max(yearly(made)) + made[2021] + made[2050]", "working: false") == 2


def test_an_unknown_year_is_not_zero():
    case = "log: [{at: 2020, made: 4}, {at: 2022}]"
    assert result("accumulated(made)", case=case) == [4, 4, None, None]
    assert result("npv(made, 0)", "working: false", case) is None


def test_a_series_where_a_number_belongs_is_refused():
    assert "add 'series: true'" in refusal(result, "made * 2", "working: false")
    assert "a series and a number do not go" in refusal(result, "made if made > 0 else 0")
    assert "units clash" in refusal(result, "made + rate")


def test_a_pack_keeps_its_own_equation_of_a_functions_name():
    body = """
        equations:
          npv: {title: Own, clause: c, takes: {x: "1"}, formula: 2 * x}
        figures:
          X: {title: X, clause: c, formula: npv(3)}
    """
    assert cdmrules.assess(pack(body), packs=".").values["X"] == 6
