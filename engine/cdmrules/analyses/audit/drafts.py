"""What changed between two drafts of a case: inputs with their tonnes, passages, the verdict and the findings."""

from collections.abc import Iterator, Mapping
from typing import Literal, TypedDict

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.results import FindingJson
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.audit.log import as_written, closed_since
from cdmrules.analyses.audit.results import ClosedFinding
from cdmrules.analyses.audit.verify import Verification
from cdmrules.analyses.explore.attribution import Difference, changes_between, steps_between
from cdmrules.analyses.numbers import json_amount, known
from cdmrules.common.jsontypes import Json
from cdmrules.common.text import Number
from cdmrules.evaluation.display import as_json
from cdmrules.inputs.case import Case
from cdmrules.language.definitions import Gate
from cdmrules.language.gaps import gaps_of
from cdmrules.language.source.schema import FORMAT
from cdmrules.language.titles import cells_title
from cdmrules.language.values import Cell

_MOST_APART = 40  # values that are each a change; beyond that, each column is one
_NOTHING = 1e-6  # tonnes
Kind = Literal["input", "passage", "claim", "verdict"]


class ChangeJson(TypedDict):
    kind: Kind
    path: str
    title: str
    old: Json
    new: Json
    tonnes: float | None  # None where it is unknown, or shows only together with the next change


class Side(TypedDict):
    file: str
    verdict: str
    total: float | None


class DiffJson(TypedDict):
    format: int
    methodology: str
    name: str
    old: Side
    new: Side
    changes: list[ChangeJson]
    findings_opened: list[FindingJson]
    findings_closed: list[ClosedFinding]


def differences_between(old: Case, new: Case) -> DiffJson:
    before, after = Verification(old), Verification(new)
    raised = {finding.name for finding in before.findings.values()}
    standing = [finding for finding in after.findings.values() if not finding.is_closed]
    was_open = [finding for finding in before.findings.values() if not finding.is_closed]
    closed = closed_since(before.assessment, was_open, after.assessment, standing)
    concluded = {finding.name for finding in after.findings.values() if finding.is_closed}
    for entry in (entry for entry in closed if entry["name"] in concluded):
        entry["closed_by"] = "the auditor's conclusion"
    return {
        "format": FORMAT,
        "methodology": new.pack.id,
        "name": new.name,
        "old": _side(before.assessment),
        "new": _side(after.assessment),
        "changes": [
            *_verdicts(before.assessment, after.assessment),
            *_inputs(before.assessment, after.assessment),
            *_words("claim", _claims(before), _claims(after), {}),
            *_words("passage", _passages(old), _passages(new), gaps_of(new.pack)),
        ],
        "findings_opened": [own.to_dict() for own in standing if own.is_request and own.name not in raised],
        "findings_closed": closed,
    }


def _total(assessment: Assessment) -> Number | None:
    return known(result_total(assessment.evaluation)) if assessment.pack.result else None


def _side(assessment: Assessment) -> Side:
    return {"file": assessment.case.path.name, "verdict": assessment.verdict, "total": json_amount(_total(assessment))}


def _verdicts(before: Assessment, after: Assessment) -> Iterator[ChangeJson]:
    sides = [("verdict", "Verdict", before.verdict, after.verdict)]
    gates = (
        (gate.name, gate.title, before.gates[gate.short_name], after.gates[gate.short_name])
        for gate in after.pack.all(Gate)
    )
    for path, title, old, new in (*sides, *gates):
        if old != new:
            yield {"kind": "verdict", "path": path, "title": title, "old": old, "new": new, "tonnes": 0}


def _inputs(before: Assessment, after: Assessment) -> Iterator[ChangeJson]:
    """Their tonnes add up to the whole. What no yearly value shows, such as a shift between months, comes last."""
    first, last = as_written(before), as_written(after)
    explained: Number = 0
    for step in steps_between(first, last, changes_between(first.case, last.case, _MOST_APART)):
        explained += known(step.effect) or 0
        for difference in step.differences:
            tonnes = json_amount(step.effect) if difference is step.differences[-1] else None
            yield _about(difference, first, last, tonnes)
    as_typed, in_all = _gain(first, last), _gain(before, after)
    rest = None if as_typed is None else as_typed - explained
    old, new = (side.case.year_start.in_words for side in (first, last))
    if old != new:
        yield _other("year_starts", "The day on which each year starts", rest, old, new)
    elif rest and abs(float(rest)) > _NOTHING:
        yield _other("records", "Records within their years, or before the period", rest)
    if as_typed is not None and in_all is not None and abs(float(in_all - as_typed)) > _NOTHING:
        yield _other("corrections", "Readings that are moved for a late calibration", in_all - as_typed)


def _gain(before: Assessment, after: Assessment) -> Number | None:
    old, new = _total(before), _total(after)
    return None if old is None or new is None else new - old


def _other(path: str, title: str, tonnes: Number | None, old: Json = None, new: Json = None) -> ChangeJson:
    return {"kind": "input", "path": path, "title": title, "old": old, "new": new, "tonnes": json_amount(tonnes)}


def _about(difference: Difference, before: Assessment, after: Assessment, tonnes: float | None) -> ChangeJson:
    pack, cells = after.pack, difference.cells or difference.rows
    old, new = (_values(side, cells) if difference.cells else _rows(side.case, cells) for side in (before, after))
    path = pack.label(cells[0]) if len(cells) == 1 else cells[0][0]
    return {"kind": "input", "path": path, "title": cells_title(pack, cells), "old": old, "new": new, "tonnes": tonnes}


def _values(side: Assessment, cells: list[Cell]) -> Json:
    """One value if all are alike, and else each under its path. One that is not given shows its default."""
    values = {side.pack.label(cell): as_json(side.evaluation.value(*cell)) for cell in cells}
    first, *others = values.values()
    return first if all(own == first for own in others) else dict(values)


def _rows(case: Case, rows: list[Cell]) -> Json:
    held = {case.pack.label((table, key)): case.tables.get(table, {}).get(key) for table, key in rows}
    found: dict[str, Json] = {
        path: {name: as_json(datum.value) for name, datum in record.items()} for path, record in held.items() if record
    }
    return found or None


def _claims(side: Verification) -> dict[str, Json]:
    return {own.label: as_json(own.claimed) for own in side.checks}


def _passages(case: Case) -> dict[str, Json]:
    name: Json = case.name if case.name != case.path.stem else None
    return {"name": name, **{f"texts.{own}": passage.text or None for own, passage in case.texts.items()}}


def _words(
    kind: Kind, old: Mapping[str, Json], new: Mapping[str, Json], about: Mapping[str, str]
) -> Iterator[ChangeJson]:
    for path in (path for path in {**old, **new} if old.get(path) != new.get(path)):
        name = path.removeprefix("texts.")
        title = about.get(name) or (name.replace("_", " ").replace(".", ": ") if kind == "passage" else name)
        title = title[0].upper() + title[1:]
        yield {"kind": kind, "path": path, "title": title, "old": old.get(path), "new": new.get(path), "tonnes": 0}
