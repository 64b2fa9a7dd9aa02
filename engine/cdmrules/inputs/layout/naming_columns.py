"""Mends a header before its rows are read: columns with no heading, and headings that mean the same column."""

from collections import defaultdict

from cdmrules.common.problems import Faults
from cdmrules.common.text import fold, listed
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.cells import is_filled
from cdmrules.inputs.files.grids import HEAD, Grid
from cdmrules.inputs.layout.body import Body
from cdmrules.inputs.layout.headers import Header
from cdmrules.inputs.layout.heading_units import unit_in
from cdmrules.inputs.layout.options import FileOptions
from cdmrules.inputs.layout.vocabulary import Heading, Vocabulary
from cdmrules.inputs.questions import REFUSED, Question, choice


def lettered(at: int) -> str:
    """What a column with no heading goes by: its letters in a spreadsheet."""
    return f"column {chr(64 + at // 26) if at >= 26 else ''}{chr(65 + at % 26)}"


def with_unheaded(grid: Grid, header: Header, vocabulary: Vocabulary) -> Header:
    texts, headings = list(header.texts), dict(header.headings)
    for at, cells in enumerate(grid.columns):
        name = lettered(at)
        column = vocabulary.mapped.get(fold(name))
        is_blank = not texts[at] if at < len(texts) else bool(column)
        if is_blank and (column or any(map(is_filled, cells[header.start : header.start + HEAD]))):
            texts += [""] * (at + 1 - len(texts))
            texts[at] = name
            headings |= {at: Heading(column, text=name)} if column else {}
    return Header(header.start, headings, texts)


def one_heading_each(grid: Grid, header: Header, vocabulary: Vocabulary, options: FileOptions, case: Case) -> Header:
    """A time beside a date is its hour. Any other two headings for one column are for the user to choose from."""
    headings, rivals, faults = dict(header.headings), defaultdict(list), Faults()
    for at, heading in header.headings.items():
        dates = [own for own in header.headings.values() if own.column == "date"]
        if fold(heading.text) == "time" and len(dates) == 2 and "hour" in vocabulary.columns:
            headings[at] = heading = heading._replace(column="hour")
        rivals[heading.column].append(heading.text)
    for column, texts in ((column, texts) for column, texts in rivals.items() if len(texts) > 1):
        remedy = f"Remove one, or choose with 'columns: {{{column}: HEADING}}' beside 'file:'."
        faults.add(header.place_in(grid), f"'{texts[0]}' and '{texts[1]}' both mean '{column}'.", remedy)
        if options.origin and len(set(map(fold, texts))) == len(texts):
            choices = tuple(choice(f"'{text}'", options.origin, f"columns.{column}", text) for text in texts)
            text = f"Which of {listed(map(repr, texts))} is '{column}'?"
            case.ask(Question(f"{options.origin}.columns.{column}", header.place_in(grid), text, choices, REFUSED))
    faults.stop_if_any()
    return header._replace(headings=headings)


def feed_further_columns(body: Body, header: Header, vocabulary: Vocabulary, options: FileOptions) -> Header:
    """One heading may be named for several columns. The further ones get places beyond the grid's."""
    headings = dict(header.headings)
    for column, text in options.headings.items():
        first = vocabulary.mapped[fold(text)]
        if column not in body.columns and first in body.columns:
            source = next(own for own in header.headings.values() if own.column == first)
            unit = (source.unit or unit_in(source.text, vocabulary.units)) if column in vocabulary.numeric else ""
            headings[len(header.texts) + len(headings)] = Heading(column, unit, source.text)
            body.columns[column] = list(body.columns[first])
    return header._replace(headings=headings)
