"""Fitting text and tables to a terminal's width, without ever cutting a figure."""

import re
from typing import NamedTuple

from rich.cells import cell_len, chop_cells

from cdmrules.common.text import printable
from cdmrules.reports.document import Table

GUTTER = 2
_LONGEST_WHOLE_WORD = 34
_NARROWEST_TEXT = 8


class Measure(NamedTuple):
    """The room that a column needs."""

    natural: int  # for no cell to wrap
    least: int  # for no word or figure to break
    heading: int  # for its heading not to wrap
    numeric: bool


def wrap(text: str, width: int) -> list[str]:
    text = printable(text)
    if "\n" not in text and cell_len(text) <= width:
        return [text]
    lines = [""]
    for word in text.split():
        parts = re.split(r"(?<=\.)(?=[^\W\d]|\d{4})", word) if cell_len(word) > width else [word]  # a long path
        for index, piece in enumerate(piece for part in parts for piece in chop_cells(part, width)):
            gap = " " if lines[-1] and not index else ""
            if lines[-1] and cell_len(lines[-1] + gap + piece) > width:
                lines.append(piece)
            else:
                lines[-1] += gap + piece
    return lines


def measure(table: Table, column: int) -> Measure:
    heading, cells = table.headings[column], [row[column] for row in table.rows]
    heading_word = max(map(cell_len, heading.split()), default=0)
    natural = max(heading_word, *map(cell_len, cells), 1)
    if table.is_numeric(column):
        return Measure(natural, natural, cell_len(heading), True)
    longest_word = max(heading_word, *(cell_len(word) for cell in cells for word in cell.split()), 1)
    return Measure(natural, min(longest_word, _LONGEST_WHOLE_WORD), cell_len(heading), False)


def panels(measures: list[Measure], width: int) -> list[list[int]]:
    """The columns that stand side by side. Those that do not fit continue below, with the first repeated."""
    groups = [[0]]
    for column in range(1, len(measures)):
        if len(groups[-1]) > 1 and _span([measures[c].least for c in [*groups[-1], column]]) > width:
            groups.append([0])
        groups[-1].append(column)
    return groups


def fit(measures: list[Measure], panel: list[int], width: int) -> dict[int, int]:
    """The width of each column of a panel. The widest gives way first, and words break only as a last resort."""
    fitted = {column: measures[column].natural for column in panel}
    while _span(list(fitted.values())) > width:
        wrapping = [c for c in panel if fitted[c] > measures[c].least]
        shrinkable = wrapping or [c for c in panel if not measures[c].numeric and fitted[c] > _NARROWEST_TEXT]
        if not shrinkable:
            break
        widest = max(shrinkable, key=fitted.__getitem__)
        fitted[widest] = min(fitted[widest] - 1, width)
    roomy = {column: max(fitted[column], measures[column].heading) for column in panel}
    return roomy if _span(list(roomy.values())) <= width else fitted


def _span(widths: list[int]) -> int:
    return sum(widths) + GUTTER * (len(widths) - 1)
