"""A case to fill in, as a workbook: a sheet of single values, and one for each table."""

import io
from collections.abc import Sequence
from typing import TYPE_CHECKING

from cdmrules.inputs.cases.form_sheets import FILE_HELP, FILES, SCENARIO_HELP, SCENARIOS
from cdmrules.inputs.cases.responses import RESPONSES, is_free, takes_responses
from cdmrules.inputs.cases.texts import TEXT_COLUMNS, TEXTS, takes_texts
from cdmrules.inputs.cases.workbook import HEADINGS, LISTS_SHEET, form_title
from cdmrules.inputs.cases.year_start import YEAR_STARTS, YEAR_STARTS_HELP, takes_year_start
from cdmrules.inputs.files.workbooks import CASE_SHEET
from cdmrules.language.definitions import Input, Table
from cdmrules.language.gaps import ASPECTS, gaps_of
from cdmrules.language.pack import Pack
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.content.input_forms import choices_of
from cdmrules.reports.forms.fields import (
    RESPONSE_HELP,
    TEXTS_HELP,
    asked_columns,
    help_for,
    monitored_parameters,
    options_last,
)

if TYPE_CHECKING:  # the other forms do without XlsxWriter, which is slow to import
    from xlsxwriter.format import Format
    from xlsxwriter.worksheet import Worksheet

_ROWS_WITH_LISTS = 500
_RARE = "Only some projects need what follows. For further tables, right-click a sheet's tab and choose Unhide."
_ENTRY = {"bg_color": "#FFF9E5", "font_color": "#0000FF", "valign": "top", "align": "left"}


def workbook_form(pack: Pack, shown: Sequence[str]) -> bytes:
    """Sheets that are not `shown` are hidden, and such single values stand below the others."""
    return _Form(pack, shown).build()


class _Form:
    def __init__(self, pack: Pack, shown: Sequence[str]) -> None:
        import xlsxwriter

        self.pack, self.shown, self.stream = pack, shown, io.BytesIO()
        self.book = book = xlsxwriter.Workbook(
            self.stream, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        )
        self.head = book.add_format({"bold": True, "bg_color": "#1F3A5F", "font_color": "white"})
        self.note = book.add_format({"font_color": "#555555", "text_wrap": True, "valign": "top"})
        self.entries = {
            "date": book.add_format(_ENTRY | {"num_format": "[>2100]yyyy-mm-dd;0"}),  # a year shows as itself
            "text": book.add_format(_ENTRY | {"num_format": "@"}),
        }
        self.any_entry, self.top = book.add_format(_ENTRY), book.add_format({"valign": "top"})
        self.case_sheet = self._sheet(CASE_SHEET)
        for title, guides in ((FILES, FILE_HELP), (SCENARIOS, SCENARIO_HELP)):
            if is_free(pack, title) or title == SCENARIOS:
                self._write_headings(self._sheet(title), guides)
        tables = (own for own in self._shown_first() if isinstance(own, Table))
        self.tables = {own: self._sheet(form_title(own.name), own.name in shown) for own in tables}
        if takes_texts(pack):
            self._write_texts(self._sheet(TEXTS, TEXTS in shown))
        if takes_responses(pack):
            self._write_headings(self._sheet(RESPONSES, RESPONSES in shown), RESPONSE_HELP)
        self.lists = book.add_worksheet(LISTS_SHEET)
        self._ranges: dict[tuple[str, ...], str] = {}  # where each list of choices stands

    def build(self) -> bytes:
        self._write_single_values(self.case_sheet)
        for table, sheet in self.tables.items():
            self._write_table(sheet, table)
        self.lists.hide()
        self.book.close()
        return self.stream.getvalue()

    def _shown_first(self) -> list[Input | Table]:
        order = {name: at for at, name in enumerate(self.shown)}
        return sorted(options_last(self.pack), key=lambda own: order.get(own.name, len(order)))

    def _sheet(self, title: str, is_shown: bool = True) -> "Worksheet":
        sheet = self.book.add_worksheet(title)
        if not is_shown:
            sheet.hide()
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.freeze_panes(1, 0)
        return sheet

    def _entry(self, definition: Input) -> "Format":
        return self.entries.get(definition.spec.type, self.any_entry)

    def _write_single_values(self, sheet: "Worksheet") -> None:
        sheet.write_row(0, 0, [*HEADINGS, "help"], self.head)
        for row, cells in enumerate([("format", FORMAT), ("methodology", self.pack.id), ("name", "")], 1):
            sheet.write_row(row, 0, cells)
        sheet.write_blank(3, 1, None, self.entries["text"])
        inputs, row = [own for own in self._shown_first() if isinstance(own, Input)], 3
        if takes_year_start(self.pack):
            sheet.write_string(row := row + 1, 0, YEAR_STARTS, self.top)
            sheet.write_blank(row, 1, None, self.entries["text"])
            sheet.write_string(row, len(HEADINGS), YEAR_STARTS_HELP, self.note)
        first_rare = next((own for own in inputs if own.name not in self.shown), None)
        for definition in inputs:
            if definition is first_rare:
                sheet.write_row(row := row + 2, 0, [_RARE, *[""] * len(HEADINGS)], self.head)
            row += 1
            several = " Separate several with commas." if definition.spec.many else ""
            sheet.write_row(row, 0, [definition.name, "", definition.unit], self.top)
            sheet.write_blank(row, 1, None, self._entry(definition))
            sheet.write_string(row, len(HEADINGS), help_for(self.pack, definition) + several, self.note)
            sheet.data_validation(row, 1, row, 1, self._guide(definition))
        for column, width in enumerate((48, 26, 12, 26, 12, 100)):
            sheet.set_column(column, column, width)

    def _write_table(self, sheet: "Worksheet", table: Table) -> None:
        for column, (name, definition) in enumerate(asked_columns(table).items()):
            heading = f"{name} [{definition.unit}]" if definition.unit else name
            sheet.set_column(column, column, max(len(heading) + 3, 13), self._entry(definition))
            sheet.write_string(0, column, heading, self.head)
            sheet.data_validation(1, column, _ROWS_WITH_LISTS, column, self._guide(definition))

    def _write_texts(self, sheet: "Worksheet") -> None:
        entry = self.book.add_format(_ENTRY | {"num_format": "@", "text_wrap": True})
        wanted = gaps_of(self.pack) | {
            f"{parameter.name}.{aspect}": f"{parameter.title}: {ASPECTS[aspect]}"
            for parameter in monitored_parameters(self.pack)
            for aspect in ("instrument", "calibration", "quality_checks")
        }
        for column, (width, look) in enumerate(((48, self.top), (80, entry), (20, entry), (70, self.note))):
            sheet.set_column(column, column, width, look)
        sheet.write_row(0, 0, [*TEXT_COLUMNS, "help"], self.head)
        sheet.data_validation(1, 1, _ROWS_WITH_LISTS, 1, {"validate": "any", "input_message": TEXTS_HELP})
        for row, (name, about) in enumerate(wanted.items(), 1):
            sheet.write_string(row, 0, name)
            sheet.write_string(row, len(TEXT_COLUMNS), about[0].upper() + about[1:])

    def _write_headings(self, sheet: "Worksheet", guides: dict[str, str]) -> None:
        entry = self.book.add_format(_ENTRY | {"num_format": "@", "text_wrap": True})
        for column, (name, guide) in enumerate(guides.items()):
            sheet.set_column(column, column, 90 if name == "response" else 32, entry)
            sheet.write_string(0, column, name, self.head)
            sheet.data_validation(1, column, _ROWS_WITH_LISTS, column, {"validate": "any", "input_message": guide})

    def _guide(self, definition: Input) -> dict[str, str | bool]:
        """The help that a selected cell shows, and its list. The reader takes other spellings, so none is refused."""
        guide: dict[str, str | bool] = {
            "validate": "any",
            "input_title": definition.short_name[:32],
            "input_message": help_for(self.pack, definition)[:255],
        }
        choices = ("true", "false") if definition.spec.type == "boolean" else tuple(choices_of(self.pack, definition))
        if choices:
            guide |= {"validate": "list", "source": self._range_of(choices), "show_error": False}
        return guide

    def _range_of(self, choices: tuple[str, ...]) -> str:
        from xlsxwriter.utility import xl_col_to_name

        if choices not in self._ranges:
            self.lists.write_column(0, len(self._ranges), choices)
            column = xl_col_to_name(len(self._ranges))
            self._ranges[choices] = f"={LISTS_SHEET}!${column}$1:${column}${len(choices)}"
        return self._ranges[choices]
