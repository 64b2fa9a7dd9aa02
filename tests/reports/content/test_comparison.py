from cdmrules.reports.content.comparison import gap


def test_a_gap_needs_both_figures():
    assert gap(3500, 1000, ",.0f") == "+2,500"
    assert gap(None, 1000, ",.0f") == "unknown"
    assert gap(None, "-", ",.0f") == "-"
