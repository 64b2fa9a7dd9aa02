"""Where a flow chart's boxes and arrows go.

Questions stand in one column, with their exits beside them. An arrow that skips boxes runs down a lane at one side and
joins in the gap above its target, so none can cross a box.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from cdmrules.reports.document import FlowArrow, FlowBox, FlowChart
from cdmrules.reports.writers.terminal_layout import wrap

WIDTH, FONT, LINE = 780, 13, 16
_LETTER = 6.9  # wider than the mean letter of Arial, bold or not
_LEFT, _COLUMN, _SIDE, _SIDE_WIDTH = 64, 400, 516, 196
_MIDDLE = _LEFT + _COLUMN // 2
_GAP, _JOIN, _LANE, _LANES = 34, 13, 9, 5
Point = tuple[float, float]


class Shape(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    form: str
    state: str
    name: str
    lines: list[tuple[str, bool]]  # each with whether it is bold

    @property
    def middle(self) -> float:
        return self.y + self.height / 2

    @property
    def outline(self) -> list[Point]:
        """A question has pointed ends, in place of a diamond that its text would not fit."""
        left, right, top, foot = self.x, self.x + self.width, self.y, self.y + self.height
        ends = [(left + 12, top), (right - 12, top), (right, self.middle), (right - 12, foot), (left + 12, foot)]
        return [*ends, (left, self.middle)]

    def baseline(self, line: int) -> float:
        return self.middle + LINE * (line - len(self.lines) / 2) + 12


class Line(NamedTuple):
    points: list[Point]
    taken: bool
    label: str = ""
    label_at: Point = (0, 0)

    @property
    def head(self) -> list[Point]:
        (x0, y0), (x, y) = self.points[-2:]
        return (
            [(x, y), (x - 4, y - 7), (x + 4, y - 7)] if x == x0 and y > y0 else [(x, y), (x - 7, y - 4), (x - 7, y + 4)]
        )


class Frame(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    title: str


@dataclass
class Drawing:
    shapes: list[Shape] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    frames: list[Frame] = field(default_factory=list)
    cuts: list[float] = field(default_factory=list)  # the heights at which a page may end
    height: float = 0


def lay_out(chart: FlowChart) -> Drawing:
    drawing = Drawing()
    _stack(chart.boxes, drawing)
    lanes = _Lanes()
    by_reach = sorted(chart.arrows, key=lambda arrow: arrow.target - arrow.source)
    drawing.lines = [_route(arrow, chart, drawing.shapes, lanes) for arrow in by_reach]
    if chart.figures:
        _add_figures(chart, drawing)
    drawing.lines.sort(key=lambda line: line.taken)
    return drawing


def _lines(text: str, facts: list[str], width: float) -> list[tuple[str, bool]]:
    room = max(int((width - 26) / _LETTER), 6)
    return [(line, True) for line in wrap(text, room)] + [
        (line, False) for fact in facts for line in wrap(fact, room + room // 8)
    ]


def _shape(box: FlowBox) -> Shape:
    x, width = (_SIDE, _SIDE_WIDTH) if box.aside else (_LEFT, _COLUMN)
    lines = _lines(box.text, box.facts, width)
    return Shape(x, 0, width, LINE * len(lines) + 12, box.shape, box.state, box.name, lines)


def _stack(boxes: list[FlowBox], drawing: Drawing) -> None:
    y: float = 10
    opened: list[tuple[str, float]] = []
    for at, box in enumerate(boxes):
        if box.aside:
            continue
        while tuple(title for title, _ in opened) != box.frames[: len(opened)]:
            title, top = opened.pop()
            inset = 4 + 5 * len(opened)
            drawing.frames.append(Frame(inset, top, WIDTH - 2 * inset, y - 14 - top, title))
            y += 10
        drawing.cuts.append(y - _JOIN - 3)
        for title in box.frames[len(opened) :]:
            opened.append((title, y - 12))
            y += 28
        row = [_shape(box), *(_shape(other) for other in boxes[at + 1 : at + 2] if other.aside)]
        height = max(shape.height for shape in row)
        drawing.shapes += [shape._replace(y=y + (height - shape.height) / 2) for shape in row]
        y += height + _GAP
    drawing.height = y - _GAP + 10


class _Lanes:
    """Arrows to one target share a lane, and those that overlap on their way to others do not."""

    def __init__(self) -> None:
        self.used: list[tuple[bool, int, FlowArrow]] = []

    def x_of(self, arrow: FlowArrow, right: bool) -> float:
        busy = {
            lane
            for side, lane, other in self.used
            if side == right
            and other.target != arrow.target
            and other.source < arrow.target
            and arrow.source < other.target
        }
        lane = next((lane for lane in range(_LANES) if lane not in busy), _LANES - 1)
        self.used.append((right, lane, arrow))
        return _SIDE + _SIDE_WIDTH + 12 + lane * _LANE if right else _LEFT - 24 - lane * (_LANE - 3)


def _route(arrow: FlowArrow, chart: FlowChart, shapes: list[Shape], lanes: _Lanes) -> Line:
    start, end, boxes = shapes[arrow.source], shapes[arrow.target], chart.boxes
    right_edge, foot = start.x + start.width, start.y + start.height
    if boxes[arrow.target].aside:
        return Line(
            [(right_edge, start.middle), (end.x, end.middle)],
            arrow.taken,
            arrow.label,
            (right_edge + 10, start.middle - 5),
        )
    is_next = all(box.aside for box in boxes[arrow.source + 1 : arrow.target])
    if is_next and not boxes[arrow.source].aside:
        return Line([(_MIDDLE, foot), (_MIDDLE, end.y)], arrow.taken, arrow.label, (_MIDDLE + 7, foot + 13))
    right = boxes[arrow.source].aside or (arrow.label == "yes" and not boxes[arrow.source + 1].aside)
    x, join = lanes.x_of(arrow, right), end.y - _JOIN
    points = [
        (right_edge if right else start.x, start.middle),
        (x, start.middle),
        (x, join),
        (_MIDDLE, join),
        (_MIDDLE, end.y),
    ]
    return Line(points, arrow.taken, arrow.label, (right_edge + 10 if right else start.x - 22, start.middle - 5))


def _add_figures(chart: FlowChart, drawing: Drawing) -> None:
    """From left to right, each figure level with the middle of those that flow into it."""
    figures, top = chart.figures, drawing.height + 20
    columns, rows = _places(chart)
    count = max(columns.values()) + 1
    step = (WIDTH - 20) / max(count, 3)
    left, width = (
        20 + (WIDTH - 20 - step * count) / 2 * (count > 1) + (count == 1) * (_MIDDLE - 20 - step / 2 + 12),
        step - 24,
    )
    texts = [_lines(figure.title, [figure.value] if figure.value else [], width + 14) for figure in figures]
    pitch = LINE * max(map(len, texts)) + 22
    reached, boxes = chart.boxes[-1].state == "pass", []
    for at, (figure, lines) in enumerate(zip(figures, texts, strict=True)):
        height, x = LINE * len(lines) + 12, left + step * (count - 1 - columns[at])
        y = top + 26 + pitch * (rows[at] + 0.5) - height / 2
        boxes.append(Shape(x, y, width, height, "outcome", "taken" if reached else "", figure.name, lines))
    for figure, end in zip(figures, boxes, strict=True):
        for start in (boxes[at] for at in figure.uses):
            bend = end.x - 14
            points = [(start.x + width, start.middle), (bend, start.middle), (bend, end.middle), (end.x, end.middle)]
            drawing.lines.append(Line(points, reached))
    depth = 32 + pitch * (max(rows.values()) + 1)
    drawing.frames.append(Frame(4, top, WIDTH - 8, depth, "Figures"))
    drawing.lines.append(Line([(_MIDDLE, drawing.height - 10), (_MIDDLE, top)], reached))
    drawing.cuts.append(top - 10)
    drawing.shapes += boxes
    drawing.height = top + depth + 6


def _places(chart: FlowChart) -> tuple[dict[int, int], dict[int, float]]:
    """Each figure's distance from the last, and its row."""
    columns: dict[int, int] = {}
    rows: dict[int, float] = {}
    leaves: list[int] = []

    def place(at: int, column: int) -> None:
        fresh = [below for below in chart.figures[at].uses if below not in columns]
        columns[at] = column
        for below in chart.figures[at].uses:
            if columns.get(below, -1) <= column:
                place(below, column + 1)
        if at not in rows:
            leaves.extend([] if fresh else [at])
            rows[at] = sum(rows[below] for below in fresh) / len(fresh) if fresh else len(leaves) - 1

    sources = {below for figure in chart.figures for below in figure.uses}
    for at in (at for at in range(len(chart.figures)) if at not in sources):
        place(at, 0)
    return columns, rows
