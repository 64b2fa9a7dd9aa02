import cdmrules


def test_graphs_are_coloured_by_a_case():
    graph = cdmrules.show("am00xx", case="krasnoyarsk-am00xx", format="mermaid")
    assert graph.startswith('flowchart LR\n  n0["Verdict: not eligible"]') and "style n0 fill:#f8d3d0" in graph
    assert "Emission reductions, eq. 14" in cdmrules.show("am00xx", "ER")
