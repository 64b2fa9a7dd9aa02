"""What settles each column's ambiguous values: its decimal mark, its order of day and month, and its unit."""

import re
from collections.abc import Mapping, Sequence
from itertools import islice

from cdmrules.inputs.files.cells import GridCell
from cdmrules.inputs.layout.headers import Header
from cdmrules.inputs.layout.options import FileOptions
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.parsing.dates import day_comes_first
from cdmrules.inputs.parsing.numerals import Style, marks_in

_ISO = re.compile(r"\d{4}-")


def styles_of_file(
    columns: Mapping[str, Sequence[GridCell]],
    header: Header,
    vocabulary: Vocabulary,
    options: FileOptions,
    delimiter: str,
) -> dict[str, Style]:
    """What the case states comes first, then what a column proves, then what the rest of the file does."""
    stated, numeric = options.conventions, vocabulary.numeric
    marks = {column: sampled_marks(columns[column]) for column in numeric & columns.keys()}
    in_file = {mark for own in marks.values() for mark in own}
    styles = {}
    for column, own_unit, _ in header.headings.values():
        decimal = stated.get("decimal") or decimal_mark(marks.get(column) or in_file, delimiter)
        day_first = stated.get("dates")
        if day_first is None and column not in numeric:
            day_first = _date_order(columns[column])
        unit = vocabulary.units.reworded(str(options.units.get(column, own_unit)), stated.get("unit_words", {}))
        # A row of units marks "none stated" with a dash.
        styles[column] = Style(
            decimal, "decimal" in stated, day_first, "" if unit == "-" else unit, options.answers.times.get(column, 1)
        )
    return styles


def decimal_mark(proven: set[str], delimiter: str) -> str:
    """Semicolons suggest decimal commas, so between them even a point is in doubt."""
    if len(proven) == 1:
        return next(iter(proven))
    return "?" if proven or delimiter == ";" else ""


def sampled_marks(cells: Sequence[GridCell]) -> set[str]:
    """The decimal marks of the first cells, and of the first with a comma, which may lie far down."""
    with_comma = {cell for cell in set(cells) if isinstance(cell, str) and "," in cell}
    later = islice(filter(with_comma.__contains__, cells), 500) if with_comma else ()
    return marks_in({*cells[:200], *later})


def _date_order(cells: Sequence[GridCell]) -> bool | None:
    return None if cells and _ISO.match(str(cells[0])) else day_comes_first(map(str, set(cells)))
