from cdmrules.evaluation.lookup import Lookup
from cdmrules.language.definitions import Table
from cdmrules.language.values import Row
from support import example


def test_what_is_absent_is_named_by_its_cell_or_else_by_its_table():
    lookup = Lookup(example("smelter"))
    assert lookup.missing(("monitoring.aef", (2009, "a"))).missing == {("monitoring.aef", (2009, "a"))}
    assert lookup.missing(("monitoring.aef", (None, None))).missing == {("monitoring", ())}


def test_an_absent_year_is_a_row_that_is_not_given_and_not_an_empty_list():
    lookup = Lookup(example("smelter"))
    table = lookup.pack.get(Table, "monitoring")
    assert lookup.rows_with(table, (1900,)) == (Row("monitoring", (1900, "")),)
    assert not lookup.has_row(Row("monitoring", (1900, "")))
    assert all(map(lookup.has_row, lookup.rows_with(table, (2009,))))
