"""Widths for cases that are to stay side by side in one table."""

from rich.cells import cell_len

from cdmrules.reports.document import Table
from cdmrules.reports.writers.terminal_layout import GUTTER

_SHORT_LABEL = 4  # a year stays on its line
_ROOMY_COLUMN = 20
_LONG_WORD = 14


def _longest_word(texts: list[str]) -> int:
    return max((cell_len(word) for text in texts for word in text.split()), default=1)


def side_by_side(table: Table, width: int) -> tuple[dict[int, int], bool] | None:
    """The widths, and whether long labels need a line of their own. None if even that is too wide."""
    labels, *columns = ([row[at] for row in table.rows] for at in range(len(table.headings)))
    names, room = table.headings[1:], width - GUTTER * len(columns)
    least = [_longest_word(cells) for cells in columns]
    whole_words = [max(own, min(_longest_word([name]), _LONG_WORD)) for own, name in zip(least, names, strict=True)]
    is_stacked = _longest_word(labels) + sum(whole_words) > room
    widths = [_SHORT_LABEL, *least] if is_stacked else [_longest_word(labels), *whole_words]
    if sum(widths) > room:
        return None
    label = widths[0] if is_stacked else max(map(cell_len, labels))
    whole_cells = [max(map(cell_len, cells)) for cells in columns]
    whole_names = [min(cell_len(name), _ROOMY_COLUMN) for name in names]
    for wanted in ([min(label, _ROOMY_COLUMN), *whole_words], [0, *whole_cells], [label, *whole_names]):
        while sum(widths) < room and (short := [at for at, own in enumerate(widths) if own < wanted[at]]):
            widths[min(short, key=lambda at: wanted[at] - widths[at])] += 1
    return dict(enumerate(widths)), is_stacked
