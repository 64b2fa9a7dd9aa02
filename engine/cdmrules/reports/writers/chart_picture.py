"""A bar chart as a PNG picture, laid out as on the page."""

import textwrap

from PIL import Image, ImageDraw

from cdmrules.common.text import printable
from cdmrules.reports.document import Chart
from cdmrules.reports.writers.chart_layout import HEIGHT, LEFT, TOP, WIDTH, lay_out
from cdmrules.reports.writers.drawing import as_png, fitting_font, font

COLOURS = ("#1f3a5f", "#4f9bd1", "#e08a1e", "#6b8e4e", "#8e5a9e", "#8c959f")
_SCALE, _FONT, _LINE, _INK = 2, 12, 16, "#3d444d"


def as_picture(chart: Chart) -> bytes:
    plot = lay_out(chart)
    room = WIDTH / len(plot.labels) - 4
    labels = [(x, _lines(text, room)) for x, text in plot.labels]
    key_top = TOP + HEIGHT + _LINE * (max(len(lines) for _, lines in labels) + 1.5)
    key = _key(list(chart.series), key_top)
    image = Image.new("RGB", ((LEFT + WIDTH + 10) * _SCALE, round((key[-1][1] + 8) * _SCALE)), "white")
    pen = ImageDraw.Draw(image)

    def write(text: str, x: float, y: float, anchor: str, room: float) -> None:
        text = printable(" ".join(text.split()))
        pen.text((x * _SCALE, y * _SCALE), text, _INK, fitting_font(text, False, _FONT * _SCALE, room * _SCALE), anchor)

    def fill(x: float, y: float, width: float, height: float, colour: str) -> None:
        pen.rectangle([edge * _SCALE for edge in (x, y, x + max(width, 0), y + height)], colour)

    for y, text in plot.ticks:
        fill(LEFT, y, WIDTH, 0, "#c4ccd4")
        write(text, LEFT - 4, y + 4, "rs", LEFT - 6)
    for bar in plot.bars:
        if bar.unknown:
            write("?", bar.x + bar.width / 2, bar.y - 4, "ms", room)
        elif bar.height:
            fill(bar.x, bar.y, bar.width, bar.height, COLOURS[bar.series % len(COLOURS)])
    for x, lines in labels:
        for number, line in enumerate(lines, 1):
            write(line, x, TOP + HEIGHT + _LINE * number, "ms", room)
    for number, (x, y, name) in enumerate(key):
        fill(x, y - 9, 10, 10, COLOURS[number % len(COLOURS)])
        write(name, x + 15, y, "ls", WIDTH - 15)
    return as_png(image)


def _lines(label: str, room: float) -> list[str]:
    return textwrap.wrap(label, max(int(room / 6), 4), break_long_words=False, max_lines=4, placeholder="…")


def _key(names: list[str], top: float) -> list[tuple[float, float, str]]:
    """Where each series is named, line by line."""
    places, x, y = [], float(LEFT), top
    for name in names:
        width = 32 + font(False, _FONT * _SCALE).getlength(name) / _SCALE
        if x > LEFT and x + width > LEFT + WIDTH:
            x, y = LEFT, y + _LINE
        places.append((x, y, name))
        x += width
    return places
