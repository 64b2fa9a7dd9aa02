"""The cache on disk: shipped packs and their tables, as they stand after parsing and checking.

A cache file starts with a digest of the sources that it was made from, and is used only while they are the same. It
can name only the classes that it is made of, so it cannot run code.
"""

import io
import os
import pickle
import re
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import cache
from importlib.util import find_spec, source_hash
from operator import attrgetter
from pathlib import Path
from types import ModuleType

from cdmrules.common.files import write_atomically
from cdmrules.common.problems import InputError, Place
from cdmrules.common.yamlfile import Map, Seq, Text
from cdmrules.language import definitions, syntax
from cdmrules.language.pack import Pack
from cdmrules.language.source import schema
from cdmrules.language.source.library import SHIPPED
from cdmrules.language.types import Type
from cdmrules.language.units import Unit, Units

_ENGINE = Path(__file__).resolve().parents[1]
_PARTS = (
    Pack,
    Place,
    Map,
    Seq,
    Text,
    Type,
    Unit,
    Units,
    Fraction,
    type(Path()),
    syntax.Loop,
    syntax.Template,
)
_LOADING_LAYERS = ("common", "language", "inputs")
_DIGEST = len(source_hash(b""))  # the digest with which Python guards its own compiled files
_CACHE_FILE = re.compile(r".+-([0-9a-f]{8})\.(?:pack|rows)")
_INSTALLATION = source_hash(os.fsencode(f"{_ENGINE}{sys.prefix}")).hex()[:8]
_KEEP_SECONDS = 30 * 24 * 3600  # for the files of another installation, which may be gone


def recall_pack(name: str, sources: bytes) -> Pack | None:
    own = (part for module in (definitions, schema) for part in vars(module).values() if _is_class_of(module, part))
    pack = recall(f"{name}.pack", (*_PARTS, *own), sources)
    return pack if isinstance(pack, Pack) and pack.id == name else None


def recall(name: str, parts: Iterable[type], sources: bytes) -> object:
    """None unless the file is whole, was made from these sources, and holds only these classes."""
    try:
        data = path.read_bytes() if (path := _path_of(name)) else b""
        body = data[2 * _DIGEST :]
        return _PartsOnly(body, parts).load() if data[: 2 * _DIGEST] == sources + source_hash(body) else None
    except Exception:  # whatever is wrong with it, its sources are read afresh
        return None


def store(name: str, thing: object, sources: bytes) -> None:
    """`sources` is their digest from before `thing` was made. If they have changed since, nothing is stored."""
    from pickletools import optimize  # without it, loading holds on to every part until the end

    if (path := _path_of(name)) is None or sources != digest_of_sources():
        return
    with suppress(OSError, InputError):  # a folder that cannot be written only makes the next start slower
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        if os.access(path.parent, os.W_OK):  # or else every start would pickle in vain
            body = optimize(pickle.dumps(thing, pickle.HIGHEST_PROTOCOL))
            write_atomically(path, sources + source_hash(body) + body, overwrite=True)
            _remove_old_files(path.parent, sources)


def _remove_old_files(folder: Path, sources: bytes) -> None:
    """This installation's files from other sources, and other installations' files after a month."""
    for path in folder.iterdir():
        if not (named := _CACHE_FILE.fullmatch(path.name)):
            continue
        if named[1] == _INSTALLATION:
            with path.open("rb") as stream:
                is_old = stream.read(_DIGEST) != sources
        else:
            is_old = time.time() - path.stat().st_mtime > _KEEP_SECONDS
        if is_old:
            path.unlink()


def _path_of(name: str) -> Path | None:
    """`CDMRULES_CACHE` names another folder, or none if it is empty."""
    folder = os.environ.get("CDMRULES_CACHE")
    if folder is None:
        base = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
        folder = os.path.join(base, "cdmrules") if os.path.isabs(base) else ""
    stem, _, suffix = name.rpartition(".")
    return Path(folder, f"{stem}-{_INSTALLATION}.{suffix}") if folder and re.fullmatch(r"\w[\w.-]*", name) else None


def digest_of_sources() -> bytes:
    """A digest of the shipped packs as they are now, and of the code that loads them."""
    parts: list[object] = [_digest_of_code()]
    for file in _files_in(SHIPPED / "methodology", SHIPPED / "rules"):
        with open(file, "rb", buffering=0) as stream:
            parts += file.path, source_hash(stream.read())
    return source_hash(ascii(parts).encode())


@cache  # a running program keeps the code that it started with
def _digest_of_code() -> bytes:
    """Code counts by each file's time and size, as Python itself tells whether compiled code is stale."""
    parts: list[object] = [sys.version, _pydantic_version()]
    for file in _files_in(*(_ENGINE / layer for layer in _LOADING_LAYERS)):
        parts += file.path, file.stat().st_mtime_ns, file.stat().st_size
    return source_hash(ascii(parts).encode())


def _files_in(*folders: Path | str) -> Iterator[os.DirEntry[str]]:
    for folder in folders:
        for entry in sorted(os.scandir(folder), key=attrgetter("name")):
            if entry.name not in ("tests", "__pycache__"):
                yield from _files_in(entry.path) if entry.is_dir() else [entry]


def _pydantic_version() -> bytes:
    """The file that states it, since importing pydantic takes longer than opening the pack."""
    found = find_spec("pydantic")
    return Path(str(found and found.origin)).with_name("version.py").read_bytes()


def _is_class_of(module: ModuleType, part: object) -> bool:
    return isinstance(part, type) and part.__module__ == module.__name__


class _PartsOnly(pickle.Unpickler):
    def __init__(self, body: bytes, parts: Iterable[type]) -> None:
        super().__init__(io.BytesIO(body))
        self._parts = {(part.__module__, part.__qualname__): part for part in parts}

    def find_class(self, module: str, name: str) -> type:
        return self._parts[module, name]
