"""Which items, with which signs, add up to a subtotal of a statement.

Items often rise in step with each other, so solving for the signs would not give one answer. The natural ways to add
them are tried instead, and then those that differ from one of these in an item or two.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import combinations, product

from cdmrules.inputs.tables.statement.items import PAID, Item

Terms = dict[Item, int]  # 1 for an item that is added, -1 for one that is taken off, 0 for one that is left out
ASIDE = ("financing", "non_cash", "credits")  # roles that a sum may leave out
_NOISE = 1e-9  # of a spreadsheet's arithmetic
_LOOSEST = 0.05  # of the subtotal: where rounding could hide more than this, a match shows nothing
_MOST_ITEMS = 120  # beyond this, only the natural sums are tried


def find_terms(total: Item, runs: Sequence[list[Item]], near: Sequence[list[Item]] = ()) -> Terms | None:
    """The natural sum of one of the `runs` of items that gives the total, or else nearly that of one of `near`."""
    weights = {span: math.sin(1 + 7 * at) for at, span in enumerate(total.figures)}
    slack = sum(map(abs, weights.values()))
    # One number stands for each item, so that most sums are ruled out without going through the years.
    marks = {item: _mark(item, weights) for item in {total}.union(*runs, *near)}

    def gap(terms: Terms) -> float:
        return marks[total] - sum(sign * marks[item] for item, sign in terms.items())

    for terms in (terms for run in runs for terms in _natural(run)):
        if abs(gap(terms)) <= slack * _allowance(total, terms) and _adds_up(total, terms):
            return terms
    tried = [terms for run in near if len(run) <= _MOST_ITEMS for terms in _natural(run)]
    for count, terms in product((1, 2), tried):
        for changed in _changed(terms, count, gap(terms), slack * _allowance(total, dict.fromkeys(terms, 1)), marks):
            if _adds_up(total, changed):
                return changed
    return None


def _mark(item: Item, weights: dict[tuple[str, str], float]) -> float:
    return sum(weight * item.figures.get(span, 0) for span, weight in weights.items())


def _natural(run: list[Item]) -> Iterator[Terms]:
    """As written, then with payments taken off; and with or without each kind of item that may stand aside."""
    present = [role for role in ASIDE if any(role in item.roles for item in run)]
    left_out = [set(roles) for count in range(len(present), -1, -1) for roles in combinations(present, count)]
    seen = set()
    for (paid, unnamed), roles in product(((1, 1), (-1, 1), (-1, -1)), left_out):
        signs = tuple(0 if item.roles & (roles | {"not_money"}) else _sign(item, paid, unnamed) for item in run)
        if signs not in seen:
            seen.add(signs)
            yield dict(zip(run, signs, strict=True))


def _sign(item: Item, paid: int, unnamed: int) -> int:
    if not item.is_positive:
        return 1
    return paid if item.direction == PAID else 1 if item.direction else unnamed


def _changed(terms: Terms, count: int, gap: float, slack: float, marks: dict[Item, float]) -> Iterator[Terms]:
    """The terms with one or two other signs that would close the gap."""
    moves = [((new - sign) * marks[item], item, new) for item, sign in terms.items() for new in {1, 0, -1} - {sign}]
    moves.sort(key=lambda move: move[0])
    sizes = [size for size, _, _ in moves]
    firsts: list[tuple[float, Terms]] = [(0, {})] if count == 1 else [(size, {own: new}) for size, own, new in moves]
    for size, first in firsts:
        for _, item, new in moves[bisect_left(sizes, gap - size - slack) : bisect_left(sizes, gap - size + slack)]:
            yield terms | first | {item: new}


def _allowance(total: Item, terms: Terms) -> float:
    return sum(item.rounding + _NOISE * item.size for item in (total, *terms) if terms.get(item, 1))


def _adds_up(total: Item, terms: Terms) -> bool:
    counted, allowance = [item for item, sign in terms.items() if sign], _allowance(total, terms)
    if len(counted) < 2 or allowance > _LOOSEST * total.size:
        return False
    spans = set(total.figures).union(*(item.figures for item in counted))
    gaps = (
        total.figures.get(span, 0) - sum(terms[own] * own.figures.get(span, 0) for own in counted) for span in spans
    )
    return all(abs(gap) <= allowance for gap in gaps)


def is_product(result: Item, first: Item, second: Item) -> bool:
    """Whether an item is the product of two others in every year, but for a power of ten and its sign."""
    products = {span: first.figures.get(span, 0) * second.figures.get(span, 0) for span in result.figures}
    ratios = [abs(value / products[span]) if products[span] else 0 for span, value in result.figures.items() if value]
    if len(ratios) < 2 or not all(ratios):
        return False
    scale = 10 ** round(math.log10(ratios[0]))
    return all(abs(ratio / scale - 1) < 0.005 for ratio in ratios)
