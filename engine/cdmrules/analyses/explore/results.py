"""The shape of the JSON of comparisons and sweeps. A figure that is unknown is None."""

from typing import NotRequired, TypedDict

from cdmrules.analyses.assessment.results import AssessmentJson, Verdict


class Cause(TypedDict):
    input: str
    change: str
    effect: float | None


class Difference(TypedDict):
    case: int  # this and `against` are places in the list of cases
    against: int
    figure: str
    difference: float | None
    gates: list[str]
    causes: list[Cause]


class OtherReading(TypedDict):
    """What another choice of an option is worth. It has no verdict where the case is refused under it."""

    option: str
    current: str
    choice: str
    verdict: Verdict | None
    difference: float | None
    refused: NotRequired[str]


class ComparisonJson(TypedDict):
    format: int
    cases: list[AssessmentJson]
    differences: list[Difference]
    interpretations: NotRequired[list[OtherReading]]


class VariedInput(TypedDict):
    input: str
    unit: str


class GridPoint(TypedDict):
    at: list[float]
    verdict: Verdict
    gates: dict[str, str]
    result: float | None
    flips: bool


class Grid(TypedDict):
    inputs: list[VariedInput]
    points: list[GridPoint]


class BreakEven(TypedDict):
    """With a value come `below` and `above`; without one, the ends that were `searched`."""

    input: str
    unit: str
    current: float | None
    goal: str
    value: float | None
    below: NotRequired[str]
    above: NotRequired[str]
    searched: NotRequired[list[float]]


class TornadoBar(TypedDict):
    input: str
    swing: float
    low: float | None
    high: float | None
    flips: bool
    flipping_rows: NotRequired[list[str]]  # titles of the rows that flip the verdict when moved alone
    left_out: NotRequired[list[str]]  # `low` or `high`, where that move would pass a limit


EXACT_SAMPLES = 1 << 15  # percentiles are exact up to so many samples


class Summary(TypedDict):
    mean: float
    sd: float
    p2_5: float
    p50: float
    p97_5: float
    unknown: NotRequired[float]  # the share of samples in which the figure has no value


SummaryTree = Summary | dict[str, "SummaryTree"] | None  # one level for each of the figure's axes
HistogramBar = TypedDict("HistogramBar", {"from": float, "to": float, "share": float})


class Drawn(TypedDict):
    inputs: list[str]
    uncertainty: float


class Simulation(TypedDict):
    samples: int
    seed: int
    drawn: list[Drawn]
    summary: dict[str, SummaryTree]
    total: Summary | None
    histogram: list[HistogramBar]
    verdicts: dict[str, float]


class SweepJson(TypedDict):
    format: int
    methodology: str
    name: str
    verdict: Verdict
    figure: str
    result: float | None
    vary: NotRequired[Grid]
    solve: NotRequired[BreakEven]
    tornado: NotRequired[list[TornadoBar]]
    # The keys of a Simulation: all of them, or none.
    samples: NotRequired[int]
    seed: NotRequired[int]
    drawn: NotRequired[list[Drawn]]
    summary: NotRequired[dict[str, SummaryTree]]
    total: NotRequired[Summary | None]
    histogram: NotRequired[list[HistogramBar]]
    verdicts: NotRequired[dict[str, float]]
