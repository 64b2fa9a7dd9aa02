"""Executable CDM methodologies. The names in `__all__` are the public API; every module is private."""

from typing import TYPE_CHECKING

__all__ = [
    "InputError",
    "Result",
    "assess",
    "check",
    "compare",
    "diff",
    "explain",
    "init",
    "packs",
    "read",
    "report",
    "schema",
    "show",
    "sweep",
    "verify",
]

if TYPE_CHECKING:
    from cdmrules.api import (
        Result,
        assess,
        check,
        compare,
        diff,
        explain,
        init,
        packs,
        read,
        report,
        schema,
        show,
        sweep,
        verify,
    )
    from cdmrules.common.problems import InputError
else:

    def __getattr__(name: str) -> object:
        """Imports on first use, so that the command can set itself up before the libraries load."""
        if name not in __all__:
            raise AttributeError(f"module 'cdmrules' has no attribute '{name}'")
        from cdmrules import api
        from cdmrules.common.problems import InputError

        return InputError if name == "InputError" else getattr(api, name)

    def __dir__() -> list[str]:
        return __all__
