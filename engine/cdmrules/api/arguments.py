"""From arguments as a caller gives them to cases, packs and settings."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import cast

from cdmrules.analyses.corrections import corrected
from cdmrules.common.problems import Faults, Place, fault
from cdmrules.common.yamlfile import Map, from_python
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.reader import Setting, add_claims, find_case, parse_setting, read_case
from cdmrules.inputs.parsing.dates import parse_period
from cdmrules.language.definitions import Table
from cdmrules.language.loader import load_pack, runnable
from cdmrules.language.pack import Pack
from cdmrules.language.source.library import MANIFEST, pack_folders

File = str | os.PathLike[str]
CaseGiven = File | Mapping[str, object]  # a file, a shipped example, or what a case file would hold
Settings = Mapping[str, object] | Sequence[str] | None
Folders = File | Iterable[File]


def search_path(packs: Folders) -> tuple[Path, ...]:
    return tuple(map(Path, [packs] if isinstance(packs, str | os.PathLike) else packs))


def read_settings(settings: Settings) -> list[Setting]:
    if isinstance(settings, Mapping):
        return [(path, from_python(value, f"set {path}"), Place(f"set {path}")) for path, value in settings.items()]
    return [parse_setting(text) for text in ([settings] if isinstance(settings, str) else settings or [])]


def case_source(case: CaseGiven) -> Path | Map:
    return cast(Map, from_python(case, "case")) if isinstance(case, Mapping) else find_case(case)


def open_case(
    case: CaseGiven, settings: Settings, packs: Folders, period: str | None = None, claimed: File | None = None
) -> Case:
    with Faults().raising(Place("--period")):
        span = parse_period(period) if period else None
    opened = corrected(read_case(case_source(case), search_path(packs), read_settings(settings), span))
    if span and not any(opened.pack.get(Table, name).spec.period == "strict" for name in opened.tables):
        raise fault(Place(str(opened.path)), f"the case has no records for the period {period}.", "Check the period.")
    if claimed:
        add_claims(opened, Path(claimed))
    return opened


def with_design(case: Case, registered: CaseGiven | None, packs: Folders) -> Case:
    """The case with its registered design, which is the one given, or else the one that it names."""
    if not (source := registered or case.design_file):
        return case
    from cdmrules.analyses.audit.registered import under_design

    return under_design(case, read_case(case_source(source), search_path(packs)))


def open_drafts(drafts: Sequence[CaseGiven], case: Case, packs: Folders, period: str | None) -> list[Case]:
    """The earlier versions of a case, for the same period and under the same design."""
    design = case.registered.path if case.registered and case.registered.files else None
    opened = [with_design(open_case(draft, None, packs, period), design, packs) for draft in drafts]
    for draft in (draft for draft in opened if draft.pack.id != case.pack.id):
        cause = f"this is a case of {draft.pack.id}, and not of {case.pack.id}."
        raise fault(Place(str(draft.path)), cause, "Name two drafts of one project.")
    return opened


def open_pack(name: File, packs: Folders) -> Pack:
    """Opens a pack by its name or by its folder."""
    if os.path.isfile(Path(name) / MANIFEST) and str(name) not in pack_folders(search_path(packs)):
        folder = Path(name) if Path(name).name not in ("", "..") else Path(name).resolve()
        return load_pack(folder.name, (*search_path(packs), folder))
    return load_pack(str(name).casefold(), search_path(packs))


def open_runnable(name: File, packs: Folders) -> Pack:
    """A pack that can have cases, which a library cannot."""
    return runnable(open_pack(name, packs))


def is_rete(engine: str) -> bool:
    if engine not in ("exact", "rete"):
        raise fault(Place("--engine"), f"'{engine}' is not an engine.", "Use exact or rete.")
    return engine == "rete"
