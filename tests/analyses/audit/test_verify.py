import csv
import json
import shutil
from fractions import Fraction

import pytest

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.checks import check_claims
from support import ROOT, example, refusal, write

ROWS = list(csv.DictReader((ROOT / "cases/data/krasnoyarsk.csv").read_text().splitlines()))


def messages(result, kind):
    return [finding["message"] for finding in result.findings if finding["kind"] == kind]


def test_krasnoyarsk():
    result = cdmrules.verify("krasnoyarsk")
    potrooms = [check for check in result.checks if check["symbol"] in ("BE_potline", "PE_potline")]
    assert len(potrooms) == 100
    assert {check["status"] for check in result.checks} == {"agrees", "within_rounding"}
    assert any("515 tCO2e is put down to rounding" in message for message in messages(result, "note"))
    assert all(any(word in message for message in messages(result, "CL")) for word in ("42% above", "'5ou'", "'50'"))
    assert result.exit_code == 0


@pytest.mark.parametrize("factor", [Fraction(104, 100), Fraction(96, 100)])
def test_an_error_of_4_per_cent_is_found_in_any_of_the_100(factor):
    """A claim is checked against the inputs alone, so all 100 can be planted in one run."""
    case = example("krasnoyarsk")
    for (name, _), datum in case.data():
        if name in ("monitoring.published_be", "monitoring.published_pe"):
            datum.value = round(datum.value * factor)
    differing = [check.claim.name for check in check_claims(Assessment(case)) if check.status == "differs"]
    assert sorted(differing) == ["BE_potline"] * 50 + ["PE_potline"] * 50


@pytest.mark.parametrize("row", [ROWS[0], ROWS[26], ROWS[49]])
def test_a_planted_error_is_found_in_that_row_alone(row):
    planted = round(int(row["published_pe"]) * 1.04)
    result = cdmrules.verify("krasnoyarsk", set={f"monitoring.{row['year']}.{row['potline']}.published_pe": planted})
    differing = [(c["symbol"], c["year"], c["potline"]) for c in result.checks if c["status"] == "differs"]
    assert differing == [("PE_potline", int(row["year"]), row["potline"])]
    assert (len(messages(result, "CAR")), result.exit_code) == (1, 1)


def test_bounds_come_from_the_digits_as_written():
    check = next(c for c in cdmrules.verify("krasnoyarsk").checks if c["symbol"] == "BE_potline")
    assert check["low"] == pytest.approx(41821.5 * 0.755 * 2.495 * 0.032 * 6.9048)
    assert check["high"] == pytest.approx(41822.5 * 0.765 * 2.505 * 0.032 * 6.9048)


def test_each_planted_mistake_is_found_with_its_cause():
    result = cdmrules.verify("smelter-mistakes")
    causes = {check["symbol"]: check["cause"] for check in result.checks if check["status"] == "differs"}
    assert causes.pop("PE_PFC").startswith("options.gwp = AR4")
    assert causes == {
        "BE_PFCE": "the baseline's uncertainty discount left out",
        "LE_transport": "options.transport = literal (equation 13 is taken as printed)",
        "LE": "follows from LE_transport[2008]",
        "EF_CAP": "a figure too large by a factor of 1,000",
        "MP": "MP[2010] left out of the total",
        "area_level": "",
    }
    cars = [finding for finding in result.findings if finding["kind"] == "CAR"]
    assert [finding["id"] for finding in cars] == [f"CAR {n}" for n in range(1, 7)]
    assert cars[1]["tonnes"] == pytest.approx(26872.860672 - 30888)


def test_a_row_left_out_of_a_published_total(here):
    write("claims.csv", f"symbol;year;value\nPE;2009;{198879 - 27354}\n")
    (check,) = [
        check for check in cdmrules.verify("krasnoyarsk", claimed="claims.csv").checks if check["status"] == "differs"
    ]
    assert check["cause"] == "the row monitoring.2009.7 left out of the total"


def test_an_input_in_the_wrong_unit(here):
    write(
        "claims.yaml",
        f"- {{symbol: EF_CAP, year: 2008, value: {(560000 * 15.2 * 96.1 + 900000 * 40.4 * 77.4) / 76e7:.5f}}}",
    )
    assert (
        "fuels.2008.fuel oil.amount taken too large by a factor of 1,000"
        in cdmrules.verify("smelter", claimed="claims.yaml").checks[0]["cause"]
    )


def test_decisions_are_checked(here):
    write(
        "claims.yaml",
        "claimed: [{symbol: verdict, value: eligible}, {symbol: method, value: pass}, "
        "{symbol: potlines_exist, value: pass}]",
    )
    result = cdmrules.verify("smelter", claimed="claims.yaml", set={"baseline_pfc.manual_termination": "90 %"})
    assert [check["status"] for check in result.checks] == ["differs", "differs", "agrees"]


def test_materiality(here):
    write("claims.yaml", "- {symbol: ER, year: 2009, value: 163300}")
    result = cdmrules.verify("smelter", claimed="claims.yaml")
    (entry,) = result.materiality
    assert entry["share"] == pytest.approx((163300 - 159873.284936) / 163300)
    assert (entry["threshold"], entry["material"], result.exit_code) == (0.02, True, 1)


def test_a_record_says_what_changed(here):
    shutil.copytree(ROOT / "cases", "cases")
    cdmrules.verify("cases/krasnoyarsk.yaml", record="record.json")
    assert set(json.loads((here / "record.json").read_text())["files"]) == {"krasnoyarsk.yaml", "data/krasnoyarsk.csv"}
    assert cdmrules.verify("cases/krasnoyarsk.yaml", against="record.json").against == {
        "stands": True,
        "changes": [],
        "results": [],
    }
    assert "exists" in refusal(cdmrules.verify, "krasnoyarsk", record="record.json")
    table = here / "cases/data/krasnoyarsk.csv"
    table.write_text(table.read_text().replace("41822", "41823"))
    result = cdmrules.verify("cases/krasnoyarsk.yaml", against="record.json")
    assert result.against["changes"] == [
        "file data/krasnoyarsk.csv changed",
        "input monitoring.2008.1.production changed from 41,822 to 41,823",
    ]
    assert (result.against["stands"], result.exit_code) == (False, 1)
