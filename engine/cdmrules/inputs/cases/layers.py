"""Opens a case file, and the files that it `extends`. Each is a layer, and the later lies on the earlier."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from cdmrules.common import limits, yamlfile
from cdmrules.common.problems import Place, fault
from cdmrules.common.text import listed
from cdmrules.common.yamlfile import Map, Text, Yaml, located
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.entries import EXTENDS, Entry
from cdmrules.inputs.cases.responses import is_free
from cdmrules.inputs.files.grids import WORKBOOKS
from cdmrules.language.loader import load_pack
from cdmrules.language.source.library import check_format, examples

if TYPE_CHECKING:
    from cdmrules.inputs.cases.workbook import CaseWorkbook

_GROUPS = ("texts", "responses", "uncertainties", "reading.unit_words")  # which no pack declares key by key


class Layer(NamedTuple):
    data: Map
    path: Path | None = None
    book: "CaseWorkbook | None" = None


def open_layers(
    source: Path | Map, asked_at: Place | None, search: tuple[Path, ...], above: tuple[Path, ...] = ()
) -> list[Layer]:
    """From the first case to this one."""
    layer = _open(source, asked_at)
    if "format" in layer.data or not layer.data.get(EXTENDS):
        _check_head(layer)
    if not (named := layer.data.get(EXTENDS)) or _is_an_input(layer, search):
        return [layer]
    if not isinstance(named, Text):
        raise fault(named.place, f"'{EXTENDS}' names one file.", f"Write it like {EXTENDS}: design.yaml")
    path = beside(layer.path, named)
    chain = (*above, *filter(None, [layer.path]))
    if len(chain) > limits.EXTENDED_CASES or any(os.path.abspath(path) == os.path.abspath(own) for own in chain):
        raise fault(named.place, "cases extend each other in a circle, or too deeply.", "Name the design's own file.")
    return [*open_layers(path, named.place, search, chain), layer]


def _is_an_input(layer: Layer, search: tuple[Path, ...]) -> bool:
    """A pack may have its own input called `extends`."""
    named = layer.data.get("methodology")
    return isinstance(named, Text) and not is_free(load_pack(named.strip().casefold(), search, named.place), EXTENDS)


def beside(holder: Path | None, name: str) -> Path:
    """A case that another names: a file from that one's folder, or else a shipped example."""
    path = (holder.parent if holder else Path()) / name.replace("\\", "/")
    return path if os.path.exists(path) else examples().get(name, path)


def _open(source: Path | Map, asked_at: Place | None) -> Layer:
    if isinstance(source, Map):
        return Layer(source)
    if source.suffix.lower() in WORKBOOKS:
        from cdmrules.inputs.cases.workbook import CaseWorkbook

        book = CaseWorkbook(source, asked_at)
        return Layer(book.values(), source, book)
    data = yamlfile.load(source, asked_at)
    return Layer(data if isinstance(data, Map) else located({}, Place(str(source))), source)


def _check_head(layer: Layer) -> None:
    data, path, _ = layer
    is_named = isinstance(data.get("methodology"), Text) or data.get(EXTENDS)
    if is_named or "format" in data:
        check_format(data.get("format"), data.place, "case")
    if is_named:
        return
    if path is None:
        raise fault(Place("case"), "it names no methodology.", "Give the keys 'format': 1 and 'methodology': PACK.")
    remedy = "A case starts with 'format: 1' and 'methodology: PACK'. 'cdmrules init PACK' writes one to fill in."
    if path.suffix.lower() in (".csv", ".tsv"):
        remedy = f"A data file is read through a case that names it, as 'TABLE: {{file: {path.name}}}'. {remedy}"
    raise fault(Place(str(path), 1), "this file names no methodology.", remedy)


def methodology_of(layers: list[Layer]) -> Text:
    first, *later = (named for layer in layers if isinstance(named := layer.data.get("methodology"), Text))
    for named in (named for named in later if named.strip().casefold() != first.strip().casefold()):
        raise fault(
            named.place, f"this case is of {named}, and the one that it extends of {first}.", "Remove this line."
        )
    return first


def add_sheets(layer: Layer, case: Case) -> None:
    """A workbook's tables can be found once the pack is known."""
    if layer.book and layer.path:
        tables, others = layer.book.tables(case.pack, layer.data)
        layer.data.update(tables)
        for kind, message in layer.book.notes:
            case.note(kind, "reading", message)
        if others:
            case.note(
                "note", "reading", f"{layer.path.name}: sheets that are not tables were skipped: {listed(others)}."
            )


def laid_on(earlier: Mapping[str, Entry], later: Mapping[str, Entry]) -> dict[str, Entry]:
    """Groups are merged key by key, as their entries are apart already. Anything else is replaced whole."""
    entries = {**earlier, **later}
    for name in (name for name in _GROUPS if name in earlier and name in later):
        old, new = earlier[name].raw, later[name].raw
        if isinstance(old, Map) and (new is None or isinstance(new, Map)):
            entries[name] = Entry(_merged(old, new or {}, deep=name == "texts"), later[name].place)
    return entries


def _merged(old: Map, new: Mapping[Text, Yaml], deep: bool) -> Map:
    """A parameter's passages are a group within the group, unless one side names a file."""
    kept = {key: said for key, said in old.items() if key not in new}  # a key knows its own file and line
    merged = located({**kept, **new}, old.place)
    for key, said in new.items() if deep else ():
        if isinstance(said, Map) and isinstance(before := old.get(key), Map) and "file" not in (*said, *before):
            merged[key] = _merged(before, said, deep)
    return merged
