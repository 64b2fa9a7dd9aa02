"""What may be wrong with a cell, each with the repair that would test it."""

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from cdmrules.analyses.audit.workbook.model import Content, Model
from cdmrules.common.text import excerpt
from cdmrules.inputs.calculations.book import At
from cdmrules.inputs.calculations.formula import Area, Formula, Piece, Range

Kind = Literal["input", "typed_over", "pattern", "range", "constant", "formula", "rounded", "reading"]
_BESIDE = [(0, -1), (0, 1), (0, -2), (0, 2), (-1, 0), (1, 0), (-2, 0), (2, 0)]
_FURTHEST = 400  # cells by which a range is tried longer


class Repair(NamedTuple):
    kind: Kind
    contents: Mapping[At, Content]
    said: str  # follows the names of its cells
    expects: Mapping[At, float] = {}  # the case's figures under another reading of the methodology
    seen_in: tuple[At, ...] = ()  # where that reading first shows

    @property
    def cells(self) -> list[At]:
        return list(self.contents or self.seen_in)


def shown(value: object) -> str:
    return f"{value:,.10g}" if isinstance(value, float) else "no number"


def is_rounding(typed: float, exact: float) -> bool:
    """Whether the one is the other, rounded to the digits that it has. One digit is too few to tell."""
    if abs(typed - exact) > max(0.5, 0.001 * abs(exact)):  # a round number that is far off may be a plug
        return False
    digits = len(f"{abs(typed):.12e}".partition("e")[0].replace(".", "").rstrip("0"))
    return (digits > 1 and float(f"{exact:.{digits}g}") == typed) or (abs(exact) >= 100 and round(exact) == typed)


def structural(model: Model, at: At) -> Iterator[Repair]:
    yield from _from_neighbours(model, at)
    if formula := model.formula(at):
        yield from _longer_ranges(model, at, formula)


def _from_neighbours(model: Model, at: At) -> Iterator[Repair]:
    own, tried = model.formula(at), set()
    value = model.values.get(at)
    for down, right in _BESIDE if own or (isinstance(value, float) and at not in model.book.formulas) else ():
        other = at.moved(down, right)
        filled = formula.filled(-down, -right) if (formula := model.formula(other)) else None
        if filled is None or filled.reads_like(own) or filled in tried or at in model.under(_read_by(model, filled)):
            continue
        tried.add(filled)
        if own:
            said = (
                f"breaks the pattern of {other}. It has {_text(own, at)}, where the pattern gives {_text(filled, at)}"
            )
            yield Repair("pattern", {at: filled}, said)
        elif isinstance(value, float):
            with model.trying({at: filled}):
                exact = model.read([at])[at]
            if isinstance(exact, float):
                said = f"holds the typed number {shown(value)} where the formula of {other} gives {shown(exact)}"
                yield Repair("rounded" if is_rounding(value, exact) else "typed_over", {at: filled}, said)


def _read_by(model: Model, formula: Formula) -> list[At]:
    return [at for area in formula.areas for at in model.cells_in(area)]


def _text(formula: Formula, at: At) -> str:
    text = formula.text(at.sheet)
    return text if len(text) <= 160 else excerpt(text)


def _longer_ranges(model: Model, at: At, formula: Formula) -> Iterator[Repair]:
    """Ranges of one shape go together, as in a weighted mean. Each is also tried alone."""
    ranges = {position: piece for position, piece in enumerate(formula) if isinstance(piece, Range)}
    groups = [tuple(own for own in ranges if ranges[own].shape == area.shape) for area in ranges.values()]
    for group in dict.fromkeys([*groups, *((position,) for position in ranges)]):
        for down, right in ((1, 0), (0, 1)):
            before, after = (
                min(_more(model, at, ranges[own], way * down, way * right) for own in group) for way in (-1, 1)
            )
            for back, on in dict.fromkeys(
                [(0, after), (before, 0), (before, after), (0, min(after, 1)), (min(before, 1), 0)]
            ):
                if back or on:
                    longer: dict[int, Piece] = {own: _stretched(ranges[own], back, on, down) for own in group}
                    old, new = (_text(Formula([source[group[0]]]), at)[1:] for source in (ranges, longer))
                    said = f"has the range {old}, which stops short of its data in {new}"
                    yield Repair("range", {at: formula.with_pieces(longer)}, said)


def _stretched(area: Area, back: int, on: int, down: int) -> Range:
    if down:
        return Range(area.sheet, area.top - back, area.left, area.bottom + on, area.right, area.fixed)
    return Range(area.sheet, area.top, area.left - back, area.bottom, area.right + on, area.fixed)


def _more(model: Model, reader: At, area: Area, down: int, right: int) -> int:
    """How many further numbers follow a range in one direction."""
    if area.shape[1 if down else 0] > 1 and area.shape[0 if down else 1] == 1:
        return 0
    edge = At(area.sheet, area.bottom if down > 0 else area.top, area.right if right > 0 else area.left)
    for count in range(_FURTHEST):
        edge = edge.moved(down, right)
        if not isinstance(model.values.get(edge), float) or reader in model.under([edge]):
            return count
    return _FURTHEST


def unrounded(model: Model, cells: list[At]) -> Repair | None:
    """Every ROUND among these cells, taken to all digits."""
    contents: dict[At, Content] = {}
    for at in cells:
        formula, changed, calls = model.formula(at) or Formula(), {}, []
        for position, piece in enumerate(formula):
            if isinstance(piece, str) and piece.endswith("("):
                calls.append(piece.upper())
            elif piece == ")" and calls and calls.pop() == "ROUND(" and isinstance(formula[position - 1], float):
                changed[position - 1] = 12.0
        if changed:
            contents[at] = formula.with_pieces({**changed})
    return Repair("rounded", contents, "is rounded by its formula") if contents else None


class Knob(NamedTuple):
    """A number in one cell, or the same number in a run of like formulas."""

    value: float
    cells: tuple[At, ...]

    def turned(self, model: Model, value: float) -> dict[At, Content]:
        return {
            at: Formula(value if type(own) is float and own == self.value else own for own in formula)
            if (formula := model.formula(at))
            else value
            for at in self.cells
        }


def knobs(model: Model, cells: list[At]) -> Iterator[Knob]:
    alike: dict[float, list[At]] = {}
    for at in cells:
        if formula := model.formula(at):
            for number in dict.fromkeys(piece for piece in formula if type(piece) is float and piece not in (0, 1)):
                alike.setdefault(number, []).append(at)
        elif (
            at not in model.book.formulas
            and at not in model.changed
            and isinstance(value := model.values.get(at), float)
        ):
            yield Knob(value, (at,))
    for number, holders in alike.items():
        rows = (tuple(own for own in holders if own[:2] == at[:2]) for at in holders)
        columns = (tuple(own for own in holders if own[::2] == at[::2]) for at in holders)
        for run in dict.fromkeys([*((at,) for at in holders), *rows, *columns, tuple(holders)]):
            yield Knob(number, run)
