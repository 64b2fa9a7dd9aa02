"""Finding packs and examples, and reading a pack's files."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from cdmrules.common import yamlfile
from cdmrules.common.problems import Faults, Place, fault, suggest
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml
from cdmrules.language.source import schema

_PACKAGE = Path(__file__).resolve().parents[2]
SHIPPED = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent
MANIFEST = "pack.yaml"
SECTIONS = (
    *("units", "fields", "inputs", "tables", "references", "interpretations", "constants", "dimensions"),
    *("equations", "figures", "gates", "rules", "flows", "sections", "documents"),
)


@dataclass
class PackSource:
    manifest: schema.Manifest
    folder: Path
    files: list[Path]
    entries: list[tuple[str, Text, Yaml]]  # section, name, body


def pack_folders(search: tuple[Path, ...]) -> dict[str, Path]:
    """Each pack's folder. A user's folder may hold packs, be one, or have methodology/ and rules/ like ours."""
    found = dict(_folders_under(SHIPPED))
    for root in search:
        own = _folders_under(root) if root.is_dir() else {}
        if not own:
            raise fault(Place(str(root)), f"no pack is in this folder: a pack is a folder with a {MANIFEST}.")
        found.update(own)
    return dict(sorted(found.items()))


def _folders_under(root: Path) -> dict[str, Path]:
    patterns = ["methodology/*/", "methodology/reference/*/"] + ([] if root == SHIPPED else ["", "*/"])
    manifests = [path for pattern in patterns for path in sorted(root.glob(pattern + MANIFEST))]
    return {path.parent.name or path.parent.resolve().name: path.parent for path in manifests}


@cache
def examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted((SHIPPED / "cases").glob("*.yaml"))}


def check_format(written: Yaml | str, place: Place, noun: str) -> None:
    if written is None:
        raise fault(place, f"this {noun} does not give its format.", f"Add the line 'format: {schema.FORMAT}'.")
    place = getattr(written, "place", place)
    if str(written).isdecimal() and len(written) < 9 and int(str(written)) > schema.FORMAT:
        raise fault(
            place,
            f"this {noun} is in format {written}, and this version of cdmrules reads format {schema.FORMAT}.",
            "Upgrade cdmrules to open it.",
        )
    if written not in (str(schema.FORMAT), f"{schema.FORMAT}.0"):
        raise fault(place, f"'{written}' is not a format.", f"Write 'format: {schema.FORMAT}'.")


def read_manifest(folder: Path) -> tuple[schema.Manifest, Map]:
    from cdmrules.language.source.validation import validate  # loads pydantic, which a cached pack does not need

    place = Place(str(folder / MANIFEST))
    data = _load_map(folder / MANIFEST)
    check_format(data.get("format"), place, "pack")
    head = Map({key: value for key, value in data.items() if key not in SECTIONS})
    faults = Faults()
    manifest = validate(schema.Manifest, head, "the manifest", place, faults)
    faults.stop_if_any()
    assert manifest is not None
    return manifest, Map({key: value for key, value in data.items() if key in SECTIONS})


def read_pack(name: str, folders: dict[str, Path], asked_at: Place | None) -> PackSource:
    if name not in folders:
        raise fault(asked_at, f"'{name}' is not a known pack.", suggest(name, folders) + " Your own need --packs DIR.")
    folder = folders[name]
    manifest, body = read_manifest(folder)
    others = [path for path in sorted(folder.glob("*.yaml")) if path.name != MANIFEST]
    if folder.parent.name == "methodology":
        others += sorted((folder.parent.parent / "rules" / name).glob("*.yaml"))
    faults = Faults()
    bodies = [body]
    for path in others:
        with faults.at():
            bodies.append(_load_map(path))
    entries = []
    for section, members in (pair for body in bodies for pair in body.items()):
        if section not in SECTIONS:
            faults.add(section.place, f"'{section}' is not a section of a pack.", suggest(section, SECTIONS))
        elif isinstance(members, Map):
            entries += [(str(section), member, spec) for member, spec in members.items()]
        elif members is not None:
            faults.add(section.place, f"'{section}' has the wrong form.", "Write one 'name:' entry for each.")
    faults.stop_if_any()
    return PackSource(manifest, folder, [folder / MANIFEST, *others], entries)


def _load_map(path: Path) -> Map:
    data = yamlfile.load(path)
    if data is not None and not isinstance(data, Map):
        raise fault(data.place, "this file is not a list of 'name:' entries.", "Start with a section such as 'rules:'.")
    return data or Map()


@cache
def labels_of_every_claim() -> list[str]:
    labels = yamlfile.load(SHIPPED / "methodology" / "claim-labels.yaml")
    assert isinstance(labels, Seq)
    return list(map(str, labels))
