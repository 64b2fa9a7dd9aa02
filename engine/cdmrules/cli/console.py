"""A document for the console at hand: its width, its characters and its colours."""

import os
import sys

from cdmrules.reports.document import Document
from cdmrules.reports.writers.terminal import WIDTH, Terminal, joined

_NARROWEST, _WIDEST = 60, 100
_CODES = {"bold": "1", "dim": "2", "red": "31", "green": "32", "yellow": "33", "cyan": "36"}


def for_console(document: Document) -> str:
    is_old = _is_old_windows_console()
    width = min(max(_width() - is_old, _NARROWEST), _WIDEST)  # the old console wraps a line that fills it
    lines = Terminal(width, unicode=(sys.stdout.encoding or "utf-8").lower().startswith("utf")).lines(document)
    is_dumb = os.environ.get("TERM", "").lower() in ("dumb", "unknown") or os.environ.get("TTY_COMPATIBLE") == "0"
    if is_old or is_dumb or os.environ.get("NO_COLOR"):
        return joined(lines)
    return "".join("".join(_coloured(*piece) for piece in line) + "\n" for line in lines)


def _coloured(text: str, style: str) -> str:
    codes = ";".join(sorted(_CODES[word] for word in style.split()))
    return f"\x1b[{codes}m{text}\x1b[0m" if codes and text else text


def _width() -> int:
    if (stated := os.environ.get("COLUMNS", "")).isdecimal():
        return int(stated)
    try:
        return os.get_terminal_size().columns or WIDTH
    except (OSError, ValueError):
        return WIDTH


def _is_old_windows_console() -> bool:
    """It shows the codes as text. rich can tell, but is slow to load, so it is asked only where there is doubt."""
    if sys.platform != "win32" or "WT_SESSION" in os.environ:
        return False
    from rich.console import detect_legacy_windows

    return detect_legacy_windows()
