"""What rests on what in a pack."""

from cdmrules.common.problems import Problem
from cdmrules.language.definitions import Definition
from cdmrules.language.pack import Pack, PerPack

_downstream: PerPack[dict[frozenset[str], frozenset[str]]] = PerPack(lambda _: {})


@PerPack
def _users(pack: Pack) -> dict[str, set[str]]:
    users: dict[str, set[str]] = {name: set() for name in pack.definitions}
    for definition in pack.definitions.values():
        for used in [*definition.uses, *definition.per]:
            users[used].add(definition.name)
    return users


def downstream(pack: Pack, *names: str) -> frozenset[str]:
    """These definitions and all that rest on them, which is what goes stale when they change."""
    known, start = _downstream(pack), frozenset(names)
    if start not in known:
        users, found, pending = _users(pack), set(start), list(start)
        while pending:
            fresh = users[pending.pop()] - found
            found |= fresh
            pending += fresh
        known[start] = frozenset(found)
    return known[start]


@PerPack
def on_series(pack: Pack) -> frozenset[str]:
    """The series, and all that rests on one."""
    return downstream(pack, *(name for name, definition in pack.definitions.items() if definition.is_series))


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
