"""One table in random layouts and formats gives the same figures, or a refusal that names the cause."""

import random

import pytest
import xlsxwriter
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

import cdmrules
from support import write

TONNES = {(2008, "A"): 41000, (2008, "B"): 38500, (2009, "A"): 42500, (2009, "B"): 36000}
AEF = {(2008, "A"): 0.5, (2008, "B"): 0.25, (2009, "A"): 0.4, (2009, "B"): 0.2}
FILL = "{technology: VSS, aed: 2, baseline_aef: 1, baseline_aed: 2, slope: 0.05, c2f6_ratio: 0}"
# A tonne earns 0.05 x 6.5 for each minute saved.
ER = {str(year): sum(TONNES[year, p] * (2 - 2 * AEF[year, p]) * 0.325 for p in "AB") for year in (2008, 2009)}
UNITS = {"": 1, "t": 1, "kt": 1000, "'000 t": 1000, "Gg": 1000, "thousand tonnes": 1000, "short tons": 0.90718474}
TOTALS = ["Total", "Smelter total", "Итого", "Gesamt", "All potlines"]


def heading(choose, name, unit):
    return choose(["{} ({})", "{} [{}]", "{}, {}", "{}（{}）", "{} ({})2"]).format(name, unit) if unit else name


def grid(choose):
    """The rows, and what the case says beside the file."""
    unit, total, name = choose(list(UNITS)), choose([None, choose(TOTALS)]), choose(["production", "Metal out"])
    made, beside = heading(choose, name, unit), "" if name == "production" else f', columns: {{production: "{name}"}}'
    amount = {key: round(tonnes / UNITS[unit], 6) for key, tonnes in TONNES.items()}
    sums = {year: round(amount[year, "A"] + amount[year, "B"], 6) for year in (2008, 2009)}
    layout, year = choose(["long", "long", "pairs", "inside"]), choose(["{}", "{}.0", "FY{}"])
    if layout == "long":
        beside += ", fiscal_year: January" if "FY" in year else ""
        rows = [["year", "potline", made, "aef"]]
        for y in (2008, 2009):
            rows += [[year.format(y), p, amount[y, p], AEF[y, p]] for p in "AB"]
            rows += [[year.format(y), total, sums[y], None]] if total else []
    else:
        rows = [[None, 2008, None, 2009, None], ["potline", made, "aef", made, "aef"]]
        if layout == "inside":
            rows = [["potline", *(f"{y} {text}" for y in (2008, 2009) for text in (made, "aef"))]]
        rows += [[p, amount[2008, p], AEF[2008, p], amount[2009, p], AEF[2009, p]] for p in "AB"]
        rows += [[total, sums[2008], None, sums[2009], None]] if total else []
    return choose([[], [["Output by potline"], []]]) + rows, beside


def as_csv(rows, choose):
    separator, mark = choose([(",", "."), (";", ","), ("\t", ".")])
    cells = [
        [f'"{c}"' if isinstance(c, str) else "" if c is None else str(c).replace(".", mark) for c in r] for r in rows
    ]
    return write("a.csv", "\r\n".join(map(separator.join, cells)).encode(choose(["utf-8-sig", "utf-16"])))


def as_xlsx(rows, _):
    with xlsxwriter.Workbook("a.xlsx") as book:
        sheet = book.add_worksheet()
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)
    return "a.xlsx"


def as_xls(rows, _):
    sheet = (book := xlwt.Workbook()).add_sheet("One")
    for at, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(at, column, cell)
    book.save("a.xls")
    return "a.xls"


def as_ods(rows, _):
    book, table = OpenDocumentSpreadsheet(), Table(name="One")
    for row in rows:
        table.addElement(line := TableRow())
        for value in row or [None]:
            kind = {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float", "value": value}
            line.addElement(cell := TableCell(**kind) if value is not None else TableCell())
            if value is not None:
                cell.addElement(P(text=str(value)))
    book.spreadsheet.addElement(table)
    book.save("a.ods")
    return "a.ods"


def test_any_layout_gives_the_same_figures_or_a_refusal(here):
    refused = []
    for seed in range(150):
        choose = random.Random(seed).choice
        rows, beside = grid(choose)
        file = choose([as_csv, as_csv, as_xlsx, as_xls, as_ods])(rows, choose)
        entry = f"{{file: {file}, fill: {FILL}{beside}}}"
        try:
            result = cdmrules.assess(write("a.yaml", f"format: 1\nmethodology: ji-pfc-slope\nmonitoring: {entry}"))
        except cdmrules.InputError as error:
            assert all(p.place.file.endswith(file) and p.cause and p.remedy for p in error.problems), (seed, str(error))
            refused.append((seed, str(error)))
        else:
            assert result.values["ER"] == pytest.approx(ER, rel=1e-6), (seed, rows)
    assert len(refused) <= 15, refused
