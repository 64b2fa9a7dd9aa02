"""The shape of an assessment's JSON."""

from typing import Literal, NotRequired, TypedDict, final

from cdmrules.common.jsontypes import Json

Verdict = Literal["eligible", "not_eligible", "undetermined", "calculated"]
Status = Literal["open", "answered", "closed"]


class RuleJson(TypedDict):
    id: str
    outcome: str
    clause: str
    reason: str


class FindingJson(TypedDict):
    kind: str
    rule: str
    clause: str
    message: str
    name: str
    tonnes: float | None
    status: Status | None  # None for a note
    response: str | None


class OpenFindings(TypedDict):
    CAR: int
    CL: int


class Default(TypedDict):
    """An input that took its default, or a figure from a reference table."""

    input: str
    rows: list[str]
    value: Json
    unit: str
    title: str
    source: str


class InterpretationJson(TypedDict):
    name: str
    title: str
    clause: str
    choice: str | None  # None for a reading that offers no choice
    default: bool
    reading: str


class ConfidenceInterval(TypedDict):
    input: str
    value: Json
    records: int
    mean: float
    sd: float
    half_width: float
    low: float
    high: float


class CaseJson(TypedDict):
    """What an assessment and a verification share. They differ in their findings."""

    format: int
    methodology: str
    name: str
    verdict: Verdict
    gates: dict[str, str]
    rules: list[RuleJson]
    values: dict[str, Json]
    units: dict[str, str]
    missing: list[str]
    open_findings: OpenFindings
    figures_known: bool
    defaults: list[Default]
    interpretations: list[InterpretationJson]
    intervals: list[ConfidenceInterval]
    caveats: list[str]
    texts_followed: list[str]
    year_starts: NotRequired[str]
    firing_order: NotRequired[list[str]]


class AssessmentJson(CaseJson):
    findings: list[FindingJson]


@final  # so that `"error" in row` tells the rows apart
class RefusedRow(TypedDict):
    """In a portfolio, a file that could not be assessed."""

    file: str
    error: str


@final
class SummaryRow(TypedDict):
    file: str
    verdict: Verdict
    gates: dict[str, str]
    open_findings: OpenFindings
    figure: str
    total: float | None
    unit: str


@final
class WholeRow(AssessmentJson):
    file: str


PortfolioRow = RefusedRow | SummaryRow | WholeRow
