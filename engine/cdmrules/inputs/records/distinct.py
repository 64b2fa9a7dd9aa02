"""A long column holds few different cells, so each is read once."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from cdmrules.common.problems import Faults, Refusal
from cdmrules.common.yamlfile import Numeric
from cdmrules.inputs.layout.sheets import Sheet

Raw = TypeVar("Raw")
Read = TypeVar("Read")
_MOST_FAULTS = 50


def read_distinct(
    cells: Sequence[Raw], read: Callable[[Raw], Read], refused: Read, sheet: Sheet, subject: str, faults: Faults
) -> list[Read]:
    """A refusal is a fault at the first row that earns it, and leaves `refused` in the column."""
    # A program's 1.125 equals the text "1.125", and may mean something else.
    keys: Sequence[object] = list(zip(map(type, cells), cells, strict=True)) if Numeric in map(type, cells) else cells
    distinct: dict[object, Raw]
    try:
        distinct = dict(zip(keys, cells, strict=True))
    except TypeError:  # a YAML cell with its source
        distinct = dict(enumerate(cells))
        keys = list(distinct)
    results = dict.fromkeys(distinct, refused)
    for key, cell in distinct.items():
        try:
            results[key] = read(cell)
        except Refusal as refusal:
            faults.append(refusal.at(sheet.place_of(keys.index(key)), subject))
            if len(faults) > _MOST_FAULTS:
                break
    return list(map(results.__getitem__, keys))
