"""A definition's symbol, as its source prints it: `symbol: BE_{PFC}` is BE with the subscript PFC."""

from cdmrules.language.definitions import Definition
from cdmrules.language.functions.forms.typeset import Math


class SymbolText(str):
    """Reads `BE_PFC,y` as plain text. In a table's cell, a writer that can sets the subscript low."""

    @property
    def head(self) -> str:
        return self.partition("_")[0]

    @property
    def subscript(self) -> str:
        return self.partition("_")[2]

    @property
    def math(self) -> Math:
        return Math("symbol", self.head, (Math("word", self.subscript),) if self.subscript else ())


def own_symbol(definition: Definition) -> str:
    """The one that the pack gives, if any."""
    return str(getattr(getattr(definition, "spec", None), "symbol", ""))


def indices_of(definition: Definition) -> dict[str, str]:
    """A letter for each axis: y for the year, x for another year, i for all that names a row, and then j and k."""
    dimensions = [name.rpartition(".")[2] for name in definition.per]
    letters: dict[str, str] = {}  # by the dimension, or by nothing for a table
    indices = {}
    for axis in definition.axes:
        if axis == "year" or axis.endswith("_year"):
            indices[axis] = "y" if axis == "year" else "x"
        else:
            indices[axis] = letters.setdefault(axis if axis in dimensions else "", chr(ord("i") + len(letters)))
    return indices


def symbol_text(definition: Definition, labels: list[str] | None = None) -> SymbolText:
    """A symbol, with the labels after its own subscript, or else with its indices."""
    if labels is None:
        labels = sorted(set(indices_of(definition).values()))
    head, _, own = (own_symbol(definition) or _from_name(definition.short_name)).partition("_")
    subscript = ",".join(filter(None, [own.strip("{}").replace("_", " "), *labels]))
    return SymbolText(f"{head}_{subscript}" if subscript else head)


def symbol_math(definition: Definition, labels: list[str] | None = None) -> Math:
    return symbol_text(definition, labels).math


def _from_name(name: str) -> str:
    """`EF_grid_CM` is taken for a symbol, and `heat_supplied` for words."""
    head, *rest = name.split("_")
    if head.islower() and len(head) > 1:
        return " ".join([head.capitalize(), *rest])
    return f"{head}_{(' ' if all(word.islower() for word in rest) else ',').join(rest)}"
