"""Writes an answer into a user's case, and changes nothing else in it."""

import io
import zipfile
from collections.abc import Mapping
from pathlib import Path

from cdmrules.common import limits, yamlfile
from cdmrules.common.files import decode, read_bytes, write_atomically
from cdmrules.common.problems import InputError, Place, Refusal, fault
from cdmrules.common.text import fold
from cdmrules.common.yaml_text import CannotSplice, flow, holding
from cdmrules.common.yamlfile import Map, Yaml, located
from cdmrules.inputs.cases.file_settings import file_setting, merged, with_file_setting
from cdmrules.inputs.cases.reader import parse_value
from cdmrules.inputs.files.grids import WORKBOOKS
from cdmrules.inputs.files.workbooks import CASE_SHEET
from cdmrules.inputs.questions import Plain
from cdmrules.language.pack import Pack

_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "cp1252")
_PLAIN_PARTS = (
    "xl/worksheets/",
    "xl/theme/",
    "xl/_rels/",
    "xl/workbook",
    "xl/styles",
    "xl/sharedStrings",
    "xl/printer",
)


def save_answer(path: Path, pack: Pack, settings: Mapping[str, Plain]) -> None:
    """The file is read again first, so that what its owner has typed meanwhile is kept."""
    data = read_bytes(path, limits.TABLE_BYTES)
    try:
        is_workbook = path.suffix.lower() in WORKBOOKS
        changed = _in_workbook(data, settings) if is_workbook else _in_text(data, path, pack, settings)
    except (CannotSplice, UnicodeError, zipfile.BadZipFile):
        lines = "; ".join(f"{name}: {flow(value)}" for name, value in settings.items())
        cause = "the answer cannot be saved here without changing other things, so the file was left as it is."
        raise fault(
            Place(str(path)), cause, f"Add this to the case yourself, as an input with its value: {lines}"
        ) from None
    write_atomically(path.resolve(), changed, overwrite=True)


def _in_text(data: bytes, path: Path, pack: Pack, settings: Mapping[str, Plain]) -> bytes:
    text, _ = decode(data, place := Place(str(path)))
    encoding = next((name for name in _ENCODINGS if text.encode(name, "replace") == data), None)
    wanted = yamlfile.parse(text, str(path))
    if encoding is None or not isinstance(wanted, Map):
        raise CannotSplice
    for name, value in settings.items():
        wanted = _with_setting(wanted, pack, name, located(value, place), place)
    try:
        return holding(text, wanted, path.suffix.lower() == ".json").encode(encoding)
    except InputError:
        raise CannotSplice from None


def _with_setting(data: Map, pack: Pack, name: str, value: Yaml, place: Place) -> Map:
    """It goes beside its file. Where that is named in another case, the path itself becomes a key."""
    setting = file_setting(pack, name)
    keys = _keys_to(data, setting.entry if setting else name)
    old: Yaml = data
    for key in keys:
        old = old.get(key) if isinstance(old, Map) else None
    try:
        return _put(data, keys, with_file_setting(old, setting, value, place) if setting else value, place)
    except Refusal:
        return _put(data, [name], merged(data.get(name), value), place)


def _keys_to(data: Yaml, name: str) -> list[str]:
    """The keys under which a case has an entry, or would have it. Several parts of its name may share one key."""
    parts = name.split(".")
    for key in data if isinstance(data, Map) else ():
        own = list(map(fold, key.split(".")))
        if isinstance(data, Map) and own == list(map(fold, parts[: len(own)])):
            return [key, *(_keys_to(data[key], ".".join(parts[len(own) :])) if parts[len(own) :] else ())]
    return parts


def _put(data: Yaml, keys: list[str], value: Yaml, place: Place) -> Map:
    old = data if isinstance(data, Map) else Map()
    return located({**old, keys[0]: _put(old.get(keys[0]), keys[1:], value, place) if keys[1:] else value}, place)


def _in_workbook(data: bytes, settings: Mapping[str, Plain]) -> bytes:
    """As rows of the sheet of single values. Saving would lose pictures, and the values of formulas."""
    from openpyxl import load_workbook

    parts = zipfile.ZipFile(io.BytesIO(data)).namelist()
    if "xl/workbook.xml" not in parts or any(
        own.startswith("xl/") and not own.startswith(_PLAIN_PARTS) for own in parts
    ):
        raise CannotSplice
    book = load_workbook(io.BytesIO(data), rich_text=True)
    sheet = next(own for own in book if fold(own.title) == CASE_SHEET)
    if any(cell.data_type == "f" for own in book for row in own.iter_rows() for cell in row):
        raise CannotSplice
    titles = ([fold(str(cell.value)) for cell in row] for row in sheet.iter_rows())
    order = next((own for own in titles if {"input", "value"} <= set(own)), ["input", "value"])
    names, values = order.index("input") + 1, order.index("value") + 1
    for name, value in settings.items():
        rows = (row for row in range(1, sheet.max_row + 1) if sheet.cell(row, names).value == name)
        cell = sheet.cell(row := next(rows, sheet.max_row + 1), values)
        both = merged(parse_value(str(cell.value or ""), place := Place(name)), located(value, place))
        sheet.cell(row, names).value, cell.value = name, str(both) if isinstance(both, str) else flow(both)
        cell.data_type = "s"  # a heading that starts with = stays text
    book.save(stream := io.BytesIO())
    return stream.getvalue()
