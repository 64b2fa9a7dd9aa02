"""Finding the definition that a name means, from under a prefix."""

from collections.abc import Iterable

from cdmrules.common.problems import Refusal, suggest
from cdmrules.language.definitions import Definition
from cdmrules.language.pack import Kind, Pack


def lookup(pack: Pack, name: str, prefix: str, space: str = "") -> Definition | None:
    """A name means the pack's own definition, else a library's or an option."""
    full = space + prefix + name
    while full in pack.shared:
        full = pack.shared[full]
    if own := pack.definitions.get(full):
        return own
    other = pack.definitions.get(space + name)
    is_shared = other and (other.name.startswith("options.") or pack.manifests[other.origin].library == "shared")
    return other if is_shared else None


def find(
    pack: Pack, name: str, prefix: str, kinds: tuple[type[Kind], ...], space: str = "", others: Iterable[str] = ()
) -> Kind:
    """`others` are further names to suggest."""
    found = lookup(pack, name, prefix, space)
    if not isinstance(found, kinds):
        known = [d.name.removeprefix(space + prefix) for d in pack.definitions.values() if isinstance(d, kinds)]
        noun = kinds[0].kind if len(kinds) < 3 else "name"
        raise Refusal(f"'{name}' is not a known {noun}.", suggest(name, [*others, *known]))
    return found
