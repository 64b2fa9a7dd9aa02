"""Evaluates a pack's definitions for one case, each cell once and only when it is asked for.

With `is_variable`, the chosen inputs become terms, which remember how they were computed, and so does all that depends
on them. The back ends (intervals, arrays, spreadsheet formulas, typeset equations) follow those terms.
"""

import math
from collections.abc import Callable, Container
from fractions import Fraction
from functools import partial
from itertools import islice, product
from typing import Literal, cast
from weakref import WeakKeyDictionary

from cdmrules.common import limits
from cdmrules.common.problems import fault
from cdmrules.common.text import exact
from cdmrules.evaluation import parts
from cdmrules.evaluation.carried import Carrying, year_in
from cdmrules.evaluation.compiler import compile_node
from cdmrules.evaluation.lookup import Lookup, sibling
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.records.recorded import recorded_days, year_of
from cdmrules.language.days import Days
from cdmrules.language.definitions import Constant, Definition, Expression, Figure, Gate, Input, Rule, Table
from cdmrules.language.functions.evaluating import Compiled, Scope, branch
from cdmrules.language.functions.operations import apply, connect
from cdmrules.language.pack import Pack, PerPack
from cdmrules.language.values import (
    NOT_APPLICABLE,
    Cell,
    Conditional,
    Key,
    Label,
    Plain,
    Row,
    Series,
    Term,
    Unknown,
    Value,
    is_list,
    is_not_applicable,
    is_number,
    merged,
    plain,
    problem,
    settled,
)

IsVariable = Callable[[Input | Constant, Datum], bool]
Outcome = Literal["pass", "fail", "unknown", "not_applicable"]
_CLOSURES: PerPack[dict[Expression, Compiled]] = PerPack(lambda _: {})
_TABLES = PerPack(lambda pack: frozenset(table.name for table in pack.all(Table)))
_own_entry = dict[Cell, Value].get
_EARLIER: "WeakKeyDictionary[Case, dict[Cell, Value]]" = WeakKeyDictionary()


class Evaluation(Lookup):
    def __init__(self, case: Case, is_variable: IsVariable | None = None, name_every_number: bool = False) -> None:
        super().__init__(case)
        self.is_variable, self.symbolic = is_variable, is_variable is not None
        self.name_every_number = name_every_number
        self.withholds = True  # false to see what an impossible input would give, as it may have for a claimant
        # What is known of each cell that has been worked out. `what_if` hands these on to a changed case.
        self.memo: dict[Cell, Value] = {}
        self.reads: dict[Cell, dict[Cell, None]] = {}
        self.applies: dict[Cell, Value] = {}  # of a rule
        self.defaulted: dict[Cell, bool] = {}
        self.links: dict[Cell, list[Case]] = {}  # the other cases that it took figures from
        self.partly_recorded: dict[Cell, bool] = {}  # it may rest on more than its `reads` say
        self.held: dict[Cell, Plain] = {}  # values that `what_if` puts in place of formulas
        self.linked_evaluations: dict[Case, Evaluation] = {}
        # Only where inputs are variables:
        self.frozen: set[Cell] = set()  # cells whose terms hold only for the inputs' present values
        self.frozen_values: dict[Cell, list[Value]] = {}  # what each cell used as a plain value
        self.apart: dict[Cell, list[Evaluation]] = {}  # the exact evaluations that each cell took values from
        self._closures, self._tables = _CLOSURES(case.pack), _TABLES(case.pack)
        self._variables: dict[tuple[Datum, str], Term] = {}
        self._current: Cell = ("", ())
        self._being_read: dict[Cell, None] = {}
        self._steps = [0]
        self._carrying: Carrying | None = None
        self._days: Days | None = None  # inside `during`
        self._cut_by: Cell | None = None  # the cell in whose own formula the innermost `during` stands

    def cell(self, name: str, key: Key = ()) -> Value:
        days = self._days
        cell = (name, key) if days is None else self._part_or_whole(name, key, days)
        being_read = self._being_read
        being_read[cell] = None
        # The first way is quicker where `what_if` has made the memo, and only the second sees what it inherits.
        if (value := _own_entry(self.memo, cell)) is not None or (value := self.memo.get(cell)) is not None:
            return value
        current, definition = self._current, self.pack.definitions[name]
        self._current, self._days = cell, parts.days_of(definition, cell[1])
        self._being_read = self.reads[cell] = {}
        value = self._carried(definition, cell) if definition.carried_along else self._compute(definition, cell)
        self._current, self._being_read, self._days = current, being_read, days
        if type(value) is Unknown and value.problems:
            value = Unknown(value.missing, frozenset((at or cell, text) for at, text in value.problems))
        elif self.symbolic:
            value = self._named(value, cell)
        self.memo[cell] = value
        return value

    def _carried(self, definition: Definition, cell: Cell) -> Value:
        # The labels come from an evaluation apart, so that they count as nothing that this cell reads.
        self._carrying = self._carrying or Carrying(Evaluation(self.case).keys)
        value, is_given_up = self._carrying.compute(definition, cell[1], lambda: self._compute(definition, cell))
        if is_given_up:
            self._being_read.clear()
            self.partly_recorded[cell] = True
        return value

    def _is_brought_forward(self, definition: Definition, key: Key) -> bool:
        """An earlier year of a carried figure, which a part of this year takes over whole."""
        reader = self.pack.definitions.get(self._current[0])
        if not (reader and reader.carried_along == definition.carried_along == "year"):
            return False
        return year_in(definition, key) != year_in(reader, self._current[1])

    def _part_or_whole(self, name: str, key: Key, days: Days) -> Cell:
        definition = self.pack.definitions[name]
        if definition.carried_along and self._is_brought_forward(definition, key):
            return name, key
        is_cut_here = self._cut_by == self._current and parts.is_cut_in_place(self.pack, definition)
        if not (is_cut_here or parts.has_parts(self.pack, name)):
            return name, key
        if (own := parts.days_in_year(definition, key, days, self.year_start)) is None:
            return name, key
        if type(definition) is Input and not self._is_computed_anew(definition, key):
            has_share = is_cut_here or parts.is_rolled_up(self.pack, definition)
            is_cut = has_share and parts.share_of(self.case, definition, key, own) != 1
            return name, (*key, own.label) if is_cut else key
        return name, (*key, own.label)

    def _is_computed_anew(self, definition: Input, key: Key) -> bool:
        """A default that rests on the parts of other inputs."""
        return not self.is_given((definition.name, key)) and parts.follows_parts(self.pack, definition)

    def _part_of_input(self, definition: Input, cell: Cell, days: Days) -> Value:
        """A multiple of the year's figure, so that a change to that figure carries over."""
        key, self._days = cell[1][:-1], None
        if self._is_computed_anew(definition, key):
            scope = self.scope_of(definition, key)
            if definition.cases and self.frozen_value(self.holds(definition.conditions, scope)) is True:
                return self.during(days, lambda: self.cases(definition, scope))
        return apply("mul", (self.cell(definition.name, key), parts.share_of(self.case, definition, key, days)))

    def during(self, days: Days, compute: Callable[[], Value]) -> Value:
        outer, self._days = self._days, days & self._days if self._days else days
        cut_by, self._cut_by = self._cut_by, self._current
        value = compute()
        self._days, self._cut_by = outer, cut_by
        return value

    def days_recorded(self, row: Row) -> list[Days] | Unknown:
        if (year := year_of(self.pack.get(Table, row.table), row.key)) is None:
            return self.missing((f"{row.table}.year", row.key))
        stretches = recorded_days(self.case, row, year)
        return [stretch & self._days for stretch in stretches] if self._days else stretches

    def before_period(self) -> "Evaluation | None":
        return self._of_other_records(self.case.before_period() if self.case.before_period else None)

    def whole_case(self) -> "Evaluation | None":
        """The evaluation with no period. None where there is no period, so that this one is it."""
        return self._of_other_records(self.case.without_period() if self.case.without_period else None)

    def as_read(self) -> "Evaluation":
        """An exact evaluation of the case before any `what_if`."""
        return self._of_other_records(self.case.as_read) or Evaluation(self.case)

    def _of_other_records(self, case: Case | None) -> "Evaluation | None":
        if case is None:
            return None
        other = Evaluation(case)
        other.memo = _EARLIER.setdefault(case, {})  # an audit tries many changes, and none reaches there
        if self.symbolic:
            self.apart.setdefault(self._current, []).append(other)
        return other

    def _named(self, value: Value, cell: Cell) -> Value:
        if type(value) is Term:
            return value if value.cell == cell else Term("cell", (value,), value.value, value.varies, cell)
        return Term("cell", (value,), value, False, cell) if self.name_every_number and is_number(value) else value

    def value(self, name: str, key: Key = ()) -> Plain:
        return plain(self.cell(name, key))

    def run(self, expression: Expression, scope: Scope) -> Value:
        return (self._closures.get(expression) or self._compile(expression))(self, scope)

    def _compile(self, expression: Expression) -> Compiled:
        closure = self._closures[expression] = compile_node(self.pack, expression.node)
        return closure

    def keys(self, definition: Definition) -> list[Key]:
        """The labels for which a definition has a value; None stands for labels that are unknown."""
        axes = [self._keys_along(self.pack[name]) for name in definition.per]
        self.spend(math.prod(map(len, axes)))
        return [sum(parts, ()) for parts in product(*axes)]

    def _keys_along(self, over: Definition) -> list[Key]:
        items = self.rows(over.name, ()) if isinstance(over, Table) else self.frozen_value(self.cell(over.name))
        if not isinstance(items, tuple) or Unknown in map(type, items):
            return [(None,) * (len(over.axes) or 1)]
        if isinstance(over, Table):
            return [row.key for row in items if type(row) is Row]
        labels = cast("tuple[Label, ...]", items)  # the checker allows a dimension nothing else
        return [(label,) for label in dict.fromkeys(labels)]

    def scope_of(self, definition: Definition, key: Key) -> Scope:
        """Each axis with its label, or with the unknown that stands for it."""
        scope: Scope = dict(zip(definition.axes, key))  # type: ignore[arg-type]  # noqa: B905 (None is replaced)
        if None not in key and self._tables.isdisjoint(definition.per):
            return scope
        for name in definition.per:
            over = self.pack.definitions[name]
            if isinstance(over, Table):
                start = definition.axes.index(over.axes[0]) if len(key) > len(over.axes) else 0
                own = key[start : start + len(over.axes)]
                scope["row"] = Row(name, own)
                if None in own:
                    scope |= {a: self.missing((f"{name}.{a}", own)) for a in over.axes if scope[a] is None}
            elif scope.get(over.short_name, 0) is None:
                labels = self.value(name)
                parts = labels if type(labels) is tuple else (labels,)
                scope[over.short_name] = next((part for part in parts if type(part) is Unknown), NOT_APPLICABLE)
        return scope

    def cases(self, definition: Definition, scope: Scope, index: int = 0) -> Value:
        when, then = definition.cases[index]
        while when is not None and (condition := settled(self.run(when, scope))) is not True:
            if condition is not False:
                taken, rest = partial(self.run, then, scope), partial(self.cases, definition, scope, index + 1)
                return branch(condition, taken, rest, self)
            index += 1
            when, then = definition.cases[index]
        return (self._closures.get(then) or self._compile(then))(self, scope)

    def holds(self, conditions: list[Expression], scope: Scope) -> Value:
        parts = []
        for condition in conditions:
            parts.append(settled(self.run(condition, scope)))
            if parts[-1] is False:
                return False
        return connect("and", parts) if parts else True

    def _compute(self, definition: Definition, cell: Cell) -> Value:
        if definition.is_series:
            return self._series(definition, cell) if len(cell[1]) < len(definition.axes) else self._year_of(cell)
        if type(definition) is Figure and not definition.conditions:  # as most are
            self.spend(1)
            return self.cases(definition, self.scope_of(definition, cell[1]))
        if type(definition) is Input:
            return self._part_of_input(definition, cell, self._days) if self._days else self._input(definition, cell)
        if type(definition) is Constant:
            return self._given(definition, Datum(exact(Fraction(definition.spec.value)), definition.place), cell)
        if type(definition) is Gate:
            rules = self.pack.rules_of(definition.name)
            return connect("and", [self.cell(rule.name, key) for rule in rules for key in self.keys(rule)])
        self.spend(1)
        scope = self.scope_of(definition, cell[1]) if cell[1] else {}
        applies = self.holds(definition.conditions, scope) if definition.conditions else True
        if type(definition) is Rule:
            self.applies[cell] = applies
            if applies is False:
                return True
            holds = self.cases(definition, scope)
            return holds if applies is True else connect("or", [apply("not", [applies]), holds])
        if applies is True:
            return self.cases(definition, scope)
        return branch(applies, lambda: self.cases(definition, scope), lambda: NOT_APPLICABLE, self)

    def _series(self, definition: Definition, cell: Cell) -> Value:
        """All years of a series, under a cell that has no label for the year."""
        years, scope = self.frozen_value(self.cell(definition.per[-1])), self.scope_of(definition, cell[1])
        applies = self.holds(definition.conditions, scope)
        value = branch(applies, lambda: self.cases(definition, scope), lambda: NOT_APPLICABLE, self)
        if type(years) is not tuple or type(value) is Unknown:
            return merged([years, value])
        self.spend(1 + len(years) // 4)
        series = value if type(value) is Series else Series([value] * len(years))
        if not years or len(series) != len(years):
            return problem("a series that has not one value for each year")
        if not self.symbolic:
            return series
        cells = [(cell[0], (*cell[1], year)) for year in cast("Key", years)]
        for own, term in zip(cells, series.values, strict=True):  # named, so that a formula can refer to one year
            self.memo[own], self.reads[own] = self._named(term, own), {cell: None}
            self.touch(own)
        return Series(self.memo[own] for own in cells)

    def _year_of(self, cell: Cell) -> Value:
        """One year of a series, which is 0 outside its years."""
        name, (*labels, year) = cell
        series = self.cell(name, tuple(labels))
        if type(series) is not Series:
            return series
        years = cast("Key", plain(self.memo[self.pack[name].per[-1], ()]))  # as the series has found
        return series.values[years.index(year)] if year in years else 0

    def _input(self, definition: Input, cell: Cell) -> Value:
        if (datum := self.datum(cell)) is not None:
            if self.symbolic or datum.value is None or datum.linked:
                return self._given(definition, datum, cell)
            return datum.value
        if definition.cases and None not in cell[1]:
            scope = self.scope_of(definition, cell[1])
            if self.frozen_value(self.holds(definition.conditions, scope)) is True:
                self.defaulted[cell] = True
                return self.cases(definition, scope)
        return NOT_APPLICABLE if definition.fixed else self.missing(cell)

    def _given(self, definition: Input | Constant, datum: Datum, cell: Cell) -> Value:
        if datum.items and self.is_variable:
            return tuple(self._given(definition, item, cell) for item in datum.items)
        value: Plain | None = datum.value
        figure = ""
        if datum.linked and not datum.items:
            inner, figure = self.link(definition, datum, cell)
            if type(value := inner.value(figure)) is Unknown:
                return self.missing(cell)
        assert value is not None, "only a link has no value of its own"
        is_year = isinstance(definition, Input) and definition.spec.type == "year"
        if self.is_variable and is_number(value) and not is_year and self.is_variable(definition, datum):
            return self._variables.setdefault((datum, figure), Term("input", (), value, True, cell, datum))
        return value

    def link(self, definition: Definition, datum: Datum, cell: Cell) -> tuple["Evaluation", str]:
        """The evaluation of the case that an input names, and the figure taken from it."""
        assert datum.linked is not None and isinstance(definition, Input)
        source = definition.spec.from_case
        choice = self.value(sibling(definition, source["by"]), cell[1]) if "by" in source else None
        figure = source.get(choice, source.get("figure")) if isinstance(choice, str) else source.get("figure")
        found = datum.linked.pack.definitions.get(figure or "")
        if not isinstance(found, Figure) or found.axes or not found.type or found.type.kind != "number":
            raise fault(
                definition.place, f"{datum.linked.pack.id} has no single figure '{figure}'.", "Correct 'from_case'."
            )
        return self._evaluation_of(datum.linked), found.name

    def of_linked(self, cell: Cell, figure: str) -> "Value | None":
        """A single figure of the case that an input names. None if it names none, or if that case does not say."""
        datum = self.datum(cell)
        if not (datum and datum.linked):
            return None
        found = datum.linked.pack.definitions.get(figure)
        if not isinstance(found, Figure) or found.axes:
            cause = f"{datum.linked.pack.id} has no single figure '{figure}'."
            raise fault(self.pack[self._current[0] or cell[0]].place, cause, "Correct the name in 'of_linked'.")
        value = self._evaluation_of(datum.linked).value(figure)
        return None if type(value) is Unknown else value

    def _evaluation_of(self, linked: Case) -> "Evaluation":
        self.links.setdefault(self._current, []).append(linked)
        if linked not in self.linked_evaluations:
            self.linked_evaluations[linked] = Evaluation(linked)
        return self.linked_evaluations[linked]

    def linked_cases(self) -> list[Case]:
        """Those that figures have been taken from."""
        cells = self.worked_out() if self.linked_evaluations else {}
        used = {case for cell in cells for case in self.links.get(cell, ())}
        return [case for case in self.linked_evaluations if case in used]

    def rows(self, name: str, labels: Key) -> Row | tuple[Row, ...] | Unknown:
        """With all labels a row, with some the rows that have them."""
        table = self.pack.definitions[name]
        if len(labels) == len(table.axes):
            return Row(name, labels)
        assert isinstance(table, Table)
        self.touch((name, ()))
        return self.rows_with(table, labels)

    def touch(self, cell: Cell) -> None:
        self._being_read[cell] = None

    def frozen_value(self, value: Value) -> Value:
        """The plain value, where a term cannot go: in the shape of a list, or as a label."""
        if self.symbolic and _varies(value):
            self.frozen.add(self._current)
            self.frozen_values.setdefault(self._current, []).append(value)
        return plain(value) if self.symbolic or type(value) is Conditional else value

    def frozen_date(self, value: Value) -> Value:
        """A date at which time is cut. If it is a figure, that is frozen, and the formula that uses it stays live."""
        if type(value) is Term and value.varies and value.op == "cell" and value.cell:
            self.frozen.add(value.cell)
            self.frozen_values.setdefault(self._current, []).append(value)
            return value.value
        return self.frozen_value(value)

    def scratch(self) -> "Evaluation":
        """An exact evaluation for trial values, whose work is charged to this one."""
        trial = Evaluation(self.case)
        trial._steps, trial._current, trial._days = self._steps, self._current, self._days
        if self.symbolic:
            self.frozen.add(self._current)
            self.apart.setdefault(self._current, []).append(trial)
        else:
            self.partly_recorded[self._current] = True
            trial.memo, trial.reads, trial.partly_recorded = self.memo, self.reads, self.partly_recorded
            trial.applies, trial.defaulted, trial.withholds = self.applies, self.defaulted, self.withholds
            trial.links, trial.linked_evaluations = self.links, self.linked_evaluations
        return trial

    @property
    def steps(self) -> int:
        """The work done so far."""
        return self._steps[0]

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

    def reached_from(self, roots: list[Cell], through: Container[str] | None = None) -> dict[Cell, None]:
        """The cells that were read on the way to these, and these. Only definitions in `through` are opened."""
        seen, stack = dict.fromkeys(roots), roots[::-1]
        while stack:
            cell, known = stack.pop(), len(seen)
            if through is None or cell[0] in through:
                seen.update(self.reads.get(cell, ()))
                stack += islice(reversed(seen), len(seen) - known)
        return seen

    def worked_out(self) -> dict[Cell, None]:
        """Every cell that has been asked for, and all that it rests on."""
        return self.reached_from(list(self.memo))

    def cells(self, name: str) -> list[Cell]:
        return [(name, key) for key in self.keys(self.pack[name])]

    def total(self, cells: list[Cell]) -> Value:
        """The sum of those that apply."""
        values = [self.cell(*cell) for cell in cells]
        values = [value for value in values if not is_not_applicable(value)] or values
        return values[0] if len(values) == 1 else apply("sum", values)

    def credited_total(self, cells: list[Cell] | None = None) -> Value:
        """What can be credited of these cells, or else of the pack's whole result."""
        if cells is not None:
            return self.total(self.pack.credited_cells(cells))
        return self.total(self.cells(self.pack.total)) if self.pack.total else Unknown()

    def outcome(self, cell: Cell) -> Outcome:
        """How a rule or a gate came out."""
        value = self.value(*cell)
        if plain(self.applies.get(cell, True)) is False:
            return "not_applicable"
        return "pass" if value is True else "fail" if value is False else "unknown"


def forget_compiled(pack: Pack, definition: Definition) -> None:
    """For a definition whose trees have been changed in place, as a mutation test does."""
    _EARLIER.clear()
    for expression in definition.expressions():
        _CLOSURES(pack).pop(expression, None)


def datum_of(term: Term) -> Datum:
    """The value of the case that an `input` term stands for."""
    assert isinstance(term.datum, Datum)
    return term.datum


def _varies(value: Value) -> bool:
    if is_list(value):
        return any(map(_varies, value))
    return type(value) is Term and value.varies
