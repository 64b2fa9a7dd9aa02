"""Whatever looks like a unit in a heading is found, wherever it stands."""

import pytest

from cdmrules.common.text import fold
from cdmrules.inputs.layout.headers import find_header
from cdmrules.inputs.layout.vocabulary import Vocabulary
from support import example


@pytest.fixture
def vocabulary():
    known = Vocabulary(example("smelter-monthly").pack.units, numeric={"generation"}, naming=["name"])
    known.add("generation")
    known.add("name")
    return known


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("CO2 (short tons)", "short tons"),
        ("CO2 short tons", "short tons"),
        ("kWh imported", "kWh"),
        ("Output in million kWh, net", "million kWh"),
        ("Metal ('000 t)", "'000 t"),
        ("Sent out (MU)", "MU"),
        ("Sent out [MU]", "MU"),
        ("Emitted Gg", "Gg"),
        ("Mt CO2 emitted", "Mt CO2"),
        ("Sent out (GWh)2", "GWh"),
        ("Sent out (GWh) (net)", "GWh"),
        ("Sent out（GWh）", "GWh"),
        ("Metal in thousands (t)", "thousands t"),
        ("Metal (furlongs/xyz)", "furlongs/xyz"),
        ("Metal tapped (as weighed)", ""),
        ("Output of line A this period", ""),
        ("Metal line 1", ""),
    ],
)
def test_a_mapped_heading_keeps_its_unit(vocabulary, heading, unit):
    vocabulary.mapped = {fold(heading): "generation"}
    assert vocabulary.match(heading).unit == unit


@pytest.mark.parametrize(
    ("upper", "lower"),
    [
        ("Generation (GWh)2", ""),
        ("Generation（GWh）", ""),
        ("Generation² (GWh)", ""),
        ("GWh generation", ""),
        ("Figures in GWh", "Generation"),
        ("Generation", "（GWh）"),
    ],
)
def test_a_known_heading_keeps_its_unit(vocabulary, upper, lower):
    assert vocabulary.match(upper, lower)[:2] == ("generation", "GWh")


def test_a_row_named_like_a_unit_is_data(vocabulary):
    assert find_header([["name", "generation"], ["A", ""], ["B", "5"]], vocabulary).start == 1
    assert find_header([["name", "generation"], ["", "GWh"], ["B", "5"]], vocabulary).start == 2
