"""Times every command and every format of report on 6 and on 60 potlines over ten years, and prints the ratios.

python tests/benchmarks/potlines.py [am00xx | ji-pfc-slope] [command ...]

It counts CPU time in one process, with the packs loaded, so that no start-up hides the growth. All figures are made up.
"""

import gc
import random
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import yaml

import cdmrules
from cdmrules.cli.main import GC_THRESHOLDS
from cdmrules.language.source.library import examples

FEW, MANY, YEARS, TARGET = 6, 60, range(2008, 2018), 12
PATIENCE = 4  # seconds, after which a command gets no more than three rounds


def potline_rows(potlines, years, **typical):
    """A row for each year and potline, with each figure within 5% of the typical one."""
    generator = random.Random(years[0])
    return [
        {"year": year, "potline": f"P{number + 1}"}
        | {name: float(f"{value * generator.uniform(0.95, 1.05):.6g}") for name, value in typical.items()}
        for year in years
        for number in range(potlines)
    ]


def am00xx(potlines):
    """The example 'smelter', with a history, a campaign and records for each potline."""
    case = yaml.safe_load(examples()["smelter"].read_text(encoding="utf-8"))
    monitoring = potline_rows(
        potlines, YEARS, production=16000, aef=0.18, aed=1.5, electricity=14.5, claimed_pe_pfc=4500
    )
    slopes = potline_rows(potlines, YEARS[::3], coefficient=0.133, c2f6_ratio=0.05)
    campaign = {"method": "slope", "uncertainty": "12 %", "anode_effects": 21}
    used = {
        year: round(sum(r["production"] * r["electricity"] for r in monitoring if r["year"] == year)) for year in YEARS
    }
    return case | {
        "history": potline_rows(potlines, range(2005, 2008), production=11000, aef=1.0, aed=2.5, electricity=16.8),
        "project_pfc": [{"measured": f"{row.pop('year')}-01-01"} | row | campaign for row in slopes],
        "monitoring": monitoring,
        "supply": [
            {"year": y, "grid_mwh": used[y], "grid_ef": 0.82, "grid_losses": "4 %", "captive_mwh": 0} for y in YEARS
        ],
        "fuels": None,
        "anodes": [{"year": y, "consumption": 9000 * potlines} for y in YEARS],
        "transport": [
            {"year": y, "mode": "rail", "distance": 720, "trips": 9 * potlines, "load": 1000, "tef": 28} for y in YEARS
        ],
    }


def ji_pfc_slope(potlines):
    figures = {"production": 40000, "aef": 0.42, "aed": 2.5, "baseline_aef": 0.76, "baseline_aed": 2.5}
    rows = potline_rows(potlines, YEARS, **figures, slope=0.032, c2f6_ratio=0.044, published_er=7500)
    return {
        "format": 1,
        "methodology": "ji-pfc-slope",
        "campaign": {"measured": "2007-09-01"},
        "monitoring": [row | {"technology": "PFVSS"} for row in rows],
    }


def write_case(folder, build, potlines):
    """The long tables go into CSV files. The claims are made up too, so `verify` looks for the cause of each."""
    case = {key: value for key, value in build(potlines).items() if value is not None}
    for name in {"history", "project_pfc", "monitoring"} & set(case):
        table = folder / f"{build.__name__}-{potlines}-{name}.csv"
        lines = [case[name][0], *(row.values() for row in case[name])]
        table.write_text("".join(",".join(map(str, line)) + "\n" for line in lines), encoding="utf-8")
        case[name] = {"file": table.name}
    case["uncertainties"] = {"monitoring.aef": "10 %", "monitoring.production": "2 %"}
    case["claimed"] = [{"symbol": "ER", "year": year, "value": 7500 * potlines} for year in YEARS]
    case["scenarios"] = {"More anode effects": {"monitoring.2009.P1.aef": 0.5}}
    path = folder / f"{build.__name__}-{potlines}.yaml"
    path.write_text(yaml.safe_dump(case, sort_keys=False), encoding="utf-8")
    return path


def printed(verb, *arguments, **options):
    """A result is worked out when it is read, so both of its forms are."""

    def job(case):
        result = verb(case, *arguments, **options)
        return str(result), result.to_json()

    return job


def report(suffix, kind=None):
    return lambda case: cdmrules.report(case, case.with_suffix(suffix), kind=kind, force=True)


def commands(kinds):
    return {
        "assess": printed(cdmrules.assess),
        "assess --full": printed(cdmrules.assess, full=True),
        "read": printed(cdmrules.read),
        "explain": printed(cdmrules.explain, "ER[2012]"),
        "verify": printed(cdmrules.verify),
        "compare": printed(cdmrules.compare, interpretations=True),
        "sweep": printed(cdmrules.sweep),
        "sweep --samples": printed(cdmrules.sweep, samples=2000),
        "show": cdmrules.show,
        "xlsx": report(".xlsx"),
    } | {f"{suffix} {kind}": report(f".{suffix}", kind) for suffix in ("docx", "html", "md") for kind in kinds}


PACKS = {
    "am00xx": (am00xx, ("assessment", "pdd", "monitoring", "verification")),
    "ji-pfc-slope": (ji_pfc_slope, ("assessment", "monitoring", "verification")),
}


def cpu_time(job):
    gc.collect()
    start = time.process_time()
    job()
    return time.process_time() - start


def best(*jobs):
    """The fastest of up to nine rounds for each job, taken in turn. Slow jobs get fewer."""
    rounds = []
    while len(rounds) < 3 or (len(rounds) < 9 and sum(map(sum, rounds)) < PATIENCE):
        rounds.append([cpu_time(job) for job in jobs])
    return [min(own) for own in zip(*rounds, strict=True)]


def measure(folder, pack, wanted):
    gc.set_threshold(*GC_THRESHOLDS)  # as the commands run
    build, kinds = PACKS[pack]
    few, many = (write_case(folder, build, potlines) for potlines in (FEW, MANY))
    for name, job in commands(kinds).items():
        if not wanted or {name, name.split()[0]} & wanted:
            job(few)  # the first run also imports
            small, large = best(partial(job, few), partial(job, many))
            print(
                f"| {pack} | {name} | {large / small:.1f} | at most {TARGET} | {large:.3f} s / {small:.3f} s |",
                flush=True,
            )


if __name__ == "__main__":
    asked = set(sys.argv[1:])
    print("| Pack | Command | Ratio | Target | Times |\n|---|---|--:|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for pack in [pack for pack in PACKS if pack in asked] or PACKS:
            measure(Path(scratch), pack, asked - set(PACKS))
