"""Sensitivity and uncertainty: a grid, a break-even value, a tornado chart or samples, as asked."""

from collections.abc import Sequence
from dataclasses import dataclass

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.explore.break_even import solve
from cdmrules.analyses.explore.grid import vary
from cdmrules.analyses.explore.results import SweepJson
from cdmrules.analyses.explore.tornado import tornado
from cdmrules.analyses.numbers import json_amount
from cdmrules.common.problems import Faults, Place, fault
from cdmrules.language.source.schema import FORMAT

MOST_SAMPLES = 10**9


@dataclass(frozen=True, kw_only=True)
class Questions:
    vary: Sequence[str] = ()
    solve: str | None = None
    gate: str | None = None
    target: str | None = None
    tornado: bool = False
    samples: int | None = None
    seed: int = 0

    def check(self) -> None:
        if (self.gate or self.target) and not self.solve:
            raise fault(None, "--gate and --target say what to solve for.", "Add --solve PATH.")
        if (self.samples is not None and not 1 <= self.samples <= MOST_SAMPLES) or self.seed < 0:
            cause = f"the samples must number from 1 to {MOST_SAMPLES:,}, and the seed cannot be negative."
            raise fault(None, cause, "Try --samples 100000.")


def sweep(base: Assessment, asked: Questions) -> SweepJson:
    data: SweepJson = {
        "format": FORMAT,
        "methodology": base.pack.id,
        "name": base.case.name,
        "verdict": base.verdict,
        "figure": base.pack.result,
        "result": json_amount(result_total(base.evaluation)),
    }
    if asked.vary:
        with Faults().raising(Place("--vary")):
            data["vary"] = vary(base, [asked.vary] if isinstance(asked.vary, str) else list(asked.vary))
    if asked.solve:
        with Faults().raising(Place("--solve")):
            data["solve"] = solve(base, asked.solve, asked.gate, asked.target)
    if asked.tornado or not (asked.vary or asked.solve or asked.samples):
        data["tornado"] = tornado(base)
    if asked.samples:
        from cdmrules.analyses.explore.sampling import simulate  # NumPy is slow to import

        data = {**data, **simulate(base, asked.samples, asked.seed)}
    return data
