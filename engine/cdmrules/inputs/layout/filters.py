"""What a case says of a file's cells: which rows to read (`where`), and what their words mean (`values`)."""

import operator
import re
from collections.abc import Callable, Iterator, Sequence
from fnmatch import fnmatchcase

from cdmrules.common.problems import Refusal, fault, suggest
from cdmrules.common.text import fold, fold_label
from cdmrules.common.yamlfile import Text
from cdmrules.inputs.files.cells import EMPTY, ErrorCell, GridCell
from cdmrules.inputs.files.grids import Grid
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.layout.headers import Header
from cdmrules.inputs.layout.options import Condition
from cdmrules.inputs.layout.styles import decimal_mark, sampled_marks
from cdmrules.inputs.layout.year_headings import derived
from cdmrules.inputs.parsing.numerals import Style, parse_numeral
from cdmrules.inputs.parsing.written import BLANKS

_COMPARISON = re.compile(r"(<=|>=|<|>) *(-?\d+(?:\.\d+)?)")
_SIGNS: dict[str, Callable[[float, float], bool]]
_SIGNS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def position(heading: Text, header: Header) -> int:
    """The position of a heading, which may be named without its unit, or by the column that it became."""
    word = fold(heading)
    found = (
        [at for at, text in enumerate(header.texts) if fold(text) == word]
        or [at for at, known in header.headings.items() if fold(known.column) == word]
        or [at for at, text in enumerate(header.texts) if fold_label(text).startswith(fold_label(heading) + " ")]
    )
    if len(found) != 1:
        cause = f"'{heading}' fits more than one heading." if found else f"'{heading}' is not a heading of the file."
        raise fault(heading.place, cause, suggest(heading, list(filter(None, header.texts))))
    return found[0]


def cells_under(heading: Text, grid: Grid, header: Header) -> list[GridCell]:
    return grid.columns[position(heading, header)][header.start :] if grid.columns else []


def fits(cell: GridCell, pattern: str) -> bool:
    """Whether a cell matches, in any letter case. `*` stands for any text, and `empty` for a blank."""
    text, wanted = fold_label(cell), fold_label(pattern)
    if wanted in ("", "empty") and text in BLANKS:
        return True
    return text == wanted or ("*" in wanted and fnmatchcase(text, re.sub(r"([\[?])", r"[\1]", wanted)))


def _meets(cell: GridCell, test: str, style: Style) -> bool:
    if isinstance(cell, ErrorCell):
        raise Refusal(cell.cause, cell.remedy)
    if test.startswith("not "):
        return fits(cell, test) or not _meets(cell, test[4:].strip(), style)
    if compared := _COMPARISON.fullmatch(test):
        known = fold_label(cell) not in BLANKS
        return known and _SIGNS[compared[1]](float(parse_numeral(cell, style).value), float(compared[2]))
    return fits(cell, test)


def rows_meeting(condition: Condition, grid: Grid, header: Header, decimal: str) -> list[bool]:
    """Every heading must pass. Of its list, one value must fit, and every `not`."""
    met = [True] * (len(grid.lines) - header.start)
    for heading, tests in condition.items():
        cells = cells_under(heading, grid, header)
        style = Style(decimal or decimal_mark(sampled_marks(cells), grid.delimiter), bool(decimal))
        barred = [test for test in tests if test.startswith("not ")]
        wanted = [test for test in tests if test not in barred]
        known: dict[GridCell, bool] = {}
        for index, cell in enumerate(cells):
            if met[index] and cell not in known:
                try:
                    allowed = all(_meets(cell, test, style) for test in barred)
                    known[cell] = allowed and (not wanted or any(_meets(cell, test, style) for test in wanted))
                except Refusal as refusal:
                    place = grid.place._replace(line=grid.lines[header.start + index])
                    raise fault(
                        place, f"'{heading}' cannot be tested in this row: {refusal.cause}", refusal.remedy
                    ) from None
            met[index] = met[index] and known[cell]
    return met


def unmatched(where: list[Condition], grid: Grid, header: Header) -> Iterator[str]:
    """A mistyped word would drop its rows, or keep those that it was to bar."""
    for heading, tests in (pair for condition in where for pair in condition.items()):
        cells = set(cells_under(heading, grid, header))
        for word in (test.removeprefix("not ").strip() for test in tests):
            if word != "empty" and not _COMPARISON.fullmatch(word) and not any(fits(cell, word) for cell in cells):
                yield word


def choose(
    grid: Grid, header: Header, where: list[Condition], decimal: str, account: Account
) -> tuple[Grid, list[int]]:
    """The rows that meet any one of the conditions, and the lines of the others."""
    met = [any(each) for each in zip(*(rows_meeting(one, grid, header, decimal) for one in where), strict=True)]
    if not any(met):
        place = next(iter(where[0])).place
        raise fault(place, f"no row of {grid.place.short} meets this condition.", "Write the values as the file does.")
    rows, kept = grid.rows, [at for at, keep in enumerate([True] * header.start + met) if keep]
    gone = [at for at, keep in enumerate(met, header.start) if not keep and any(map(str, rows[at]))]
    shown = sorted(at for at, heading in header.headings.items() if not heading.unit)[:2]
    for at in gone:
        account.leave_row(grid.lines[at], " ".join(str(rows[at][n]) for n in shown), "does not meet 'where'")
    return derived(grid, [rows[at] for at in kept], [grid.lines[at] for at in kept]), [grid.lines[at] for at in gone]


def translated(cells: Sequence[GridCell], meanings: dict[Text, str]) -> list[GridCell]:
    """The first pattern that fits decides. A word that none fits is read as it stands."""
    known: dict[GridCell, GridCell] = {}
    for cell in set(cells):
        meaning = next((value for pattern, value in meanings.items() if fits(cell, pattern)), None)
        known[cell] = cell if meaning is None else meaning or EMPTY
    return [known[cell] for cell in cells]
