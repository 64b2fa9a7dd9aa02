"""What a compiled expression is, what it may ask of its evaluation, and the steps that need one."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Protocol, cast

from cdmrules.common.text import Number
from cdmrules.language.days import Days, YearStart
from cdmrules.language.definitions import Equation
from cdmrules.language.functions.operations import apply, choose, connect, members, possible_values
from cdmrules.language.values import Cell, Conditional, Items, Key, Label, Row, Term, Unknown, Value, merged, settled

Scope = dict[str, Value]
Compiled = Callable[["Evaluator", Scope], Value]
LISTS = {tuple, Conditional}  # by exact type, since a row is a tuple too


class Evaluator(Protocol):
    """`evaluation.Evaluation`, as the language sees it."""

    symbolic: bool
    withholds: bool
    year_start: YearStart

    def cell(self, name: str, key: Key = ()) -> Value: ...
    def rows(self, name: str, labels: Key) -> Value: ...
    def cases(self, definition: Equation, scope: Scope) -> Value: ...
    def has_table(self, name: str) -> bool: ...
    def has_row(self, row: Row) -> bool: ...
    def is_given(self, cell: Cell) -> bool: ...
    def source_of(self, cell: Cell, wanted: Sequence[Value]) -> str: ...
    def uncertainty_of(self, cell: Cell) -> Number: ...
    def of_linked(self, cell: Cell, figure: str) -> "Value | None": ...
    def unit_written(self, kind: str) -> tuple[str, Number]: ...
    def is_dated(self, row: Row) -> bool: ...
    def straddles(self, row: Row, day: date) -> bool: ...
    def recorded_until(self, row: Row, day: date) -> date | None: ...
    def written_label(self, row: Row) -> Label: ...
    def days_recorded(self, row: Row) -> list[Days] | Unknown: ...
    def during(self, days: Days, compute: Callable[[], Value]) -> Value: ...
    def before_period(self) -> "Evaluator | None": ...
    def period_start(self) -> date | None: ...
    def period_end(self) -> date | None: ...
    def period_cuts_a_year(self) -> bool: ...
    def whole_case(self) -> "Evaluator | None": ...
    def day_comes_first(self) -> bool | None: ...
    def as_read(self) -> "Evaluator": ...
    def is_claimed(self, name: str, year: Value) -> bool: ...
    def frozen_date(self, value: Value) -> Value: ...
    def touch(self, cell: Cell) -> None: ...
    def frozen_value(self, value: Value) -> Value: ...
    def scratch(self) -> "Evaluator": ...
    def spend(self, items: int, each: int = 1) -> None: ...


def branch(condition: Value, then: Callable[[], Value], otherwise: Callable[[], Value], ev: Evaluator) -> Value:
    """Evaluates one side if the condition is settled, and else both."""
    condition = settled(condition)
    if type(condition) is bool:
        return then() if condition else otherwise()
    return _either(ev, condition, then(), otherwise())


def _either(ev: Evaluator, condition: Value, first: Value, second: Value) -> Value:
    if type(condition) is Term and condition.varies:
        kinds = {type(first), type(second)}
        if dict in kinds or (Unknown in kinds and kinds & LISTS):  # no term can choose between these
            condition = ev.frozen_value(condition)
    return choose(condition, first, second)


def joined(ev: Evaluator, parts: list[tuple[Value, Value]]) -> Value:
    """Lists end to end, each after the condition under which it is there."""
    if any(type(items) is Unknown for _, items in parts):
        return merged(items for _, items in parts)
    lists = cast("list[tuple[Value, Items]]", parts)  # as the checker has found
    ev.spend(sum(len(items) for _, items in lists))
    if all(condition is True and type(items) is tuple for condition, items in lists):
        return tuple(item for _, items in lists for item in items)
    return Conditional((connect("and", [outer, c]), item) for outer, items in lists for c, item in members(items))


def with_labels(ev: Evaluator, labels: list[Value], fetch: Callable[[Key], Value]) -> Value:
    """Fetches by labels, each of which may be a row, unknown, or a choice that depends on a variable input."""
    key: list[Value | Label] = []
    for index, label in enumerate(labels):
        if type(label) is Term:
            return _with_each_option(ev, labels, index, fetch)
        if type(label) is Unknown:
            return merged(labels)
        key += label.key if type(label) is Row else (label,)
    return fetch(cast("Key", tuple(key)))  # the checker has matched each label with its axis


def _with_each_option(ev: Evaluator, labels: list[Value], index: int, fetch: Callable[[Key], Value]) -> Value:
    """Fetches for every value that one label can take, and chooses between the results."""
    label = labels[index]
    options = possible_values(label) or [ev.frozen_value(label)]
    known = [option for option in options if type(option) is not Unknown]
    results = [with_labels(ev, [*labels[:index], option, *labels[index + 1 :]], fetch) for option in known]
    result = results.pop() if len(known) == len(options) else merged(options)
    for option, other in zip(known, results, strict=False):
        result = _either(ev, apply("eq", (label, option)), other, result)
    return result
