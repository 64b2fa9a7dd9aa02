"""Loads a pack, once."""

import sys
from pathlib import Path

from cdmrules.common import limits
from cdmrules.common.problems import Place, fault
from cdmrules.language.kept import keep, kept_pack
from cdmrules.language.pack import Pack

_loaded: dict[tuple[str, tuple[Path, ...]], tuple[object, Pack]] = {}


def load_pack(name: str, search: tuple[Path, ...] = (), asked_at: Place | None = None) -> Pack:
    key = (str(name), search)
    # A user's own files may change while a program runs.
    stamp = [
        (path, path.stat().st_mtime_ns) for root in search for path in sorted(root.glob("**/*.yaml")) if path.exists()
    ]
    if key not in _loaded or _loaded[key][0] != stamp:
        _loaded[key] = (stamp, fresh_pack(name, search, asked_at) if search else _shipped(str(name), asked_at))
    return _loaded[key][1]


def _shipped(name: str, asked_at: Place | None) -> Pack:
    _allow_deep_recursion()
    if (pack := kept_pack(name)) is None:
        keep(pack := fresh_pack(name, (), asked_at))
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
