"""Draws the case's tables: short ones below each other on one sheet, and a long one on a sheet of its own."""

from cdmrules.reports.workbook.addresses import Address
from cdmrules.reports.workbook.book import GREY, Book, row_height
from cdmrules.reports.workbook.names import Names
from cdmrules.reports.workbook.plan import DataTable
from cdmrules.reports.workbook.references import References
from cdmrules.reports.workbook.sheets import DISCREET, HEADINGS, PATH, SMALL, draw_entries, notes_of, wrapped

_LONG = 24  # rows
_WIDTH, _WIDEST, _SOURCE = 15, 34, 48
_ON_A_PAGE = 42  # rows, about
_SHORT_TITLE = 16  # formulas repeat the name of the sheet


class TableSheet:
    def __init__(self, book: Book, name: str, tables: list[DataTable], references: References) -> None:
        self._book, self._references, self.name = book, references, name
        self._is_shared = len(tables) > 1
        title, clause = tables[0].rows.captions.title, tables[0].rows.captions.clause
        self.subtitle = "The case's tables" if self._is_shared else title
        self._sheet = book.titled_sheet(name, *((name, self.subtitle) if self._is_shared else (title, clause)))
        self._source = max(len(table.headings) for table in tables)  # its column
        self._tops: dict[DataTable, int] = {}  # the row of each table's headings
        row = HEADINGS
        for table in tables:
            self._tops[table] = row = row + 2 * self._is_shared
            for line in table.rows.lines.values():
                for entry in line.entries.values():
                    entry.address = Address(name, row + 2 + line.index, entry.position)
            row += 2 + len(table.rows.lines)
        self._last = row - 1

    def draw(self) -> None:
        sheet, widths = self._sheet, self._widths()
        for table, top in self._tops.items():
            self._draw_headings(table, top, widths)
            for row, line in enumerate(table.rows.lines.values(), top + 2):
                draw_entries(self._book, sheet, line, self._references, {})
                source = ". ".join(filter(None, (line.source, notes_of(line))))
                self._book.text(sheet, row, self._source, source, {**SMALL, "indent": 1})
                self._book.text(sheet, row, self._source + 1, line.path, DISCREET)
                sheet.set_row(row, row_height(*wrapped(line, widths), (source, _SOURCE, 8)))
        for column, width in enumerate([*widths, _SOURCE, 40]):
            sheet.set_column(column, column, width)
        sheet.print_area(0, 0, self._last, self._source)
        sheet.fit_to_pages(1, 0)
        if self._is_shared:
            sheet.freeze_panes(HEADINGS, 0)
            sheet.set_h_pagebreaks(self._page_breaks())
        else:
            sheet.freeze_panes(HEADINGS + 2, min(next(iter(self._tops)).keys, 2))
            sheet.repeat_rows(HEADINGS, HEADINGS + 1)

    def _widths(self) -> list[int]:
        widths = [_WIDTH] * self._source
        for line in (line for table in self._tops for line in table.rows.lines.values()):
            for at, entry in line.entries.items():
                if isinstance(entry.value, str):
                    widths[at] = min(max(widths[at], len(entry.value) + 2), _WIDEST)
        return widths

    def _page_breaks(self) -> list[int]:
        """So that no table is split."""
        breaks = [0]
        for table, top in self._tops.items():
            if top + 2 + len(table.rows.lines) - breaks[-1] > _ON_A_PAGE:
                breaks.append(top - 1)
        return breaks[1:]

    def _draw_headings(self, table: DataTable, top: int, widths: list[int]) -> None:
        book, sheet = self._book, self._sheet
        if self._is_shared:
            book.text(sheet, top - 1, 0, table.rows.captions.title, {"bold": True, "font_size": 12})
        titles = [captions.title for captions in table.headings]
        sheet.set_row(top, row_height(*((title, widths[at] - 2, 11) for at, title in enumerate(titles))))
        for column, title in enumerate([*titles, *[""] * (self._source - len(titles)), "Source"]):
            align = "right" if table.keys <= column < self._source else "left"
            heading = book.heading(text_wrap=True, align=align, indent=int(column == self._source))
            sheet.write_string(top, column, title, heading)
        for column, captions in enumerate(table.headings):
            unit = "" if captions.unit == "1" else captions.unit
            book.text(
                sheet, top + 1, column, unit, {"font_size": 9, "font_color": GREY, "align": "right", "text_wrap": True}
            )
        book.text(sheet, top, self._source + 1, PATH, DISCREET)
        paths = ", ".join(captions.path for captions in table.headings[table.keys :] if captions.path)
        book.text(sheet, top + 1, self._source + 1, f"Columns: {paths}", DISCREET)


def table_sheets(book: Book, tables: list[DataTable], names: Names, references: References) -> list[TableSheet]:
    short = [table for table in tables if max(len(table.rows.lines), len(table.headings)) <= _LONG]
    titled = [("Data", short)] * bool(short)
    titled += [(_short_title(table), [table]) for table in tables if table not in short]
    return [TableSheet(book, names.sheet(title), own, references) for title, own in titled]


def _short_title(table: DataTable) -> str:
    title, name = table.rows.captions.title.partition(",")[0], table.rows.captions.path.rpartition(".")[2]
    return title if len(title) <= _SHORT_TITLE else name.replace("_", " ").capitalize()
