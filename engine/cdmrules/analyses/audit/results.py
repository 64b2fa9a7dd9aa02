"""The shape of a verification's JSON, and of its record."""

from typing import TypedDict

from cdmrules.analyses.assessment.results import CaseJson, FindingJson, RuleJson
from cdmrules.common.jsontypes import Json


class NumberedFinding(FindingJson):
    id: str


class ChecklistLine(RuleJson):
    title: str


class Materiality(TypedDict):
    figure: str
    claimed: float
    computed: float
    difference: float
    share: float | None  # of the figure claimed, unless that is 0
    threshold: float | None
    material: bool | None


class PackDigest(TypedDict):
    version: str
    sha256: str


class Record(TypedDict):
    format: int
    cdmrules: str
    methodology: str
    period: str | None
    packs: dict[str, PackDigest]
    options: dict[str, Json]
    files: dict[str, str]
    inputs: dict[str, Json]
    results: dict[str, Json]


class Changes(TypedDict):
    """Since an earlier record: in what the results rest on, and in the results."""

    stands: bool
    changes: list[str]
    results: list[str]


class VerificationJson(CaseJson):
    findings: list[NumberedFinding]
    checks: list[dict[str, Json]]  # a pack's axes are among the keys
    materiality: list[Materiality]
    checklist: list[ChecklistLine]
    period: str | None
    against: Changes | None
