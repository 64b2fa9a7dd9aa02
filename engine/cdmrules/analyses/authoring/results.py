"""The shape of the JSON of `check`."""

from typing import TypedDict


class CheckedPack(TypedDict):
    id: str
    tests: int
    failures: list[str]
