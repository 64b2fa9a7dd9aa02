"""Asks which heading gives a column that a file seems to lack."""

from cdmrules.common.text import excerpt, fold
from cdmrules.inputs.layout.from_file import OpenFile
from cdmrules.inputs.layout.offers import Outline, outline_of
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.questions import REFUSED, Choice, Plain, Question, choice
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.matching import CONVINCING, TIMES, Matcher, Pairing, best_of, points_for_words
from cdmrules.language.definitions import Input

_MOST_CHOICES = 6


def ask_about_headings(file: OpenFile, columns: Columns, values: ValueReader) -> None:
    """A column that is needed is asked about on any sign, and any other on a convincing one."""
    options, account = file.options, file.account
    read = {heading.column: fold(heading.text) for heading in account.headings}
    given = {*read, *options.fill, *options.answers.absent}
    given |= TIMES if given & TIMES else set()
    lacking = [axis for axis in columns.table.axes if axis not in given and axis not in file.vocabulary.optional]
    has_spare = (
        account.columns_left_out
        or account.years_across
        or not account.headings
        or options.headings.keys() - read.keys()
    )
    unfilled = [name for name in options.answers.unfilled if name not in given and name in columns.inputs]
    if not (lacking or unfilled or has_spare):
        return
    outline = outline_of(file.grid, file.vocabulary)
    offers = [] if columns.table.statement and outline.years else outline.offers
    matcher = Matcher(columns, file.vocabulary, values)
    used = {*read.values(), *(fold(text) for texts in (*options.joined.values(), *options.where) for text in texts)}
    names = [name for name in matcher.askable if name not in given and not (outline.years and name in TIMES)]
    pairings = matcher.pairings([offer for offer in offers if fold(offer.heading) not in used], names)
    needed = {*lacking, *unfilled, *file.vocabulary.usual, *options.headings, *(TIMES if "year" in lacking else ())}
    for best, _ in best_of(pairings):
        if best.points >= CONVINCING or best.column in needed:
            rivals = [pair for pair in pairings if pair.column == best.column and pair != best]
            values.case.ask(_which_heading(file, columns, [best, *rivals], best.column in lacking))
            lacking = [name for name in lacking if name != best.column and not {name, best.column} <= TIMES]
            unfilled = [name for name in unfilled if name != best.column]
    for name in (name for name in dict.fromkeys([*lacking, *unfilled]) if not (outline.years and name in TIMES)):
        values.case.ask(_which_value(file, columns.inputs[name], outline, values, name in lacking))


def _which_heading(file: OpenFile, columns: Columns, pairings: list[Pairing], is_label: bool) -> Question:
    origin, name = file.options.origin, pairings[0].column
    title = f" ({columns.inputs[name].title})" if name in columns.inputs else ""
    choices = [choice(f"'{excerpt(pair.heading)}'", origin, f"columns.{name}", pair.heading) for pair in pairings]
    absent: dict[str, Plain] = {f"{origin}.absent": [name]}
    absent |= {f"{origin}.columns.{name}": None} if name in file.options.headings else {}
    text, path = f"Which heading gives '{name}'{title}?", f"{origin}.columns.{name}"
    meanwhile = REFUSED if is_label else "none is read as it"
    return Question(
        path, file.grid.place, text, (*choices[:_MOST_CHOICES], Choice("None of them", absent)), meanwhile, path
    )


def _which_value(file: OpenFile, column: Input, outline: Outline, values: ValueReader, is_label: bool) -> Question:
    """The choices that the sheet's own words mention come first. One of a long list is typed."""
    origin, name = file.options.origin, column.short_name
    known = list(dict.fromkeys(values.choices(column).values())) if column.spec.choices else []
    known = ["yes", "no"] if column.spec.type == "boolean" else known
    words = " ".join([*outline.titles, *(offer.heading for offer in outline.offers)])
    known = [] if len(known) > 2 * _MOST_CHOICES else sorted(known, key=lambda own: -points_for_words(words, [own]))
    choices = [choice(own, origin, f"fill.{name}", own) for own in known]
    choices += [] if is_label else [choice("No one value holds for all rows", origin, "absent", [name])]
    unit = f", in {column.unit}" if column.unit else ""
    text, path = f"No heading gives '{name}' ({column.title}{unit}). What is it, for all rows?", f"{origin}.fill.{name}"
    return Question(
        path, file.grid.place, text, tuple(choices), REFUSED if is_label else "the file does not give it", path
    )
