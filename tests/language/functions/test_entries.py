"""Each function is one entry, and the entry is complete."""

import ast
import re
import subprocess
import sys
from dataclasses import MISSING, fields

import pytest

from cdmrules.language.functions import CALLED_BY_NAME, FUNCTIONS
from cdmrules.language.functions.entry import Declined, Function
from cdmrules.language.functions.forms.array import OnArrays
from cdmrules.language.functions.forms.formula import FormulaForm
from support import ROOT

READINGS = {
    "interval": callable,
    "array": lambda form: isinstance(form, OnArrays),
    "formula": lambda form: isinstance(form, FormulaForm),
    "typeset": callable,
}


@pytest.mark.parametrize("reading", READINGS)
def test_every_entry_has_the_reading_or_declines_it_with_a_reason(reading):
    def is_settled(form):
        return bool(form.reason.strip()) if isinstance(form, Declined) else READINGS[reading](form)

    assert [name for name, entry in FUNCTIONS.items() if not is_settled(getattr(entry, reading))] == []


def test_no_reading_can_be_left_out():
    required = {field.name for field in fields(Function) if field.default is MISSING}
    assert required == {"name", "signature", "exact", "cost", *READINGS}


def test_the_operations_that_freeze_in_a_workbook_are_known():
    recorded = [entry for entry in FUNCTIONS.values() if entry.exact.operation]
    assert {entry.name for entry in recorded if isinstance(entry.formula, Declined)} == {"irr_count"}


def test_the_language_page_lists_exactly_these_functions():
    page = (ROOT / "docs/language.md").read_text("utf-8")
    table = next(block for block in page.split("\n\n") if "| `sum`" in block)
    listed = {name for line in table.splitlines() for name in re.findall(r"`(\w+)`", line.split("|")[1])}
    assert listed == set(CALLED_BY_NAME)


@pytest.mark.parametrize("reading", ["intervals", "arrays", "formulas", "typeset"])
def test_a_reading_names_no_function(reading):
    tree = ast.parse((ROOT / f"engine/cdmrules/evaluation/backends/{reading}.py").read_text("utf-8"))
    words = {node.value for node in ast.walk(tree) if isinstance(node, ast.Constant)}
    # Typesetting has these as words of its own: a kind of maths, a loop, a root in plain text, and cases.
    own = {"number", "in", "sqrt", "if"} if reading == "typeset" else {"number"}
    assert words & set(FUNCTIONS) <= own


def test_the_entries_load_without_numpy():
    code = "import sys, cdmrules.language.functions; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
