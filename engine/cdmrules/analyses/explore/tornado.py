"""Each input, or column of inputs, moved down and up by its uncertainty or else by 10%, where that makes sense."""

from fractions import Fraction

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import result_total, verdict_of
from cdmrules.analyses.explore.levers import MOVABLE, Lever
from cdmrules.analyses.explore.results import TornadoBar
from cdmrules.analyses.numbers import as_number, json_amount, json_number
from cdmrules.common.text import Number
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import what_if
from cdmrules.inputs.parsing.ranges import in_range
from cdmrules.language.definitions import Input, Rule
from cdmrules.language.graph import downstream
from cdmrules.language.titles import labels_title
from cdmrules.language.values import Cell, Key, Plain, Unknown

SWING = Fraction(1, 10)
MOST_ROWS = 20  # of a column whose rows are also moved one by one


def tornado(base: Assessment) -> list[TornadoBar]:
    """The longest bar first. An input that moves neither the result nor the verdict has none."""
    result = json_amount(result_total(base.evaluation))
    bars = [_bar(base, name, cells) for name, cells in _given_numbers(base).items()]
    moving = (bar for bar in bars if bar["flips"] or len(set(_ends(bar, result))) > 1)
    return sorted(moving, key=lambda bar: -_length(*_ends(bar, result)))


def _given_numbers(base: Assessment) -> dict[str, list[Cell]]:
    groups: dict[str, list[Cell]] = {}
    for cell in base.decisive:
        definition, datum = base.pack[cell[0]], base.case.datum(cell)
        if isinstance(definition, Input) and datum and _is_an_amount(definition, bool(datum.uncertainty)):
            groups.setdefault(cell[0], []).append(cell)
    return groups


def _is_an_amount(definition: Input, is_uncertain: bool) -> bool:
    """A whole number is taken for a setting, unless the case doubts it or it looks like a count."""
    spec = definition.spec
    if definition.fixed or spec.setting or spec.type not in MOVABLE or definition.short_name in definition.axes:
        return False
    if spec.type != "integer" or is_uncertain or spec.roll_up in ("sum", "count"):
        return True
    return spec.max is None and spec.roll_up is None and "year" not in definition.short_name


def _bar(base: Assessment, name: str, cells: list[Cell]) -> TornadoBar:
    lever = Lever(base, name, cells)
    swing = max((datum.uncertainty or 0 for datum in map(base.case.datum, cells) if datum), default=0) or SWING
    down, up = (_moved(lever, 1 + sign * swing) for sign in (-1, 1))
    bar: TornadoBar = {
        "input": name,
        "swing": json_number(swing),
        "low": json_amount(result_total(down)) if down else None,
        "high": json_amount(result_total(up)) if up else None,
        "flips": any(verdict_of(side) != base.verdict for side in (down, up) if side),
    }
    if not (down and up):
        bar["left_out"] = [end for end, side in (("low", down), ("high", up)) if not side]
    if not bar["flips"] and (rows := _flipping_rows(base, name, cells, swing)):
        bar["flips"], bar["flipping_rows"] = True, rows
    return bar


def _flipping_rows(base: Assessment, name: str, cells: list[Cell], swing: Number) -> list[str]:
    """Moves of a whole column can cancel, as costs and revenues do. The years of one row move together."""
    axes = base.pack[name].axes
    rows: dict[Key, list[Cell]] = {}
    for cell in cells:
        row = tuple(None if axis == "year" else label for axis, label in zip(axes, cell[1], strict=False))
        rows.setdefault(row, []).append(cell)
    if not 1 < len(rows) <= MOST_ROWS or not any(own.startswith("gates.") for own in downstream(base.pack, name)):
        return []

    def flips(own: list[Cell]) -> bool:
        sides = (_moved(Lever(base, name, own), 1 + sign * swing) for sign in (-1, 1))
        return any(verdict_of(side) != base.verdict for side in sides if side)

    return [labels_title(base.pack, (name, row)) for row, own in rows.items() if flips(own)]


def _moved(lever: Lever, factor: Number) -> Evaluation | None:
    """The rows that can make the move make it. None if there is none, or if the case then contradicts itself."""
    able = {cell for cell, value in zip(lever.cells, lever.current, strict=True) if _can_move(lever, value, factor)}
    if not able:
        return None
    moved = what_if(lever.base.evaluation, [move for move in lever.scaled(factor) if move.cell in able])
    return None if _is_impossible(lever, moved) else moved


def _can_move(lever: Lever, value: Plain, factor: Number) -> bool:
    """Within the input's range, and by one at least if it is a whole number."""
    if type(value) is Unknown:
        return False
    numbers = [as_number(item) for item in (value if type(value) is tuple else (value,))]
    if lever.definition.spec.type == "integer" and all(-1 < number * (factor - 1) < 1 for number in numbers):
        return False
    return any(numbers) and all(in_range(lever.base.pack, lever.definition, number * factor) for number in numbers)


def _is_impossible(lever: Lever, moved: Evaluation) -> bool:
    pack = lever.base.pack
    reached = downstream(pack, lever.definition.name)
    rules = (rule for rule in pack.all(Rule) if rule.spec.finding == "error" and rule.name in reached)
    return any(
        moved.outcome(cell) == "fail" and lever.base.evaluation.outcome(cell) != "fail"
        for rule in rules
        for cell in moved.cells(rule.name)
    )


def _ends(bar: TornadoBar, result: float | None) -> tuple[float | None, float | None]:
    """A bar stops at the present result on a side that is left out."""
    left_out = bar.get("left_out", [])
    return result if "low" in left_out else bar["low"], result if "high" in left_out else bar["high"]


def _length(low: float | None, high: float | None) -> float:
    return 0 if low is None or high is None else abs(high - low)
