"""Which types and units each function takes and gives."""

from collections.abc import Callable
from fractions import Fraction

from cdmrules.common.problems import Refusal
from cdmrules.language.types import ANY, BOOLEAN, DATE, PLAIN, ZERO, Type, expect, item_of, list_of, unify
from cdmrules.language.units import ONE, Unit


def _pair(type_: Type) -> tuple[Type, Type]:
    item = item_of(type_)
    if item.kind == "any":
        return ANY, ANY
    if item.kind != "tuple" or len(item.parts) != 2:
        raise Refusal("this function takes pairs.", "Write it like: ((r, r.year) for r in rows).")
    return item.parts[0], item.parts[1]


def _number(type_: Type) -> Type:
    return expect(type_, "number")


def _extreme(*types: Type) -> Type:
    result = ANY
    for type_ in types:
        result = unify(result, item_of(type_) if type_.kind == "list" else type_)
    return expect(result, "number", "date")


def _chosen(pairs: Type, default: Type = ANY) -> Type:
    label, score = _pair(pairs)
    expect(score, "number", "date")
    return unify(label, default)


def _root(type_: Type) -> Type:
    unit = _number(type_).unit
    if unit and unit.scale != 1:
        squares = {Fraction(10) ** (2 * n): Fraction(10) ** n for n in range(-9, 10)}
        if unit.scale not in squares:
            raise Refusal(f"{unit} has no square root.", "Take the root of a plain number or of a square.")
        return Type("number", Unit(squares[unit.scale]) * (_root(Type("number", Unit(powers=unit.powers))).unit or ONE))
    return Type("number", Unit(powers=tuple((b, Fraction(p) / 2) for b, p in unit.powers))) if unit else type_


def _taking(*wanted: Type, gives: Type) -> Callable[..., Type]:
    def check(*types: Type) -> Type:
        if len(types) != len(wanted):
            raise TypeError
        for type_, expected in zip(types, wanted, strict=True):
            unify(type_, expected)
        return gives

    return check


def _sorted(items: Type) -> Type:
    expect(item_of(items), "number", "date", "text")
    return items


def _ranked(pairs: Type) -> Type:
    label, score = _pair(pairs)
    for part in score.parts if score.kind == "tuple" else [score]:
        expect(part, "number", "date", "text")
    return list_of(label)


SIGNATURES: dict[str, Callable[..., Type]] = {
    "sum": lambda items: _number(item_of(items)),
    "count": _taking(list_of(ANY), gives=PLAIN),
    "any": _taking(list_of(BOOLEAN), gives=BOOLEAN),
    "all": _taking(list_of(BOOLEAN), gives=BOOLEAN),
    "min": lambda first, *rest: _extreme(first, *rest),
    "max": lambda first, *rest: _extreme(first, *rest),
    "argmin": _chosen,
    "argmax": _chosen,
    "abs": _number,
    "floor": _number,
    "sqrt": _root,
    "ln": _taking(PLAIN, gives=PLAIN),
    "exp": _taking(PLAIN, gives=PLAIN),
    "first": item_of,
    "last_change": lambda pairs, tolerance: (unify(tolerance, PLAIN), _number(_pair(pairs)[1]), _pair(pairs)[0])[2],
    "range": _taking(PLAIN, PLAIN, gives=list_of(PLAIN)),
    "unique": lambda items: list_of(item_of(items)),
    "sorted": _sorted,
    "ranked": _ranked,
    "totals_before": lambda pairs: Type("map", parts=(_pair(pairs)[0], _number(_pair(pairs)[1]))),
    "available": _taking(ANY, gives=BOOLEAN),
    "year_of": _taking(DATE, gives=PLAIN),
    "new_year": _taking(PLAIN, gives=DATE),
    "add_years": _taking(DATE, PLAIN, gives=DATE),
    "add_days": _taking(DATE, PLAIN, gives=DATE),
    "days_between": _taking(DATE, DATE, gives=PLAIN),
    "irr": _taking(list_of(ZERO), gives=PLAIN),
    "irr_count": _taking(list_of(ZERO), gives=PLAIN),
    "irr_roots": _taking(list_of(ZERO), gives=list_of(PLAIN)),
    "median": lambda items: _number(item_of(items)),
    "student_t": _taking(PLAIN, PLAIN, gives=PLAIN),
    "fill_level": lambda items, area: unify(_number(item_of(items)), _number(area)),
}
SPECIAL = ("given", "source", "quantity", "number", "solve")  # these look at their arguments unevaluated
