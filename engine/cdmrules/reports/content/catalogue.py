"""The packs as a list: what there is, and how each fared in its tests."""

from pathlib import Path
from typing import Any

from cdmrules.common import yamlfile
from cdmrules.common.text import counted
from cdmrules.language.source.library import examples, pack_folders, read_manifest
from cdmrules.reports.document import Document, Item, Items, Paragraph, Table

Entry = dict[str, Any]


def catalogue(search: tuple[Path, ...]) -> list[Entry]:
    pack_of = {name: yamlfile.load(path)["methodology"] for name, path in examples().items()}
    entries = []
    for name, folder in pack_folders(search).items():
        manifest = read_manifest(folder)[0]
        facts = {key: getattr(manifest, key) for key in ("title", "version", "source", "checked_against_text")}
        own = [example for example, pack in pack_of.items() if pack == name]
        entries.append({"id": name, **facts, "library": bool(manifest.library), "examples": own})
    return entries


def catalogue_document(entries: list[Entry]) -> Document:
    rows = [
        [entry["id"], entry["title"] + " *" * (not entry["checked_against_text"]), ", ".join(entry["examples"])]
        for entry in entries
        if not entry["library"]
    ]
    libraries = ", ".join(entry["id"] for entry in entries if entry["library"])
    note = f"* Unchecked against the official text. Shared by packs: {libraries}."
    return Document("", "", [Table(["Pack", "Title", "Examples"], rows), Paragraph(note, "note")])


def tests_document(entries: list[Entry]) -> Document:
    items = []
    for entry in entries:
        text = f"{entry['id']}: loads; {counted(entry['tests'], 'test')}"
        items.append(Item("fail", text, tone="bad") if entry["failures"] else Item("pass", text, tone="good"))
        items += [Item("", failure) for failure in entry["failures"]]
    return Document("", "", [Items(items)])
