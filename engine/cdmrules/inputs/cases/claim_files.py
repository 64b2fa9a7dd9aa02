"""A file of claims: a row for each claim, or a column for each figure as in a monitoring report."""

from collections import Counter
from dataclasses import replace

from cdmrules.common.problems import fault
from cdmrules.common.text import fold
from cdmrules.common.yamlfile import Map
from cdmrules.inputs.case import Case
from cdmrules.inputs.layout.from_file import sheet_from_file
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.parsing.written import BLANKS, Written, wording
from cdmrules.language.definitions import Figure
from cdmrules.language.pack import Pack


def sheets_of_claims(entry: Map, known: list[str], case: Case) -> list[Sheet]:
    """Each has the columns `symbol` and `value`. `known` are those and the labels."""
    vocabulary = Vocabulary(case.pack.units, numeric={"value"})
    for column in known:
        vocabulary.add(column, *{"value": ["claimed"], "symbol": ["figure"]}.get(column, []))
    trial = replace(case, notes=[], files=[], accounts=[])  # so that only the reading that counts is on record
    if {"symbol", "value"} & sheet_from_file("claimed", entry, vocabulary, ["symbol"], trial).cells.keys():
        return [sheet_from_file("claimed", entry, vocabulary, ["symbol"], case)]
    vocabulary = _with_figures(case.pack, known)
    sheet = sheet_from_file("claimed", entry, vocabulary, ["symbol"], case)
    figures = [column for column in sheet.cells if column in vocabulary.numeric]
    if not figures and sheet.lines:
        remedy = "Head each column with a figure's symbol, like year,BE,ER, or use the columns symbol,year,value."
        raise fault(sheet.place, "no column of this file names a figure to claim.", remedy)
    for total in sheet.totals:
        message = f"{sheet.place.short}: '{total.label}' is read as a claim of the total over all that is verified."
        case.note("note", "reading", message)
    return [_claims_in(sheet, figure, [c for c in sheet.cells if c not in figures]) for figure in figures]


def _with_figures(pack: Pack, known: list[str]) -> Vocabulary:
    """A figure goes by its name or its title, unless another goes by the same."""
    vocabulary = Vocabulary(pack.units)
    for column in known:
        vocabulary.add(column)
    figures = [figure for figure in pack.all(Figure) if figure.type and figure.type.kind == "number"]
    uses = Counter(word for figure in figures for word in {fold(figure.name), fold(figure.title)})
    for figure in figures:
        for word in (fold(figure.name), fold(figure.title)):
            if uses[word] == 1 and word not in vocabulary.names:
                vocabulary.names[word] = figure.name
                vocabulary.numeric.add(figure.name)
    return vocabulary


def _claims_in(sheet: Sheet, figure: str, labels: list[str]) -> Sheet:
    """An empty cell claims nothing. A total is a claim without the label that it sums over."""
    rows: dict[int, dict[str, Written]] = {line: sheet.row(index) for index, line in enumerate(sheet.lines)}
    for total in sheet.totals:
        rows[total.line] = {name: cell for name, cell in total.cells.items() if wording(cell) != total.label}
    rows = {line: row for line, row in rows.items() if wording(row.get(figure)).casefold() not in BLANKS}
    cells = {label: [row.get(label) for row in rows.values()] for label in labels}
    return Sheet(
        sheet.place,
        list(rows),
        {**cells, "symbol": [figure] * len(rows), "value": [row[figure] for row in rows.values()]},
        {"value": sheet.styles[figure]},
    )
