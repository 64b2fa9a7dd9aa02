"""Loads a pack, and loads it again only if a user's files have changed."""

import sys
from pathlib import Path

from cdmrules.common import limits
from cdmrules.common.problems import Place, fault
from cdmrules.language import cache
from cdmrules.language.pack import Pack

_loaded: dict[tuple[str, tuple[Path, ...]], tuple[object, Pack]] = {}


def load_pack(name: str, search: tuple[Path, ...] = (), asked_at: Place | None = None) -> Pack:
    key = (str(name), search)
    if key not in _loaded or _loaded[key][0] != _state_of_files(_loaded[key][1]):
        pack = fresh_pack(name, search, asked_at) if search else _shipped(str(name), asked_at)
        _loaded[key] = (_state_of_files(pack), pack)
    return _loaded[key][1]


def _state_of_files(pack: Pack) -> object:
    """Changes when a user edits a pack or one of its tables, or adds a file, while a program runs."""
    if not pack.search:
        return None
    listing = [sorted(root.glob("**/*.yaml")) for root in pack.search]
    return listing, [path.is_file() and hash(path.read_bytes()) for files in pack.files.values() for path in files]


def _shipped(name: str, asked_at: Place | None) -> Pack:
    _allow_deep_recursion()
    sources = cache.digest_of_sources()
    if (pack := cache.recall_pack(name, sources)) is None:
        pack = fresh_pack(name, (), asked_at)
        pack.sources = sources
        cache.store(f"{name}.pack", pack, sources)
    return pack


def runnable(pack: Pack, asked_at: Place | None = None) -> Pack:
    if pack.manifest.library:
        raise fault(asked_at, f"'{pack.id}' only serves other packs.", "'cdmrules packs' lists the rest.")
    return pack


def fresh_pack(name: str, search: tuple[Path, ...] = (), asked_at: Place | None = None) -> Pack:
    from cdmrules.language.checking.checker import check
    from cdmrules.language.linking.linker import link

    _allow_deep_recursion()
    pack = link(str(name), search, asked_at)
    check(pack)
    return pack


def _allow_deep_recursion() -> None:
    """Checking and evaluation recurse through definitions and expressions, and the limits bound both."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 6 * limits.DEPENDENCY_DEPTH * limits.EXPRESSION_DEPTH))
