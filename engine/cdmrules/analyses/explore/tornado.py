"""Each input, or column of inputs, moved down and up by its uncertainty or else by 10%."""

from fractions import Fraction

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import result_total, verdict_of
from cdmrules.analyses.explore.levers import MOVABLE, Lever, trial
from cdmrules.analyses.explore.results import TornadoBar
from cdmrules.analyses.numbers import json_amount, json_number
from cdmrules.language.definitions import Input
from cdmrules.language.values import Cell

SWING = Fraction(1, 10)


def tornado(base: Assessment) -> list[TornadoBar]:
    """The longest bar first. An input that moves neither the result nor the verdict has none."""
    bars = [_bar(base, name, cells) for name, cells in _given_numbers(base).items()]
    return sorted((bar for bar in bars if bar["flips"] or bar["low"] != bar["high"]), key=lambda bar: -_length(bar))


def _given_numbers(base: Assessment) -> dict[str, list[Cell]]:
    groups: dict[str, list[Cell]] = {}
    for cell in base.decisive:
        definition = base.pack[cell[0]]
        is_movable = isinstance(definition, Input) and not definition.fixed and definition.spec.type in MOVABLE
        if is_movable and base.case.datum(cell) is not None:
            groups.setdefault(cell[0], []).append(cell)
    return groups


def _bar(base: Assessment, name: str, cells: list[Cell]) -> TornadoBar:
    lever = Lever(base, name, cells)
    swing = max((datum.uncertainty or 0 for datum in map(base.case.datum, cells) if datum), default=0) or SWING
    down, up = (trial(base, lever.scaled(1 + sign * swing)) for sign in (-1, 1))
    verdicts = {verdict_of(down), verdict_of(up)}
    return {
        "input": name,
        "swing": json_number(swing),
        "low": json_amount(result_total(down)),
        "high": json_amount(result_total(up)),
        "flips": verdicts != {base.verdict},
    }


def _length(bar: TornadoBar) -> float:
    low, high = bar["low"], bar["high"]
    return 0 if low is None or high is None else abs(high - low)
