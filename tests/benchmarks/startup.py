"""Measures how soon `assess` answers: from a cold start, and for a long series of cash flows.

python tests/benchmarks/startup.py
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import cdmrules
from cdmrules.language.source.library import examples

COMMAND = [sys.executable, "-m", "cdmrules"]
LIBRARIES = "from pydantic import BaseModel; import yaml, rich.console, typer"
SALES = "quantity: 120, price: 0.085"


def clock():
    """Processor time, with that of finished processes. Windows does not count those, so there it is time passed."""
    if os.name == "nt":
        return time.perf_counter()
    import resource

    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def best(*jobs, rounds=5):
    """The fastest of several rounds for each job, taken in turn so that all meet the same load."""
    times = [[] for _ in jobs]
    for _ in range(rounds):
        for job, own in zip(jobs, times, strict=True):
            start = clock()
            job()
            own.append(clock() - start)
    return [min(own) for own in times]


def process(*arguments, exit_code=0, **environment):
    def run():
        done = subprocess.run(arguments, capture_output=True, env=os.environ | environment)
        assert done.returncode == exit_code, done.stderr
        return done

    return run


def line(measure, first, second, target):
    print(f"| {measure} | {first / second:.2f} | {target} | {first:.3f} s / {second:.3f} s |", flush=True)


def cash_flow_case(folder, years, sales, outlay):
    """The shipped wind farm with another life and cost."""
    text = examples()["investment"].read_text(encoding="utf-8")
    changes = {"life: 20": f"life: {years}", "to: 2032": f"to: {2012 + years}", SALES: sales, "-75": f"-{outlay}"}
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    case = folder / f"{sales.partition(':')[0]}{years}-{outlay}.yaml"
    case.write_text(text, encoding="utf-8")
    return case


def startup(folder):
    """Each pair of cash flows has one verdict, since a case that is not eligible also has remedies to find."""
    smelter = [*COMMAND, "assess", "smelter"]
    jobs = process(*smelter), process(*smelter, FORCE_COLOR="1"), process(*smelter, CDMRULES_CACHE="")
    *ours, imports = best(*jobs, process(sys.executable, "-c", LIBRARIES), rounds=20)
    line("assess smelter, against the import of pydantic, PyYAML, rich and typer", ours[0], imports, "at most 1.5")
    line("The same in colour, as for a console", ours[1], imports, "at most 1.5")
    line("The same with no cached pack", ours[2], imports, "")
    for kind, sales in (("amounts", "amount: 10.2"), ("quantity and price", SALES)):
        cases = [cash_flow_case(folder, years, sales, 100) for years in (150, 20)]
        assert {cdmrules.assess(case).verdict for case in cases} == {"eligible"}
        times = best(*(process(*COMMAND, "assess", str(case)) for case in cases), rounds=20)
        line(f"assess of 150 years of cash flows, against 20, as {kind}", *times, "at most 3")
        times = best(*(lambda case=case: str(cdmrules.assess(case)) for case in cases), rounds=3)
        line("The same without the start of the program", *times, "")
    cases = [cash_flow_case(folder, years, SALES, 60) for years in (150, 20)]
    assert {cdmrules.assess(case).verdict for case in cases} == {"not_eligible"}
    times = best(*(process(*COMMAND, "assess", str(case), exit_code=1) for case in cases))
    line("The same for two that are not eligible, with the search for remedies", *times, "at most 3")


if __name__ == "__main__":
    print("| Measure | Ratio | Target | Times |\n|---|--:|---|---|")
    scratch = Path(tempfile.mkdtemp())
    try:
        startup(scratch)
    finally:
        shutil.rmtree(scratch)
