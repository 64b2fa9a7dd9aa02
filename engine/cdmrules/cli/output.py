"""Printing to any console, pipe or file."""

import errno
import os
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

from cdmrules.api.result import Result, document_of
from cdmrules.common.problems import fault
from cdmrules.common.text import counted, printable


@contextmanager
def _printing() -> Iterator[None]:
    """A reader that stops early, such as `head`, changes nothing: the exit code is still the verdict's."""
    try:
        yield
        sys.stdout.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # the second is how Windows says it
            raise fault(None, f"the output cannot be written ({error.strerror}).", "Send it elsewhere.") from None


def write(text: str) -> None:
    """UTF-8 with plain line ends into a file or a pipe, so that the bytes are the same everywhere."""
    with _printing():
        if sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
            sys.stdout.write(text)
        else:
            sys.stdout.buffer.write(text.encode("utf-8", "replace"))


def warn(text: str) -> None:
    print(printable(text), file=sys.stderr)


def list_gaps(gaps: dict[str, str]) -> None:
    """A parameter's passages share a line, in the form in which they are typed."""
    lines, aspects = [], defaultdict(list)
    for name, wanted in gaps.items():
        owner, _, aspect = name.rpartition(".")
        if owner:
            aspects[owner].append(f"{aspect}: ...")
        else:
            lines.append(f"{name}:  # {wanted}")
    lines += [f"{owner}: {{{', '.join(own)}}}" for owner, own in aspects.items()]
    if any("." in owner for owner in aspects):
        lines.append("# What is written under a table's name alone serves each of its columns.")
    if lines:
        head = f"It has {counted(len(gaps), 'gap')} to fill. Write in the case, under 'texts:', at these names:"
        write(printable("\n  ".join([head, *lines])) + "\n")


def present(result: Result, as_json: bool) -> None:
    if as_json:
        write(result.to_json())
        return
    from cdmrules.cli.console import for_console

    is_console = sys.stdout.isatty() or os.environ.get("FORCE_COLOR")
    text = for_console(document_of(result)) if is_console else str(result)
    with _printing():
        sys.stdout.write(text)
