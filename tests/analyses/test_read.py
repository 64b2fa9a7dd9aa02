import cdmrules
from support import command, write

TABLE = """
Export of 3 March
year,potline,technology,Production (kt),aef,aed,baseline_aef,baseline_aed,slope,c2f6_ratio,Shift leader
2008,A,VSS,40,0.4,2,0.8,2.5,0.03,0.05,x
2008,B,VSS,25.5,0.5,2,0.8,2.5,0.03,0.05,y
2008,Total,,65.5,,,,,,,
"""


def case(table=TABLE):
    write("a.csv", table)
    return write("a.yaml", "format: 1\nmethodology: ji-pfc-slope\nmonitoring: {file: a.csv}\n")


def test_it_shows_headings_units_what_was_left_out_and_sums(here):
    (file,) = cdmrules.read(case()).files
    assert (file["file"], file["header_line"], file["rows"]) == ("a.csv", 2, 2)
    assert {"heading": "Production (kt)", "column": "production", "unit_written": "kt", "unit": "t"} in file["headings"]
    assert [(row["line"], row["label"]) for row in file["rows_left_out"]] == [(5, "Total")]
    assert [column["label"] for column in file["columns_left_out"]] == ["Shift leader"]
    assert [(row["line"], row["production"]) for row in file["first_rows"]] == [(3, 40000), (4, 25500)]
    assert file["summary"]["production"] == {"lowest": 25500, "highest": 40000, "sum": 65500, "empty": 0}
    assert file["summary"]["aef"]["sum"] is None


def test_assess_says_in_one_line_what_it_left_out(here):
    assert "Left out of its files: 1 row and 1 column." in str(cdmrules.assess(case()))


def test_dated_records_show_their_days(here):
    (file,) = cdmrules.read(case(TABLE.replace("year", "month").replace("2008,", "2008-02,"))).files
    assert file["first_rows"][0]["days"] == "2008-02-01 to 2008-02-29"


def test_a_refused_case_still_shows_what_was_read(here):
    done = command("read", case(TABLE.replace("0.5,2", "500,2")))
    assert (done.returncode, "kt, converted to t" in done.stdout, "a.csv:4" in done.stderr) == (2, True, True)
