"""Checks reasons, sections and outlines. They may speak of anything, so they come last and add no edges."""

from collections.abc import Iterable

from cdmrules.common.problems import Refusal
from cdmrules.common.yamlfile import Text
from cdmrules.language.checking.formulas import FormulaChecker
from cdmrules.language.checking.names import find
from cdmrules.language.checking.scopes import Scope
from cdmrules.language.definitions import (
    VALUED,
    Definition,
    Equation,
    Expression,
    Figure,
    Flow,
    FlowStep,
    Gate,
    Input,
    Interpretation,
    Margin,
    Outline,
    Rule,
    Section,
    SectionBlock,
)
from cdmrules.language.types import ANY, BOOLEAN, ZERO, Type, expect, item_of

_ONE_EACH = "Name a figure, and give one of 'asks' for each 'when' and one of 'outcomes' for each 'then'."


class TextChecker:
    def __init__(self, formulas: FormulaChecker, owner: Definition) -> None:
        self.formulas, self.owner, self.faults = formulas, owner, formulas.faults

    def check(self) -> None:
        for margin in self.owner.margins:
            self._check_margin(margin)
        match owner := self.owner:
            case Rule():
                texts = [owner.reason, owner.otherwise, owner.advice]
                scope = self.formulas.scope_of(owner) if any(texts) or owner.tonnes else {}
                self._check(texts, scope)
                self._check([owner.advice_when], scope, BOOLEAN)
                self._check([owner.tonnes], scope, ZERO)
            case Gate():
                self._check([owner.summary], {})
            case Section():
                self._check(owner.conditions, {}, BOOLEAN)
                for block in owner.blocks:
                    self._check_block(block)
                    self._link_block(block)
            case Flow():
                self._check(owner.conditions, {}, BOOLEAN)
                owner.calculates = self._link(owner.spec.calculates, (Figure,))
                for name, step in owner.steps.items():
                    with self.faults.at(name.place, owner.name):
                        self._check_step(step)
            case Outline():
                owner.cover = self._link(owner.spec.cover, (Section,), "sections.")
                owner.sections = self._link(owner.spec.sections, (Section,), "sections.")
            case Interpretation():
                owner.affects = self._link(owner.spec.affects, (*VALUED, Equation))

    def _check(self, expressions: Iterable[Expression | None], scope: Scope, wanted: Type = ANY) -> None:
        for expression in filter(None, expressions):
            self.formulas.check(self.owner, expression, scope, wanted)

    def _check_margin(self, margin: Margin) -> None:
        scope, before = self.formulas.scope_of(self.owner), len(self.faults)
        self._check(margin.vary, scope, ZERO)
        for varied in margin.vary if len(self.faults) == before else []:
            if varied.node.op != "cell":
                cause = f"{self.owner.name}: '{varied.source}' cannot be varied."
                self.faults.add(varied.source.place, cause, "Name one input or figure, with its labels if it has any.")
        self._check([margin.when], scope, BOOLEAN)
        found = dict.fromkeys(("turn", "present", "change", "spelled", "plural"), ANY)
        self._check([margin.says, margin.otherwise], scope | found)

    def _check_step(self, step: FlowStep) -> None:
        spec, scope = step.spec, {}
        step.names = self._link(spec.rules, (Rule,)) + self._link([spec.chart] if spec.chart else [], (Flow,), "flows.")
        if name := spec.test or spec.cases:
            figure = find(self.formulas.pack, name, self.owner.prefix, (Figure, Input))
            step.names, scope = [figure.name], self.formulas.scope_of(figure)
            if spec.test:
                expect(self.formulas.type_of(figure), "boolean")
            elif not isinstance(figure, Figure) or len(spec.asks) + 1 != len(spec.outcomes):
                raise Refusal(f"'{name}' cannot be drawn as cases.", _ONE_EACH)
            elif figure.spec.cases and len(figure.spec.cases) != len(spec.outcomes):
                raise Refusal(f"'{name}' has {len(figure.spec.cases)} cases.", _ONE_EACH)
        self._check(step.shows, scope)

    def _check_block(self, block: SectionBlock) -> None:
        self._check([block.when], {}, BOOLEAN)
        rows, across = self._loop_scope(block.rows), self._loop_scope(block.across)
        self._check([block.text], {})
        self._check([block.heading], across)
        self._check([block.cell], rows | across)
        self._check(block.columns, rows)
        self._check([block.main_rows], rows, BOOLEAN)
        self._check(block.total, {})

    def _loop_scope(self, loop: Expression | None) -> Scope:
        """Checks a loop, and gives the variables that it brings."""
        if loop is None:
            return {}
        before = len(self.faults)
        self._check([loop], {})
        is_sound, inference = len(self.faults) == before, self.formulas.inference(loop)
        scope: Scope = {}
        node = loop.node
        while node.op == "each":
            scope[node.loop.variable] = item_of(inference.infer(node.args[0], scope)) if is_sound else ANY
            node = node.args[2]
        return scope

    def _link_block(self, block: SectionBlock) -> None:
        block.figures = self._link(block.spec.figures, VALUED)
        block.equations = self._link(block.spec.equations, (Figure, Equation))
        block.chart = self._link(block.spec.chart, (Figure,))
        block.sections = self._link(block.spec.sections, (Section,), "sections.")
        if not self.owner.prefix:  # under a prefix the gates stayed behind
            block.gates = self._link(block.spec.rules, (Gate,), "gates.")

    def _link(self, names: list[Text], kinds: tuple[type[Definition], ...], space: str = "") -> list[str]:
        found = []
        for name in names:
            with self.faults.at(name.place, self.owner.name):
                found.append(find(self.formulas.pack, name, self.owner.prefix, kinds, space).name)
        return found
