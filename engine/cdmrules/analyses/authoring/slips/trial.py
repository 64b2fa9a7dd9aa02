"""A case is read again with each slip in it, and assessed as a user's would be."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from pathlib import Path

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.authoring.slips.making import Slip
from cdmrules.analyses.numbers import known
from cdmrules.common.files import reading_instead
from cdmrules.common.parallel import map_in_order
from cdmrules.common.problems import InputError
from cdmrules.common.progress import progress
from cdmrules.common.text import Number
from cdmrules.inputs.cases.reader import read_case
from cdmrules.language.functions.algorithms import magnitude

TOLERANCE = Fraction(2, 100)  # ours
WORTH_A_POOL = 200
_SEVERITY = {"eligible": 0, "calculated": 0, "undetermined": 1, "not_eligible": 2}


class Trial:
    """What the case gives as it stands. It holds only plain data, which can be sent to another process."""

    def __init__(self, sound: Assessment, result: Number) -> None:
        self.path, self.search = sound.case.path, sound.pack.search
        self.ceiling = result + magnitude(result) * TOLERANCE
        self.verdict, self.findings = sound.verdict, _findings_of(sound)

    def silent_gains(self, slips: Sequence[Slip]) -> Iterator[tuple[Slip, Number]]:
        """The slips that raise the result without a word, each with the result that it gives."""
        files = ((slip.file, slip.text()) for slip in slips)
        with progress(f"Slips in {self.path.name}", len(slips)) as advance:
            results = map_in_order(self._silent_gain, files, len(slips) >= WORTH_A_POOL)
            for slip, result in zip(slips, results, strict=True):
                advance(1)
                if result is not None:
                    yield slip, result

    def _silent_gain(self, slipped: tuple[Path, str]) -> Number | None:
        file, text = slipped
        try:
            with reading_instead(file, text.encode("utf-8-sig")):  # the mark overrides an encoding that the case states
                assessment = Assessment(read_case(self.path, self.search))
            result = known(result_total(assessment.evaluation))
            if result is None or result <= self.ceiling or _SEVERITY[assessment.verdict] > _SEVERITY[self.verdict]:
                return None
            return None if _findings_of(assessment) - self.findings else result
        except InputError:
            return None


def _findings_of(assessment: Assessment) -> Counter[tuple[str, ...]]:
    """A finding that was there before is not new, though its figures have moved."""
    return Counter((finding.kind, finding.rule, *finding.labels) for finding in assessment.findings)
