"""The shape of the JSON of `check`."""

from typing import NotRequired, TypedDict


class SilentSlip(TypedDict):
    input: str
    slip: str
    place: str
    written: str
    result: float
    gain: float | None  # as a share of the sound result, unless that is 0
    reason: str | None  # why no cross-check can see it, if the pack says


class SlippedCase(TypedDict):
    case: str
    result: float | None
    tried: int
    silent: list[SilentSlip]
    unseen: list[SilentSlip]
    not_tried: list[str]


class SlippedPack(TypedDict):
    figure: str
    unit: str
    cases: list[SlippedCase]
    unused: list[str]  # entries of slips.yaml that no slip needed


class CheckedPack(TypedDict):
    id: str
    tests: int
    failures: list[str]
    slips: NotRequired[SlippedPack]
