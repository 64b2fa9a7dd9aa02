"""How a record says that it was not measured."""

import re

from cdmrules.inputs.files.cells import GridCell

SUBSTITUTE = "substitute"  # the column with the reason why a record stands in for one that is missing
SAYS_ESTIMATE = re.compile(
    r"(?<!not )(?<!no )\b(estimat(e|es|ed|ion)\b|est\b\.?(?![ -]\w)|(assumed|interpolated|extrapolated|provisional)\b"
    r"|approx(\b|imat)|pro[ -]?rat(a|ed)\b|(average|mean) of (the )?(previous|last|preceding|other)\b)",
    re.I,
)
_MARK = re.compile(r"(?<=[\d%]) ?(?:[(\[](?:e|est\.?|estimated?)[)\]]|e|est\.?|estimated?)$", re.I)


def is_marked(cell: object) -> bool:
    """Like `5,000 (est.)` or `5000e`."""
    return isinstance(cell, str) and _MARK.search(cell.rstrip()) is not None


def without_mark(cell: GridCell) -> GridCell:
    return _MARK.sub("", cell.rstrip()) if isinstance(cell, str) and is_marked(cell) else cell
