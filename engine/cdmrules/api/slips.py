"""Which cases `check --slips` tries for which pack."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from cdmrules.analyses.authoring.results import SlippedPack
from cdmrules.analyses.authoring.slips.search import SlipSearch, examples_of
from cdmrules.api.arguments import File
from cdmrules.common.problems import Place, fault
from cdmrules.common.text import listed
from cdmrules.inputs.cases.reader import find_case, read_case
from cdmrules.language.pack import Pack


class Scope(NamedTuple):
    cases: Sequence[File]  # beside the examples
    only: Sequence[File]  # in place of them
    inputs: Sequence[str]


def slips_of(packs: list[Pack], scope: Scope) -> list[SlippedPack]:
    examples = {pack.id: examples_of(pack) for pack in packs}
    by_name = {path.stem: path for paths in examples.values() for path in paths}
    chosen = {name: [] if scope.only else paths for name, paths in examples.items()}
    search = tuple(dict.fromkeys(folder for pack in packs for folder in pack.search))
    for name in (*scope.only, *scope.cases):
        path = by_name.get(str(name)) or find_case(name)
        chosen[_pack_of(path, search, list(chosen))].append(path)
    if not any(chosen.values()):
        remedy = "Give one with --case FILE, or keep some in a folder 'cases' in the pack."
        raise fault(Place("--slips"), f"there is no example of {listed(chosen)} to make slips in.", remedy)
    found = [SlipSearch(pack, scope.inputs).run(list(dict.fromkeys(chosen[pack.id]))) for pack in packs]
    if scope.inputs and not any(case["tried"] for slips in found for case in slips["cases"]):
        remedy = "Name an input or a table that the case gives, like monitoring or 'monitoring.*.aef'."
        raise fault(Place("--input"), f"no slip could be tried in {listed(scope.inputs)}.", remedy)
    return found


def _pack_of(case: Path, search: tuple[Path, ...], checked: list[str]) -> str:
    pack = read_case(case, search).pack.id
    if pack not in checked:
        raise fault(Place(str(case)), f"this is a case of {pack}.", f"Give a case of {listed(checked)}.")
    return pack
