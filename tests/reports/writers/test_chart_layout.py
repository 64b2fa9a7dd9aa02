from cdmrules.reports.document import Chart
from cdmrules.reports.writers.chart_layout import axis_over, lay_out


def test_an_axis_takes_in_zero_in_round_steps():
    assert axis_over([30, 70]).ticks == [0, 20, 40, 60, 80]  # 70 / 4 rounds up to 20
    assert axis_over([-3, 12]).ticks == [-5, 0, 5, 10, 15]
    assert axis_over([0]).ticks == [0, 0.5]


def test_gains_stack_upwards_and_losses_downwards():
    # The axis runs from -10 to 30 over 210 units, so 10 is 52.5 high and zero lies at 167.5.
    plot = lay_out(Chart("", ["2009"], {"a": [10], "b": [-10], "c": [20]}, stacked=True))
    assert [(bar.y, bar.height) for bar in plot.bars] == [(115, 52.5), (167.5, 52.5), (10, 105)]
    assert {bar.x for bar in plot.bars} == {84 + 546 / 2 - 70 / 2}


def test_an_unknown_value_keeps_its_place_beside_the_others():
    known, unknown = lay_out(Chart("", ["2009"], {"a": [4], "b": [None]})).bars
    assert (unknown.x - known.x, unknown.height, unknown.title) == (70, 0, "2009, b: unknown")
