"""Numbers the rows of the planned sheets, and draws them ready to read and to print."""

import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from xlsxwriter.worksheet import Worksheet

from cdmrules.evaluation.display import show
from cdmrules.language.titles import in_sentence
from cdmrules.reports.content.amounts import capitalised
from cdmrules.reports.workbook.addresses import Address
from cdmrules.reports.workbook.book import GREY, Book, Style, row_height
from cdmrules.reports.workbook.plan import Captions, Group, Line, Sheet
from cdmrules.reports.workbook.references import References

HEADINGS = 2  # their row, under the title and the subtitle
PATH = "Path, for explain and --set"
SMALL: Style = {"font_size": 8, "font_color": GREY, "text_wrap": True}
DISCREET: Style = {"font_size": 8, "font_color": "#999999"}
_FIRST_VALUE = 4  # column E
_STEP_TITLE = 120
_NOTE = 36  # the width of that column
_ON_A_PAGE = 11  # years
_BAND: Style = {"bold": True, "bg_color": "#DDE5F0"}
_ROLES: dict[str, Style] = {
    "value": {},
    "result": {"bold": True},
    "step": {"italic": True, "font_color": GREY},
    "link": {"font_color": "#1E6B3A"},
}


class _Row(NamedTuple):
    captions: Captions
    role: str = "value"  # or "band", for a heading
    line: Line | None = None
    indent: int = 0


class RowSheet:
    def __init__(self, book: Book, plan: Sheet, references: References) -> None:
        self._book, self._plan, self._references = book, plan, references
        self._sheet: Worksheet = book.titled_sheet(plan.name, plan.name, plan.subtitle)
        self._widths: list[int] = []
        self._rows = list(self._all_rows())
        entries = [entry for row in self._rows if row.line for entry in row.line.entries.values()]
        self._has_singles = any(entry.position == 0 for entry in entries)
        self._has_notes = any(entry.note or entry.name for entry in entries)
        self._is_wordy = any(isinstance(entry.value, str) and len(entry.value) > 14 for entry in entries)
        self._zero = _FIRST_VALUE - (not self._has_singles)
        self._notes = self._zero + len(plan.columns) + 1
        self._path = self._notes + self._has_notes
        for number, row in enumerate(self._rows, HEADINGS + 1):
            for entry in row.line.entries.values() if row.line else ():
                entry.address = Address(plan.name, number, self._zero + entry.position)

    def _all_rows(self) -> Iterator[_Row]:
        for heading, groups in sorted(self._plan.sections.items(), key=lambda section: bool(section[0])):
            if heading:
                yield _Row(Captions(heading), "band")
            for group in groups.values():
                for link in group.links:
                    yield from self._rows_of(link)
                for line in group.lines.values():
                    yield from self._steps_of(line)
                yield from self._rows_of(group)

    def _rows_of(self, group: Group) -> Iterator[_Row]:
        captions, several = group.captions, len(group.lines) > 1
        if several:
            yield _Row(captions, group.role)
        for line in group.lines.values():
            title = f"{captions.title} ({line.labels})" if line.labels else captions.title
            own = Captions(line.labels or "All") if several else captions._replace(title=title)
            yield _Row(own._replace(clause=line.source or own.clause, path=line.path), group.role, line, int(several))

    def _steps_of(self, line: Line) -> Iterator[_Row]:
        for number, step in enumerate(line.steps.lines.values() if line.steps else (), 1):
            read = {own.line for entry in step.entries.values() for own in self._references.read_by(entry)}
            only = read.pop() if len(read) == 1 else None
            about = only if only and only.group.role != "step" else line
            subject = f"from {in_sentence(about.group.captions.title)}" if about is only else ""
            words = ", ".join(filter(None, (subject, about.labels)))
            title = textwrap.shorten(f"Step {number}" + f": {words}" * bool(words), _STEP_TITLE, placeholder="…")
            yield _Row(Captions(title), "step", step, 1)

    def draw(self) -> None:
        self._draw_headings()
        for number, row in enumerate(self._rows, HEADINGS + 1):
            if row.role == "band":
                for column in range(self._path):
                    self._book.text(self._sheet, number, column, row.captions.title * (column == 0), _BAND)
            else:
                self._draw_row(number, row)
        self._sheet.print_area(0, 0, HEADINGS + len(self._rows), self._path - 1)

    def _draw_headings(self) -> None:
        sheet, plan = self._sheet, self._plan
        has_symbols = any(row.captions.symbol for row in self._rows)
        left = [
            ("Item", 64),
            ("Symbol", 14 if has_symbols else 7),
            ("Unit", max([7, *(len(row.captions.unit[:24]) for row in self._rows)])),
            (plan.cites, 26 if plan.columns else 44),
        ]
        values = [("Value", 34 if self._is_wordy else 14)] * self._has_singles
        values += [(capitalised(show(label)) if type(label) is not int else str(label), 13) for label in plan.columns]
        for column, (title, width) in enumerate([*left, *values, *[("Note", _NOTE)] * self._has_notes]):
            sheet.set_column(column, column, width)
            self._widths.append(width)
            is_value = _FIRST_VALUE <= column < self._notes
            style = self._book.heading(align="right" if is_value else "left", indent=int(column == self._notes))
            sheet.write_string(HEADINGS, column, title, style)
        sheet.set_column(self._path, self._path, 40)
        self._book.text(sheet, HEADINGS, self._path, PATH, DISCREET)
        sheet.freeze_panes(HEADINGS + 1, 1)
        sheet.repeat_rows(HEADINGS)
        sheet.repeat_columns(0)
        sheet.fit_to_pages(1 + max(len(plan.columns) - 1, 0) // _ON_A_PAGE, 0)

    def _draw_row(self, number: int, row: _Row) -> None:
        book, sheet, role, captions = self._book, self._sheet, _ROLES[row.role], row.captions
        rule: Style = {"top": 1} if row.role == "result" and not row.indent else {}
        role = {**role, **rule}
        book.text(sheet, number, 0, captions.title, {**role, "text_wrap": True, "indent": row.indent})
        book.symbol(sheet, number, 1, captions.symbol, role)
        book.text(sheet, number, 2, "" if captions.unit == "1" else captions.unit, {"font_size": 9, **rule})
        book.text(sheet, number, 3, captions.clause, {**SMALL, **rule})
        book.text(sheet, number, self._path, captions.path, DISCREET)
        texts = [(captions.title, self._widths[0] - 2 * row.indent, 11), (captions.clause, self._widths[3], 8)]
        if row.line:
            texts += wrapped(row.line, self._widths) + [(notes_of(row.line), _NOTE, 8)]
        sheet.set_row(number, row_height(*texts), None, {"level": int(row.role == "step")})
        for column in range(_FIRST_VALUE, self._notes) if rule else ():
            book.text(sheet, number, column, "", rule)
        if not row.line:
            return
        draw_entries(book, sheet, row.line, self._references, role)
        if self._has_notes:
            book.text(sheet, number, self._notes, notes_of(row.line), {**SMALL, "indent": 1})


def draw_entries(book: Book, sheet: Worksheet, line: Line, references: References, style: Style) -> None:
    formulas = references.formulas(line)
    for position, entry in line.entries.items():
        _, row, column = entry.address
        book.put(sheet, row, column, entry.value, formulas.get(position), {**style, **entry.style})
        if entry.name:
            book.name(entry.name, entry.address)


def notes_of(line: Line) -> str:
    notes = (note for entry in line.entries.values() for note in (entry.name and f"Named {entry.name}", entry.note))
    return ". ".join(dict.fromkeys(filter(None, notes)))


def wrapped(line: Line, widths: list[int]) -> list[tuple[str, int, int]]:
    """The row's values that are text, as `row_height` takes them."""
    return [(own.value, widths[own.address.column], 11) for own in line.entries.values() if isinstance(own.value, str)]
