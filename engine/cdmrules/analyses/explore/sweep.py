"""One input at a time, or two: a grid of values, a break-even value, and a tornado chart."""

from fractions import Fraction
from itertools import product
from typing import Any

from cdmrules.analyses.assess import Assessment, gates_of, result_total, verdict_of
from cdmrules.analyses.names import find_cells
from cdmrules.common.problems import Refusal, suggest
from cdmrules.common.progress import progress
from cdmrules.common.text import Number, exact, from_float
from cdmrules.evaluation.display import as_json
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Datum
from cdmrules.inputs.cases.settings import cells_at
from cdmrules.inputs.tables.reader import value_reader
from cdmrules.inputs.writing.numerals import Style, parse_numeral
from cdmrules.inputs.writing.values import in_range, valid_range
from cdmrules.language.graph import downstream
from cdmrules.language.pack import Cell
from cdmrules.language.values import Unknown, plain

MOST_POINTS = 10_000
SWING = Fraction(1, 10)


class Lever:
    """The numbers that one path names, to be moved together."""

    def __init__(self, base: Assessment, path: str, cells: list[Cell] | None = None) -> None:
        self.base, self.path = base, path
        self.cells = cells or cells_at(base.case, path)
        self.definition = base.pack[self.cells[0][0]]
        if self.definition.spec.type not in ("number", "integer"):
            raise Refusal(f"'{path}' is not a number.", "To try another choice, use --set or a scenario.")
        self.current = [base.evaluation.value(*cell) for cell in self.cells]

    def fit(self, value: Any) -> Any:
        """The nearest value that the input allows."""
        low, high, _ = valid_range(self.base.pack, self.definition)
        value = min(max(value, value if low is None else low), value if high is None else high)
        return round(value) if self.definition.spec.type == "integer" else exact(Fraction(value))

    def set_to(self, value: Number) -> dict[Cell, Any]:
        return dict.fromkeys(self.cells, (value,) if self.definition.spec.many else value)

    def scaled(self, factor: Number) -> dict[Cell, Any]:
        return {
            cell: tuple(self.fit(item * factor) for item in value) if type(value) is tuple else self.fit(value * factor)
            for cell, value in zip(self.cells, self.current, strict=True)
            if type(value) is not Unknown
        }


def trial(base: Assessment, values: dict[Cell, Any]) -> Evaluation:
    case = base.case.copy()
    for cell, value in values.items():
        case.put(cell, Datum(value, base.pack[cell[0]].place))
    names = {name for cell in values for name in (cell[0], base.pack[cell[0]].table) if name}
    stale = set().union(*(downstream(base.pack, name) for name in names if base.pack[name].kind != "table"))
    return base.evaluation.after(case, stale)


def _outcome(evaluation: Evaluation) -> dict[str, Any]:
    return {
        "verdict": verdict_of(evaluation),
        "gates": gates_of(evaluation),
        "result": as_json(result_total(evaluation)),
    }


def _axis(base: Assessment, text: str) -> tuple[Lever, list[Number], bool]:
    path, _, span = text.rpartition("=")
    parts = [part.strip() for part in span.split(":")]
    if not path or len(parts) != 3 or not parts[2].isdecimal() or not 2 <= int(parts[2][:9]) <= MOST_POINTS:
        remedy = "Write it like monitoring.2009.aef=0.1:0.5:9, or x0.8:x1.2:5 for multiples, with 2 steps or more."
        raise Refusal(f"'{text}' is not PATH=FROM:TO:STEPS.", remedy)
    lever, relative = Lever(base, path.strip()), parts[0].startswith("x")
    if relative:
        first, last = (parse_numeral(part.removeprefix("x"), Style()).value for part in parts[:2])
    else:
        first, last = (value_reader(base.case).number(lever.definition, part, Style())[0] for part in parts[:2])
    points = [exact(first + Fraction(last - first) * step / (int(parts[2]) - 1)) for step in range(int(parts[2]))]
    return lever, points if relative else list(dict.fromkeys(map(lever.fit, points))), relative


def vary(base: Assessment, texts: list[str]) -> dict[str, Any]:
    if len(texts) > 2:
        raise Refusal("one or two inputs can be varied at a time.", "For more, give uncertainties and use --samples.")
    axes = [_axis(base, text) for text in texts]
    if len(axes) == 2 and set(axes[0][0].cells) & set(axes[1][0].cells):
        raise Refusal("both paths name the same value.", "Vary two different inputs.")
    if len(axes[0][1]) * len(axes[-1][1]) ** (len(axes) - 1) > MOST_POINTS:
        raise Refusal(f"the grid has more than {MOST_POINTS:,} points.", "Use fewer steps.")
    grid = list(product(*(range(len(points)) for _, points, _ in axes)))
    found: dict[tuple[int, ...], dict[str, Any]] = {}
    with progress("Varying", len(grid), len(grid) > 300) as advance:
        for position in grid:
            values: dict[Cell, Any] = {}
            for (lever, points, relative), index in zip(axes, position, strict=True):
                values |= lever.scaled(points[index]) if relative else lever.set_to(points[index])
            point = {"at": [as_json(axis[1][index]) for axis, index in zip(axes, position, strict=True)]}
            found[position] = point | _outcome(trial(base, values))
            before = [found.get((*position[:n], position[n] - 1, *position[n + 1 :])) for n in range(len(axes))]
            found[position]["flips"] = any(other and other["verdict"] != found[position]["verdict"] for other in before)
            advance(1)
    inputs = [{"input": lever.path, "unit": "times" if times else lever.definition.unit} for lever, _, times in axes]
    return {"inputs": inputs, "points": list(found.values())}


def solve(base: Assessment, path: str, gate: str | None, target: str | None) -> dict[str, Any]:
    """The value nearest to the present one at which the verdict or a gate turns, or a figure meets a target."""
    lever = Lever(base, path)
    goal, state = _goal(base, gate, target)
    known = [min(v) if type(v) is tuple else v for v in lever.current if type(v) is not Unknown and v != ()]
    low, high, _ = valid_range(base.pack, lever.definition)
    start = known[0] if known else lever.fit(1)
    size = abs(start) or Fraction((high or 100) - (low or 0), 100)
    result = {"input": path, "unit": lever.definition.unit, "current": as_json(start) if known else None, "goal": goal}

    def at(value: Number) -> Any:
        return state(trial(base, lever.set_to(value)))

    steps = [Fraction(n, 40) for n in range(1, 41)] + [from_float(round(1.3**n, 2)) for n in range(1, 54)]
    reached = dict.fromkeys((1, -1), (start, at(start)))
    for step in steps:
        crossings = []
        for side, (last, before) in reached.items():
            value = lever.fit(start + side * size * step)
            if value == last or not in_range(base.pack, lever.definition, value):
                continue
            reached[side] = (value, after := at(value))
            if after != before and None not in (after, before):
                crossings.append(_narrow(at, lever, (last, before), (value, after)))
        if crossings:
            value, below, above = min(crossings, key=lambda crossing: abs(crossing[0] - start))
            return result | {"value": as_json(value), "below": below, "above": above}
    return result | {"value": None, "searched": [as_json(reached[side][0]) for side in (-1, 1)]}


def _goal(base: Assessment, gate: str | None, target: str | None) -> tuple[str, Any]:
    if target is None and gate is None and base.gates:
        return "the verdict turns", lambda e: None if (verdict := verdict_of(e)) == "undetermined" else verdict
    if gate is not None:
        if gate not in base.gates or target is not None:
            remedy = "Give --gate or --target, not both." if target else suggest(gate, base.gates)
            raise Refusal(f"'{gate}' cannot be solved for.", remedy)
        cell = (f"gates.{gate}", ())
        return f"the gate {gate} turns", lambda e: None if (outcome := e.outcome(cell)) == "unknown" else outcome
    name, _, amount = (target or "0").rpartition("=")
    cells = find_cells(base.evaluation, name or base.pack.result)
    figure = base.pack[cells[0][0]]
    if figure.kind != "figure" or not figure.type or figure.type.kind != "number":
        raise Refusal(f"'{name}' is not a computed number.", "Write the target like ER[2009]=150000.")
    wanted = value_reader(base.case).number(figure, amount, Style())[0]

    def side(evaluation: Evaluation) -> str | None:
        value = plain(evaluation.total(cells))
        return None if type(value) is Unknown else "at or over the target" if value >= wanted else "under the target"

    return f"{name or base.pack.result}{' in total' * (len(cells) > 1)} reaches {amount.strip()}", side


def _narrow(at: Any, lever: Lever, *ends: tuple[Number, Any]) -> tuple[Number, Any, Any]:
    (low, below), (high, above) = sorted(ends)
    for _ in range(44):
        middle = lever.fit(Fraction(low + high) / 2)
        if middle in (low, high):
            break
        low, high = (middle, high) if at(middle) == below else (low, middle)
    return from_float(float(f"{float(high):.10g}")), below, above


def tornado(base: Assessment) -> list[dict[str, Any]]:
    """Each input, or column of inputs, moved down and up by its uncertainty or else by 10%."""
    groups: dict[str, list[Cell]] = {}
    for cell in base.decisive:
        definition = base.pack[cell[0]]
        is_given = definition.kind == "input" and base.case.datum(cell) is not None and not definition.fixed
        if is_given and definition.spec.type in ("number", "integer"):
            groups.setdefault(cell[0], []).append(cell)
    bars = []
    for name, cells in groups.items():
        lever = Lever(base, name, cells)
        swing = max((datum.uncertainty or 0 for datum in map(base.case.datum, cells) if datum), default=0) or SWING
        down, up = (_outcome(trial(base, lever.scaled(1 + sign * swing))) for sign in (-1, 1))
        flips = any(side["verdict"] != base.verdict for side in (down, up))
        if flips or down["result"] != up["result"]:
            bars.append(
                {"input": name, "swing": as_json(swing), "low": down["result"], "high": up["result"], "flips": flips}
            )
    return sorted(bars, key=lambda bar: -abs(bar["high"] - bar["low"]) if None not in (bar["low"], bar["high"]) else 0)
