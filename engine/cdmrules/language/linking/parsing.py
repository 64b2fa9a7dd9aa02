"""Parses the expressions that a definition's YAML holds."""

from typing import Literal

from cdmrules.common.problems import Faults, Refusal
from cdmrules.common.yamlfile import Text, located
from cdmrules.language import syntax
from cdmrules.language.definitions import (
    Definition,
    Dimension,
    Equation,
    Expression,
    Figure,
    Flow,
    FlowStep,
    Gate,
    Input,
    Margin,
    Rule,
    Section,
    SectionBlock,
)
from cdmrules.language.notation import Misspelt, place_in
from cdmrules.language.parser import parse, parse_template
from cdmrules.language.source.schema import BlockSpec, MarginSpec, StepSpec

Form = Literal["expression", "template", "loop"]


def parse_expression(source: Text, prefix: str, subject: str, faults: Faults, form: Form = "expression") -> Expression:
    node = syntax.Node("invalid")
    with faults.at(source.place, subject):
        text = f"[0 for {source}]" if form == "loop" else source
        try:
            node = parse_template(text) if form == "template" else parse(text)
        except Misspelt as slip:
            faults.append(slip.at(place_in(source, slip.offset - text.rindex(source)), subject))
    return Expression(source, prefix, node)


class DefinitionParser:
    def __init__(self, definition: Definition, faults: Faults) -> None:
        self.definition, self.faults = definition, faults

    def parse(self) -> None:
        if isinstance(self.definition, Input | Figure | Rule):
            self.definition.margins = [self._margin(spec) for spec in self.definition.spec.margins or []]
        match definition := self.definition:
            case Input():
                self._condition(definition.spec.default_when)
                self._default(definition)
            case Figure():
                self._condition(definition.spec.applies)
                self._formula(definition)
            case Equation():
                self._formula(definition)
            case Dimension():
                definition.cases = [(None, self._read(definition.spec.labels))]
            case Gate():
                self._condition(definition.spec.applies)
                definition.summary = self._optional(definition.spec.summary, "template")
            case Rule():
                self._condition(definition.spec.applies)
                self._rule(definition)
            case Section():
                self._condition(definition.spec.when)
                definition.blocks = [self._block(block) for block in definition.spec.blocks]
            case Flow():
                definition.steps = {name: self._step(name, step) for name, step in definition.spec.steps.items()}

    def _read(self, source: Text, form: Form = "expression") -> Expression:
        return parse_expression(source, self.definition.prefix, self.definition.name, self.faults, form)

    def _optional(self, source: Text | None, form: Form = "expression") -> Expression | None:
        return self._read(source, form) if source else None

    def _condition(self, source: Text | None) -> None:
        if source:
            self.definition.conditions.append(self._read(source))

    def _default(self, definition: Input) -> None:
        """The default of a text or a choice is that text, unless it starts with `=`."""
        spec = definition.spec
        if not spec.default:
            return
        source = located(spec.default.removeprefix("="), spec.default.place)
        if spec.type in ("choice", "text") and not spec.many and not spec.default.startswith("="):
            definition.cases = [(None, Expression(source, definition.prefix, syntax.Node("const", value=str(source))))]
        else:
            definition.cases = [(None, self._read(source))]

    def _formula(self, definition: Figure | Equation) -> None:
        spec = definition.spec
        if bool(spec.formula) == bool(spec.cases):
            raise Refusal("give either 'formula' or 'cases'.", "Keep exactly one of them.")
        if spec.formula:
            definition.cases = [(None, self._read(spec.formula))]
            return
        if [case.when is None for case in spec.cases] != [False] * (len(spec.cases) - 1) + [True]:
            raise Refusal("each case needs 'when', except the last, which covers the rest.", "End with '- then: ...'.")
        definition.cases = [(self._optional(case.when), self._read(case.then)) for case in spec.cases]

    def _rule(self, rule: Rule) -> None:
        spec = rule.spec
        if bool(spec.gate) == bool(spec.finding):
            raise Refusal("give either 'gate' or 'finding'.", "A rule decides a gate, or raises a finding.")
        rule.gate = f"gates.{rule.prefix}{spec.gate}" if spec.gate else ""
        rule.cases = [(None, self._read(spec.holds))]
        rule.reason = self._optional(spec.reason, "template")
        rule.otherwise = self._optional(spec.otherwise, "template")
        rule.advice, rule.advice_when = self._optional(spec.advice, "template"), self._optional(spec.advice_when)
        rule.tonnes = self._optional(spec.tonnes)

    def _margin(self, spec: MarginSpec) -> Margin:
        if not spec.vary and not isinstance(self.definition, Input):
            raise Refusal("a margin needs 'vary'.", "List the inputs or figures to move, like vary: [capacity].")
        if not spec.says and not spec.otherwise:
            raise Refusal("a margin needs its words.", "Add 'says', or 'otherwise' for a rule that fails.")
        says, otherwise = self._optional(spec.says, "template"), self._optional(spec.otherwise, "template")
        return Margin(spec, [self._read(source) for source in spec.vary], self._optional(spec.when), says, otherwise)

    def _step(self, name: str, spec: StepSpec) -> FlowStep:
        if sum(map(bool, (spec.rules, spec.test, spec.cases, spec.chart, spec.say))) != 1:
            raise Refusal(f"the step '{name}' needs one of rules, test, cases, chart and say.", "Keep exactly one.")
        shows = spec.shows if isinstance(spec.shows, list) else [spec.shows] if spec.shows else []
        return FlowStep(spec, [self._read(source, "template") for source in shows])

    def _block(self, spec: BlockSpec) -> SectionBlock:
        if spec.across and not (spec.heading and spec.cell):
            raise Refusal("'across' needs 'heading' and 'cell'.", "Add them.")
        return SectionBlock(
            spec,
            when=self._optional(spec.when),
            rows=self._optional(spec.rows, "loop"),
            main_rows=self._optional(spec.main_rows),
            across=self._optional(spec.across, "loop"),
            text=self._optional(spec.text, "template"),
            heading=self._optional(spec.heading, "template"),
            cell=self._optional(spec.cell, "template"),
            columns=[self._read(source, "template") for source in spec.columns.values()],
            total=[self._read(source, "template") for source in spec.total],
        )
