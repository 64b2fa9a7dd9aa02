"""A consultant's workbook for the example `smelter`. Its formulas are written apart from the packs."""

import openpyxl
import pytest

import cdmrules
from benchmarks.planted_workbooks import LAYOUTS, calculated, consultants, ours, trial


def audited(book, **options):
    book.save("theirs.xlsx")
    return cdmrules.verify("smelter", claimed="theirs.xlsx", **options)


def about_it(result):
    return [(own["kind"], own["message"]) for own in result.findings if own["rule"].startswith("workbook")]


def cell(book, sheet, label, column):
    return next(row[column] for row in book[sheet].iter_rows(min_col=2) if row[0].value == label)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_sound_workbook_raises_nothing(here, layout):
    result = audited((ours() if layout == "ours" else consultants(layout))[0])
    assert (result.exit_code, about_it(result)) == (0, [])
    assert result.workbook["their_total"] == pytest.approx(503_621, abs=0.5)


def test_planted_errors_are_named(here):
    trials = [trial(layout, seed, here) for layout in ("across", "one sheet") for seed in range(4, 9)]
    assert sum(len(named) for _, named, _ in trials) >= 0.95 * sum(len(planted) for planted, _, _ in trials)


def test_three_errors_each_get_their_tonnes_and_a_mark(here):
    book, results = consultants("across")
    sound = calculated(book, results)[-1]
    cell(book, "Fixed", "GWP of CF4", 1).value = 7390
    cell(book, "Data", "Specific electricity", 2).value = 14.45
    typed = cell(book, "ER calc", "Leakage", 3)
    typed.value = 108.8  # for the 1,108.8 t of the trips, which is all the leakage of 2010
    result = audited(book, marked="marked.xlsx")
    tonnes = {own["cells"][0]: own["tonnes"] for own in result.workbook["causes"]}
    assert tonnes.keys() == {"Fixed!C3", "Data!D6", f"ER calc!{typed.coordinate}"}
    assert tonnes[f"ER calc!{typed.coordinate}"] == pytest.approx(1000)
    assert sum(tonnes.values()) == pytest.approx(calculated(book, results)[-1] - sound)
    assert (result.exit_code, result.workbook["unexplained"]) == (1, 0)
    marked = openpyxl.load_workbook("marked.xlsx")
    assert "+1,000.0" in marked["ER calc"][typed.coordinate].comment.text
    steps = [row[2] for row in marked["Reconciliation"].iter_rows(min_row=2, values_only=True)]
    assert sum(steps[:-1]) == pytest.approx(steps[-1]) == pytest.approx(sound)


def test_the_original_is_never_written_over(here):
    consultants("across")[0].save("theirs.xlsx")
    before = (here / "theirs.xlsx").read_bytes()
    with pytest.raises(cdmrules.InputError):
        cdmrules.verify("smelter", claimed="theirs.xlsx", marked="theirs.xlsx", force=True)
    assert (here / "theirs.xlsx").read_bytes() == before


def test_a_hidden_sheet_is_a_note(here):
    book, _ = consultants("down")
    book["Fixed"].sheet_state = "hidden"
    ((kind, message),) = about_it(audited(book))
    assert kind == "note" and "Fixed!C3" in message


def test_a_link_is_listed_as_not_checked(here):
    book, _ = consultants("across")
    book["Data"]["C3"] = "=[1]Sheet1!A1"
    assert "Data!C3" in audited(book).workbook["not_understood"]


def test_a_shortcut_that_credits_less_is_a_question(here):
    """All trips of 2009 are counted, though 52,800 of the 53,000 t that they carried were used."""
    book, _ = consultants("across")
    for column in (1, 2, 3):
        leakage = cell(book, "ER calc", "Leakage", column)
        leakage.value = leakage.value.rsplit("*", 1)[0]
    result = audited(book)
    assert ([kind for kind, _ in about_it(result)], result.exit_code) == (["CL"], 0)
    assert result.workbook["causes"][0]["tonnes"] == pytest.approx(-1624 * 200 / 53000)


def test_the_case_can_say_that_a_line_is_no_figure(here):
    book, _ = consultants("across")
    sheet = book.create_sheet("Old draft")
    sheet.append(["Year", 2008, 2009, 2010])
    sheet.append(["Emission reductions", 135_000, 159_000, 208_000])
    book.save("theirs.xlsx")
    cells = []
    for answer in ("ER", "none"):
        (here / "case.yaml").write_text(
            f"format: 1\nmethodology: am00xx\nextends: smelter\nclaimed_cells: {{Old draft!B2: {answer}}}\n"
        )
        cells.append({own["cell"] for own in cdmrules.verify("case.yaml", claimed="theirs.xlsx").workbook["matched"]})
    assert cells[0] - cells[1] == {"Old draft!B2", "Old draft!C2", "Old draft!D2"}


def test_a_higher_total_beside_a_right_table_is_asked_about(here):
    book, _ = consultants("across")
    book["ER calc"]["B18"], book["ER calc"]["C18"] = "Total emission reductions claimed", 528_802
    ((kind, message),) = about_it(audited(book))
    assert kind == "CL" and "ER calc!C18" in message


def test_a_round_number_far_from_its_formula_is_no_rounding(here):
    book, _ = consultants("across")
    cell(book, "ER calc", "Project, electricity", 2).value = 1_400_000
    assert [own["kind"] for own in audited(book).workbook["causes"]] == ["typed_over"]


def test_a_workbook_of_typed_figures_is_marked_and_reconciled(here):
    book = openpyxl.Workbook()
    book.create_sheet("Notes")["A1"] = "Draft"
    book.active.append(["Calculation", 2008, 2009, 2010, "Total"])
    book.active.append(["Emission reductions", 135_190, 159_873, 235_558, 530_621])
    result = audited(book, marked="marked.xlsx")
    assert (result.exit_code, result.workbook["unexplained"]) == (1, pytest.approx(27_000, abs=0.5))
    assert [bool(own.comment) for own in openpyxl.load_workbook("marked.xlsx").active[2]] == [0, 0, 0, 1, 1]
