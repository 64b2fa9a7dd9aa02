"""A flow chart as PNG pictures, each of which fits a page."""

from PIL import Image, ImageDraw

from cdmrules.reports.document import FlowChart
from cdmrules.reports.writers.drawing import as_png, fitting_font
from cdmrules.reports.writers.flow.colours import FRAME, IDLE, PATH, colours_of
from cdmrules.reports.writers.flow.layout import FONT, WIDTH, Drawing, Line, Point, Shape, lay_out

SCALE = 2
PAGE_HEIGHT = 1040  # in the layout's units: an A4 page, less its margins and a caption
_MOST_PAGES = 12


def as_pictures(chart: FlowChart, page_height: float = PAGE_HEIGHT) -> list[bytes]:
    """None for a chart so long that nobody would read it as a picture."""
    drawing = lay_out(chart)
    pages = _pages(drawing, page_height)
    return [_Page(top, foot, bool(chart.summary)).png(drawing) for top, foot in pages if len(pages) <= _MOST_PAGES]


def _pages(drawing: Drawing, page_height: float) -> list[tuple[float, float]]:
    pages, top, last = [], 0.0, 0.0
    for cut in [*drawing.cuts, drawing.height]:
        if cut - top > page_height and last > top:
            pages.append((top, last))
            top = last
        last = cut
    return [*pages, (top, drawing.height)]


class _Page:
    def __init__(self, top: float, foot: float, has_path: bool) -> None:
        self.top, self.foot, self.has_path = top, foot, has_path
        self.image = Image.new("RGB", (WIDTH * SCALE, round((foot - top) * SCALE)), "white")
        self.pen = ImageDraw.Draw(self.image)

    def png(self, drawing: Drawing) -> bytes:
        for x, y, width, height, title in drawing.frames:
            self.pen.rounded_rectangle(self._at([(x, y), (x + width, y + height)]), 10, outline=IDLE)
            self._text(title, (x + width - 10, y + 17), "rs", FRAME, True, WIDTH * 0.6)
        for line in drawing.lines:
            self._line(line)
        for shape in (shape for shape in drawing.shapes if self.top <= shape.middle <= self.foot):
            self._shape(shape)
        return as_png(self.image)

    def _at(self, points: list[Point]) -> list[Point]:
        return [(x * SCALE, (y - self.top) * SCALE) for x, y in points]

    def _text(self, text: str, point: Point, anchor: str, ink: str, bold: bool, room: float) -> None:
        """Draws text, and shrinks it to fit if the font is wider than the layout expects."""
        self.pen.text(self._at([point])[0], text, ink, fitting_font(text, bold, FONT * SCALE, room * SCALE), anchor)

    def _line(self, line: Line) -> None:
        ink = PATH if line.taken or not self.has_path else IDLE
        self.pen.line(self._at(line.points), ink, 5 if line.taken else 2, "curve")
        self.pen.polygon(self._at(line.head), ink)
        if line.label:
            self._text(line.label, line.label_at, "ls", PATH if line.taken else FRAME, line.taken, 40)

    def _shape(self, shape: Shape) -> None:
        (paper, edge, ink), weight = colours_of(shape.state, self.has_path), 4 if shape.state else 2
        corners = self._at([(shape.x, shape.y), (shape.x + shape.width, shape.y + shape.height)])
        if shape.form == "question":
            outline = self._at(shape.outline)
            self.pen.polygon(outline, paper)
            self.pen.line([*outline, *outline[:2]], edge, weight, "curve")
        else:
            self.pen.rounded_rectangle(corners, 26 if shape.form == "end" else 4, paper, edge, weight)
        for at, (text, bold) in enumerate(shape.lines):
            self._text(text, (shape.x + shape.width / 2, shape.baseline(at)), "ms", ink, bold, shape.width - 10)
