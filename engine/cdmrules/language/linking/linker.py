"""Gathers a pack and its imports into one set of definitions."""

from pathlib import Path

from cdmrules.common import limits
from cdmrules.common.problems import Faults, Place, fault
from cdmrules.common.yamlfile import Yaml
from cdmrules.language.definitions import Definition
from cdmrules.language.linking.defining import Definer
from cdmrules.language.linking.imports import Import
from cdmrules.language.linking.sheets import check_sheets
from cdmrules.language.pack import Pack
from cdmrules.language.source.library import PackSource, pack_folders, read_pack

STANDARD = "standard"  # the units and document outlines that every pack starts from


def link(name: str, search: tuple[Path, ...], asked_at: Place | None) -> Pack:
    return _Linker(name, search, asked_at).pack


class _Linker:
    def __init__(self, name: str, search: tuple[Path, ...], asked_at: Place | None) -> None:
        self.folders = pack_folders(search)
        self.sources: dict[str, PackSource] = {}
        self.fields: dict[str, Yaml] = {}
        self.done: set[tuple[str, str]] = set()
        self.faults = Faults()
        root = self._source(name, asked_at)
        self.pack = Pack(name, root.manifest, folder=root.folder, search=search)
        self._include(STANDARD, "", [], None)
        self._include(name, "", [], asked_at)
        for own in self.pack.definitions.values():
            if own.stand_in == "needed" and not root.manifest.library:
                cause = f"'{own.origin}' needs the figure '{own.name}' ({own.title}), which {name} lacks."
                self.faults.add(Place(str(root.files[0])), cause, "Define it under that name.")
        self.faults.stop_if_any()
        for origin, prefix in sorted(self.done):
            if self.pack.manifests[origin].workbook:
                check_sheets(self.pack, origin, prefix, self.faults)
        self.faults.stop_if_any()
        # A pack's own definitions lead, so that its reports and forms follow its own order.
        self.pack.definitions = dict(sorted(self.pack.definitions.items(), key=lambda item: item[1].origin != name))

    def _source(self, name: str, asked_at: Place | None) -> PackSource:
        if name not in self.sources:
            self.sources[name] = read_pack(name, self.folders, asked_at)
        return self.sources[name]

    def _include(self, name: str, prefix: str, chain: list[str], asked_at: Place | None) -> list[Definition]:
        """Gives the definitions that an importer may adapt, which those of a shared library are not."""
        if name in chain:
            raise fault(asked_at, f"packs import each other: {' -> '.join([*chain, name])}.", "Remove one import.")
        if len(self.done) > limits.IMPORTS:
            raise fault(asked_at, f"this pack has more than {limits.IMPORTS} imports.", "Import fewer.")
        source = self._source(name, asked_at)
        is_shared = source.manifest.library == "shared"
        prefix = "" if is_shared else prefix
        if (name, prefix) in self.done:
            return []
        self.done.add((name, prefix))
        self.pack.manifests[name], self.pack.files[name] = source.manifest, list(source.files)
        added: list[Definition] = []
        for spec in source.manifest.imports:
            importing = Import(self.pack, spec, prefix, self.faults)
            added += importing.adapt(self._include(str(spec.pack), importing.inner, [*chain, name], spec.pack.place))
        definer = Definer(self.pack, name, prefix, self.fields, self.faults)
        for section, member, body in sorted(source.entries, key=lambda entry: entry[0] not in ("units", "fields")):
            with self.faults.at(member.place, member):
                added += definer.add(section, member, body)
        return [] if is_shared else added
