"""The colours of a chart, which are the same in every format. Weight and words say the same without them."""

from typing import NamedTuple


class Colours(NamedTuple):
    paper: str
    edge: str
    ink: str


PATH, IDLE, FRAME = "#1f3a5f", "#8c959f", "#57606a"
_BY_STATE = {
    "pass": Colours("#e3f3e2", "#1b6e20", "#1b1f24"),
    "fail": Colours("#fbe4e2", "#b3261e", "#1b1f24"),
    "unknown": Colours("#fdf3d0", "#7a4f00", "#1b1f24"),
    "taken": Colours("#e4eef8", PATH, "#1b1f24"),
    "not_applicable": Colours("#f1f3f5", PATH, FRAME),
}


def colours_of(state: str, has_path: bool) -> Colours:
    return _BY_STATE.get(state, Colours("#ffffff", IDLE, FRAME) if has_path else Colours("#f6f8fa", PATH, "#1b1f24"))
