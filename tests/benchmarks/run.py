"""Measures cdmrules side by side with its limits and rivals, and prints the ratios.

pip install ".[benchmark]"
python tests/benchmarks/run.py [group ...]

The groups are equations, samples, memory, startup, files, rows, rules, potlines and finance.
"""

import csv
import random
import sys
import tempfile
import timeit
from collections import deque
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import potlines as plants
import rivals
import smelter_model as model
from finance import finance
from startup import COMMAND, best, line, process, startup

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.explore.sampling import CHUNK, Model
from cdmrules.analyses.explore.statistics import Tally
from cdmrules.api.arguments import open_case
from cdmrules.evaluation.backends.arrays import TRUE
from cdmrules.language.source.library import examples

MILLION, ZEN_SAMPLES = 1_000_000, 5000


def smelter():
    return Model(Assessment(open_case("smelter", model.SETTINGS, ())))


def our_equations():
    """cdmrules, given its samples as the rivals are."""
    ours = smelter()
    names = {path.replace("project_pfc.", "project_pfc.2008-03-15."): n for n, (path, _, _) in model.UNCERTAIN.items()}
    draws = {draw: names[label] for draw, (label,) in ours.labels.items()}
    return lambda inputs: ours.run({draw: inputs[name] for draw, name in draws.items()}, len(inputs["slope"]))


def check_agreement(ours, rival, inputs, tolerance):
    """Each figure and the verdict, on the same samples. Credits are rounded down, so they may be one apart."""
    *figures, gates = ours(inputs)
    theirs = rival(inputs)
    assert np.array_equal(gates == TRUE, theirs["eligible"]) and 0 < np.mean(theirs["eligible"]) < 1
    for name, values in zip(model.OUTPUTS, figures, strict=True):
        np.testing.assert_allclose(values, theirs[name], rtol=0, atol=tolerance + name.startswith("CER"))


def equations(_):
    """No drawing, no summarising and no setting up. OpenFisca works in float32, and is given its samples so."""
    ours, openfisca, zen = our_equations(), rivals.openfisca(), rivals.zen()
    whole, few = model.draw(MILLION, 1), model.draw(ZEN_SAMPLES, 0)
    for rival, tolerance in ((model.equations, 1e-6), (openfisca, 2), (zen, 1e-4)):
        check_agreement(ours, rival, few, tolerance)

    def job(engine, kind=np.float64, size=CHUNK):
        chunks = [{n: v[at : at + size].astype(kind) for n, v in whole.items()} for at in range(0, MILLION, size)]
        return lambda: deque(map(engine, chunks), maxlen=1)

    jobs = job(ours), job(model.equations), job(openfisca, np.float32), job(openfisca, np.float32, MILLION)
    own, by_hand, *fisca = best(*jobs, rounds=15)
    line("The equations on a million samples, against NumPy by hand", own, by_hand, "at most 1.3")
    line("The same, against OpenFisca in the same chunks", own, fisca[0], "at most 0.4")
    line("The same, against OpenFisca on whole arrays", own, fisca[1], "at most 0.4")
    slow = best(lambda: zen(few), rounds=2)[0] * MILLION / ZEN_SAMPLES
    line("zen-engine, against the same", slow, own, "at least 100")


def samples(_):
    """The whole of `sweep`, and how far its percentiles are from those of the same samples sorted."""

    def job(size):
        return lambda: cdmrules.sweep("smelter", samples=size, seed=1, set=model.SETTINGS)

    line("Ten times the samples, from 100,000", *best(job(MILLION), job(MILLION // 10), rounds=3), "at most 12")
    for size in (MILLION // 10, MILLION):
        errors = []
        for chunks in list(zip(*smelter().chunks(size, 1), strict=True))[:-1]:
            tally, values = Tally(), np.concatenate(chunks)
            for chunk in chunks:
                tally.add(chunk)
            exact = np.percentile(values, [2.5, 50, 97.5])
            read = [tally.summary()[name] for name in ("p2_5", "p50", "p97_5")]
            errors.append((np.abs(read - exact).max() / (exact[2] - exact[0] or 1), np.abs(read - exact).max()))
        share, tonnes = np.max(errors, axis=0)
        print(f"| Worst percentile of {size:,} samples | {share:.4%} of the 95% interval | | {tonnes:.2f} t |")


def memory(folder):
    """The peak of a whole process, which only Linux reports in this way."""
    jobs = [("a million samples", f"'smelter', samples={MILLION}, set={model.SETTINGS}", 500)]
    for pack, (build, _) in plants.PACKS.items():
        case = str(plants.write_case(folder, build, 60))
        jobs.append((f"100,000 samples of 60 potlines over ten years, {pack}", f"{case!r}, samples=100_000", 250))
    for title, arguments, target in jobs if sys.platform == "linux" else []:
        script = f"import cdmrules; cdmrules.sweep({arguments}); print(open('/proc/self/status').read())"
        peak = int(process(sys.executable, "-c", script)().stdout.split(b"VmHWM:")[1].split()[0])
        print(f"| Memory for {title} | {peak // 1024} MB | at most {target} MB | |", flush=True)


def waited_for(job, rounds):
    """Time passed and not CPU time, for a job that may use several cores."""
    return min(timeit.repeat(job, number=1, repeat=rounds))


def files(folder):
    text = examples()["smelter"].read_text()
    for number in range(1000):
        (folder / f"{number}.yaml").write_text(text.replace("production: 96000", f"production: {90000 + number}"))
    many, one = (process(*COMMAND, "assess", str(path)) for path in (folder, folder / "0.yaml"))
    line("1,000 case files, against one", waited_for(many, 1), waited_for(one, 5), "at most 20")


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
    line("Ten times the rows", best(lambda: cdmrules.assess(tenfold).values, rounds=2)[0], ours, "at most 12")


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

    line("Ten times the rules, from 2,000, as whole processes", *best(job(20_000), job(2000), rounds=2), "at most 12")


def potlines(folder):
    print("\n| Pack | Command | Ten times the potlines | Target | Times |\n|---|---|--:|---|---|")
    for pack in plants.PACKS:
        plants.measure(folder, pack, set())


GROUPS = {
    group.__name__: group for group in (equations, samples, memory, startup, files, rows, rules, potlines, finance)
}

if __name__ == "__main__":
    if unknown := [name for name in sys.argv[1:] if name not in GROUPS]:
        sys.exit(f"There is no group {unknown[0]}. Choose from {', '.join(GROUPS)}.")
    print("| Measure | Ratio | Target | Times |\n|---|--:|---|---|")
    for name in [name for name in GROUPS if name in sys.argv[1:]] or GROUPS:
        with tempfile.TemporaryDirectory() as scratch:
            GROUPS[name](Path(scratch))
