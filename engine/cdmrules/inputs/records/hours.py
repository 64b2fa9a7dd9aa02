"""Records of less than a day, which their times tell apart."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from statistics import median_low

from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.dates import minute_of_day
from cdmrules.inputs.parsing.written import wording

DAY = 1440  # minutes


def read_minutes(sheet: Sheet) -> list[float]:
    """When in its day each record is stamped. Empty where the sheet has no times."""
    cells = sheet.cells.get("date") or sheet.cells.get("from") or ()
    if len({minute_of_day(wording(cell)) for cell in (*cells[:200], *cells[-200:], *cells[::97])}) < 2:
        return []
    return [minute_of_day(wording(cell)) for cell in cells]


def moment(day: date, minute: float) -> float:
    return day.toordinal() * DAY + minute


def usual_step(moments: Sequence[float]) -> float:
    """The usual time between records, in minutes. Daily readings at uneven hours are still daily."""
    gaps = [later - earlier for earlier, later in pairwise(sorted(set(moments)))]
    step = median_low(gaps) if gaps else DAY
    return step if step <= DAY / 2 else DAY


def short_days(days: Sequence[date], step: float) -> list[date]:
    """The days that have fewer records than would fill them."""
    return sorted(day for day, count in Counter(days).items() if (count + 0.5) * step < DAY)
