"""The names under which a case fills the gaps of a pack's documents."""

import re

from cdmrules.language.definitions import Input, Outline, Section, SectionBlock, Table
from cdmrules.language.pack import Pack, PerPack

# What an author can say of a parameter, or of all the columns of a table.
ASPECTS = {
    "source": "the source of the data",
    "choice": "why these data were chosen, or how they were measured",
    "instrument": "the instrument, and how it measures",
    "calibration": "how, and how often, the instrument is calibrated",
    "quality_checks": "the checks on the quality of the data",
    "comment": "any comment",
    "verification": "how the verifier checked these data, and with what result",
}
_SMALL_WORDS = {"a", "an", "and", "any", "each", "for", "in", "is", "of", "on", "or", "s", "that", "the", "to"}


def _name_gaps(pack: Pack) -> dict[SectionBlock, str]:
    """One with no name is called after its section and its first words, so adding a gap renames no other."""
    gaps = [(section, block) for section in pack.all(Section) for block in section.blocks if block.spec.gap]
    names = {block: block.spec.name for _, block in gaps if block.spec.name}
    for section, block in gaps:
        if block not in names:
            words = [word for word in re.findall("[a-z0-9]+", block.spec.gap.lower()) if word not in _SMALL_WORDS]
            stem = name = "_".join([section.short_name, *words[:2]])
            count = 1
            while name in names.values():
                count += 1
                name = f"{stem}_{count}"
            names[block] = name
    return names


GAP_NAMES = PerPack(_name_gaps)


def gaps_of(pack: Pack) -> dict[str, str]:
    """What to write under each name, in the order of the pack's documents."""
    found: dict[str, str] = {}
    seen: set[str] = set()
    stack: list[str | SectionBlock] = [name for own in pack.all(Outline) for name in (*own.cover, *own.sections)]
    stack.reverse()
    while stack:
        part = stack.pop()
        if isinstance(part, SectionBlock):
            stack += part.sections[::-1]
            if part.spec.gap:
                found.setdefault(GAP_NAMES(pack)[part], part.spec.gap)
        elif part not in seen:
            seen.add(part)
            stack += pack.get(Section, part).blocks[::-1]
    return found


def parameters_of(pack: Pack) -> list[Input]:
    """The inputs that can have a box in a document."""
    numbers = (own for own in pack.all(Input) if own.spec.type in ("number", "integer") and not own.is_option)
    return [own for own in numbers if not (own.table and own.short_name in pack[own.table].axes)]


def passage_names(pack: Pack) -> list[str]:
    owners = [*(own.name for own in parameters_of(pack)), *(table.name for table in pack.all(Table))]
    return [*GAP_NAMES(pack).values(), *(f"{owner}.{aspect}" for owner in owners for aspect in ASPECTS)]
