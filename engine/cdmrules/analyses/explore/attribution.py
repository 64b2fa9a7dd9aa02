"""What accounts for the difference between two cases: the changes, and the effect of each."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.explore.results import Cause
from cdmrules.analyses.numbers import Amount, json_amount, minus
from cdmrules.common.text import counted, listed
from cdmrules.evaluation.display import show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import Change, DropTable, Set, SetRow, what_if
from cdmrules.inputs.case import Case, Datum
from cdmrules.language.pack import Pack
from cdmrules.language.values import Cell, Key, Unknown

MOST_STEPS = 30


@dataclass
class Difference:
    label: str
    detail: str
    cells: list[Cell] = field(default_factory=list)
    rows: list[tuple[str, Key]] = field(default_factory=list)

    def changes(self, target: Case) -> Iterator[Change]:
        yield from (Set(cell, target.datum(cell)) for cell in self.cells)
        for table, key in self.rows:
            yield SetRow(table, key, target.tables[table].get(key)) if table in target.tables else DropTable(table)


def changes_between(before: Case, after: Case, most: int = MOST_STEPS) -> list[Difference]:
    """Where over `most` values differ, those of each column are one change."""
    rows = [*_rows_only_in(after, before, "added"), *_rows_only_in(before, after, "removed")]
    moved = {row for change in rows for row in change.rows}
    return [*_changed_values(before, after, moved, most), *rows]


def _rows_only_in(case: Case, other: Case, word: str) -> Iterator[Difference]:
    for table, records in case.tables.items():
        if rows := [(table, key) for key in records if key not in other.tables.get(table, {})]:
            yield Difference(_label(case.pack, rows), word, rows=rows)


def _changed_values(before: Case, after: Case, moved: set[tuple[str, Key]], most: int) -> Iterator[Difference]:
    pack, old, new = before.pack, dict(before.data()), dict(after.data())
    cells = [
        cell
        for cell in {**old, **new}
        if (pack.table_of(cell[0]), cell[1]) not in moved and content_of(old.get(cell)) != content_of(new.get(cell))
    ]
    groups: dict[str | tuple[str, Datum | None, Datum | None], list[Cell]] = defaultdict(list)
    for cell in cells:  # the years of one range are one change, and so is a whole column where there are many
        groups[cell[0] if len(cells) > most else (cell[0], old.get(cell), new.get(cell))].append(cell)
    for group in groups.values():
        olds, news = ({_shown(side.get(cell)) for cell in group} for side in (old, new))
        sides = [min(values) if len(values) == 1 else "various values" for values in (olds, news)]
        detail = " -> ".join(sides) if 1 in (len(olds), len(news)) else "changed row by row"
        yield Difference(_label(pack, group), detail, group)


def _label(pack: Pack, cells: list[Cell]) -> str:
    return pack.label(cells[0]) if len(cells) == 1 else f"{cells[0][0]}, {counted(len(cells), 'row')}"


def content_of(datum: Datum | None) -> object:
    """A linked case is compared by what it holds, and not by its name."""
    if datum and datum.linked:
        return {cell: content_of(inner) for cell, inner in datum.linked.data()}
    return datum.value if datum else None


def _shown(datum: Datum | None) -> str:
    return "not given" if datum is None else datum.linked.path.name if datum.linked else show(datum.value)


class Step(NamedTuple):
    differences: list[Difference]  # several, where each but the last leaves the result unknown
    effect: Amount
    evaluation: Evaluation  # with these and all earlier changes


def attribute(before: Assessment, after: Assessment) -> list[Cause]:
    return [
        {
            "input": " + ".join(own.label for own in step.differences),
            "change": listed(dict.fromkeys(own.detail for own in step.differences), 3),
            "effect": json_amount(step.effect),
        }
        for step in steps_between(before, after, changes_between(before.case, after.case))
    ]


def steps_between(before: Assessment, after: Assessment, differences: list[Difference]) -> Iterator[Step]:
    """Makes the changes one after another, so that their effects add up to the whole."""
    reached = result_total(before.evaluation)
    made: list[Change] = []
    known = Unknown not in (type(reached), type(result_total(after.evaluation)))
    waiting = []

    def turn(change: Difference) -> int:
        """What only the new case uses goes in first, and what only the old one used goes out last.

        Otherwise a default would stand in for a while, and show as two large effects that cancel.
        """
        old, new = (any(cell in side.decisive for cell in change.cells) for side in (before, after))
        return old - new

    for change in sorted(differences, key=turn):
        waiting.append(change)
        made += change.changes(after.case)
        evaluation = what_if(before.evaluation, made)
        total = result_total(evaluation) if known else Unknown()
        if not known or type(total) is not Unknown:
            yield Step(waiting, minus(total, reached), evaluation)
            reached, waiting = total, []
    if waiting:
        yield Step(waiting, Unknown(), evaluation)
