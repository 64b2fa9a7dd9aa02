"""Gives each definition its type, and finds cycles and clashes of units on the way."""

import re

from cdmrules.common import limits
from cdmrules.common.problems import Faults, InputError, Problem, Refusal
from cdmrules.language import notation
from cdmrules.language.checking.cycles import check_cycles
from cdmrules.language.checking.expressions import Inference
from cdmrules.language.checking.scopes import Scope, declared_type, scope_of
from cdmrules.language.definitions import (
    Constant,
    Definition,
    Dimension,
    Equation,
    Expression,
    Figure,
    Gate,
    Input,
    Rule,
    Table,
)
from cdmrules.language.pack import Pack
from cdmrules.language.parser import parse
from cdmrules.language.types import ANY, BOOLEAN, Type, each_year, expect, item_of, list_of, unify


class FormulaChecker:
    def __init__(self, pack: Pack, faults: Faults) -> None:
        self.pack, self.faults = pack, faults
        self._open: list[Definition] = []  # each is waiting for the type of the next
        self._depth: dict[str, int] = {}
        self._assumed: dict[Definition, Type] = {}  # for those that lead back to themselves

    def check_all(self) -> None:
        """A carried figure needs its own type, so it is checked again with the type that the last pass found."""
        self._pass()
        if self._assumed:
            check_cycles(self.pack, self.faults)
        while not self.faults and (open_ := [d for d, type_ in self._assumed.items() if type_.kind == "any"]):
            found = {d: d.type._replace(choices=None) for d in open_ if d.type and d.type.kind != "any"}
            self._assumed |= found or {d: Type("number", self.pack.units.parse(d.unit)) for d in open_}
            for definition in self.pack.definitions.values():
                definition.type = None
            self._depth.clear()
            self._pass()

    def _pass(self) -> None:
        for definition in self.pack.definitions.values():
            self.type_of(definition)

    def type_of(self, definition: Definition) -> Type:
        if self._open:
            self._open[-1].uses[definition.name] = None
        if definition in self._open:
            return self._assumed.setdefault(definition, ANY)
        if definition.type is None:
            _check_depth(definition, len(self._open))
            self._open.append(definition)
            definition.type = ANY
            with self.faults.at(definition.place, definition.name):
                definition.type = self._infer(definition)
            self._open.pop()
            self._depth[definition.name] = 1 + max((self._depth.get(name, 0) for name in definition.uses), default=0)
            _check_depth(definition, self._depth[definition.name])
        return definition.type

    def scope_of(self, definition: Definition) -> Scope:
        scope = scope_of(self.pack, definition, self.type_of)
        if definition.is_series:  # its formula is for all years at once
            del scope[definition.axes[-1]]
        return scope

    def inference(self, expression: Expression) -> Inference:
        return Inference(self.pack, expression.prefix, self.type_of)

    def check(self, owner: Definition, expression: Expression, scope: Scope, wanted: Type = ANY) -> Type:
        with self.faults.at(expression.source.place, owner.name):
            try:
                found = self.inference(expression).infer(expression.node, scope)
                return unify(wanted, each_year(found) if owner.is_series else found)
            except Refusal as refusal:
                self.faults.append(self._located(refusal, owner, expression, scope))
        return wanted  # the fault is noted, and checking goes on

    def _located(self, refusal: Refusal, owner: Definition, expression: Expression, scope: Scope) -> Problem:
        """On the line of the name that it is about, or of a comma in a number that turns out to be the cause."""
        source = expression.source
        for slip in notation.comma_numbers(source):
            if self._is_sound(notation.with_decimal_point(source, slip), expression, scope):
                return slip.at(notation.place_in(source, slip.offset), owner.name)
        named = re.match(r"'([\w.]+)' is not", refusal.cause)
        if named and (found := re.search(rf"(?<![\w.]){re.escape(named[1])}(?!\w)", source)):
            refusal.remedy = notation.SPREADSHEET_WORDS.get(named[1], refusal.remedy)
            return refusal.at(notation.place_in(source, found.start()), owner.name)
        return refusal.at(source.place, owner.name)

    def _is_sound(self, text: str, expression: Expression, scope: Scope) -> bool:
        try:
            self.inference(expression).infer(parse(text), scope)
        except Refusal:
            return False
        return True

    def _infer(self, definition: Definition) -> Type:
        match definition:
            case Table():
                return list_of(Type("row", table=definition.name))
            case Constant():
                return Type("number", self.pack.units.parse(definition.unit))
            case Gate():
                self._conditions(definition)
                for rule in self.pack.rules_of(definition.name):
                    self.type_of(rule)
                return BOOLEAN
            case Rule():
                scope = self._conditions(definition)
                self._inherit_condition(definition)
                return self._cases(definition, scope, BOOLEAN)
            case Input():
                declared = declared_type(self.pack, definition)
                self._cases(definition, self._conditions(definition), declared)
                return declared
            case Figure() | Equation() | Dimension():
                return self._computed(definition)
        return ANY

    def _conditions(self, definition: Definition) -> Scope:
        scope = self.scope_of(definition)
        for condition in definition.conditions:
            self.check(definition, condition, scope, BOOLEAN)
        return scope

    def _inherit_condition(self, rule: Rule) -> None:
        """A rule applies only where its gate does; the gate checks that condition for itself."""
        if rule.gate and (inherited := self.pack[rule.gate].conditions):
            rule.conditions = inherited + [own for own in rule.conditions if own not in inherited]
            self.check(rule, inherited[0], {}, BOOLEAN)

    def _cases(self, definition: Definition, scope: Scope, result: Type) -> Type:
        for when, then in definition.cases:
            if when:
                self.check(definition, when, scope, BOOLEAN)
            result = self.check(definition, then, scope, result)
        return result

    def _computed(self, definition: Figure | Equation | Dimension) -> Type:
        result, unit = (
            self._cases(definition, self._conditions(definition), ANY),
            self.pack.units.parse(definition.unit),
        )
        if isinstance(definition, Dimension):
            expect(item_of(result), "number", "text", "date")
        if definition.is_series:
            expect(result, "number")
        elif each_year(result) != result:
            raise Refusal("the formula gives a series.", "End 'per' with the years, and add 'series: true'.")
        inner = result.parts[-1] if result.kind in ("list", "map") else result
        if inner.kind == "number" and inner.unit and inner.unit != unit:
            raise Refusal(
                f"the formula gives {inner.unit}, but {definition.unit or 'no unit'} is declared.",
                "Correct the unit, or convert with a constant that has one.",
            )
        return Type("number", unit) if result.kind == "number" else result


def _check_depth(definition: Definition, depth: int) -> None:
    if depth > limits.DEPENDENCY_DEPTH:
        cause = f"definitions build on each other more than {limits.DEPENDENCY_DEPTH} deep."
        raise InputError(Refusal(cause, "Shorten the chain.").at(definition.place, definition.name))
