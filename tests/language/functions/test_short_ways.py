"""The common forms of arithmetic have short ways, whose edges are tried here."""

import calendar

import pytest

import cdmrules
from cdmrules.language.days import month_length
from support import pack


def value_of(formula):
    case = pack(f'headline: [y]\nfigures:\n  y: {{title: Y, clause: A, formula: "{formula}"}}\n')
    return cdmrules.assess(case, packs="trial")


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("count(range(0, 1 / 2 + 5 / 2))", 3),  # a whole result is a whole number again
        ("1 if 1 / 3 + 1 / 6 == 1 / 2 else 0", 1),
        ("1 if (1 / 3) ** 150 * (1 / 3) ** 150 * 3 ** 70 * 3 ** 70 * 3 ** 80 * 3 ** 80 == 1 else 0", 1),  # 476 bits
        ("sum(x for x in range(0, 0))", 0),
        ("max(x for x in [2])", 2),
        ("min(3, 1 / 2)", 0.5),
        ("max((x for x in range(0, 0)), default=7)", 7),
    ],
)
def test_results(formula, value):
    assert value_of(formula)["values"]["y"] == value


@pytest.mark.parametrize("formula", ["10 ** 60 * 10 ** 60", "-(10 ** 119) * 9 - 10 ** 119"])
def test_a_result_too_large_is_no_figure(formula):
    assert "too large to be meant" in value_of(formula).findings[0]["message"]


def test_the_length_of_each_month():
    months = [(year, month) for year in (1, 1900, 2000, 2008, 2009, 9999) for month in range(1, 13)]
    assert [month_length(*own) for own in months] == [calendar.monthrange(*own)[1] for own in months]
