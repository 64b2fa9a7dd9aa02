"""Printing to any console, pipe or file."""

import os
import sys

from cdmrules.api import Result
from cdmrules.common.text import printable


def write(text: str) -> None:
    """UTF-8 with plain line ends into a file or a pipe, so that the bytes are the same everywhere."""
    if sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
        sys.stdout.write(text)
    else:
        sys.stdout.buffer.write(text.encode("utf-8", "replace"))
    sys.stdout.flush()


def warn(text: str) -> None:
    print(printable(text), file=sys.stderr)


def present(result: Result, as_json: bool) -> None:
    if as_json:
        write(result.to_json())
    elif not sys.stdout.isatty() and not os.environ.get("FORCE_COLOR"):
        sys.stdout.write(str(result))
        sys.stdout.flush()
    else:
        from rich.console import Console
        from rich.text import Text

        from cdmrules.reports.terminal import Terminal

        console = Console(highlight=False, color_system=None if os.environ.get("NO_COLOR") else "auto")
        terminal = Terminal(min(max(console.width, 60), 100), unicode=console.encoding.startswith("utf"))
        console.print(Text("\n").join(terminal.lines(result._document())), soft_wrap=True)
