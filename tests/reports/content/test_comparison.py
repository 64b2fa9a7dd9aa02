import pytest

import cdmrules
from cdmrules.reports.content.comparison import gap
from support import pack

BODY = """
headline: [ER]
inputs:
  saved_mass: {title: Mass saved, clause: A}
figures:
  ER: {title: Emission reductions, clause: A, formula: saved_mass, format: ",.0f"}
gates:
  size_gate: {title: Applicability, clause: A}
rules:
  small: {title: Small, clause: A, gate: size_gate, holds: saved_mass < 15000000}
"""


@pytest.mark.parametrize("count", [2, 4, 5])
def test_scenarios_stay_in_one_table_under_their_names(here, count):
    scenarios = "".join(f"  Plan{n} conversion: {{saved_mass: {16 - n}000000}}\n" for n in range(1, count + 1))
    text = str(cdmrules.compare(pack(BODY, f"name: Now\nsaved_mass: 10000000\nscenarios:\n{scenarios}"), packs="trial"))
    lines = text.splitlines()
    assert max(map(len, lines)) <= 80
    assert any(all(f"Plan{n}" in line for n in range(1, count + 1)) for line in lines)
    assert any(line.count(",000,000") == count + 1 for line in lines)
    assert [line[:5] for line in lines if "#" in line and "Plan" in line] == [f"Plan{n}" for n in range(2, count + 1)]
    assert "earning nothing: Plan1" in text and "Mass saved" in text and "_" not in text


def test_a_gap_needs_both_figures():
    assert gap(3500, 1000, ",.0f") == "+2,500"
    assert gap(None, 1000, ",.0f") == "unknown"
    assert gap(None, "-", ",.0f") == "-"


def test_the_figures_of_a_case_that_earns_nothing_are_marked():
    assert "Figures below" in str(cdmrules.compare("smelter", "smelter-not-additional"))
    assert "Figures below" not in str(cdmrules.compare("smelter"))
