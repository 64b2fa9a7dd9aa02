"""What a comparison or a sweep calls the inputs that it changes."""

from collections.abc import Sequence

from cdmrules.common.text import counted
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.settings import cells_at
from cdmrules.language.definitions import Input
from cdmrules.language.pack import Pack
from cdmrules.language.titles import in_sentence, label_titles
from cdmrules.language.values import Cell


def input_title(pack: Pack, name: str, which: Sequence[str] = ()) -> str:
    """With the start of its table's title, where its own would not tell it from another input."""
    title, table = pack[name].title, pack.table_of(name)
    is_shared = sum(other.title == title for other in pack.all(Input)) > 1
    if table and (is_shared or " " not in title):
        which = [in_sentence(pack[table].title.partition(",")[0]), *which]
    return title + (f" ({', '.join(which)})" if which else "")


def cells_title(pack: Pack, cells: list[Cell]) -> str:
    """Of some cells of one input, or some rows of one table."""
    which = label_titles(pack, cells[0]) if len(cells) == 1 else [counted(len(cells), "row")]
    return input_title(pack, cells[0][0], which)


def path_title(case: Case, path: str) -> str:
    return cells_title(case.pack, cells_at(case, path))
