"""Monte Carlo through gates and equations alike, in chunks, so that memory does not grow with the samples."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.figures import nest
from cdmrules.analyses.assessment.verdict import headline_cells
from cdmrules.analyses.explore.draws import Draw, DrawnValues, Draws
from cdmrules.analyses.explore.results import EXACT_SAMPLES, Simulation
from cdmrules.analyses.explore.statistics import Tally
from cdmrules.analyses.numbers import as_number
from cdmrules.common.progress import progress
from cdmrules.evaluation.backends.arrays import FALSE, TRUE, UNKNOWN, Program
from cdmrules.evaluation.evaluator import Evaluation, datum_of
from cdmrules.evaluation.what_if import what_if
from cdmrules.language.definitions import Gate
from cdmrules.language.functions.forms.array import Samples
from cdmrules.language.functions.operations import apply, connect
from cdmrules.language.values import Term, Unknown, Value, is_not_applicable, varying_in

CHUNK = EXACT_SAMPLES
MOST_DRAWN = 1 << 23  # values held at once, which take 64 MB


def _guards_of(terms: Evaluation) -> list[Value]:
    """The test that a sample leaves every list in its present shape, if only choices and signs decide those."""
    held = dict.fromkeys(term for values in terms.frozen_values.values() for term in varying_in(tuple(values)))
    if terms.apart or any(type(term.value) not in (bool, str) for term in held):
        return []
    same = [
        t if t.value is True else apply("not", [t]) if t.value is False else apply("eq", [t, t.value]) for t in held
    ]
    return [connect("and", same)]


class Model:
    """A case with its uncertain inputs as variables.

    Its outputs are the headline cells as far as they can be credited, the total, then all gates as one.
    """

    def __init__(self, base: Assessment) -> None:
        self.pack, self.draws = base.pack, Draws(base.case)
        self.cells = [cell for cell in headline_cells(base.evaluation) if None not in cell[1]]
        self._base = base.evaluation
        terms = Evaluation(base.case, lambda definition, datum: bool(datum.uncertainty))
        roots = self._outputs(terms)
        self._guards = _guards_of(terms) if terms.frozen else []
        truths = [False] * (len(roots) - 1) + [True] * (1 + len(self._guards))
        self.program: Program | None = None
        if self._guards or not terms.frozen:
            self.program = Program(roots + self._guards, truths, lambda term: self._draw_of(term).reach)
        self.is_fast = self.program is not None and not self.program.loses_bounds
        self._varying = [index for index, root in enumerate(roots[:-1]) if type(root) is Term]

    def _draw_of(self, term: Term) -> Draw:
        return self.draws.of[datum_of(term)]

    def _outputs(self, evaluation: Evaluation) -> list[Value]:
        total = evaluation.credited_total()
        gates = connect("and", [evaluation.cell(gate.name) for gate in self.pack.all(Gate)])
        return [*(evaluation.cell(*cell) for cell in self.pack.credited_cells(self.cells)), total, gates]

    @property
    def labels(self) -> dict[Draw, list[str]]:
        return {draw: draw.labels for draw in self.draws.all}

    def draw(self, generator: np.random.Generator, size: int) -> DrawnValues:
        return self.draws.sample(generator, size)

    def evaluation_at(self, drawn: DrawnValues, index: int) -> Evaluation:
        return what_if(self._base, self.draws.changes_at(drawn, index))

    def run(self, drawn: DrawnValues, size: int) -> list[Samples]:
        """Over arrays, and then exactly for each sample that the arrays leave in doubt."""
        if self.program:
            columns = self.program.run([drawn[self._draw_of(term)] for term in self.program.inputs], size)
            doubts = [columns.pop() != TRUE for _ in self._guards]
            if not self.is_fast:
                doubts += [columns[-1] == UNKNOWN, *(np.isnan(columns[index]) for index in self._varying)]
            if not any(doubt.any() for doubt in doubts):
                return columns
            table, doubtful = np.array(columns, float), np.flatnonzero(np.logical_or.reduce(doubts))
        else:
            table, doubtful = np.empty((len(self.cells) + 2, size)), np.arange(size)
        for index in doubtful.tolist():
            table[:, index] = self._exactly(self.evaluation_at(drawn, index))
        return list(table)

    def _exactly(self, evaluation: Evaluation) -> list[float]:
        *figures, gates = self._outputs(evaluation)
        truth = UNKNOWN if type(gates) is Unknown else TRUE if gates else FALSE
        return [*(np.nan if type(value) is Unknown else float(as_number(value)) for value in figures), float(truth)]

    def _parts(self, generator: np.random.Generator, size: int) -> Iterator[list[Samples]]:
        """Slow samples are run a few at a time, so that the progress bar moves."""
        drawn, step = self.draw(generator, size), CHUNK if self.is_fast else 1024 if self.program else 64
        for at in range(0, size, step):
            yield self.run({draw: values[at : at + step] for draw, values in drawn.items()}, min(step, size - at))

    def chunks(self, samples: int, seed: int) -> Iterator[list[Samples]]:
        generator = np.random.Generator(np.random.SFC64(seed))
        batch = max(MOST_DRAWN // max(len(self.draws.all), 1), 1)  # under a chunk from 257 draws on
        with progress("Sampling", samples, samples > (3_000_000 if self.is_fast else 200)) as advance:
            for start in range(0, samples, CHUNK):
                size, parts = min(CHUNK, samples - start), []
                for at in range(0, size, batch):
                    for part in self._parts(generator, min(batch, size - at)):
                        parts.append(part)
                        advance(len(part[-1]))
                yield parts[0] if len(parts) == 1 else [np.concatenate(column) for column in zip(*parts, strict=True)]


def simulate(base: Assessment, samples: int, seed: int) -> Simulation:
    model = Model(base)
    tallies = [Tally() for _ in range(len(model.cells) + 1)]
    counts: Counter[str] = Counter()
    needed = [not is_not_applicable(base.evaluation.value(*cell)) for cell in model.cells]
    for *figures, gates in model.chunks(samples, seed):
        for tally, values in zip(tallies, figures, strict=True):
            tally.add(np.asarray(values, np.float64))
        if base.gates:
            counts["eligible"] += int(np.count_nonzero(gates == TRUE))
            counts["not_eligible"] += int(np.count_nonzero(gates == FALSE))
        elif base.verdict == "calculated":
            unknown = [np.isnan(values) for values, wanted in zip(figures, needed, strict=False) if wanted]
            counts["calculated"] += len(gates) - int(np.count_nonzero(np.logical_or.reduce(unknown)))
    names = ("eligible", "not_eligible") if base.gates else ("calculated",)
    shares = {name: counts[name] / samples for name in names} | {"undetermined": (samples - counts.total()) / samples}
    summaries = {cell: tally.summary() for cell, tally in zip(model.cells, tallies, strict=False)}
    return {
        "samples": samples,
        "seed": seed,
        "drawn": [{"inputs": draw.labels, "uncertainty": draw.uncertainty} for draw in model.draws.all],
        "summary": {
            name: nest([(key, summary) for (own, key), summary in summaries.items() if own == name])
            for name in base.pack.headline
        },
        "total": tallies[-1].summary(),
        "histogram": tallies[-1].histogram(),
        "verdicts": shares,
    }
