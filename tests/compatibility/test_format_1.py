"""What was saved in format 1 keeps opening, and its JSON keeps its keys and values.

The saved results come from the first release. They guard against change, and are no evidence of being right.
`corrected.yaml` names each one that has been corrected since, with its reason.
"""

import inspect
import json
from collections import Counter
from fnmatch import fnmatchcase
from pathlib import Path

import pytest
import typer
import yaml

import cdmrules
from cdmrules.cli.commands import app

SAVED = Path(__file__).parent / "format-1"
CALLS = json.loads((SAVED / "calls.json").read_text(encoding="utf-8"))
PROSE = {"reason", "message", "title", "cause", "text", "caveats", "reading", "formula", "numbers"}
GROWING = {"rules", "checklist", "defaults", "interpretations"}  # lists that gain an entry with each new rule or option
CORRECTED = yaml.safe_load((SAVED.parent / "corrected.yaml").read_text(encoding="utf-8"))


def departures(saved, now, path):
    """The paths at which the result is not the saved one. Keys may be added, and wording may change."""
    if isinstance(saved, dict) and isinstance(now, dict):
        for key in saved:
            if key not in now:
                yield f"{path}.{key}"
            elif key not in PROSE:
                yield from departures(saved[key], now[key], f"{path}.{key}")
    elif isinstance(saved, list) and isinstance(now, list):
        saved, now = by_name(saved), by_name(now)
        yield from departures(saved, now, path)
        if path.rpartition(".")[2] not in GROWING:
            yield from (f"{path}.{name}" for name in now if name not in saved)
    elif now != (pytest.approx(saved, rel=1e-9, abs=1e-9) if isinstance(saved, float) else saved):
        yield path


def by_name(entries):
    """Entries under what names them, with a count where that repeats, or else under their position."""
    named, seen = {}, Counter()
    for entry in entries:
        keys = [key for key in ("rule", "id", "input", "name") if isinstance(entry, dict) and key in entry]
        name = str(entry[keys[0]]) if keys else ""
        seen[name] += 1
        named[name if name and seen[name] == 1 else f"{name}#{seen[name]}"] = entry
    return named


def test_a_departure_is_seen():
    saved = {"ER": 1.0, "gone": 1, "rules": [{"id": "a", "outcome": "pass"}], "findings": []}
    now = {"ER": 1.1, "rules": [{"id": "b"}, {"id": "a", "outcome": "fail"}], "findings": [{"rule": "c"}], "new": 1}
    assert list(departures(saved, now, "$")) == ["$.ER", "$.gone", "$.rules.a.outcome", "$.findings.c"]


@pytest.mark.parametrize("name", CALLS)
def test_saved_case_gives_its_saved_json(name, monkeypatch):
    monkeypatch.chdir(SAVED)
    verb, arguments, options = CALLS[name]
    saved = json.loads((SAVED / "results" / f"{name}.json").read_text(encoding="utf-8"))
    found = list(departures(saved, getattr(cdmrules, verb)(*arguments, **options).to_dict(), name))
    allowed = [path for change in CORRECTED for path in change["paths"] if path.startswith(f"{name}.")]
    assert [path for path in found if not any(fnmatchcase(path, pattern) for pattern in allowed)] == []
    assert [pattern for pattern in allowed if not any(fnmatchcase(path, pattern) for path in found)] == []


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
