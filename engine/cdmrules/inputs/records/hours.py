"""Records of less than a day, which their times tell apart."""

import re
from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from statistics import median_low

from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.dates import minute_of_day
from cdmrules.inputs.parsing.written import wording

DAY = 1440  # minutes
_HOUR = re.compile(r"(?:HE? ?)?(\d\d?)(?::(\d\d))?(?::\d\d)? ?([AP]M)?(?![\d.,])", re.I)  # 1, 01:00, or 01:00-02:00
_CLOCK_MONTHS = (3, 4, 9, 10, 11)


def read_minutes(sheet: Sheet) -> list[float]:
    """When in its day each record is stamped. Empty where the sheet has no times."""
    if "hour" in sheet.cells:
        clocks = {text: _HOUR.match(text) for text in set(map(wording, sheet.cells["hour"]))}
        minutes = {text: _minute_of(found) for text, found in clocks.items() if found}
        if len(minutes) == len(clocks):
            return [minutes[wording(cell)] for cell in sheet.cells["hour"]]
    cells = sheet.cells.get("date") or sheet.cells.get("from") or ()
    if len({minute_of_day(wording(cell)) for cell in (*cells[:200], *cells[-200:], *cells[::97])}) < 2:
        return []
    return [minute_of_day(wording(cell)) for cell in cells]


def _minute_of(clock: re.Match[str]) -> float:
    hour = int(clock[1]) % 12 + 12 * (clock[3].upper() == "PM") if clock[3] else int(clock[1])
    return 60 * hour + int(clock[2] or 0)


def clocks_may_change(day: date, minute: float) -> bool:
    """In the small hours of a Sunday in spring or autumn."""
    return day.weekday() == 6 and day.month in _CLOCK_MONTHS and 0 <= minute < 4 * 60


def moment(day: date, minute: float) -> float:
    return day.toordinal() * DAY + minute


def usual_step(moments: Sequence[float]) -> float:
    """The usual time between records, in minutes. Daily readings at uneven hours are still daily."""
    gaps = [later - earlier for earlier, later in pairwise(sorted(set(moments)))]
    step = median_low(gaps) if gaps else DAY
    return step if step <= DAY / 2 else DAY


def short_days(stamps: Sequence[tuple[date, float]], step: float) -> list[date]:
    """The days that have fewer records than would fill them. The day on which the clocks go forward has 23 hours."""
    by_day: dict[date, list[float]] = defaultdict(list)
    for day, minute in stamps:
        by_day[day].append(minute)
    moments = {moment(*stamp) for stamp in stamps}

    def loses_an_hour(day: date, minutes: list[float]) -> bool:
        gaps = [earlier + step for earlier, later in pairwise(sorted(minutes)) if later - earlier > step]
        runs_on = {moment(day, min(minutes) - step), moment(day, max(minutes) + step)} <= moments
        is_explained = all(clocks_may_change(day, gap) for gap in gaps) if gaps else runs_on  # as offsets show it
        return is_explained and len(minutes) * step == DAY - 60

    short = (day for day, minutes in by_day.items() if (len(minutes) + 0.5) * step < DAY)
    return sorted(day for day in short if not loses_an_hour(day, by_day[day]))
