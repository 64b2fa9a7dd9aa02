from cdmrules.common.problems import Place
from cdmrules.inputs.files.cells import EMPTY, MergedCell, NumberCell
from cdmrules.inputs.files.delimited import find_delimiter, first_lines
from cdmrules.inputs.files.grids import Grid
from cdmrules.inputs.files.markup import position
from cdmrules.inputs.files.meanings import repeat_merged_labels


def test_ragged_rows_are_padded():
    grid = Grid(Place("a.csv"), [["a"]], ",")
    grid.extend([["b", "c"]])
    grid.extend([[]])
    assert grid.columns == [["a", "b", ""], ["", "c", ""]]


def test_the_header_settles_the_delimiter_unless_the_file_states_it():
    assert find_delimiter("a;b\n1,1,1;2,2,2\n", lambda rows: len(rows[0])) == ";"
    assert find_delimiter("sep=|\na;b\n", lambda rows: len(rows[0])) == "|"


def test_a_line_break_in_a_cell_moves_the_later_rows():
    assert first_lines('a,b\n"x\ny",1\nz,2\n', ",", Place("a.csv")) == [1, 2, 4]


def test_references():
    assert [position(reference) for reference in ("A1", "C7", "AB10")] == [(0, 0), (6, 2), (9, 27)]


def test_labels_and_years_merged_down_are_repeated_and_numbers_are_marked():
    rows = [["A", NumberCell(2008), NumberCell(5), "x"], [*[EMPTY] * 3, "y"]]
    repeat_merged_labels(rows, [((0, column), (1, column)) for column in range(3)])
    assert rows[1] == ["A", MergedCell("2008"), MergedCell("5"), "y"]
