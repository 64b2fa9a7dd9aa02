"""The shape of margins and obstacles in JSON."""

from typing import TypedDict

from cdmrules.common.jsontypes import Json


class MarginJson(TypedDict):
    id: str  # the rule, figure or input that turns
    clause: str
    text: str
    varied: str | None  # None for an automatic margin, whose `turn` is the other side of its comparison
    present: Json
    turn: Json


class ChangeJson(TypedDict):
    input: str
    title: str
    nature: str | None
    present: Json
    value: Json
    text: str
    set: str


class ObstacleJson(TypedDict):
    id: str
    title: str
    clause: str
    nature: str | None  # of the least free input among the changes; None if one is unmarked, or none was found
    changes: list[ChangeJson]
    verdict: str | None  # with these changes alone
    also_fails: list[str]  # titles of the rules that then fail, and did not before
    leaves_open: list[str]  # and of those that then cannot be decided
    advice: str | None  # the pack's own, such as to justify a run


class Together(TypedDict):
    set: list[str]
    verdict: str
    credits: float | None  # the total that can then be credited; None if it is unknown, or the pack has no credits
    new_findings: int  # the CARs and CLs that are then open, and were not before


class ObstaclesJson(TypedDict):
    rules: list[ObstacleJson]
    together: Together | None
    ran_out: bool  # the search stopped at its budget of steps, so there may be other remedies
