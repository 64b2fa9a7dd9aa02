"""Writes the part of each page in docs/packs that follows its marker. A test fails when one is stale."""

from collections.abc import Iterator
from dataclasses import fields, replace
from pathlib import Path

from cdmrules.language.definitions import Definition, Input, Interpretation, Table
from cdmrules.language.loader import load_pack
from cdmrules.language.pack import Kind, Pack
from cdmrules.language.source.library import pack_folders
from cdmrules.reports.content.reference import reference_document
from cdmrules.reports.writers.markdown import as_markdown

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "packs"
MARKER = "<!-- The rest is generated from the pack by scripts/references.py. -->\n"


def tools(pack: Pack, importer: str) -> Iterator[tuple[str, str]]:
    """The imported packs that have a page of their own, each with the prefix of its inputs."""
    for entry in pack.manifests[importer].imports:
        name = str(entry.pack)
        if not pack.manifests[name].library:
            yield name, str(entry.prefix or "")
        if not entry.prefix:
            yield from tools(pack, name)


class OwnPart(Pack):
    """A pack without what its tools' pages list: their interpretations, and the inputs under their prefixes."""

    @property
    def inputs(self) -> list[Input | Table]:
        prefixes = tuple(f"{prefix}." for _, prefix in tools(self, self.id) if prefix)
        return [d for d in super().inputs if d.origin == self.id or not d.name.startswith(prefixes)]

    @property
    def options(self) -> list[Input]:
        return [d for d in super().options if self._is_own(d)]

    def all(self, kind: type[Kind]) -> list[Kind]:
        return [d for d in super().all(kind) if kind is not Interpretation or self._is_own(d)]

    def _is_own(self, definition: Definition) -> bool:
        return definition.origin == self.id or bool(self.manifests[definition.origin].library)


def generated(pack: Pack) -> str:
    document = reference_document(OwnPart(**{own.name: getattr(pack, own.name) for own in fields(Pack)}))
    body = as_markdown(replace(document, title="Source")).replace("\nSource: ", "\n", 1)
    used = [f"[{name}]({name}.md)" + (f" under `{prefix}`" if prefix else "") for name, prefix in tools(pack, pack.id)]
    if used:
        body = body.replace(
            "\n## Inputs\n",
            f"\n## Inputs\n\nThe pack also takes the inputs and interpretations of {', '.join(dict.fromkeys(used))}, "
            f"except those that it sets itself. `cdmrules show {pack.id} --format reference` lists them all.\n",
            1,
        )
    return "#" + body


def pages() -> dict[str, str]:
    packs = [pack for pack in map(load_pack, pack_folders(())) if not pack.manifest.library]
    written = {pack.id: (FOLDER / f"{pack.id}.md").read_text("utf-8").partition(MARKER)[0] for pack in packs}
    return {f"{pack.id}.md": f"{written[pack.id].rstrip()}\n\n{MARKER}\n{generated(pack)}" for pack in packs}


if __name__ == "__main__":
    for name, text in pages().items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
