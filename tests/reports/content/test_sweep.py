from cdmrules.reports.content.amounts import ResultStyle
from cdmrules.reports.content.sweep import break_even, grid_table, sweep_tables


def test_a_grid_of_two_inputs_runs_down_and_across():
    def point(down, across, verdict="eligible", flips=False):
        return {"at": [down, across], "result": down * across, "verdict": verdict, "flips": flips}

    points = [point(1, 10), point(1, 20), point(2, 10), point(2, 20, "not_eligible", flips=True)]
    grid = {"inputs": [{"input": "a", "unit": "t"}, {"input": "b", "unit": ""}], "points": points}
    table = grid_table(grid, ResultStyle("ER", ",.0f"))
    assert [table.headings, *table.rows] == [["", "10", "20"], ["1", "10", "20"], ["2", "20", "40 x *"]]
    assert table.caption.startswith("ER, with a (t) down and b across.")


def test_a_search_that_fails_says_how_far_it_went():
    found = {"input": "price", "unit": "USD", "goal": "the verdict turns", "value": None, "searched": [0, 5000]}
    assert break_even(found) == "No value of price was found, from 0 USD to 5,000 USD, at which the verdict turns."


def test_samples_have_a_row_for_each_label_and_the_total():
    summary = {"mean": 5, "sd": 1, "p2_5": 3, "p50": 5, "p97_5": 7}
    (table,) = sweep_tables({"figure": "ER", "summary": {"ER": {"2009": summary, "2010": None}}, "total": summary})
    assert table[1:] == [["ER", "2009", 5, 1, 3, 5, 7], ["ER", "2010", *[None] * 5], ["ER", "total", 5, 1, 3, 5, 7]]


def test_a_row_may_be_labelled_mean():
    summary = {"mean": 5, "sd": 1, "p2_5": 3, "p50": 5, "p97_5": 7}
    (table,) = sweep_tables({"figure": "ER", "summary": {"ER": {"mean": summary, "peak": None}}, "total": summary})
    assert table[1:3] == [["ER", "mean", 5, 1, 3, 5, 7], ["ER", "peak", *[None] * 5]]
