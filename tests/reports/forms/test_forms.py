import json
from datetime import date
from fractions import Fraction

import jsonschema
import pytest
import yaml

import cdmrules
from cdmrules.reports.forms.yaml_form import written
from support import EXAMPLES, ROOT, refusal

RUNNABLE = [entry["id"] for entry in cdmrules.packs()["packs"] if not entry["library"]]


@pytest.mark.parametrize("pack", RUNNABLE)
def test_an_empty_form_is_a_case_and_works_with_every_command(here, pack):
    for name in ("a.yaml", "a.xlsx"):
        cdmrules.init(pack, name)
        assert cdmrules.assess(name).verdict == "undetermined"
        assert "exists" in refusal(cdmrules.init, pack, name)
    assert cdmrules.assess("a.yaml").missing
    for suffix in ("xlsx", "html", "md"):
        assert cdmrules.report("a.yaml", f"out.{suffix}").stat().st_size > 300
    assert cdmrules.verify("a.yaml").exit_code == 3
    assert cdmrules.sweep("a.yaml", samples=5).verdicts["undetermined"] == 1
    jsonschema.validate(yaml.safe_load((here / "a.yaml").read_text(encoding="utf-8")), cdmrules.schema(pack))


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_schema_accepts_the_examples_and_catches_a_typo(name):
    case = json.loads(
        json.dumps(yaml.safe_load((ROOT / "cases" / f"{name}.yaml").read_text(encoding="utf-8")), default=str)
    )
    validator = jsonschema.Draft202012Validator(cdmrules.schema(case["methodology"]))
    assert validator.is_valid(case) and not validator.is_valid(case | {"projet": {}})


def test_values_are_quoted_only_where_yaml_needs_it():
    values = (Fraction(1, 4), True, date(2008, 3, 15), "point-fed", "line 1", "Null")
    assert written(values) == '[0.25, true, 2008-03-15, point-fed, "line 1", "Null"]'
