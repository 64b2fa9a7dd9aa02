"""Claims against recomputed figures."""

from dataclasses import dataclass, field
from typing import Literal

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import verdict_of
from cdmrules.analyses.audit.rounding import rounded_terms, rounding_bounds
from cdmrules.analyses.numbers import known
from cdmrules.common.jsontypes import Json
from cdmrules.common.text import Number, fold, fold_label
from cdmrules.evaluation.display import as_json
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case, Claim, Given
from cdmrules.inputs.cases.claims import all_claims
from cdmrules.language.definitions import Gate, Rule
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.values import Cell, Plain, Unknown, is_number, plain

Status = Literal["agrees", "within_rounding", "differs", "unknown"]


@dataclass(eq=False)
class Check:
    claim: Claim
    label: str
    cells: list[Cell]
    computed: Plain
    low: Number | None = None  # over the rounding of the inputs; None where that sets no bound
    high: Number | None = None
    status: Status = "unknown"
    cause: str = ""
    follows: list["Check"] = field(default_factory=list)  # differing claims above it that explain it
    tonnes: Number | None = None

    @property
    def claimed(self) -> Given | None:
        return self.claim.datum.value

    @property
    def is_number(self) -> bool:
        return is_number(self.claimed)

    @property
    def half_digit(self) -> Number:
        return self.claim.datum.half_digit

    def matches(self, value: object, slack: Number = 0) -> bool:
        """Within one unit of the claim's last digit."""
        if is_number(claimed := self.claimed):
            return is_number(value) and magnitude(value - claimed) <= 2 * self.half_digit + slack
        return type(value) is not Unknown and fold(str(value)) == fold(str(claimed))

    def spans(self, value: Number, half_digit: Number) -> bool:
        return (
            self.low is not None and self.high is not None and self.low - half_digit <= value <= self.high + half_digit
        )

    def to_dict(self) -> dict[str, Json]:
        labels = {axis: None if label == "" else as_json(label) for axis, label in self.claim.labels.items()}
        return {
            "symbol": self.claim.name,
            "year": None,
            "potline": None,
            **labels,
            "claimed": as_json(self.claimed),
            "computed": as_json(self.computed),
            "low": as_json(self.low),
            "high": as_json(self.high),
            "status": self.status,
            "cause": self.cause,
        }


def check_claims(assessment: Assessment) -> list[Check]:
    case, evaluation = assessment.case, assessment.evaluation
    finder, checks = _CellFinder(evaluation), []
    for claim in (claim for claim in all_claims(case) if _is_in_period(case, claim)):
        cells = finder.cells_of(claim)
        checks.append(Check(claim, _label(claim, cells), cells, recompute(evaluation, claim, cells)))
    _bound(case, [check for check in checks if check.is_number and type(check.computed) is not Unknown])
    for check in checks:
        check.status, check.cause = judge(check)
    return checks


def _is_in_period(case: Case, claim: Claim) -> bool:
    year = claim.labels.get("year")
    return not (case.period and year and is_number(year)) or case.period[0].year <= year <= case.period[1].year


class _CellFinder:
    """Indexes a figure's cells by the axes that claims name, since a table can claim thousands of them."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._indexes: dict[tuple[str, tuple[int, ...]], dict[tuple[str, ...], list[Cell]]] = {}

    def cells_of(self, claim: Claim) -> list[Cell]:
        if claim.name == "verdict":
            return []
        axes = self.evaluation.pack[claim.name].axes
        positions = tuple(axes.index(axis) for axis in claim.labels if axis in axes)
        if (claim.name, positions) not in self._indexes:
            index = self._indexes[claim.name, positions] = {}
            for cell in self.evaluation.cells(claim.name):
                index.setdefault(tuple(fold_label(cell[1][at]) for at in positions), []).append(cell)
        return self._indexes[claim.name, positions].get(tuple(map(fold_label, claim.labels.values())), [])


def _label(claim: Claim, cells: list[Cell]) -> str:
    if labels := [str(label) for label in claim.labels.values() if label != ""]:
        return f"{claim.name}[{', '.join(labels)}]"
    return f"{claim.name}, total" if len(cells) > 1 else claim.name


def recompute(evaluation: Evaluation, claim: Claim, cells: list[Cell]) -> Plain:
    if claim.name == "verdict":
        return verdict_of(evaluation)
    if not cells:
        return Unknown()
    if isinstance(evaluation.pack[claim.name], Rule | Gate):
        return evaluation.outcome(cells[0])
    return plain(evaluation.total(cells))


def _bound(case: Case, checks: list[Check]) -> None:
    terms = rounded_terms(case)
    found = rounding_bounds(terms, [terms.total(check.cells) for check in checks])
    for check, bounds in zip(checks, found, strict=True):
        if bounds:
            check.low, check.high = map(known, bounds)


def judge(check: Check) -> tuple[Status, str]:
    """Its status, and the cause where that is plain already."""
    if check.matches(check.computed):
        return "agrees", ""
    if type(check.computed) is Unknown or check.computed in ("unknown", "undetermined"):
        return "unknown", ""
    if not is_number(claimed := check.claimed):
        return "differs", ""
    if check.low is None or check.high is None:
        return "differs", "the inputs are written with too few digits to bound this figure"
    return "within_rounding" if check.spans(claimed, check.half_digit) else "differs", ""
