"""What must hold for any smelter."""

import json
import random
from decimal import Decimal
from fractions import Fraction

import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.inputs.case import Datum
from cdmrules.reports.content.outline import Outline
from cdmrules.reports.writers.terminal import as_text
from support import EXAMPLES, ROOT, example, shaken, write

SEEDS = st.integers(0, 10**6)
SMELTER = example("smelter")
RAISING = [
    cell
    for cell, _ in SMELTER.data()
    if cell[0].rpartition(".")[2] in ("aef", "aed", "electricity") and cell[0].startswith("monitoring")
]
RAISING += [
    cell
    for cell, _ in SMELTER.data()
    if cell[0] in ("project_pfc.coefficient", "supply.grid_losses", "transport.distance")
]


@given(SEEDS, st.sampled_from(RAISING), st.integers(101, 160))
def test_more_project_emissions_never_give_more_credits(seed, cell, per_cent):
    before = shaken(SMELTER, seed)
    after = before.copy()
    after.put(cell, Datum(before.datum(cell).value * Fraction(per_cent, 100), before.datum(cell).place))
    fewer, more = (Assessment(case).values["CER"] for case in (after, before))
    # A figure is withheld where the shaking has made an input impossible.
    assert all(fewer[year] is None or fewer[year] <= more[year] for year in more)


@given(SEEDS)
def test_row_order_and_units_do_not_matter(here, seed):
    generator, data = random.Random(seed), yaml.load((ROOT / "cases/smelter.yaml").read_text(), yaml.BaseLoader)
    units = {
        "production": ("0.001", "kt"),
        "aed": ("60", "s"),
        "grid_mwh": ("3.6", "GJ"),
        "distance": ("1000", "m"),
        "ncv": ("1000", "MJ/t"),
    }
    for rows in [*data.values(), *data["additionality"].values()]:
        if isinstance(rows, list):
            generator.shuffle(rows)
            for row, column in (
                (row, column) for row in rows for column in units if column in row and generator.random() < 0.5
            ):
                row[column] = f"{Decimal(row[column]) * Decimal(units[column][0])} {units[column][1]}"
    result, original = cdmrules.assess(write("a.json", json.dumps(data))), cdmrules.assess("smelter")
    assert (result.gates, result.values) == (original.gates, original.values)


def needs_no_default(case, whole):
    """Leaving out an input with a default, or the end of a range of years, is a statement and not a gap."""
    for cell, datum in whole.data():
        if cell[0].endswith(".to") or (whole.pack[cell[0]].cases and not whole.pack[cell[0]].conditions):
            case.put(cell, datum)
    return case


@settings(max_examples=120)
@given(
    st.sampled_from(["smelter", "smelter-not-additional", "area-continent", "area-iai", "kiln", "precedents"]),
    SEEDS,
    st.integers(1, 30),
)
def test_supplying_a_missing_input_never_reverses_a_settled_verdict(name, seed, blanks):
    whole = shaken(example(name), seed)
    partial, complete = Assessment(needs_no_default(shaken(whole, seed, 0, blanks), whole)), Assessment(whole)
    assert all(outcome in ("unknown", complete.gates[gate]) for gate, outcome in partial.gates.items())
    assert partial.verdict != "undetermined" or partial.missing


@settings(max_examples=150)
@given(st.sampled_from(EXAMPLES), SEEDS, st.integers(1, 40))
def test_any_incomplete_case_gets_its_report(name, seed, blanks):
    try:
        assessment = Assessment(shaken(example(name), seed, 0, blanks))
    except cdmrules.InputError:
        return
    assert json.dumps(assessment.to_dict(), allow_nan=False)
    assert max(map(len, as_text(Outline(assessment).document("assessment")).splitlines())) <= 80
