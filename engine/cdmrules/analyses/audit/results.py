"""The shape of a verification's JSON, and of its record."""

from typing import Literal, NotRequired, TypedDict

from cdmrules.analyses.assessment.results import CaseJson, FindingJson, RuleJson
from cdmrules.common.jsontypes import Json


class NumberedFinding(FindingJson):
    id: str


class ClosedFinding(FindingJson):
    closed_by: str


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


class CrossCheck(TypedDict):
    rule: str
    title: str
    sees: float  # the slip from which it raises a finding, as a share of the input


class Evidence(TypedDict):
    input: str
    title: str
    values: int
    tonnes: float  # that rest on it, which is at most the total
    one_percent: float  # by which an error of 1% moves the total
    overstates_if: Literal["too_high", "too_low"]
    sources: list[str]
    without_source: int
    material_error: float | None  # as a share of the input; None if no error up to tenfold is, or with no threshold
    cross_checks: list[CrossCheck]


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
    findings: NotRequired[list[FindingJson]]  # the requests, those that are closed included


class Changes(TypedDict):
    """Since an earlier record: in what the results rest on, and in the results."""

    stands: bool
    changes: list[str]
    results: list[str]


class MatchedCell(TypedDict):
    cell: str
    label: str
    name: str
    theirs: float | None
    ours: float
    agrees: bool


class CauseJson(TypedDict):
    cells: list[str]
    kind: str
    message: str
    tonnes: float  # by which it raises the workbook's total


class WorkbookJson(TypedDict):
    file: str
    matched: list[MatchedCell]
    causes: list[CauseJson]
    their_total: float | None
    our_total: float | None
    unexplained: float
    not_understood: list[str]


class VerificationJson(CaseJson):
    workbook: WorkbookJson | None
    findings: list[NumberedFinding]
    closed_findings: list[ClosedFinding]
    checks: list[dict[str, Json]]  # a pack's axes are among the keys
    materiality: list[Materiality]
    evidence: list[Evidence]
    checklist: list[ChecklistLine]
    period: str | None
    against: Changes | None
