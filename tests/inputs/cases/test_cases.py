import json
import sys
import zipfile

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import cdmrules
from support import ROOT, command, refusal, write

SMELTER = (ROOT / "cases/smelter.yaml").read_text()
ER = pytest.approx({"2008": 135189.518305, "2009": 159873.284936, "2010": 208558.193865})


def changed(old, new):
    assert old in SMELTER
    return write("plant.yaml", SMELTER.replace(old, new))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("production: 60000", "production: 6e4"),
        ("production: 60000", "production: 60 kt"),
        ("production: 60000", "Production: 60 000"),
        ("aef: 0.30", 'aef: "0,30"'),
        ("grid_ef: 0.82", "grid_ef: 820 kg/MWh"),
        ("ef: 96.1", "ef: 96100 kg CO2/TJ"),
        ("host_country: IN", "host_country: india"),
        ("host_country: IN", "host_country: “IN”"),
        ("name: Plant B,", "name: ‘Plant B, the second’,"),
        ("current_technology: HSS", "current_technology: Horizontal Stud Soderberg"),
        ("current_technology: HSS", "current_technology: horizontal stud Søderberg (HSS)"),
        ("  start: 2008-01-01", "  start: 1 January 2008"),
        ("new_potlines: false", "new_potlines: No"),
        ("\n  ", "\n\u00a0\u00a0"),
        ("\n", "\r\n"),
    ],
)
def test_other_spellings(here, old, new):
    assert cdmrules.assess(changed(old, new)).values["ER"] == ER


def test_tabs_alone_are_indentation(here):
    assert (
        cdmrules.assess(write("a.yaml", SMELTER.replace("\n    ", "\n\t\t").replace("\n  ", "\n\t"))).values["ER"] == ER
    )


def test_json_and_utf16(here):
    text = json.dumps(yaml.safe_load(SMELTER), default=str, indent="\t")
    assert cdmrules.assess(write("a.json", text.encode("utf-16"))).values["ER"] == ER


@pytest.mark.parametrize(("code", "reason"), [("NO", "Norway has been in Annex I"), ("NA", "Namibia is outside")])
def test_country_codes_that_yaml_would_misread(here, code, reason):
    assert reason in cdmrules.assess(changed("host_country: IN", f"host_country: {code}")).rules[0]["reason"]


@pytest.mark.parametrize("rest", ["", "a: 1\nb: 2\n"])
def test_a_control_character_after_accents_is_found_on_its_line(here, rest):
    message = refusal(cdmrules.assess, write("plant.yaml", f"format: 1\nname: {'é' * 12}\x01\n{rest}"))
    assert message.startswith("plant.yaml:2: this is not valid YAML")


def test_a_label_keeps_its_zeros(here):
    result = cdmrules.assess(changed("year: 2009, production", "year: 2009, potline: 010, production"))
    assert list(result.values["PE_PFC_potline"]["2009"]) == ["010"]


def test_all_faults_come_at_once_with_line_cause_and_remedy(here):
    text = SMELTER.replace("electricity: 16.70", "electricity: 16700").replace("new_potlines", "new_potline")
    assert refusal(cdmrules.assess, write("plant.yaml", text.replace("98 %", "98"))) == (
        "plant.yaml:14: 'project.new_potline' is not an input of am00xx.\n  Did you mean 'new_potlines'?\n"
        'plant.yaml:59: baseline_pfc.manual_termination: 98 is outside 0 to 1.\n  If this is in %, write "98 %".\n'
        "plant.yaml:63: history, 2006, electricity: 16700 MWh/t is outside 10 to 25 MWh/t.\n"
        '  If this is in kWh/t, write "16700 kWh/t".'
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "format: 1",
            "format: 2",
            "plant.yaml:2: this case is in format 2, and this version of cdmrules reads format 1.",
        ),
        ("aef: 0.30", "aef: 0,30", "A comma splits a number here"),
        ("production: 60000", "production: 60 MWh", "'MWh' cannot be converted to t."),
        (
            "  expansion: true",
            "\texpansion: true",
            "plant.yaml:15: this is not valid YAML: this line is indented with a tab",
        ),
        ("host_country: IN", "host_country: Indai", "Did you mean 'India'?"),
        ("host_country: IN", "host_country: IN\nhost_country: CN", "plant.yaml:6: 'host_country' is given twice"),
        ("coefficient: 0.133", "coefficient: {case: plant.yaml}", "cases name each other in a circle"),
    ],
)
def test_bad_input(here, old, new, message):
    assert message in refusal(cdmrules.assess, changed(old, new))


def test_a_range_of_years():
    rows = [{"from": 2008, "to": 2010, "production": 5}, {"year": "2011..2012", "production": 7}]
    assert list(cdmrules.assess("smelter", set={"monitoring": rows}).values["MP"].values()) == [5, 5, 5, 7, 7]


def test_settings():
    values = cdmrules.assess(
        "smelter", set=["monitoring.production=1 kt", "monitoring.2010=", "monitoring.2012.production=2"]
    ).values
    assert values["MP"] == {"2008": 1000, "2009": 1000, "2012": 2}
    assert "Did you mean 'options.gwp'?" in refusal(cdmrules.assess, "smelter", set=["options.gpw=AR5"])
    assert "Did you mean 'production'?" in refusal(cdmrules.assess, "smelter", set=["monitoring.2009.prodution=1"])


def test_the_workbook_form_filled_in_gives_the_same_result(here):
    cdmrules.init("am00xx", "case.xlsx")
    assert cdmrules.assess("case.xlsx").verdict == "undetermined"
    book, data = openpyxl.load_workbook("case.xlsx"), yaml.safe_load(SMELTER)

    def at(path):
        node = data
        for part in path.split("."):
            node = node.get(part) if isinstance(node, dict) else None
        return node["value"] if isinstance(node, dict) else node

    def cell(value):
        return (", ".join(map(str, value)) or "none") if isinstance(value, list) else value

    for row in book["case"].iter_rows(min_row=4):
        row[1].value = cell(at(row[0].value or "none"))
    for sheet in book.worksheets[1:-1]:
        for record in at(sheet.title.removesuffix("_table")) or []:
            record = {**record, "remaining_years": "9-15"} if record.get("remaining_years") == [9, 15] else record
            sheet.append([cell(record.get(heading.value.split(" [")[0])) for heading in sheet[1]])
    book.save("case.xlsx")
    assert cdmrules.assess("case.xlsx").values["ER"] == ER
    assert book["case"].data_validations.count > 20


NODES = st.recursive(
    st.sampled_from([None, "", "x", "2008", "-1", "1e400", "0", "2008-13-01", "5 kg", "a.csv", "true", "9" * 400]),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(
            st.sampled_from(["value", "file", "year", "source", "uncertainty", "case", "date", "x"]), inner, max_size=2
        )
    ),
    max_leaves=4,
)


@settings(max_examples=250)
@given(st.randoms(use_true_random=False), NODES)
def test_any_value_anywhere_gives_a_result_or_a_located_error(here, generator, junk):
    data = yaml.load(SMELTER, yaml.CBaseLoader) | {
        "options": {"gwp": "SAR"},
        "exact": ["aef"],
        "reading": {"dates": "day_first"},
    }
    node = data = data | {
        "claimed": [{"symbol": "ER", "year": "2008", "value": "1"}],
        "uncertainties": {"history.aef": "1 %"},
    }
    while True:
        key = generator.choice(list(node) if isinstance(node, dict) else range(len(node)))
        if isinstance(node[key], str) or not node[key] or generator.random() < 0.3:
            break
        node = node[key]
    node[key] = junk
    try:
        assert cdmrules.assess(write("a.json", json.dumps(data))).to_json()
    except cdmrules.InputError as error:
        assert all(problem.place for problem in error.problems)


def workbook_with(sheet_xml):
    book = openpyxl.Workbook()
    book.active["A1"] = "year"
    book.save("small.xlsx")
    with (
        zipfile.ZipFile("small.xlsx") as small,
        zipfile.ZipFile("data.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as big,
    ):
        for name in small.namelist():
            with big.open(name, "w") as member:
                for piece in sheet_xml(small.read(name)) if name.endswith("sheet1.xml") else [small.read(name)]:
                    member.write(piece)
    return "monitoring: {file: data.xlsx}"


FAR_CELL = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
EXCESSIVE = {
    "aliases": lambda: "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}x]\n" for n in range(1, 12)),
    "nesting": lambda: "monitoring: " + "[" * 100_000,
    "size": lambda: "# " + "x" * 6_000_000,
    "rows": lambda: f"monitoring: {{file: {write('data.csv', b'year' + b'%c2008' % 10 * 1_200_000)}}}",
    "columns": lambda: f"monitoring: {{file: {write('data.csv', b'year' + b',' * 5_000_000)}}}",
    "ranges": lambda: "monitoring:\n" + "".join(f"- {{year: 1900-2040, potline: {n}}}\n" for n in range(20_000)),
    "zip": lambda: workbook_with(lambda xml: [xml, *[b" " * 10_000_000] * 41]),
    "far cell": lambda: workbook_with(lambda xml: [xml.replace(b"</sheetData>", FAR_CELL)]),
}


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory and time with setrlimit")
@pytest.mark.parametrize("excess", EXCESSIVE)
def test_past_a_limit_comes_a_quick_refusal(here, excess):
    import resource

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (700_000_000,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (20,) * 2)

    done = command(
        "assess", write("a.yaml", "format: 1\nmethodology: ji-pfc-slope\n" + EXCESSIVE[excess]()), preexec_fn=cap
    )
    assert (done.returncode, "the limit of" in done.stderr) == (2, True), done.stderr
