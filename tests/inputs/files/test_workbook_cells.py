"""What a workbook hides or garbles is read rightly, noted or refused, in every format. The figures are made up."""

import zipfile
from datetime import time
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf import opendocument, style, table, text

import cdmrules
from cdmrules.inputs.cases.reader import read_case
from support import refusal, write

HEAD = ["year", "potline", "production", "aed"]
every_kind = pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])


def save_xlsx(sheets, merged, hidden_row):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name.strip("()"))
        sheet.sheet_state = "hidden" if "(" in name else "visible"
        for r, row in enumerate(rows):
            sheet.row_dimensions[r + 1].hidden = r == hidden_row
            for c, value in enumerate(row):
                cell = sheet.cell(r + 1, c + 1, value[0] if isinstance(value, tuple) else value)
                cell.number_format = value[1] if isinstance(value, tuple) else "General"
        if merged is not None:
            sheet.merge_cells(None, 2, merged + 1, 3, merged + 1)
    book.save("data.xlsx")


def save_xls(sheets, merged, hidden_row):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name.strip("()"), cell_overwrite_ok=True)
        sheet.visibility = int("(" in name)
        for r, row in enumerate(rows):
            sheet.row(r).hidden = r == hidden_row
            for c, value in enumerate(row):
                if value == "#DIV/0!":
                    sheet.row(r).set_cell_error(c, value)
                elif isinstance(value, tuple):
                    sheet.write(r, c, value[0], xlwt.easyxf(num_format_str=value[1]))
                else:
                    sheet.write(r, c, value)
        if merged is not None:
            sheet.merge(1, 2, merged, merged)
    book.save("data.xls")


def ods_cell(value):
    if isinstance(value, tuple):
        cell = table.TableCell(valuetype="time", timevalue=value[0].strftime("PT%HH%MM%SS"))
        value = value[0].strftime("%M:%S" if value[1] == "mm:ss" else "%H:%M")
    elif isinstance(value, str):
        cell = table.TableCell(valuetype="string", **({"formula": "of:=1/0"} if "#" in value else {}))
    else:
        cell = table.TableCell(valuetype="float", value=value) if value else table.CoveredTableCell()
    cell.addElement(text.P(text=str(value or "")))
    return cell


def save_ods(sheets, merged, hidden_row):
    book, unseen = opendocument.OpenDocumentSpreadsheet(), style.Style(name="unseen", family="table")
    unseen.addElement(style.TableProperties(display="false"))
    book.automaticstyles.addElement(unseen)
    for name, rows in sheets.items():
        sheet = table.Table(name=name.strip("()"), **({"stylename": unseen} if "(" in name else {}))
        for r, row in enumerate(rows):
            line = table.TableRow(visibility="collapse" if r == hidden_row else "visible")
            for c, cell in enumerate(map(ods_cell, row)):
                if (r, c) == (1, merged):
                    cell.setAttribute("numberrowsspanned", 2)
                line.addElement(cell)
            sheet.addElement(line)
        book.spreadsheet.addElement(sheet)
    book.save("data.ods")


def case_of(kind):
    return read_case(Path(write("c.yaml", f"format: 1\nmethodology: ji-pfc-slope\nmonitoring: {{file: data.{kind}}}")))


def read(kind, *rows, head=HEAD, merged=None, hidden_row=None, others=None):
    save = {"xlsx": save_xlsx, "xls": save_xls, "ods": save_ods}[kind]
    save({"data": [head, *rows]} | (others or {}), merged, hidden_row)
    return case_of(kind)


def column(case, name):
    return [record[name].value for record in case.tables["monitoring"].values()]


def notes(case):
    return " ".join(f"{note.kind}: {note.message}" for note in case.notes)


@every_kind
def test_an_error_is_not_an_empty_cell(here, kind):
    assert "data!D2" in refusal(read, kind, [2008, "A", 5384, "#DIV/0!"])


@every_kind
def test_merged_labels_repeat_and_merged_figures_are_refused(here, kind):
    assert column(read(kind, [2008, 1, 10, 2], [2009, None, 20, 2], merged=1), "potline") == ["1", "1"]
    assert column(read(kind, [2008, "A", 10, 2], [None, "B", 20, 2], merged=0), "year") == [2008, 2008]
    assert "merged" in refusal(lambda: read(kind, [2008, "A", 5384, 2], [2008, "B", None, 2], merged=2))
    months = ["2008-01", 2000], ["2008-02", None]
    assert "merged" in refusal(lambda: read(kind, *months, head=["month", "production"], merged=1))


@every_kind
def test_hidden_rows_and_sheets_are_noted(here, kind):
    old = {"(monitoring)": [HEAD, [2008, "A", 1, 2]]}
    case = read(kind, [2008, "A", 10, 2], [2008, "B", 20, 2], hidden_row=2, others=old)
    assert column(case, "production") == [10, 20]
    assert "read like the others: 3." in notes(case) and "skipped: monitoring (hidden)." in notes(case)
    assert "is hidden, and was read" in notes(read(kind, head=["Read me"], others=old))


@every_kind
def test_durations(here, kind):
    case = read(kind, [2008, "A", 1, (time(0, 2, 35), "mm:ss")], [2008, "B", 1, "2:35"], [2008, "C", 1, "0:02:35"])
    assert column(case, "aed") == [Fraction(155, 60)] * 3 and not case.notes
    assert "hours and minutes" in refusal(read, kind, [2008, "A", 1, (time(0, 35), "h:mm")])


@pytest.mark.parametrize(("events", "doubted"), [(42, True), (0, False)])
def test_formulas_that_all_store_zero(here, events, doubted):
    with xlsxwriter.Workbook("data.xlsx") as book:
        book.set_calc_mode("manual")
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["year", "aef", "x", "y"])
        sheet.write_row(1, 0, [2008, "=C2/D2", events, 100])
    assert ("CL: " in notes(case_of("xlsx"))) == doubted


def test_an_xls_formula_that_was_never_calculated(here):
    assert "never calculated: C2" in notes(read("xls", [2008, "A", xlwt.Formula("5000+384"), 2]))


def test_a_changed_digit_fails_the_checksum(here):
    read("xlsx", [2008, "A", 5384, 2])
    with zipfile.ZipFile("data.xlsx") as packed:
        parts = {name: packed.read(name) for name in packed.namelist()}
    with zipfile.ZipFile("data.xlsx", "w") as plain:
        for name, part in parts.items():
            plain.writestr(name, part)
    write("data.xlsx", Path("data.xlsx").read_bytes().replace(b">5384<", b">9384<"))
    assert "damaged" in refusal(case_of, "xlsx")


@pytest.mark.parametrize("marks", ['x,"\n2008,C,1,x,"', '","\n'])
def test_ditto_marks(here, marks):
    write("data.csv", f"year,potline,production,by,remark\n2008,A,1,x,checked\n2008,B,1,{marks}\n")
    assert refusal(case_of, "csv").startswith("data.csv:3: a quotation mark here, perhaps a ditto mark")


def test_a_remark_of_several_lines_is_no_ditto(here):
    write("data.csv", 'year,production,remark\n2008,1,"Checked\nby A, B, and C"\n')
    assert column(case_of("csv"), "production") == [1]


@pytest.mark.parametrize(("title", "code"), [("history_table", None), ("history", "yyyy-mm-dd")])
def test_forms_of_today_and_of_the_first_release(here, title, code):
    cdmrules.init("am00xx", "form.xlsx")
    book = openpyxl.load_workbook("form.xlsx")
    book["history_table"]["A2"], book["history_table"]["C2"] = 2005, 1000
    if code:
        book["history_table"].title = title
    cell = next(row[1] for row in book["case"] if row[0].value == "project.commercial_operation_since")
    cell.value, cell.number_format = 2007, code or cell.number_format
    book.save("form.xlsx")
    case = read_case(Path("form.xlsx"))
    assert case.values["project.commercial_operation_since"].value.year == 2007
    assert len(case.tables["history"]) == 1
