"""Reading and writing users' files without surprises."""

import codecs
import errno
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from cdmrules.common.problems import Place, fault

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_STAND_IN: ContextVar[tuple[Path, bytes] | None] = ContextVar("stand_in", default=None)


@contextmanager
def reading_instead(path: Path, data: bytes) -> Iterator[None]:
    """Tries a change to a user's file without touching it."""
    token = _STAND_IN.set((path, data))
    try:
        yield
    finally:
        _STAND_IN.reset(token)


def read_bytes(path: Path, limit: int, asked_at: Place | None = None) -> bytes:
    if (stand_in := _STAND_IN.get()) and stand_in[0] == path:
        return stand_in[1]
    place = asked_at or Place(str(path))
    subject = f"'{path}'" if asked_at else "this file"
    try:
        if not path.is_file():
            cause = "is a folder or a device, not a file" if path.exists() else "does not exist"
            raise fault(place, f"{subject} {cause}.", "Check the name and the folder.")
        if path.stat().st_size > limit:
            raise fault(
                place,
                f"{subject} is larger than the limit of {limit // 1_000_000} MB.",
                "Keep long tables in CSV files, and split those by year.",
            )
        return path.read_bytes()
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise fault(place, f"{subject} cannot be read ({reason}).", "Close it elsewhere, and check its name.") from None


def decode(data: bytes, place: Place, encoding: str = "") -> tuple[str, bool]:
    """The text, and whether a Windows code page had to be assumed."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    head = data[:400]
    if not marked and head.count(0) > len(head) // 4:
        marked = "utf-16-le" if head[1::2].count(0) > head[0::2].count(0) else "utf-16-be"
    assumed = False
    try:
        text = data.decode(marked or encoding or "utf-8")
    except LookupError:
        raise fault(place, f"'{encoding}' is not a known encoding.", "Use a name such as utf-8 or cp1251.") from None
    except UnicodeError:
        if marked or encoding:
            raise fault(place, f"this file is not valid {marked or encoding}.", "Save it again as UTF-8.") from None
        text, assumed = data.decode("cp1252", errors="replace"), True
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise fault(place, "this file is not text.", "Save it as UTF-8 text, or give it the right extension.")
    return text, assumed


def check_writable(path: Path, overwrite: bool) -> None:
    place = Place(str(path))
    if not os.path.isdir(path.parent):
        raise fault(place, f"the folder '{path.parent}' does not exist.", "Create it, or choose another place.")
    if os.path.isdir(path):
        raise fault(place, "this is a folder.", "Give the name of a file.")
    if os.path.lexists(path) and not overwrite:
        raise fault(place, "this file exists, and was left as it is.", "Choose another name, or add --force.")
    if lock := next((name for name in _lock_names(path) if os.path.exists(path.with_name(name))), ""):
        raise fault(
            place,
            "this file is open in Excel, Word or LibreOffice.",
            f"Close it there, and run this again. If it is not open, delete the hidden file '{lock}' beside it.",
        )


def _lock_names(path: Path) -> list[str]:
    """Word drops the first letter of a name of seven letters, and the first two of a longer one."""
    names = [f"~${path.name}", f".~lock.{path.name}#"]
    if path.suffix.lower() == ".docx" and path.exists():  # the shortened name may be another document's
        names.append(f"~${path.name[min(max(len(path.stem) - 6, 0), 2) :]}")
    return names


def _permissions(path: Path) -> int:
    """The permissions of the file that is replaced, or else those of any new file."""
    if path.exists():
        return stat.S_IMODE(path.stat().st_mode)
    mask = os.umask(0)
    os.umask(mask)
    return 0o666 & ~mask


def write_atomically(path: Path, data: bytes, overwrite: bool = False) -> None:
    """Either the whole file appears, or nothing changes."""
    from tempfile import mkstemp

    check_writable(path, overwrite)
    temporary = ""
    try:
        handle, temporary = mkstemp(dir=path.parent, prefix=".cdmrules-", suffix=".tmp")
        with os.fdopen(handle, "wb") as stream:
            stream.write(data)
        os.chmod(temporary, _permissions(path))
        os.replace(temporary, path)
    except OSError as error:
        locked = error.errno in (errno.EACCES, errno.EPERM, errno.EBUSY)
        remedy = "If it is open in Excel or Word, close it. Or choose another place." if locked else "Choose another."
        raise fault(Place(str(path)), f"this file cannot be written ({error.strerror}).", remedy) from None
    finally:
        if temporary and os.path.exists(temporary):
            os.chmod(temporary, 0o600)  # Windows deletes no read-only file
            os.unlink(temporary)
