"""The types that a definition declares: its own, and those of the variables in its formulas."""

from collections.abc import Callable

from cdmrules.language.definitions import Definition, Equation, Input, Table
from cdmrules.language.pack import Pack
from cdmrules.language.types import BOOLEAN, DATE, TEXT, Type, item_of, list_of

Scope = dict[str, Type]
TypeOf = Callable[[Definition], Type]
_SIMPLE = {"boolean": BOOLEAN, "date": DATE, "text": TEXT}


def declared_type(pack: Pack, definition: Input) -> Type:
    spec = definition.spec
    if spec.type == "choice":
        is_closed = isinstance(spec.choices, dict) and not spec.open
        single = Type(
            "text", choices=frozenset(spec.choices or ()) if is_closed else None, chosen_in=(definition.name,)
        )
    else:
        single = _SIMPLE.get(spec.type) or Type("number", pack.units.parse(definition.unit))
    return list_of(single) if spec.many else single


def key_types(pack: Pack, table: Table) -> Scope:
    return {axis: declared_type(pack, pack.get(Input, f"{table.name}.{axis}")) for axis in table.axes}


def scope_of(pack: Pack, definition: Definition, type_of: TypeOf) -> Scope:
    scope: Scope = {}
    for over in (pack[name] for name in definition.per):
        if isinstance(over, Table):
            scope["row"] = Type("row", table=over.name)
            scope |= key_types(pack, over)
        else:
            scope[over.short_name] = item_of(type_of(over))
    if isinstance(definition, Equation):
        for name, unit in definition.spec.takes.items():
            scope[name] = _SIMPLE.get(unit) or Type("number", pack.units.parse(unit))
    return scope
