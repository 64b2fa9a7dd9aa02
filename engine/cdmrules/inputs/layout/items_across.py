"""A financial model with its years down the side and a column for each item."""

from itertools import zip_longest

from cdmrules.inputs.case import Case
from cdmrules.inputs.files.cells import EMPTY, GridCell
from cdmrules.inputs.files.grids import Grid
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.layout.headers import Header, has_numbers
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.layout.year_headings import derived
from cdmrules.inputs.layout.years_across import YearRow, turn, years_in


def years_down(rows: list[list[str]]) -> YearRow | None:
    """The first column that holds years, each once and under a row of names, with its years by row."""
    for at, column in enumerate(list(zip_longest(*rows, fillvalue=""))[:3]):
        years = years_in(list(column), is_statement=True)
        if len(set(years.values())) == len(years) > 2 and min(years) and not has_numbers(rows[min(years) - 1]):
            return YearRow(at, years)
    return None


def turn_items_across(
    grid: Grid, header: Header, vocabulary: Vocabulary, labels: list[str], case: Case, account: Account
) -> tuple[Grid, Header] | None:
    """Lays the model on its side, and reads it as one with years across."""
    has_item_column = any(heading.column == "item" for heading in header.headings.values())
    if not vocabulary.is_statement or has_item_column or (down := years_down(grid.head)) is None:
        return None
    top = min(down.years) - 1
    titles: list[list[GridCell]] = [[" ".join(row)] for row in grid.head[:top]]
    sideways = [[EMPTY, *grid.columns[down.top][top + 1 :]], *(own[top:] for own in grid.columns[down.top + 1 :])]
    on_its_side = derived(grid, titles + sideways, [grid.lines[top]] * (len(titles) + len(sideways)))
    if (turned := turn(on_its_side, vocabulary, labels, case, account)) is None:
        return None
    years = years_in(list(map(str, sideways[0])), is_statement=True, start=vocabulary.year_start)
    line_of = {year: grid.lines[top + at] for at, year in years.items()}
    turned[0].lines, account.years_across = [line_of[str(year)] for year in turned[0].columns[0]], False
    return turned
