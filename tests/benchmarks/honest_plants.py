"""Simulates honest smelters month by month, works out their reductions without cdmrules, and compares.

python tests/benchmarks/honest_plants.py [PLANTS]

Every plant is made up. Its potlines change from HSS to PFPB, all at once or cell by cell.
"""

import calendar
import random
import sys
from collections import Counter
from dataclasses import dataclass
from datetime import date, timedelta

import cdmrules

PROJECT = (2008, 2009, 2010)
LOAD, TRIP = 25, 0.4  # t of anodes on a lorry, and t of CO2 from its trip
GRID_FACTOR = 0.9
OLD_AVERAGE, OLD_POWER, NEW_BEST, NEW_POWER = 1.3, 16.6, 0.06, 14.7  # the benchmarks
# t CO2e a tonne of metal, for each minute of anode effect a cell-day, with the potentials of the SAR.
OLD_PFC = 0.099 * (1 - 0.44) * (6500 + 9200 * 0.085 * (1 - 0.48)) / 1000  # IPCC 2006, table 4.16, at the lower limit
UNCONVERTED_PFC = 0.099 * (1 + 0.44) * (6500 + 9200 * 0.085 * (1 + 0.48)) / 1000  # the same, at the upper limit
NEW_PFC = 0.133 * (1 + 0.12) * (6500 + 9200 * 0.05) / 1000  # the campaign, at the upper limit


@dataclass
class Month:
    line: str
    technology: str
    start: date
    cells: float
    production: float
    aef: float
    aed: float
    electricity: float

    @property
    def cell_days(self):
        return self.cells * days_in(self.start)


def days_in(month):
    return calendar.monthrange(month.year, month.month)[1]


def later(month, months):
    years, index = divmod(month.month - 1 + months, 12)
    return date(month.year + years, index + 1, 1)


class Plant:
    def __init__(self, seed):
        self.chance = chance = random.Random(seed)
        self.counts_cells, self.writes_zeros = chance.random() < 0.5, chance.random() < 0.5
        self.other_users = chance.choice([0, 0, 0.08])
        self.start = date(2008, chance.choice([1, 1, 4, 7]), 1)  # of the project, and of each of its years
        self.history_start = later(self.start, -36 - chance.choice([0, 0, 1, 5]))
        self.old_cells_count = chance.random() < 0.7
        self.stock_changes = {year: chance.uniform(0.85, 1.15) for year in PROJECT if seed % 3 == 0}
        lines = "ABC"[: chance.randint(1, 3)]
        self.joined = dict.fromkeys(lines, self.start)
        if len(lines) > 1 and chance.random() < 0.5:
            self.joined[lines[-1]] = later(self.start, chance.randint(12, 21))
        self.closed = ["Z"] if chance.random() < 0.2 else []  # a dirtier line, shut before the project
        self.history, self.project = [], []
        for line in [*lines, *self.closed]:
            self._run_line(line)

    def _run_line(self, line):
        chance, dirt = self.chance, 1.6 if line in self.closed else 1
        cells = chance.randint(150, 300)
        old = "HSS", 0.5, chance.uniform(0.9, 1.3) * dirt, 2, chance.uniform(16, 16.8)
        self.history += [self._month(line, later(self.history_start, at), cells, *old) for at in range(36)]
        if line in self.closed:
            return
        new = "PFPB", chance.uniform(0.48, 0.6), chance.uniform(0.15, 0.25), 1.5, chance.uniform(14.1, 14.9)
        every = [later(self.start, at) for at in range(36)]
        joined = [start for start in every if start >= self.joined[line]]
        if chance.random() < 0.5:  # the plant's records hold the line before it joins, too
            self.project += [self._month(line, start, cells, *old) for start in every if start not in joined]
        if chance.random() < 0.5:
            self.project += self._convert(line, joined, cells, old, new)
            return
        months = [self._month(line, start, cells, *new) for start in joined]
        if chance.random() < 0.6:
            self._start_up(months)
        if chance.random() < 0.4:
            self._stand_still(months)
        if chance.random() < 0.3:
            self._strike(chance.choice([month for month in months[3:] if month.production]))
        self.project += months

    def _convert(self, line, starts, cells, old, new):
        """The same number of cells each month, after a wait."""
        wait, length = self.chance.randint(0, 8), self.chance.randint(6, 26)
        for at, start in enumerate(starts):
            converted = round(cells * min(1, max(0, at + 1 - wait) / length))
            for count, kind in ((cells - converted, old), (converted, new)):
                if count:
                    yield self._month(line, start, count, *kind)

    def _month(self, line, start, cells, technology, daily, aef, aed, power):
        def noisy(value, spread, digits):
            return round(value * self.chance.gauss(1, spread), digits)

        production = noisy(cells * daily * days_in(start), 0.02, 0)
        rates = noisy(aef, 0.12, 3), noisy(aed, 0.06, 2), noisy(power, 0.006, 2)
        return Month(line, technology, start, cells, production, *rates)

    def _start_up(self, months):
        for month, running, worse in zip(months, (0.3, 0.6, 0.9), (4, 2.5, 1.5), strict=False):
            month.cells, month.production = round(month.cells * running), round(month.production * running)
            month.aef, month.electricity = round(month.aef * worse, 3), round(month.electricity + worse / 4, 2)

    def _stand_still(self, months):
        first = self.chance.randrange(3, len(months) - 3)
        for month in months[first : first + self.chance.randint(1, 3)]:
            month.cells = month.production = month.aef = month.aed = month.electricity = 0

    def _strike(self, month):
        month.production, month.electricity = round(month.production * 0.2), round(self.chance.uniform(24, 40), 2)

    def _minutes(self, months):
        """Of anode effect a cell-day, over one potline's year."""
        weights = [month.cell_days if self.counts_cells else month.production for month in months]
        return sum(m.aef * m.aed * weight for m, weight in zip(months, weights, strict=True)) / sum(weights)

    def _minutes_times_metal(self, months):
        lines = [[month for month in months if month.line == line] for line in self.joined]
        return sum(self._minutes(own) * metal(own) for own in lines if metal(own))

    def _months_of(self, year):
        return twelve_months(self.project, self.start.replace(year=year))

    def _anodes(self, year):
        return round(0.5 * metal(self._months_of(year))) if self.stock_changes else 0

    def reductions(self, year):
        history = [month for month in self.history if month.line in self.joined]
        past = [twelve_months(history, later(self.history_start, 12 * at)) for at in range(3)]
        old_pfc = min(OLD_AVERAGE, OLD_PFC * min(self._minutes_times_metal(own) / metal(own) for own in past))
        old_power = min(OLD_POWER, power(history) / metal(history))
        start, end = self.start.replace(year=year), self.start.replace(year=year + 1)
        shares = {line: max(0, (end - max(start, day)) / (end - start)) for line, day in self.joined.items()}
        capacity = sum(month.production * shares[month.line] for month in max(past, key=metal))
        inside = [month for month in self._months_of(year) if month.start >= self.joined[month.line]]
        old, new = ([month for month in inside if month.technology == own] for own in ("HSS", "PFPB"))
        if not self.old_cells_count:
            capacity, old = max(0, capacity - metal(old)), []
        historic = min(metal(old + new), capacity)
        baseline = historic * (old_pfc + old_power * GRID_FACTOR)
        baseline += (metal(old + new) - historic) * (NEW_BEST + NEW_POWER * GRID_FACTOR)
        project = NEW_PFC * self._minutes_times_metal(new) + UNCONVERTED_PFC * self._minutes_times_metal(old)
        leakage = max(0, power(new) - NEW_POWER * metal(new)) * GRID_FACTOR + self._anodes(year) / LOAD * TRIP
        return baseline - project - power(old + new) * GRID_FACTOR - leakage

    def _record(self, month, *more):
        names = ["production", "aef", "aed", "electricity", *(["cells"] if self.counts_cells else []), *more]
        written = names if month.production or self.writes_zeros else ["production"]
        return {"month": f"{month.start:%Y-%m}", "potline": month.line} | {own: getattr(month, own) for own in written}

    def _bill(self, start):
        pots = power([month for month in self.project if month.start == start])
        other = {"other_mwh": round(pots * self.other_users)} if self.other_users else {}
        metered = round(pots * self.chance.gauss(1, 0.001)) + sum(other.values())
        fixed = {"grid_ef": GRID_FACTOR, "grid_losses": 0, "captive_mwh": 0}
        return {"month": f"{start:%Y-%m}", "grid_mwh": metered, **fixed, **other}

    def _transport(self, year):
        trips = round(self._anodes(year) * self.stock_changes[year] / LOAD)
        return {"year": year, "mode": "lorry", "distance": 1000 * TRIP, "tef": 1, "load": LOAD, "trips": trips}

    def case(self):
        late = [{"name": line, "joined": day} for line, day in self.joined.items() if day > self.start]
        declared = late + [{"name": line, "closed": self.start - timedelta(1)} for line in self.closed]
        case = design(self.start) | {
            "year_starts": f"{self.start:%m-%d}",
            "options": {"unconverted_cells": "counted" if self.old_cells_count else "neutral"},
            "history": [self._record(month) for month in self.history],
            "monitoring": [self._record(month, "technology") for month in self.project],
            "supply": [self._bill(later(self.start, at)) for at in range(36)],
            **({"potlines": declared} if declared else {}),
        }
        if self.stock_changes:
            case["project"]["purchased_green_anodes"] = True
            case["anodes"] = [{"year": year, "consumption": self._anodes(year)} for year in PROJECT]
            case["transport"] = [self._transport(year) for year in PROJECT]
        return case


def twelve_months(months, start):
    return [month for month in months if start <= month.start < later(start, 12)]


def metal(months):
    return sum(month.production for month in months)


def power(months):
    return sum(month.production * month.electricity for month in months)


def design(start):
    """All that the plants have in common."""
    blocked = ["continue_with_controls", "project_without_cdm", "other_technology", "expand_same", "expand_other"]
    alternatives = [
        {"id": name, "legal": True, "barriers": ["failure_risk"], "evidence": "Made up"} for name in blocked
    ]
    alternatives += [{"id": "continue", "legal": True, "barriers": []}]
    alternatives += [{"id": "expand_common", "legal": True, "barriers": [], "like_project": False}]
    area = enumerate(["HSS", "HSS", "HSS", "VSS", "PFPB"])
    old = {"technology": "HSS", "pfc_average": OLD_AVERAGE, "pfc_top20": 0.55, "electricity": OLD_POWER}
    new = {"technology": "PFPB", "pfc_average": 0.32, "pfc_top20": NEW_BEST, "electricity": NEW_POWER}
    campaign = {"method": "slope", "coefficient": 0.133, "c2f6_ratio": 0.05, "uncertainty": 0.12, "anode_effects": 20}
    return {
        "format": 1,
        "methodology": "am00xx",
        "host_country": "IN",
        "project": {
            "start": start,
            "commercial_operation_since": "1980-01-01",
            "current_technology": "HSS",
            "project_technology": "PFPB",
            "measures": ["technology_substitution"],
            "primary_purpose": "reduce_pfc",
            "new_potlines": False,
            "expansion": True,
            "purchased_green_anodes": False,
        },
        "crediting_period": {"start": start, "years": 10},
        "lifetime": [{"approach": own, "remaining_years": 15} for own in ("sector_practice", "replacement_schedule")],
        "plants": [{"name": f"Plant {at}", "country": "IN", "technology": own, "own": at == 0} for at, own in area],
        "additionality": {"cdm_alleviates_barriers": True, "similar_activities": "none", "alternatives": alternatives},
        "baseline_pfc": {"tier": 2, "method": "slope", "manual_termination": 0.98},
        "benchmarks": [{"year": 2007, **old}, {"year": 2007, **new}],
        "project_pfc": [{"measured": later(start, 9), **campaign}],
    }


def trial(seed):
    """The largest gap of any year, in t CO2e for a tonne of capacity, and the rules that raised a CAR or a CL."""
    plant = Plant(seed)
    result = cdmrules.assess(plant.case()).to_dict()
    assert result["verdict"] == "eligible", seed
    figures = result["values"]["ER_credited"]
    gap = max(abs(figures[str(year)] - plant.reductions(year)) / result["values"]["MP_CC"] for year in PROJECT)
    return gap, {own["rule"] for own in result["findings"] if own["kind"] in ("CAR", "CL")}


if __name__ == "__main__":
    trials = [trial(seed) for seed in range(int(sys.argv[1]) if sys.argv[1:] else 200)]
    print(
        f"Plants: {len(trials)}. Largest gap in a year: {max(gap for gap, _ in trials):.6f} t for a tonne of capacity."
    )
    print(f"With a CAR or a CL: {sum(bool(rules) for _, rules in trials)}.")
    for rule, plants in Counter(rule for _, rules in trials for rule in rules).most_common():
        print(f"  {rule}: {plants}")
