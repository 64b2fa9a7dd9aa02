from cdmrules.reports.writers.csv_tables import as_csv


def test_tables_stand_apart_and_text_is_never_a_formula():
    assert as_csv([[["a", "b"], ["=1+1", -5]], [["c", None]]]) == "a,b\n'=1+1,-5\n\nc,\n"
