from fractions import Fraction

import pytest

import cdmrules
from support import refusal, write


def emissions(written):
    row = f'{{year: 2015, name: A, commissioned: 1990-01-01, generation: 1e9, emissions: "{written}", low_cost: no}}'
    return grid(row)


def grid(row):
    head = "format: 1\nmethodology: grid-emission-factor\noperating_margin: average\nproject_type: wind\n"
    return write("case.yaml", f"{head}units: [{row}]\n")


def value(case, name):
    return cdmrules.explain(case, name)["explanations"][0]["value"]


@pytest.mark.parametrize(
    ("unit", "tonnes"),
    [("short tons", 2000 * 0.45359237e-3), ("long tons", 2240 * 0.45359237e-3), ("'000 t", 1e3), ("t ('000)", 1e3),
     ("thousand short tons CO2", 907.18474), ("lakh tonnes", 1e5), ("crore t", 1e7), ("Gg", 1e3), ("Mt CO2", 1e6),
     ("MtCO2e", 1e6), ("ktCO2e", 1e3), ("10^6 t", 1e6), ("10³ t", 1e3), ("millions of tonnes", 1e6),
     ("t x 1,000", 1e3), ("1000 t", 1e3), ("Gg CO₂", 1e3), ("tonnes, thousands", 1e3)],
)  # fmt: skip
def test_masses(here, unit, tonnes):
    assert value(emissions(f"2 {unit}"), "units.2015.A.emissions") == pytest.approx(2 * tonnes)


@pytest.mark.parametrize("unit", ["million kWh", "MU", "Million Units", "'000 MWh", "mn kWh"])
def test_gigawatt_hours(here, unit):
    case = grid(f'{{year: 2015, name: A, generation: "2.5 {unit}", emissions: 0, low_cost: no}}')
    assert value(case, "units.2015.A.generation") == Fraction(2500)


@pytest.mark.parametrize(
    ("unit", "remedy"),
    [("tons", "t, short ton, long ton"), ("million tons", "t, short ton, long ton"), ("MT", "t, Mt"),
     ("MTCO2e", "tCO2e, MtCO2e"), ("t/1000", "like 1000 t"), ("thousand", "like 'thousand tCO2'")],
)  # fmt: skip
def test_a_doubtful_unit_is_refused(here, unit, remedy):
    assert remedy in refusal(cdmrules.assess, emissions(f"2 {unit}"))
