"""Writes docs/reference from the packs. A test fails when those pages are stale."""

from pathlib import Path

from cdmrules.language.loader import load_pack
from cdmrules.language.source.library import pack_folders
from cdmrules.reports.content.reference import reference_document
from cdmrules.reports.writers.markdown import as_markdown

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "reference"
NOTICE = "<!-- Generated from the pack by scripts/references.py. -->\n"


def pages() -> dict[str, str]:
    packs = [pack for pack in map(load_pack, pack_folders(())) if not pack.manifest.library]
    return {f"{pack.id}.md": NOTICE + as_markdown(reference_document(pack)) for pack in packs}


if __name__ == "__main__":
    for name, text in pages().items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
