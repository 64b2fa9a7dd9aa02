"""Simulates honest smelters month by month, works out their reductions without cdmrules, and compares.

python tests/benchmarks/honest_plants.py [PLANTS]

Every plant is made up. Its potlines change from HSS to PFPB, each all at once, and its years are calendar years.
"""

import calendar
import random
import sys
from collections import Counter
from dataclasses import dataclass
from datetime import date

import cdmrules

HISTORY, PROJECT = (2005, 2006, 2007), (2008, 2009, 2010)
GRID_FACTOR = 0.9
OLD_AVERAGE, OLD_POWER, NEW_BEST, NEW_POWER = 1.3, 16.6, 0.06, 14.7  # the benchmarks
# t CO2e a tonne of metal, for each minute of anode effect a cell-day, with the potentials of the SAR.
OLD_PFC = 0.099 * (1 - 0.44) * (6500 + 9200 * 0.085 * (1 - 0.48)) / 1000  # IPCC 2006, table 4.16, at the lower limit
NEW_PFC = 0.133 * (1 + 0.12) * (6500 + 9200 * 0.05) / 1000  # the campaign, at the upper limit


@dataclass
class Month:
    line: str
    year: int
    month: int
    cells: float
    production: float
    aef: float
    aed: float
    electricity: float

    @property
    def cell_days(self):
        return self.cells * calendar.monthrange(self.year, self.month)[1]


class Plant:
    def __init__(self, seed):
        self.chance = chance = random.Random(seed)
        self.counts_cells, self.writes_zeros = chance.random() < 0.5, chance.random() < 0.5
        self.other_users = chance.choice([0, 0, 0.08])
        lines = "ABC"[: chance.randint(1, 3)]
        self.joined = dict.fromkeys(lines, date(2008, 1, 1))
        if len(lines) > 1 and chance.random() < 0.5:
            self.joined[lines[-1]] = date(2009, chance.randint(1, 10), 1)
        self.closed = ["Z"] if chance.random() < 0.2 else []  # a dirtier line, shut before the project
        self.history, self.project = [], []
        for line in [*lines, *self.closed]:
            self._run_line(line)

    def _run_line(self, line):
        chance, dirt = self.chance, 1.6 if line in self.closed else 1
        cells, aef, power = chance.randint(150, 300), chance.uniform(0.9, 1.3) * dirt, chance.uniform(16, 16.8)
        self.history += [self._month(line, y, m, cells, 0.5, aef, 2, power) for y in HISTORY for m in range(1, 13)]
        if line in self.closed:
            return
        daily, aef, power = chance.uniform(0.48, 0.6), chance.uniform(0.15, 0.25), chance.uniform(14.1, 14.9)
        dates = [(y, m) for y in PROJECT for m in range(1, 13) if date(y, m, 1) >= self.joined[line]]
        months = [self._month(line, y, m, cells, daily, aef, 1.5, power) for y, m in dates]
        if chance.random() < 0.6:
            self._start_up(months)
        if chance.random() < 0.4:
            self._stand_still(months)
        if chance.random() < 0.3:
            self._strike(chance.choice([month for month in months[3:] if month.production]))
        self.project += months

    def _month(self, line, year, month, cells, daily, aef, aed, power):
        def noisy(value, spread, digits):
            return round(value * self.chance.gauss(1, spread), digits)

        production = noisy(cells * daily * calendar.monthrange(year, month)[1], 0.02, 0)
        rates = noisy(aef, 0.12, 3), noisy(aed, 0.06, 2), noisy(power, 0.006, 2)
        return Month(line, year, month, cells, production, *rates)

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

    def reductions(self, year):
        history = [month for month in self.history if month.line in self.joined]
        past = [[month for month in history if month.year == y] for y in HISTORY]
        old_pfc = min(OLD_AVERAGE, OLD_PFC * min(self._minutes_times_metal(own) / metal(own) for own in past))
        old_power = min(OLD_POWER, power(history) / metal(history))
        start, end = date(year, 1, 1), date(year + 1, 1, 1)
        shares = {line: max(0, (end - max(start, day)) / (end - start)) for line, day in self.joined.items()}
        capacity = sum(month.production * shares[month.line] for month in max(past, key=metal))
        months = [month for month in self.project if month.year == year]
        historic = min(metal(months), capacity)
        baseline = historic * (old_pfc + old_power * GRID_FACTOR)
        baseline += (metal(months) - historic) * (NEW_BEST + NEW_POWER * GRID_FACTOR)
        project = NEW_PFC * self._minutes_times_metal(months) + power(months) * GRID_FACTOR
        return baseline - project - max(0, power(months) - NEW_POWER * metal(months)) * GRID_FACTOR

    def _record(self, month):
        names = ["production", "aef", "aed", "electricity", *(["cells"] if self.counts_cells else [])]
        written = names if month.production or self.writes_zeros else ["production"]
        label = {"month": f"{month.year}-{month.month:02}", "potline": month.line}
        return label | {name: getattr(month, name) for name in written}

    def _bill(self, year, month):
        pots = power([own for own in self.project if (own.year, own.month) == (year, month)])
        other = {"other_mwh": round(pots * self.other_users)} if self.other_users else {}
        metered = round(pots * self.chance.gauss(1, 0.001)) + sum(other.values())
        fixed = {"grid_ef": GRID_FACTOR, "grid_losses": 0, "captive_mwh": 0}
        return {"month": f"{year}-{month:02}", "grid_mwh": metered, **fixed, **other}

    def case(self):
        late = [{"name": line, "joined": day} for line, day in self.joined.items() if day.year > 2008]
        declared = late + [{"name": line, "closed": "2007-12-31"} for line in self.closed]
        return design() | {
            "history": [self._record(month) for month in self.history],
            "monitoring": [self._record(month) for month in self.project],
            "supply": [self._bill(year, month) for year in PROJECT for month in range(1, 13)],
            **({"potlines": declared} if declared else {}),
        }


def metal(months):
    return sum(month.production for month in months)


def power(months):
    return sum(month.production * month.electricity for month in months)


def design():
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
            "start": "2008-01-01",
            "commercial_operation_since": "1980-01-01",
            "current_technology": "HSS",
            "project_technology": "PFPB",
            "measures": ["technology_substitution"],
            "primary_purpose": "reduce_pfc",
            "new_potlines": False,
            "expansion": True,
            "purchased_green_anodes": False,
        },
        "crediting_period": {"start": "2008-01-01", "years": 10},
        "lifetime": [{"approach": own, "remaining_years": 15} for own in ("sector_practice", "replacement_schedule")],
        "plants": [{"name": f"Plant {at}", "country": "IN", "technology": own, "own": at == 0} for at, own in area],
        "additionality": {"cdm_alleviates_barriers": True, "similar_activities": "none", "alternatives": alternatives},
        "baseline_pfc": {"tier": 2, "method": "slope", "manual_termination": 0.98},
        "benchmarks": [{"year": 2007, **old}, {"year": 2007, **new}],
        "project_pfc": [{"measured": "2008-04-15", **campaign}],
    }


def trial(seed):
    """The largest gap of any year in tonnes, and the rules that raised a CAR or a CL."""
    plant = Plant(seed)
    result = cdmrules.assess(plant.case()).to_dict()
    assert result["verdict"] == "eligible", seed
    gap = max(abs(result["values"]["ER_credited"][str(year)] - plant.reductions(year)) for year in PROJECT)
    return gap, {own["rule"] for own in result["findings"] if own["kind"] in ("CAR", "CL")}


if __name__ == "__main__":
    trials = [trial(seed) for seed in range(int(sys.argv[1]) if sys.argv[1:] else 200)]
    print(f"Plants: {len(trials)}. Largest gap in a year: {max(gap for gap, _ in trials):.6f} t.")
    print(f"With a CAR or a CL: {sum(bool(rules) for _, rules in trials)}.")
    for rule, plants in Counter(rule for _, rules in trials for rule in rules).most_common():
        print(f"  {rule}: {plants}")
