"""A file becomes a sheet: the steps in their order."""

from collections.abc import Sequence

from cdmrules.common.problems import Faults, fault, suggest
from cdmrules.common.text import fold, listed
from cdmrules.common.yamlfile import Map
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.cells import EMPTY, GridCell, trimmed
from cdmrules.inputs.files.delimited import read_delimited
from cdmrules.inputs.files.grids import WORKBOOKS, Grid
from cdmrules.inputs.layout.account import Account, ReadHeading
from cdmrules.inputs.layout.body import Body, read_body
from cdmrules.inputs.layout.headers import Header, find_header
from cdmrules.inputs.layout.instructions import chosen, remainders, reword, without_used
from cdmrules.inputs.layout.items_across import turn_items_across, years_down
from cdmrules.inputs.layout.options import STATEMENT_KEYS, FileOptions, read_options
from cdmrules.inputs.layout.parent_rows import Remainders
from cdmrules.inputs.layout.row_units import apply_unit_column
from cdmrules.inputs.layout.sheets import Sheet, sheet_title
from cdmrules.inputs.layout.stray_units import doubts_about, remarks_of
from cdmrules.inputs.layout.styles import check_units, styles_of_file
from cdmrules.inputs.layout.timelines import in_calendar
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.layout.year_headings import find_stacked, unstack
from cdmrules.inputs.layout.years_across import NOT_MONEY, WORKED_OUT, find_years, turn
from cdmrules.inputs.parsing.conventions import typed_style


def sheet_from_file(name: str, entry: Map, vocabulary: Vocabulary, labels: list[str], case: Case) -> Sheet:
    """`labels` are the columns that name a row."""
    options = read_options(name, entry, vocabulary.columns, case)
    vocabulary.mapped = {fold(heading): column for column, heading in options.headings.items()}
    vocabulary.year_start = case.year_start
    for key in (key for key in entry if key in STATEMENT_KEYS and not vocabulary.is_statement):
        raise fault(key.place, f"{name}: '{key}' is only for a table of cash flows.", "Remove it.")
    grid = _open(name, options, vocabulary)
    case.files.append(options.path)
    for kind, message in grid.notes:
        case.note(kind, "reading", message)
    account = Account(name, grid.place)
    case.accounts.append(account)
    remarks = remarks_of(grid)
    grid, header = _with_header(name, grid, vocabulary, labels, case, account)
    grid = chosen(grid, header, options, account, case)
    body = read_body(grid, header, labels, vocabulary.naming, options.conventions, account)

    faults = Faults()
    _check_mapped_headings(options, header, body, faults)
    faults.stop_if_any()
    reword(body, grid, header, options)
    styles = styles_of_file(body.columns, header, vocabulary.numeric, options, grid.delimiter)
    check_units(styles, header, header.place_in(grid), options, vocabulary.units, faults)
    faults.stop_if_any()

    header, doubts = apply_unit_column(body, grid, header, styles, vocabulary, options.units)
    for column, value in options.fill.items():
        body.columns[column] = filled(body.columns.get(column, [EMPTY] * len(body.lines)), value)
        styles.setdefault(column, typed_style(options.conventions))
    for column in body.columns.keys() & {"from", "to"} if options.year_zero else ():
        body.columns[column] = [in_calendar(cell, options.year_zero or 0) for cell in body.columns[column]]
    if options.wholes:
        amounts = {column: styles[column] for column in vocabulary.amounts if column in body.columns}
        body = remainders(Remainders(body, amounts, account), grid, header, options.wholes, options, case)
    header = without_used(header, options)
    _note_reading(name, grid, header, options, case, [c for c in vocabulary.usual if c not in body.columns])
    account.headings = [ReadHeading(h.text, h.column, styles[h.column].unit) for h in header.headings.values()]
    for text in header.skipped:
        account.leave_column(text, f"not a column of '{name}'")
    headings = {heading.column: heading.text for heading in header.headings.values()}
    cells, conventions = body.columns, options.conventions
    sheet = Sheet(
        grid.place,
        body.lines,
        dict(cells),
        styles,
        body.totals,
        headings,
        options.source,
        conventions,
        account,
        options.signs,
    )
    for doubt in [*doubts, *doubts_about(sheet, remarks, vocabulary, options.units, not grid.delimiter)]:
        remedy = "Check it with 'cdmrules read', and settle it beside 'file:' with 'units: {COLUMN: UNIT}'."
        case.note("CL", "unit_in_doubt", f"{grid.place.short}: {doubt}. {remedy}")
    return sheet


def filled(cells: Sequence[GridCell], value: str) -> list[GridCell]:
    return [trimmed(cell) or value for cell in cells]


def _open(name: str, options: FileOptions, vocabulary: Vocabulary) -> Grid:
    def score(rows: list[list[str]]) -> int:
        across = find_years(rows, vocabulary) or (vocabulary.is_statement and years_down(rows)) or None
        stacked = find_stacked(rows, vocabulary)
        others = (len(across.years) + 1 if across else 0, stacked.header.score if stacked else 0)
        return max(find_header(rows, vocabulary).score, *others)

    def score_of_mark(rows: list[list[str]]) -> int:
        """A plain header of several columns settles the delimiter, with no search for other layouts."""
        plain = find_header(rows, vocabulary).score
        return plain if plain > 1 else score(rows)

    if options.path.suffix.lower() not in WORKBOOKS:
        return read_delimited(options.path, options.place, options.conventions.get("encoding", ""), score_of_mark)
    from cdmrules.inputs.files.workbooks import Workbook  # its readers are slow to load, and most cases need none

    book = Workbook(options.path, options.place)
    shown = book.names if options.sheet else book.visible or book.names
    hidden = [title for title in book.names if title not in shown]
    grids = [book.grid(title) for title in _titles_to_try(name, shown, options)]
    in_reserve = map(book.grid, _titles_to_try(name, hidden, options) if hidden else ())
    fitting = [g for g in grids if score(g.head) > 1] or [g for g in in_reserve if score(g.head) > 1] or grids[:1]
    if len(fitting) != 1:
        titles = listed(grid.place.sheet for grid in fitting)
        cause = f"{options.path.name} has several sheets that could hold '{name}': {titles}."
        raise fault(options.place, cause, "Add 'sheet:'.")
    if not options.sheet and (others := [title for title in book.names if title != fitting[0].place.sheet]):
        skipped = listed(f"{title} (hidden)" if title in hidden else title for title in others)
        fitting[0].notes.append(("note", f"{fitting[0].place.short}: other sheets were skipped: {skipped}."))
    return fitting[0]


def _titles_to_try(name: str, titles: list[str], options: FileOptions) -> list[str]:
    """The sheet that the case names, else the one named after the table, else all."""
    wanted = options.sheet or sheet_title(name)
    named = [title for title in titles if title == wanted] or [title for title in titles if fold(title) == fold(wanted)]
    if options.sheet and not named:
        raise fault(options.place, f"{options.path.name} has no sheet '{wanted}'.", suggest(wanted, titles))
    return named[:1] or [title for title in titles if title == f"{wanted}_table"] or titles


def _with_header(
    name: str, grid: Grid, vocabulary: Vocabulary, labels: list[str], case: Case, account: Account
) -> tuple[Grid, Header]:
    """The grid is turned if it needs years and no column gives them."""
    header = find_header(grid.head, vocabulary)
    account.header_line = header.place_in(grid).line
    dating = {"year", "date", "month"} if "year" in labels else {"from"} & set(labels)
    if dating and not any(h.column in dating for h in header.headings.values()):
        stacked = find_stacked(grid.head, vocabulary) if "year" in labels else None
        if stacked and stacked.header.score > header.score:
            account.header_line, account.years_across = grid.lines[stacked.start - 1], True
            return unstack(grid, stacked, vocabulary), stacked.header
        grid, header = (
            turn(grid, vocabulary, labels, case, account)
            or turn_items_across(grid, header, vocabulary, labels, case, account)
            or (grid, header)
        )
        for reason in (WORKED_OUT, NOT_MONEY):
            if rows := [row.label for row in account.rows_left_out if row.reason == reason]:
                case.note("note", "reading", f"{grid.place.short}: left out as {reason}: {listed(rows)}.")
    if not header.score:
        remedy = f"Its columns are {listed(vocabulary.columns, 14)}."
        if vocabulary.is_statement:
            remedy += (
                " Or head its columns, or start its rows, with years: 2008, 2008-09, 0 to 20, or dates a year apart."
            )
        if vocabulary.usual:
            remedy += f" {_naming_a_heading(vocabulary.usual[0])}"
        raise fault(grid.place, f"no row of this file names a column of '{name}'.", remedy)
    return grid, header


def _naming_a_heading(column: str) -> str:
    return f"Name a heading of your own beside 'file:', like 'columns: {{{column}: HEADING}}'."


def _check_mapped_headings(options: FileOptions, header: Header, body: Body, faults: Faults) -> None:
    for column, heading in options.headings.items():
        if column not in body.columns:
            cause = f"'{heading}' is not a heading in {options.path.name}."
            faults.add(heading.place, cause, suggest(heading, header.texts))


def _note_reading(name: str, grid: Grid, header: Header, options: FileOptions, case: Case, lacking: list[str]) -> None:
    if header.skipped:
        message = f"{grid.place.short}: columns that '{name}' does not use were skipped: {listed(header.skipped)}."
        if lacking:
            message += (
                f" No heading was read as {listed(lacking)}. {_naming_a_heading(lacking[0])} "
                "For a value that all rows share, write 'fill: {COLUMN: VALUE}'."
            )
        case.note("note", "reading", message)
    if grid.assumed_encoding:
        message = f"{options.path.name} is not UTF-8, and was read as cp1252. 'encoding:' sets another."
        case.note("note", "reading", message)
