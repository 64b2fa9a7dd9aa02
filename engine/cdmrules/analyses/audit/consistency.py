"""Whether claims agree with each other: totals with their parts, and a difference with its terms.

Each claimed figure is written out as a sum of things that are no sums. Where one claim is then a combination of others,
the claimed values must combine in the same way, whatever the rounding of the inputs.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeVar

from cdmrules.analyses.audit.check import Check
from cdmrules.analyses.audit.credits import as_result
from cdmrules.analyses.numbers import as_number
from cdmrules.common.text import Number, exact, listed
from cdmrules.evaluation.display import show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.functions.operations import apply
from cdmrules.language.values import Term, Value, is_number

Item = TypeVar("Item", bound=Hashable)
Sum = dict[Term | None, Number]  # each part with its factor; None is the part that is a plain number
_SIGNS = {"add": (1, 1), "sub": (1, -1), "neg": (-1,)}


class Relation(NamedTuple):
    subject: Check
    others: dict[Check, Number]  # with the factors by which they add up to the subject


def find_contradictions(evaluation: Evaluation, checks: list[Check], stand_ins: list[Check]) -> None:
    """The claims of one row or year are compared first, as that is the closest test. Then totals, then all.

    `stand_ins` are unclaimed terms of a claimed result, each as wide as its rounding allows.
    """
    numbers = [check for check in checks if check.cells and check.is_number and is_number(check.computed)]
    if len(numbers) < 2:
        return
    named, expand = Evaluation(evaluation.case, lambda *_: False, name_every_number=True), _Expansion()
    sums = {check: expand(named.total(check.cells)) for check in numbers + stand_ins}
    groups: dict[Hashable, list[Check]] = defaultdict(list)
    for check in stand_ins + numbers:
        groups[tuple(check.claim.labels.items())].append(check)
    for check in numbers:
        groups[check.claim.name].append(check)
    for group in [*groups.values(), numbers]:
        for relation in relations({check: sums[check] for check in group}):
            if relation.subject not in stand_ins and (gap := _gap(relation)):
                _blame(relation.subject, relation, gap)
    issued = {check: expand(named.total(cells)) for check in numbers if (cells := as_result(evaluation, check))}
    if issued:
        for relation in relations({check: sums[check] for check in numbers if check not in issued} | issued):
            _judge_credits(relation, [check for check in (relation.subject, *relation.others) if check in issued])


def _gap(relation: Relation) -> Number:
    """0 if it holds. Each claim may be off by one unit of its last digit, as some reports round down."""
    subject, others = relation
    if subject.contradiction or not others or any(other.is_wrong for other in others):
        return 0
    gap = as_number(subject.claimed) - sum(factor * as_number(other.claimed) for other, factor in others.items())
    slack = 2 * (subject.half_digit + sum(magnitude(factor) * other.half_digit for other, factor in others.items()))
    return gap if magnitude(gap) > slack else 0


def _blame(check: Check, relation: Relation, gap: Number) -> None:
    rest = (other.label for other in (relation.subject, *relation.others) if other is not check)
    implied = exact(as_number(check.claimed) - gap)
    check.contradict(f"the claims of {listed(sorted(rest), 4)} give {show(implied)}", implied)


def _judge_credits(relation: Relation, issued: list[Check]) -> None:
    """To ask for fewer credits than the reductions is no fault."""
    if issued == [relation.subject] and (gap := _gap(relation)) > 0:
        _blame(relation.subject, relation, gap)
    elif issued and all(relation.others.get(check, 0) > 0 for check in issued) and (gap := _gap(relation)) < 0:
        _blame(issued[-1], relation, -gap / Fraction(relation.others[issued[-1]]))


def relations(sums: dict[Check, Sum]) -> Iterator[Relation]:
    """Finds claims that others determine, by Gaussian elimination, starting with those of fewest parts."""
    basis: dict[Term | None, tuple[Sum, dict[Check, Number]]] = {}
    for check in sorted(sums, key=lambda check: len(sums[check])):
        rest, taken = dict(sums[check]), dict[Check, Number]()
        pending = [part for part in rest if part in basis]
        while pending:
            if (part := pending.pop()) in rest:
                vector, claims = basis[part]
                factor = as_number(apply("div", [rest[part], vector[part]]))
                _add(rest, vector, -factor)
                _add(taken, claims, factor)
                pending += [other for other in vector if other in basis and other in rest]
        if rest:
            basis[next(iter(rest))] = rest, _add({check: 1}, taken, -1)
        else:
            yield Relation(check, taken)


def _add(total: dict[Item, Number], more: dict[Item, Number], factor: Number) -> dict[Item, Number]:
    for item, amount in more.items():
        total[item] = total.get(item, 0) + factor * amount
        if not total[item]:
            del total[item]
    return total


class _Expansion:
    def __init__(self) -> None:
        self._known: dict[Term, Sum] = {}

    def __call__(self, value: Value) -> Sum:
        if type(value) is not Term:
            return {None: value} if is_number(value) and value else {}
        if value not in self._known:
            total: Sum = {}
            for part, factor in _addends(value):
                _add(total, self(part), factor)
            # A named figure that is only a number here may be another one for a claimant.
            self._known[value] = total if total.keys() - {None} else {value: 1}
        return self._known[value]


def _addends(term: Term) -> Iterable[tuple[Value, Number]]:
    args: Sequence[Value] = term.args
    if term.op in ("cell", "sum"):
        return [(arg, 1) for arg in args]
    return zip(args, _SIGNS[term.op], strict=True) if term.op in _SIGNS else []
