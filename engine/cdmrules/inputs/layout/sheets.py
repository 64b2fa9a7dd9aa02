"""A table as columns of written cells, whether it came from YAML rows or from a file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from cdmrules.common.problems import Faults, Place, fault, suggest
from cdmrules.common.text import excerpt, fold, listed
from cdmrules.common.yamlfile import Map, Text
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.grids import WORKBOOKS, Grid, read_delimited
from cdmrules.inputs.files.workbooks import Broken, Workbook, broken_cell
from cdmrules.inputs.layout.headers import Header, Heading, Vocabulary, find_header, years_across
from cdmrules.inputs.writing.dates import day_comes_first
from cdmrules.inputs.writing.numerals import Style, marks_in

READING = {
    "decimal": {"point": ".", "comma": ","},
    "dates": {"day_first": True, "month_first": False},
    "encoding": None,
}
FILE_KEYS = ("file", "sheet", "columns", "units", "fill", "source", *READING)
_TOTAL = re.compile(
    r"(\d{4} )?((grand|sub|annual|year|yearly|plant|overall)[ -]?)?"
    r"(totals?|totally|sum|average|mean|итого|всего|gesamt|summe|totale)"
    r"( (for|of|all|in|по|за)\b.*| \d{4}| ?\(.*\))?:?",
    re.I,
)
_ISO = re.compile(r"\d{4}-")
_MEAN = re.compile("average|mean", re.I)
_REMARK = re.compile(r"[*†‡#¹²³]|\(?\w\)|(source|note|notes|exported|generated|printed|page|end of)\b", re.I)


@dataclass
class Sheet:
    place: Place
    lines: Sequence[int]
    cells: dict[str, Sequence[Any]]
    styles: dict[str, Style]
    totals: list[tuple[int, dict[str, str]]] = field(default_factory=list)  # line, and cells by column
    headings: dict[str, str] = field(default_factory=dict)
    source: str = ""

    def place_of(self, index: int) -> Place:
        return self.place._replace(line=self.lines[index])


def check_reading(settings: Any, faults: Faults) -> dict[str, Any]:
    result = {}
    for key, choices in READING.items():
        if (word := settings.get(key)) is None:
            continue
        word = {".": "point", ",": "comma"}.get(word, word) if isinstance(word, Text) else word
        if not isinstance(word, str) or (isinstance(choices, dict) and word not in choices):
            remedy = suggest(str(word), choices) if isinstance(choices, dict) else "Use a name such as cp1251."
            faults.add(settings[key].place, f"'{excerpt(word)}' is not a setting of '{key}'.", remedy)
        else:
            result[key] = choices[word] if isinstance(choices, dict) else str(word)
    return result


def typed_style(reading: dict[str, Any]) -> Style:
    """For values typed into a case, where 1.234 is a number by YAML's own rules."""
    return Style(reading.get("decimal", ""), False, reading.get("dates"))


def sheet_from_rows(name: str, rows: list[Map], known: list[str], case: Case, faults: Faults) -> Sheet:
    cells: dict[str, list[Any]] = {}
    by_fold = {fold(column): column for column in known}
    for index, row in enumerate(rows):
        for key, value in row.items():
            column = key if key in known else by_fold.get(fold(key))
            if column is None:
                split = value is None and key[:1].isdigit()
                remedy = (
                    'A comma splits a number here: write 1.5, or "1,5" in quotes.' if split else suggest(key, known)
                )
                faults.add(key.place, f"{name}: '{excerpt(key)}' is not a known column.", remedy)
            elif cells.setdefault(str(column), [None] * len(rows))[index] is not None:
                faults.add(key.place, f"{name}: '{column}' is given twice in this row.", "Keep one.")
            else:
                cells[column][index] = value
    base, styles = typed_style(case.reading), {}
    for column, written in cells.items():
        texts = [cell for cell in written if isinstance(cell, str)]
        styles[column] = base
        if any("," in text or "/" in text or "-" in text[:3] for text in texts):
            marks = marks_in(texts)
            order = day_comes_first(texts) if base.day_first is None else base.day_first
            styles[column] = Style(base.decimal or (marks.pop() if len(marks) == 1 else ""), day_first=order)
    return Sheet(rows[0].place, [row.place.line for row in rows], dict(cells), styles)


def resolve(case: Case, written: Any, place: Place) -> Path:
    if not isinstance(written, Text):
        raise fault(place, "the name of a file is needed here.", "Write it like: file: monitoring.csv")
    return case.path.parent / written.replace("\\", "/")


def sheet_from_file(name: str, spec: Map, vocabulary: Vocabulary, labels: list[str], case: Case) -> Sheet:
    """`labels` are the columns that name a row."""
    faults = Faults()
    for key in spec.keys() - FILE_KEYS:
        faults.add(key.place, f"{name}: '{key}' is not a setting of a file.", suggest(key, FILE_KEYS))
    reading = case.reading | check_reading(spec, faults)
    columns = list(dict.fromkeys(vocabulary.names.values()))
    own = {part: _by_column(name, spec, part, columns, faults) for part in ("columns", "units", "fill")}
    faults.stop_if_any()
    vocabulary.mapped = {fold(heading): column for column, heading in own["columns"].items()}
    path = resolve(case, spec["file"], spec.place)
    grid = _open(path, name, spec, reading.get("encoding", ""), vocabulary)
    case.files.append(path)
    header = find_header(grid.head, vocabulary)
    if "year" in labels and not any(h.column in ("year", "date", "month") for h in header.headings.values()):
        grid, header = _turn(grid, vocabulary, labels, case) or (grid, header)
    if not header.score:
        raise fault(
            grid.place, f"no row of this file names a column of '{name}'.", f"Its columns are {listed(columns, 14)}."
        )
    sheet = _columns(grid, header, labels)
    for column, heading in own["columns"].items():
        if column not in sheet.cells:
            faults.add(heading.place, f"'{heading}' is not a heading in {path.name}.", suggest(heading, header.texts))
    _style(sheet, grid, header, reading, own["units"], vocabulary, faults)
    faults.stop_if_any()
    for column, value in own["fill"].items():
        sheet.cells[column] = [cell.strip() or value for cell in sheet.cells.get(column, [""] * len(sheet.lines))]
        sheet.styles.setdefault(column, typed_style(reading))
    sheet.source = str(spec.get("source") or "")
    if skipped := [text for index, text in enumerate(header.texts) if text and index not in header.headings]:
        case.note(
            "note",
            "reading",
            f"{grid.place.short}: columns that '{name}' does not use were skipped: {listed(skipped)}.",
        )
    if grid.assumed_encoding:
        case.note("note", "reading", f"{path.name} is not UTF-8, and was read as cp1252. 'encoding:' sets another.")
    return sheet


def _by_column(name: str, spec: Map, part: str, columns: list[str], faults: Faults) -> dict[str, Text]:
    entries, result = spec.get(part) or Map(), {}
    if not isinstance(entries, Map) or not all(isinstance(value, Text) for value in entries.values()):
        faults.add(spec.place, f"{name}: '{part}' has the wrong form.", f"Write it like {part}: {{{columns[0]}: ...}}.")
        return {}
    for column, value in entries.items():
        if part == "columns" and column not in columns and value in columns:
            column, value = value, column
        if column not in columns:
            faults.add(column.place, f"{name}: '{column}' is not a known column.", suggest(column, columns))
        result[str(column)] = value
    return result


def sheet_title(table: str) -> str:
    """A sheet's name has at most 31 characters."""
    while len(table) > 31 and "." in table:
        table = table.partition(".")[2]
    return table[:31]


def _open(path: Path, name: str, spec: Map, encoding: str, vocabulary: Vocabulary) -> Grid:
    def score(rows: list[list[str]]) -> int:
        across = years_across(rows)
        return max(find_header(rows, vocabulary).score, len(across[1]) + 1 if across else 0)

    if path.suffix.lower() not in WORKBOOKS:
        return read_delimited(path, spec.place, encoding, score)
    book = Workbook(path, spec.place)
    wanted = str(spec.get("sheet") or sheet_title(name))
    named = [title for title in book.names if title == wanted] or [t for t in book.names if fold(t) == fold(wanted)]
    if spec.get("sheet") and not named:
        raise fault(spec.place, f"{path.name} has no sheet '{wanted}'.", suggest(wanted, book.names))
    grids = [book.grid(title) for title in named[:1] or book.names]
    fitting = [grid for grid in grids if score(grid.head) > 1] or grids[:1]
    if len(fitting) != 1:
        titles = listed(grid.place.sheet for grid in fitting)
        raise fault(spec.place, f"{path.name} has several sheets that could hold '{name}': {titles}.", "Add 'sheet:'.")
    return fitting[0]


def _turn(grid: Grid, vocabulary: Vocabulary, labels: list[str], case: Case) -> tuple[Grid, Header] | None:
    """Rewrites a grid that has years across the columns as one with a row for each year."""
    across = years_across(grid.head)
    if across is None:
        return None
    top, years = across
    side = grid.head[top][: min(years)]
    keys = {at: h.column for at, text in enumerate(side) if (h := vocabulary.match(text)) and h.column in labels}
    keys = {at: column for at, column in keys.items() if column != "year"}
    unit_at = next((at for at, text in enumerate(grid.head[top]) if fold(text) in ("unit", "units")), None)
    found: dict[str, Heading] = {}
    turned: dict[tuple[str, ...], dict[str, str]] = {}
    lines: dict[tuple[str, ...], int] = {}
    for row, line in zip(grid.rows[top + 1 :], grid.lines[top + 1 :], strict=False):
        unit = row[unit_at] if unit_at is not None else ""
        names = [row[at] for at in range(len(side)) if at not in keys and at != unit_at and row[at].strip()]
        heading = next((h for text in names if (h := vocabulary.match(text))), None)
        if heading is None:
            if names and any(row[at].strip() for at in years):
                case.note("note", "reading", f"{grid.place.short}: the row '{excerpt(names[0])}' was skipped.")
            continue
        heading = heading._replace(
            unit=unit.strip() if unit.strip() and heading.column in vocabulary.numeric else heading.unit
        )
        for at, year in years.items():
            key = (year, *(row[k] for k in keys))
            if (
                heading.column in turned.setdefault(key, {})
                or found.setdefault(heading.column, heading).unit != heading.unit
            ):
                cause = f"'{heading.text}' is given twice, or in two units."
                raise fault(grid.place._replace(line=line), cause, "Keep one row for each parameter, in one unit.")
            turned[key][heading.column] = row[at]
            lines.setdefault(key, line)
    if not found:
        return None
    headings = [Heading("year"), *map(Heading, keys.values()), *found.values()]
    kept = {key: values for key, values in turned.items() if any(value.strip() for value in values.values())}
    turned_grid = Grid(
        grid.place, [[*key, *(values.get(column, "") for column in found)] for key, values in kept.items()]
    )
    turned_grid.lines, turned_grid.delimiter = [lines[key] for key in kept], grid.delimiter
    return turned_grid, Header(0, dict(enumerate(headings)), [heading.text for heading in headings])


def _columns(grid: Grid, header: Header, labels: list[str]) -> Sheet:
    """Sets total rows apart, and drops empty rows, remarks and repeated headers."""
    width, faults = len(header.texts), Faults()
    columns, lines = [column[header.start :] for column in grid.columns] or [[]] * width, grid.lines[header.start :]
    for beyond in columns[width:] if grid.delimiter else []:
        for line in (line for line, cell in zip(lines, beyond, strict=True) if cell.strip()):
            remedy = "If a number holds a comma, put it in quotes, or separate the columns with semicolons."
            faults.add(grid.place._replace(line=line), f"this row has more cells than the header's {width}.", remedy)
    named: dict[str, int] = {}
    for at, heading in header.headings.items():
        if named.setdefault(heading.column, at) != at:
            cause = f"'{header.texts[named[heading.column]]}' and '{heading.text}' both mean '{heading.column}'."
            remedy = f"Remove one, or choose with 'columns: {{{heading.column}: HEADING}}' beside 'file:'."
            faults.add(grid.place._replace(line=grid.lines[max(header.start - 1, 0)]), cause, remedy)
    faults.stop_if_any()
    watched = sorted({0, *(at for column, at in named.items() if column in labels)})
    above = [[cell.strip() for cell in row] for row in grid.head[: header.start]]
    odd: set[int] = set()
    for at in watched:
        repeats = {row[at] for row in above if at < len(row)} | {""}
        texts = {t for t in set(columns[at]) if t.strip() in repeats or _TOTAL.fullmatch(t.strip()) or _REMARK.match(t)}
        odd.update(index for index, text in enumerate(columns[at]) if text in texts) if texts else None
    sheet = Sheet(grid.place, lines, {}, {}, headings={h.column: h.text for h in header.headings.values()})
    dropped = set()
    for index in sorted(odd):
        row = [column[index].strip() for column in columns[:width]]
        filled = [cell for cell in row if cell]
        total = next((row[at] for at in watched if _TOTAL.fullmatch(row[at])), "")
        if total and not _MEAN.search(total):
            sheet.totals.append((lines[index], {column: columns[at][index] for column, at in named.items()}))
        is_header = any(row == (other + [""] * width)[:width] for other in above)
        if total or not filled or is_header or (len(filled) == 1 and _REMARK.match(filled[0])):
            dropped.add(index)
    if dropped:
        kept = [index for index in range(len(lines)) if index not in dropped]
        sheet.lines = [lines[index] for index in kept]
        columns = [list(map(column.__getitem__, kept)) for column in columns]
    sheet.cells = {column: columns[at] for column, at in named.items()}
    for cells in () if grid.delimiter else sheet.cells.values():
        for index, cell in enumerate(cells):
            if isinstance(cell, Broken):
                faults.extend(broken_cell(cell, sheet.place_of(index)).problems)
    faults.stop_if_any()
    return sheet


def _style(
    sheet: Sheet,
    grid: Grid,
    header: Header,
    reading: dict[str, Any],
    units: dict[str, Text],
    vocabulary: Vocabulary,
    faults: Faults,
) -> None:
    """Settles each column's decimal mark by its own numbers, else by the file's, and its order of day and month."""
    marks = {}
    for column in vocabulary.numeric & sheet.cells.keys():
        cells = sheet.cells[column]
        commas = (cell for cell in cells if "," in cell) if "," in "".join(set(cells)) else ()
        marks[column] = marks_in({*cells[:200], *islice(commas, 500)})
    in_file = set().union(*marks.values())
    for heading in header.headings.values():
        column, unit = heading.column, units.get(heading.column, heading.unit)
        unit = "" if unit == "-" else unit  # a row of units marks "none stated" so
        proven = marks.get(column) or in_file
        doubtful = len(proven) > 1 or grid.delimiter == ";"
        decimal = reading.get("decimal") or (next(iter(proven)) if len(proven) == 1 else "?" if doubtful else "")
        order = reading.get("dates")
        if order is None and column not in marks and not _ISO.match(next(iter(sheet.cells[column]), "")):
            order = day_comes_first(set(sheet.cells[column]))
        sheet.styles[column] = Style(decimal, "decimal" in reading, order, str(unit))
        if unit and not vocabulary.units.find(unit):
            faults.add(
                getattr(unit, "place", grid.place._replace(line=grid.lines[max(header.start - 1, 0)])),
                f"'{excerpt(unit)}', in the heading '{excerpt(heading.text)}', is not a known unit.",
                f"Beside 'file:', give the unit with 'units: {{{column}: UNIT}}'.",
            )
