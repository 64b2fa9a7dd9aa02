"""A workbook in which each input stands in one cell, and each figure and numeric test is a live formula."""

from cdmrules.analyses.assess import Assessment
from cdmrules.evaluation.backends.formulas import FormulaWriter
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.parts import is_part
from cdmrules.language.definitions import Input
from cdmrules.language.values import Cell, Plain, Term, Unknown, is_number, plain
from cdmrules.reports.workbook.addresses import Address
from cdmrules.reports.workbook.book import Book, Style, given_format, number_format
from cdmrules.reports.workbook.figures import FigureSheets
from cdmrules.reports.workbook.frozen import Frozen
from cdmrules.reports.workbook.inputs import InputSheets
from cdmrules.reports.workbook.marks import AMBER, MARK, Marks
from cdmrules.reports.workbook.names import Names, in_words
from cdmrules.reports.workbook.plan import Entry, Line
from cdmrules.reports.workbook.present_values import present_values
from cdmrules.reports.workbook.records import RecordSheets
from cdmrules.reports.workbook.references import References
from cdmrules.reports.workbook.selection import is_given, is_plain_default, shown_cells
from cdmrules.reports.workbook.sheets import RowSheet
from cdmrules.reports.workbook.summary import Summary
from cdmrules.reports.workbook.tables import TableSheet, table_sheets

NOT_LIVE = "Value, not a formula"
_PLAIN_VALUE: Style = {"bg_color": "#EEEEEE"}


class LiveWorkbook:
    def __init__(self, assessment: Assessment, is_final: bool = False) -> None:
        self.assessment, self.pack = assessment, assessment.pack
        self.terms = Evaluation(assessment.case, lambda definition, datum: True, name_every_number=True)
        self._book = Book(assessment.case.name)
        self._summary = Summary(self._book, assessment, self.terms, self._reference)  # first, as the opening sheet
        self._summary.findings = [] if is_final else assessment.findings
        self._names, self._references, self._writer = Names(), References(), FormulaWriter(self)
        self._present_values = present_values(self.terms, shown_cells(self.terms))
        cells = shown_cells(self.terms, [cell for own in self._present_values.values() for cell in own.flows])
        self._inputs = InputSheets(self.terms, self._names, self._references)
        computed = [cell for cell in cells if not is_given(self.terms, cell) and not is_plain_default(self.terms, cell)]
        self._figures = FigureSheets(self.terms, computed, self._names)
        given, defaults = [c for c in cells if is_given(self.terms, c)], [c for c in cells if c in self.terms.defaulted]
        self._inputs.fill(given, defaults, self._figures.entries)
        self.entries = self._inputs.entries | self._figures.entries  # each may be changed until the sheets are drawn
        self.records = RecordSheets(assessment.case, self._names)
        self.marks = Marks(self._book, Frozen(self.terms, cells), self._names, self._references)
        # A running total is built on the term of the year before, and its formula should name that year's cell.
        named = ((self.terms.memo[cell], cell) for cell in computed if self.pack[cell[0]].is_series)
        self._years_of_series = {term.args[0]: cell for term, cell in named if type(term) is Term}
        self._owner: Cell = ("", ())  # whose formula is being written

    def build(self) -> bytes:
        for cell in self._figures.entries:
            self._write_computed(cell)
        self._roll_up()
        self._owner = ("", ())
        self.marks.plan(self._writer.formula)
        self._format_numbers()
        self._draw()
        return self._book.close()

    @property
    def addresses(self) -> dict[Cell, Address]:
        """After `build`: where each input, figure and test stands."""
        return {cell: entry.address for cell, entry in self.entries.items()}

    @property
    def input_addresses(self) -> dict[Term, Address]:
        """After `build`: the one cell in which to change each live input, whose term has its `cell` and `datum`."""
        return {term: entry.address for term, entry in self._inputs.variables.items() if not entry.formula}

    def address(self, term: Term) -> str | None:
        """What stands for a term in a formula, until the rows are numbered."""
        if term.cell is None:
            named = self._years_of_series.get(term, self._owner)
            return self._as_npv(term) if named == self._owner else self._references.token(self.entries[named])
        entry = self._inputs.variables.get(term) if term.op == "input" else self.entries.get(term.cell)
        if entry is None:
            return None
        if (
            term.cell in self._inputs.in_tables
            and self._owner in self.entries
            and (link := self._figures.link(self.entries[self._owner], term.cell))
        ):
            link.formula, link.style = self._references.token(entry), {"num_format": given_format(link.value)}
            entry = link
        return self._references.token(entry)

    def step(self, formula: str | None, value: Plain) -> str:
        return self._references.step(formula, plain(value))

    def _as_npv(self, term: Term) -> str | None:
        own = self._present_values.get(self._owner)
        if not (own and own.is_given_by(term) and own.rate in self.entries):
            return None
        first, *later = (self.entries[cell] for cell in own.flows)
        token, span = self._references.token, self._references.span(later)
        return span and f"SUM({token(first)},NPV({token(self.entries[own.rate])},{span}))"

    def _reference(self, cell: Cell) -> str | None:
        """None for a figure that has no value whatever is typed."""
        is_dead = cell not in self.entries or type(self._writer.constant(self.terms.memo[cell])) is Unknown
        return None if is_dead else str(self.entries[cell].address)

    def _write_computed(self, cell: Cell) -> None:
        entry, term = self.entries[cell], self.terms.memo[cell]
        self._owner = cell
        inner = term.args[0] if type(term) is Term else term
        entry.formula = self.records.formula(cell) if is_part(self.pack, cell) else None
        if not (entry.formula or self._writer.is_dead(inner)):
            entry.formula = self._writer.formula(inner)
        entry.note = self._note(cell, is_live=bool(entry.formula))
        if type(term) is not Term:
            entry.value = in_words(self.pack, self.pack[cell[0]], entry.value)
        for own in (*self._references.settle(entry), entry):
            if not own.formula:
                own.style |= _PLAIN_VALUE
                own.note = own.note if own is entry else NOT_LIVE
        if self.marks.frozen.under([cell]):
            entry.note, entry.style = MARK, entry.style | AMBER

    def _roll_up(self) -> None:
        """A year's input that comes from records is changed there."""
        for term, entry in self._inputs.variables.items():
            if term.cell and (formula := self.records.formula(term.cell)):
                entry.formula, entry.style = formula, {"num_format": given_format(entry.value)}

    def _note(self, cell: Cell, is_live: bool) -> str:
        if not is_live and plain(self.terms.applies.get(cell, True)) is False:
            return "Does not apply"
        if isinstance(self.pack[cell[0]], Input) and is_part(self.pack, cell):
            return "The part of the year's figure that falls in these days"
        if isinstance(self.pack[cell[0]], Input):
            return "Type a value here to replace it" if type(self.terms.memo[cell]) is Term else ""
        return ""

    def _format_numbers(self) -> None:
        """Alike along each row."""
        lines: dict[Line, str] = {entry.line: cell[0] for cell, entry in self._figures.entries.items()}
        rates = [own.value for own in self._figures.entries.values() if "IRR(" in (own.formula or "")]
        for line, name in lines.items():
            for own in (line, *(line.steps.lines.values() if line.steps else ())):
                entries: list[Entry] = list(own.entries.values())
                form = number_format(self.pack[name] if own is line else None, *(entry.value for entry in entries))
                is_rate = "%" not in form and all(is_number(entry.value) and entry.value in rates for entry in entries)
                form = "0.00%" if is_rate else form
                for entry in entries:
                    entry.style["num_format"] = form

    def _draw(self) -> None:
        book, references, inputs = self._book, self._references, self._inputs
        leading = [RowSheet(book, inputs.singles, references)] if inputs.singles.sections else []
        tables = table_sheets(book, inputs.tables, self._names, references)
        plans = [plan for plan in (inputs.constants, *self._figures.sheets, self.marks.sheet) if plan.sections]
        sheets: list[RowSheet | TableSheet] = [*leading, *tables, *(RowSheet(book, own, references) for own in plans)]
        for sheet in sheets:
            sheet.draw()
        self.records.write(book)
        for cell, entry in self._figures.entries.items():
            self.marks.flag(book.xlsx.get_worksheet_by_name(entry.address.sheet), *entry.address[1:], [cell])
        self._summary.write(self.marks)
