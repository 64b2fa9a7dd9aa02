"""Names that a spreadsheet accepts, for sheets and for cells, and the words for a definition."""

import re
import unicodedata
from typing import cast

from cdmrules.common.text import printable
from cdmrules.evaluation.display import show
from cdmrules.language.definitions import Definition, Figure, Input
from cdmrules.language.pack import Pack
from cdmrules.language.titles import choice_title, sources_of
from cdmrules.language.values import Plain, Row, Unknown, is_not_applicable
from cdmrules.reports.content.amounts import capitalised

_LONGEST_SHEET, _LONGEST_NAME = 31, 32
_LIKE_A_CELL = re.compile(r"[A-Z]{1,3}\d+|R\d*C?\d*(_.*)?|C\d*(_.*)?|TRUE|FALSE|PRINT_.*|\d.*|", re.IGNORECASE)


class Names:
    """Hands out each name once, in any letter case."""

    def __init__(self) -> None:
        self._sheets = {"summary", "history"}  # Excel keeps the second for itself
        self._cells: set[str] = set()

    def sheet(self, title: str) -> str:
        words = " ".join(re.sub(r"""[\[\]:*?/\\"'!()]""", " ", printable(title).replace("'", "’")).split())
        if len(words) > _LONGEST_SHEET:
            words = words[: _LONGEST_SHEET + 1].rsplit(" ", 1)[0][:_LONGEST_SHEET].rstrip(",")
        return _unused(words or "Sheet", " ", self._sheets, _LONGEST_SHEET)

    def cell(self, definition: Definition) -> str:
        """A cell's name: its symbol, or its title if that is short, or else the words of its path."""
        choices = [symbol_of(definition), definition.title, definition.name]
        words = [_identifier(choice) for choice in choices]
        name = next((own for own in words if 0 < len(own) <= _LONGEST_NAME), words[-1][:200])
        name = name if name == words[0] else capitalised(name)
        return _unused("_" + name if _LIKE_A_CELL.fullmatch(name) else name, "_", self._cells, 255)


def _identifier(text: str) -> str:
    return "_".join(re.findall(r"[A-Za-z0-9]+", unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()))


def _unused(wanted: str, space: str, taken: set[str], longest: int) -> str:
    name, number = wanted, 1
    while name.casefold() in taken:
        number += 1
        name = f"{wanted[: longest - 4]}{space}{number}"
    taken.add(name.casefold())
    return name


def symbol_of(definition: Definition) -> str:
    """The source's own, or a figure's name where that is a symbol, as `BE_PFC` is and `baseline_year` is not."""
    if own := getattr(getattr(definition, "spec", None), "symbol", ""):
        return re.sub(r"[{}]", "", own)
    is_symbol = re.fullmatch(r"[A-Z][A-Z0-9]*(_([A-Z0-9]+|[a-z]{1,4}))*", definition.short_name)
    return definition.short_name if is_symbol else ""


def in_words(pack: Pack, definition: Definition, value: Plain) -> Plain:
    """A value that no formula reads, with choices by their titles. Users' own text stays as it is."""
    if type(value) is Unknown and isinstance(definition, Input) and not is_not_applicable(value):
        return "not given"
    if type(value) is Row:
        return ", ".join(str(label) for label in value.key if label not in ("", None))
    if type(value) is tuple:
        return "; ".join(show(in_words(pack, definition, cast("Plain", item))) for item in value) or "none"
    is_choice = isinstance(definition, Figure) or (isinstance(definition, Input) and definition.spec.type == "choice")
    if isinstance(value, str) and is_choice:
        return choice_title(pack, value, (definition.name, *sources_of(definition.type)))
    return value
