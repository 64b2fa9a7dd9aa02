import re

import cdmrules


def test_graphs_are_coloured_by_a_case():
    graph = cdmrules.show("am00xx", case="krasnoyarsk-am00xx", format="mermaid")
    assert graph.startswith('flowchart TD\n  n0{{"Is the host country outside Annex I?')
    assert re.findall(r"n\d+ ==>.*", graph) == ["n0 ==>|no| n1"] and "style n1 fill:#fbe4e2" in graph
    assert "Emission reductions, eq. 14" in cdmrules.show("am00xx", "ER")
