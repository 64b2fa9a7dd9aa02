"""One claim, beside its recomputed figure."""

from dataclasses import dataclass, field
from typing import Literal

from cdmrules.common.jsontypes import Json
from cdmrules.common.text import Number, fold
from cdmrules.evaluation.display import as_json
from cdmrules.inputs.case import Claim, Given
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.pack import Pack
from cdmrules.language.source.library import labels_of_every_claim
from cdmrules.language.titles import cell_title
from cdmrules.language.values import Cell, Plain, Unknown, is_number

Status = Literal["agrees", "within_rounding", "differs", "unknown"]
CONTRADICTED = "it disagrees with other claims"


@dataclass(eq=False)
class Check:
    claim: Claim
    label: str
    cells: list[Cell]
    computed: Plain
    low: Number | None = None  # if every rounding of the inputs falls the worst way; None where that sets no bound
    high: Number | None = None
    likely_low: Number | None = None  # for 99.9% of independent roundings
    likely_high: Number | None = None
    status: Status = "unknown"
    by_chance: bool = False  # it differs by no more than one of so many honest claims may
    cause: str = ""
    contradiction: str = ""  # with other claims
    follows: list["Check"] = field(default_factory=list)  # differing claims above it that explain it
    tonnes: Number | None = None
    whole: "Plain | None" = None  # the figure with the days that cannot be credited, where it has any

    @property
    def claimed(self) -> Given | None:
        return self.claim.datum.value

    @property
    def is_number(self) -> bool:
        return is_number(self.claimed)

    @property
    def half_digit(self) -> Number:
        return self.claim.datum.half_digit

    def title(self, pack: Pack) -> str:
        """A symbol of the methodology stays. A name that is only the pack's gives way to its title."""
        definition = pack.definitions.get(self.claim.name)  # the verdict has none
        if not definition or not definition.short_name.islower():
            return self.label
        return (
            cell_title(pack, self.cells[0])
            if len(self.cells) == 1
            else self.label.replace(definition.name, definition.title, 1)
        )

    def matches(self, value: object, slack: Number = 0) -> bool:
        """Within one unit of the claim's last digit."""
        if is_number(claimed := self.claimed):
            return is_number(value) and magnitude(value - claimed) <= 2 * self.half_digit + slack
        return type(value) is not Unknown and fold(str(value)) == fold(str(claimed))

    def spans(self, value: Number, slack: Number) -> bool:
        """Whether the likely range holds the value."""
        low, high = self.likely_low, self.likely_high
        return low is not None and high is not None and low - slack <= value <= high + slack

    @property
    def is_wrong(self) -> bool:
        return self.status == "differs" and not self.by_chance

    def contradict(self, how: str, implied: Number) -> None:
        if not self.is_wrong and is_number(claimed := self.claimed):
            self.cause, self.tonnes = CONTRADICTED, claimed - implied
        self.status, self.contradiction, self.by_chance = "differs", how, False

    def to_dict(self) -> dict[str, Json]:
        labels = {axis: None if label == "" else as_json(label) for axis, label in self.claim.labels.items()}
        return {
            "symbol": self.claim.name,
            **dict.fromkeys(labels_of_every_claim()),
            **labels,
            "claimed": as_json(self.claimed),
            "computed": as_json(self.computed),
            "low": as_json(self.low),
            "high": as_json(self.high),
            "likely_low": as_json(self.likely_low),
            "likely_high": as_json(self.likely_high),
            "status": self.status,
            "cause": self.cause,
            "contradiction": self.contradiction or None,
        }
