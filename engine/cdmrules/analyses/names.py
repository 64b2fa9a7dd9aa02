"""From a name as a user writes it, such as `ER[2009]` or `history.2006.aef`, to the cells that it means."""

import re

from cdmrules.common.problems import Refusal
from cdmrules.common.text import fold_label, listed
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.cases.claims import find_definition
from cdmrules.language.definitions import Definition, Equation, Table
from cdmrules.language.pack import Pack
from cdmrules.language.values import Cell


def split_name(pack: Pack, text: str) -> tuple[Definition, list[str]]:
    if bracketed := re.fullmatch(r"\s*([^\[\]]+?)\s*\[(.*)\]\s*", text):
        labels = [label.strip(" '\"") for label in re.split(r",|\]\s*\[", bracketed[2])]
        return find_definition(pack, bracketed[1]), labels
    parts = text.strip().split(".")
    for count in range(len(parts) - 1, 0, -1) if text not in pack.definitions else []:
        found = pack.definitions.get(".".join(parts[:count]))
        if isinstance(found, Table) and parts[-1] in found.columns:
            return found.columns[parts[-1]], parts[count:-1]
        if found and found.axes:
            return found, parts[count:]
    return find_definition(pack, text.strip()), []


def find_cells(evaluation: Evaluation, text: str) -> list[Cell]:
    definition, labels = split_name(evaluation.pack, text)
    if isinstance(definition, Table | Equation):
        columns = list(definition.columns) if isinstance(definition, Table) else []
        example = f"{definition.name}.{columns[-1]}" if columns else "a figure that uses it"
        raise Refusal(f"'{definition.name}' has no value of its own.", f"Name {example}.")
    cells, wanted = evaluation.cells(definition.name), [fold_label(label) for label in labels]

    def fits(cell: Cell) -> bool:
        shown = [fold_label(label) for label in cell[1] if label != ""]
        return shown[: len(wanted)] == wanted or [fold_label(label) for label in cell[1]] == wanted

    found = [cell for cell in cells if fits(cell)]
    if not found:
        there = listed(evaluation.pack.label(cell) for cell in cells if None not in cell[1])
        raise Refusal(f"this case has no {text}.", f"It has {there}." if there else "It gives no rows for that.")
    return found
