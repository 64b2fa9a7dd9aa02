"""The packs' own YAML tests, and the figures that come from outside the project."""

import json

import pytest

import cdmrules
from cdmrules.analyses.authoring.pack_tests import load_tests
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Rule
from cdmrules.language.loader import load_pack
from cdmrules.language.source.library import pack_folders
from support import EXAMPLES, ROOT

PACKS = list(pack_folders(()))
RUNNABLE = [name for name in PACKS if not load_pack(name).manifest.library]


@pytest.mark.parametrize("name", PACKS)
def test_pack_passes_its_tests(name):
    (result,) = cdmrules.check(name)["packs"]
    assert result["failures"] == []
    assert result["tests"] > 0 or name not in RUNNABLE


def test_every_rule_is_tested_on_both_sides():
    seen = {}
    for name in RUNNABLE:
        pack = load_pack(name)
        for test in (test for test in load_tests(pack) if "error" not in test.expected):
            evaluation = Evaluation(test.case)
            for rule in (rule for rule in pack.all(Rule) if rule.spec.finding != "error"):
                seen.setdefault((rule.place, rule.short_name), set()).update(
                    map(evaluation.outcome, evaluation.cells(rule.name))
                )
    # Data that are not given are unknown, never false; and a full year of hours is tested below.
    sides = dict.fromkeys(("history_is_available", "combined_margin_is_known"), {"pass", "unknown"})
    sides["load_is_hourly"] = {"fail"}
    assert [name for (_, name), outcomes in seen.items() if not sides.get(name, {"pass", "fail"}) <= outcomes] == []


def test_a_load_of_8760_hours_is_a_whole_year():
    load = [{"year": 2007, "load": 500}] * 8760
    result = cdmrules.explain("grid", "load_is_hourly[2007]", depth=0, set={"load": load})
    assert str(result).startswith("load_is_hourly[2007] = pass")


def test_smelter_gives_the_separately_calculated_figures():
    expected, result = json.loads((ROOT / "tests/data/smelter.expected.json").read_text()), cdmrules.assess("smelter")
    assert (result.verdict, result.gates) == (expected["verdict"], expected["gates"])
    for name, value in expected["values"].items():
        assert result.values[name] == (value if isinstance(value, str) else pytest.approx(value, abs=1e-6)), name


def test_krasnoyarsk_gives_the_recomputed_reductions():
    assert cdmrules.assess("krasnoyarsk").values["ER"] == pytest.approx({"2008": 169731.7, "2009": 294274.5}, abs=0.05)


def test_krasnoyarsk_is_not_eligible_under_am00xx():
    result = cdmrules.assess("krasnoyarsk-am00xx")
    failed = {rule["id"] for rule in result.rules if rule["outcome"] == "fail"}
    assert (result.verdict, result.missing) == ("not_eligible", [])
    assert failed == {"host_is_outside_annex_i", "technology_is_substituted", "no_general_improvements"}


@pytest.mark.parametrize("level", ["host", "neighbours", "continent", "iai"])
def test_each_level_of_area_has_an_example(level):
    assert cdmrules.assess(f"area-{level}").values["area_level"] == level


@pytest.mark.parametrize("name", EXAMPLES)
def test_example_has_the_verdict_that_it_describes(name):
    verdicts = dict.fromkeys(["area-iai", "krasnoyarsk-am00xx", "smelter-not-additional"], "not_eligible")
    result = cdmrules.assess(name)
    usual = "eligible" if result.gates else "calculated"
    assert result.verdict == (verdicts | {"smelter-undetermined": "undetermined"}).get(name, usual)
    first_line = (ROOT / "cases" / f"{name}.yaml").read_text(encoding="utf-8").splitlines()[0].lower()
    assert "illustrative" in first_line or "real" in first_line


def test_every_runnable_pack_has_an_example():
    assert [entry["id"] for entry in cdmrules.packs()["packs"] if not entry["library"] and not entry["examples"]] == []


def test_the_engine_names_nothing_of_a_methodology():
    words = ("alumin", "anode", "pfpb", "cf4", "annex", "søderberg", "tco2")
    sources = {path: path.read_text(encoding="utf-8").lower() for path in (ROOT / "engine").rglob("*.py")}
    assert [(path.name, word) for path, text in sources.items() for word in words if word in text] == []
