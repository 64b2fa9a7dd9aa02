"""Measures cdmrules side by side with its limits and rivals, and prints the ratios.

pip install ".[benchmark]"
python tests/benchmarks/run.py
"""

import csv
import random
import shutil
import subprocess
import sys
import tempfile
import time
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import rivals
import smelter_model as model

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.explore.sampling import Model
from cdmrules.api.arguments import open_case
from cdmrules.language.source.library import examples

MILLION, ZEN_SAMPLES = 1_000_000, 20_000
COMMAND = [sys.executable, "-m", "cdmrules"]
LIBRARIES = "from pydantic import BaseModel; import yaml, rich.console, typer"


def best(*jobs, rounds=5):
    """The fastest of several rounds for each job, taken in turn so that all meet the same load."""
    times = [[] for _ in jobs]
    for _ in range(rounds):
        for job, own in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            own.append(time.perf_counter() - start)
    return [min(own) for own in times]


def process(*arguments):
    return lambda: subprocess.run(arguments, check=True, capture_output=True)


def line(measure, first, second, target):
    print(f"| {measure} | {first / second:.2f} | {target} | {first:.3f} s / {second:.3f} s |", flush=True)


def sweep(samples):
    return cdmrules.sweep("smelter", samples=samples, seed=1, set=model.SETTINGS)


def check_agreement(openfisca, zen):
    """All four on the same samples. OpenFisca works in float32, hence its wider tolerance."""
    ours = Model(Assessment(open_case("smelter", model.SETTINGS, ())))
    inputs = model.draw(2000, 0)
    by_label = {
        name: path.replace("project_pfc.", "project_pfc.2008-03-15.") for name, (path, _, _) in model.UNCERTAIN.items()
    }
    drawn = {key: inputs[name] for key, labels in ours.labels.items() for name in inputs if by_label[name] in labels}
    *figures, gates = ours.run(drawn, 2000)
    for rival, tolerance in ((model.equations, 1e-6), (openfisca, 2), (zen, 1e-4)):
        theirs = rival(inputs)
        assert np.array_equal(gates == 2, theirs["eligible"])
        for name, values in zip(model.OUTPUTS, figures, strict=True):
            np.testing.assert_allclose(values, theirs[name], rtol=0, atol=tolerance + name.startswith("CER"))


def samples():
    openfisca, zen = rivals.openfisca(), rivals.zen()
    check_agreement(openfisca, zen)

    def job(engine, size=MILLION):
        return lambda: model.summarise(engine(model.draw(size, 1)))

    ours, by_hand, fisca, tenth = best(
        lambda: sweep(MILLION), job(model.equations), job(openfisca), lambda: sweep(MILLION // 10)
    )
    line("A million samples, against hand-written NumPy", ours, by_hand, "at most 1.5")
    line("A million samples, against OpenFisca", ours, fisca, "under 1")
    line(
        "zen-engine, against a million samples",
        best(job(zen, ZEN_SAMPLES), rounds=2)[0] * MILLION / ZEN_SAMPLES,
        ours,
        "at least 100",
    )
    line("Ten times the samples", ours, tenth, "at most 12")
    if sys.platform == "linux":
        call = f"cdmrules.sweep('smelter', samples={MILLION}, set={model.SETTINGS})"
        script = f"import cdmrules; {call}; print(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
        print(
            f"| Memory for a million samples | "
            f"{int(process(sys.executable, '-c', script)().stdout) // 1024} MB | under 500 MB | |"
        )


def processes(folder):
    text = examples()["smelter"].read_text()
    for number in range(1000):
        (folder / f"{number}.yaml").write_text(text.replace("production: 96000", f"production: {90000 + number}"))
    imports = [process(sys.executable, "-c", text) for text in (LIBRARIES + ", networkx", LIBRARIES)]
    one, libraries, loaded = best(process(*COMMAND, "assess", str(folder / "0.yaml")), *imports, rounds=15)
    line("assess, against the import of its libraries", one, libraries, "at most 1.5")
    line("The same without networkx, which assess does not load", one, loaded, "")
    line(
        "1,000 case files, against one", best(process(*COMMAND, "assess", str(folder)), rounds=3)[0], one, "at most 20"
    )


def daily_case(folder, potrooms):
    generator = random.Random(1)
    days = [date(2008, 1, 1) + timedelta(n) for n in range(3653)]
    table = folder / f"daily{potrooms}.csv"
    with table.open("w") as stream:
        stream.write("date,potline,production,cells,aef,aed,baseline_aef,baseline_aed,slope,c2f6_ratio\n")
        for day, potroom in ((day, potroom) for day in days for potroom in range(potrooms)):
            figures = (
                f"{generator.uniform(100, 120):.1f},88,{generator.uniform(0.2, 0.6):.2f},{generator.uniform(1, 3):.2f}"
            )
            stream.write(f"{day},{potroom + 1},{figures},0.76,2.50,0.032,0.044\n")
    case = table.with_suffix(".yaml")
    case.write_text(f"format: 1\nmethodology: ji-pfc-slope\nmonitoring: {{file: {table.name}}}\n")
    return case, table


def read_with_csv(table):
    """The least that reading can cost: it keeps nothing."""
    with table.open(newline="") as stream:
        reader = csv.reader(stream)
        next(reader)
        for row in reader:
            list(map(float, row[2:]))


def rows(folder):
    (case, table), (tenfold, _) = daily_case(folder, 25), daily_case(folder, 250)
    ours, plain = best(lambda: cdmrules.assess(case).values, lambda: read_with_csv(table))
    line("91,325 daily rows, against the csv module", ours, plain, "at most 3")
    line("Ten times the rows", best(lambda: cdmrules.assess(tenfold).values, rounds=3)[0], ours, "at most 12")


def rules(folder):
    def job(count):
        pack = folder / f"rules{count}"
        pack.mkdir()
        head = "format: 1\ntitle: Rules\nversion: '1'\nsource: None\ninputs: {x: {title: X, clause: A}}\n"
        body = "".join(f"  r{n}: {{title: R, clause: A, gate: g, holds: x * 2 + {n} > 0}}\n" for n in range(count))
        (pack / "pack.yaml").write_text(f"{head}gates: {{g: {{title: G, clause: A}}}}\nrules:\n{body}")
        case = folder / f"rules{count}.yaml"
        case.write_text(f"format: 1\nmethodology: {pack.name}\nx: 1\n")
        return process(*COMMAND, "assess", str(case), "--json", "--packs", str(pack))

    line("Ten times the rules, from 2,000, as whole processes", *best(job(20_000), job(2000), rounds=3), "at most 12")


if __name__ == "__main__":
    print("| Measure | Ratio | Target | Times |\n|---|--:|---|---|")
    samples()
    for part in (processes, rows, rules):
        scratch = Path(tempfile.mkdtemp())
        try:
            part(scratch)
        finally:
            shutil.rmtree(scratch)
