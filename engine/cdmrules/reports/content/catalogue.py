"""The packs as a list: what there is, and how each fared in its tests."""

from pathlib import Path
from typing import TypedDict

from cdmrules.analyses.authoring.results import CheckedPack
from cdmrules.common import yamlfile
from cdmrules.common.text import counted
from cdmrules.language.source.library import examples, pack_folders, read_manifest
from cdmrules.reports.content.slips import slip_blocks
from cdmrules.reports.document import Document, Item, Items, Paragraph, Table


class Entry(TypedDict):
    id: str
    title: str
    version: str
    source: str
    checked_against_text: bool
    library: bool
    examples: list[str]


def catalogue(search: tuple[Path, ...]) -> list[Entry]:
    pack_of = {name: _methodology(path) for name, path in examples().items()}
    entries = []
    for name, folder in pack_folders(search).items():
        manifest = read_manifest(folder)[0]
        entries.append(
            Entry(
                id=name,
                title=manifest.title,
                version=manifest.version,
                source=manifest.source,
                checked_against_text=manifest.checked_against_text,
                library=bool(manifest.library),
                examples=[example for example, pack in pack_of.items() if pack == name],
            )
        )
    return entries


def _methodology(example: Path) -> str:
    case = yamlfile.load(example)
    assert isinstance(case, yamlfile.Map), "a shipped example is a case"
    return str(case["methodology"])


def catalogue_document(entries: list[Entry]) -> Document:
    rows = [
        [entry["id"], entry["title"] + ("" if entry["checked_against_text"] else " *"), ", ".join(entry["examples"])]
        for entry in entries
        if not entry["library"]
    ]
    libraries = ", ".join(entry["id"] for entry in entries if entry["library"])
    note = f"* Unchecked against the official text. Shared by packs: {libraries}."
    return Document("", "", [Table(["Pack", "Title", "Examples"], rows), Paragraph(note, "note")])


def tests_document(entries: list[CheckedPack]) -> Document:
    items = []
    for entry in entries:
        text = f"{entry['id']}: loads; {counted(entry['tests'], 'test')}"
        items.append(Item("fail", text, tone="bad") if entry["failures"] else Item("pass", text, tone="good"))
        items += [Item("", failure) for failure in entry["failures"]]
    slips = [block for entry in entries if "slips" in entry for block in slip_blocks(entry["id"], entry["slips"])]
    return Document("", "", [Items(items), *slips])
