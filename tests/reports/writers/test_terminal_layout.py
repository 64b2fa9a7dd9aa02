from cdmrules.reports.document import Table
from cdmrules.reports.writers.terminal_layout import Measure, fit, measure, panels, wrap


def test_a_long_path_wraps_at_its_dots():
    assert wrap("monitoring.2009.aef", 12) == ["monitoring.", "2009.aef"]


def test_text_may_wrap_and_a_figure_may_not():
    table = Table(["Name", "In all"], [["anode effects", "159,873 *"]])
    assert [measure(table, 0), measure(table, 1)] == [Measure(13, 7, 4, False), Measure(9, 9, 6, True)]


def test_columns_that_do_not_fit_continue_with_the_first_repeated():
    columns = [Measure(10, 10, 4, True)] * 4
    assert panels(columns, 34) == [[0, 1, 2], [0, 3]]  # three columns and two gutters make 34
    assert panels(columns, 33) == [[0, 1], [0, 2], [0, 3]]


def test_text_gives_way_to_figures():
    columns = [Measure(30, 12, 4, False), Measure(10, 10, 15, True)]
    assert fit(columns, [0, 1], 80) == {0: 30, 1: 15}
    assert fit(columns, [0, 1], 32) == {0: 20, 1: 10}
    assert fit(columns, [0, 1], 5) == {0: 5, 1: 10}
