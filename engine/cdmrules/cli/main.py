"""How the program starts and ends."""

import gc
import os
import sys

from cdmrules.common.problems import BAD_INPUT, INTERRUPTED

GC_THRESHOLDS = (500_000, 20, 50)  # a command makes many objects and little garbage


def run() -> None:
    gc.set_threshold(*GC_THRESHOLDS)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # finding them means reading every installed package
    for name in ("stdout", "stderr"):
        if (stream := getattr(sys, name)) is None:  # closed by a caller who wants only the exit code
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        elif hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # a cp1252 console cannot show every name
    try:
        _run_command()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    finally:
        gc.freeze()  # spares the interpreter a last sweep of everything on its way out


def _run_command() -> None:
    from cdmrules.cli.output import warn
    from cdmrules.cli.shortcut import assess_at_once
    from cdmrules.common.problems import InputError

    gc.freeze()  # the modules stay to the end, so no sweep need look at them
    try:
        if (code := assess_at_once(sys.argv[1:])) is not None:
            os._exit(code)  # all is written and flushed, so the pack need not be freed piece by piece
        from cdmrules.cli.commands import app

        app(prog_name="cdmrules")
    except InputError as error:
        warn(str(error))
        sys.exit(BAD_INPUT)
    except MemoryError:
        warn("There is not enough memory for this case.\n  Split its largest table by year.")
        sys.exit(BAD_INPUT)
