from cdmrules.reports.content.portfolio import portfolio_document


def test_a_line_names_the_deciding_gates_and_a_refused_file_keeps_its_line():
    row = {"file": "a.yaml", "verdict": "not_eligible", "gates": {"scope": "fail", "dates": "unknown"}}
    row |= {"figure": "ER", "total": 1234.6, "unit": "t", "open_findings": {"CAR": 0, "CL": 0}, "figures_known": True}
    table, tally = portfolio_document([row, {"file": "b.yaml", "error": "no"}]).blocks
    assert table.rows == [["a.yaml", "not eligible", "scope", "ER 1,235 t"], ["b.yaml", "error", "", ""]]
    assert tally.text == "2 cases: 1 not eligible, 1 error."
