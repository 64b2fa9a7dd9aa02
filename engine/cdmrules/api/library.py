"""The packs that can be found, listed or checked."""

from collections.abc import Sequence

from cdmrules.api.arguments import File, Folders, open_pack, search_path
from cdmrules.api.result import Result
from cdmrules.common.problems import Faults
from cdmrules.language.source.library import pack_folders
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.content.catalogue import catalogue, catalogue_document, tests_document


def list_packs(packs: Folders) -> Result:
    entries = catalogue(search_path(packs))
    return Result(lambda: {"format": FORMAT, "packs": entries}, lambda: catalogue_document(entries))


def check_packs(names: Sequence[File], packs: Folders) -> Result:
    from cdmrules.analyses.authoring.pack_tests import check_pack

    every, shipped = pack_folders(search_path(packs)), pack_folders(())
    own = [name for name, folder in every.items() if shipped.get(name) != folder]
    faults, entries = Faults(), []
    for name in names or own or list(every):
        with faults.at():
            entries.append(check_pack(open_pack(name, packs)))
    faults.stop_if_any()
    failed = any(entry["failures"] for entry in entries)
    return Result(lambda: {"format": FORMAT, "packs": entries}, lambda: tests_document(entries), int(failed))
