from types import SimpleNamespace

import pytest

from cdmrules.common.problems import Place
from cdmrules.inputs.files.cells import EMPTY, NumberCell
from cdmrules.inputs.files.grids import Grid
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.layout.body import read_body
from cdmrules.inputs.layout.from_file import filled
from cdmrules.inputs.layout.from_rows import style_of_typed
from cdmrules.inputs.layout.headers import find_header
from cdmrules.inputs.layout.styles import decimal_mark
from cdmrules.inputs.layout.totals import Hint, hint_of
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.layout.years_across import turn
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.language.loader import load_pack


@pytest.fixture
def vocabulary():
    words = Vocabulary(load_pack("ji-pfc-slope").units, numeric={"production"})
    for column in ("year", "potline", "production"):
        words.add(column)
    return words


def grid(text):
    return Grid(Place("a.csv"), [line.split(",") for line in text.split("\n")], ",")


def test_the_body_keeps_data_and_sets_totals_apart(vocabulary):
    table = grid("potline,production\nA,1\n\npotline,production\nB,2\nTotal,3\nMean,1.5\n* estimated")
    body = read_body(table, find_header(table.head, vocabulary), ["potline"], [], {}, Account("t", Place("t.csv")))
    assert (body.lines, body.columns) == ([2, 5], {"potline": ["A", "B"], "production": ["1", "2"]})
    assert body.totals == [(6, {"potline": "Total", "production": "3"}, "Total")]


def test_an_average_is_left_out_and_is_no_total():
    labels = ("Grand total:", "Average", "Totalizer")
    assert [hint_of(label, {}) for label in labels] == [Hint.PLAIN, Hint.AVERAGE, Hint.NONE]


def test_years_across_are_turned(vocabulary):
    notes = []
    table = grid("Item,Potline,Unit,2008,2009\nProduction,A,kt,1,2\nProduction,B,kt,3,\nStaff,A,,9,9")
    turned, header = turn(
        table,
        vocabulary,
        ["year", "potline"],
        SimpleNamespace(note=lambda *n: notes.append(n[2])),
        Account("t", table.place),
    )
    assert turned.rows == [["2008", "A", "1"], ["2009", "A", "2"], ["2008", "B", "3"]]
    assert (turned.lines, header.headings[2].unit) == ([2, 2, 3], "kt")
    assert notes == ["a.csv: the row 'Staff' was skipped."]


@pytest.mark.parametrize(
    ("proven", "delimiter", "mark"), [({"."}, ";", "."), ({".", ","}, ",", "?"), (set(), ";", "?"), (set(), ",", "")]
)
def test_decimal_mark(proven, delimiter, mark):
    assert decimal_mark(proven, delimiter) == mark


def test_typed_rows_prove_their_own_style():
    assert style_of_typed(["1,234", "0,5", None], Style()).decimal == ","
    assert style_of_typed(["03/04/2008", "13/04/2008"], Style()).day_first is True


def test_fill_leaves_a_stored_zero_alone():
    assert filled([NumberCell(0), EMPTY, " ", " 3 "], "7") == [NumberCell(0), "7", "7", "3"]
