"""How far each numeric test on a case's path is from turning."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import cast

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import verdict_of
from cdmrules.analyses.margins.comparisons import automatic_margins
from cdmrules.analyses.margins.results import MarginJson
from cdmrules.analyses.margins.traces import Traces
from cdmrules.analyses.numbers import as_number, json_number
from cdmrules.analyses.turning import fine_step, first_turn, steps_allowed
from cdmrules.common.text import Number, exact, show_number
from cdmrules.evaluation.compiler import compile_node
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import Hold, Set, what_if
from cdmrules.language.definitions import Expression, Input, Margin, Rule
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.functions.evaluating import Scope
from cdmrules.language.graph import downstream
from cdmrules.language.pack import Pack, PerPack
from cdmrules.language.values import Cell, Key, Row, Unknown, is_number

_WORDS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_DISTANCES = (1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 16, 64)  # in multiples of the present value
_FINEST = 400  # a band that is narrower than this part of the value is not looked for


@PerPack
def _leading_to_margins(pack: Pack) -> frozenset[str]:
    own = (d for d in pack.definitions.values() if d.margins or (isinstance(d, Rule) and d.gate))
    return downstream(pack, *(definition.name for definition in own))


def margins_of(assessment: Assessment) -> list[MarginJson]:
    """The margins that the pack declares, and then the automatic ones. Within each, the closest is first."""
    pack, evaluation = assessment.pack, assessment.evaluation
    gates = [(name, key) for name, key in assessment.roots if name.startswith("gates.")]
    declared: list[tuple[float, MarginJson]] = []
    automatic: list[tuple[float, MarginJson]] = []
    for cell in evaluation.reached_from(gates or assessment.roots, _leading_to_margins(pack)):
        definition = pack[cell[0]]
        if not (definition.margins or isinstance(definition, Rule)) or isinstance(evaluation.value(*cell), Unknown):
            continue
        if isinstance(definition, Rule) and evaluation.outcome(cell) == "not_applicable":
            continue
        for margin in definition.margins:
            declared += _declared(evaluation, cell, margin)
        if isinstance(definition, Rule) and definition.gate and definition.spec.margins is None:
            automatic += automatic_margins(evaluation, cell)
    ordered = [found for group in (declared, automatic) for _, found in sorted(group, key=lambda pair: pair[0])]
    return list({found["text"]: found for found in ordered}.values())


def _declared(base: Evaluation, cell: Cell, margin: Margin) -> Iterator[tuple[float, MarginJson]]:
    pack, definition = base.pack, base.pack[cell[0]]
    scope = base.scope_of(definition, cell[1])
    words = margin.otherwise if isinstance(definition, Rule) and base.outcome(cell) == "fail" else margin.says
    if not words or (margin.when and base.run(margin.when, scope) is not True):
        return
    if not all(is_number(base.run(expression, scope)) for expression in margin.vary):
        return
    cells = [_cell_named(base, expression, scope) for expression in margin.vary] or [cell]
    if not is_number(present := base.value(*cells[0])):
        return
    step = _step(margin, base, cells[0], present)
    state = _state(base, cell)
    before, traces = state(base), Traces(base)

    def shift(steps: int) -> Number:
        """Moves to a multiple of the step, so that the value printed is the very value tried."""
        start = (math.floor if steps > 0 else math.ceil)(Fraction(present) / step)
        return exact((start + steps) * step - present)

    def has_turned(steps: int) -> bool:
        if not steps:
            return False
        moved = {own: exact(as_number(base.value(*own)) + shift(steps)) for own in cells}
        trial = what_if(base, [(Set if isinstance(pack[own[0]], Input) else Hold)(own, moved[own]) for own in cells])
        after = state(trial)
        traces.keep(steps, trial)
        return after != before

    def may_hide_turn(near: int, far: int) -> bool:
        is_wide = abs(far - near) * _FINEST > max(size, abs(near))
        return is_wide and traces.differ(near, far)

    allowed = {"up": [1], "down": [-1], None: [1, -1]}[margin.spec.way]
    bounds = [steps_allowed(pack, pack[own[0]], as_number(base.value(*own)), step) for own in cells]
    size = max(magnitude(present) / step, 8)
    steps = first_turn(
        has_turned,
        [round(size * distance) for distance in _DISTANCES],
        {way: min(own[way] for own in bounds) for way in allowed},
        may_hide_turn,
        traces.aim,
    )
    if steps is None:
        return
    change, turn = exact(magnitude(shift(steps))), exact(present + shift(steps))
    spelled = _WORDS[change] if isinstance(change, int) and change < len(_WORDS) else show_number(change)
    found: Scope = {"turn": turn, "present": present, "change": change, "spelled": spelled}
    text = str(base.run(words, scope | found | {"plural": "" if change == 1 else "s"}))
    yield (
        float(change / (magnitude(present) or step)),
        {
            "id": pack.label(cell),
            "clause": definition.clause,
            "text": text[:1].upper() + text[1:],
            "varied": pack.label(cells[0]),
            "present": json_number(present),
            "turn": json_number(turn),
        },
    )


def _cell_named(base: Evaluation, expression: Expression, scope: Scope) -> Cell:
    """The cell that an expression names. The checker has made sure that it names just one."""
    labels = [compile_node(base.pack, arg)(base, scope) for arg in expression.node.args]
    key = [part for label in labels for part in (label.key if isinstance(label, Row) else (label,))]
    return expression.node.name, cast("Key", tuple(key))


def _step(margin: Margin, base: Evaluation, cell: Cell, present: Number) -> Number:
    """Unless the pack says, a whole number moves by ones, as a count must."""
    if margin.spec.step:
        return exact(Fraction(margin.spec.step))
    definition = base.pack[cell[0]]
    is_measure = isinstance(definition, Input) and definition.spec.type == "number"
    return 1 if isinstance(present, int) and not is_measure else fine_step(present)


def _state(base: Evaluation, cell: Cell) -> Callable[[Evaluation], object]:
    """What is watched: for an input the verdict, for a rule whether it fails, and for a figure its value."""
    definition = base.pack[cell[0]]
    if isinstance(definition, Input):
        return verdict_of
    if isinstance(definition, Rule):
        return lambda evaluation: evaluation.outcome(cell) == "fail"
    return lambda evaluation: None if isinstance(value := evaluation.value(*cell), Unknown) else value
