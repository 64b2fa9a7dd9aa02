"""A workbook in which each input stands in one cell, and each figure and numeric test is a live formula."""

import io
from datetime import date, datetime
from fractions import Fraction
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from cdmrules.analyses.assess import Assessment, published
from cdmrules.common.text import printable
from cdmrules.evaluation.display import labels_of, show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.readings.formulas import FormulaWriter
from cdmrules.inputs.case import Datum
from cdmrules.language.pack import Cell, Definition
from cdmrules.language.values import Term, Unknown, is_not_applicable, plain
from cdmrules.reports.content.parts.figures import SUMMABLE
from cdmrules.reports.document import words

NOT_LIVE = "Value, not a formula"
_COLUMNS = {
    "Inputs": {"Input": 68, "Title": 50, "Value": 16, "Unit": 18, "Source": 44, "Note": 34},
    "Figures": {"Symbol": 40, "Title": 72, "Value": 18, "Unit": 18, "Clause": 44, "Note": 44},
    "Tests": {"Rule": 46, "Title": 70, "Holds": 12, "Unit": 6, "Clause": 44, "Note": 44},
    "Steps": {"Part of": 46, "Title": 56, "Value": 18, "Unit": 6, "Clause": 44, "Note": 30},
}
_LIVE_INPUT = {"font_color": "#0000FF", "bg_color": "#FFF9E5"}
_FIXED_INPUT = {"font_color": "#555555", "bg_color": "#EEEEEE"}
_VALUE = 2  # the column
_NUMBER_FORMATS = {
    ",.0f": "#,##0",
    ",.1f": "#,##0.0",
    ",.2f": "#,##0.00",
    ".1%": "0.0%",
    ".2%": "0.00%",
    ".3f": "0.000",
    ".4f": "0.0000",
}


class LiveWorkbook:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.pack = assessment, assessment.pack
        self.terms = Evaluation(assessment.case, lambda definition, datum: True, name_every_number=True)
        self.stream = io.BytesIO()
        self.book = xlsxwriter.Workbook(
            self.stream, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        )
        self.book.set_properties({"title": printable(assessment.case.name), "created": datetime(2000, 1, 1)})
        self._formats: dict[Any, Any] = {}
        self.summary = self.book.add_worksheet("Summary")
        self.sheets = {name: self._sheet(name, columns) for name, columns in _COLUMNS.items()}
        self._next_row = dict.fromkeys(_COLUMNS, 1)
        self._places: dict[Any, tuple[str, int]] = {}  # of a lifted input or a cell
        self._writer = FormulaWriter(self)
        self._owner: Cell = ("", ())

    def build(self) -> bytes:
        cells = self._cells()
        self._write_inputs(cells)
        computed = [cell for cell in cells if not self._is_given(cell)]
        for cell in computed:
            self._places[cell] = self._reserve("Tests" if self.pack[cell[0]].kind in ("rule", "gate") else "Figures")
        for cell in computed:
            self._write_computed(cell)
        self._write_summary()
        self.book.close()
        return self.stream.getvalue()

    def _format(self, **properties: Any) -> Any:
        key = tuple(sorted(properties.items()))
        if key not in self._formats:
            self._formats[key] = self.book.add_format(properties)
        return self._formats[key]

    def _heading(self, **more: Any) -> Any:
        return self._format(bold=True, bg_color="#1F3A5F", font_color="white", **more)

    def _sheet(self, name: str, columns: dict[str, int]) -> Any:
        sheet = self.book.add_worksheet(name)
        for index, (title, width) in enumerate(columns.items()):
            sheet.set_column(index, index, width, self._format(indent=1) if index == _VALUE + 1 else None)
            sheet.write_string(0, index, title, self._heading(align="right" if index == _VALUE else "left"))
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        return sheet

    def _reserve(self, sheet: str) -> tuple[str, int]:
        self._next_row[sheet] += 1
        return sheet, self._next_row[sheet] - 1

    def _is_given(self, cell: Cell) -> bool:
        kind = self.pack[cell[0]].kind
        return kind == "constant" or (kind == "input" and cell not in self.terms.defaulted)

    def _cells(self) -> list[Cell]:
        """All that the gates and the published figures rest on, in the pack's order."""
        names = [
            *(gate.name for gate in self.pack.of_kind("gate")),
            *self.pack.headline,
            *(d.name for d in published(self.pack)),
        ]
        roots = [cell for name in names for cell in self.terms.cells(name)]
        for cell in roots:
            self.terms.cell(*cell)

        def is_shown(cell: Cell) -> bool:
            definition, value = self.pack[cell[0]], self.terms.memo.get(cell)
            if definition.kind in ("table", "equation", "dimension") or None in cell[1] and type(value) is not Term:
                return False
            return not is_not_applicable(value) and (
                type(value) is Term or self._is_given(cell) or not getattr(definition.spec, "working", False)
            )

        def order(cell: Cell) -> Any:
            return self.pack.position(cell[0]), [
                (0, label, "") if type(label) in (int, Fraction) else (1, 0, str(label)) for label in cell[1]
            ]

        return sorted(filter(is_shown, self.terms.reached_from(roots)), key=order)

    def _row(
        self, place: tuple[str, int], texts: list[str], value: Any, formula: str | None, style: dict[str, Any]
    ) -> None:
        sheet, row = self.sheets[place[0]], place[1]
        for column, text in zip((0, 1, 3, 4, 5), texts, strict=True):
            if text:
                sheet.write_string(row, column, printable(text)[:32000])
        self._put(sheet, row, _VALUE, value, formula, style)

    def _put(self, sheet: Any, row: int, column: int, value: Any, formula: str | None, style: dict[str, Any]) -> None:
        form = self._format(
            **{"align": "right", **style, **({"num_format": "yyyy-mm-dd"} if isinstance(value, date) else {})}
        )
        stored: Any = (value - date(1899, 12, 30)).days if isinstance(value, date) else value
        stored = (
            float(stored)
            if type(stored) in (int, Fraction)
            else stored
            if type(stored) is bool
            else printable(show(stored))
        )
        if formula is not None:
            sheet.write_formula(row, column, f"={formula}", form, "#N/A" if type(value) is Unknown else stored)
        elif isinstance(stored, str):
            sheet.write_string(row, column, stored[:32000], form)
        else:
            sheet.write(row, column, stored, form)

    def _write_inputs(self, cells: list[Cell]) -> None:
        """The case's own come first, then the pack's constants and reference figures."""
        sharing: dict[Datum, list[str]] = {}
        for (_, key), shared in self.assessment.case.data():
            sharing.setdefault(shared, []).append(labels_of(key))
        given = filter(self._is_given, cells)
        for cell in sorted(given, key=lambda cell: self.pack[cell[0]].kind == "constant" or self.pack[cell[0]].fixed):
            definition, value = self.pack[cell[0]], self.terms.memo[cell]
            datum = self.terms.datum(cell) if definition.kind == "input" else None
            items = value if type(value) is tuple and any(type(item) is Term for item in value) else [value]
            for number, item in enumerate(items, 1):
                leaf = item.args[0] if type(item) is Term and item.op == "cell" else item
                is_live = type(leaf) is Term and leaf.op == "input"
                key = leaf if is_live else cell
                if key not in self._places:
                    self._places[key] = self._reserve("Inputs")
                    label = self.pack.label(cell) + f" ({number})" * (len(items) > 1)
                    rows = sharing.get(leaf.datum, []) if is_live else []
                    note = f"Stands for {rows[0]} to {rows[-1]}" if len(rows) > 1 else ""
                    texts = [label, definition.title, definition.unit, self._source(definition, datum)]
                    texts.append(note if is_live else "Not live: change it in the case")
                    self._row(self._places[key], texts, plain(item), None, _LIVE_INPUT if is_live else _FIXED_INPUT)
                self._places.setdefault(cell, self._places[key])

    def _source(self, definition: Definition, datum: Datum | None) -> str:
        if definition.kind == "constant" or definition.fixed:
            return self.pack[definition.table].spec.source if definition.fixed else definition.clause
        return "; ".join(filter(None, (datum.source, datum.basis, datum.place.short))) if datum else "Not given"

    def address(self, term: Term) -> str | None:
        place = self._places.get(term if term.op == "input" else term.cell)
        return place and f"{place[0]}!C{place[1] + 1}"

    def step(self, formula: str | None, value: Any) -> str:
        place, owner = self._reserve("Steps"), self.pack[self._owner[0]]
        texts = [self.pack.label(self._owner), owner.title, "", owner.clause, "" if formula else NOT_LIVE]
        self._row(
            place, texts, value, formula and formula.replace("Steps!", ""), {} if formula else {"bg_color": "#EEEEEE"}
        )
        return f"Steps!C{place[1] + 1}"

    def _write_computed(self, cell: Cell) -> None:
        definition, term, place = self.pack[cell[0]], self.terms.memo[cell], self._places[cell]
        self._owner = cell
        inner = term.args[0] if type(term) is Term else term
        formula = self._writer.formula(inner).replace(f"{place[0]}!", "") if type(inner) is Term else None
        note = "" if formula else f"{NOT_LIVE}: no number that can be changed here decides it"
        if cell in self.terms.pinned:
            note = "Holds for the present selection of rows" if formula else f"{NOT_LIVE}: found by selection or search"
        if definition.kind == "input":
            note = "Default: type a value here to replace it"
        if plain(self.terms.applies.get(cell)) is False and not formula:
            note = "Does not apply"
        style = {"num_format": _number_format(definition, plain(term))} | ({} if formula else {"bg_color": "#EEEEEE"})
        texts = [self.pack.label(cell), definition.title, definition.unit, definition.clause, note]
        self._row(place, texts, plain(term), formula, style)

    def _reference(self, cell: Cell) -> str | None:
        """None for a figure that has no value whatever is typed."""
        is_dead = cell not in self._places or type(self.terms.memo[cell]) is Unknown
        return None if is_dead else f"{self._places[cell][0]}!C{self._places[cell][1] + 1}"

    def _write_summary(self) -> None:
        sheet, assessment = self.summary, self.assessment
        sheet.hide_gridlines(2)
        sheet.set_column(0, 0, 34)
        sheet.set_column(1, 12, 17)
        sheet.fit_to_pages(1, 1)
        sheet.write_string(0, 0, printable(assessment.case.name), self._format(bold=True, font_size=15))
        sheet.write_string(1, 0, self.pack.manifest.title, self._format(font_color="#555555"))
        sheet.write_string(3, 0, "Verdict", self._format(bold=True))
        gates, verdict = self.pack.of_kind("gate"), None
        for row, gate in enumerate(gates, 4):
            held = self._reference((gate.name, ()))
            sheet.write_string(row, 0, gate.title, self._format(indent=1))
            self._put(
                sheet,
                row,
                1,
                assessment.gates[gate.short_name],
                held and f'IFERROR(IF({held},"pass","fail"),"unknown")',
                {},
            )
            span = f"B5:B{row + 1}"
            verdict = (
                f'IF(COUNTIF({span},"fail")>0,"not eligible",IF(COUNTIF({span},"unknown")>0,"undetermined","eligible"))'
            )
        self._put(sheet, 3, 1, words(assessment.verdict), verdict, {"bold": True})
        row = 5 + len(gates)
        groups: dict[Any, list[Definition]] = {}
        for figure in (self.pack[name] for name in self.pack.headline):
            groups.setdefault(tuple(figure.per), []).append(figure)
        for figures in groups.values():
            row = self._write_results(figures, row) + 2
        notes = ["Blue cells on the sheet Inputs can be changed, and the figures follow. Grey cells are plain values."]
        notes += [
            "Figures earn nothing unless the verdict is eligible. #N/A marks what is unknown or does not apply."
        ] * bool(gates)
        notes += assessment.caveats + [f"{f.kind}, when this was written: {f.message}" for f in assessment.findings]
        for offset, note in enumerate(notes):
            sheet.merge_range(row + offset, 0, row + offset, 5, "")
            sheet.write_string(
                row + offset, 0, printable(note), self._format(font_color="#555555", text_wrap=True, valign="top")
            )
            sheet.set_row(row + offset, 15 * (1 + len(note) // 120))

    def _write_results(self, figures: list[Definition], top: int) -> int:
        """A table of headline figures, with a chart if they have labels. Gives the last row used."""
        sheet, keys = self.summary, self.terms.keys(figures[0])
        sheet.write_string(top, 0, ", ".join(figures[0].axes).capitalize(), self._heading())
        sheet.set_row(top, 48)
        last = top + len(keys)
        for column, figure in enumerate(figures, 1):
            title = f"{figure.title}, {figure.name}" + (f" ({figure.unit})" if figure.unit else "")
            sheet.write_string(top, column, title, self._heading(text_wrap=True, align="right"))
            for row, key in enumerate(keys, top + 1):
                value = self.terms.value(figure.name, key)
                sheet.write_string(row, 0, printable(labels_of(key)))
                self._put(
                    sheet,
                    row,
                    column,
                    value,
                    self._reference((figure.name, key)),
                    {"num_format": _number_format(figure, value)},
                )
            if len(keys) > 1 and figure.spec.format == SUMMABLE:
                total = plain(self.terms.total([(figure.name, key) for key in keys]))
                span = f"SUM({xl_rowcol_to_cell(top + 1, column)}:{xl_rowcol_to_cell(last, column)})"
                sheet.write_string(last + 1, 0, "Total", self._format(bold=True, top=1))
                self._put(
                    sheet,
                    last + 1,
                    column,
                    total,
                    None if type(total) is Unknown else span,
                    {"num_format": "#,##0", "bold": True, "top": 1},
                )
        if not figures[0].per or not keys or None in keys[0]:
            return last
        chart, unit = self.book.add_chart({"type": "column"}), self.pack.result_unit
        colours = ("#1F3A5F", "#4F9BD1", "#E08A1E", "#6B8E4E", "#999999")
        for column, figure in enumerate(figures, 1):
            if figure.unit == unit:
                ranges = {
                    "categories": ["Summary", top + 1, 0, last, 0],
                    "values": ["Summary", top + 1, column, last, column],
                }
                chart.add_series(
                    {
                        "name": ["Summary", top, column],
                        "fill": {"color": colours[(column - 1) % 5]},
                        "gap": 80,
                        **ranges,
                    }
                )
        if not chart.series:
            return last + 1
        chart.set_y_axis(
            {"name": unit, "num_format": "#,##0", "major_gridlines": {"visible": True, "line": {"color": "#DDDDDD"}}}
        )
        chart.set_legend({"position": "bottom"})
        chart.set_title({"none": True})
        chart.set_size({"width": 860, "height": 330})
        sheet.insert_chart(last + 3, 0, chart)
        return last + 19


def _number_format(definition: Definition, value: Any) -> str:
    usual = "General"
    if type(value) in (int, Fraction) and (abs(value) > 2200 or value.denominator > 10**6):
        usual = "#,##0.0" if abs(value) > 2200 else "0.0#####"
    return _NUMBER_FORMATS.get(getattr(definition.spec, "format", ""), usual)
