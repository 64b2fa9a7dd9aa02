import pytest

from cdmrules.language.loader import load_pack
from cdmrules.reports.content.input_forms import form_of
from support import pack


@pytest.mark.parametrize(
    ("spec", "form"),
    [
        ("min: 0, max: 1", "a share (0.05 or 5 %), from 0 up to 1"),
        ("unit: t, above: 0, many: true", "a list of: t, above 0"),
        ("type: integer, min: 1, default: '3'", "a whole number, from 1; default: 3"),
        ("type: choice, choices: {a: A, b: B}, open: true, optional: true", "a, b, or your own; optional"),
    ],
)
def test_how_to_write_a_value(here, spec, form):
    pack(f"inputs:\n  x: {{title: X, clause: '1', {spec}}}\n")
    loaded = load_pack("trial", (here,))
    assert form_of(loaded, loaded["x"]) == form
