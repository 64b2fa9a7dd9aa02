"""The slips of a pack's examples, sorted into those that fail the pack and those that it admits to."""

from collections.abc import Sequence
from pathlib import Path

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.authoring.results import SilentSlip, SlippedCase, SlippedPack
from cdmrules.analyses.authoring.slips.making import Slip, is_workbook, slips_in
from cdmrules.analyses.authoring.slips.trial import Trial
from cdmrules.analyses.authoring.slips.unseen import Unseen, is_named, read_unseen
from cdmrules.analyses.numbers import json_amount, json_number, known
from cdmrules.common import yamlfile
from cdmrules.common.text import Number
from cdmrules.inputs.cases.reader import read_case
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.pack import Pack


def examples_of(pack: Pack) -> list[Path]:
    """A pack's cases, from its own `cases/` folder and from the one beside `methodology/`."""
    folders = [pack.folder, *([pack.folder.parent.parent] if pack.folder.parent.name == "methodology" else [])]
    paths = (path for folder in folders for path in sorted((folder / "cases").glob("*.yaml")))
    return [path for path in paths if _methodology(path) == pack.id]


def _methodology(path: Path) -> str:
    data = yamlfile.load(path)
    return str(data.get("methodology")).strip().casefold() if isinstance(data, yamlfile.Map) else ""


class SlipSearch:
    def __init__(self, pack: Pack, inputs: Sequence[str]) -> None:
        """`inputs` keeps the search to those named, and to all that is under them."""
        self.pack, self.patterns = pack, [name + tail for name in inputs for tail in ("", ".*")]
        self.unseen = read_unseen(pack)
        self._used: set[int] = set()

    def run(self, paths: Sequence[Path]) -> SlippedPack:
        cases = [self._in_case(path) for path in paths]
        examples = {path.stem for path in examples_of(self.pack)}
        tried = {case["case"] for case in cases if case["tried"] and not self.patterns}
        unused = [
            f"{entry.place.short}: {', '.join(entry.inputs)}"
            for at, entry in enumerate(self.unseen)
            if at not in self._used and tried and tried >= set(entry.examples or examples)
        ]
        return {"figure": self.pack.result, "unit": self.pack.result_unit, "cases": cases, "unused": unused}

    def _in_case(self, path: Path) -> SlippedCase:
        sound = Assessment(read_case(path, self.pack.search))
        result = known(result_total(sound.evaluation))
        workbooks = dict.fromkeys(file.name for file in sound.case.files if is_workbook(file))
        entry: SlippedCase = {
            "case": path.stem,
            "result": json_amount(result),
            "tried": 0,
            "silent": [],
            "unseen": [],
            "not_tried": [f"{name} is a workbook. Save its sheets as CSV to have them tried." for name in workbooks],
        }
        if result is None:
            entry["not_tried"].append("The result is unknown, so nothing can raise it.")
            return entry
        slips = [slip for slip in slips_in(sound.case) if not self.patterns or is_named(slip, self.patterns)]
        entry["tried"] = len(slips)
        for slip, raised in Trial(sound, result).silent_gains(slips):
            admitted = self._admission(path.stem, slip)
            (entry["unseen"] if admitted else entry["silent"]).append(_as_json(slip, result, raised, admitted))
        return entry

    def _admission(self, example: str, slip: Slip) -> Unseen | None:
        covering = [at for at, entry in enumerate(self.unseen) if entry.covers(example, slip)]
        self._used.update(covering)
        return self.unseen[covering[0]] if covering else None


def _as_json(slip: Slip, result: Number, raised: Number, admitted: Unseen | None) -> SilentSlip:
    return {
        "input": slip.input,
        "slip": slip.change,
        "place": slip.place.short,
        "written": slip.written,
        "result": json_number(raised),
        "gain": float((raised - result) / magnitude(result)) if result else None,
        "reason": admitted.reason if admitted else None,
    }
