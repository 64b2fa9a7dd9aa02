"""A flow chart for the terminal: numbered boxes down a line, with their branches to the right."""

from collections.abc import Iterator
from typing import NamedTuple

from cdmrules.reports.document import TONES, FlowArrow, FlowBox, FlowChart

_TAGS = {"pass": "yes", "fail": "NO", "unknown": "???", "not_applicable": "n/a", "taken": "*"}


class Row(NamedTuple):
    """Text to be wrapped, after `first` on its first line and `rest` on the others."""

    text: str
    tone: str
    first: str
    rest: str


def rows_of(chart: FlowChart, unicode: bool) -> Iterator[Row]:
    pipe, tee, arrow = ("│", "├─", "─►") if unicode else ("|", "+-", "->")
    numbers = {at: number for number, at in enumerate((at for at, b in enumerate(chart.boxes) if not b.aside), 1)}
    leaving: dict[int, list[FlowArrow]] = {}
    for own in chart.arrows:
        leaving.setdefault(own.source, []).append(own)
    frames: tuple[str, ...] = ()
    margin = " " * 6 * bool(chart.summary)
    below = f"{margin}  {pipe}  "
    for at, number in numbers.items():
        box = chart.boxes[at]
        if box.frames != frames:
            frames = box.frames
            yield Row(f"[{' / '.join(frames) or 'Main chart'}]", "note", below, below)
        yield Row(box.text, "lead", f"{_tag(box):<{len(margin)}}{number:>3}  ", below)
        yield from (Row(fact, TONES.get(box.state, ""), below, below) for fact in box.facts)
        for way in sorted(leaving.get(at, []), key=lambda way: numbers.get(way.target) == number + 1):
            target, mark = chart.boxes[way.target], (" =>" if way.taken else "").ljust(len(margin))
            if target.aside:
                onward = "".join(f", then {numbers[after.target]}" for after in leaving.get(way.target, []))
                yield Row(
                    target.text + onward,
                    TONES.get(target.state, ""),
                    f"{mark}  {tee} {way.label} {arrow} ",
                    below + " " * 7,
                )
            elif numbers[way.target] != number + 1:
                yield Row(
                    f"go to {numbers[way.target]}", "", f"{mark}  {tee}{way.label and f' {way.label} '}{arrow} ", below
                )
            else:
                yield Row(way.label or " ", "note", f"{mark}  {pipe}  ", below)
    sources = {source for figure in chart.figures for source in figure.uses}
    for at in (at for at in range(len(chart.figures)) if at not in sources):
        yield from _figure_rows(chart, at, f"{margin}     ", "", set())


def _tag(box: FlowBox) -> str:
    return "*" if box.shape == "end" and box.state == "pass" else _TAGS.get(box.state, "")


def _figure_rows(chart: FlowChart, at: int, indent: str, lead: str, seen: set[int]) -> Iterator[Row]:
    figure = chart.figures[at]
    yield Row(figure.title + (figure.value and f": {figure.value}"), "", indent + lead, indent + " " * len(lead))
    if at not in seen:
        seen.add(at)
        for source in figure.uses:
            yield from _figure_rows(chart, source, (indent + " " * len(lead))[:40], "<- ", seen)
