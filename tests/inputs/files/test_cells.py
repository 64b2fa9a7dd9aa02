from datetime import date, datetime, time, timedelta

import pytest

from cdmrules.inputs.files.cells import EMPTY, NumberCell, is_filled, trimmed
from cdmrules.inputs.files.workbooks import typed_cell


@pytest.mark.parametrize(
    ("stored", "written"),
    [
        (0.1 + 0.2, "0.3"),
        (2008.0, "2008"),
        (date(2008, 3, 4), "2008-03-04"),
        (datetime(2008, 3, 4), "2008-03-04"),
        (datetime(2008, 3, 4, 6), "2008-03-04 06:00:00"),
        (time(0, 2, 30), "00:02:30"),
        (timedelta(minutes=2.5), "150 s"),
        ("", ""),
    ],
)
def test_a_cell_that_is_not_text_can_be_written_out(stored, written):
    assert not isinstance(typed_cell(stored), str)
    assert str(typed_cell(stored)) == written


def test_a_number_differs_from_its_text_and_from_a_percentage():
    assert len({NumberCell(0.5), NumberCell(0.5, percent=True), "0.5"}) == 3


def test_zero_is_not_empty():
    assert [is_filled(cell) for cell in (NumberCell(0), "0", " ", EMPTY)] == [True, True, False, False]
    assert [trimmed(cell) for cell in (NumberCell(0), " 0 ")] == [NumberCell(0), "0"]
