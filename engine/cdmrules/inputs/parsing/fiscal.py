"""Fiscal years: 2008-09, 2008/2009 and FY2009."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, timedelta
from functools import lru_cache, partial
from typing import NamedTuple

from cdmrules.common.problems import Refusal
from cdmrules.inputs.case import Case, Conventions, Period
from cdmrules.inputs.parsing.dates import FIRST_YEAR, LAST_YEAR, month_number, parse_span, parse_years
from cdmrules.inputs.parsing.numerals import without_footnote

_FISCAL = re.compile(
    r"(?P<mark>(?:FY|F\.Y\.|fiscal(?: year)?|financial year) ?'?)?(?P<first>\d{4}|\d\d)"
    r"(?: ?(?P<joint>[-–—/]) ?(?P<second>\d{4}|\d\d))?",
    re.I,
)
_WHERE = "Under 'reading:' in the case, or beside 'file:', set"
SET_THE_MONTH = f"{_WHERE} that month, like 'fiscal_year: April'. For a month, write it like Sep 2008."


class FiscalYear(NamedTuple):
    text: str
    year: int  # the first that is written
    has_both: bool  # whether the next is written too
    may_be_range: bool

    def label(self, conventions: Conventions) -> int:
        return self.year + (self.has_both and conventions.get("fiscal_label", "end") == "end")

    def period(self, conventions: Conventions) -> Period:
        month = conventions.get("fiscal_year")
        if not month:
            raise Refusal(f"'{self.text}' looks like a fiscal year, and its first month is not known.", SET_THE_MONTH)
        if month == 1 and self.has_both:
            raise Refusal(f"'{self.text}' names two years, so cannot begin in January.", "Check 'fiscal_year'.")
        named_by_end = not self.has_both and month > 1 and conventions.get("fiscal_label", "end") == "end"
        day = conventions["year_starts"].day if is_own_year(conventions) else 1
        first = date(self.year - named_by_end, month, day)
        return first, first.replace(year=first.year + 1) - timedelta(1)


def is_own_year(conventions: Conventions) -> bool:
    """Whether the fiscal years are the case's own years."""
    return "year_starts" in conventions and conventions["year_starts"].month == conventions.get("fiscal_year")


def find_fiscal(text: str) -> FiscalYear | None:
    """Recognises a fiscal year by how it is written, whatever the case's settings say."""
    found = _FISCAL.fullmatch(plain := " ".join(without_footnote(text.strip()).split()))
    if not found or not (found["mark"] or (found["second"] and len(found["first"]) == 4)):
        return None
    year, second = int(found["first"]), found["second"]
    if year < 100:
        year += 1900 if year > 69 else 2000
    if not FIRST_YEAR < year < LAST_YEAR or (second and int(second) != (year + 1) % 10 ** len(second)):
        return None
    return FiscalYear(plain, year, bool(second), not found["mark"] and len(second) == 4 and found["joint"] != "/")


def fiscal_year(text: str, conventions: Conventions) -> FiscalYear | None:
    """2008-2009 is a range until the case says that it keeps fiscal years."""
    found = find_fiscal(text)
    return None if found and found.may_be_range and not conventions.get("fiscal_year") else found


def ask_if_range(texts: Iterable[str], conventions: Conventions) -> None:
    """A file's years that are all like 2008-2009 may be either, and as ranges each row would count twice."""
    if "fiscal_year" in conventions:
        return
    found = [find_fiscal(text) for text in dict.fromkeys(texts) if text[:1].isdigit() or find_fiscal(text)]
    if all(found) and (doubtful := next((each for each in found if each and each.may_be_range), None)):
        raise Refusal(
            f"'{doubtful.text}' may be one fiscal year, or two years that each have this row's figures.",
            f"{_WHERE} the first month, like 'fiscal_year: April', or 'fiscal_year: none' for two years.",
        )


def read_years(text: str, conventions: Conventions, case: Case) -> range:
    """Where a table has no dated records, a fiscal year is one year."""
    fiscal = fiscal_year(text, conventions)
    if fiscal is None:
        return parse_years(text)
    if is_own_year(conventions):
        first, last = fiscal.period(conventions)
        if not fiscal.has_both:
            case.note("note", "reading", f"{fiscal.text} is read as {first} to {last}, which is the year {first.year}.")
        return range(first.year, first.year + 1)
    label = fiscal.label(conventions)
    if fiscal.has_both:
        end, example = ("ends", 2009) if label > fiscal.year else ("starts", 2008)
        message = f"A fiscal year counts as one year, that in which it {end}: 2008-09 would be {example}."
        case.note("note", "reading", f"{message} 'fiscal_label' under 'reading:' chooses 'start' or 'end'.")
    else:
        case.note("note", "reading", "A fiscal year counts as one year, that of its name: FY2009 would be 2009.")
    return range(label, label + 1)


@lru_cache(maxsize=4096)
def is_a_time(text: str) -> bool:
    """Whether the text is a date, a month, a year or a fiscal year, in either order of day and month."""
    for parse in (parse_years, partial(parse_span, day_first=True), partial(parse_span, day_first=False)):
        with suppress(Refusal):
            return bool(parse(text))
    return bool(find_fiscal(text) or (not text.strip().isdecimal() and month_number(text)))
