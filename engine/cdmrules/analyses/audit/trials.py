"""What figures and rules come to when some inputs are scaled: many trials at once, over arrays."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cdmrules.analyses.numbers import as_number
from cdmrules.evaluation.backends.arrays import Program
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case
from cdmrules.language.definitions import Input
from cdmrules.language.functions.forms.array import Floats
from cdmrules.language.values import Term, Value

CHUNK = 2_000


class Trial(NamedTuple):
    inputs: Sequence[Term]
    scale: float


def given_terms(case: Case) -> Evaluation:
    """Every given number is a variable, and a cross-check withholds nothing, as it did not for a claimant."""
    terms = Evaluation(case, lambda definition, _: isinstance(definition, Input) and not definition.fixed)
    terms.withholds = False
    return terms


class Trials:
    def __init__(self, roots: Sequence[Value], truths: Sequence[bool]) -> None:
        self._program, self._roots = Program(roots, truths), len(roots)
        self.inputs = self._program.inputs
        self._values = [np.array([float(as_number(term.value))]) for term in self.inputs]

    def run(self, trials: Sequence[Trial]) -> Floats:
        """A row for each root, and a column for each trial."""
        chunks = [self._chunk(trials[start : start + CHUNK]) for start in range(0, len(trials), CHUNK)]
        return np.hstack([np.empty((self._roots, 0)), *chunks])

    def _chunk(self, trials: Sequence[Trial]) -> Floats:
        scales: dict[Term, Floats] = defaultdict(lambda: np.ones(len(trials)))
        for index, trial in enumerate(trials):
            for term in trial.inputs:
                scales[term][index] = trial.scale
        pairs = zip(self.inputs, self._values, strict=True)
        samples = [value * scales[term] if term in scales else value for term, value in pairs]
        return np.array(self._program.run(samples, len(trials)), float).reshape(self._roots, len(trials))
