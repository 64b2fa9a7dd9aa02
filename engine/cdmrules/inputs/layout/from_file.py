"""A file becomes a sheet: the steps in their order."""

from collections.abc import Sequence
from typing import NamedTuple

from cdmrules.common.problems import Faults, fault, suggest
from cdmrules.common.text import fold, listed
from cdmrules.common.yamlfile import Map
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.cells import EMPTY, GridCell, trimmed
from cdmrules.inputs.files.grids import Grid
from cdmrules.inputs.layout.account import Account, ReadHeading
from cdmrules.inputs.layout.body import Body, read_body, refuse_errors
from cdmrules.inputs.layout.carrying_down import CarryingDown
from cdmrules.inputs.layout.headers import Header, find_header
from cdmrules.inputs.layout.instructions import chosen, remainders, reword, texts_under, without_used
from cdmrules.inputs.layout.items_across import turn_items_across
from cdmrules.inputs.layout.naming_columns import feed_further_columns, one_heading_each, with_unheaded
from cdmrules.inputs.layout.opening import open_grid
from cdmrules.inputs.layout.options import STATEMENT_KEYS, FileOptions, read_options
from cdmrules.inputs.layout.parent_rows import Remainders
from cdmrules.inputs.layout.row_units import apply_unit_column
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.layout.stray_units import Doubt, doubts_about, remarks_of
from cdmrules.inputs.layout.styles import styles_of_file
from cdmrules.inputs.layout.timelines import in_calendar
from cdmrules.inputs.layout.unit_questions import UnitQuestions
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.layout.year_headings import find_stacked, unstack
from cdmrules.inputs.layout.years_across import NOT_MONEY, WORKED_OUT, turn
from cdmrules.inputs.parsing.conventions import typed_style
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.questions import WHOLE_CASE
from cdmrules.inputs.records.estimates import SAYS_ESTIMATE, SUBSTITUTE


class OpenFile(NamedTuple):
    table: str
    options: FileOptions
    vocabulary: Vocabulary
    grid: Grid
    account: Account


def open_file(name: str, entry: Map, vocabulary: Vocabulary, case: Case, origin: str = "") -> OpenFile:
    options = read_options(name, entry, vocabulary.columns, case, origin)
    vocabulary.mapped = {fold(heading): column for column, heading in reversed(options.headings.items())}
    vocabulary.claimed = {*options.headings, *options.answers.absent}
    vocabulary.year_start = case.year_start
    for key in (key for key in entry if key in STATEMENT_KEYS and entry[key] and not vocabulary.is_statement):
        raise fault(key.place, f"{name}: '{key}' is only for a table of cash flows.", "Remove it.")
    grid = open_grid(name, options, vocabulary, case)
    case.files.append(options.path)
    case.accounts.append(account := Account(name, grid.place))
    return OpenFile(name, options, vocabulary, grid, account)


def sheet_from_file(name: str, entry: Map, vocabulary: Vocabulary, labels: list[str], case: Case) -> Sheet:
    """For a file about which nothing can be asked."""
    sheet = lay_out(open_file(name, entry, vocabulary, case), labels, case, faults := Faults())
    faults.stop_if_any()
    return sheet


def lay_out(file: OpenFile, labels: list[str], case: Case, faults: Faults) -> Sheet:
    """`labels` are the columns that name a row. A column with a fault is left out, so that the rest can be checked."""
    name, options, vocabulary, _, account = file
    grid, header = _with_header(name, file.grid, vocabulary, labels, case, account)
    account.has_header = True
    header = one_heading_each(grid, header, vocabulary, options, case)
    grid = chosen(grid, header, options, account, case)
    body = read_body(grid, header, labels, vocabulary.naming, options.conventions, account, options.answers.remarks)
    if not grid.delimiter:
        refuse_errors(body, grid.place, vocabulary.naming, options.conventions, faults)
    header = feed_further_columns(body, header, vocabulary, options)
    account.headings = [ReadHeading(h.text, h.column, h.unit) for h in header.headings.values()]
    _check_mapped_headings(options, header, body, faults)
    if (options.headings.keys() - body.columns.keys()) & {*labels, *options.values}:
        faults.stop_if_any()
    joined = [texts_under(text, body, grid, header) for texts in options.joined.values() for text in texts]
    CarryingDown(body, labels, vocabulary, options, case, grid.place).carry([*joined])
    reword(body, grid, header, options)

    asking = UnitQuestions(vocabulary, options, case, header.place_in(grid))
    styles = styles_of_file(body.columns, header, vocabulary, options, grid.delimiter)
    account.headings = [ReadHeading(h.text, h.column, styles[h.column].unit) for h in header.headings.values()]
    for heading in header.headings.values():
        if not asking.is_usable(heading, styles[heading.column].unit, faults):
            del body.columns[heading.column]
    header, doubts = apply_unit_column(body, grid, header, styles, asking)
    body = _completed(body, grid, header, styles, file, case)
    header = without_used(header, options)
    given = {*body.columns, *(heading.column for heading in account.headings)}
    _note_reading(name, grid, header, options, case, [c for c in vocabulary.usual if c not in given])
    for text in header.skipped:
        account.leave_column(text, f"not a column of '{name}'")
    sheet = Sheet(
        grid.place,
        body.lines,
        dict(body.columns),
        styles,
        [total._replace(cells={n: c for n, c in total.cells.items() if n in body.columns}) for total in body.totals],
        {heading.column: heading.text for heading in header.headings.values() if heading.column in body.columns},
        options.source,
        options.conventions,
        account,
        options.signs,
        options.origin or WHOLE_CASE,
        _estimated_lines(grid, header, remarks_of(file.grid)) if SUBSTITUTE in vocabulary.columns else frozenset(),
    )
    for doubt in [*doubts, *doubts_about(sheet, remarks_of(file.grid), vocabulary, options.units, not grid.delimiter)]:
        _raise_doubt(doubt, sheet, asking)
    return sheet


def _completed(body: Body, grid: Grid, header: Header, styles: dict[str, Style], file: OpenFile, case: Case) -> Body:
    """With what the case adds to the file: `fill`, `year_zero` and `wholes`."""
    options, withheld = file.options, {h.column for h in header.headings.values()} - body.columns.keys()
    for column in (column for column in options.fill if column not in withheld):
        body.columns[column] = filled(body.columns.get(column, [EMPTY] * len(body.lines)), options.fill[column])
        styles.setdefault(column, typed_style(options.conventions))
    for column in body.columns.keys() & {"from", "to"} if options.year_zero else ():
        body.columns[column] = [in_calendar(cell, options.year_zero or 0) for cell in body.columns[column]]
    if not options.wholes:
        return body
    amounts = {column: styles[column] for column in file.vocabulary.amounts if column in body.columns}
    return remainders(Remainders(body, amounts, file.account), grid, header, options.wholes, options, case)


def _estimated_lines(grid: Grid, header: Header, remarks: list[str]) -> frozenset[int]:
    """Those with such a word in a column that is skipped, or with the star of a footnote that has one."""
    stars = tuple(text[0] for text in remarks if text[0] in "*†‡#" and SAYS_ESTIMATE.search(text))
    lines: set[int] = set()
    for at, cells in enumerate(grid.columns):
        texts = (cell for cell in set(cells) if isinstance(cell, str)) if stars or at not in header.headings else ()
        is_read = at in header.headings
        if found := {
            text for text in texts if (text.rstrip().endswith(stars) if is_read else SAYS_ESTIMATE.search(text))
        }:
            lines.update(line for line, cell in zip(grid.lines, cells, strict=True) if cell in found)
    return frozenset(lines)


def _raise_doubt(doubt: Doubt, sheet: Sheet, asking: UnitQuestions) -> None:
    remedy = "Check it with 'cdmrules read', and settle it beside 'file:' with 'units: {COLUMN: UNIT}'."
    message = f"{sheet.place.short}: {doubt.text}. {remedy}"
    if not (asking.origin and doubt.columns):
        asking.case.note("CL", "unit_in_doubt", message)
        return
    column = doubt.columns[0]  # once it is answered, the next is asked about
    used = sheet.styles[column].unit or asking.vocabulary.declared[column]
    likely = doubt.unit if asking.vocabulary.measures(column, doubt.unit) else f"{doubt.unit} {used}".strip()
    question = asking.which_unit(column, f"{doubt.text[0].upper()}{doubt.text[1:]}.", used, likely)
    asking.case.ask(question, "unit_in_doubt", message)


def filled(cells: Sequence[GridCell], value: str) -> list[GridCell]:
    return [trimmed(cell) or value for cell in cells]


def _with_header(
    name: str, grid: Grid, vocabulary: Vocabulary, labels: list[str], case: Case, account: Account
) -> tuple[Grid, Header]:
    """The grid is turned if it needs years and no column gives them."""
    header = with_unheaded(grid, find_header(grid.head, vocabulary), vocabulary)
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
