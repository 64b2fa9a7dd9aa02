"""Claims against recomputed figures, with bounds from the rounding of the inputs as they were written."""

import math
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from cdmrules.analyses.assess import Assessment, verdict_of
from cdmrules.common.text import fold, fold_label
from cdmrules.evaluation.display import as_json
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.readings.intervals import intervals
from cdmrules.inputs.case import Case, Claim, Datum
from cdmrules.inputs.cases.claims import all_claims
from cdmrules.inputs.writing.values import valid_range
from cdmrules.language.functions.bounds import Bounds
from cdmrules.language.pack import Cell, Definition
from cdmrules.language.values import Term, Unknown, plain


@dataclass(eq=False)
class Check:
    claim: Claim
    label: str
    cells: list[Cell]
    computed: Any
    low: Any = None
    high: Any = None
    status: str = "unknown"
    cause: str = ""
    follows: list["Check"] = field(default_factory=list)  # differing claims above it that explain it
    tonnes: Any = None

    @property
    def claimed(self) -> Any:
        return self.claim.datum.value

    @property
    def is_number(self) -> bool:
        return type(self.claimed) in (int, Fraction)

    def matches(self, value: Any, slack: Any = 0) -> bool:
        """Within one unit of the claim's last digit."""
        if self.is_number:
            return (
                type(value) in (int, Fraction) and abs(value - self.claimed) <= 2 * self.claim.datum.half_digit + slack
            )
        return type(value) is not Unknown and fold(str(value)) == fold(str(self.claimed))

    def spans(self, value: Any, half_digit: Any) -> bool:
        return (
            self.low is not None and self.high is not None and self.low - half_digit <= value <= self.high + half_digit
        )

    def to_dict(self) -> dict[str, Any]:
        numbers = {"claimed": self.claimed, "computed": self.computed, "low": self.low, "high": self.high}
        labels = {axis: None if label == "" else label for axis, label in self.claim.labels.items()}
        data = {"symbol": self.claim.name, "year": None, "potline": None} | labels
        return (
            data
            | {name: as_json(value) for name, value in numbers.items()}
            | {"status": self.status, "cause": self.cause}
        )


def recompute(evaluation: Evaluation, check: Check, cells: list[Cell] | None = None) -> Any:
    if check.claim.name == "verdict":
        return verdict_of(evaluation)
    cells = check.cells if cells is None else cells
    if not cells:
        return Unknown()
    if evaluation.pack[check.claim.name].kind in ("rule", "gate"):
        return evaluation.outcome(cells[0])
    return plain(evaluation.total(cells))


def rounded_terms(case: Case) -> Evaluation:
    """An evaluation in which every input that was rounded is lifted."""

    def is_rounded(definition: Definition, datum: Datum) -> bool:
        is_given = definition.kind == "input" and not definition.fixed and definition.name not in case.exact
        return is_given and bool(datum.linked or datum.half_digit)

    return Evaluation(case, is_rounded)


def rounding_bounds(terms: Evaluation, roots: list[Any]) -> list[Any]:
    def bounds_of(term: Term) -> Bounds:
        assert term.cell is not None
        definition = terms.pack[term.cell[0]]
        if term.datum.linked:
            inner = rounded_terms(term.datum.linked)
            return rounding_bounds(inner, [inner.cell(terms.link(definition, term.datum, term.cell)[1])])[0]
        low, high, _ = valid_range(terms.pack, definition)
        half = term.datum.half_digit
        return max(term.value - half, -math.inf if low is None else low), min(
            term.value + half, math.inf if high is None else high
        )

    return intervals(roots, bounds_of)


def check_claims(assessment: Assessment) -> list[Check]:
    case, pack, evaluation = assessment.case, assessment.pack, assessment.evaluation
    checks, indexes = [], {}
    for claim in all_claims(case):
        year = claim.labels.get("year")
        if case.period and year and not case.period[0].year <= year <= case.period[1].year:
            continue
        cells: list[Cell] = []
        if claim.name != "verdict":
            axes = pack[claim.name].axes
            positions = tuple(axes.index(axis) for axis in claim.labels if axis in axes)
            if (claim.name, positions) not in indexes:
                index: dict[Any, list[Cell]] = {}
                for cell in evaluation.cells(claim.name):
                    index.setdefault(tuple(fold_label(cell[1][at]) for at in positions), []).append(cell)
                indexes[claim.name, positions] = index
            cells = indexes[claim.name, positions].get(tuple(map(fold_label, claim.labels.values())), [])
        labels = [str(label) for label in claim.labels.values() if label != ""]
        name = claim.name + (f"[{', '.join(labels)}]" if labels else ", total" * (len(cells) > 1))
        check = Check(claim, name, cells, None)
        check.computed = recompute(evaluation, check)
        checks.append(check)
    terms = rounded_terms(case)
    numeric = [check for check in checks if check.is_number and type(check.computed) is not Unknown]
    for check, (low, high) in zip(
        numeric, rounding_bounds(terms, [terms.total(c.cells) for c in numeric]), strict=True
    ):
        check.low, check.high = (None if isinstance(end, float) else end for end in (low, high))
    for check in checks:
        if check.matches(check.computed):
            check.status = "agrees"
        elif type(check.computed) is Unknown or check.computed in ("unknown", "undetermined"):
            check.status = "unknown"
        elif check.is_number and (check.low is None or check.high is None):
            check.status, check.cause = "differs", "the inputs are written with too few digits to bound this figure"
        else:
            within = check.is_number and check.spans(check.claimed, check.claim.datum.half_digit)
            check.status = "within_rounding" if within else "differs"
    return checks
