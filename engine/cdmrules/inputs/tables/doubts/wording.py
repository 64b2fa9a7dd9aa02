"""Words in a file that may not mean what a column needs: "Gross" above a net figure, and "before 1990" for a date."""

import re
from contextlib import suppress
from dataclasses import replace
from datetime import date
from difflib import get_close_matches
from itertools import islice

from cdmrules.common.problems import Refusal
from cdmrules.common.text import excerpt, fold
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.cells import is_filled
from cdmrules.inputs.layout.options import FileOptions
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.layout.totals import declared_row
from cdmrules.inputs.parsing.dates import parse_span
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.parsing.written import wording
from cdmrules.inputs.questions import REFUSED, Choice, Question, choice
from cdmrules.inputs.tables.columns import Columns
from cdmrules.language.days import DAY
from cdmrules.language.definitions import Input

_BOUND = re.compile(
    r"(?:(?P<before>before|prior to|earlier than|pre|<)|after|later than|post|>)[ -]?(?P<time>.+)", re.I
)
_MOST_WORDS, _MOST_CHOICES = 20, 8
_LONG_AGO, _FAR_OFF = date(1900, 1, 1), date(2100, 1, 1)


def ask_about_mistakes(sheet: Sheet, remarks: list[str], columns: Columns, options: FileOptions, case: Case) -> None:
    """A title or a footnote counts too, unless the heading is the column's own name."""
    for name, heading in sheet.headings.items():
        mistake = columns.inputs[name].spec.mistaken_for if name in columns.inputs else None
        if not mistake or name in options.answers.times:
            continue
        is_plain = any(
            own.casefold() in heading.casefold()
            for own in (columns.inputs[name].title, *columns.inputs[name].spec.also)
        )
        pattern = rf"\b({'|'.join(map(re.escape, mistake.words))})\b"
        texts = [heading, *(() if is_plain else remarks)]
        if found := next(filter(None, (re.search(pattern, text, re.I) for text in texts)), None):
            origin, key, title = sheet.origin, f"times.{name}", columns.inputs[name].title.lower()
            choices = [choice(f"It is the {title} all the same", origin, key, "1")]
            choices += [
                choice(f"{way}: times {factor}", origin, key, factor) for way, factor in mistake.factors.items()
            ]
            said = f"'{excerpt(found.string)}' says '{found[0]}'"
            text = f"{said}, and the {title} is needed. By what factor does it convert?"
            case.ask(
                Question(f"{origin}.{key}", sheet.place, text, tuple(choices), own_answer=f"{origin}.{key}"),
                "mistaken_column",
            )


def with_dates_for_words(sheet: Sheet, columns: Columns, case: Case) -> Sheet:
    """The day next to the bound is taken. Where a far one gives the same results, nothing more is asked."""
    for name in (
        name for name in sheet.headings if name in columns.inputs and columns.inputs[name].spec.type == "date"
    ):
        days = {}
        for cell in dict.fromkeys(map(wording, sheet.cells[name])):
            with suppress(Refusal):
                if found := _BOUND.fullmatch(cell):
                    first, last = parse_span(found["time"], sheet.styles[name].day_first)
                    days[cell], far = (first - DAY, _LONG_AGO) if found["before"] else (last + DAY, _FAR_OFF)
                    case.ask(_about_a_date(sheet, name, cell, days[cell], far))
        if days:
            cells = [str(days[wording(cell)]) if wording(cell) in days else cell for cell in sheet.cells[name]]
            sheet = replace(sheet, cells=sheet.cells | {name: cells})
    return sheet


def _about_a_date(sheet: Sheet, name: str, word: str, near: date, far: date) -> Question:
    key = f"values.{name}"
    choices = (
        choice(f"As near as {near}", sheet.origin, key, {word: str(near)}),
        choice(f"As far off as {far}", sheet.origin, key, {word: str(far)}),
    )
    text = f"'{excerpt(word)}', under '{excerpt(sheet.headings[name])}', is no date. Which day is to stand for it?"
    return Question(f"{sheet.origin}.{key}.{word}", sheet.place, text, choices)


def ask_about_unknown_words(sheet: Sheet, columns: Columns, values: ValueReader) -> None:
    """For a word that is none of a column's choices. The column's own reader refuses it."""
    for name in (name for name in sheet.headings if name in columns.inputs):
        column, key = columns.inputs[name], f"{sheet.origin}.values.{name}"
        if column.spec.type not in ("choice", "boolean") or column.spec.open:
            continue
        known = values.choices(column) if column.spec.choices else {"yes": "yes", "no": "no"}
        unknown = (
            word for word in dict.fromkeys(map(wording, sheet.cells[name])) if not _is_valid(word, column, values)
        )
        for word in islice(unknown, _MOST_WORDS):
            nearest = dict.fromkeys(known[own] for own in get_close_matches(fold(word), known, 60, 0))
            choices = tuple(Choice(own, {key: {word: own}}) for own in islice(nearest, _MOST_CHOICES))
            text = f"What does '{excerpt(word)}' mean, under '{excerpt(sheet.headings[name])}'?"
            values.case.ask(Question(f"{key}.{word}", sheet.place, text, choices, REFUSED, f"{key}.{word}"))


def _is_valid(word: str, column: Input, values: ValueReader) -> bool:
    try:
        values.read(column, word, column.place, Style())
    except Refusal:
        return False
    return True


def ask_about_last_line(sheet: Sheet, columns: Columns, options: FileOptions, case: Case) -> None:
    """In a list of names, a lone cell after an empty row may be a name or a remark."""
    if len(sheet.lines) < 2 or len(sheet.headings) < 2 or sheet.lines[-1] - sheet.lines[-2] < 2 or sheet.totals:
        return
    naming = [sheet.headings[name] for name in columns.naming if name in sheet.headings]
    cells = {heading: wording(sheet.cells[name][-1]) for name, heading in reversed(sheet.headings.items())}
    filled = [heading for heading, cell in cells.items() if is_filled(cell)]
    if len(filled) == 1 and filled[0] in naming and not declared_row(label := cells[filled[0]], options.conventions):
        choices = (
            choice("A row, with its other cells unknown", sheet.origin, "not_totals", [label]),
            choice("A remark, which is left out", sheet.origin, "remarks", [label]),
        )
        text = f"'{excerpt(label)}' stands alone below the table. What is it?"
        case.ask(Question(f"{sheet.origin}.remarks.{label}", sheet.place_of(-1), text, choices))
