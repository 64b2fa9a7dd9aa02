"""A record of a verification, from which anyone can tell later whether it still stands."""

import hashlib
import json
import math
import os
from pathlib import Path
from typing import Any

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.checks import Check
from cdmrules.common import limits
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.problems import Place, fault
from cdmrules.common.version import version
from cdmrules.evaluation.display import as_json, show
from cdmrules.language.source.library import check_format
from cdmrules.language.source.schema import FORMAT

_GROUNDS = {"packs": "pack", "options": "option", "files": "file", "inputs": "input"}


def _digest(*paths: Path) -> str:
    return hashlib.sha256(b"".join(read_bytes(path, limits.TABLE_BYTES) for path in paths)).hexdigest()


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.name


def make_record(assessment: Assessment, checks: list[Check]) -> dict[str, Any]:
    case, pack, evaluation = assessment.case, assessment.pack, assessment.evaluation
    packs = {name: {"version": m.version, "sha256": _digest(*pack.files[name])} for name, m in pack.manifests.items()}
    results = {"verdict": assessment.verdict} | {f"gates.{name}": outcome for name, outcome in assessment.gates.items()}
    results |= {pack.label(c): as_json(evaluation.value(*c)) for c in assessment.roots if pack[c[0]].kind != "gate"}
    return {
        "format": FORMAT,
        "cdmrules": version(),
        "methodology": pack.id,
        "period": "..".join(map(str, case.period)) if case.period else None,
        "packs": dict(sorted(packs.items())),
        "options": {d.short_name: evaluation.value(d.name) for d in pack.inputs if d.is_option},
        "files": {_relative(path, case.path.parent): _digest(path) for path in case.files},
        "inputs": {pack.label(c): as_json(datum.value) for c, datum in case.data() if not pack[c[0]].is_option},
        "results": results | {f"claim of {check.label}": check.status for check in checks},
    }


def read_record(path: Path) -> dict[str, Any]:
    place = Place(str(path))
    try:
        record = json.loads(decode(read_bytes(path, limits.TABLE_BYTES), place)[0])
    except (ValueError, RecursionError):
        record = None
    if isinstance(record, dict) and "format" in record:
        check_format(str(record["format"]), place, "record")
    if not isinstance(record, dict) or not all(isinstance(record.get(part), dict) for part in (*_GROUNDS, "results")):
        raise fault(place, "this is not a record of a verification.", "Give a file that 'verify --record' wrote.")
    return record


def _differences(before: dict[str, Any], after: dict[str, Any], noun: str) -> list[str]:
    lines = []
    for name in {**before, **after}:
        old, new = before.get(name), after.get(name)
        subject = f"{noun} {name}".strip()
        if name not in before or name not in after:
            lines.append(f"{subject} was {'added' if name in after else 'removed'}")
        elif old != new and not (type(old) is type(new) is float and math.isclose(old, new, rel_tol=1e-12)):
            was, now = ("unknown" if v is None else f"{v:.12g}" if type(v) is float else show(v) for v in (old, new))
            lines.append(f"{subject} changed" + ("" if noun in ("pack", "file") else f" from {was} to {now}"))
    return lines


def changes_since(earlier: dict[str, Any], record: dict[str, Any]) -> dict[str, Any]:
    single = ("cdmrules", "methodology", "period")
    changes = _differences({key: earlier.get(key) for key in single}, {key: record[key] for key in single}, "")
    changes += [line for part, noun in _GROUNDS.items() for line in _differences(earlier[part], record[part], noun)]
    results = _differences(earlier["results"], record["results"], "")
    return {"stands": not results, "changes": changes, "results": results}
