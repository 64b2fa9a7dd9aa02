"""A value as it was written: a cell of a file, or a piece of YAML."""

from typing import TypeAlias

from cdmrules.common.problems import Place
from cdmrules.common.yamlfile import Map, Seq, Text
from cdmrules.inputs.files.cells import GridCell

Written: TypeAlias = GridCell | Seq | Map | None
# The ways to say that a value is not known.
BLANKS = {"", "-", "--", "–", "—", "?", "n/a", "#n/a", "n.a.", "na", "nan",
          "null", "unknown", "nr", "nd", "\\n", "none"}  # fmt: skip


def single(raw: Written) -> GridCell | None:
    """None for a list, a map, or nothing."""
    return None if isinstance(raw, Seq | Map) else raw


def wording(raw: Written) -> str:
    """A single value written out, with no spaces around it. Anything else has no wording."""
    cell = raw if isinstance(raw, str) else single(raw)
    return "" if cell is None else str(cell).strip()


def place_of(raw: Written, otherwise: Place) -> Place:
    """YAML knows its own line, and a file's cell does not."""
    return raw.place if isinstance(raw, Text | Seq | Map) else otherwise
