"""Evaluates a pack's definitions for one case, each cell once and only when it is asked for.

With `lift`, the chosen inputs become terms and so does all that depends on them. The other readings (intervals,
arrays, spreadsheet formulas, typeset equations) follow those terms, so the language has this one evaluator.
"""

from collections.abc import Callable, Container
from fractions import Fraction
from functools import partial
from itertools import product
from typing import Any

from cdmrules.common import limits
from cdmrules.common.problems import fault
from cdmrules.common.text import exact
from cdmrules.evaluation.compiler import Scope, branch, compiled
from cdmrules.inputs.case import Case, Datum, Record, Rows
from cdmrules.inputs.tables.reader import reference_rows
from cdmrules.language.functions.operations import apply, connect
from cdmrules.language.pack import Cell, Definition, Expression, Key
from cdmrules.language.values import (
    NOT_APPLICABLE,
    Conditional,
    Row,
    Term,
    Unknown,
    is_not_applicable,
    plain,
    settled,
)

Lift = Callable[[Definition, Datum], bool]


class Evaluation:
    def __init__(self, case: Case, lift: Lift | None = None, name_every_number: bool = False) -> None:
        self.case, self.pack, self.lift = case, case.pack, lift
        self.symbolic = lift is not None
        self.name_every_number = name_every_number
        self.memo: dict[Cell, Any] = {}
        self.reads: dict[Cell, dict[Cell, None]] = {}
        self.applies: dict[Cell, Any] = {}
        self.defaulted: set[Cell] = set()
        self.pinned: set[Cell] = set()  # cells whose terms hold only for the lifted inputs' present values
        self.linked: dict[Case, Evaluation] = {}
        self._lifted: dict[tuple[Datum, str], Term] = {}
        self._groups: dict[tuple[str, int], dict[Key, list[Row]]] = {}
        self._current: Cell = ("", ())
        self._reading: dict[Cell, None] = {}
        self._steps = [0]

    def cell(self, name: str, key: Key = ()) -> Any:
        cell = (name, key)
        reading = self._reading
        reading[cell] = None
        if (value := self.memo.get(cell)) is not None:
            return value
        current = self._current
        self._current = cell
        self._reading = self.reads[cell] = {}
        value = self._compute(self.pack.definitions[name], cell)
        self._current, self._reading = current, reading
        if type(value) is Unknown and value.problems:
            value = Unknown(value.missing, frozenset((at or cell, text) for at, text in value.problems))
        elif self.symbolic:
            value = self._named(value, cell)
        self.memo[cell] = value
        return value

    def _named(self, value: Any, cell: Cell) -> Any:
        if type(value) is Term:
            return value if value.cell == cell else Term("cell", (value,), value.value, value.varies, cell)
        return (
            Term("cell", (value,), value, False, cell)
            if self.name_every_number and type(value) in (int, Fraction)
            else value
        )

    def value(self, name: str, key: Key = ()) -> Any:
        return plain(self.cell(name, key))

    def run(self, expression: Expression, scope: Scope) -> Any:
        return (expression.compiled or compiled(self.pack, expression))(self, scope)

    def keys(self, definition: Definition) -> list[Key]:
        """The labels for which a definition has a value; None stands for labels that are unknown."""
        axes = []
        for name in definition.per:
            over = self.pack[name]
            is_table = over.kind == "table"
            labels = self.rows(name, ()) if is_table else self.pinned_value(self.cell(name))
            if type(labels) is Unknown or any(type(label) is Unknown for label in labels):
                axes.append([(None,) * (len(over.axes) or 1)])
            else:
                axes.append([row.key for row in labels] if is_table else [(x,) for x in dict.fromkeys(labels)])
        size = 1
        for axis in axes:
            size *= len(axis)
        self.spend(size)
        return [sum(parts, ()) for parts in product(*axes)]

    def scope_of(self, definition: Definition, key: Key) -> Scope:
        scope: Scope = dict(zip(definition.axes, key))  # noqa: B905 (the checker has counted the labels)
        for name in definition.per:
            over = self.pack.definitions[name]
            if over.kind == "table":
                scope["row"] = row = Row(
                    name, key if len(key) == len(over.axes) else tuple(scope[a] for a in over.axes)
                )
                if None in row.key:
                    scope |= {a: self._missing((f"{name}.{a}", row.key)) for a in over.axes if scope[a] is None}
            elif scope[over.short_name] is None:
                labels = self.value(name)
                unknown = [labels] if type(labels) is Unknown else [x for x in labels if type(x) is Unknown]
                scope[over.short_name] = unknown[0] if unknown else NOT_APPLICABLE
        return scope

    def cases(self, definition: Definition, scope: Scope, index: int = 0) -> Any:
        when, then = definition.cases[index]
        while when is not None and (condition := settled(self.run(when, scope))) is not True:
            if condition is not False:
                taken, rest = partial(self.run, then, scope), partial(self.cases, definition, scope, index + 1)
                return branch(condition, taken, rest, self)
            index += 1
            when, then = definition.cases[index]
        return (then.compiled or compiled(self.pack, then))(self, scope)

    def holds(self, conditions: list[Expression], scope: Scope) -> Any:
        parts = []
        for condition in conditions:
            parts.append(settled(self.run(condition, scope)))
            if parts[-1] is False:
                return False
        return connect("and", parts) if parts else True

    def _compute(self, definition: Definition, cell: Cell) -> Any:
        kind = definition.kind
        if kind == "input":
            return self._input(definition, cell)
        if kind == "constant":
            return self._given(definition, Datum(exact(Fraction(definition.spec.value)), definition.place), cell)
        if kind == "gate":
            rules = self.pack.rules_of(definition.name)
            return connect("and", [self.cell(rule.name, key) for rule in rules for key in self.keys(rule)])
        self.spend(1)
        scope = self.scope_of(definition, cell[1]) if cell[1] else {}
        applies = self.holds(definition.conditions, scope) if definition.conditions else True
        if kind == "rule":
            self.applies[cell] = applies
            if applies is False:
                return True
            holds = self.cases(definition, scope)
            return holds if applies is True else connect("or", [apply("not", [applies]), holds])
        if applies is True:
            return self.cases(definition, scope)
        return branch(applies, lambda: self.cases(definition, scope), lambda: NOT_APPLICABLE, self)

    def _input(self, definition: Definition, cell: Cell) -> Any:
        if (datum := self.datum(cell)) is not None:
            return datum.value if not (self.symbolic or datum.linked) else self._given(definition, datum, cell)
        if definition.cases and None not in cell[1]:
            scope = self.scope_of(definition, cell[1])
            if self.pinned_value(self.holds(definition.conditions, scope)) is True:
                self.defaulted.add(cell)
                return self.cases(definition, scope)
        return NOT_APPLICABLE if definition.fixed else self._missing(cell)

    def _missing(self, cell: Cell) -> Unknown:
        no_row = cell[1] and all(label is None for label in cell[1])
        return Unknown(frozenset([(self.pack[cell[0]].table, ()) if no_row else cell]))

    def _given(self, definition: Definition, datum: Datum, cell: Cell) -> Any:
        if datum.items:
            return tuple(self._given(definition, item, cell) for item in datum.items) if self.lift else datum.value
        value, figure = datum.value, ""
        if datum.linked:
            inner, figure = self.link(definition, datum, cell)
            if type(value := inner.value(figure)) is Unknown:
                return self._missing(cell)
        is_number = type(value) in (int, Fraction) and getattr(definition.spec, "type", "") != "year"
        if self.lift and is_number and self.lift(definition, datum):
            return self._lifted.setdefault((datum, figure), Term("input", (), value, True, cell, datum))
        return value

    def link(self, definition: Definition, datum: Datum, cell: Cell) -> tuple["Evaluation", str]:
        """The evaluation of the case that an input names, and the figure taken from it."""
        assert datum.linked is not None
        source = definition.spec.from_case
        choice = self.value(self._sibling(definition, source["by"]), cell[1]) if "by" in source else None
        if datum.linked not in self.linked:
            self.linked[datum.linked] = Evaluation(datum.linked)
        figure = source.get(choice, source.get("figure")) if isinstance(choice, str) else source.get("figure")
        found = datum.linked.pack.definitions.get(figure)
        if found is None or found.kind != "figure" or found.axes or not found.type or found.type.kind != "number":
            raise fault(
                definition.place, f"{datum.linked.pack.id} has no single figure '{figure}'.", "Correct 'from_case'."
            )
        return self.linked[datum.linked], figure

    def _sibling(self, definition: Definition, name: str) -> str:
        owner, dot, _ = definition.name.rpartition(".")
        return owner + dot + name

    def table(self, name: str) -> Rows | None:
        return reference_rows(self.pack, name) if self.pack.definitions[name].fixed else self.case.tables.get(name)

    def record(self, row: Row) -> Record | None:
        return (self.table(row.table) or {}).get(row.key)

    def datum(self, cell: Cell) -> Datum | None:
        definition = self.pack.definitions[cell[0]]
        if definition.table:
            datum = (self.table(definition.table) or {}).get(cell[1], {}).get(definition.short_name)
        else:
            datum = self.case.values.get(cell[0])
        if datum is None and (along := definition.spec.from_case.get("along")):
            other = self.case.datum((self._sibling(definition, along), cell[1]))
            return other if other and other.linked else None
        return datum

    def rows(self, name: str, labels: Key) -> Any:
        """With all labels a row, with some the rows that have them. Absent rows are unknown, never an empty sum."""
        table = self.pack.definitions[name]
        if len(labels) == len(table.axes):
            return Row(name, labels)
        self.touch((name, ()))
        if (name, len(labels)) not in self._groups:
            groups = self._groups[name, len(labels)] = {}
            for key in self.table(name) or {}:
                groups.setdefault(key[: len(labels)], []).append(Row(name, key))
        if found := self._groups[name, len(labels)].get(labels):
            return tuple(found)
        if table.spec.optional or (not labels and self.table(name) is not None):
            return ()
        if not labels:
            return Unknown(frozenset([(name, ())]))
        rest = ("" if table.columns[axis].spec.optional else None for axis in table.axes[len(labels) :])
        return (Row(name, (*labels, *rest)),)

    def touch(self, cell: Cell) -> None:
        self._reading[cell] = None

    def pinned_value(self, value: Any) -> Any:
        """The plain value, where a term cannot go: in the shape of a list, or as a label."""
        if self.symbolic and _varies(value):
            self.pinned.add(self._current)
        return plain(value) if self.symbolic or type(value) is Conditional else value

    def scratch(self) -> "Evaluation":
        """An exact evaluation for trial values, whose work is charged to this one."""
        trial = Evaluation(self.case)
        trial._steps, trial._current = self._steps, self._current
        if self.symbolic:
            self.pinned.add(self._current)
        else:
            trial.memo, trial.reads, trial.applies, trial.defaulted = (
                self.memo,
                self.reads,
                self.applies,
                self.defaulted,
            )
        return trial

    def spend(self, items: int, each: int = 1) -> None:
        self._steps[0] += items * each
        if self._steps[0] > limits.STEPS or items > limits.LIST_LENGTH:
            definition = self.pack.definitions.get(self._current[0])
            raise fault(
                definition.place if definition else None,
                f"{self._current[0] or self.pack.id}: this passes the limit of {limits.STEPS:,} steps, "
                f"or of {limits.LIST_LENGTH:,} items in a list.",
                "Check the ranges of years in the case, and the loops in the pack.",
            )

    def reached_from(self, roots: list[Cell]) -> dict[Cell, None]:
        """The cells that were read on the way to these, and these."""
        seen, stack = dict.fromkeys(roots), roots[::-1]
        while stack:
            fresh = [cell for cell in self.reads.get(stack.pop(), ()) if cell not in seen]
            seen.update(dict.fromkeys(fresh))
            stack += fresh[::-1]
        return seen

    def after(self, case: Case, stale: Container[str]) -> "Evaluation":
        """For a changed case: keeps the values of every definition but the stale ones."""
        evaluation = Evaluation(case)
        evaluation.memo = {cell: value for cell, value in self.memo.items() if cell[0] not in stale}
        evaluation.applies = {cell: value for cell, value in self.applies.items() if cell[0] not in stale}
        return evaluation

    def cells(self, name: str) -> list[Cell]:
        return [(name, key) for key in self.keys(self.pack[name])]

    def total(self, cells: list[Cell]) -> Any:
        """The sum of those that apply."""
        values = [self.cell(*cell) for cell in cells]
        values = [value for value in values if not is_not_applicable(value)] or values
        return values[0] if len(values) == 1 else apply("sum", values)

    def outcome(self, cell: Cell) -> str:
        """Of a rule or a gate."""
        value = self.value(*cell)
        if plain(self.applies.get(cell)) is False:
            return "not_applicable"
        return "pass" if value is True else "fail" if value is False else "unknown"


def _varies(value: Any) -> bool:
    if type(value) in (tuple, Conditional):
        return any(map(_varies, value))
    return type(value) is Term and value.varies
