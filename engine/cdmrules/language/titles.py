"""What a reader calls a choice, a row or a cell, in place of its name in the YAML."""

import re
from collections.abc import Iterable, Sequence

from cdmrules.common.text import counted
from cdmrules.language.definitions import Input
from cdmrules.language.pack import Pack, PerPack
from cdmrules.language.types import Type
from cdmrules.language.values import Cell

_NAME = re.compile(r"[a-z][a-z0-9_-]*")  # not a code that readers know, such as HSS or 2a


def _choices(definition: Input) -> dict[str, str]:
    return definition.spec.choices if isinstance(definition.spec.choices, dict) else {}


def _unmistakable(pack: Pack) -> dict[str, str]:
    """The names of several words that have one title throughout the pack."""
    found: dict[str, set[str]] = {}
    for definition in (own for own in pack.all(Input) if not own.is_option):
        for name, title in _choices(definition).items():
            found.setdefault(name, set()).add(title)
    return {name: min(titles) for name, titles in found.items() if len(titles) == 1 and "_" in name}


_UNMISTAKABLE: PerPack[dict[str, str]] = PerPack(_unmistakable)


def choice_title(pack: Pack, value: str, inputs: Iterable[str] = ()) -> str:
    """A choice's title among these inputs' choices. A name that has none only loses its underscores."""
    if not _NAME.fullmatch(value):
        return value
    own = (_choices(found) for found in map(pack.definitions.get, inputs) if isinstance(found, Input))
    title = next((choices[value] for choices in own if value in choices), None)
    return title or _UNMISTAKABLE(pack).get(value) or value.replace("_", " ")


def sources_of(type_: Type | None) -> tuple[str, ...]:
    """The inputs whose choices a value of this type, or its items, may be."""
    return (*type_.chosen_in, *(name for part in type_.parts for name in sources_of(part))) if type_ else ()


def label_titles(pack: Pack, cell: Cell) -> list[str]:
    """The titles of a cell's labels: its year, its row, or whatever else it is for."""
    definition = pack[cell[0]]
    sources: list[tuple[str, ...]] = []
    for over in [pack[name] for name in definition.per] or [definition]:
        sources += [(f"{over.name}.{axis}",) for axis in over.axes] or [sources_of(over.type)]
    labels = zip(cell[1], [*sources, ()], strict=False)  # a part of a year has its days as one more label
    return [choice_title(pack, str(label), own) for label, own in labels if label not in ("", None)]


def labels_title(pack: Pack, cell: Cell) -> str:
    return ", ".join(label_titles(pack, cell))


def titled(title: str, which: Iterable[str]) -> str:
    """A title, and in brackets which of its values is meant."""
    return f"{title} ({labels})" if (labels := ", ".join(which)) else title


def cell_title(pack: Pack, cell: Cell) -> str:
    """Like `Baseline emissions (2009)`, where `Pack.label` gives `BE[2009]`."""
    return titled(pack[cell[0]].title or cell[0], label_titles(pack, cell))


def input_title(pack: Pack, name: str, which: Sequence[str] = ()) -> str:
    """An input's title. The start of its table's title is added if its own would not tell it from another."""
    title, table = pack[name].title, pack.table_of(name)
    is_shared = sum(other.title == title for other in pack.all(Input)) > 1
    if table and (is_shared or " " not in title):
        which = [in_sentence(pack[table].title.partition(",")[0]), *which]
    return titled(title, which)


def cells_title(pack: Pack, cells: list[Cell]) -> str:
    """A title for some cells of one input, or for some rows of one table."""
    which = label_titles(pack, cells[0]) if len(cells) == 1 else [counted(len(cells), "row")]
    return input_title(pack, cells[0][0], which)


def in_sentence(title: str) -> str:
    """A title without its capital, unless that belongs to an abbreviation or a symbol."""
    return title[0].lower() + title[1:] if re.match(r"[A-Z][a-z]*(?![\w])", title) else title
