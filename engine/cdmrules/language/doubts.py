"""Formulas that load, as they always have, but can hardly be meant as they read."""

from cdmrules.language.notation import place_in, sure_comma_number
from cdmrules.language.pack import Pack, PerPack


@PerPack
def doubtful_formulas(pack: Pack) -> list[str]:
    """Like `min(a, 1,500)`, which is the least of three values."""
    sources = ((d.name, e.source) for d in pack.definitions.values() for e in d.expressions() if "," in e.source)
    return [
        f"{place_in(source, slip.offset).short}: {name}: {slip.cause} It was read as two values. {slip.remedy}"
        for name, source in sources
        if (slip := sure_comma_number(source))
    ]
