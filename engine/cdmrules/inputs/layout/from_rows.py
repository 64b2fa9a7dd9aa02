"""Rows written in YAML become a sheet."""

from collections.abc import Iterable

from cdmrules.common.problems import Faults, suggest
from cdmrules.common.text import excerpt, fold
from cdmrules.common.yamlfile import Map, Yaml
from cdmrules.inputs.case import Case
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.conventions import typed_style
from cdmrules.inputs.parsing.dates import day_comes_first
from cdmrules.inputs.parsing.numerals import Style, marks_in

_SPLIT_NUMBER = 'A comma splits a number here: write 1.5, or "1,5" in quotes.'


def sheet_from_rows(name: str, rows: list[Map], known: list[str], case: Case, faults: Faults) -> Sheet:
    cells: dict[str, list[Yaml]] = {}
    by_fold = {fold(column): column for column in known}
    for index, row in enumerate(rows):
        for key, value in row.items():
            column = key if key in known else by_fold.get(fold(key))
            if column is None:
                remedy = _SPLIT_NUMBER if value is None and key[:1].isdigit() else suggest(key, known)
                faults.add(key.place, f"{name}: '{excerpt(key)}' is not a known column.", remedy)
            elif cells.setdefault(str(column), [None] * len(rows))[index] is not None:
                faults.add(key.place, f"{name}: '{column}' is given twice in this row.", "Keep one.")
            else:
                cells[column][index] = value
    stated = typed_style(case.conventions)
    styles = {column: style_of_typed(written, stated) for column, written in cells.items()}
    return Sheet(rows[0].place, [row.place.line for row in rows], dict(cells), styles, conventions=case.conventions)


def style_of_typed(written: Iterable[Yaml], stated: Style) -> Style:
    """The style of a column of rows that are typed into a case."""
    texts = [text for text in written if isinstance(text, str)]
    if not any("," in text or "/" in text or "-" in text[:3] for text in texts):
        return stated
    marks = marks_in(texts)
    day_first = day_comes_first(texts) if stated.day_first is None else stated.day_first
    return Style(stated.decimal or (marks.pop() if len(marks) == 1 else ""), day_first=day_first)
