"""A workbook in which each input stands in one cell, and each figure and numeric test is a live formula."""

from cdmrules.analyses.assess import Assessment
from cdmrules.evaluation.display import labels_of
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.parts import is_part
from cdmrules.evaluation.readings.formulas import FormulaWriter
from cdmrules.language.definitions import Constant, Gate, Input, ReferenceTable, Rule
from cdmrules.language.values import Cell, Term, Unknown, Value, is_list, plain
from cdmrules.reports.workbook.addresses import Address
from cdmrules.reports.workbook.book import Book, Style, number_format
from cdmrules.reports.workbook.ledger import Captions, Ledger, Slot
from cdmrules.reports.workbook.selection import is_given, shown_cells
from cdmrules.reports.workbook.summary import Summary

NOT_LIVE = "Value, not a formula"
_LIVE_INPUT: Style = {"font_color": "#0000FF", "bg_color": "#FFF9E5"}
_FIXED_INPUT: Style = {"font_color": "#555555", "bg_color": "#EEEEEE"}
_PLAIN_VALUE: Style = {"bg_color": "#EEEEEE"}


class LiveWorkbook:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.pack = assessment, assessment.pack
        self.terms = Evaluation(assessment.case, lambda definition, datum: True, name_every_number=True)
        self._book = Book(assessment.case.name)
        self._summary = Summary(self._book, assessment, self.terms, self._reference)  # first, as the opening sheet
        self._ledger = Ledger(self._book)
        self._slots: dict[Term | Cell | None, Slot] = {}  # of a lifted input or a cell
        self._writer = FormulaWriter(self)
        self._owner: Cell = ("", ())  # whose formula is being written

    def build(self) -> bytes:
        cells = shown_cells(self.terms)
        self._write_inputs([cell for cell in cells if is_given(self.terms, cell)])
        computed = [cell for cell in cells if not is_given(self.terms, cell)]
        for cell in computed:
            is_test = isinstance(self.pack[cell[0]], Rule | Gate)
            self._slots[cell] = self._ledger.reserve("Tests" if is_test else "Figures")
        for cell in computed:
            self._write_computed(cell)
        self._summary.write()
        return self._book.close()

    @property
    def addresses(self) -> dict[Cell, Address]:
        """After `build`: where each input, figure and test stands."""
        return {key: Address(*slot, 2) for key, slot in self._slots.items() if isinstance(key, tuple)}

    @property
    def input_addresses(self) -> dict[Term, Address]:
        """After `build`: the one cell in which to change each live input, whose term has its `cell` and `datum`."""
        return {key: Address(*slot, 2) for key, slot in self._slots.items() if type(key) is Term}

    def address(self, term: Term) -> str | None:
        slot = self._slots.get(term if term.op == "input" else term.cell)
        return slot.address if slot else None

    def step(self, formula: str | None, value: Value) -> str:
        slot, owner = self._ledger.reserve("Steps"), self.pack[self._owner[0]]
        captions = Captions(self.pack.label(self._owner), owner.title, "", owner.clause, "" if formula else NOT_LIVE)
        self._ledger.write(slot, captions, value, formula, {} if formula else _PLAIN_VALUE)
        return slot.address

    def _reference(self, cell: Cell) -> str | None:
        """None for a figure that has no value whatever is typed."""
        is_dead = cell not in self._slots or type(self.terms.memo[cell]) is Unknown
        return None if is_dead else self._slots[cell].address

    def _write_inputs(self, cells: list[Cell]) -> None:
        """The case's own come first, then the pack's constants and reference figures."""
        sharing: dict[object, list[str]] = {}  # the rows that each datum stands in
        for (_, key), datum in self.assessment.case.data():
            sharing.setdefault(datum, []).append(labels_of(key))
        for cell in sorted(cells, key=self._is_from_the_pack):
            value, label = self.terms.memo[cell], self.pack.label(cell)
            items = value if is_list(value) and any(type(item) is Term for item in value) else (value,)
            for number, item in enumerate(items, 1):
                slot = self._write_input(cell, f"{label} ({number})" if len(items) > 1 else label, item, sharing)
                self._slots.setdefault(cell, slot)

    def _write_input(self, cell: Cell, label: str, item: Value, sharing: dict[object, list[str]]) -> Slot:
        """A value that several rows share is written once."""
        definition, lifted = self.pack[cell[0]], _lifted_input(item)
        key = lifted or cell
        if key not in self._slots:
            self._slots[key] = self._ledger.reserve("Inputs")
            if lifted:
                rows = sharing.get(lifted.datum, [])
                note, style = f"Stands for {rows[0]} to {rows[-1]}" if len(rows) > 1 else "", _LIVE_INPUT
            else:
                note, style = "Not live: change it in the case", _FIXED_INPUT
            captions = Captions(label, definition.title, definition.unit, self._source(cell), note)
            self._ledger.write(self._slots[key], captions, plain(item), None, style)
        return self._slots[key]

    def _is_from_the_pack(self, cell: Cell) -> bool:
        definition = self.pack[cell[0]]
        return definition.fixed if isinstance(definition, Input) else True

    def _source(self, cell: Cell) -> str:
        match self.pack[cell[0]]:
            case Constant(clause=clause):
                return clause
            case Input(fixed=True, table=table):
                return self.pack.get(ReferenceTable, table).spec.source
        datum = self.terms.datum(cell)
        return "; ".join(filter(None, (datum.source, datum.basis, datum.place.short))) if datum else "Not given"

    def _write_computed(self, cell: Cell) -> None:
        definition, term = self.pack[cell[0]], self.terms.memo[cell]
        self._owner = cell
        inner = term.args[0] if type(term) is Term else term
        formula = self._writer.formula(inner) if type(inner) is Term else None
        style: Style = {"num_format": number_format(definition, plain(term)), **({} if formula else _PLAIN_VALUE)}
        note = self._note(cell, is_live=bool(formula))
        captions = Captions(self.pack.label(cell), definition.title, definition.unit, definition.clause, note)
        self._ledger.write(self._slots[cell], captions, plain(term), formula, style)

    def _note(self, cell: Cell, is_live: bool) -> str:
        if not is_live and plain(self.terms.applies.get(cell, True)) is False:
            return "Does not apply"
        if isinstance(self.pack[cell[0]], Input) and is_part(self.pack, cell):
            return "The part of the year's figure that falls in these days"
        if isinstance(self.pack[cell[0]], Input):
            return "Default: type a value here to replace it"
        if cell in self.terms.pinned:
            return "Holds for the present selection of rows" if is_live else f"{NOT_LIVE}: found by selection or search"
        return "" if is_live else f"{NOT_LIVE}: no number that can be changed here decides it"


def _lifted_input(item: Value) -> Term | None:
    leaf = item.args[0] if type(item) is Term and item.op == "cell" else item
    return leaf if type(leaf) is Term and leaf.op == "input" else None
