"""The packs that can be found, listed or checked."""

from collections.abc import Sequence

from cdmrules.analyses.authoring.results import CheckedPack
from cdmrules.api.arguments import File, Folders, open_pack, search_path
from cdmrules.api.result import Result
from cdmrules.common.problems import Faults, fault
from cdmrules.language.source.library import pack_folders
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.content.catalogue import catalogue, catalogue_document, tests_document


def list_packs(packs: Folders) -> Result:
    entries = catalogue(search_path(packs))
    return Result(lambda: {"format": FORMAT, "packs": entries}, lambda: catalogue_document(entries))


def check_packs(
    names: Sequence[File],
    packs: Folders,
    slips: bool,
    cases: Sequence[File],
    only: Sequence[File],
    inputs: Sequence[str],
) -> Result:
    from cdmrules.analyses.authoring.pack_tests import check_pack
    from cdmrules.api.slips import Scope, slips_of

    if not slips and (cases or only or inputs):
        raise fault(None, "--case, --only and --input choose where slips are made.", "Add --slips.")
    every, shipped = pack_folders(search_path(packs)), pack_folders(())
    own = [name for name, folder in every.items() if shipped.get(name) != folder]
    faults, opened, entries = Faults(), [], []
    for name in names or own or list(every):
        with faults.at():
            opened.append(open_pack(name, packs))
            entries.append(check_pack(opened[-1]))
    faults.stop_if_any()
    if slips:
        for entry, found in zip(entries, slips_of(opened, Scope(cases, only, inputs)), strict=True):
            entry["slips"] = found
    return Result(lambda: {"format": FORMAT, "packs": entries}, lambda: tests_document(entries), _exit_code(entries))


def _exit_code(entries: list[CheckedPack]) -> int:
    """A search that could try no slip has shown nothing."""
    cases = [case for entry in entries if "slips" in entry for case in entry["slips"]["cases"]]
    if any(entry["failures"] for entry in entries) or any(case["silent"] for case in cases):
        return 1
    return 3 if cases and not any(case["tried"] for case in cases) else 0
