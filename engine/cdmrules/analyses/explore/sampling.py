"""Monte Carlo through gates and equations alike, in chunks, so that memory does not grow with the samples."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np

from cdmrules.analyses.assess import Assessment, headline_cells, nest
from cdmrules.analyses.explore.statistics import Tally
from cdmrules.common.progress import progress
from cdmrules.common.text import from_float
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.readings.arrays import FALSE, TRUE, UNKNOWN, Program
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.writing.values import valid_range
from cdmrules.language.functions.operations import connect
from cdmrules.language.pack import Cell, Definition
from cdmrules.language.values import Term, Unknown, is_not_applicable

CHUNK = 1 << 15
Z95 = 1.959963984540054


class Model:
    """A case with its uncertain inputs lifted. Its outputs are the headline cells, the total, then all gates as one."""

    def __init__(self, base: Assessment) -> None:
        self.case, self.pack = base.case, base.pack
        self.cells = [cell for cell in headline_cells(base.evaluation) if None not in cell[1]]
        terms = Evaluation(base.case, lambda definition, datum: bool(datum.uncertainty))
        roots = self._outputs(terms)
        # One draw for each value, or for each coefficient however many rows repeat it.
        self.draws: dict[Any, tuple[Definition, Datum]] = {}
        self._draw_of: dict[Datum, Any] = {}
        self.labels: dict[Any, list[str]] = {}
        for cell, whole in sorted(base.case.data(), key=lambda pair: str(pair[0])):
            for datum in (datum for datum in whole.items or [whole] if datum.uncertainty):
                definition = self.pack[cell[0]]
                key = (cell[0], datum.value, datum.uncertainty) if definition.spec.shared else datum
                self.draws.setdefault(key, (definition, datum))
                self._draw_of[datum] = key
                self.labels.setdefault(key, []).append(self.pack.label(cell))
        self.program = None if terms.pinned else Program(roots, [False] * (len(roots) - 1) + [True])
        self.is_fast = self.program is not None and not self.program.loses_bounds
        self._varying = [index for index, root in enumerate(roots[:-1]) if type(root) is Term]

    def _outputs(self, evaluation: Evaluation) -> list[Any]:
        total = evaluation.total(evaluation.cells(self.pack.result)) if self.pack.result else Unknown()
        gates = connect("and", [evaluation.cell(gate.name) for gate in self.pack.of_kind("gate")])
        return [*(evaluation.cell(*cell) for cell in self.cells), total, gates]

    def draw(self, generator: np.random.Generator, size: int) -> dict[Any, Any]:
        """Normal, and cut to the input's valid range: a sample outside it is drawn again."""
        drawn = {}
        for key, (definition, datum) in self.draws.items():
            centre = float(datum.value)
            deviation = abs(centre) * float(datum.uncertainty or 0) / Z95
            lowest, highest, _ = valid_range(self.pack, definition)
            low, high = float(-np.inf if lowest is None else lowest), float(np.inf if highest is None else highest)
            values = generator.standard_normal(size)
            values *= deviation
            values += centre
            if centre - 9 * deviation < low or centre + 9 * deviation > high:
                outside = np.flatnonzero((values < low) | (values > high))
                for _ in range(1000):
                    if not outside.size:
                        break
                    values[outside] = again = generator.normal(centre, deviation, outside.size)
                    outside = outside[(again < low) | (again > high)]
                values[outside] = centre
            drawn[key] = values
        return drawn

    def run(self, drawn: dict[Any, Any], size: int) -> list[Any]:
        """Over arrays, and then exactly for each sample that the arrays leave in doubt."""
        if self.program:
            columns = self.program.run([drawn[self._draw_of[term.datum]] for term in self.program.inputs], size)
            if self.is_fast:
                return columns
            doubts = [columns[-1] == UNKNOWN, *(np.isnan(columns[index]) for index in self._varying)]
            table, doubtful = np.array(columns, float), np.flatnonzero(np.logical_or.reduce(doubts))
        else:
            table, doubtful = np.empty((len(self.cells) + 2, size)), np.arange(size)
        for index in doubtful.tolist():
            *figures, gates = self._outputs(Evaluation(self.case_at(drawn, index)))
            truth = UNKNOWN if type(gates) is Unknown else TRUE if gates else FALSE
            table[:, index] = [*(np.nan if type(value) is Unknown else float(value) for value in figures), truth]
        return list(table)

    def case_at(self, drawn: dict[Any, Any], index: int) -> Case:
        """One sample, as a case."""

        def sampled(datum: Datum) -> Datum:
            if datum.items:
                return Datum(tuple(sampled(item).value for item in datum.items), datum.place)
            return (
                Datum(from_float(drawn[self._draw_of[datum]][index]), datum.place) if datum in self._draw_of else datum
            )

        case = self.case.copy()
        for cell, datum in self.case.data():
            if any(part in self._draw_of for part in datum.items or [datum]):
                case.put(cell, sampled(datum))
        return case

    def chunks(self, samples: int, seed: int) -> Iterator[list[Any]]:
        generator = np.random.Generator(np.random.SFC64(seed))
        with progress("Sampling", samples, samples > (3_000_000 if self.is_fast else 200)) as advance:
            for start in range(0, samples, CHUNK):
                size = min(CHUNK, samples - start)
                drawn, step, parts = (
                    self.draw(generator, size),
                    size if self.is_fast else 1024 if self.program else 64,
                    [],
                )
                for at in range(0, size, step):
                    count = min(step, size - at)
                    parts.append(self.run({key: values[at : at + count] for key, values in drawn.items()}, count))
                    advance(count)
                yield parts[0] if len(parts) == 1 else [np.concatenate(column) for column in zip(*parts, strict=True)]


def simulate(base: Assessment, samples: int, seed: int) -> dict[str, Any]:
    model = Model(base)
    tallies = [Tally() for _ in range(len(model.cells) + 1)]
    counts: Counter[str] = Counter()
    needed = [not is_not_applicable(base.evaluation.value(*cell)) for cell in model.cells]
    for *figures, gates in model.chunks(samples, seed):
        for tally, values in zip(tallies, figures, strict=True):
            tally.add(values)
        if base.gates:
            counts["eligible"] += int(np.count_nonzero(gates == TRUE))
            counts["not_eligible"] += int(np.count_nonzero(gates == FALSE))
        elif base.verdict == "calculated":
            unknown = [np.isnan(values) for values, wanted in zip(figures, needed, strict=False) if wanted]
            counts["calculated"] += len(gates) - int(np.count_nonzero(np.logical_or.reduce(unknown)))
    names = ("eligible", "not_eligible") if base.gates else ("calculated",)
    shares = {name: counts[name] / samples for name in names} | {"undetermined": (samples - counts.total()) / samples}
    summaries: dict[Cell, Any] = {cell: tally.summary() for cell, tally in zip(model.cells, tallies, strict=False)}
    return {
        "samples": samples,
        "seed": seed,
        "drawn": [
            {"inputs": model.labels[key], "uncertainty": float(datum.uncertainty or 0)}
            for key, (_, datum) in model.draws.items()
        ],
        "summary": {
            name: nest([(key, summary) for (own, key), summary in summaries.items() if own == name])
            for name in base.pack.headline
        },
        "total": tallies[-1].summary(),
        "histogram": tallies[-1].histogram(),
        "verdicts": shares,
    }
