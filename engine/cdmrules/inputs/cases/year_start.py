"""The key `year_starts`, which is read before any table, since it says which year a record belongs to."""

import re

from cdmrules.common.problems import Refusal
from cdmrules.common.text import excerpt
from cdmrules.common.yamlfile import Yaml
from cdmrules.inputs.case import Conventions
from cdmrules.inputs.parsing.dates import month_number
from cdmrules.language.days import JANUARY, YearStart, month_length
from cdmrules.language.pack import Pack

YEAR_STARTS = "year_starts"
YEAR_STARTS_HELP = "The month and day on which each year starts, like 04-01 for 1 April. Leave it empty for 1 January."
_COMMON_YEAR = 2001


def takes_year_start(pack: Pack) -> bool:
    """A pack's own input of that name comes first."""
    return not any(own.name.partition(".")[0] == YEAR_STARTS for own in pack.inputs)


def with_year_start(conventions: Conventions, raw: Yaml) -> Conventions:
    """A fiscal year in a file is taken to be the case's own, unless `reading` says otherwise."""
    if raw is None or (start := _parse(str(raw))) == JANUARY:
        return conventions
    fiscal = Conventions(fiscal_year=start.month) if start.month > 1 else Conventions()
    return fiscal | conventions | Conventions(year_starts=start)


def _parse(text: str) -> YearStart:
    """`04-01`, `1 April`, `April 1` or `April`. Other marks between two numbers leave their order in doubt."""
    month = day = 0
    if found := re.fullmatch(r"(\d\d?)-(\d\d?)", text.strip()):
        month, day = int(found[1]), int(found[2])
    elif found := re.fullmatch(r"(\d\d?)?(?:st|nd|rd|th)?[ -]?([^\W\d]+)[ -]?(\d\d?)?", text.strip()):
        month, day = month_number(found[2]), int(found[1] or found[3] or 1)
    if not (1 <= month <= 12 and 1 <= day <= month_length(_COMMON_YEAR, month)):
        cause = f"'{excerpt(text)}' is not a month and a day that every year has."
        raise Refusal(cause, "Write it like 04-01, with the month first, or like 1 April.")
    return YearStart(month, day)
