"""Cases and scenarios side by side, and what accounts for the differences."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from cdmrules.analyses.assess import Assessment, result_total, verdict_of
from cdmrules.common.problems import Faults, InputError
from cdmrules.common.text import counted, listed, printable
from cdmrules.evaluation.display import as_json, show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.cases.reader import settings_of, with_settings
from cdmrules.language.functions.operations import apply
from cdmrules.language.pack import Cell, Key
from cdmrules.language.source.schema import FORMAT
from cdmrules.language.values import Unknown

MOST_STEPS = 30


@dataclass
class _Change:
    label: str
    detail: str
    cells: list[Cell] = field(default_factory=list)
    rows: list[tuple[str, Key]] = field(default_factory=list)

    def apply(self, case: Case, target: Case) -> None:
        for cell in self.cells:
            case.put(cell, target.datum(cell))
        for table, key in self.rows:
            rows = case.tables.setdefault(table, {})
            rows.pop(key, None)
            rows.update({key: target.tables[table][key]} if key in target.tables.get(table, {}) else {})
            if not rows and table not in target.tables:
                del case.tables[table]


def _changes(before: Case, after: Case) -> list[_Change]:
    pack = before.pack
    rows: dict[tuple[str, str], list[tuple[str, Key]]] = defaultdict(list)
    for case, other, word in ((after, before, "added"), (before, after, "removed")):
        for table, records in case.tables.items():
            rows[table, word] += [(table, key) for key in records if key not in other.tables.get(table, {})]
    moved = {row for group in rows.values() for row in group}
    old, new = dict(before.data()), dict(after.data())

    def value(datum: Datum | None) -> Any:
        if datum and datum.linked:
            return {cell: value(inner) for cell, inner in datum.linked.data()}
        return datum and datum.value

    def shown(datum: Datum | None) -> str:
        return "not given" if datum is None else datum.linked.path.name if datum.linked else show(datum.value)

    cells = [
        c for c in {**old, **new} if (pack[c[0]].table, c[1]) not in moved and value(old.get(c)) != value(new.get(c))
    ]
    groups: dict[Any, list[Cell]] = defaultdict(list)
    for cell in cells:  # the years of one range are one change, and so is a whole column where there are many
        groups[cell[0] if len(cells) > MOST_STEPS else (cell[0], old.get(cell), new.get(cell))].append(cell)
    changes = []
    for group in groups.values():
        olds, news = ({shown(side.get(cell)) for cell in group} for side in (old, new))
        detail = " -> ".join(values.pop() if len(values) == 1 else "several" for values in (olds, news))
        label = pack.label(group[0]) if len(group) == 1 else f"{group[0][0]}, {counted(len(group), 'row')}"
        changes.append(_Change(label, detail, group))
    for (table, word), found in rows.items():
        if found:
            label = pack.label(found[0]) if len(found) == 1 else f"{table}, {counted(len(found), 'row')}"
            changes.append(_Change(label, word, rows=found))
    return changes


def attribute(before: Assessment, after: Assessment) -> list[dict[str, Any]]:
    """Makes the changes one after another, so that their effects add up to the whole.

    Changes that leave the result unknown until the next is made share one line.
    """
    reached, working = result_total(before.evaluation), before.case.copy()
    known = Unknown not in (type(reached), type(result_total(after.evaluation)))
    lines, waiting = [], []

    def turn(change: _Change) -> int:
        """What only the new case uses goes in first, and what only the old one used goes out last.

        Otherwise a default would stand in for a while, and show as two large effects that cancel.
        """
        old, new = (any(cell in side.decisive for cell in change.cells) for side in (before, after))
        return old - new

    for change in sorted(_changes(before.case, after.case), key=turn):
        waiting.append(change)
        change.apply(working, after.case)
        total = result_total(Evaluation(working)) if known else Unknown()
        if not known or type(total) is not Unknown:
            detail = listed(dict.fromkeys(c.detail for c in waiting), 3)
            effect = as_json(apply("sub", [total, reached]))
            lines.append({"input": " + ".join(c.label for c in waiting), "change": detail, "effect": effect})
            reached, waiting = total, []
    return lines


class Comparison:
    def __init__(self, cases: list[Case], interpretations: bool) -> None:
        self.entries: list[Assessment] = []
        self.differences: list[dict[str, Any]] = []
        faults = Faults()
        for case in cases:
            with faults.at():
                own = self._add(case, self.entries[0] if self.entries else None)
                for name, changes in case.scenarios.items():
                    with faults.at():
                        scenario = with_settings(case, settings_of(changes))
                        scenario.name = printable(name)
                        self._add(scenario, own)
        faults.stop_if_any()
        self.interpretations = self._interpretations(self.entries[0]) if interpretations else None

    def _add(self, case: Case, against: Assessment | None) -> Assessment:
        entry = Assessment(case)
        self.entries.append(entry)
        if against and against.pack is entry.pack:
            total = apply("sub", [result_total(entry.evaluation), result_total(against.evaluation)])
            gates = [gate for gate, outcome in entry.gates.items() if against.gates[gate] != outcome]
            self.differences.append(
                {"case": len(self.entries) - 1, "against": self.entries.index(against), "figure": entry.pack.result}
                | {"difference": as_json(total), "gates": gates, "causes": attribute(against, entry)}
            )
        return entry

    @staticmethod
    def _interpretations(base: Assessment) -> list[dict[str, Any]]:
        lines = []
        for option in (definition for definition in base.pack.inputs if definition.is_option):
            current = base.evaluation.value(option.name)
            for choice in (choice for choice in option.spec.choices if choice != current):
                changed = base.case.copy()
                changed.put((option.name, ()), Datum(choice, option.place))
                line = {"option": option.short_name, "current": current, "choice": choice}
                try:
                    evaluation = Assessment(changed).evaluation
                except InputError as error:
                    lines.append(line | {"verdict": None, "difference": None, "refused": error.problems[0].cause})
                    continue
                difference = apply("sub", [result_total(evaluation), result_total(base.evaluation)])
                lines.append(line | {"verdict": verdict_of(evaluation), "difference": as_json(difference)})
        return lines

    def to_dict(self) -> dict[str, Any]:
        data = {"format": FORMAT, "cases": [entry.to_dict() for entry in self.entries], "differences": self.differences}
        return data if self.interpretations is None else data | {"interpretations": self.interpretations}
