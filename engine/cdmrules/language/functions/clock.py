"""Reads the time stamps that instruments and control systems write."""

import re
from datetime import datetime, timedelta

from cdmrules.language.functions.entry import Declined, define, exact_only
from cdmrules.language.functions.forms.exact import on_lists
from cdmrules.language.functions.forms.signature import taking
from cdmrules.language.types import PLAIN, TEXT

_CLOCK = r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?(?P<half> ?[ap]m)?"
_TIME = (
    rf"(?:[ T_]+(?:{_CLOCK}|(?P<of_day>\d{{1,5}})(?:\.\d+)? s))?"  # a workbook's cell of time alone comes in seconds
)
_YEAR_FIRST = re.compile(rf"(?P<year>\d{{4}})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?){_TIME}", re.I)
_YEAR_LAST = re.compile(rf"(?P<day>\d\d?)(?P<mark>[-/.])(?P<month>\d\d?)[-/.](?P<year>\d{{4}}){_TIME}", re.I)
_NO_TIME = -1


def seconds_at(text: str, day_first: bool | None) -> int:
    """Since the year 1. A date like 03/04/2006 is read only if the case says in which order."""
    found = _YEAR_FIRST.fullmatch(text.strip()) or _YEAR_LAST.fullmatch(text.strip())
    is_in_doubt = found and found.re is _YEAR_LAST and found["mark"] != "."
    if found is None or (is_in_doubt and day_first is None):
        return _NO_TIME
    parts = ("year", "month", "day", "hour", "minute", "second", "of_day")
    year, month, day, hour, minute, second, of_day = (int(found[part] or 0) for part in parts)
    if is_in_doubt and not day_first:
        month, day = day, month
    if half := found["half"]:
        hour = hour % 12 + (12 if "p" in half.lower() else 0)
    try:
        return (datetime(year, month, day, hour, minute, second) - datetime.min) // timedelta(seconds=1) + of_day
    except ValueError:
        return _NO_TIME


_READ = on_lists(lambda ev, text: seconds_at(text, ev.day_comes_first()))
define(exact_only("seconds_at", taking(TEXT, gives=PLAIN), _READ, Declined("reads text, not figures")))
