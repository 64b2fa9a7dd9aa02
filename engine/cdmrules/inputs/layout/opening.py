"""Opens the file that an entry names, and finds the sheet that holds its table."""

from collections.abc import Callable

from cdmrules.common.problems import fault, suggest
from cdmrules.common.text import fold, listed
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.delimited import read_delimited
from cdmrules.inputs.files.grids import WORKBOOKS, Grid
from cdmrules.inputs.layout.headers import find_header
from cdmrules.inputs.layout.items_across import years_down
from cdmrules.inputs.layout.options import FileOptions
from cdmrules.inputs.layout.sheets import sheet_title
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.layout.year_headings import find_stacked
from cdmrules.inputs.layout.years_across import find_years
from cdmrules.inputs.questions import REFUSED, Question, choice


def open_grid(name: str, options: FileOptions, vocabulary: Vocabulary, case: Case) -> Grid:
    def score(rows: list[list[str]]) -> int:
        across = find_years(rows, vocabulary) or (vocabulary.is_statement and years_down(rows)) or None
        stacked = find_stacked(rows, vocabulary)
        others = (len(across.years) + 1 if across else 0, stacked.header.score if stacked else 0)
        return max(find_header(rows, vocabulary).score, *others)

    def score_of_mark(rows: list[list[str]]) -> int:
        """A plain header of several columns settles the delimiter, with no search for other layouts."""
        plain = find_header(rows, vocabulary).score
        return plain if plain > 1 else score(rows)

    if options.path.suffix.lower() in WORKBOOKS:
        return _sheet(name, options, score, case)
    return read_delimited(options.path, options.place, options.conventions.get("encoding", ""), score_of_mark)


def _sheet(name: str, options: FileOptions, score: Callable[[list[list[str]]], int], case: Case) -> Grid:
    from cdmrules.inputs.files.workbooks import open_workbook  # its readers are slow to load, and most cases need none

    book = open_workbook(options.path, options.place)
    shown = book.names if options.sheet else book.visible or book.names
    hidden = [title for title in book.names if title not in shown]
    grids = [book.grid(title) for title in _titles_to_try(name, shown, options)]
    in_reserve = map(book.grid, _titles_to_try(name, hidden, options) if hidden else ())
    fitting = [g for g in grids if score(g.head) > 1] or [g for g in in_reserve if score(g.head) > 1] or grids[:1]
    if len(fitting) != 1:
        titles, origin = [grid.place.sheet for grid in fitting], options.origin
        if origin:
            choices = tuple(choice(title, origin, "sheet", title) for title in titles)
            case.ask(Question(f"{origin}.sheet", book.place, f"Which sheet holds '{name}'?", choices, REFUSED))
        cause = f"{options.path.name} has several sheets that could hold '{name}': {listed(titles)}."
        raise fault(options.place, cause, "Add 'sheet:'.")
    grid = fitting[0]
    for kind, message in grid.notes:
        case.note(kind, "reading", message)
    if not options.sheet and (others := [title for title in book.names if title != grid.place.sheet]):
        skipped = listed(f"{title} (hidden)" if title in hidden else title for title in others)
        case.note("note", "reading", f"{grid.place.short}: other sheets were skipped: {skipped}.")
    return grid


def _titles_to_try(name: str, titles: list[str], options: FileOptions) -> list[str]:
    """The sheet that the case names, else the one named after the table, else all."""
    wanted = options.sheet or sheet_title(name)
    named = [title for title in titles if title == wanted] or [title for title in titles if fold(title) == fold(wanted)]
    if options.sheet and not named:
        raise fault(options.place, f"{options.path.name} has no sheet '{wanted}'.", suggest(wanted, titles))
    return named[:1] or [title for title in titles if title == f"{wanted}_table"] or titles
