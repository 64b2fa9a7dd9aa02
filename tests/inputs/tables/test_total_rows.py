"""Totals are left out, names are kept, and what is in doubt is asked about. The figures are made up."""

import pytest

import cdmrules
from support import pack, refusal, write

PACK = """
tables:
  rows:
    title: Rows
    clause: A
    key: [year, site, line]
    records: periods
    columns:
      year: {title: Year, type: year}
      site: {title: Site, type: text, optional: true, proper_name: true}
      line: {title: Line, type: text, optional: true}
      made: {title: Made, unit: t, min: 0, roll_up: sum}
      rate: {title: Rate, optional: true, roll_up: mean}
figures:
  total: {title: Total, clause: A, unit: t, formula: sum(r.made for r in rows)}
"""


def table(form, head, rows):
    if form == "file":
        return "{file: " + write("rows.csv", "\n".join([head, *rows])) + "}"
    cells = (zip(head.split(","), row.split(","), strict=False) for row in rows)
    return "[" + ", ".join("{" + ", ".join(f'{k}: "{v}"' for k, v in row if v) + "}" for row in cells) + "]"


def asked(result):
    return [f["message"] for f in result.findings if f["rule"] == "total_row"]


def read(form, rows, head="year,line,made,rate", more=""):
    result = cdmrules.assess(pack(PACK, f"rows: {table(form, head, rows.split('|'))}\n{more}"), packs=["trial"])
    return result.values["total"], asked(result)


@pytest.fixture(params=["file", "yaml"])
def form(request, here):
    return request.param


@pytest.mark.parametrize(
    "label",
    ["Total", "TOTAL:", "Smelter total", "Total général", "Gesamtsumme", "Итого по заводу", "合计", "全厂合计",
     "Toplam", "Összesen", "Σύνολο", "कुल", "المجموع", "Tổng cộng", "All lines", "A+B", "Total*"],
)  # fmt: skip
def test_a_total_is_left_out_in_any_language(form, label):
    assert read(form, f"2008,A,160|2008,B,140|2008,{label},300") == (300, [])


@pytest.mark.parametrize(
    ("rows", "total"),
    [
        ("2008,A,300|2008,B,300", 600),
        ("2008,Total,300", 300),
        ("2008,Total,300|2008,A,160|2008,B,140", 300),
        ("2007,Total,280|2008,A,160|2008,B,140|2008,Total,300", 580),
        ("2008,A,160|2009,A,140|2008,B,10|2009,B,20|2008,Total,170|2009,Total,160|Total,,330", 330),
        ("2008,A,160|2008,B,140|,Total,300|2009,A,10|2009,B,20|,Total,30|,Grand total,330", 330),
        ("2008,A,11|2008,B,20|2008,North total,31|2008,C,40|2008,D,55|2008,South total,95|2008,Total,126", 126),
        ("2008,A,11|2008,B,20|2008,C,40|2008,Subtotal,60", 71),
        ("2008,Line 1 total,150|2008,Line 2 total,150", 300),
        ("2008,Line 1 total,150|2008,Line 2 total,150|2008,Total,300", 300),
        ("2008,A,160|2008,B,140|2008,Average,150", 300),
        ("2008,A,0.16 kt|2008,B,140|2008,Total,0.3 kt", 300),
        ("2008,A,1.0|2008,B,2.0|2008,Total,3.1", 3),
        ("2008-2009,A,10|2008,B,5|2009,B,7|2008,Total,15|2009,Total,17|Total,,32", 32),
        ("2008,Totalizer,5|2008,Summit,7|2008,Net,9", 21),
        ("2008,A,100,1|2008,B,200,2|2008,C,300,5", 600),  # C's rate is no mean of the others
        ("2008,A,1|2008,B,2|2008,C,4", 7),
    ],
)
def test_sound_tables_raise_no_alarm(form, rows, total):
    assert read(form, rows) == (total, [])


@pytest.mark.parametrize(("label", "stated"), [("Total", 303), ("Total", 30), ("Smelter total", 3000)])
def test_a_wrong_total_is_left_out_and_reported(form, label, stated):
    total, [message] = read(form, f"2008,A,160|2008,B,140|2008,{label},{stated}")
    assert total == 300 and f"is {stated:,}, but the rows add up to 300" in message


def test_a_sum_with_no_label_is_asked_about_until_the_case_answers(form):
    rows = "2008,A,160,1|2008,B,140,2|2008,Works,300,1.5"
    total, [message] = read(form, rows)
    assert total == 600 and "'Works' has a 'made' of 300 t, which is the sum of A, B" in message
    assert read(form, rows, more="reading: {totals: [works]}") == (300, [])
    assert read(form, rows, more="reading: {not_totals: [Works]}") == (600, [])
    assert "under both" in refusal(read, form, rows, more="reading: {totals: [Works], not_totals: [Works]}")


def test_subtotals_with_no_label(form):
    _, messages = read(form, "2008,A,11|2008,B,20|2008,North,31|2008,C,40|2008,D,55|2008,South,95")
    assert [message.split("'")[1] for message in messages] == ["North", "South"]


@pytest.mark.parametrize(
    ("row", "total", "questions"),
    [("Total,900,2", 1200, 0), ("Total Energies,160,2", 460, 0), ("Total,300,2", 300, 0), ("Total,310,2", 610, 1),
     ("Total,900", 300, 1)],
)  # fmt: skip
def test_a_company_may_be_called_total(form, row, total, questions):
    got, messages = read(form, f"2008,Hydro,160,1|2008,Alba,140,3|2008,{row}", "year,site,made,rate")
    assert (got, len(messages)) == (total, questions)


def test_totals_of_each_site(form):
    rows = "2008,N,A,11|2008,S,A,40|2008,N,B,20|2008,S,B,55|2008,N,Total,31|2008,S,Total,95|2008,Total,,126"
    assert read(form, rows, "year,site,line,made") == (126, [])


def test_totals_of_each_month(form):
    months = "|".join(f"2008-{m:02},A,{m}|2008-{m:02},B,20|2008-{m:02},Smelter total,{m + 20}" for m in range(1, 13))
    assert read(form, months + "|Total 2008,,318", "month,line,made") == (78 + 240, [])


def test_a_total_typed_beside_a_file(here):
    rows = table("file", "year,line,made", ["2008,A,160", "2008,B,140"])
    result = cdmrules.assess(pack(PACK, f"rows: [{rows}, {{year: 2008, line: Total, made: 300}}]"), packs=["trial"])
    assert (result.values["total"], asked(result)) == (300, [])
    assert "left out as totals or averages: 'Total'" in result.findings[0]["message"]


FLOWS = "Investment,2010,,-1000|Sales,2011,2020,200|Operation,2011,2020,-70"


def flows(form, rows):
    rows = table(form, "item,from,to,amount", rows.split("|"))
    head = "format: 1\nmethodology: investment-analysis\nindicator: project_irr\nbenchmark: 12 %\n"
    result = cdmrules.assess(write("case.yaml", f"{head}cash_flows: {rows}"))
    return result.values["IRR"], asked(result)


@pytest.mark.parametrize(
    "rows",
    [
        FLOWS + "|Total revenue,2011,2020,200|Total costs,2011,2020,-70",
        FLOWS + "|Net cash flow,2010,,-1000|Net cash flow,2011,2020,130",
        FLOWS + "|EBITDA,2011,2020,130",
        FLOWS + "|Total,,,300",
        FLOWS + "|Total,,,-870",
        "Investment,2010,,-1000|Net cash flow,2011,2020,130",
        "Investment,2010,,-1000|Total revenue,2011,2020,200|Total costs,2011,2020,-70|Net cash flow,2011,2020,130",
        "Investment,2010,,-1000|Net sales,2011,2020,100|Subsidy,2011,2020,100|Total costs,2011,2020,-70",
        "Investment,2010,,-1000|Early,2011,2015,130|Late,2016,2020,130|Total revenue,2011,2020,130",
    ],
)
def test_cash_flows(form, rows):
    """Ten years of 130 repay 1,000 at 5.08%: (1 - 1.0508 ** -10) / 0.0508 is 7.692."""
    assert flows(form, rows) == (pytest.approx(0.0508, abs=1e-4), [])


@pytest.mark.parametrize("row", ["Total costs,2011,2020,-90", "Result,2011,2020,130"])
def test_cash_flows_in_doubt(form, row):
    assert len(flows(form, f"{FLOWS}|{row}")[1]) == 1


def test_a_subtotal_claims_nothing_of_the_year(here):
    rows = ["2008,A,100,10", "2008,B,200,20", "2008,Subtotal,300,30", "2008,C,400,40", "2008,Total,700,70"]
    rows = table("file", "year,potline,production,published_er", rows)
    case = write("case.yaml", f"format: 1\nmethodology: ji-pfc-slope\nmonitoring: {rows}")
    assert [check["claimed"] for check in cdmrules.verify(case).checks if check["symbol"] == "ER"] == [70]


@pytest.mark.parametrize("above", [False, True])
@pytest.mark.parametrize("label", ["{},Total", ",Total", ",Total {}", "{} total,", ",{} total", ",Subtotal", "Total,"])
def test_correct_yearly_subtotals_are_claims_that_raise_nothing(here, label, above):
    # 1,000 t x (2.00 - 1.00) x 2.00 min x 0.100 kg = 0.2 t CF4, or 1,300 tCO2e at a GWP of 6,500.
    head = "year,potline,production,published_er,technology,aef,aed,baseline_aef,baseline_aed,slope,c2f6_ratio,source"
    rows, rates = [], "PFVSS,1.00,2.00,2.00,2.00,0.100,0,Log"
    for year, sizes in {2008: (2, 3), 2009: (3, 4), 2010: (2, 3)}.items():
        own = [f"{year},L{at},{n * 1000},{n * 1300},{rates}" for at, n in enumerate(sizes)]
        own.insert(0 if above else len(own), f"{label.format(year)},{sum(sizes) * 1000},{sum(sizes) * 1300}")
        rows += own
    given = table("file", head, [*rows, ",Total,17000,22100"])
    result = cdmrules.verify(write("case.yaml", f"format: 1\nmethodology: ji-pfc-slope\nmonitoring: {given}"))
    checks = [(check["claimed"], check["status"]) for check in result.checks if check["symbol"] == "ER"]
    assert sorted(checks) == [(claimed, "agrees") for claimed in (6500, 6500, 9100, 22100)]
    assert [f["rule"] for f in result.findings if f["kind"] != "note"] == ["calibrations_are_given"]
