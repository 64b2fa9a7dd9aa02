"""A record of a verification, from which anyone can tell later whether it still stands."""

import hashlib
import json
import math
import os
from collections.abc import Mapping
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.check import Check
from cdmrules.analyses.audit.results import Changes, PackDigest, Record
from cdmrules.common import limits
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.jsontypes import Json
from cdmrules.common.problems import Place, fault
from cdmrules.evaluation.display import as_json, show
from cdmrules.language.definitions import Gate
from cdmrules.language.source.library import check_format
from cdmrules.language.source.schema import FORMAT

_GROUNDS = {"packs": "pack", "options": "option", "files": "file", "inputs": "input"}
_HEAD = ("cdmrules", "methodology", "period")


class EarlierRecord(NamedTuple):
    """A record read from a file. It may have been edited, so its values can be anything."""

    head: Mapping[str, object]
    parts: Mapping[str, Mapping[str, object]]
    findings: list[object]

    @property
    def period(self) -> str:
        return str(self.head["period"] or "")


def _digest(*paths: Path) -> str:
    return hashlib.sha256(b"".join(read_bytes(path, limits.TABLE_BYTES) for path in paths)).hexdigest()


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.name


def make_record(assessment: Assessment, checks: list[Check]) -> Record:
    case, pack, evaluation = assessment.case, assessment.pack, assessment.evaluation
    packs: dict[str, PackDigest] = {
        name: {"version": manifest.version, "sha256": _digest(*pack.files[name])}
        for name, manifest in pack.manifests.items()
    }
    options = {option.name: option for option in pack.options}
    return {
        "format": FORMAT,
        "cdmrules": version("cdmrules"),
        "methodology": pack.id,
        "period": "..".join(map(str, case.period)) if case.period else None,
        "packs": {name: packs[name] for name in sorted(packs)},
        "options": {option.short_name: as_json(evaluation.value(name)) for name, option in options.items()},
        "files": {_relative(path, case.path.parent): _digest(path) for path in case.files},
        "inputs": {pack.label(cell): as_json(datum.value) for cell, datum in case.data() if cell[0] not in options},
        "results": _results(assessment, checks),
    }


def _results(assessment: Assessment, checks: list[Check]) -> dict[str, Json]:
    pack = assessment.pack
    headline = [cell for cell in assessment.roots if not isinstance(pack[cell[0]], Gate)]
    return {
        "verdict": assessment.verdict,
        **{f"gates.{name}": outcome for name, outcome in assessment.gates.items()},
        **{pack.label(cell): as_json(assessment.evaluation.value(*cell)) for cell in headline},
        **{f"claim of {check.label}": check.status for check in checks},
    }


def read_record(path: Path) -> EarlierRecord:
    place = Place(str(path))
    try:
        record = json.loads(decode(read_bytes(path, limits.TABLE_BYTES), place)[0])
    except (ValueError, RecursionError):
        record = None
    if isinstance(record, dict) and "format" in record:
        check_format(str(record["format"]), place, "record")
    if not isinstance(record, dict) or not all(isinstance(record.get(part), dict) for part in (*_GROUNDS, "results")):
        raise fault(place, "this is not a record of a verification.", "Give a file that 'verify --record' wrote.")
    return _in_parts(record)


def _in_parts(record: Mapping[str, object]) -> EarlierRecord:
    parts = {name: part for name, part in record.items() if isinstance(part, dict)}
    findings = record.get("findings")
    return EarlierRecord({key: record.get(key) for key in _HEAD}, parts, findings if isinstance(findings, list) else [])


def changes_since(earlier: EarlierRecord, record: Record) -> Changes:
    now = _in_parts(record)
    changes = differences(earlier.head, now.head, "")
    for part, noun in _GROUNDS.items():
        changes += differences(earlier.parts[part], now.parts[part], noun)
    new = _new_in_pack(earlier.parts["results"], now.parts["results"])
    comparable = {name: value for name, value in now.parts["results"].items() if name not in new}
    results = differences(earlier.parts["results"], comparable, "")
    return {"stands": not results, "changes": changes + differences({}, new, ""), "results": results}


def _new_in_pack(before: Mapping[str, object], after: Mapping[str, object]) -> dict[str, object]:
    """Gates that a later version of the pack has added. One that does not pass shows in the verdict."""
    return {name: outcome for name, outcome in after.items() if name.startswith("gates.") and name not in before}


def differences(before: Mapping[str, object], after: Mapping[str, object], noun: str) -> list[str]:
    lines = []
    for name in {**before, **after}:
        subject = f"{noun} {name}".strip()
        if name not in before or name not in after:
            lines.append(f"{subject} was {'added' if name in after else 'removed'}")
        elif not _is_same(before[name], after[name]):
            is_digest = noun in ("pack", "file")
            how = "" if is_digest else f" from {_shown(before[name])} to {_shown(after[name])}"
            lines.append(f"{subject} changed{how}")
    return lines


def _is_same(old: object, new: object) -> bool:
    return old == new or (type(old) is float and type(new) is float and math.isclose(old, new, rel_tol=1e-12))


def _shown(value: object) -> str:
    match value:
        case None:
            return "unknown"
        case float():
            return f"{value:.12g}"
        case int() | dict():
            return show(value)
    return str(value)
