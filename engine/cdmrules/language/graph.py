"""What rests on what in a pack."""

from collections.abc import Iterable

from cdmrules.common.problems import Problem
from cdmrules.language.definitions import Definition
from cdmrules.language.pack import Pack, PerPack

_downstream: PerPack[dict[str, set[str]]] = PerPack(lambda _: {})


@PerPack
def _users(pack: Pack) -> dict[str, set[str]]:
    users: dict[str, set[str]] = {name: set() for name in pack.definitions}
    for definition in pack.definitions.values():
        for used in [*definition.uses, *definition.per]:
            users[used].add(definition.name)
    return users


def downstream(pack: Pack, name: str) -> set[str]:
    """The definition, and all that rest on it."""
    known = _downstream(pack)
    if name not in known:
        known[name] = _with_users(pack, {name})
    return known[name]


def downstream_of_any(pack: Pack, names: Iterable[str]) -> set[str]:
    """What goes stale when these change."""
    own = set(names)
    return set(downstream(pack, *own)) if len(own) == 1 else _with_users(pack, own)


def _with_users(pack: Pack, found: set[str]) -> set[str]:
    users, pending = _users(pack), list(found)
    while pending:
        fresh = users[pending.pop()] - found
        found |= fresh
        pending += fresh
    return found


def cycle_problem(cycle: list[Definition]) -> Problem:
    edges = [f"{a.name} ({a.place.short}) uses {b.name}" for a, b in zip(cycle, cycle[1:] + cycle[:1], strict=True)]
    remedy = "Break one of the links."
    if axes := cycle[0].axes:
        axis = "year" if "year" in axes else axes[-1]
        labels = ", ".join(f"{own} - 1" if own == axis else own for own in axes)
        remedy += (
            f" A figure may use its own earlier {axis}, as in {cycle[0].short_name}[{labels}],"
            f" if every figure on the way is per {axis} and none uses a later or a fixed one."
        )
    return Problem(cycle[0].place, "these definitions form a cycle: " + "; ".join(edges) + ".", remedy)
