"""An ordinary file gives the same result as a clean one. The figures are made up."""

import csv
import io
from datetime import date, datetime

import openpyxl
import pytest
import xlsxwriter
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from odf import opendocument, table, text

import cdmrules
from support import refusal, write

HEAD = "year,potline,production,aef,aed,baseline_aef,baseline_aed,slope,c2f6_ratio"
CLEAN = f"{HEAD}\n2008,A,141822,0.42,2.5,0.76,2.5,0.032,0.05\n2008,B,38500,0.4,2,0.8,2,0.133,0.05\n"
EXPECTED = (141822 * 0.34 * 2.5 * 0.032 + 38500 * 0.4 * 2 * 0.133) * 6.96
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
PRINTED = (
    "Table 1. Emissions of the potrooms in 2008\n\n"
    "Potroom\tTechnology of electrolysis\tYear\tElectrolytic aluminium production, tones\t"
    "AEF, times anode effect per pot-day\t\tAED, mins\t\tSlope coefficient CF 4\tWeight fraction C 2 F 6 /CF 4\t"
    "PFC emissions, t CO 2 eq\t\tEmission Reduction Units, t CO 2 eq\t\n"
    "\t\t\t\tProject\tBaseline\tProject\tBaseline\t\t\tProject\tBaseline\t\n"
    "A\tPFVSS\t2008\t141 822\t0,42\t0,76\t2,50\t2,50\t0,032\t0,05\t33 166\t60 015\t26 849\t\n"
    "B\tPFPB\t2008\t38 500\t0,40\t0,80\t2,00\t2,00\t0,133\t0,05\t28 511\t57 022\t28 511\n"
    "Totally for the smelter\t\t2008\t180 322\t\t\t\t\t\t\t61 677\t117 037\t55 360\n"
)
ACROSS = "Parameter,Potline,Unit,2008\n" + "".join(
    f"{name},{row[1]},{unit},{value}\n"
    for row in list(csv.reader(io.StringIO(CLEAN)))[1:]
    for name, unit, value in zip(HEAD.split(",")[2:], ["t", "", "min", "", "", "", ""], row[2:], strict=True)
)
ORDINARY = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "code page": CLEAN.replace(",A,", ",Søndre,").encode("cp1252"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": SEMICOLONS,
    "points for thousands": SEMICOLONS.replace("141822", "141.822").replace("38500", "38.500"),
    "separator line": "sep=;\n" + SEMICOLONS,
    "no-break spaces": CLEAN.replace("141822", "141\u00a0822"),
    "Indian grouping": CLEAN.replace("141822", '"1,41,822"'),
    "letter case": CLEAN.upper(),
    "title and empty rows": "Potroom report\nExported 2009\n\n"
    + CLEAN.replace("\n2008,B", "\n,,,\n\n2008,B")
    + "\nSource: logs\n",
    "units in headings": CLEAN.replace("production", "Production [kt]")
    .replace("141822", "141.8220")
    .replace("38500", "38.5"),
    "a row of units": CLEAN.replace("ratio\n", "ratio\n,,t,-,s,-,min,-,%\n")
    .replace("2,2.5,", "2,150,")
    .replace("4,2,", "4,120,")
    .replace("0.05\n", "5\n"),
    "per cent": CLEAN.replace("0.05\n", "5%\n"),
    "footnote marks": CLEAN.replace("0.42", "0.42*").replace("38500", "38500¹").replace(",aef,", ",aef (1),")
    + "* from the logbook\n",
    "total row": CLEAN + "Total,,180322\n",
    "repeated header": CLEAN.replace("\n2008,B", f"\n{HEAD}\n2008,B"),
    "as printed": PRINTED,
    "years across": ACROSS,
}


def case_for(name, more=""):
    return write("case.yaml", f"format: 1\nmethodology: ji-pfc-slope\nmonitoring: {{file: {name}{more}}}\n")


def reductions(name, more=""):
    return cdmrules.assess(case_for(name, more)).values["ER"]["2008"]


@pytest.mark.parametrize("variation", ORDINARY)
def test_ordinary_text(here, variation):
    assert reductions(write("data.csv", ORDINARY[variation])) == pytest.approx(EXPECTED)
    assert [f for f in cdmrules.assess("case.yaml").findings if f["kind"] != "note"] == []


def typed_rows():
    return [[float(cell) if cell[0].isdigit() else cell for cell in row] for row in csv.reader(io.StringIO(CLEAN))]


def test_xlsx_with_merged_headers_and_percent_cells(here):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Data")
    sheet.append(["Year", "Potroom", "Production (t)", "AEF", None, "AED, min", None, "Slope", "C2F6/CF4 (%)"])
    sheet.append([None, None, None, "Project", "Baseline", "Project", "Baseline"])
    sheet.append([2008, "A", 141822, 0.42, 0.76, 2.5, 2.5, 0.032, 0.05])
    sheet.append([None, "B", 38500, 0.4, 0.8, 2, 2, 0.133, 5])
    for area in ("A1:A2", "B1:B2", "C1:C2", "D1:E1", "F1:G1", "A3:A4"):
        sheet.merge_cells(area)
    sheet["I3"].number_format = "0.0%"
    book.save("data.xlsx")
    assert reductions("data.xlsx") == pytest.approx(EXPECTED)


def test_xls(here):
    book = xlwt.Workbook()
    sheet = book.add_sheet("monitoring")
    for r, row in enumerate(typed_rows()):
        for c, cell in enumerate(row):
            sheet.write(r, c, cell)
    book.save("data.xls")
    assert reductions("data.xls") == pytest.approx(EXPECTED)


def test_ods(here):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Sheet1")
    for row in typed_rows():
        line = table.TableRow()
        for value in row:
            cell = (
                table.TableCell(valuetype="string")
                if isinstance(value, str)
                else table.TableCell(valuetype="float", value=value)
            )
            cell.addElement(text.P(text=str(value)))
            line.addElement(cell)
        sheet.addElement(line)
    book.spreadsheet.addElement(sheet)
    book.save("data.ods")
    assert reductions("data.ods") == pytest.approx(EXPECTED)


@pytest.mark.parametrize("writer", ["openpyxl", "xlsxwriter"])
def test_a_formula_with_no_stored_value_is_not_zero(here, writer):
    rows = typed_rows()
    rows[1][2] = "=141000+822"
    if writer == "openpyxl":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save("data.xlsx")
    else:
        with xlsxwriter.Workbook("data.xlsx") as book:
            sheet = book.add_worksheet("Sheet")
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    assert refusal(reductions, "data.xlsx").startswith(
        "data.xlsx[Sheet]:2: the formula in Sheet!C2 has no stored value."
    )


def test_a_wrong_total_is_reported_and_never_added(here):
    result = cdmrules.assess(case_for(write("data.csv", CLEAN + "Total,,190000\n")))
    assert result.values["ER"]["2008"] == pytest.approx(EXPECTED)
    assert (
        "data.csv:4: the total of 'production' is 190,000, but the rows add up to 180,322"
        in result.findings[0]["message"]
    )


def test_printed_columns_and_totals_are_claims(here):
    checks = cdmrules.verify(case_for(write("data.tsv", PRINTED))).checks
    assert [(check["symbol"], check["status"]) for check in checks[-3:]] == [(s, "agrees") for s in ("PE", "BE", "ER")]
    assert len(checks) == 9


def test_an_ambiguous_number_names_its_setting(here):
    write("data.csv", f'{HEAD}\n2008,A,"1,234",1,1,2,1,1,0\n')
    assert refusal(reductions, "data.csv") == (
        "data.csv:2: monitoring, 2008, A, production: '1,234' is ambiguous: it may be 1234 or 1 and 234 thousandths.\n"
        "  Under 'reading:' in the case, or beside 'file:', set 'decimal: comma' or 'decimal: point'."
    )
    assert reductions("data.csv", ", decimal: point") == 1234 * 6.5
    assert reductions("data.csv", ", decimal: comma") == pytest.approx(1.234 * 6.5)


def test_a_case_maps_its_own_headings(here):
    write("data.csv", CLEAN.replace("production", "Metal tapped").replace("year,", "x,").replace("2008,", "q,"))
    assert reductions("data.csv", ", columns: {production: Metal tapped}, fill: {year: 2008}") == pytest.approx(
        EXPECTED
    )
    assert "skipped: x." in cdmrules.assess("case.yaml").findings[0]["message"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("production", "production (bushels)"), "data.csv:1: 'bushels', in the heading"),
        (CLEAN.replace("0.42", "0,42"), "data.csv:2: this row has more cells than the header's 9."),
        (
            CLEAN.replace(",B,", ",A,"),
            "data.csv:3: monitoring: there are two rows for 2008, A; the other is at data.csv:2.",
        ),
        (CLEAN.replace(",B,", ",,"), "data.csv:3: monitoring, 2008: this row names no potline, and others do."),
        (CLEAN.replace(",A,", ',"A,'), "data.csv:2: a quotation mark opened here is never closed."),
        (CLEAN.replace("baseline_aef", "AEF"), "data.csv:1: 'aef' and 'AEF' both mean 'aef'."),
        ("", "data.csv: no row of this file names a column of 'monitoring'."),
    ],
)
def test_what_cannot_be_read_safely(here, content, message):
    assert refusal(reductions, write("data.csv", content)).startswith(message)


def test_dates_in_a_workbook(here):
    book = openpyxl.Workbook()
    book.active.append(["date", *HEAD.split(",")[2:]])
    for day in (date(2008, 3, 4), datetime(2008, 3, 5, 6)):
        book.active.append([day, 100, 1, 1, 2, 1, 1, 0])
    book.save("data.xlsx")
    assert reductions("data.xlsx") == 200 * 6.5


PIECES = st.sampled_from(
    [*',;\t"\n\r .-%()*e0', "\x00", "\ufeff", "1e999", "Total", "year", "date", "2008", "nan", "é", "²"]
)


@given(
    st.sampled_from([CLEAN, SEMICOLONS, PRINTED, ACROSS]), st.lists(st.tuples(st.integers(0, 500), PIECES), max_size=6)
)
def test_a_damaged_table_gives_a_result_or_a_located_error(here, content, damage):
    for at, piece in damage:
        content = content[: at % len(content)] + piece + content[at % len(content) + 1 :]
    try:
        assert cdmrules.assess(case_for(write("data.csv", content.encode()))).to_dict()["verdict"]
    except cdmrules.InputError as error:
        assert all(problem.place and problem.remedy for problem in error.problems)


@given(st.integers(0, 4000), st.binary(min_size=1, max_size=8))
def test_a_damaged_workbook_gives_a_result_or_an_error(here, at, noise):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(typed_rows()):
            sheet.write_row(number, 0, row)
    data = stream.getvalue()
    try:
        assert reductions(write("data.xlsx", data[:at] + noise + data[at + len(noise) :])) == pytest.approx(EXPECTED)
    except cdmrules.InputError as error:
        assert "data.xlsx" in str(error)


def test_a_footnote_that_says_estimated_is_heeded(here):
    reductions(write("data.csv", CLEAN.replace("0.42", "0.42*") + "* estimated\n"))
    assert [f["name"] for f in cdmrules.assess("case.yaml").findings if f["kind"] != "note"] == [
        "estimated[monitoring, 2008, A]"
    ]
