"""One step of an explanation, with those below it."""

from dataclasses import dataclass, field

from cdmrules.common.jsontypes import Json


@dataclass
class Step:
    name: str
    title: str
    value: Json
    shown: str
    unit: str
    clause: str
    formula: str = ""
    numbers: str = ""
    reason: str = ""
    source: str = ""
    place: str = ""
    repeated: bool = False  # explained further up
    cut: bool = False  # has inputs below the depth asked for
    inputs: list["Step"] = field(default_factory=list)

    def to_dict(self) -> dict[str, Json]:
        parts = ("title", "unit", "clause", "formula", "numbers", "reason", "source", "place", "repeated", "cut")
        optional = {part: getattr(self, part) for part in parts if getattr(self, part)}
        return {"name": self.name, "value": self.value, **optional, "inputs": [s.to_dict() for s in self.inputs]}
