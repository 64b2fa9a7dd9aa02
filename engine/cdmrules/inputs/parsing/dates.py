"""Dates, months and ranges of years as people write them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date

from cdmrules.common import limits
from cdmrules.common.problems import Refusal
from cdmrules.common.text import excerpt, fold
from cdmrules.inputs.case import Period
from cdmrules.inputs.parsing.numerals import without_footnote
from cdmrules.language.days import month_length

# English, French, German, Spanish, Portuguese and Russian.
_MONTH_NAMES = (
    "january janvier januar enero janeiro январь января",
    "february fevrier februar febrero fevereiro февраль февраля",
    "march mars marz mrz marzo marco март марта",
    "april avril abril апрель апреля",
    "may mai mayo maio май мая",
    "june juin juni junio junho июнь июня",
    "july juillet juli julio julho июль июля",
    "august aout agosto август августа",
    "september septembre septiembre setembro сентябрь сентября",
    "october octobre oktober octubre outubro октябрь октября",
    "november novembre noviembre novembro ноябрь ноября",
    "december decembre dezember diciembre dezembro декабрь декабря",
)
_TIME = re.compile(r"(T|,? +)\d{1,2}:\d\d(:\d\d(\.\d+)?)?( ?[AP]M)?( ?(Z|UTC|[+-]\d\d:?\d\d))?$", re.I)
_CLOCK = re.compile(r"[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?(?: ?([AP])M)?(?: ?([+-])(\d\d):?(\d\d))?", re.I)
_FILLER = re.compile(r"st|nd|rd|th|of|de|er|г|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?", re.I)
_ISO = re.compile(r"(19|20)[0-9]{2}-[0-9]{2}-[0-9]{2}")
_NUMERIC = re.compile(r"(\d{1,2})[/-](\d{1,2})[/-](\d{4}|\d\d)")
_YEARS = re.compile(r"(\d{4})(?:[.,]0+)?(?: *(?:-|–|—|\.\.|to) *(\d{4}))?")
FIRST_YEAR, LAST_YEAR = 1850, 2200
SET_THE_ORDER = (
    "Write it like 2008-03-15, or under 'reading:' in the case, or beside 'file:', "
    "set 'dates: day_first' or 'dates: month_first'."
)


def month_number(word: str) -> int:
    """1 to 12, or 0."""
    stem = fold(word)
    if stem.isdecimal():
        return int(stem) if len(stem) < 3 and int(stem) <= 12 else 0
    found = [n for n, names in enumerate(_MONTH_NAMES, 1) if any(fold(m).startswith(stem) for m in names.split())]
    return found[0] if len(stem) > 2 and len(found) == 1 else 0


def whole_month(year: int, month: int) -> Period:
    return date(year, month, 1), date(year, month, month_length(year, month))


def whole_year(year: int) -> Period:
    return date(year, 1, 1), date(year, 12, 31)


def day_comes_first(texts: Iterable[str]) -> bool | None:
    """What a column's dates prove about the order of day and month."""
    found = [match for text in texts if (match := _NUMERIC.match(text.strip()))]
    first, second = (any(int(match[n]) > 12 for match in found) for n in (1, 2))
    return first if first != second else None


def parse_span(text: str, day_first: bool | None) -> Period:
    """The first and last day of the day, month or year that the text names."""
    if _ISO.fullmatch(text):
        with suppress(ValueError):
            return (date.fromisoformat(text),) * 2
    plain = _TIME.sub("", without_footnote(text.strip())[:80]).strip()
    try:
        year, parts, in_order = _year_and_parts(_tokens(plain))
        if not in_order and _is_day_first(text, parts, "." in plain, day_first):
            parts.reverse()
        return _span(year, parts)
    except ValueError:
        raise Refusal(f"'{excerpt(text)}' is not a date.", "Write it like 2008-03-15.") from None


def minute_of_day(text: str) -> float:
    """The minute of the time after a date, less any offset from UTC. 0 where there is no time."""
    found = _CLOCK.search(text[:80])
    if not found:
        return 0
    hour, minute, second, half, sign, hours, minutes = found.groups()
    hour = int(hour) % 12 + 12 * (half.upper() == "P") if half else int(hour)
    offset = int(sign + "1") * (int(hours) * 60 + int(minutes)) if sign else 0
    return hour * 60 + int(minute) + float(second or 0) / 60 - offset


def _tokens(plain: str) -> list[str]:
    if stored := re.fullmatch(r"((?:18|19|20|21)\d\d|(?:19|20)\d{6})[.,]00?", plain):  # written as a float
        plain = stored[1]
    if re.fullmatch(r"(19|20)\d{6}", plain):
        return [plain[:4], plain[4:6], plain[6:]]
    return [token for token in re.findall(r"\d+|[^\W\d_]+", plain) if not _FILLER.fullmatch(token)]


def _year_and_parts(tokens: list[str]) -> tuple[int, list[int], bool]:
    """The year, the month and day where there are any, and whether those are sure to be in that order."""
    words = [token for token in tokens if not token.isdecimal()]
    numbers = [token for token in tokens if token.isdecimal()]
    if len(words) > 1 or not numbers or len(tokens) > 3 or any(len(number) not in (1, 2, 4) for number in numbers):
        raise ValueError
    written = numbers.pop(0 if len(numbers[0]) == 4 else -1)
    if len(written) == 1 or (len(written) == 2 and not words and len(numbers) < 2):
        raise ValueError
    year = int(written) if len(written) == 4 else int(written) + (1900 if int(written) > 49 else 2000)
    parts = [*map(month_number, words), *map(int, numbers)]
    return year, parts, len(parts) != 2 or bool(words) or tokens[0] == written.zfill(4)


def _is_day_first(text: str, parts: list[int], dotted: bool, stated: bool | None) -> bool:
    if stated is not None:
        return stated
    if dotted:
        return True  # no locale puts the month first between dots
    if max(parts) <= 12 and parts[0] != parts[1]:
        raise Refusal(f"'{text}' is ambiguous: the day or the month may come first.", SET_THE_ORDER)
    return parts[0] > 12


def _span(year: int, parts: list[int]) -> Period:
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise ValueError
    if len(parts) == 2:
        return (date(year, parts[0], parts[1]),) * 2
    return whole_month(year, parts[0]) if parts else whole_year(year)


def parse_years(text: str) -> range:
    """`2008`, or a range such as `2008-2017`."""
    match = _YEARS.fullmatch(re.sub(r"^([12])[ ,.'\u00a0\u202f](\d{3})$", r"\1\2", without_footnote(text.strip())))
    if match is None or not FIRST_YEAR <= int(match[1]) <= int(match[2] or match[1]) <= LAST_YEAR:
        raise Refusal(f"'{excerpt(text)}' is not a year.", "Write it like 2008, or like 2008-2017 for a range.")
    years = range(int(match[1]), int(match[2] or match[1]) + 1)
    if len(years) > limits.YEARS_IN_A_ROW:
        raise Refusal(f"'{text}' covers more than {limits.YEARS_IN_A_ROW} years.", "Check both years.")
    return years


def counted_years(text: str) -> range:
    """Years that are counted from a start, such as `0`, `Year 3` or `1-20`. Empty for anything else."""
    found = re.fullmatch(r"(?:year|yr|y)?\.? ?(-?\d{1,3})(?:\.0)?(?: ?[-–] ?(\d{1,3}))?", text.strip(), re.I)
    first, last = (int(found[1]), int(found[2] or found[1])) if found else (1, 0)
    return range(first, last + 1) if max(-first, last) <= limits.YEARS_IN_A_ROW else range(0)


def parse_period(text: str) -> Period:
    first, dots, last = text.partition("..")
    if not dots:
        raise Refusal(f"'{text}' is not a period.", "Write it like 2008-04-01..2009-03-31, or 2008-04..2009-03.")
    period = parse_span(first, None)[0], parse_span(last, None)[1]
    if period[0] > period[1]:
        raise Refusal(f"'{text}' ends before it starts.", "Put the earlier date first.")
    return period
