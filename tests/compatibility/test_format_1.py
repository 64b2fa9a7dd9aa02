"""What was saved in format 1 keeps opening, and its JSON keeps its keys and values.

The saved results come from the first release. They guard against change, and are no evidence of being right.
"""

import inspect
import json
from pathlib import Path

import pytest
import typer

import cdmrules
from cdmrules.cli.commands import app

SAVED = Path(__file__).parent / "format-1"
CALLS = json.loads((SAVED / "calls.json").read_text(encoding="utf-8"))
PROSE = {"reason", "message", "title", "cause", "text", "caveats", "reading", "formula", "numbers"}


def assert_kept(saved, now, path="$"):
    """Keys may be added, and wording may change."""
    if isinstance(saved, dict):
        assert set(saved) <= set(now), path
        for key in saved.keys() - PROSE:
            assert_kept(saved[key], now[key], f"{path}.{key}")
    elif isinstance(saved, list):
        assert len(saved) == len(now), path
        for index, pair in enumerate(zip(saved, now, strict=True)):
            assert_kept(*pair, f"{path}[{index}]")
    else:
        assert now == (pytest.approx(saved, rel=1e-9, abs=1e-9) if isinstance(saved, float) else saved), path


@pytest.mark.parametrize("name", CALLS)
def test_saved_case_gives_its_saved_json(name, monkeypatch):
    monkeypatch.chdir(SAVED)
    verb, arguments, options = CALLS[name]
    result = getattr(cdmrules, verb)(*arguments, **options)
    assert_kept(json.loads((SAVED / "results" / f"{name}.json").read_text(encoding="utf-8")), result.to_dict())


@pytest.mark.parametrize("folder", ["lamps", "packs"])
def test_saved_packs_pass_their_tests(folder):
    results = cdmrules.check(packs=SAVED / folder)["packs"]
    assert sum(result["tests"] for result in results) > 0
    assert [failure for result in results for failure in result["failures"]] == []


def test_arguments_and_flags_remain():
    saved = json.loads((SAVED / "surface.json").read_text(encoding="utf-8"))
    for name, parameters in saved["functions"].items():
        assert set(parameters) <= set(inspect.signature(getattr(cdmrules, name)).parameters), name
    commands = typer.main.get_command(app).commands
    for name, flags in saved["commands"].items():
        assert set(flags) <= {flag for parameter in commands[name].params for flag in parameter.opts}, name
