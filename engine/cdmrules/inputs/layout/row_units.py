"""Units that differ from row to row: in a column of their own, or in a row's label."""

import re
from collections.abc import Sequence

from cdmrules.common.text import fold
from cdmrules.inputs.files.cells import GridCell, MeasuredCell, NumberCell, is_filled
from cdmrules.inputs.files.grids import Grid
from cdmrules.inputs.layout.body import Body
from cdmrules.inputs.layout.headers import Header
from cdmrules.inputs.layout.heading_units import has_scale, plain_heading
from cdmrules.inputs.layout.stray_units import Doubt
from cdmrules.inputs.layout.unit_questions import UnitQuestions
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.parsing.written import BLANKS

UNIT_HEADINGS = ("unit", "units", "uom", "unitofmeasure", "currency", "ccy")
_LABEL_AND_UNIT = re.compile(r"(.*\S) *(?:[(\[](?:in )?([^()\[\]]+)[)\]]|(?:, | in )([^,]+))")


def is_unit_heading(text: str) -> bool:
    return fold(text).replace("_", "").replace(" ", "") in UNIT_HEADINGS


def measured(cell: GridCell, unit: str) -> GridCell:
    if unit and isinstance(cell, NumberCell | str) and str(cell).strip().casefold() not in BLANKS:
        return MeasuredCell(cell, unit)
    return cell


def split_label(label: str, vocabulary: Vocabulary) -> tuple[str, str]:
    """Splits a label like "Sales (thousand USD)" into name and unit. With no known unit it stays whole."""
    found = _LABEL_AND_UNIT.fullmatch(plain_heading(label, vocabulary.units))
    unit = (found[2] or found[3]).strip() if found else ""
    is_unit = found and vocabulary.units.find(unit) and (len(unit) > 1 or unit in "t%$€£₹¥") and not unit.isdecimal()
    return (found[1], unit) if found and is_unit else (label, "")


def under_scale(unit: str, common: str, vocabulary: Vocabulary) -> str:
    """A row that names only its currency leaves the table's scale in force."""
    own, shared = vocabulary.units.find(unit), vocabulary.units.find(common)
    if own is None or shared is None or own not in vocabulary.units.currencies or not has_scale(common):
        return unit
    return common if shared.powers == own.powers else unit if shared.powers else f"{common} {unit}"


def apply_unit_column(
    body: Body, grid: Grid, header: Header, styles: dict[str, Style], asking: UnitQuestions
) -> tuple[Header, list[Doubt]]:
    """The header without the columns of units that were applied, and a doubt for each that could not be."""
    texts, doubts = list(header.texts), []
    vocabulary, stated, meanings = (
        asking.vocabulary,
        asking.options.units,
        asking.options.conventions.get("unit_words", {}),
    )
    for at, title in enumerate(header.texts):
        if at in header.headings or not is_unit_heading(title) or not grid.columns:
            continue
        cells = grid.columns[at][header.start :]
        settled = {cell: vocabulary.units.reworded(str(cell).strip(), meanings) for cell in set(cells)}
        units = [settled[cells[index]] for index in body.indexes]
        _withhold_doubtful(body, set(units), title, asking)
        columns = [name for name in body.columns if name in styles and _fit(set(units), name, vocabulary)]
        if len(columns) == 1 and columns[0] not in stated:
            name = columns[0]
            own = [under_scale(unit, styles[name].unit, vocabulary) for unit in units]
            if not _differ(own, styles[name].unit, vocabulary):
                body.columns[name], texts[at] = list(map(measured, body.columns[name], own)), ""
                continue
        unsettled = (name for name in columns if name not in stated)
        if meant := [n for n in unsettled if _differ(units, styles[n].unit or vocabulary.declared[n], vocabulary)]:
            doubts.append(Doubt(f"the column '{title}' gives units that were not applied", meant, units[0]))
    return header._replace(texts=texts), doubts


def _withhold_doubtful(body: Body, units: set[str], title: str, asking: UnitQuestions) -> None:
    """A word such as MT, in a column of units, leaves unknown each column that it could measure."""
    for unit in sorted(units):
        word, meanings = asking.units.doubtful_word(unit)
        likely = {asking.units.reworded(unit, {word: meaning}) for meaning in meanings}
        for name in [n for n in body.columns if n not in asking.options.units and _fit(likely, n, asking.vocabulary)]:
            if asking.ask_what_a_word_means(unit, f"the column '{title}'"):
                del body.columns[name]


def _fit(units: set[str], column: str, vocabulary: Vocabulary) -> bool:
    """A column headed Unit may as well number a station's units."""
    return any(vocabulary.measures(column, unit) for unit in units if is_filled(unit))


def _differ(units: Sequence[str], common: str, vocabulary: Vocabulary) -> bool:
    find = vocabulary.units.find
    return bool(common) and any(find(unit) != find(common) for unit in set(units) if unit)
