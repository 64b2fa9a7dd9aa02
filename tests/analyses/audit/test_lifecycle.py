"""One project from its design to its issuances."""

import json

import docx
import pytest
import yaml

import cdmrules
from round_smelter import GOOD, METER, MONTH, design, monitored, months, named, saved
from support import refusal, write

LATE = [
    {**METER, "valid_until": "2008-06-30", "measures": "monitoring.production", "max_error": "0.5 %"},
    {**METER, "calibrated": "2008-10-01", "found_error": "1 %"},
]


def words_of(path):
    document = docx.Document(path)
    cells = [cell.text for table in document.tables for row in table.rows for cell in row.cells]
    return " ".join([paragraph.text for paragraph in document.paragraphs] + cells)


def test_a_case_merges_groups_and_replaces_tables():
    result = cdmrules.assess(monitored(crediting_period={"start": "2008-07-01"}))
    assert (result.verdict, result.values["CER"]) == ("eligible", {"2008": 79700})


def test_a_path_is_relative_to_the_file_that_holds_it():
    write("a/rows.csv", "month,production,aef,aed,electricity\n2008-01,5000,0.25,2,14\n")
    saved("a/first.yaml", {"extends": f"../{design()}", "monitoring": {"file": "rows.csv"}})
    assert cdmrules.assess(saved("b/second.yaml", {"extends": "../a/first.yaml"})).values["CER"] == {"2008": 13283}


@pytest.mark.parametrize(
    "case, said",
    [
        ({"extends": "case.yaml"}, "in a circle"),
        ({"extends": "absent.yaml"}, "absent.yaml"),
        ({"extends": ["design.yaml"]}, "names one file"),
        ({"extends": "design.yaml", "methodology": "renewal"}, "the one that it extends of am00xx"),
    ],
)
def test_a_bad_base_is_refused(case, said):
    design()
    assert said in refusal(cdmrules.assess, saved("case.yaml", case))


def test_monitored_figures_are_free_under_the_registered_design():
    assert named(cdmrules.verify(monitored(), registered="design.yaml"), "registered") == []


def test_a_changed_value_is_a_car_with_its_tonnes():
    result = cdmrules.verify(monitored(baseline_pfc={"coefficient": 0.11}), registered="design.yaml")
    (finding,) = named(result, "registered")
    assert (finding["kind"], "from 0.1 to 0.11" in finding["message"]) == ("CAR", True)
    # The best year has 2 anode-effect minutes. The slope is discounted by 10%, and a kg of CF4 brings 6,960 kg of CO2e.
    assert finding["tonnes"] == pytest.approx(0.01 * 2 * 0.9 * 6.96 * 60000)


@pytest.mark.parametrize(
    "change",
    [
        {"options": {"gwp": "AR4"}},
        {"crediting_period": {"years": 7}},
        {"lifetime": [{"approach": "sector_practice", "remaining_years": 30}]},
    ],
)
def test_so_is_a_changed_choice_or_row(change):
    assert {
        own["kind"] for own in named(cdmrules.verify(monitored(**change), registered="design.yaml"), "registered")
    } == {"CAR"}


def test_to_state_a_default_is_no_change():
    assert named(cdmrules.verify(monitored(options={"gwp": "SAR"}), registered="design.yaml"), "registered") == []


def test_the_design_gives_the_estimate_for_the_same_days():
    case = monitored(estimates=[{"year": 2008, "reductions": 1}])
    result = cdmrules.verify(case, registered="design.yaml", period="2008-01..2008-06")
    assert f"The estimate for the same days is {317516 * 182 / 366:,.0f}" in " ".join(str(result).split())


@pytest.mark.parametrize(
    "measures, loss", [("monitoring.production", 3 * MONTH * 0.01), ("monitoring.electricity", 15000 * 0.14 * 0.84)]
)
def test_late_readings_move_the_way_that_credits_less(measures, loss):
    result = cdmrules.verify(monitored(calibrations=[{**LATE[0], "measures": measures}, LATE[1]]))
    (note,) = named(result, "late_calibration[")
    assert (result.values["ER"]["2008"], note["tonnes"]) == pytest.approx((12 * MONTH - loss, loss))
    assert "unchecked" in note["message"] and named(result, "calibration_is_valid") == []


def test_only_the_late_days_of_a_period_move():
    case = monitored(calibrations=LATE)
    reductions = [
        cdmrules.verify(case, period=own).values["ER"]["2008"] for own in ("2008-01..2008-06", "2008-07..2008-12")
    ]
    assert reductions == pytest.approx([6 * MONTH, 5.97 * MONTH])


def test_a_meter_of_nothing_monitored_is_refused():
    case = monitored(calibrations=[{**LATE[0], "measures": "history.production"}, LATE[1]])
    assert "no monitored figure" in refusal(cdmrules.verify, case)


def test_the_monitoring_report_has_the_findings_of_verify():
    case = monitored(calibrations=LATE[:1])
    cdmrules.report(case, "report.docx", kind="monitoring")
    text, findings = words_of("report.docx"), cdmrules.verify(case).findings
    assert named(cdmrules.verify(case), "calibration_is_valid")
    assert [own["message"] for own in findings if own["kind"] != "note" and own["message"] not in text] == []


def test_a_gap_is_offered_the_worst_month_and_the_offer_settles_it():
    rows = months(m2={"electricity": 14.5}, m9={"production": 4500})
    (gap,) = named(cdmrules.assess(monitored(monitoring=rows[:3] + rows[4:])), "records[")
    offer = gap["message"].partition("each figure: ")[2]
    assert "production: 4500" in offer and "electricity: 14.5" in offer
    row = yaml.safe_load(offer.replace("YOUR REASON", "The logger failed."))
    result = cdmrules.assess(monitored(monitoring=[*rows[:3], row, *rows[4:]]))
    (finding,) = named(result, "substitute")
    assert (finding["status"], finding["response"], named(result, "records[")) == ("answered", "The logger failed.", [])
    assert finding["tonnes"] == pytest.approx(4500 * (7.97 / 3 - 0.5 * 0.84), rel=0.01)


def test_a_kind_substitute_stays_open():
    case = monitored(monitoring=months(m4={"electricity": 13.5, "substitute": "The logger failed."}))
    (finding,) = named(cdmrules.assess(case), "substitute")
    assert finding["status"] == "open" and "electricity credits more" in finding["message"]


@pytest.mark.parametrize(
    "mark",
    [
        {"production": "5000 (est.)"},
        {"source": "Estimated from May"},
        {"source": "Provisional"},
        {"source": "Average of previous 3 months"},
    ],
)
def test_an_estimate_never_passes_as_measured(mark):
    (finding,) = named(cdmrules.assess(monitored(monitoring=months(m4=mark))), "estimated")
    assert (finding["status"], finding["tonnes"]) == ("open", pytest.approx(MONTH))


def test_a_plain_source_is_no_estimate():
    assert (
        named(
            cdmrules.assess(monitored(monitoring=months(m4={"source": "Western weighbridge, not estimated"}))),
            "estimated",
        )
        == []
    )


@pytest.mark.parametrize(
    "conclusion, status, code",
    [
        ("Closed.", "closed", 0),
        ("Not closed.", "open", 1),
        ("Partly resolved.", "open", 1),
        ("The plant was closed during the visit.", "open", 1),
        ("The seal was seen. CAR 1 is closed.", "closed", 0),
        ("To be closed in May.", "open", 1),
        (None, "open", 1),
    ],
)
def test_only_the_auditor_closes_an_own_finding(conclusion, status, code):
    own = {"id": "CAR 1", "kind": "CAR", "text": "The seal is broken.", "response": "Sealed.", "conclusion": conclusion}
    result = cdmrules.verify(monitored(audit_findings=[own]))
    (finding,) = named(result, "auditor")
    assert (finding["id"], finding["status"], result.exit_code) == ("CAR 1", status, code)


def test_our_numbers_leave_the_auditors_free():
    own = {"id": "CAR 1", "kind": "CAR", "text": "The seal is broken."}
    result = cdmrules.verify(monitored(audit_findings=[own], calibrations=LATE[:1]))
    assert named(result, "calibration_is_valid")[0]["id"] == "CAR 2"


def test_a_corrected_finding_stays_in_the_log():
    first = monitored("first.yaml", calibrations=LATE[:1])
    cdmrules.verify(first, record="record.json")
    second = monitored("second.yaml", calibrations=LATE)
    for result in (cdmrules.verify(second, previous=[first]), cdmrules.verify(second, against="record.json")):
        (closed,) = (own for own in result.closed_findings if own["kind"] == "CAR")
        assert (closed["name"], closed["status"]) == ("calibration_is_valid[Scale]", "closed")
        assert "calibrations" in closed["closed_by"]


def test_diff_accounts_for_every_tonne():
    old = monitored(
        "old.yaml", calibrations=[{**METER, "valid_until": "2008-06-30"}], texts={"description": "Old words."}
    )
    rows = [{**row, "electricity": 14.1} for row in months()]
    new = monitored(
        "new.yaml", monitoring=rows, baseline_pfc={"coefficient": 0.11}, texts={"description": "New words."}
    )
    found = json.loads(json.dumps(cdmrules.diff(old, new, "changes.docx").to_dict()))
    changes = {own["path"]: own for own in found["changes"]}
    assert changes["baseline_pfc.coefficient"]["tonnes"] == pytest.approx(0.01 * 2 * 0.9 * 6.96 * 60000)
    assert changes["monitoring.2008.electricity"]["tonnes"] == pytest.approx(-0.1 * 0.84 * 60000)
    assert sum(own["tonnes"] for own in changes.values()) == pytest.approx(
        found["new"]["total"] - found["old"]["total"]
    )
    assert changes["texts.description"]["new"] == "New words."
    assert [own["name"] for own in found["findings_closed"]] == ["calibration_is_valid[Scale]"]
    assert "New words." in words_of("changes.docx")


def test_equal_drafts_have_no_changes():
    assert cdmrules.diff(monitored(), monitored("again.yaml")).changes == []


@pytest.mark.parametrize("claims", [[{"value": 317516}], [{"year": 2008, "value": 317516}, {"year": 2009, "value": 0}]])
def test_a_claim_must_count_a_negative_last_year(claims):
    years = [
        {**GOOD, "year": 2008, "production": 150000},
        {**GOOD, "year": 2009, "production": 150000, "electricity": 16},
    ]
    case = monitored(monitoring=years, claimed=[{"symbol": "CER", **own} for own in claims])
    assert cdmrules.verify(case).exit_code == 1
    honest = monitored(monitoring=years, claimed=[{"symbol": "CER", "value": 317516 - 54484}])
    assert [own["status"] for own in cdmrules.verify(honest).checks] == ["agrees"]


def test_a_claim_for_issued_days_is_a_car_without_a_period():
    issued = [{"from": "2008-01-01", "to": "2008-06-30", "cers": 79700}]
    case = monitored(issuances=issued, claimed=[{"symbol": "CER", "year": 2008, "value": 159400}])
    (finding,) = named(cdmrules.verify(case), "request_is_new")
    assert (finding["kind"], finding["tonnes"]) == ("CAR", pytest.approx(6 * MONTH))


def test_diff_puts_moved_readings_down_to_the_calibration():
    changes = cdmrules.diff(monitored("old.yaml"), monitored("new.yaml", calibrations=LATE)).changes
    assert {own["path"]: own["tonnes"] for own in changes if own["tonnes"]} == {
        "corrections": pytest.approx(-0.03 * MONTH)
    }


def test_rounding_does_not_excuse_a_missing_correction():
    result = cdmrules.verify(monitored(calibrations=LATE, claimed=[{"symbol": "CER", "year": 2008, "value": 159400}]))
    assert result.exit_code == 1 and "late calibration" in next(
        f["message"] for f in result.findings if f["kind"] == "CAR"
    )


def test_a_bill_that_the_period_cuts_is_shared_by_days():
    bills = [{"from": "2008-01-01", "to": "2008-02-29", "grid_mwh": 140000, "grid_ef": 0.8, "captive_mwh": 0}]
    result = cdmrules.verify(monitored(monitoring=months(2), supply=bills), period="2008-02..2008-02")
    assert named(result, "supply_") == []  # February takes 70,000 MWh, and is billed 140,000 x 29 / 60


def test_a_monitored_factor_that_earns_more_than_the_designs_is_noted():
    supply = [{"year": 2008, "grid_mwh": 840000, "grid_ef": 0.8, "grid_losses": 0, "captive_mwh": 0}]
    (note,) = named(cdmrules.verify(monitored(supply=supply), registered="design.yaml"), "moved_since_design")
    assert (note["kind"], note["tonnes"]) == ("note", pytest.approx(840000 * 0.8 * 0.05))
