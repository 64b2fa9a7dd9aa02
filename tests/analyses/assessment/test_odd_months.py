import pytest

import cdmrules
from support import pack, refusal

BODY = """
tables:
  made:
    title: Made
    clause: A
    key: [year]
    records: periods
    period: strict
    steady: {tonnes: {at_most: 2}, rate: {at_least: 0.5}}
    columns:
      year: {title: Year, type: year}
      tonnes: {title: Tonnes, unit: t, roll_up: sum}
      rate: {title: Rate, roll_up: mean}
  log:
    title: Log
    clause: A
    key: [year]
    records: events
    period: loose
    steady: {events: {at_least: 0.1}}
    columns:
      year: {title: Year, type: year}
      minutes: {title: Minutes, roll_up: sum}
      events: {title: Events, type: integer, optional: true, roll_up: count}
"""
MONTHS = {3: 31, 4: 30, 5: 31, 6: 30}


def odd(tonnes=300, rate=4, logged=MONTHS, events=10):
    """Ten tonnes a day at a rate of 4, but for April."""
    made = [{"month": f"2008-0{m}", "tonnes": 10 * days, "rate": 4} for m, days in MONTHS.items()]
    made[1] |= {"tonnes": tonnes, "rate": rate}
    log = [{"date": f"2008-0{m}-{day + 1:02}", "minutes": 1} for m in logged for day in range(events)]
    findings = cdmrules.assess(pack(BODY, f"made: {made}\nlog: {log}\n"), packs="trial").findings
    return [finding["message"].partition(". ")[0] for finding in findings if finding["rule"] == "odd_month"]


@pytest.mark.parametrize("change", [{}, {"tonnes": 600}, {"tonnes": 0}, {"rate": 2}, {"logged": [3, 4], "events": 9}])
def test_months_within_the_limits_are_quiet(here, change):
    assert odd(**change) == []


def test_a_sum_is_compared_by_the_day(here):
    assert odd(tonnes=630) == ["made, 2008: tonnes is 21 in 2008-04, against 10 t a day in the median month"]


def test_a_mean_is_compared_as_it_is(here):
    assert odd(rate=1.9) == ["made, 2008: rate is 1.9 in 2008-04, against 4 in the median month"]


def test_a_log_that_stops_early(here):
    assert odd(logged=[3, 4]) == ["log, 2008: events is 0 in 2008-05, 0 in 2008-06, against 10 in the median month"]


def test_only_what_is_rolled_up_can_be_steady(here):
    assert "Did you mean 'rate'?" in refusal(
        cdmrules.assess, pack(BODY.replace("rate: {at_", "rates: {at_")), packs="trial"
    )
