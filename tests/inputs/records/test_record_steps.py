from datetime import date

import pytest

from cdmrules.common.problems import Faults, Place, Refusal
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.records.coverage import coverage
from cdmrules.inputs.records.distinct import read_distinct
from cdmrules.inputs.records.groups import Group
from cdmrules.inputs.records.roll_up import spread_of
from cdmrules.inputs.records.rounding import shift_by_weights
from cdmrules.inputs.records.spans import as_month, is_one_a_month
from cdmrules.inputs.records.weights import weighted_mean


def days(first, last, month=1):
    return date(2008, month, first), date(2008, month, last)


def test_one_date_a_month_stands_for_the_month():
    assert is_one_a_month({days(31, 31), days(29, 29, month=2)})
    assert not is_one_a_month({days(1, 1), days(2, 2)})
    assert (as_month(days(9, 9, month=2)), as_month(days(1, 9))) == (days(1, 29, month=2), days(1, 9))


def test_each_cell_is_read_once_and_refused_at_its_first_line():
    seen, faults = [], Faults()

    def read(cell):
        seen.append(cell)
        if cell == "x":
            raise Refusal("no.")
        return int(cell)

    assert read_distinct("1x1x", read, 0, Sheet(Place("a.csv"), range(2, 6), {}, {}), "n", faults) == [1, 0, 1, 0]
    assert (seen, list(map(str, faults))) == (["1", "x"], ["a.csv:3: n: no."])


@pytest.mark.parametrize(("positions", "taken"), [([2], "c"), ([0, 2, 4], "ace"), ([0, 1, 4], "abe")])
def test_a_group_takes_its_records(positions, taken):
    assert "".join(Group(positions).take("abcde")) == taken


def test_gaps_and_overlaps():
    found = coverage([(days(20, 25), 0), (days(3, 10), 1), (days(10, 12), 2)])
    assert [stretch.label for stretch in found.stretches] == ["2008-01-03 to 2008-01-12", "2008-01-20 to 2008-01-25"]
    assert found.overlaps == [(2, 1)]


def test_means():
    assert (weighted_mean([1, 5], [3, 1]), weighted_mean([1, 5], [0, 0])) == (2, 3)
    assert spread_of([1, None, 3, 5]) == (3, 3, 2)


def test_rounded_weights_move_a_mean_no_farther_than_its_farthest_record():
    assert shift_by_weights([3, 2], [3.5, 2.5], [2, 3]) == (0.5 * 2 + 0.5 * 3) / 4
    assert shift_by_weights([0, 1], [0.5, 1.5], [2, 3]) == 3
