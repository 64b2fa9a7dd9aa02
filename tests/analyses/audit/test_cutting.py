"""However a crediting period is cut into monitoring periods, the ledger holds."""

import random
from calendar import monthrange
from itertools import pairwise

import pytest

import cdmrules
from round_smelter import monitored, named

MONTHS = [(year, month) for year in (2008, 2009, 2010) for month in range(1, 13)]


def records(chance):
    """Spells of good months and of bad ones. A tonne of a bad month loses about 0.9 t, with no leakage."""
    rows, is_bad = [], False
    for year, month in MONTHS:
        is_bad ^= chance.random() < (0.3 if is_bad else 0.15)
        row = {"month": f"{year}-{month:02}", "production": chance.randrange(4500, 5500), "aed": 2}
        rows.append(row | {"aef": 2.4 if is_bad else 0.25, "electricity": chance.randrange(1400, 1430) / 100})
    return rows


def by_hand(row):
    """From tests/periods.yaml of the pack: an aef of 0.25 emits 0.3828 t a tonne, and a MWh 0.84."""
    return row["production"] * (7.97 / 3 - (row["aef"] / 0.25 - 1) * 0.3828 - (row["electricity"] - 14) * 0.84)


def days(start, end):
    (first_year, first), (last_year, last) = MONTHS[start], MONTHS[end - 1]
    return f"{first_year}-{first:02}-01", f"{last_year}-{last:02}-{monthrange(last_year, last)[1]}"


@pytest.mark.parametrize("seed", range(6))
def test_no_cutting_credits_more_than_was_reduced(seed):
    chance = random.Random(seed)
    rows, issued = records(chance), []
    cuts = [0, *sorted(chance.sample(range(1, 36), chance.randrange(2, 8))), 36]
    for start, end in pairwise(cuts):
        first, last = days(start, end)
        case = monitored(monitoring=rows, **({"issuances": issued} if issued else {}))
        result = cdmrules.verify(case, period=f"{first}..{last}")
        assert [
            own["name"] for own in result.findings if own["name"].startswith(("issuance", "request", "period_f"))
        ] == []
        if start:
            again = cdmrules.verify(case, period=f"{days(start - 1, end)[0]}..{last}")
            assert [own["kind"] for own in named(again, "request_is_new")] == ["CAR"]
        issued.append({"from": first, "to": last, "cers": result.values["CER_requestable"]})
        # All that has been issued is the highest that the reductions to date stood at, at the end of any period.
        highest = max(sum(map(by_hand, rows[:cut])) for cut in cuts if cut <= end)
        total = sum(own["cers"] for own in issued)
        assert total == pytest.approx(highest, rel=0.002, abs=20)
        if sum(map(by_hand, rows[:end])) < 0.99 * highest:
            assert issued[-1]["cers"] == 0
