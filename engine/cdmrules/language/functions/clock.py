"""Reads the time stamps that instruments and control systems write."""

import re
from datetime import datetime

from cdmrules.language.functions.entry import define
from cdmrules.language.functions.forms.signature import taking
from cdmrules.language.functions.lists import shaping
from cdmrules.language.types import PLAIN, TEXT

_TIME = r"[ T_]+(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?(?P<half> ?[ap]m)?"
_STAMPS = (
    re.compile(rf"(?P<year>\d{{4}})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)(?:{_TIME})?", re.I),
    re.compile(rf"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{{4}})(?:{_TIME})?", re.I),
)
_NO_TIME = -1


def seconds_at(text: str) -> int:
    """Since the year 1. A date like 03/04/2006 can be read in two ways, and so is not read."""
    found = next(filter(None, (stamp.fullmatch(text.strip()) for stamp in _STAMPS)), None)
    if found is None:
        return _NO_TIME
    year, month, day, hour, minute, second = (
        int(found[part] or 0) for part in ("year", "month", "day", "hour", "minute", "second")
    )
    if half := found["half"]:
        hour = hour % 12 + (12 if "p" in half.lower() else 0)
    try:
        return int((datetime(year, month, day, hour, minute, second) - datetime.min).total_seconds())
    except ValueError:
        return _NO_TIME


define(shaping("seconds_at", taking(TEXT, gives=PLAIN), seconds_at, reason="reads text, not figures"))
