"""Screens a project by asking, each time, for the input that is most likely to settle the verdict."""

from pathlib import Path
from typing import NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.results import Verdict
from cdmrules.analyses.assessment.verdict import verdict_of
from cdmrules.common.problems import Faults, Place
from cdmrules.common.yamlfile import located
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import Set, what_if
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.cases.reader import parse_value
from cdmrules.inputs.parsing.conventions import typed_style
from cdmrules.inputs.tables.reader import TableReader, value_reader
from cdmrules.language.definitions import POSITION, Gate, Input, Table
from cdmrules.language.pack import Pack
from cdmrules.language.values import Cell, Unknown

ANSWER = Place("your answer")
MOST_TRIED = 12  # of the answers to one question, such as the host country


class RowQuestion(NamedTuple):
    table: Table
    known: dict[str, str]  # labels
    columns: list[Input]  # to ask for


class Interview:
    def __init__(self, pack: Pack) -> None:
        self.pack, self.case = pack, Case(pack, "", Path("case.yaml"))
        self.skipped: set[Cell] = set()

    @property
    def verdict(self) -> Verdict:
        return verdict_of(Evaluation(self.case))

    def next_question(self) -> Cell | None:
        """Within the first open gate: what can fail it outright, then what its nearest rule is waiting for."""
        if self.verdict != "undetermined":
            return None
        evaluation = Evaluation(self.case)
        groups = [[rule.name for rule in self.pack.rules_of(gate.name)] for gate in self.pack.all(Gate)]
        for names in groups or [self.pack.headline]:
            if waiting := self._waiting(evaluation, names):
                return min(
                    waiting,
                    key=lambda c: (
                        -self._settling_share(evaluation, c),
                        waiting[c],
                        str(c[1]),
                        self.pack.position(c[0]),
                    ),
                )
        return None

    def _waiting(self, evaluation: Evaluation, names: list[str]) -> dict[Cell, int]:
        """Each input that these lack, with the fewest answers that would settle one of them."""
        waiting: dict[Cell, int] = {}
        for value in (evaluation.value(*cell) for name in names for cell in evaluation.cells(name)):
            if type(value) is Unknown:
                for cell in value.missing - self.skipped:
                    waiting[cell] = min(waiting.get(cell, len(value.missing)), len(value.missing))
        return waiting

    def _settling_share(self, evaluation: Evaluation, cell: Cell) -> float:
        """The share of its answers that would settle the verdict."""
        definition = self.pack[cell[0]]
        if not isinstance(definition, Input) or None in cell[1] or definition.spec.type not in ("boolean", "choice"):
            return 0
        answers: list[bool | str] = [True, False] if definition.spec.type == "boolean" else [*self.choices(definition)]
        answers, settled = answers[:: 1 + len(answers) // MOST_TRIED], 0
        for answer in answers:
            answered = what_if(evaluation, [Set(cell, (answer,) if definition.spec.many else answer)])
            settled += verdict_of(answered) != "undetermined"
        return settled / len(answers)

    def choices(self, definition: Input) -> list[str]:
        return (
            list(dict.fromkeys(value_reader(self.case).choices(definition).values())) if definition.spec.choices else []
        )

    def row_to_ask(self, cell: Cell) -> RowQuestion | None:
        """None where one value is wanted, and not whole rows."""
        if not isinstance(self.pack[cell[0]], Table) and None not in cell[1]:
            return None
        table = self.pack.get(Table, self.pack.table_of(cell[0]) or cell[0])
        known = {axis: str(label) for axis, label in zip(table.axes, cell[1], strict=False) if label}
        columns = [column for name, column in table.input_columns.items() if name not in known and name != POSITION]
        asked = [c for c in columns if (c.short_name in table.axes and not c.spec.optional) or not _can_wait(c)]
        return RowQuestion(table, known, asked)

    def read(self, definition: Input, text: str) -> Datum | None:
        """Raises InputError for an answer that cannot be used."""
        faults, datum = Faults(), None
        with faults.at(None):
            datum = value_reader(self.case).read(definition, parse_value(text, ANSWER), ANSWER, typed_style({}))
        faults.stop_if_any()
        return datum

    def answer(self, cell: Cell, text: str) -> None:
        definition, case = self.pack.get(Input, cell[0]), self.case.copy()
        if (datum := self.read(definition, text)) is None:
            self.skipped.add(cell)
            return
        for axis, label in zip(definition.axes, cell[1], strict=True):
            assert label is not None  # or a row would have been asked for
            case.put((f"{definition.table}.{axis}", cell[1]), Datum(label, ANSWER))
        case.put(cell, datum)
        self.case = Assessment(case).case

    def add_row(self, table: Table, answers: dict[str, str]) -> None:
        case, faults = self.case.copy(), Faults()
        reader = TableReader(value_reader(case), table, faults)
        reader.go_on_from(case.tables.get(table.name, {}))
        rows = reader.read(
            located([{name: parse_value(text, ANSWER) for name, text in answers.items()}], ANSWER), ANSWER
        )
        faults.stop_if_any()
        case.tables[table.name] = rows or {}
        self.case = Assessment(case).case


def _can_wait(column: Input) -> bool:
    """Such a column is asked for later, and only if the verdict turns out to need it."""
    return bool(column.spec.optional or column.cases or column.spec.claims)
