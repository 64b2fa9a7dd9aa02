"""The opening sheet: the verdict, the headline figures with their chart, and notes."""

from collections.abc import Callable

from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.findings import Finding
from cdmrules.common.text import printable
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Figure, Gate
from cdmrules.language.titles import labels_title
from cdmrules.language.values import Cell, Key, Unknown, Value, is_not_applicable, plain
from cdmrules.reports.content.amounts import SUMMABLE
from cdmrules.reports.content.credited import ONLY_CREDITED
from cdmrules.reports.content.parts.verdict import with_response
from cdmrules.reports.document import words
from cdmrules.reports.workbook import blanked_inputs
from cdmrules.reports.workbook.addresses import quoted
from cdmrules.reports.workbook.book import ALARM, GREY, Book, Style, number_format
from cdmrules.reports.workbook.marks import Marks
from cdmrules.reports.workbook.names import symbol_of

_NAME = "Summary"
_VERDICT = 3  # its row; the gates follow it
_CHART_ROWS = 18
_COLOURS = ("#1F3A5F", "#4F9BD1", "#E08A1E", "#6B8E4E", "#999999")
_TOTAL: Style = {"num_format": "#,##0", "bold": True, "top": 1}


def verdict_formula(gates: int) -> str | None:
    if not gates:
        return None
    span = f"{xl_rowcol_to_cell(_VERDICT + 1, 1)}:{xl_rowcol_to_cell(_VERDICT + gates, 1)}"
    return f'IF(COUNTIF({span},"fail")>0,"not eligible",IF(COUNTIF({span},"unknown")>0,"undetermined","eligible"))'


def calculated_formula(spans: list[str]) -> str | None:
    """Without gates, the verdict says whether the headline figures are known."""
    return f'IF(ISERROR(SUM({",".join(spans)})),"undetermined","calculated")' if spans else None


class Summary:
    findings: list[Finding]  # to list below the figures

    def __init__(
        self, book: Book, assessment: Assessment, terms: Evaluation, reference: Callable[[Cell], str | None]
    ) -> None:
        self.book = book
        self.sheet = book.titled_sheet(_NAME, assessment.case.name, assessment.pack.manifest.title)
        self.assessment, self.pack, self.terms, self.reference = assessment, assessment.pack, terms, reference
        self._required: list[str] = []  # ranges of the headline figures that must have a value
        self._shown: list[Cell] = []

    def write(self, marks: Marks) -> None:
        self._marks = marks
        self._set_up()
        row = self._write_gates() + 2
        groups: dict[tuple[str, ...], list[Figure]] = {}
        for figure in (self.pack.get(Figure, name) for name in self.pack.headline):
            groups.setdefault(tuple(figure.per), []).append(figure)
        for figures in groups.values():
            row = self._write_results(figures, row) + 2
        row = self._write_contents(row) + 2
        counts = list(blanked_inputs.watch_live_numbers(self.book))
        self._write_verdict(self._write_emptied(counts, row) if counts else None)
        marks.banner(self.sheet, _VERDICT - 1, self._shown)
        self._write_notes(row + len(counts) + 2 if counts else row)

    def _set_up(self) -> None:
        self.sheet.set_column(0, 0, 34)
        self.sheet.set_column(1, 12, 17)
        self.sheet.set_portrait()
        self.sheet.fit_to_pages(1, 0)

    def _write_contents(self, top: int) -> int:
        """Gives the last row used."""
        sheets = {name: holds for name, holds in self.book.contents.items() if name != _NAME}
        self.book.text(self.sheet, top, 0, "Sheets", {"bold": True})
        for row, (name, holds) in enumerate(sheets.items(), top + 1):
            self.sheet.write_url(
                row, 0, f"internal:{quoted(name)}!A1", self.book.format(font_color=_COLOURS[0], underline=1), name
            )
            self.book.text(self.sheet, row, 1, holds if holds != self.pack.manifest.title else "", {"font_color": GREY})
        return top + len(sheets)

    def _put(self, row: int, column: int, cells: list[Cell], value: Value, formula: str | None, style: Style) -> None:
        """A value that stands for these cells, marked as they are."""
        self._shown += cells
        self.book.put(self.sheet, row, column, value, formula, style | self._marks.flag(self.sheet, row, column, cells))

    def _write_emptied(self, counts: list[tuple[str, str]], top: int) -> str:
        """Counts inputs that have lost their number, warns beside the verdict, and returns the test for it."""
        self.book.text(self.sheet, top, 0, "Blue cells that lack their number", {"bold": True})
        for row, (name, formula) in enumerate(counts, top + 1):
            self.book.text(self.sheet, row, 0, name, {"font_color": GREY})
            self.book.put(self.sheet, row, 1, 0, formula, {"font_color": GREY, "align": "left"})
        total = f"SUM({xl_range(top + 1, 1, top + len(counts), 1)})"
        self.book.put(self.sheet, top, 1, 0, total, {"bold": True, "align": "left"})
        test = f"{xl_rowcol_to_cell(top, 1)}>0"
        self.sheet.merge_range(_VERDICT, 2, _VERDICT, 5, "")
        self.book.put(
            self.sheet, _VERDICT, 2, "", f'IF({test},"{blanked_inputs.WARNING}","")', {"bold": True, "align": "left"}
        )
        red = self.book.xlsx.add_format(ALARM)
        self.sheet.conditional_format(
            _VERDICT,
            2,
            _VERDICT,
            5,
            {"type": "text", "criteria": "containing", "value": blanked_inputs.WARNING, "format": red},
        )
        return test

    def _write_verdict(self, is_emptied: str | None) -> None:
        """A case with no gates that is undetermined stays so: what it lacks may have no cell."""
        verdict, formula = self.assessment.verdict, verdict_formula(len(self.assessment.gates))
        if verdict == "calculated":
            formula = calculated_formula(self._required)
        if formula and is_emptied:
            formula = f'IF({is_emptied},"undetermined",{formula})'
        self.sheet.write_string(_VERDICT, 0, "Verdict", self.book.format(bold=True))
        deciding: list[Cell] = [(gate.name, ()) for gate in self.pack.all(Gate)] or self._shown[:]
        self._put(_VERDICT, 1, deciding, words(verdict), formula, {"bold": True})

    def _write_gates(self) -> int:
        """Gives the last row used."""
        book, sheet, gates = self.book, self.sheet, self.pack.all(Gate)
        for row, gate in enumerate(gates, _VERDICT + 1):
            held = self.reference((gate.name, ()))
            formula = held and f'IFERROR(IF({held},"pass","fail"),"unknown")'
            sheet.write_string(row, 0, gate.title, book.format(indent=1))
            self._put(row, 1, [(gate.name, ())], self.assessment.gates[gate.short_name], formula, {})
        return _VERDICT + len(gates)

    def _write_results(self, figures: list[Figure], top: int) -> int:
        """A table of headline figures, with a chart if they have labels. Gives the last row used."""
        keys = self.terms.keys(figures[0])
        self.sheet.write_string(top, 0, ", ".join(figures[0].axes).replace("_", " ").capitalize(), self.book.heading())
        self.sheet.set_row(top, 48)
        for column, figure in enumerate(figures, 1):
            self._write_figure(figure, keys, top, column)
            if len(keys) > 1 and figure.spec.format == SUMMABLE:
                self._write_total(figure, keys, top, column)
        last = top + len(keys)
        if not figures[0].per or not keys or None in keys[0]:
            return last
        return last + 1 + self._insert_chart(figures, top, last)

    def _write_figure(self, figure: Figure, keys: list[Key], top: int, column: int) -> None:
        title = ", ".join(filter(None, (figure.title, symbol_of(figure).replace("_", " "))))
        title += f" ({figure.unit})" if figure.unit not in ("", "1") else ""
        self.sheet.write_string(top, column, title, self.book.heading(text_wrap=True, align="right"))
        for row, key in enumerate(keys, top + 1):
            cell = (self.pack.credited(figure.name), key)
            value, formula = self.terms.value(*cell), self.reference(cell)
            self.sheet.write_string(row, 0, printable(labels_title(self.pack, (figure.name, key))))
            self._put(row, column, [cell], value, formula, {"num_format": number_format(figure, value)})
        # #N/A also marks a figure that does not apply, which leaves the verdict alone.
        may_not_apply = figure.spec.applies or any(is_not_applicable(self.terms.value(figure.name, k)) for k in keys)
        if keys and not may_not_apply:
            self._required.append(xl_range(top + 1, column, top + len(keys), column))

    def _write_total(self, figure: Figure, keys: list[Key], top: int, column: int) -> None:
        cells = [(figure.name, key) for key in keys]
        total, last = plain(self.terms.credited_total(cells)), top + len(keys)
        formula = f"SUM({xl_rowcol_to_cell(top + 1, column)}:{xl_rowcol_to_cell(last, column)})"
        self.sheet.write_string(last + 1, 0, "Total", self.book.format(bold=True, top=1))
        self._put(
            last + 1,
            column,
            self.pack.credited_cells(cells),
            total,
            None if type(total) is Unknown else formula,
            _TOTAL,
        )

    def _insert_chart(self, figures: list[Figure], top: int, last: int) -> int:
        """Charts the figures that have the result's unit, and returns how many rows the chart takes."""
        chart, unit = self.book.xlsx.add_chart({"type": "column"}), self.pack.result_unit
        for column, figure in enumerate(figures, 1):
            if figure.unit == unit:
                series = {
                    "name": [_NAME, top, column],
                    "fill": {"color": _COLOURS[(column - 1) % len(_COLOURS)]},
                    "gap": 80,
                    "categories": [_NAME, top + 1, 0, last, 0],
                    "values": [_NAME, top + 1, column, last, column],
                }
                chart.add_series(series)
        if not chart.series:
            return 0
        gridlines = {"visible": True, "line": {"color": "#DDDDDD"}}
        chart.set_y_axis({"name": unit, "num_format": "#,##0", "major_gridlines": gridlines})
        chart.set_legend({"position": "bottom"})
        chart.set_title({"none": True})
        chart.set_size({"width": 860, "height": 330})
        self.sheet.insert_chart(last + 3, 0, chart)
        return _CHART_ROWS

    def _write_notes(self, top: int) -> None:
        notes = [
            "Blue cells can be changed, and the figures follow. Grey cells are plain values: change those in the case. "
            "Green rows repeat the case's data, and rows in italics are steps of the figure below them."
        ]
        if self.assessment.gates:
            notes.append(
                "Figures earn nothing unless the verdict is eligible. #N/A marks what is unknown or does not apply, "
                "and #NUM! what a finding withholds."
            )
        if any(self.pack.credited(name) != name for name in self.pack.headline):
            notes.append(f"{ONLY_CREDITED} The other sheets have the whole years too.")
        notes += [f"Follows {text}." for text in self.assessment.texts_followed]
        notes += self.assessment.caveats
        notes += [f"{finding.kind}, when this was written: {with_response(finding)}" for finding in self.findings]
        style = self.book.format(font_color="#555555", text_wrap=True, valign="top")
        for row, note in enumerate(notes, top):
            self.sheet.merge_range(row, 0, row, 5, "")
            self.sheet.write_string(row, 0, printable(note), style)
            self.sheet.set_row(row, 15 * (1 + len(note) // 120))
